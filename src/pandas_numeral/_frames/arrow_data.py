"""The three conversions from Arrow to Arrow, which is where every engine meets this library."""

from collections.abc import Mapping
from typing import Any, TypeAlias

import numpy as np
import pyarrow as pa

from .._columns.blocks import is_text
from .._columns.buffers import offsets_of
from .._columns.reading.cells import Cells
from .._columns.sources import Column, Origin, from_arrow, is_numeric
from .._columns.translating.translate import translate_arrow
from .._columns.writing.to_numeral import to_numerals
from .._convert.to_number import for_numeric, to_arrow, to_numbers
from .._core.writer import Writer
from .._options.read_options import Request
from .._standard.digits import DigitSet
from .arrow_metadata import rearranged, retyped, retyped_field
from .call import Job
from .interfaces import Content, Table
from .selection import Selection

ArrowData: TypeAlias = "pa.Array | pa.ChunkedArray"

_MOST_STRING_BYTES = 2**31 - 1


def convert(data: ArrowData, job: Job, origin: Origin, cells: Cells | None = None) -> ArrowData:
    if isinstance(job, Request):
        return _to_number(data, job.for_arrow(), origin, cells)
    if isinstance(job, Writer):
        return as_type(_same_kind(to_numerals(from_arrow(data), job, origin), data), pa.string())
    return _translate(data, job, origin)


def holds(data_type: pa.DataType, content: Content) -> bool:
    data_type = data_type.value_type if pa.types.is_dictionary(data_type) else data_type
    if content == "text":
        return is_text(data_type) or pa.types.is_string_view(data_type)
    return is_numeric(data_type) if content == "numbers" else bool(pa.types.is_floating(data_type))


def _to_number(data: ArrowData, request: Request, origin: Origin, cells: Cells | None) -> ArrowData:
    if request.is_empty:
        data = _same_kind(pa.nulls(len(data)), data)
    needed = for_numeric(request, data.type) if is_numeric(data.type) else request
    if needed is None:
        return data
    return _same_kind(to_arrow(to_numbers(from_arrow(data), needed, origin, cells)), data)


def _translate(data: ArrowData, target: DigitSet, origin: Origin) -> ArrowData:
    """The result has the type of `data`, unless that is too small for it."""
    column = data if isinstance(data, pa.ChunkedArray) else pa.chunked_array([data])
    if pa.types.is_null(data.type):
        return data
    if pa.types.is_dictionary(data.type):
        chunks = [_translate_dictionary(chunk, target, origin) for chunk in column.chunks]
        return _same_kind(pa.chunked_array(chunks, None if chunks else data.type), data)
    text = translate_arrow(from_arrow(column), target, origin)
    return as_type(_same_kind(text, data), data.type)


def _translate_dictionary(chunk: pa.DictionaryArray, target: DigitSet, origin: Origin) -> pa.Array:
    """Entries that become equal are merged."""
    entries = pa.chunked_array([chunk.dictionary])
    text = translate_arrow(
        from_arrow(entries), target, Origin(origin.name, note=" of the dictionary")
    )
    merged = text.combine_chunks().dictionary_encode()
    indices = merged.indices.take(chunk.indices).cast(chunk.type.index_type)
    entries = as_type(merged.dictionary, chunk.type.value_type)
    return pa.DictionaryArray.from_arrays(indices, entries, ordered=chunk.type.ordered)


def as_type(text: ArrowData, data_type: pa.DataType) -> ArrowData:
    """Cast large strings to another text type, if every chunk is small enough for it."""
    chunks = text.chunks if isinstance(text, pa.ChunkedArray) else [text]
    if any(offsets_of(chunk)[-1] > _MOST_STRING_BYTES for chunk in chunks):
        return text
    if data_type != pa.string() or len(chunks) != 1 or chunks[0].offset:
        return text.cast(data_type)
    # For an engine's short batch, this takes a third of the time of a cast.
    valid, _, data = chunks[0].buffers()
    offsets = pa.py_buffer(offsets_of(chunks[0]).astype(np.int32))
    narrow = pa.Array.from_buffers(
        data_type, len(text), [valid, offsets, data or pa.py_buffer(b"")]
    )
    return pa.chunked_array([narrow]) if isinstance(text, pa.ChunkedArray) else narrow


def _same_kind(result: ArrowData, data: ArrowData) -> ArrowData:
    if not isinstance(result, pa.ChunkedArray):
        return pa.chunked_array([result]) if isinstance(data, pa.ChunkedArray) else result
    if isinstance(data, pa.ChunkedArray):
        return result
    return result.chunk(0) if result.num_chunks == 1 else result.combine_chunks()


class ArrowTable(Table):
    """A Table or a RecordBatch. In a stream, its rows count from `first_row`."""

    def __init__(self, data: "pa.Table | pa.RecordBatch", first_row: int = 0) -> None:
        self._data, self.labels = data, data.schema.names
        self._types = data.schema.types  # built anew on each use
        self._rows = range(first_row, first_row + data.num_rows)

    def holds(self, position: int, content: Content) -> bool:
        return holds(self._types[position], content)

    def source(self, position: int) -> tuple[Column, Origin]:
        return from_arrow(self._data.column(position)), self._origin(position)

    def convert(self, position: int, job: Job, cells: Cells | None = None) -> ArrowData:
        return convert(self._data.column(position), job, self._origin(position), cells)

    def replaced(self, columns: Mapping[int, ArrowData]) -> Any:
        if not columns:  # a table without columns would lose its length
            return self._data
        fields, arrays = list(self._data.schema), self._data.columns
        for position, column in columns.items():
            fields[position] = retyped_field(fields[position], column)
            arrays[position] = column
        types = {self.labels[p]: c.type for p, c in columns.items() if c.type != self._types[p]}
        metadata = retyped(self._data.schema.metadata, types)
        return type(self._data).from_arrays(arrays, schema=pa.schema(fields, metadata))

    def count_filled(self, position: int) -> tuple[int, int]:
        return len(self._rows), len(self._rows) - self._data.column(position).null_count

    def arranged(self, data: Any, selection: Selection, rescued: "pa.ChunkedArray | None") -> Any:
        labels = [each.label for each in selection.columns]
        result = data.select(selection.positions).rename_columns(labels)
        renamed = {self.labels[each.position]: each.label for each in selection.columns}
        result = result.replace_schema_metadata(rearranged(data.schema.metadata, renamed))
        if rescued is None:
            return result
        text = as_type(rescued, pa.string())
        return result.append_column(
            selection.rescue, text if isinstance(data, pa.Table) else text.combine_chunks()
        )

    def _origin(self, position: int) -> Origin:
        return Origin(self.labels[position], self._rows)
