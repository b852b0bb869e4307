"""One column or value, of any library: send it to the code for its kind."""

from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from .._columns.reading.cells import Cells
from .._columns.sources import Categories, Column, Origin, from_arrow, is_numeric, plain_label
from . import arrow_data, polars_data, sequences
from . import pandas_columns as series
from .call import Job
from .interfaces import Content, Table
from .selection import Selection

_ARROW_COLUMNS = (pa.Array, pa.ChunkedArray)
_TYPED_COLUMNS = (
    pd.Series,
    pd.Index,
    pd.api.extensions.ExtensionArray,
    np.ndarray,
    *_ARROW_COLUMNS,
)


def convert_column(data: Any, job: Job, cells: Cells | None = None) -> Any:
    if isinstance(data, pd.Series | pd.Index):
        return series.convert(data, job, cells)
    if isinstance(data, pd.api.extensions.ExtensionArray):
        return series.convert(pd.Series(data, dtype=data.dtype), job, cells).array
    if isinstance(data, _ARROW_COLUMNS):
        return arrow_data.convert(data, job, Origin(), cells)
    if polars_data.is_a(data, "Series"):
        return polars_data.convert(data, job, polars_data.origin_of(data), cells)
    if polars_data.is_a(data, "Expr"):
        return polars_data.expression(data, job)
    if _is_a_pandas_expression(data):
        expression: Any = data
        return expression.pipe(partial(series.convert, job=job))
    return sequences.convert(data, job)


def _is_a_pandas_expression(data: object) -> bool:
    return hasattr(pd, "col") and isinstance(data, type(pd.col("")))


def as_column(data: Any) -> tuple[Column, Origin]:
    if isinstance(data, pd.api.extensions.ExtensionArray):
        data = pd.Series(data, dtype=data.dtype)
    if isinstance(data, pd.Series | pd.Index):
        return series.column_of(data), series.origin_of(data)
    if isinstance(data, _ARROW_COLUMNS):
        return from_arrow(data), Origin()
    if polars_data.is_a(data, "Series"):
        return polars_data.source(data)
    if polars_data.is_a(data, "Expr") or _is_a_pandas_expression(data):
        raise TypeError(
            "this call has to see the whole column, and an expression has no rows. Call it on the "
            'column, as in clean(frame["x"]), extract(frame["x"]) or problems(frame["x"]). An '
            "expression takes to_number, to_numeral and translate"
        )
    return sequences.column_of(data), Origin()


class OneColumn(Table):
    """A column as a table, under its name or else None."""

    is_table = False

    def __init__(self, data: Any) -> None:
        self._data, self._source = data, None
        name = None if _is_a_pandas_expression(data) else getattr(data, "name", None)
        self.labels = [None if isinstance(name, str) and not name else plain_label(name)]
        self.holds_objects = not (
            isinstance(data, _ARROW_COLUMNS) or polars_data.is_a(data, "Series")
        )
        try:
            self._source = as_column(data)
        except TypeError:  # dates or booleans; or no column at all
            if not isinstance(data, _TYPED_COLUMNS) and not polars_data.is_a(data, "Series"):
                raise

    def holds(self, position: int, content: Content) -> bool:
        # Only the text of another column can contradict floats.
        if self._source is None or content == "floats":
            return False
        column = self._source[0]
        while isinstance(column, Categories):
            column = column.categories
        has_numbers = isinstance(column, pa.ChunkedArray) and is_numeric(column.type)
        is_complex = getattr(getattr(self._data, "dtype", None), "kind", "") == "c"
        return (has_numbers or is_complex) == (content == "numbers")

    def source(self, position: int) -> tuple[Column, Origin]:
        return self._source or as_column(self._data)

    def convert(self, position: int, job: Job, cells: Cells | None = None) -> Any:
        return convert_column(self._data, job, cells)

    def count_filled(self, position: int) -> tuple[int, int]:
        data = self._data.to_arrow() if polars_data.is_a(self._data, "Series") else self._data
        if isinstance(data, _ARROW_COLUMNS):
            return len(data), len(data) - data.null_count
        is_filled = np.asarray(pd.notna(data))
        return is_filled.size, int(is_filled.sum())

    def arranged(self, data: Any, selection: Selection, rescued: "pa.ChunkedArray | None") -> Any:
        return data

    def replaced(self, columns: Mapping[int, Any]) -> Any:
        if columns:
            return columns[0]
        return self._data.copy() if hasattr(self._data, "copy") else self._data
