"""The few facts about a row's digits that change what its separators and words mean, as bits.

Rows with the same shape and facts mean the same to the inference, so it looks at one *model* of
them. That is made from the shape and the facts, and so no order of the rows can change it.
"""

import re
from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np

from .._columns.buffers import Array, Rows
from .._columns.fields import Field, FieldReader, width_for
from .._columns.shapes import LONGEST_SHAPE, decoded, digit_positions
from .._core.characters import MINUS_SIGNS, POWER_OF_TEN, power_digits, trim
from .._core.figures import is_computed
from .._standard.digits import SET_OF_DIGIT, in_ascii_digits, shape_table
from .._standard.limits import MAX_CHARACTERS

# A double holds every number of this many digits.
ROUND_DIGITS = 15
# The most that a rational has which is not ENDLESS.
RATIO_PLACES = 6
# From the Islamic and Persian calendars to the end of this century.
YEARS = range(1300, 2100)

# Past this exponent, a number may be too large or too small for a float.
_FAR_EXPONENT = 290
# What ratings are out of: `4/5`, `8/10`.
_SCALES = (4, 5, 6, 10, 20, 100)

# The most common come first, which keeps the tables of a census small.
_FLAGS = 17
(
    ZERO_LED,
    ALL_ZERO,
    ENDS_IN_ZERO,  # in the first three digits after a separator, if there are such
    ROUND,  # 18.000: its only point has three zeros after it
    _SQUARE,  # m2
    _CUBE,  # m3
    YEAR,  # it starts with one, and has more than that
    ADDRESS,  # 192.168.100.200
    DESCENDS,  # 3-1: the first of two figures is the larger, so it is not a range
    LATER_ZERO,  # 1万0,803: a later figure starts with zero
    ENDLESS,  # a rational with no short decimal form
    DIVIDES,  # a rational that is whole
    _PROPER,  # a rational below one
    USUAL_FRACTION,  # 2/3 or 5/8: proper, in lowest terms, and over 3 or a power of two up to 64
    _OVER_ZERO,
    _BASE_TEN,  # 2×10^3 is a number, and 2×11^3 is not
    LISTED,  # it is one of `na_values` or `words`, and its "shape" is its very text
) = (1 << bit for bit in range(_FLAGS))
# Above the flags stands the value of a *tail*: the 5 of `4.1/5`, or a far exponent.
_TAIL_BITS = 10
_LARGEST_TAIL = (1 << _TAIL_BITS) - 1
BITS = _FLAGS + _TAIL_BITS

POWER = _SQUARE | _CUBE

# These match a shape in ASCII digits.
_THREE_PLACES = re.compile(r"0[^\w\s]000(?!0)")
_ONE_POINT = re.compile(r"[^0]*0{1,3}[.．٫](000)(?![.,٫٬]?0)")
_RATIO = re.compile("[^/\u2044]*?(?<!0)(0+)[/\u2044](0+)(?![0/])")
_YEAR = re.compile(r"[^0]*(0000)(?!0|[.,٫٬]0)")
_ADDRESS = re.compile(r"0{1,3}((?:\.000){3})")
_FIGURE = "0++(?:[.,٫٬]0+)*+"
_PAIR = re.compile(rf"[^0]*({_FIGURE})[^0]{{1,6}}({_FIGURE})[^0(]*(?:\(.*)?", re.DOTALL)
_LATER_FIGURE = re.compile(r".*0[^0]*[^\W\d] *(0)(?:000|0*[.,٫٬ ]000)")
_PER_AMOUNT = re.compile(r"/ ?(0{1,3}) ?[^\W\d]")
# `1.#IND` is missing, and `2.#IND` is not.
_WINDOWS_NAN = re.compile(r"(0)\.#")
_SCALE = re.compile(r"[^0]*0+(?:[.,٫]0+[^0]+| ?/ ?)(0{1,3})[^0]*")
_LONG_EXPONENT = re.compile(r"(?:0\.?[eE]|00\^)[-+−]?(000+)")
_POWER_OF_TEN = re.compile(POWER_OF_TEN)
_NO_DIGITS = re.compile("[^0-9]+")


class RareFields(NamedTuple):
    """The digits that few shapes have to be asked about. A field that a shape lacks is empty."""

    power: Field = ()
    year: Field = ()
    address: Field = ()
    numerator: Field = ()
    denominator: Field = ()
    fraction: Field = ()
    first_of_pair: Field = ()
    second_of_pair: Field = ()
    later_start: Field = ()
    base: Field = ()
    per_amount: Field = ()
    scale: Field = ()
    exponent: Field = ()


class DigitLayout(NamedTuple):
    """Which digits of a shape matter."""

    digits: Field = ()
    ending: Field = ()
    rare: RareFields = RareFields()
    # The facts do not tell all, so the largest row stands for the others.
    has_no_model: bool = False
    # An answer may have to name its rows one by one, as it does `1994-`.
    may_be_named: bool = False


