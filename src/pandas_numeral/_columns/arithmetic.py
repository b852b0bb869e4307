"""Exact arithmetic on arrays of decimal numbers. Each function says which rows it gives up on."""

from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from .._core.rounding import Rounding, rounds_away
from .buffers import Array, Mask, Rows

POWERS = np.array([10**power for power in range(20)], np.uint64)
# The powers of ten that a double holds exactly.
FLOAT_POWERS = np.array([float(10**power) for power in range(23)])
EXACT_FLOAT_INTEGERS = 2**53
_LARGEST_TO_SCALE = np.array([(2**64 - 1) // 10**power for power in range(20)] + [0], np.uint64)
# With up to 20 digits, these exponents neither overflow nor give a subnormal.
_SAFE_EXPONENTS = range(-307, 289)
# By the exponent field of a double, which is 1023 for the number one.
MANTISSA_BITS = 52
_FEWEST_DIGITS = np.array([1] * 1023 + [len(str(2**bit)) for bit in range(65)], np.uint8)
_LARGEST_OF_FEWEST = np.array([min(10**n, 2**64) - 1 for n in _FEWEST_DIGITS.tolist()], np.uint64)


class Decimals(NamedTuple):
    """`sign * magnitude * 10**exponent`, with a uint64 magnitude and a sign of 1 or -1."""

    magnitude: Array
    exponent: Array
    sign: Array

    def only(self, rows: Rows | Mask) -> "Decimals":
        return Decimals(self.magnitude[rows], self.exponent[rows], self.sign[rows])


def powers_at(table: Array, exponents: Array) -> Any:
    """`table[exponents]`, clipped. One scalar if they are all alike, which is far quicker."""
    if len(exponents) and exponents.min() == exponents.max():
        exponents = exponents[0]
    return table.take(exponents, mode="clip")


def scientific(coefficients: Array, exponents: Array) -> pa.Array:
    texts = (pa.array(part).cast(pa.string()) for part in (coefficients, exponents))
    return pc.binary_join_element_wise(*texts, "e")


def to_floats(numbers: Decimals) -> tuple[Array, Mask]:
    """The nearest doubles, and the rows that are left to the core."""
    magnitude, exponent, sign = numbers
    lowest, highest = exponent.min(initial=0), exponent.max(initial=0)
    # Where both operands are exact, one IEEE operation rounds correctly.
    floats = magnitude.view(np.int64).astype(np.float64)
    if lowest < 0:
        floats /= powers_at(FLOAT_POWERS, -exponent)
    if highest > 0:
        floats *= powers_at(FLOAT_POWERS, exponent)
    declined = np.zeros(len(floats), np.bool_)
    reach = len(FLOAT_POWERS) - 1
    if magnitude.max(initial=0) > np.uint64(EXACT_FLOAT_INTEGERS) or max(-lowest, highest) > reach:
        declined = (exponent < _SAFE_EXPONENTS.start) | (exponent >= _SAFE_EXPONENTS.stop)
        hard = (magnitude > np.uint64(EXACT_FLOAT_INTEGERS)) | (np.abs(exponent) > reach)
        rows = np.flatnonzero(hard & ~declined)
        floats[rows] = scientific(magnitude[rows], exponent[rows]).cast(pa.float64()).to_numpy()
    floats *= sign
    return floats, declined


def narrow(floats: Array, bits: int) -> tuple[Array, Mask]:
    """Doubles rounded to a narrower float; and those that overflow, or lie on a tie.

    At a tie, the rounding that made the double may have decided this one.
    """
    dtype = np.dtype(f"f{bits // 8}")
    with np.errstate(all="ignore"):
        above, below = ((floats * (1 + nudge)).astype(dtype) for nudge in (2.0**-51, -(2.0**-51)))
        return above.astype(np.float64), (above != below) | np.isinf(above)


def shift_digits(magnitude: Array, places: Array) -> tuple[Array, Mask]:
    """`magnitude * 10**places`, and the rows where that is not whole or overflows."""
    failed = np.zeros(len(magnitude), np.bool_)
    if places.min(initial=0) < 0:
        magnitude, remainder = np.divmod(magnitude, POWERS.take(-places, mode="clip"))
        failed = (remainder != 0) | (places <= -len(POWERS))
    if places.max(initial=0) > 0:
        failed |= magnitude > _LARGEST_TO_SCALE.take(places, mode="clip")
        magnitude = magnitude * POWERS.take(places, mode="clip")
    return magnitude, failed


def round_digits(numbers: Decimals, places: Any, rounding: Rounding | None) -> tuple[Array, Mask]:
    """Return the magnitudes, rounded to these places and with no point; and which overflow."""
    shift = numbers.exponent + places
    scaled, failed = shift_digits(numbers.magnitude, np.maximum(shift, 0))
    if shift.min(initial=0) == 0:
        return scaled, failed
    unit = powers_at(POWERS, -shift)
    kept = scaled // unit
    kept += rounds_away(rounding, kept, scaled - kept * unit, unit // np.uint64(2), numbers.sign)
    return kept, failed | (shift <= -len(POWERS))


def to_integers(numbers: Decimals, bounds: range) -> tuple[Array, Mask]:
    """Return int64 (a uint64 keeps its bits), and the rows that are not whole or out of bounds."""
    magnitude, failed = shift_digits(numbers.magnitude, numbers.exponent)
    most, most_negated = np.uint64(bounds[-1]), np.uint64(-bounds[0])
    if magnitude.max(initial=0) > min(most, most_negated):
        failed |= magnitude > np.where(numbers.sign < 0, most_negated, most)
    return magnitude.view(np.int64) * numbers.sign, failed


def count_digits(magnitude: Array) -> Array:
    """Return the digits of each number, and one for zero.

    A double's exponent leaves two counts, and one compare decides.
    """
    exponents = magnitude.astype(np.float64).view(np.int64) >> MANTISSA_BITS
    counts: Array = _FEWEST_DIGITS.take(exponents, mode="clip")
    counts += magnitude > _LARGEST_OF_FEWEST.take(exponents, mode="clip")
    return counts
