"""Read a column of any form into `Cells`. Nothing is raised here for a bad row."""

from collections.abc import Iterable

import numpy as np
import pyarrow as pa

from ..._core.outcomes import convert
from ..._core.reader import Reader, make_reader
from ..._core.targets import Target
from ..._standard.values import Number
from ..blocks import is_text, map_blocks
from ..buffers import Array, Rows, nulls_of, to_mask, values_of
from ..sources import Categories, Column, cells_of, split_numbers, split_text
from .cells import BAD, FLOAT, INTEGER, MISSING, Cells
from .read_text import read_block


def read_column(column: Column, reader: Reader, target: Target) -> Cells:
    if isinstance(column, Categories):
        return read_column(column.categories, reader, target).take(column.codes)
    if isinstance(column, np.ndarray):
        return _read_objects(column, reader, target)
    cells = Cells.blank(len(column), target)
    read = read_block if is_text(column.type) else _read_numbers
    map_blocks(lambda block, at: read(block, reader, target, cells.block(at, len(block))), column)
    return cells


def machine_reader() -> Reader:
    """For the text that Arrow makes of numbers."""
    return make_reader(decimal=".", thousands="")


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
    if pa.types.is_decimal(block.type):
        one_by_one = bool(reader.missing_numbers) or (target.keeps_types and not target.exact)
    else:
        one_by_one = pa.types.is_float16(block.type)
        block = _without(block, reader.missing_numbers)
    if pa.types.is_floating(block.type) and not target.takes_float_digits:
        _read_floats(block, target, cells)
    elif one_by_one:
        _read_each(cells_of(block), np.arange(len(block)), reader, target, cells)
    else:
        read_block(block.cast(pa.large_string()), machine_reader(), target, cells)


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
        if target.kind == "integer":
            bounds = target.integer_range
            fits = (
                (floats == np.floor(floats)) & (floats >= bounds[0]) & (floats < float(bounds.stop))
            )
            cells.slots[:] = floats.astype(np.int64 if target.signed else np.uint64).view(np.int64)
        else:
            rounded = floats.astype(f"f{target.bits // 8}")
            fits = np.isinf(rounded) == np.isinf(floats)
            cells.slots.view(np.float64)[:] = rounded
    cells.flags[:] = np.where(fits, INTEGER if target.kind == "integer" else FLOAT, BAD)
    if (nulls := nulls_of(block)) is not None:
        cells.flags[nulls] = MISSING
