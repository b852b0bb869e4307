"""One table as each kind of data, and each kind of result as lists."""

from collections import deque

import pandas as pd
import pyarrow as pa
import pyarrow.dataset as ds
import pytest
from support import cells

BATCH_ROWS = 3
# In DuckDB 1.4, a relation does not keep its connection open.
_CONNECTIONS = deque(maxlen=8)


def _polars(table):
    import polars as pl

    return pl.from_arrow(table)


def _duckdb(table):
    import duckdb

    _CONNECTIONS.append(duckdb.connect())
    return _CONNECTIONS[-1].from_arrow(table)


def _dask(table):
    import dask.dataframe as dd

    return dd.from_pandas(table.to_pandas(), npartitions=3)


QUICK = {
    "pandas": pa.Table.to_pandas,
    "arrow": lambda table: table,
    "batch": lambda table: pa.RecordBatch.from_pydict(table.to_pydict(), table.schema),
    "stream": lambda table: table.to_reader(BATCH_ROWS),
    "dataset": lambda table: ds.dataset(table.to_batches(BATCH_ROWS), table.schema),
}
ENGINES = {
    "polars": _polars,
    "polars lazy": lambda table: _polars(table).lazy(),
    "duckdb": _duckdb,
    "dask": _dask,
}
KINDS = [
    *QUICK,
    *(pytest.param(name, marks=pytest.mark.full) for name in ENGINES),
    # A case takes seconds on Spark.
    pytest.param("spark", marks=[pytest.mark.full, pytest.mark.sweep(5)]),
]


def maker_of(kind, request):
    """A function from a dict of lists, or an Arrow table, to data of this kind."""
    if kind == "spark":
        spark = request.getfixturevalue("spark")
        return lambda columns: spark.createDataFrame(pa.table(columns))
    return lambda columns: (QUICK | ENGINES)[kind](pa.table(columns))


def as_lists(result):
    for method in ("toArrow", "read_all", "compute", "collect", "to_arrow"):
        if hasattr(type(result), method):
            result = getattr(result, method)()
    if isinstance(result, pd.DataFrame):
        return {label: cells(column) for label, column in result.items()}
    return result.to_pydict()


def changes_of(frame):
    found = {}
    for column, change in zip(frame["column"], frame["change"], strict=True):
        found.setdefault(column, []).append(change)
    return found
