"""The three forms in which a column arrives: Arrow, Python objects, or categories."""

from collections.abc import Hashable, Iterable, Sequence
from contextlib import suppress
from decimal import Decimal
from itertools import repeat
from typing import Any, NamedTuple, TypeAlias

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from .._standard.errors import quote
from .._standard.number_types import is_missing
from .blocks import is_text, row_ranges
from .buffers import Array, Rows, nulls_of, object_array, values_of

_MACHINE_TYPES = {int: 1, float: 2, np.float64: 2}
_FEW_ROWS = 16


class Categories(NamedTuple):
    """A code of -1 is a missing value."""

    codes: Array
    categories: "Column"


Column: TypeAlias = "pa.ChunkedArray | Array | Categories"


class Origin(NamedTuple):
    """What an error calls the column and its rows. Without labels, rows go by position."""

    name: Hashable = None
    labels: Any = None
    note: str = ""
    # One value by itself is not a column, and gives no warning.
    alone: bool = False

    def label(self, row: int) -> Hashable:
        if self.labels is None:
            return row
        return plain_label(self.labels[row])


def plain_label(label: Any) -> Hashable:
    """Return the label without NumPy's scalars, which print as `np.int64(2)`.

    NaN becomes one object, so that it can be a key.
    """
    if isinstance(label, float | np.floating) and np.isnan(label):
        return np.nan
    if isinstance(label, tuple):
        return tuple(map(plain_label, label))
    return label.item() if isinstance(label, np.number | np.bool_ | np.str_) else label


def from_arrow(data: pa.Array | pa.ChunkedArray) -> Column:
    column = data if isinstance(data, pa.ChunkedArray) else pa.chunked_array([data])
    data_type = column.type
    if is_text(data_type):
        return column
    if pa.types.is_dictionary(data_type):
        return _from_dictionary(column)
    if pa.types.is_string_view(data_type):  # it has no offsets, and few kernels
        return column.cast(pa.large_string())
    if pa.types.is_null(data_type):
        return np.full(len(column), None)
    if is_numeric(data_type):
        return column
    raise TypeError(f"a column of type {data_type} holds neither text nor numbers")


def from_numpy(array: Array) -> Column:
    """Return a flat array as a column. A NaN is a missing value."""
    code = array.dtype.kind
    if code in "iuf" and array.dtype.itemsize <= 8:
        native = array.astype(array.dtype.newbyteorder("="), copy=False)
        missing = np.isnan(native) if code == "f" else None
        return pa.chunked_array([pa.array(native, mask=missing)])
    if code in "fc":
        return object_array(list(array))  # NumPy scalars, which know their own precision
    if code in "OUST":
        return array.astype(object, copy=False)
    raise TypeError(f"a column of type {array.dtype} holds neither text nor numbers")


def is_numeric(data_type: pa.DataType) -> bool:
    return any(
        test(data_type) for test in (pa.types.is_integer, pa.types.is_floating, pa.types.is_decimal)
    )


def _from_dictionary(column: pa.ChunkedArray) -> Categories:
    """Return the categories. Unlike `unify_dictionaries`, this takes nulls and views."""
    dictionaries: list[pa.Array] = []
    codes, first_code = [np.empty(0, np.intp)], 0
    for chunk in column.chunks:
        if not (dictionaries and chunk.dictionary.equals(dictionaries[-1])):
            first_code = sum(map(len, dictionaries))
            dictionaries.append(chunk.dictionary)
        shifted = values_of(chunk.indices).astype(np.intp) + first_code
        nulls = nulls_of(chunk.indices)
        codes.append(shifted if nulls is None else np.where(nulls, -1, shifted))
    categories = from_arrow(pa.chunked_array(dictionaries, column.type.value_type))
    return Categories(np.concatenate(codes), categories)


def cells_at(column: Column, rows: Rows) -> Array:
    """The Python values in these rows. Text that is not valid UTF-8 comes as bytes."""
    if isinstance(column, np.ndarray):
        return column[rows]
    if isinstance(column, Categories):
        codes = column.codes[rows]
        cells = np.full(len(rows), None)
        cells[codes >= 0] = cells_at(column.categories, codes[codes >= 0])
        return cells
    parts = list(map(_objects_of, _only_chunks(column, rows).chunks))
    found = parts[0] if len(parts) == 1 else np.concatenate([np.empty(0, object), *parts])
    in_order = bool((rows[1:] > rows[:-1]).all())
    return found if in_order else found[np.unique(rows).searchsorted(rows)]


def all_cells(column: Column) -> list[Any]:
    if isinstance(column, pa.ChunkedArray):
        return [cell for chunk in column.chunks for cell in _objects_of(chunk).tolist()]
    return list(cells_at(column, np.arange(length_of(column))))


def _objects_of(array: pa.Array) -> Array:
    with suppress(pa.ArrowException, UnicodeDecodeError):
        if is_text(array.type):  # several times as quick as `to_pylist`
            return np.asarray(array.to_numpy(zero_copy_only=False), object)
    return object_array(cells_of(array))


