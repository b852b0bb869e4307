"""Make Arrow text of a byte matrix whose rows hold content and padding."""

from functools import cache, lru_cache

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from ..buffers import Array, Text, records


def without_padding(matrix: Array, bounds: list[Array], ragged: bool) -> Text:
    """`bounds` are where each piece of each row starts, and where it ends.

    Unless they are `ragged`, the rows end at the right edge of the matrix.
    """
    if len(bounds) > 2 or not _assigns_in_order():
        return _every_other_piece(matrix, bounds)
    if ragged:
        _align_right(matrix, bounds[1])
    return _overlaid(matrix, bounds[1] - bounds[0])


def _every_other_piece(matrix: Array, bounds: list[Array]) -> Text:
    """Seen as Arrow strings, the matrix alternates padding and content."""
    offsets = np.zeros(len(bounds) * len(matrix) + 1, np.int64)
    for index, bound in enumerate(bounds):
        offsets[index + 1 :: len(bounds)] = bound
    pieces = Text(offsets, matrix.ravel()).to_arrow()
    content = Text.of(pc.take(pieces, _odd_numbers(len(pieces) // 2), boundscheck=False))
    # Arrow's buffer grew by doubling, and its allocator would keep the slack with the result.
    return Text(np.ascontiguousarray(content.offsets[:: len(bounds) // 2]), content.data.copy())


def _align_right(matrix: Array, ends: Array) -> None:
    width = matrix.shape[1]
    short = np.flatnonzero(ends[1:] != np.arange(2 * width, matrix.size + 1, width)) + 1
    columns_of(matrix, 0, width)[short] = records(matrix, width)[ends[short] - width]
    matrix[0, width - ends[0] :] = matrix[0, : ends[0]].copy()


def _overlaid(matrix: Array, lengths: Array) -> Text:
    """Copy whole rows, the last first: each covers the padding in front of the next."""
    width, offsets = matrix.shape[1], np.zeros(len(matrix) + 1, np.int64)
    lengths.cumsum(out=offsets[1:])
    data = np.empty(width + offsets[-1], np.uint8)
    records(data, width)[offsets[:0:-1]] = columns_of(matrix, 0, width)[::-1]
    return Text(offsets, data[width:])


@cache
def _assigns_in_order() -> bool:
    """Every NumPy so far does, but none promises to."""
    data, count = np.zeros(10_003, np.uint8), 10_000
    items = (np.arange(3 * count) % 251).astype(np.uint8)
    records(data, 3)[np.arange(count + 1)[:0:-1]] = items.view("V3")[::-1]
    return bool((data[3:] == items[2::3]).all())


@lru_cache(maxsize=4)
def _odd_numbers(count: int) -> pa.Array:
    return pa.array(np.arange(1, 2 * count, 2, dtype=np.int32))


def columns_of(matrix: Array, start: int, width: int) -> Array:
    return np.ndarray(len(matrix), f"V{width}", matrix, start, matrix.strides[:1])
