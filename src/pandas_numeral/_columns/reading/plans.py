"""Ask the core what a shape is, and note where its digits stand.

The core reads one model of the shape, and the answer holds for all such rows, but for the checks
that a plan lists.
"""

import re
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from ..._core import ambiguity_flags
from ..._core.amounts import Amount
from ..._core.characters import plain_spaces, respell, trim
from ..._core.figures import is_computed
from ..._core.forms import NO_PERCENT
from ..._core.reader import SPECIAL_POINT, Reader, Reading
from ..._standard.digits import SET_OF_DIGIT, digit_value, sets_in, shape_table
from ..._standard.grammar import ONE, Numeral, Part
from ..fields import MOST_DIGITS, Field
from ..shapes import LONGEST_SHAPE, decoded, digit_positions

_MOST_EXPONENT_DIGITS = 4
_UINT64 = 2**64
_FIGURE = re.compile(r"\d+(?:\W\d+)*")


class Form(Enum):
    MISSING = auto()
    REFUSED = auto()
    ASK_CORE = auto()
    REAL = auto()
    RATIO = auto()
    COMPLEX = auto()


class Component(NamedTuple):
    """`sign * digits * multiplier * 10 ** (shift + exponent_sign * exponent)`."""

    digits: Field = ()
    sign: int = 1
    shift: int = 0
    multiplier: int = 1
    exponent: Field = ()
    exponent_sign: int = 1
    inexact: bool = False


class Addend(NamedTuple):
    """A later part of a sum, in the units of the first.

    The row goes to the core unless the digits are `least` or more, and this part and those after
    it stay below `limit`.
    """

    digits: Field = ()
    multiplier: int = 0
    least: int = 0
    limit: int = _UINT64 - 1


class Plan(NamedTuple):
    """`second` is a denominator, an imaginary part, or the first digits of a `wide` integer.

    A row goes to the core after all unless `guard` reads as `guard_value` (digits in a unit, and
    zeros before what a uint64 holds), or if its first digits are `reserved` by a word.
    """

    form: Form
    ambiguity: int = 0
    first: Component = Component()
    second: Component = Component()
    addends: tuple[Addend, ...] = ()
    guard: Field = ()
    guard_value: int = 0
    reserved: tuple[int, ...] = ()
    # A first digit of zero can change what separators mean: 0,123 has no groups.
    # Rows whose first digits are below `least` then have this form and ambiguity instead.
    zero_led: tuple[Form, int] | None = None
    least: int = 0
    wide: bool = False
    # It is an amount, and so an integer if it is whole.
    may_be_whole: bool = False
    bare_ratio: bool = False


MISSING, REFUSED, ASK_CORE = Plan(Form.MISSING), Plan(Form.REFUSED), Plan(Form.ASK_CORE)


def plan_for(reader: Reader, shape: bytes) -> Plan:
    return _cached_plan(reader, shape) if len(shape) <= LONGEST_SHAPE else ASK_CORE


