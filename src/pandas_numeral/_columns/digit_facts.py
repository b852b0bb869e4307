"""The few facts about a row's digits that change what its marks and words mean, as bits.

Rows with the same shape and facts mean the same to the inference, so it looks at one *model* of
them. That is made from the shape and the facts, and so no order of the rows can change it.
"""

import re
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from .._core.characters import power_digits
from .._core.figures import is_computed
from .._standard.digits import ASCII, SET_OF_DIGIT, shape_table, writing_table
from .._standard.limits import MAX_CHARACTERS
from .buffers import Array, Rows
from .fields import Field, FieldReader, width_for
from .shapes import LONGEST_SHAPE, decoded, digit_positions

# A double holds every number of so many digits.
ROUND_DIGITS = 15
# The most that a rational has which is not ENDLESS.
RATIO_PLACES = 6
# From the Islamic and Persian calendars to the end of this century.
YEARS = range(1300, 2100)

BITS = 12
(
    ZERO_LED,
    ALL_ZERO,
    ENDS_IN_ZERO,  # in the first three digits behind a mark, if there are such
    _SQUARE,  # m2
    _CUBE,  # m3
    YEAR,  # it starts with one, and has more than that
    ADDRESS,  # 192.168.100.200
    ENDLESS,  # a rational with no short decimal form
    DIVIDES,  # a rational that is whole
    _PROPER,  # a rational below one
    _OVER_ZERO,
    LISTED,  # it is one of `na_values` or `words`, and its "shape" is its very text
) = (1 << bit for bit in range(BITS))

POWER = _SQUARE | _CUBE

_THREE_PLACES = re.compile(r"0[^\w\s]000(?!0)")
_RATIO = re.compile("[^/\u2044]*?(?<!0)(0+)[/\u2044](0+)(?![0/])")
_YEAR = re.compile(r"[^0]*(0000)(?!0|[.,٫٬]0)")
_ADDRESS = re.compile(r"0{1,3}((?:\.000){3})")
_NO_DIGITS = re.compile("[^0-9]+")


class Probe(NamedTuple):
    """Which digits of a shape matter. Each is a field, which is empty where none does."""

    digits: Field = ()
    ending: Field = ()
    power: Field = ()
    year: Field = ()
    address: Field = ()
    numerator: Field = ()
    denominator: Field = ()
    # The facts do not tell all, so the largest row stands for the others.
    has_no_model: bool = False

    @property
    def rare(self) -> tuple[Field, ...]:
        return self[2:-1]


def probe_of(shape: bytes) -> Probe:
    return _cached_probe(shape) if len(shape) <= LONGEST_SHAPE else Probe()


@lru_cache(maxsize=1 << 14)
def _cached_probe(shape: bytes) -> Probe:
    text = decoded(shape)
    plain = (text or "").translate(writing_table(ASCII))
    if text is None or "0" not in plain:
        return Probe()
    digits = digit_positions(text)

    def at(match: re.Match[str] | None, group: int = 1) -> Field:
        if match is None:
            return ()
        start, stop = match.span(group)
        return digits[plain.count("0", 0, start) : plain.count("0", 0, stop)][-ROUND_DIGITS:]

    ratio = _RATIO.match(plain)
    return Probe(
        digits,
        (at(_THREE_PLACES.search(plain), 0) or digits)[-1:],
        tuple(digits[plain.count("0", 0, index)] for index in power_digits(plain)),
        at(_YEAR.match(plain)) if len(plain) > len(digits) else (),
        at(_ADDRESS.fullmatch(plain)),
        at(ratio),
        at(ratio, 2),
        len(digits) > ROUND_DIGITS or bool(ratio) or is_computed(plain),
    )