def cells_of(array: pa.Array) -> list[Any]:
    if pa.types.is_floating(array.type) and array.type.bit_width < 64:
        nulls = array.is_null().to_pylist()
        return [None if null else cell for cell, null in zip(values_of(array), nulls, strict=True)]
    try:
        return list(array.to_pylist())
    except UnicodeDecodeError:
        return [text_if_valid(cell) for cell in array.cast(pa.large_binary()).to_pylist()]


def text_if_valid(cell: bytes | None) -> str | bytes | None:
    with suppress(UnicodeDecodeError):
        return None if cell is None else cell.decode()
    return cell


def split_text(cells: Array) -> tuple[pa.ChunkedArray, Rows]:
    """The text among the objects, null in other rows; and the rows that Arrow could not take."""
    chunks, others = [], [np.empty(0, np.intp)]
    for rows in row_ranges(len(cells)):
        try:
            chunks.append(pa.array(cells[rows], pa.large_string(), from_pandas=True))
        except (TypeError, ValueError, ArithmeticError):  # numbers, or a lone surrogate
            taken = np.fromiter(map(_is_encodable, cells[rows]), np.bool_)
            chunks.append(pa.array(cells[rows], pa.large_string(), mask=~taken))
            others.append(np.flatnonzero(~taken) + rows.start)
    return pa.chunked_array(chunks, pa.large_string()), np.concatenate(others)


def _is_encodable(cell: object) -> bool:
    try:
        return isinstance(cell, str) and cell.encode() is not None
    except UnicodeEncodeError:
        return False


def split_numbers(cells: Array) -> tuple[Sequence[tuple[Rows, Column]], Rows]:
    """The `int` and the `float` objects as Arrow columns with their rows; and the other rows."""
    machine_types = np.fromiter(
        map(_MACHINE_TYPES.get, map(type, cells), repeat(0)), np.int8, len(cells)
    )
    integers = np.flatnonzero(machine_types == 1)
    machine_types[integers] = np.fromiter(map(int.bit_length, cells[integers]), np.int64) < 64
    found = [
        (np.flatnonzero(machine_types == code), dtype)
        for code, dtype in ((1, np.int64), (2, float))
    ]
    columns = [(rows, from_numpy(cells[rows].astype(dtype))) for rows, dtype in found if len(rows)]
    return columns, np.flatnonzero(machine_types == 0)


def text_of(column: Column) -> pa.ChunkedArray:
    """The column's text, with null in every other row."""
    if isinstance(column, Categories):
        categories = text_of(column.categories).cast(pa.large_string())
        return categories.take(pa.array(column.codes, mask=column.codes < 0))
    if isinstance(column, np.ndarray):
        return split_text(column)[0]
    if is_text(column.type):
        return column
    return pa.chunked_array([pa.nulls(len(column), pa.string())])


def length_of(column: Column) -> int:
    return len(column.codes if isinstance(column, Categories) else column)


def only(column: Column, rows: Rows) -> Column:
    """Return the column's `rows`, which are in order."""
    if isinstance(column, Categories):
        return column._replace(codes=column.codes[rows])
    return column[rows] if isinstance(column, np.ndarray) else _only_chunks(column, rows)


def text_at(column: Column, rows: Rows) -> pa.ChunkedArray:
    return text_of(only(column, rows))


def smallest_cell(column: Column, rows: Rows) -> object:
    """Return the least text in these rows, or else the least other cell, or None.

    Unlike the first, it is the same in any order and in any batches.
    """
    some = only(column, rows)
    if isinstance(some, pa.ChunkedArray) and not is_text(some.type):
        return pc.min(some.cast(pa.float32()) if some.type == pa.float16() else some).as_py()
    least = pc.min(text_of(some).cast(pa.large_binary())).as_py()
    if least is not None or isinstance(some, pa.ChunkedArray):
        return text_if_valid(least)
    return least_of(all_cells(some))


def least_of(cells: Iterable[object]) -> object:
    """Return the one that `smallest_cell` would give of them all."""

    def rank(cell: Any) -> tuple[int, Any]:
        if isinstance(cell, str | bytes):
            return 0, cell.encode(errors="surrogatepass") if isinstance(cell, str) else cell
        return (1, cell) if isinstance(cell, int | float | Decimal) else (2, quote(cell))

    return min((cell for cell in cells if not is_missing(cell)), key=rank, default=None)


def sample_of(column: Column, count: int) -> Array:
    """The same rows each time, in no pattern that a column could share."""
    rows = np.random.default_rng(0).choice(length_of(column), count, replace=False)
    return cells_at(column, np.sort(rows))


def _only_chunks(column: pa.ChunkedArray, rows: Rows) -> pa.ChunkedArray:
    """Return the rows in the column's order. `take` joins the chunks, which fails past 2 GiB."""
    if len(rows) <= _FEW_ROWS:
        pieces = (column.slice(row, 1).chunks for row in np.unique(rows).tolist())
        return pa.chunked_array([chunk for chunks in pieces for chunk in chunks], column.type)
    wanted = np.zeros(len(column), np.bool_)
    wanted[rows] = True
    return column if wanted.all() else column.filter(pa.array(wanted))