@lru_cache(maxsize=8192)
def _cached_plan(reader: Reader, shape: bytes) -> Plan:
    written = decoded(shape)
    if written is None:
        return REFUSED
    positions = digit_positions(written)
    if not positions:
        reading = reader.read(written)
        if reading.number or reading.missing:
            return MISSING if reading.missing else ASK_CORE
        return Plan(Form.REFUSED, reading.ambiguity)
    # Neither step adds, drops or moves a digit.
    text = written if reader.settings.strict else respell(trim(written))
    # +inf.0 is a number and +inf.1 is not.
    if SPECIAL_POINT.search(text) or is_computed(text):
        return ASK_CORE
    is_a_recipe = reader.settings.refused_forms is not None
    if is_a_recipe and reader.settings.digit_set and "/" in text:  # it may be in lowest terms
        return ASK_CORE
    unit, fixed = _unit_with_digits(reader, plain_spaces(text))
    if unit is None:
        return ASK_CORE
    model = text.translate(shape_table(1))
    model = model[: fixed.start] + unit + model[fixed.stop :]
    indexes = (index for index, character in enumerate(text) if character in SET_OF_DIGIT)
    places = dict(zip(indexes, positions, strict=True))
    guard = {places[i]: digit_value(model[i]) or 0 for i in places if i in fixed}
    free = [index for index in places if index not in fixed]
    reserved = sum((_reserved(reader).get(key, ()) for key in reader.word_keys(text)), ())

    reading = reader.read(model, may_be_a_word=False)
    if unit and unit not in [each.text for each in reading.peeled.units]:
        return ASK_CORE
    noted = len(digit_positions(reading.peeled.leading_note))
    free = free[noted:]
    usual = _plan(reading, tuple(places[index] for index in free))
    if reserved and (usual.form is Form.REFUSED or usual.addends or usual.may_be_whole):
        return ASK_CORE
    if usual.form is Form.REFUSED and _may_hide_its_first_digit(reader, reading):
        return ASK_CORE
    if reading.refused_form and _may_have_two_figures(reader, text, unit):
        return ASK_CORE
    if usual.form is Form.ASK_CORE or not free:
        return ASK_CORE
    usual = _guarded(usual._replace(reserved=reserved), guard)

    minds_leading_zeros = reader.settings.flags_identifiers or is_a_recipe
    if not (reading.ambiguity or reading.thousands_separator or minds_leading_zeros):
        return usual
    zero_led = reader.read(model[: free[0]] + text[free[0]] + model[free[0] + 1 :], False)
    other = _plan(zero_led, tuple(places[index] for index in free))
    if zero_led.refused_form == NO_PERCENT:  # but zero itself needs no percent sign
        other = ASK_CORE
    elif (other.first, other.addends, other.form) == (usual.first, usual.addends, usual.form):
        if other.ambiguity == usual.ambiguity:
            return usual
    elif other.form is not Form.REFUSED or unit or reserved:
        other = ASK_CORE
    if not usual.first.digits:
        return ASK_CORE
    # If the guard holds the first digit, every row that passes it is zero-led.
    is_read = places[free[0]] == usual.first.digits[0]
    least = 10 ** (len(usual.first.digits) - 1) if is_read else _UINT64 - 1
    return usual._replace(zero_led=(other.form, other.ambiguity), least=least)


def _may_hide_its_first_digit(reader: Reader, reading: Reading) -> bool:
    """Whether a refused value's ambiguity could rest on a digit other than its very first."""
    return bool(reading.ambiguity and (reader.settings.notes or reader.settings.magnitudes.words))


def _may_have_two_figures(reader: Reader, shape: str, unit: str) -> bool:
    """Whether the shape may have two figures. Then a later zero may decide its forms."""
    allows_two = bool(reader.settings.magnitudes.words or reader.settings.notes or unit)
    return allows_two and len(_FIGURE.findall(shape)) > 1


def _unit_with_digits(reader: Reader, shape: str) -> tuple[str | None, range]:
    """The unit such as m2 that the shape may hold, and where. None if that is not clear."""
    found = [(unit, masked) for unit, masked in _masked_units(reader) if masked in shape]
    if not found:
        return "", range(0)
    unit, masked = found[0]
    start = shape.find(masked)
    if len(found) > 1 or start != shape.rfind(masked):
        return None, range(0)
    return unit, range(start, start + len(unit))


@lru_cache(maxsize=256)
def _masked_units(reader: Reader) -> list[tuple[str, str]]:
    units = [unit.text for unit in reader.settings.units]
    return [(unit, unit.translate(shape_table(0))) for unit in units if sets_in(unit)]


@lru_cache(maxsize=256)
def _reserved(reader: Reader) -> dict[str, tuple[int, ...]]:
    """Return the first digits of each of `words` and `na_values`, under its shape."""
    reserved: dict[str, tuple[int, ...]] = {}
    for word in (*reader.missing_words, *reader.words):
        number = reader.read(word, may_be_a_word=False).number
        first = number.terms[0].figure.part if isinstance(number, Amount) else None
        first = number.parts[0] if isinstance(number, Numeral) else first
        shape = word.translate(shape_table(0))
        digits = int(first.digits[-MOST_DIGITS:] or 0) if first else 0
        reserved[shape] = (*reserved.get(shape, ()), digits)
    return reserved