def digit_layout_of(shape: bytes) -> DigitLayout:
    return _cached_digit_layout(shape) if len(shape) <= LONGEST_SHAPE else DigitLayout()


@lru_cache(maxsize=1 << 14)
def _cached_digit_layout(shape: bytes) -> DigitLayout:
    text = decoded(shape)
    plain = in_ascii_digits(text or "")
    if text is None or "0" not in plain:
        return DigitLayout()
    digits = digit_positions(text)
    if len(digits) == len(plain):
        return DigitLayout(digits, digits[-1:], has_no_model=len(digits) > ROUND_DIGITS)

    def at(match: re.Match[str] | None, group: int = 1) -> Field:
        if match is None:
            return ()
        start, stop = match.span(group)
        return digits[plain.count("0", 0, start) : plain.count("0", 0, stop)][-ROUND_DIGITS:]

    ratio, pair = _RATIO.match(plain), _PAIR.fullmatch(plain)
    compared = _digits_to_compare(pair)
    rare = RareFields(
        power=tuple(digits[plain.count("0", 0, index)] for index in power_digits(plain)),
        year=at(_YEAR.match(plain)),
        address=at(_ADDRESS.fullmatch(plain)),
        numerator=at(ratio),
        denominator=at(ratio, 2),
        fraction=at(_ONE_POINT.match(plain)),
        first_of_pair=at(pair)[:compared],
        second_of_pair=at(pair, 2)[:compared],
        later_start=at(_LATER_FIGURE.match(plain)),
        base=at(_POWER_OF_TEN.search(plain)),
        per_amount=at(_PER_AMOUNT.search(plain) or _WINDOWS_NAN.search(plain)),
        scale=at(_SCALE.fullmatch(plain)),
        exponent=at(_LONG_EXPONENT.search(plain)),
    )
    return DigitLayout(
        digits,
        (at(_THREE_PLACES.search(plain), 0) or digits)[-1:],
        rare,
        has_no_model=len(digits) > ROUND_DIGITS
        or bool(ratio or rare.exponent)
        or is_computed(plain),
        may_be_named=trim(plain).endswith(tuple(MINUS_SIGNS)),
    )


def _digits_to_compare(pair: re.Match[str] | None) -> int:
    """Return how many first digits tell the larger figure, or 0 if the shape tells it."""
    figures = pair.groups() if pair else ()
    whole_lengths = {len(figure) - len(figure.lstrip("0")) for figure in figures}
    return min(figure.count("0") for figure in figures) if len(whole_lengths) == 1 else 0


