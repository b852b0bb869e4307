"""Choose the adapter for a user's data."""

from typing import Any

import pandas as pd
import pyarrow as pa

from . import dask_data, polars_data, spark_data
from .arrow_data import ArrowTable
from .arrow_datasets import ArrowDataset, is_a_dataset
from .duckdb_relations import Relation, is_a_relation
from .interfaces import Frame, LazyTable, Table
from .pandas_tables import Levels, PandasTable
from .single_columns import OneColumn
from .streams import Stream


def as_frame(data: Any) -> Frame:
    """Return the adapter for a table or a column of any library."""
    if dask_data.is_a_collection(data):
        return dask_data.DaskFrame(data)
    if spark_data.is_a_frame(data):
        return spark_data.SparkFrame(data)
    return as_local_table(data) or OneColumn(data)


def as_local_table(data: Any) -> Table | LazyTable | None:
    """Return the adapter for a table whose rows this process reads, or None for other data."""
    if isinstance(data, pd.DataFrame):
        return PandasTable(data)
    if isinstance(data, pd.MultiIndex):
        return Levels(data)
    if isinstance(data, pa.Table | pa.RecordBatch):
        return ArrowTable(data)
    if polars_data.is_a(data, "DataFrame"):
        return polars_data.PolarsTable(data)
    if polars_data.is_a(data, "LazyFrame"):
        return polars_data.LazyFrame(data)
    if is_a_dataset(data):
        return ArrowDataset(data)
    if is_a_relation(data):
        return Relation(data)
    is_a_column = isinstance(data, pd.Series | pd.Index | pa.Array | pa.ChunkedArray)
    if is_a_column or polars_data.is_a(data, "Series"):  # these can be exported as a stream too
        return None
    return Stream(data) if hasattr(type(data), "__arrow_c_stream__") else None
