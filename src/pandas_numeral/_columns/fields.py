"""Turn the digits at known byte positions into integers, without moving them together first.

Take eight bytes as a little-endian word that holds digit values at least two bytes apart and
zero elsewhere. A multiplier with weight `w` at bit `48 - 8 * p` carries `w` times the digit at
byte `p` into the top 16 bits. Against that weight, a later digit overflows and is gone, and an
earlier one stays below bit 46. So one multiplication reads up to four chosen digits from the
first seven bytes, whatever else the word holds. It takes half the time of packing the digits
and having Arrow cast them.
"""

from collections.abc import Sequence
from typing import TypeAlias

import numpy as np

from .buffers import Array, Rows

# How far the last byte of each digit is from that of the row, most significant first.
Field: TypeAlias = tuple[int, ...]

MOST_DIGITS = 19  # what a uint64 always holds
_WINDOW = 7
_TOP_BITS = np.uint64(48)


def width_for(longest: int) -> int:
    """The width of a matrix of digit values. Its rows end with one spare byte."""
    return max(16, (longest + 8) // 8 * 8)


class FieldReader:
    """Reads `fields[id]` from each row of a matrix of digit values.

    Where digits may be next to each other, the matrix has two bytes for each: its `spread`.
    """

    def __init__(self, fields: Sequence[Field], width: int, spread: int) -> None:
        numbers: dict[Field, int] = {}
        shared = np.array([numbers.setdefault(field, len(numbers)) for field in fields], np.intp)
        columns = [[(width - 2 - back) * spread for back in field] for field in numbers]
        waiting = sorted({column for each in columns for column in each})
        self._windows: list[tuple[int, Array, Array | None]] = []
        while waiting:
            last = waiting[-1]
            start = max(last + 1 - _WINDOW, 0)
            waiting = [column for column in waiting if column < start]
            steps = [_step(each, start, last) for each in columns]
            multipliers, scales = np.array(steps, np.uint64)[shared].T.copy()
            used = {scale for _, scale in steps if scale}
            # One scale for all is far quicker, and most shapes agree on it.
            scale = None if used == {1} else scales if len(used) > 1 else scales.max()
            self._windows.append((start, multipliers, scale))

    def __bool__(self) -> bool:
        return bool(self._windows)

    def read(self, digits: Array, ids: Rows) -> Array:
        total = None
        for start, multipliers, scale in self._windows if len(ids) else ():
            part = multipliers.take(ids, mode="clip")
            part *= np.ndarray(len(ids), "<u8", digits, start, digits.strides[:1])
            part >>= _TOP_BITS
            if scale is not None:
                part *= scale.take(ids, mode="clip") if scale.ndim else scale
            total = part if total is None else np.add(total, part, out=total)
        return np.zeros(len(ids), np.uint64) if total is None else total


def _step(columns: list[int], start: int, last: int) -> tuple[int, int]:
    """The multiplier for the digits in one window, and the power of ten of the last of them."""
    multiplier = scale = 0
    for index, column in enumerate(columns):
        if start <= column <= last:
            multiplier = multiplier * 10 + (1 << (48 - 8 * (column - start)))
            scale = 10 ** (len(columns) - 1 - index)
    return multiplier, scale