def _rare_facts(values: Sequence[Any]) -> Any:
    """Return the facts of one row, or of arrays of rows. A field that a row lacks is -1."""
    power, year, address, above, below, fraction, first, second, later, base, *tails = values
    parts = (address // 1000**place % 1000 for place in range(3))
    in_range = [(part >= 100) & (part <= 255) for part in parts]
    divisor = abs(below) + (below == 0)
    is_usual_and_lowest = (below == 3) | ((64 % divisor == 0) & (above % 2 == 1))
    return (
        _SQUARE * ((power == 2) | (power == 22))
        | _CUBE * ((power == 3) | (power == 33))
        | YEAR * ((year >= YEARS.start) & (year < YEARS.stop))
        | ADDRESS * (in_range[0] & in_range[1] & in_range[2])
        | ENDLESS * (10**RATIO_PLACES % divisor != 0)
        | DIVIDES * ((below > 0) & (above % divisor == 0))
        | _PROPER * (above < below)
        | USUAL_FRACTION * ((above > 0) & (above < below) & is_usual_and_lowest)
        | _OVER_ZERO * ((above > 0) & (below == 0))
        | ROUND * (fraction == 0)
        | DESCENDS * (first > second)
        | LATER_ZERO * (later == 0)
        | _BASE_TEN * (base == 10)
        | _tail(*tails) << _FLAGS
    )


_rare_facts_of_a_row = lru_cache(maxsize=4096)(_rare_facts)


def _tail(per_amount: Any, scale: Any, exponent: Any) -> Any:
    """Only a few scales and exponents are told apart, which bounds the number of tallies."""
    if isinstance(per_amount + scale + exponent, int):
        if exponent >= _FAR_EXPONENT:
            return min(exponent, _LARGEST_TAIL)
        return per_amount if per_amount > 0 else scale if scale in _SCALES else 0
    return np.select(
        [
            np.asarray(exponent >= _FAR_EXPONENT),
            np.asarray(per_amount > 0),
            np.isin(scale, _SCALES),
        ],
        [np.minimum(exponent, _LARGEST_TAIL), per_amount, scale],
    )


def tail_of(facts: int) -> int:
    """Return the last number that all these rows share, if it is a tail; or 0."""
    return facts >> _FLAGS & _LARGEST_TAIL


def facts_of(text: str, shape: bytes) -> int:
    """Return the facts of one row. `FactReader` gives the same for a block."""
    layout = digit_layout_of(shape)
    if not layout.digits:
        return 0
    values = in_ascii_digits(text)
    if len(values) > len(layout.digits):
        values = _NO_DIGITS.sub("", values)
    facts = ENDS_IN_ZERO if values[layout.digits.index(layout.ending[0])] == "0" else 0
    if values[0] == "0":
        facts |= ZERO_LED if int(values[-ROUND_DIGITS:]) else ZERO_LED | ALL_ZERO
    if any(layout.rare):
        digit_at = dict(zip(layout.digits, values, strict=True)).__getitem__
        fields = tuple(int("".join(map(digit_at, each))) if each else -1 for each in layout.rare)
        facts |= _rare_facts_of_a_row(fields)
    return facts


def first_digits_of(text: str, shape: bytes) -> int:
    """Return the text's first digits as one integer, whatever stands between them."""
    count = min(len(digit_layout_of(shape).digits), ROUND_DIGITS)
    return int(_NO_DIGITS.sub("", in_ascii_digits(text))[:count]) if count else 0


def model_of(shape: bytes, facts: int) -> str | None:
    """A text with this shape and these facts, or None if only a real row will do.

    >>> model_of(b"0.000 m0", ZERO_LED | _SQUARE)
    '0.111 m2'
    """
    # Text of this size is refused whatever its digits are.
    text, layout = (
        decoded(shape) if len(shape) <= 4 * MAX_CHARACTERS else None,
        digit_layout_of(shape),
    )
    if facts & LISTED:
        return text
    if text is None or layout.has_no_model:
        return None
    if facts & ALL_ZERO:
        return text
    values = dict.fromkeys(layout.digits[:1] if facts & ZERO_LED else (), 0)
    values |= dict.fromkeys(layout.ending if facts & ENDS_IN_ZERO else (), 0)
    values |= dict.fromkeys(layout.rare.power if facts & _SQUARE else (), 2)
    values |= dict.fromkeys(layout.rare.power if facts & _CUBE else (), 3)
    if not values:
        return text.translate(shape_table(1))
    digits = (values.get(position, 1) for position in layout.digits)
    return "".join(chr(ord(c) + next(digits)) if c in SET_OF_DIGIT else c for c in text)


class FactReader:
    """Finds the facts of each row in a matrix of digit values."""

    def __init__(self, shapes: tuple[bytes, ...], width: int, spread: int) -> None:
        layouts = [*map(digit_layout_of, shapes), DigitLayout()]
        longest = max(layout.digits[0] + 1 if layout.digits else 0 for layout in layouts)
        self.width = width = width or width_for(longest)
        backs = np.array([(p.digits[0], p.ending[0]) if p.digits else (0, 0) for p in layouts])
        self._first, self._ending = (width - 2 - backs).T.copy()
        self._has_digits = np.array([bool(layout.digits) for layout in layouts], np.uint8)
        self._has_rare = np.array([any(layout.rare) for layout in layouts])
        self._digits = FieldReader([p.digits[-ROUND_DIGITS:] for p in layouts], width, spread)
        rare = (
            zip(*(layout.rare for layout in layouts), strict=True) if self._has_rare.any() else ()
        )
        self._rare = [
            (FieldReader(fields, width, spread), np.array([bool(each) for each in fields]))
            for fields in rare
        ]
        self._layouts, self._spread = layouts, spread

    def first_digits(self, digits: Array, ids: Rows) -> Array:
        """Return `first_digits_of` each row."""
        return self._first_digits.read(self._spread_out(digits), ids)

    @cached_property
    def _first_digits(self) -> FieldReader:
        fields = [layout.digits[:ROUND_DIGITS] for layout in self._layouts]
        return FieldReader(fields, self.width, self._spread)

    def read(self, digits: Array, ids: Rows) -> Array:
        flat, starts = digits.ravel(), np.arange(0, digits.size, self.width)
        zero_led = flat.take(starts + self._first.take(ids), mode="clip") == 0
        ends_in_zero = flat.take(starts + self._ending.take(ids), mode="clip") == 0
        facts: Array = ends_in_zero * np.uint32(ENDS_IN_ZERO) | zero_led
        if len(rows := np.flatnonzero(zero_led)):
            all_zero = self._digits.read(self._spread_out(digits[rows]), ids[rows]) == 0
            facts[rows[all_zero]] |= ALL_ZERO
        if self._rare and len(rows := np.flatnonzero(self._has_rare.take(ids))):
            some, kinds = self._spread_out(digits[rows]), ids[rows]
            values = [
                np.where(has.take(kinds), each.read(some, kinds).view(np.int64), -1) if each else -1
                for each, has in self._rare
            ]
            facts[rows] |= _rare_facts(values).astype(np.uint32)
        facts *= self._has_digits.take(ids)
        return facts

    def _spread_out(self, digits: Array) -> Array:
        return digits.astype("<u2") if self._spread > 1 else digits


fact_reader = lru_cache(maxsize=16)(FactReader)