def _plan(reading: Reading, positions: Field) -> Plan:
    number = reading.number
    if number is None:
        return Plan(Form.REFUSED, reading.ambiguity, Component(positions[:1], sign=0))
    if isinstance(number, Amount):
        plan, used = _sum_plan(number, positions)
    else:
        plan, used = _number_plan(number, positions)
    noted = len(digit_positions("".join(reading.peeled.end_notes)))
    if plan is ASK_CORE or used + noted != len(positions):  # the 1 of +i is not written
        return ASK_CORE
    ambiguity = reading.ambiguity | (ambiguity_flags.SLASH if reading.bare_ratio else 0)
    return plan._replace(ambiguity=ambiguity, bare_ratio=reading.bare_ratio)


def _guarded(plan: Plan, unit_digits: dict[int, int]) -> Plan:
    guard = dict.fromkeys(plan.guard, 0) | unit_digits
    if len(guard) > MOST_DIGITS:
        return ASK_CORE
    order = tuple(sorted(guard, reverse=True))
    value = int("0" + "".join(str(guard[position]) for position in order))
    wide = plan.wide and not unit_digits and not plan.reserved
    return plan._replace(guard=order, guard_value=value, wide=wide)


def _number_plan(numeral: Numeral, positions: Field) -> tuple[Plan, int]:
    """The plan, and how many digits it reads."""
    form, parts = _form(numeral)
    factor = numeral.factor
    # The most digits that cannot overflow once they are multiplied.
    room = len(str(_UINT64 // factor.multiplier)) - 1 if factor.multiplier < _UINT64 else 0
    if form is Form.ASK_CORE or room < 1:
        return ASK_CORE, 0
    components, used = [], 0
    guard: Field = ()
    for part in parts:
        count = len(part.exponent.lstrip("+-"))
        if count > _MOST_EXPONENT_DIGITS:
            return ASK_CORE, 0
        digits = positions[used : used + len(part.digits)]
        exponent = positions[used + len(part.digits) :][:count]
        used += len(part.digits) + count
        guard += digits[:-room]
        components.append(_component(numeral, part, digits[-room:], exponent))
    first, second, *_ = *components, Component(guard)
    is_integer = form is Form.REAL and first == Component(first.digits, first.sign)
    wide = is_integer and len(first.digits) == MOST_DIGITS
    second = second if wide or len(components) > 1 else Component()
    return Plan(form, first=first, second=second, guard=guard, wide=wide), used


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


def _component(numeral: Numeral, part: Part, digits: Field, exponent: Field) -> Component:
    factor = numeral.factor
    return Component(
        digits,
        -1 if part.negative != factor.negative else 1,
        factor.shift - part.places,
        factor.multiplier,
        exponent,
        -1 if part.exponent.startswith("-") else 1,
        numeral.is_inexact(part),
    )


def _sum_plan(amount: Amount, positions: Field) -> tuple[Plan, int]:
    """Return the plan of a sum. A zero before a later part could change its separators."""
    factor, terms = amount.factor, amount.terms
    parts = [term.figure.part for term in terms]
    if factor.inexact or factor.shift < 0 or factor.divisor != 1 or parts[-1].denominator:
        return ASK_CORE, 0
    # Count in units of the last place, and then move the zeros that all parts share to the shift.
    scale = factor.multiplier * 10 ** parts[-1].places
    multipliers = [t.multiplier * scale // 10**t.figure.part.places for t in terms]
    zeros = min(len(str(each)) - len(str(each).rstrip("0")) for each in multipliers)
    shift = zeros - parts[-1].places
    if shift < 0 and factor._replace(negative=False) != ONE:
        return ASK_CORE, 0
    addends, used, most = [], 0, 0
    for term, part, multiplier in zip(terms, parts, multipliers, strict=True):
        count, step = len(part.digits), multiplier // 10**zeros
        limit = min(-(-term.limit * scale // 10**zeros), _UINT64 - 1)
        least = 10 ** (count - 1) if term.figure.thousands_separator or part.places else 0
        addends.append(Addend(positions[used : used + count], step, least, limit))
        used, most = used + count, most + 10**count * step
    if most >= _UINT64:
        return ASK_CORE, 0
    sign = -1 if amount.negative != factor.negative else 1
    digits, multiplier, *_ = addends[0]
    first = Component(digits, sign, shift + factor.shift, multiplier, inexact=shift < 0)
    return Plan(Form.REAL, first=first, addends=tuple(addends[1:]), may_be_whole=shift < 0), used