def _rare_facts(power: Any, year: Any, address: Any, above: Any, below: Any) -> Any:
    """From the values of a probe's rare fields: for one row, or for arrays of them."""
    parts = (address // 1000**place % 1000 for place in range(3))
    first, second, third = ((part >= 100) & (part <= 255) for part in parts)
    divisor = below + (below == 0)
    return (
        _SQUARE * ((power == 2) | (power == 22))
        | _CUBE * ((power == 3) | (power == 33))
        | YEAR * ((year >= YEARS.start) & (year < YEARS.stop))
        | ADDRESS * (first & second & third)
        | ENDLESS * (10**RATIO_PLACES % divisor != 0)
        | DIVIDES * ((below > 0) & (above % divisor == 0))
        | _PROPER * (above < below)
        | _OVER_ZERO * ((above > 0) & (below == 0))
    )


def facts_of(text: str, shape: bytes) -> int:
    """For one row. `FactReader` gives the same for a block."""
    probe = probe_of(shape)
    if not probe.digits:
        return 0
    values = _NO_DIGITS.sub("", text if text.isascii() else text.translate(writing_table(ASCII)))
    facts = ENDS_IN_ZERO * (values[probe.digits.index(probe.ending[0])] == "0")
    if values[0] == "0":
        facts |= ZERO_LED | ALL_ZERO * (not int(values[-ROUND_DIGITS:]))
    if any(probe.rare):
        by_position = dict(zip(probe.digits, values, strict=True))
        fields = ("".join(map(by_position.__getitem__, field)) for field in probe.rare)
        facts |= _rare_facts(*(int(field or 0) for field in fields))
    return facts


def model_of(shape: bytes, facts: int) -> str | None:
    """A text with this shape and these facts, or None if only a real row will do.

    >>> model_of(b"0.000 m0", ZERO_LED | _SQUARE)
    '0.111 m2'
    """
    # Text of this size is refused whatever its digits are.
    text, probe = decoded(shape) if len(shape) <= 4 * MAX_CHARACTERS else None, probe_of(shape)
    if facts & LISTED:
        return text
    if text is None or probe.has_no_model:
        return None
    if facts & ALL_ZERO:
        return text
    values = dict.fromkeys(probe.digits[:1] if facts & ZERO_LED else (), 0)
    values |= dict.fromkeys(probe.ending if facts & ENDS_IN_ZERO else (), 0)
    values |= dict.fromkeys(probe.power if facts & _SQUARE else (), 2)
    values |= dict.fromkeys(probe.power if facts & _CUBE else (), 3)
    if not values:
        return text.translate(shape_table(1))
    digits = (values.get(position, 1) for position in probe.digits)
    return "".join(chr(ord(c) + next(digits)) if c in SET_OF_DIGIT else c for c in text)


class FactReader:
    """Finds the facts of each row in a matrix of digit values."""

    def __init__(self, shapes: tuple[bytes, ...], width: int, spread: int) -> None:
        probes = [*map(probe_of, shapes), Probe()]
        longest = max(probe.digits[0] + 1 if probe.digits else 0 for probe in probes)
        self.width = width = width or width_for(longest)
        backs = np.array([(p.digits[0], p.ending[0]) if p.digits else (0, 0) for p in probes])
        self._first, self._ending = (width - 2 - backs).T.copy()
        self._has_digits = np.array([bool(probe.digits) for probe in probes], np.uint8)
        self._has_rare = np.array([any(probe.rare) for probe in probes])
        self._digits = FieldReader([p.digits[-ROUND_DIGITS:] for p in probes], width, spread)
        rare = zip(*(probe.rare for probe in probes), strict=True) if self._has_rare.any() else ()
        self._rare = [FieldReader(fields, width, spread) for fields in rare]
        self._spread = spread

    def read(self, digits: Array, ids: Rows) -> Array:
        flat, starts = digits.ravel(), np.arange(0, digits.size, self.width)
        zero_led = flat.take(starts + self._first.take(ids), mode="clip") == 0
        ends_in_zero = flat.take(starts + self._ending.take(ids), mode="clip") == 0
        facts: Array = ends_in_zero * np.uint16(ENDS_IN_ZERO) | zero_led
        if len(rows := np.flatnonzero(zero_led)):
            all_zero = self._digits.read(self._spread_out(digits[rows]), ids[rows]) == 0
            facts[rows[all_zero]] |= ALL_ZERO
        if self._rare and len(rows := np.flatnonzero(self._has_rare.take(ids))):
            some = self._spread_out(digits[rows]), ids[rows]
            values = (each.read(*some).view(np.int64) if each else 0 for each in self._rare)
            facts[rows] |= _rare_facts(*values).astype(np.uint16)
        facts *= self._has_digits.take(ids)
        return facts

    def _spread_out(self, digits: Array) -> Array:
        return digits.astype("<u2") if self._spread > 1 else digits


fact_reader = lru_cache(maxsize=16)(FactReader)
