"""How large numbers are, as counts that add up across batches."""

import math
import sys
from bisect import bisect
from collections import Counter
from itertools import accumulate
from typing import Any, TypeAlias

import numpy as np

from .._columns.buffers import Array

# Rows by the logarithmic step that their number is in. Zero has none.
Sizes: TypeAlias = Counter[int]

# Steps to a power of ten. Each is 5% wide, and a decimal point moves a number by whole steps.
_STEPS = 48
# Keeps a power of ten from falling into the step below it, by a rounding error.
_NUDGE = 1e-6
_MANTISSA_BITS, _EXPONENT_MASK, _EXPONENT_BIAS = 52, 0x7FF, 1022


def size_of(number: Any, rows: int = 1) -> Sizes:
    """Return the sizes of `rows` rows with this number, if a float can hold it."""
    try:
        value = float(abs(number))
    except (TypeError, ValueError, ArithmeticError):
        return Sizes()
    if not value or not math.isfinite(value):
        return Sizes()
    return Sizes({math.floor(math.log10(value) * _STEPS + _NUDGE): rows})


def steps_of(values: Array) -> Array:
    """Return the step of each number. All must be finite and above zero."""
    steps = np.log10(values)
    steps *= _STEPS
    steps += _NUDGE
    return np.floor(steps, out=steps).astype(np.intp)


def sizes_of(doubles: Array) -> Sizes:
    """Return the sizes of many numbers."""
    steps = steps_of(np.abs(doubles[np.isfinite(doubles) & (doubles != 0)]))
    first = int(steps.min(initial=0))
    counts = np.bincount(steps - first)
    return Sizes({at + first: int(counts[at]) for at in counts.nonzero()[0].tolist()})


def rough_sizes_of(doubles: Array) -> Sizes:
    """Return sizes that are off by √2 at most. The exponents alone give those much faster."""
    exponents = doubles.view(np.int64) >> _MANTISSA_BITS
    exponents &= _EXPONENT_MASK
    # The first exponent is that of zero, and the last that of infinity.
    counts = np.bincount(exponents)[1:_EXPONENT_MASK]
    powers = {at + 0.5 - _EXPONENT_BIAS: int(counts[at]) for at in counts.nonzero()[0].tolist()}
    return Sizes({math.floor(p * math.log10(2) * _STEPS): rows for p, rows in powers.items()})


def scaled(sizes: Sizes, factor: float) -> Sizes:
    shift = round(math.log10(factor) * _STEPS)
    return Sizes({step + shift: rows for step, rows in sizes.items()})


def by_value(sizes: Sizes) -> Counter[float]:
    """Return the rows by the middle of their step."""
    largest = sys.float_info.max_10_exp * _STEPS
    rows = Counter[float]()
    for step, count in sizes.items():
        rows[10 ** ((min(step, largest) + 0.5) / _STEPS)] += count
    return rows


def quartiles(rows: Counter[float]) -> list[float]:
    """Return the three quartiles of values, each of which is weighted by its rows.

    >>> quartiles(Counter({1.0: 2, 3.0: 1, 9.0: 1}))
    [1.0, 2.0, 9.0]
    """
    values = sorted(rows)
    counts = list(accumulate(rows[value] for value in values))
    last = counts[-1] - 1
    ranks = last // 4, last // 2, (last + 1) // 2, last - last // 4
    first, low, high, third = (values[bisect(counts, rank)] for rank in ranks)
    return [first, low / 2 + high / 2, third]


def median(sizes: Sizes) -> float:
    return quartiles(by_value(sizes))[1]
