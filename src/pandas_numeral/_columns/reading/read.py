"""Read a column of any form into `Cells`. Nothing is raised here for a refused row."""

from collections.abc import Iterable

import numpy as np
import pyarrow as pa

from ..._core.outcomes import convert
from ..._core.reader import Reader, reader_for
from ..._core.separators import resolve_separators
from ..._core.settings import Settings
from ..._core.targets import Target
from ..._standard.digits import sets_in
from ..._standard.values import Number
from ..blocks import is_text, map_blocks
from ..buffers import Array, Mask, Rows, Text, nulls_of, to_mask, values_of
from ..by_shape import Where, map_shapes
from ..shapes import Grouped, group_by_shape
from ..sources import Categories, Column, cells_of, split_numbers, split_text
from .cells import BY_VALUE, FLOAT, INTEGER, MISSING, NUMBER, REFUSED, Cells
from .read_text import read_block

# For the text that Arrow makes of numbers.
_MACHINE_READER = Reader(Settings(resolve_separators(None, ".", "", None)))


def read_column(column: Column, reader: Reader, target: Target) -> Cells:
    if isinstance(column, Categories):
        return read_column(column.categories, reader, target).take(column.codes)
    if isinstance(column, np.ndarray):
        return _read_objects(column, reader, target)
    cells = Cells.blank(len(column), target)
    if not is_text(column.type):
        map_blocks(lambda b, at: _read_numbers(b, reader, target, cells.block(at, len(b))), column)
        return cells

    def read(block: pa.Array, grouped: Grouped | None, where: Where) -> None:
        if isinstance(where, int):
            return read_block(block, grouped, reader, target, cells.block(where, len(block)))
        some = Cells.blank(len(block), target)
        read_block(block, grouped, reader, target, some)
        return cells.put(where, some)

    map_shapes(read, column)
    return cells


def listed_rows(column: Column, reader: Reader) -> Mask | None:
    """The rows that are missing or one of `words`; or None if their shapes tell them apart."""
    settings = reader.settings
    words = settings.na_values.union(reader.words)
    if not any(map(sets_in, words)):
        return None
    lister = reader_for(settings._replace(na_values=words, words=()))
    return read_column(column, lister, Target()).having(MISSING)


def _read_objects(objects: Array, reader: Reader, target: Target) -> Cells:
    text, others = split_text(objects)
    cells = read_column(text, reader, target)
    if len(others):
        columns, rest = split_numbers(objects[others])
        for rows, numbers in columns:
            cells.put(others[rows], read_column(numbers, reader, target))
        _read_each(objects[others[rest]], others[rest], reader, target, cells)
    return cells


def _read_each(
    values: Iterable[object], rows: Rows, reader: Reader, target: Target, cells: Cells
) -> None:
    cells.put(rows, Cells.of([convert(value, reader, target) for value in values], target))


def _read_numbers(block: pa.Array, reader: Reader, target: Target, cells: Cells) -> None:
    """Fit numbers that are numbers already."""
    largest, form = reader.largest_real(pa.types.is_integer(block.type))
    if pa.types.is_decimal(block.type):
        one_by_one = bool(reader.missing_numbers or form) or (
            target.keeps_types and not target.exact
        )
    else:
        one_by_one = pa.types.is_float16(block.type)
        block = _without(block, reader.missing_numbers)
    if pa.types.is_floating(block.type) and not target.takes_float_digits:
        _read_floats(block, target, cells)
    elif one_by_one:
        _read_each(cells_of(block), np.arange(len(block)), reader, target, cells)
    else:
        text = block.cast(pa.large_string())
        read_block(text, group_by_shape(Text.of(text)), _MACHINE_READER, target, cells)
    if form and not pa.types.is_decimal(block.type):
        with np.errstate(invalid="ignore"):
            is_past = (np.abs(values_of(block).astype(np.float64)) > largest) & cells.having(NUMBER)
        cells.flags[is_past], cells.slots[is_past] = REFUSED | BY_VALUE, 0


def _without(block: pa.Array, unwanted: frozenset[Number]) -> pa.Array:
    """Integers or floats, with null for these values. Python compares them exactly."""
    if not unwanted:
        return block
    values = values_of(block)
    distinct = np.unique(values)
    found = distinct[[value in unwanted for value in distinct.tolist()]]
    return pa.array(values, mask=np.isin(values, found) | to_mask(block.is_null()))


def _read_floats(block: pa.Array, target: Target, cells: Cells) -> None:
    with np.errstate(all="ignore"):
        floats = values_of(block).astype(np.float64)
        if target.family == "integer":
            bounds = target.integer_range
            fits = (
                (floats == np.floor(floats)) & (floats >= bounds[0]) & (floats < float(bounds.stop))
            )
            cells.slots[:] = floats.astype(np.int64 if target.signed else np.uint64).view(np.int64)
        else:
            rounded = floats.astype(f"f{target.bits // 8}")
            fits = np.isinf(rounded) == np.isinf(floats)
            cells.slots.view(np.float64)[:] = rounded
    result = INTEGER if target.family == "integer" else FLOAT
    cells.flags[:] = np.where(fits, np.uint32(result), np.uint32(REFUSED | BY_VALUE))
    cells.slots[~fits] = 0
    if (nulls := nulls_of(block)) is not None:
        cells.flags[nulls] = MISSING
