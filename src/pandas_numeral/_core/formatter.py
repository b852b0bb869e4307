"""A callable for the places where pandas and matplotlib format one value at a time."""

import math
from dataclasses import dataclass, replace
from decimal import MAX_PREC, Context, Decimal
from numbers import Integral
from typing import Any

from .._standard.digits import has_digits
from .._standard.number_types import is_binary_float, is_missing, shortest_decimal
from .writer import Writer

# A tick is a sum of steps, so its last three digits of sixteen may be noise.
_TICK_DIGITS = 13
# Where steps cancel, noise is all that is left of zero. It is tiny, and only their last bits.
_LARGEST_NOISE, _MOST_NOISE_BITS = 1e-12, 16
# Floats hold each whole number up to here, so such a one has no noise.
_EXACT_INTEGERS = 2**53


@dataclass(frozen=True)
class _Formatter:
    writer: Writer
    na_rep: str

    def __call__(self, value: Any, tick_position: int | None = None) -> str:
        if is_missing(value):
            return self.na_rep
        is_a_tick = tick_position is not None
        if is_a_tick and is_binary_float(value) and math.isfinite(value):
            return self._tick(_without_noise(value))
        if is_a_tick and isinstance(value, Integral) and not isinstance(value, bool):
            return self._tick(int(value))
        try:
            return self.writer.write_alone(value)
        except TypeError:  # Styler.format hands over every column, names included
            return str(value)

    def _tick(self, value: float) -> str:
        writer = _with_all_digits(self.writer, value)
        text = writer.write_alone(value)
        if writer.has_fixed_digits:
            return text
        point_zero = self.writer.decimal + self.writer.digit_set.zero
        before, found, after = text.partition(point_zero)
        return before + after if found and not has_digits(after[:1]) else text


def _with_all_digits(writer: Writer, tick: float) -> Writer:
    """Return the writer for a tick. Only the caller's options may round one, and not a style."""
    if writer.rounding:
        return writer
    _, digits, exponent = Decimal(repr(tick)).normalize(Context(prec=MAX_PREC)).as_tuple()
    if writer.has_usual_places:
        return replace(writer, places=max(writer.places or 0, -int(exponent)), rounding="half_even")
    if writer.style and writer.style.compact and not writer.has_fixed_digits:
        return replace(writer, significant=len(digits), rounding="half_even")
    return writer


def _without_noise(tick: Any) -> float:
    """Return the round number that a tick stands for.

    >>> [_without_noise(each) for each in (0.1 * 3, 0.1 * 3 - 0.3, 5e-17)]
    [0.3, 0.0, 5e-17]
    """
    value = float(shortest_decimal(tick))
    if value.is_integer() and 0 < abs(value) <= _EXACT_INTEGERS:
        return value
    bits = float(tick).as_integer_ratio()[0].bit_length()
    if abs(value) < _LARGEST_NOISE and bits <= _MOST_NOISE_BITS:
        return 0.0
    return float(f"{value:.{_TICK_DIGITS}g}")
