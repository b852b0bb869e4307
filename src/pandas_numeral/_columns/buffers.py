"""Arrow text as NumPy views of its buffers, and back."""

from typing import Any, NamedTuple, TypeAlias

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]
Mask: TypeAlias = NDArray[np.bool_]
Rows: TypeAlias = NDArray[np.intp]

_SMALL_OFFSETS = (pa.string().id, pa.binary().id)


class Text(NamedTuple):
    """Row `i` is `data[offsets[i]:offsets[i + 1]]`. The bytes of a null row mean nothing."""

    offsets: Rows
    data: NDArray[np.uint8]
    nulls: Mask | None = None

    @classmethod
    def of(cls, array: pa.Array) -> "Text":
        offsets = offsets_of(array).astype(np.int64, copy=False)
        first = int(offsets[0])
        data = np.frombuffer(array.buffers()[2] or b"", np.uint8)[first : offsets[-1]]
        return cls(offsets - first if first else offsets, data, nulls_of(array))

    def to_arrow(self, binary: bool = False) -> pa.Array:
        valid = None if self.nulls is None else np.packbits(~self.nulls, bitorder="little")
        buffers = [None if b is None else pa.py_buffer(b) for b in (valid, self.offsets, self.data)]
        data_type = pa.large_binary() if binary else pa.large_string()
        return pa.Array.from_buffers(data_type, len(self.offsets) - 1, buffers)


def offsets_of(array: pa.Array) -> Array:
    if not len(array):
        return np.zeros(1, np.int64)
    width = np.int32 if array.type.id in _SMALL_OFFSETS else np.int64
    return np.frombuffer(array.buffers()[1], width, array.offset + len(array) + 1)[array.offset :]


def nulls_of(array: pa.Array | pa.ChunkedArray) -> Mask | None:
    return to_mask(array.is_null()) if array.null_count else None


def to_mask(booleans: pa.Array | pa.ChunkedArray) -> Mask:
    return np.asarray(booleans.fill_null(False) if booleans.null_count else booleans, np.bool_)


def values_of(array: pa.Array) -> Array:
    """The numbers of an integer or float array, with zero for null."""
    dtype = np.dtype(array.type.to_pandas_dtype())
    buffer = array.buffers()[1] or b""
    values = np.frombuffer(buffer, dtype, array.offset + len(array))[array.offset :]
    nulls = nulls_of(array)
    return values if nulls is None else np.where(nulls, dtype.type(0), values)


def records(data: Array, width: int) -> Array:
    """A view whose item `i` is the `width` bytes from byte `i` on."""
    return np.ndarray(data.nbytes - width + 1, f"V{width}", data, strides=(1,))


def object_array(items: list[Any]) -> Array:
    """Return an array of these items. Unlike `np.array`, this never looks inside an item."""
    return np.fromiter(items, object, len(items))


def interleave(pieces: list[tuple[Rows, pa.Array]], length: int) -> pa.Array:
    """One array from pieces and the rows where they go. A later piece wins; other rows are null."""
    source = np.full(length, -1)
    used = 0
    for rows, piece in pieces:
        source[rows] = np.arange(used, used + len(piece))
        used += len(piece)
    return pa.concat_arrays([piece for _, piece in pieces]).take(pa.array(source, mask=source < 0))


def arrow_numbers(values: Array, nulls: Mask | None) -> pa.Array:
    """Return what `pa.array` would, in a tenth of the time for a short array."""
    valid = None if nulls is None else pa.py_buffer(np.packbits(~nulls, bitorder="little"))
    buffers = [valid, pa.py_buffer(np.ascontiguousarray(values))]
    return pa.Array.from_buffers(pa.from_numpy_dtype(values.dtype), len(values), buffers)
