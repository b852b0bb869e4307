"""Send data of any supported kind to the code for that kind."""

from functools import partial
from typing import Any

import pandas as pd
import pyarrow as pa

from .._columns.sources import Column, Origin, from_arrow
from . import arrow, column_jobs, polars, sequences
from . import pandas as series
from .call import AnyJob, Call
from .frames import Levels, PandasTable
from .interfaces import Lazy, Table
from .streams import Stream

_ARROW_COLUMNS = (pa.Array, pa.ChunkedArray)


def convert(data: Any, call: Call[AnyJob]) -> Any:
    if call.columns is None and isinstance(data, pd.Series):
        return series.convert(data, call.job())
    if table := as_table(data):
        return column_jobs.convert(table, call)
    if lazy := as_lazy(data):
        return lazy.converted(column_jobs.jobs_by_type(lazy.head, call))
    check_has_no_columns(data, call)
    job = call.job()
    if isinstance(data, pd.Index):
        return series.convert(data, job)
    if isinstance(data, pd.api.extensions.ExtensionArray):
        return series.convert(pd.Series(data, dtype=data.dtype), job).array
    if isinstance(data, _ARROW_COLUMNS):
        return arrow.convert(data, job, Origin())
    if polars.is_a(data, "Series"):
        return polars.convert(data, job, polars.origin_of(data))
    if polars.is_a(data, "Expr"):
        return polars.expression(data, job)
    if hasattr(pd, "col") and isinstance(data, type(pd.col(""))):
        expression: Any = data
        return expression.pipe(partial(series.convert, job=job))
    return sequences.convert(data, job)


def as_table(data: Any) -> Table | None:
    if isinstance(data, pd.DataFrame):
        return PandasTable(data)
    if isinstance(data, pd.MultiIndex):
        return Levels(data)
    if isinstance(data, pa.Table | pa.RecordBatch):
        return arrow.ArrowTable(data)
    return polars.PolarsTable(data) if polars.is_a(data, "DataFrame") else None


def as_lazy(data: Any) -> Lazy | None:
    """For data that is no `Table`."""
    if polars.is_a(data, "LazyFrame"):
        return polars.LazyFrame(data)
    is_column = isinstance(data, (pd.Series, pd.Index, *_ARROW_COLUMNS)) or polars.is_a(
        data, "Series"
    )
    return Stream(data) if hasattr(type(data), "__arrow_c_stream__") and not is_column else None


def as_column(data: Any) -> tuple[Column, Origin]:
    if isinstance(data, pd.api.extensions.ExtensionArray):
        data = pd.Series(data, dtype=data.dtype)
    if isinstance(data, pd.Series | pd.Index):
        return series.column_of(data), series.origin_of(data)
    if isinstance(data, _ARROW_COLUMNS):
        return from_arrow(data), Origin()
    if polars.is_a(data, "Series"):
        return polars.source(data)
    return sequences.column_of(data), Origin()


def check_has_no_columns(data: object, call: Call[AnyJob]) -> None:
    if call.columns is not None:
        raise TypeError(
            f"columns= is for a DataFrame or another table, not a {type(data).__name__}"
        )
