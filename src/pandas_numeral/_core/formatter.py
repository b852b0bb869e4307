"""A callable for the places where pandas and matplotlib format one value at a time."""

import math
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from .._standard.digits import has_digits
from .._standard.number_types import is_binary_float, is_missing, shortest_decimal
from .writer import Writer

# A tick is a sum of steps, so its last three digits of sixteen may be noise.
_TICK_DIGITS = 13
# Where steps cancel, noise is all that is left of zero. It is tiny, and no round number.
_LARGEST_NOISE, _MOST_ROUND_DIGITS = 1e-12, 6
# Floats hold each whole number up to here, so such a one has no noise.
_EXACT_INTEGERS = 2**53


@dataclass(frozen=True)
class _Formatter:
    writer: Writer
    na_rep: str

    def __call__(self, value: Any, tick_position: int | None = None) -> str:
        if is_missing(value):
            return self.na_rep
        if tick_position is not None and is_binary_float(value) and math.isfinite(value):
            return self._tick(_without_noise(value))
        try:
            return self.writer.write_alone(value)
        except TypeError:  # Styler.format hands over every column, names included
            return str(value)

    def _tick(self, value: float) -> str:
        text = self.writer.write_alone(value)
        if self.writer.has_fixed_digits:
            return text
        point_zero = self.writer.decimal + self.writer.digit_set.zero
        before, found, after = text.partition(point_zero)
        return before + after if found and not has_digits(after[:1]) else text


def _without_noise(tick: Any) -> float:
    """Return the round number that a tick stands for.

    >>> [_without_noise(each) for each in (0.1 * 3, 0.1 * 3 - 0.3, 5e-17)]
    [0.3, 0.0, 5e-17]
    """
    value = float(shortest_decimal(tick))
    if value.is_integer() and 0 < abs(value) <= _EXACT_INTEGERS:
        return value
    rounded = f"{value:.{_TICK_DIGITS}g}"
    is_round = len(Decimal(rounded).as_tuple().digits) <= _MOST_ROUND_DIGITS
    if not value or (abs(value) < _LARGEST_NOISE and not is_round):
        return 0.0
    return float(rounded)
