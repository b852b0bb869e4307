"""Find the decimal digits of floats."""

import numpy as np
import pyarrow as pa

from ..arithmetic import FLOAT_POWERS, Decimals, powers_at
from ..buffers import Array, Mask
from .printed import printed_digits

# Two decimals of up to 15 digits never share a double.
DISTINCT_DIGITS = 15
_SAMPLE_ROWS = 64


def float_magnitude(values: Array) -> tuple[Array, Mask]:
    """Return the absolute values, with zero in the rows that are declined; and those rows."""
    declined, magnitude = ~np.isfinite(values), np.abs(values)
    declined |= values.dtype == np.float16  # Arrow has no shortest digits for these
    if declined.any():
        magnitude[declined] = 0
    return magnitude, declined


def as_doubles(values: Array) -> Array:
    with np.errstate(invalid="ignore"):  # NumPy warns of a signalling NaN
        return values.astype(np.float64, copy=False)


def product_error(a: Array, b: Array) -> Array:
    """The exact product less the rounded one, by Dekker's method: halves multiply exactly."""

    def halves(x: Array) -> tuple[Array, Array]:
        spread = x * (2.0**27 + 1)
        high = spread - (spread - x)
        return high, x - high

    (a_high, a_low), (b_high, b_low) = halves(a), halves(b)
    error: Array = (a_high * b_high - a * b) + a_high * b_low + a_low * b_high + a_low * b_low
    return error


def shortest(magnitude: Array) -> Decimals:
    """The shortest digits of finite floats, perhaps with zeros at their end."""
    if magnitude.dtype != np.float64:
        return _printed_by_arrow(magnitude.astype(np.float32))
    # Most data has a few places, and then one multiplication finds the digits.
    sample = magnitude[:: len(magnitude) // _SAMPLE_ROWS + 1].copy()
    places = int(_scaled(sample, FLOAT_POWERS[1:10, None])[1].sum(axis=1).argmax()) + 1
    scaled, exact = _scaled(magnitude, FLOAT_POWERS[places])
    rows = np.flatnonzero(~exact)
    scaled[rows] = 0
    exponent = np.full(len(scaled), -places, np.int32)
    numbers = Decimals(scaled.astype(np.int64).view(np.uint64), exponent, exact)
    if len(rows):
        numbers.magnitude[rows], exponent[rows], _ = _printed_by_arrow(magnitude[rows])
    return numbers


def shortest_to_round(magnitude: Array, sign: Array, places: Array) -> Decimals:
    """Return digits that round to these `places` as the shortest digits do, but are found sooner.

    They have one more place, and then a digit that tells if the float is below, at or above that.
    """
    if magnitude.dtype != np.float64:
        return shortest(magnitude)._replace(sign=sign)
    finer = places + 1
    factor, divisor = powers_at(FLOAT_POWERS, finer), powers_at(FLOAT_POWERS, -finer)  # one is 1
    with np.errstate(over="ignore", under="ignore"):
        nearest = np.rint(magnitude * factor / divisor)
        side = np.sign(magnitude - nearest / factor * divisor)
    rows = np.flatnonzero((nearest >= 10.0**DISTINCT_DIGITS) | (np.abs(finer) >= len(FLOAT_POWERS)))
    nearest[rows] = 0
    digits = (nearest.astype(np.int64) * 10 + side.astype(np.int64)).view(np.uint64)
    exponent = -finer - 1
    if len(rows):
        digits[rows], exponent[rows], _ = _printed_by_arrow(magnitude[rows])
    return Decimals(digits, exponent, sign)


def _scaled(magnitude: Array, power: Array) -> tuple[Array, Mask]:
    with np.errstate(over="ignore", under="ignore"):
        scaled = np.rint(magnitude * power)
    return scaled, (scaled / power == magnitude) & (scaled < 10.0**DISTINCT_DIGITS)


def _printed_by_arrow(magnitude: Array) -> Decimals:
    """Arrow finds the shortest digits, and lays them out in its own way; so read them back."""
    return printed_digits(pa.array(magnitude).cast(pa.large_string()))[0]
