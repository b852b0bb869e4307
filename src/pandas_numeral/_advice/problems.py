"""The rows that `to_number` refuses, and why. One row of each kind is asked about."""

from typing import NamedTuple

import numpy as np
import pandas as pd
import pyarrow as pa

from .._columns.buffers import Array, Rows, Text, object_array
from .._columns.by_shape import Where, map_shapes
from .._columns.reading.cells import BY_VALUE, Cells
from .._columns.reading.read import read_column
from .._columns.shapes import Grouped, group_by_shape
from .._columns.sources import Column, cells_at, text_at
from .._options import Request
from .diagnosis import explain
from .verdict import ambiguity, is_slashed, refused_flags, why_ambiguous

_FLAG_BITS, _CAUSE_BITS = 32, 2


class Problems(NamedTuple):
    rows: Rows
    values: Array
    reasons: Array


def find_problems(column: Column, request: Request, cells: Cells | None = None) -> Problems:
    cells = cells or read_column(column, request.reader, request.target)
    present, refused = cells.present(), refused_flags(request)
    doubted = ambiguity(present, request.batch)
    wanted = cells.having(refused | doubted)
    rows = np.flatnonzero(wanted | is_slashed(cells.flags) if is_slashed(present) else wanted)
    values, flags = cells_at(column, rows), cells.flags.take(rows)
    known: dict[object, str] = {}

    def reason(row: int) -> str:
        value, flag = values[row], int(flags[row])
        if not flag & refused:
            return why_ambiguous(flag, doubted)
        if not isinstance(value, str):
            return explain(value, request.reader, request.target)
        if value not in known:
            known[value] = explain(value, request.reader, request.target)
        return known[value]

    kinds = _shape_numbers(text_at(column, rows))
    alone = kinds == 0
    if present & BY_VALUE:
        # Where the digits decide, rows share a reason if they share a cause that is not zero.
        by_value = (flags & np.uint32(BY_VALUE)).astype(np.bool_)
        causes = cells.slots[rows] * by_value
        kinds, alone = kinds << _CAUSE_BITS | causes, np.where(by_value, causes == 0, alone)
    kinds <<= _FLAG_BITS
    kinds |= flags
    kinds[alone] = 0
    codes, distinct = pd.factorize(kinds)
    examples = np.empty(len(distinct), np.intp)
    examples[codes] = np.arange(len(codes))
    reasons = object_array(list(map(reason, examples.tolist()))).take(codes)
    reasons[alone] = object_array(list(map(reason, np.flatnonzero(alone).tolist())))
    return Problems(rows, values, reasons)


def _shape_numbers(text: pa.ChunkedArray) -> Array:
    """Equal for rows of one shape, and 0 for null."""
    numbers = np.zeros(len(text), np.int64)
    known: dict[bytes, int] = {}

    def group(
        block: pa.Array, grouped: Grouped | None, where: Where
    ) -> tuple[Where, tuple[bytes, ...], Rows]:
        grouped = grouped or group_by_shape(Text.of(block))
        return where, grouped.listed(), grouped.ids

    for where, shapes, ids in map_shapes(group, text):
        table = [known.setdefault(shape, len(known) + 1) for shape in shapes]
        rows = slice(where, where + len(ids)) if isinstance(where, int) else where
        numbers[rows] = np.array([*table, 0]).take(ids)
    return numbers
