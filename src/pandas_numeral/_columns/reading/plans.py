"""Ask the core what a shape is, and note where its digits stand.

A shape is a row's UTF-8 with every digit set to zero. The core reads one sample of it, and
the answer holds for all such rows, but for the checks that a plan lists.
"""

from enum import Enum, auto
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from ..._core.characters import clean
from ..._core.reader import SPECIAL_POINT, Reader, Reading
from ..._standard.digits import SET_OF_DIGIT, digit_value, shape_table
from ..._standard.grammar import ONE, Numeral, Part
from ..fields import MOST_DIGITS, Field, is_readable

_LONGEST_SHAPE = 1024
_MOST_EXPONENT_DIGITS = 4


class Form(Enum):
    MISSING = auto()
    BAD = auto()
    ASK_CORE = auto()
    REAL = auto()
    RATIO = auto()
    COMPLEX = auto()


class Term(NamedTuple):
    """`sign * digits * multiplier * 10 ** (shift + exponent_sign * exponent)`."""

    digits: Field = ()
    sign: int = 1
    shift: int = 0
    multiplier: int = 1
    exponent: Field = ()
    exponent_sign: int = 1
    inexact: bool = False


class Plan(NamedTuple):
    """`second` is a denominator or an imaginary part.

    A row goes to the core after all unless `guard` reads as `guard_value` (digits in a unit, and
    zeros in front of what a uint64 holds), or if its first digits are `reserved` by `na_values`.
    """

    form: Form
    doubt: int = 0
    first: Term = Term()
    second: Term = Term()
    guard: Field = ()
    guard_value: int = 0
    reserved: tuple[int, ...] = ()
    # A first digit of zero can change what marks mean: 0,123 has no groups.
    first_digit: int = 0
    if_zero_leads: "Plan | None" = None


MISSING, BAD, ASK_CORE = Plan(Form.MISSING), Plan(Form.BAD), Plan(Form.ASK_CORE)


def plan_for(reader: Reader, shape: bytes) -> Plan:
    return _cached_plan(reader, shape) if len(shape) <= _LONGEST_SHAPE else ASK_CORE


@lru_cache(maxsize=8192)
def _cached_plan(reader: Reader, shape: bytes) -> Plan:
    try:
        text = shape.decode()
    except UnicodeDecodeError:
        return BAD
    indexes = [index for index, character in enumerate(text) if character in SET_OF_DIGIT]
    if not indexes:
        reading = reader.read(text)
        return MISSING if reading.missing else ASK_CORE if reading.numeral else BAD
    if SPECIAL_POINT.search(clean(text)):  # +inf.0 is a number, and +inf.1 is not
        return ASK_CORE

    sample = text.translate(shape_table(1))
    unit, fixed = _unit_with_digits(reader, text)
    if unit is None:
        return ASK_CORE
    if unit:
        sample = sample[: fixed.start] + unit + sample[fixed.stop :]
    ends = [end - 1 for end in accumulate(len(character.encode()) for character in text)]
    free = [index for index in indexes if index not in fixed]
    positions = [ends[index] for index in free]
    guard = {ends[i]: digit_value(sample[i]) or 0 for i in indexes if i in fixed}
    reserved = _reserved(reader).get(clean(text), ())

    def plan(sample: str) -> tuple[Plan, Reading]:
        reading = reader.read(sample, may_be_missing=False)
        if (unit and reading.unit != unit) or (reserved and not reading.numeral):
            return ASK_CORE, reading
        if reading.numeral is None:
            return Plan(Form.BAD, reading.doubt), reading
        return _number_plan(reading.numeral, reading.doubt, positions, guard, reserved), reading

    usual, reading = plan(sample)
    if not free or not (reading.doubt or reading.group_mark):
        return usual
    zero_led, _ = plan(sample[: free[0]] + text[free[0]] + sample[free[0] + 1 :])
    if zero_led == usual:
        return usual
    return usual._replace(first_digit=positions[0], if_zero_leads=zero_led)


def _unit_with_digits(reader: Reader, shape: str) -> tuple[str | None, range]:
    """The unit such as m2 that the shape may hold, and where. None if that is not clear."""
    found = [(unit, masked) for unit, masked in _masked_units(reader) if masked in clean(shape)]
    if not found:
        return "", range(0)
    unit, masked = found[0]
    start = shape.find(masked)
    if len(found) > 1 or start < 0 or start != shape.rfind(masked):
        return None, range(0)
    return unit, range(start, start + len(unit))


@lru_cache(maxsize=32)
def _masked_units(reader: Reader) -> list[tuple[str, str]]:
    units = [unit for unit, _ in reader.settings.units]
    return [
        (u, u.translate(shape_table(0))) for u in units if not SET_OF_DIGIT.keys().isdisjoint(u)
    ]


@lru_cache(maxsize=32)
def _reserved(reader: Reader) -> dict[str, tuple[int, ...]]:
    """For the shape of each missing word, the first digits of those words."""
    reserved: dict[str, tuple[int, ...]] = {}
    for word in reader.missing_words:
        numeral = reader.read(word, may_be_missing=False).numeral
        digits = numeral.parts[0].digits[-MOST_DIGITS:] if numeral else ""
        shape = word.translate(shape_table(0))
        reserved[shape] = (*reserved.get(shape, ()), int(digits or 0))
    return reserved


def _number_plan(
    numeral: Numeral,
    doubt: int,
    positions: list[int],
    guard: dict[int, int],
    reserved: tuple[int, ...],
) -> Plan:
    form, parts = _form(numeral)
    written = sum(len(part.digits) + len(part.exponent.lstrip("+-")) for part in parts)
    if form is Form.ASK_CORE or written != len(positions):  # the 1 of +i is not written
        return ASK_CORE
    # The most digits that cannot overflow once they are multiplied.
    room = len(str(2**64 // numeral.factor.multiplier)) - 1
    terms, guard = [], dict(guard)
    for part in parts:
        digits, positions = positions[: len(part.digits)], positions[len(part.digits) :]
        count = len(part.exponent.lstrip("+-"))
        exponent, positions = positions[:count], positions[count:]
        if room < 1 or count > _MOST_EXPONENT_DIGITS:
            return ASK_CORE
        guard |= dict.fromkeys(digits[:-room], 0)
        terms.append(_term(numeral, part, tuple(digits[-room:]), tuple(exponent)))
    guarded = tuple(sorted(guard))
    if not all(map(is_readable, (guarded, *(f for t in terms for f in (t.digits, t.exponent))))):
        return ASK_CORE
    first, second, *_ = *terms, Term()
    expected = int("0" + "".join(str(guard[position]) for position in guarded))
    return Plan(form, doubt, first, second, guarded, expected, reserved)


def _form(numeral: Numeral) -> tuple[Form, tuple[Part, ...]]:
    parts = numeral.parts
    if not any(part.denominator or part.special for part in parts):
        if numeral.form == "rectangular":
            return Form.COMPLEX, parts
        if numeral.form == "real" and numeral.factor.divisor == 1:
            return Form.REAL, parts
    elif numeral.form == "real" and numeral.factor == ONE and not numeral.is_inexact(parts[0]):
        return Form.RATIO, (parts[0], Part(False, parts[0].denominator))
    return Form.ASK_CORE, ()


def _term(numeral: Numeral, part: Part, digits: Field, exponent: Field) -> Term:
    factor = numeral.factor
    return Term(
        digits,
        -1 if part.negative != factor.negative else 1,
        factor.shift - part.places,
        factor.multiplier,
        exponent,
        -1 if part.exponent.startswith("-") else 1,
        numeral.is_inexact(part),
    )
