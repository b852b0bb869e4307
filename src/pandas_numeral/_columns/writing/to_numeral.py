"""`to_numeral` on a column of any form."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
import pyarrow as pa

from ..._core.writer import Writer
from ..._standard.errors import Refusal, quote
from ..._standard.number_types import is_missing
from ..blocks import is_text, map_blocks
from ..buffers import Array, Rows, interleave, nulls_of
from ..row_errors import error_at, place
from ..sources import Categories, Column, Origin, cells_at, cells_of, split_numbers
from .decompose import MOST_PLACES, decompose
from .spelling import LARGEST_GROUP, spell

_TEXT_HINT = "to change the digits of text use translate(), or read it with to_number() first"


class _Written(NamedTuple):
    """`failed` are the rows that are null because the core would not write them."""

    text: pa.ChunkedArray
    failed: Rows


def to_numerals(column: Column, writer: Writer, origin: Origin) -> pa.ChunkedArray:
    text, failed = _write(column, writer)
    if len(failed):
        (cell,) = cells_at(column, failed[:1])
        try:
            writer.write(cell)  # again, for the cause
        except Refusal as refusal:
            raise error_at(column, failed, origin, str(refusal), "", verb="write") from None
        except TypeError as error:
            hint = f": {_TEXT_HINT}" if isinstance(cell, str) else ""
            where = place(origin, int(failed[0]))
            raise TypeError(f"{where}: cannot write {quote(cell)}: {error}{hint}") from None
    return text


def _write(column: Column, writer: Writer) -> _Written:
    if isinstance(column, Categories):
        text, failed = _write(column.categories, writer)
        taken = text.take(pa.array(column.codes, mask=column.codes < 0))
        return _Written(taken, np.flatnonzero(np.isin(column.codes, failed)))
    if isinstance(column, np.ndarray):
        return _write_objects(column, writer)
    if is_text(column.type):
        text = pa.chunked_array([pa.nulls(len(column), pa.large_string())])
        return _Written(text, np.flatnonzero(column.is_valid()))
    blocks = map_blocks(lambda block, start: _write_block(block, start, writer), column)
    failed = np.concatenate([np.empty(0, np.intp), *(rows for _, rows in blocks)])
    return _Written(pa.chunked_array([text for text, _ in blocks], pa.large_string()), failed)


def _write_objects(objects: Array, writer: Writer) -> _Written:
    columns, others = split_numbers(objects)
    present = [None if is_missing(cell) else cell for cell in objects[others]]
    text, refused = _write_each(present, writer)
    pieces, failed = [(others, text)], [others[refused]]
    for rows, numbers in columns:
        written = _write(numbers, writer)
        pieces.append((rows, written.text.combine_chunks()))
        failed.append(rows[written.failed])
    text = pa.chunked_array([interleave(pieces, len(objects))])
    return _Written(text, np.sort(np.concatenate(failed)))


def _write_block(block: pa.Array, start: int, writer: Writer) -> tuple[pa.Array, Rows]:
    rows, pieces = np.arange(len(block)), []
    if max(writer.grouping) <= LARGEST_GROUP and (writer.places or 0) <= MOST_PLACES:
        digits, declined = decompose(block, writer)
        text = spell(digits, writer, nulls_of(block))
        if not declined.any():
            return text, np.empty(0, np.intp)
        rows, pieces = rows[declined], [(rows, text)]
    text, refused = _write_each(cells_of(block.take(rows)), writer)
    return interleave([*pieces, (rows, text)], len(block)), rows[refused] + start


def _write_each(cells: Iterable[object], writer: Writer) -> tuple[pa.Array, list[int]]:
    texts: list[str | None] = []
    refused = []
    for row, cell in enumerate(cells):
        try:
            texts.append(None if cell is None else writer.write(cell))
        except (Refusal, TypeError):
            texts.append(None)
            refused.append(row)
    return pa.array(texts, pa.large_string()), refused
