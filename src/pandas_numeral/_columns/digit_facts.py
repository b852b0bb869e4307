"""The few facts about a row's digits that change what its marks and words mean, as bits."""

import re
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from .._standard.digits import ASCII, writing_table
from .arithmetic import POWERS
from .buffers import Array, Rows
from .fields import Field, FieldReader, width_for
from .shapes import LONGEST_SHAPE, decoded, digit_positions

# A double holds every number of so many digits.
ROUND_DIGITS = 15
# The most that a rational has which is not ENDLESS.
RATIO_PLACES = 6

# ENDS_IN_ZERO is about the first three digits behind a mark, if there are such. An ENDLESS
# rational has no short decimal form. The last two are for m2 and m3.
ZERO_LED, ALL_ZERO, ENDS_IN_ZERO, ENDLESS, _SQUARE, _CUBE = (1 << bit for bit in range(6))
BITS = 6

_THREE_PLACES = re.compile(r"0[^\w\s]000(?!0)")
_DENOMINATOR = re.compile("0[/\u2044](0+)")
_POWER_OF_A_UNIT = re.compile(r"[^\W\d]0\W*$")


class Probe(NamedTuple):
    """Which digits of a shape matter. Each is a field, which is empty where none does."""

    digits: Field = ()
    ending: Field = ()
    denominator: Field = ()
    power: Field = ()


def probe_of(shape: bytes) -> Probe:
    return _cached_probe(shape) if len(shape) <= LONGEST_SHAPE else Probe()


@lru_cache(maxsize=1 << 14)
def _cached_probe(shape: bytes) -> Probe:
    text = decoded(shape)
    if text is None:
        return Probe()
    digits, plain = digit_positions(text), text.translate(writing_table(ASCII))

    def at(start: int, stop: int) -> Field:
        return digits[plain.count("0", 0, start) : plain.count("0", 0, stop)]

    three, below = _THREE_PLACES.search(plain), _DENOMINATOR.search(plain)
    return Probe(
        digits,
        at(three.end() - 1, three.end()) if three else digits[-1:],
        at(*below.span(1))[-ROUND_DIGITS:] if below else (),
        digits[-1:] if _POWER_OF_A_UNIT.search(plain) else (),
    )


class FactReader:
    def __init__(self, shapes: tuple[bytes, ...], width: int, spread: int) -> None:
        probes = [*map(probe_of, shapes), Probe()]
        longest = max(probe.digits[0] + 1 if probe.digits else 0 for probe in probes)
        self.width = width = width or width_for(longest)
        backs = np.array([[*p.digits[:1], 0][:1] + [*p.ending, 0][:1] for p in probes])
        self._first, self._ending = (width - 2 - backs).T.copy()
        self._has_digits = np.array([bool(probe.digits) for probe in probes], np.uint8)
        self._digits = FieldReader([p.digits[-ROUND_DIGITS:] for p in probes], width, spread)
        self._denominator = FieldReader([p.denominator for p in probes], width, spread)
        self._power = FieldReader([p.power for p in probes], width, spread)
        self._spread = spread

    def read(self, digits: Array, ids: Rows) -> Array:
        flat, starts = digits.ravel(), np.arange(0, digits.size, self.width)
        zero_led = flat.take(starts + self._first.take(ids), mode="clip") == 0
        facts: Array = (flat.take(starts + self._ending.take(ids), mode="clip") == 0) * np.uint8(
            ENDS_IN_ZERO
        )
        facts |= zero_led.view(np.uint8)
        if len(rows := np.flatnonzero(zero_led)):
            all_zero = self._digits.read(self._spread_out(digits[rows]), ids[rows]) == 0
            facts[rows[all_zero]] |= ALL_ZERO
        if self._denominator or self._power:
            digits = self._spread_out(digits)
            below, power = self._denominator.read(digits, ids), self._power.read(digits, ids)
            facts[POWERS[RATIO_PLACES] % np.maximum(below, POWERS[0]) != 0] |= ENDLESS
            facts[power == 2] |= _SQUARE
            facts[power == 3] |= _CUBE
        facts *= self._has_digits.take(ids)
        return facts

    def _spread_out(self, digits: Array) -> Array:
        return digits.astype("<u2") if self._spread > 1 else digits


fact_reader = lru_cache(maxsize=16)(FactReader)
