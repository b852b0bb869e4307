"""The three conversions from Arrow to Arrow, which is where every engine meets this library."""

from typing import TypeAlias

import pyarrow as pa

from .._advice.to_number import for_arrow, to_arrow, to_numbers
from .._advice.verdict import Request
from .._columns.buffers import offsets_of
from .._columns.result_types import target_of
from .._columns.sources import Origin, from_arrow, is_numeric
from .._columns.translating.translate import translate_arrow
from .._columns.writing.to_numeral import to_numerals
from .._core.writer import Writer
from .._standard.digits import DigitSet

ArrowData: TypeAlias = "pa.Array | pa.ChunkedArray"

_MOST_STRING_BYTES = 2**31 - 1


def to_number(data: ArrowData, request: Request, origin: Origin) -> ArrowData:
    request = for_arrow(request)
    if is_numeric(data.type) and request.infers_dtype:
        if not request.reader.missing_numbers:
            return data
        request = request.into(target_of(data.type))
    return _same_kind(to_arrow(to_numbers(from_arrow(data), request, origin)), data)


def to_numeral(data: ArrowData, writer: Writer, origin: Origin) -> ArrowData:
    text = to_numerals(from_arrow(data), writer, origin)
    return as_type(_same_kind(text, data), pa.string())


def translate(data: ArrowData, target: DigitSet, origin: Origin) -> ArrowData:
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


def as_type(text: ArrowData, kind: pa.DataType) -> ArrowData:
    """Cast large strings to another text type, if every chunk is small enough for it."""
    chunks = text.chunks if isinstance(text, pa.ChunkedArray) else [text]
    fits = all(offsets_of(chunk)[-1] <= _MOST_STRING_BYTES for chunk in chunks)
    return text.cast(kind) if fits else text


def _same_kind(result: pa.ChunkedArray, data: ArrowData) -> ArrowData:
    if isinstance(data, pa.ChunkedArray):
        return result
    return result.chunk(0) if result.num_chunks == 1 else result.combine_chunks()
