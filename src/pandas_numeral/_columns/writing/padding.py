"""Make Arrow text of a byte matrix whose rows hold content and padding."""

from functools import lru_cache

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from ..buffers import Array, Text


def without_padding(matrix: Array, bounds: list[Array]) -> Text:
    """`bounds` are where each piece of each row starts, and where it ends.

    Seen as Arrow strings, the matrix alternates padding and content.
    """
    offsets = np.zeros(len(bounds) * len(matrix) + 1, np.int64)
    for index, bound in enumerate(bounds):
        offsets[index + 1 :: len(bounds)] = bound
    pieces = Text(offsets, matrix.ravel()).to_arrow()
    content = Text.of(pc.take(pieces, _odd_numbers(len(pieces) // 2), boundscheck=False))
    # Arrow's buffer grew by doubling, and its allocator would keep the slack with the result.
    return Text(np.ascontiguousarray(content.offsets[:: len(bounds) // 2]), content.data.copy())


@lru_cache(maxsize=4)
def _odd_numbers(count: int) -> pa.Array:
    return pa.array(np.arange(1, 2 * count, 2, dtype=np.int32))


def columns_of(matrix: Array, start: int, width: int) -> Array:
    return np.ndarray(len(matrix), f"V{width}", matrix, start, matrix.strides[:1])
