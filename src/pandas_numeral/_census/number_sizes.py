"""How large numbers are, as counts that add up across batches."""

import math
from collections import Counter
from itertools import accumulate
from typing import Any, TypeAlias

import numpy as np

from .._columns.buffers import Array

# Rows by the power of two that their number is just below. Zero has none.
Sizes: TypeAlias = Counter[int]

_MANTISSA_BITS, _EXPONENT_MASK, _EXPONENT_BIAS = 52, 0x7FF, 1022


def size_of(number: Any, rows: int = 1) -> Sizes:
    """Return the sizes of so many rows with this number, if a float can hold it."""
    try:
        value = float(abs(number))
    except (TypeError, ValueError, ArithmeticError):
        return Sizes()
    return Sizes({math.frexp(value)[1]: rows} if value and math.isfinite(value) else {})


def sizes_of(doubles: Array) -> Sizes:
    """Return the sizes of many numbers."""
    exponents = doubles.view(np.int64) >> _MANTISSA_BITS
    exponents &= _EXPONENT_MASK
    # The first exponent is that of zero, and the last that of infinity.
    counts = np.bincount(exponents)[1:_EXPONENT_MASK]
    return Sizes({at + 1 - _EXPONENT_BIAS: int(counts[at]) for at in counts.nonzero()[0].tolist()})


def by_value(sizes: Sizes, factor: float = 1.0) -> Counter[float]:
    """Return the rows by a value that is off by a factor of √2 at most."""
    rows = Counter[float]()
    for power, count in sizes.items():
        rows[2 ** (power - 0.5) * factor] += count
    return rows


def median(rows: Counter[float]) -> float:
    """Return the median of values, each of which stands for so many rows.

    >>> median(Counter({1.0: 2, 3.0: 1, 9.0: 1}))
    2.0
    """
    values = sorted(rows)
    counts = list(accumulate(rows[value] for value in values))
    middle = np.searchsorted(counts, [(counts[-1] - 1) // 2, counts[-1] // 2], "right")
    return float(sum(values[at] / 2 for at in middle))
