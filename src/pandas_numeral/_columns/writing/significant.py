"""Round a block of numbers to significant digits, as `_core.rounding.to_significant` does."""

import numpy as np
import pyarrow as pa

from ..._core.rounding import Rounding
from ..arithmetic import FLOAT_POWERS, MANTISSA_BITS, POWERS, Decimals, count_digits, round_digits
from ..buffers import Array, Mask, values_of
from .decompose import exact_digits, signs_of
from .floats import DISTINCT_DIGITS, as_doubles, float_magnitude, product_error, shortest_to_round

# With more, a float just below a power of ten might not round to it.
MOST_SIGNIFICANT = DISTINCT_DIGITS
# A float is scaled by one exact power of ten, and only these are exact.
_REACH = len(FLOAT_POWERS) - 1
_SIZES = range(-_REACH, _REACH + DISTINCT_DIGITS + 1)
_SMALLEST_OF_SIZE = np.array([float(f"1e{size}") for size in _SIZES])
_NEXT_SIZE = np.append(_SMALLEST_OF_SIZE, np.inf)
# By the exponent field of a double: how many sizes start at or below its smallest number.
_SIZES_PASSED = np.searchsorted(
    _SMALLEST_OF_SIZE, (np.arange(2048, dtype=np.int64) << MANTISSA_BITS).view(np.float64), "right"
).astype(np.int32)


def significant_digits(
    block: pa.Array, count: int, rounding: Rounding | None, shift: int = 0
) -> tuple[Decimals, Mask]:
    """Return the numbers times `10**shift`, with `count` digits; and the rows left to the core."""
    if not pa.types.is_floating(block.type):
        numbers, declined = _rounded_exact(*exact_digits(block), count, rounding)
    elif rounding:
        numbers, declined = _rounded_exact(*_as_typed(values_of(block), count), count, rounding)
    else:
        numbers, declined = _rounded_floats(values_of(block), count)
    digits, exponent, sign = numbers
    carried = np.flatnonzero(digits == POWERS[count])  # 999.7 has become 1000
    digits[carried] = POWERS[count - 1]
    exponent[carried] += 1
    exponent += shift
    digits[declined] = 0
    exponent[digits == 0] = 1 - count
    return Decimals(digits, exponent, sign), declined


def _rounded_exact(
    numbers: Decimals, unread: Mask, count: int, rounding: Rounding | None
) -> tuple[Decimals, Mask]:
    last = numbers.exponent + count_digits(numbers.magnitude) - count
    digits, failed = round_digits(numbers, -last, rounding)
    return Decimals(digits, last, numbers.sign), unread | failed


def _sizes(magnitude: Array) -> Array:
    """Return the power of ten of the first shortest digit, within `_SIZES` or one below."""
    # The binary exponent leaves two sizes, and one compare decides: far quicker than a search.
    passed = _SIZES_PASSED.take(
        magnitude.astype(np.float64, copy=False).view(np.int64) >> MANTISSA_BITS
    )
    passed += magnitude >= _NEXT_SIZE.take(passed)
    sizes: Array = passed + np.int32(_SIZES[0] - 1)
    return sizes


def _as_typed(values: Array, count: int) -> tuple[Decimals, Mask]:
    magnitude, declined = float_magnitude(values)
    size = np.where(magnitude == 0, 0, _sizes(magnitude))
    return shortest_to_round(magnitude, signs_of(values), count - 1 - size), declined


def _rounded_floats(values: Array, count: int) -> tuple[Decimals, Mask]:
    magnitude, declined = float_magnitude(as_doubles(values))
    # A size may be one too large just below a power of ten, which the number rounds to anyway.
    size = _sizes(magnitude)
    last = size + 1 - count
    declined |= ((np.abs(last) > _REACH) | (size < _SIZES[0])) & (magnitude != 0)
    magnitude[declined] = 0
    factor, divisor = FLOAT_POWERS.take(-last, mode="clip"), FLOAT_POWERS.take(last, mode="clip")
    scaled = magnitude * factor / divisor  # one of the two is 1
    digits = np.rint(scaled)
    # Rounding the result cannot cross a half, but it can land on one: then its error decides.
    ties = np.flatnonzero(np.abs(scaled - digits) == 0.5)
    excess = _difference(magnitude[ties], factor[ties], scaled[ties], divisor[ties])
    digits[ties] = np.rint(scaled[ties] + np.sign(excess) / 4)
    return Decimals(digits.astype(np.int64).view(np.uint64), last, signs_of(values)), declined


def _difference(a: Array, b: Array, c: Array, d: Array) -> Array:
    """Return `a * b - c * d` with its true sign, for near products of which one is exact."""
    difference: Array = (a * b - c * d) + (product_error(a, b) - product_error(c, d))
    return difference
