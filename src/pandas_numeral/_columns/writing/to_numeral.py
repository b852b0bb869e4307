"""`to_numeral` on a column of any form."""

import operator
from collections.abc import Iterable
from decimal import Decimal
from itertools import repeat
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from ..._core.affix_forms import ZERO
from ..._core.writer import Writer
from ..._standard.errors import Refusal, quote
from ..._standard.number_types import is_missing
from ..blocks import is_text, map_blocks
from ..buffers import Array, Mask, Rows, interleave, nulls_of
from ..row_errors import error_at, place
from ..sources import Categories, Column, Origin, cells_at, cells_of, split_numbers
from .compact_numbers import write_compact
from .decompose import MOST_PLACES, decompose, ending_zeros, place_point
from .significant import MOST_SIGNIFICANT, significant_digits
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
            raise error_at(column, failed, origin, str(refusal), [], verb="write") from None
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
    return _write_numbers(column, writer)


def _write_numbers(column: pa.ChunkedArray, writer: Writer) -> _Written:
    """A column of text holds what `str` makes of `Decimal` objects."""
    blocks = map_blocks(lambda block, start: _write_block(block, start, writer), column)
    failed = np.concatenate([np.empty(0, np.intp), *(rows for _, rows in blocks)])
    return _Written(pa.chunked_array([text for text, _ in blocks], pa.large_string()), failed)


def _write_objects(objects: Array, writer: Writer) -> _Written:
    columns, others = split_numbers(objects)
    written = [(rows, _write(numbers, writer)) for rows, numbers in columns]
    is_decimal = np.fromiter(map(operator.is_, map(type, objects[others]), repeat(Decimal)), bool)
    is_decimal[is_decimal] = np.fromiter(map(Decimal.is_finite, objects[others[is_decimal]]), bool)
    if len(rows := others[is_decimal]):
        printed = pa.array(list(map(str, objects[rows])), pa.large_string())
        written.append((rows, _write_numbers(pa.chunked_array([printed]), writer)))
    if len(written) == 1 and len(written[0][0]) == len(objects):
        return written[0][1]
    others = others[~is_decimal]
    text, refused = _write_each([None if is_missing(c) else c for c in objects[others]], writer)
    pieces = [(others, text), *((rows, each.text.combine_chunks()) for rows, each in written)]
    failed = np.concatenate([others[refused], *(rows[each.failed] for rows, each in written)])
    return _Written(pa.chunked_array([interleave(pieces, len(objects))]), np.sort(failed))


def _write_block(block: pa.Array, start: int, writer: Writer) -> tuple[pa.Array, Rows]:
    rows, pieces = np.arange(0), []
    if _is_for_the_core(writer):
        rows = np.arange(len(block))
    else:
        text, declined = _write_quickly(block, writer)
        if writer.unit:
            unit, space = (pa.scalar(each, text.type) for each in (writer.unit, " "))
            text = pc.binary_join_element_wise(text, unit, space)
        if not declined.any():
            return text, rows
        rows, pieces = np.flatnonzero(declined), [(np.arange(len(block)), text)]
    cells = cells_of(block.take(rows))
    text, refused = _write_each(map(Decimal, cells) if is_text(block.type) else cells, writer)
    return interleave([*pieces, (rows, text)], len(block)), rows[refused] + start


def _is_for_the_core(writer: Writer) -> bool:
    return (
        max(writer.grouping) > LARGEST_GROUP
        or (writer.places or 0) > MOST_PLACES
        or (writer.significant or 0) > MOST_SIGNIFICANT
    )


def _write_quickly(block: pa.Array, writer: Writer) -> tuple[pa.Array, Mask]:
    """Return the text, and the rows that are left to the core."""
    if writer.style and writer.style.compact:
        return write_compact(block, writer, writer.style)
    if writer.significant:
        numbers, declined = significant_digits(
            block, writer.significant, writer.rounding, writer.shift
        )
        digits, unfit = place_point(numbers, writer)
        declined |= unfit
    else:
        digits, declined = decompose(block, writer)
    if writer.spare_zeros:
        zeros = ending_zeros(digits.fraction, digits.places, most=writer.spare_zeros)
        digits = digits._replace(zeros=zeros)
    if writer.zero_has_no_sign:
        digits.form[(digits.whole | digits.fraction) == 0] = ZERO
    return spell(digits, writer.forms, writer, nulls_of(block)), declined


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
