"""Open what gives Arrow batches: a stream, a pyarrow Dataset or a DuckDB relation."""

import sys
from collections.abc import Generator, Iterator
from contextlib import contextmanager
from typing import Any

import pyarrow as pa

from .._columns.blocks import BLOCK_ROWS

# Enough to keep both cores busy, and little beside the memory of any job.
RUN_ROWS = 2 * BLOCK_ROWS


def is_a_dataset(data: object) -> bool:
    module = sys.modules.get("pyarrow.dataset")
    return module is not None and isinstance(data, module.Dataset)


def is_a_relation(data: object) -> bool:
    duckdb = sys.modules.get("duckdb")
    return duckdb is not None and isinstance(data, duckdb.DuckDBPyRelation)


def as_reader(data: Any) -> pa.RecordBatchReader:
    try:
        is_reader = isinstance(data, pa.RecordBatchReader)
        return data if is_reader else pa.RecordBatchReader.from_stream(data)
    except pa.ArrowInvalid as error:
        raise TypeError(
            f"this {type(data).__name__} is no stream of tables: if it is one column, pass "
            "pyarrow.chunked_array(data)"
        ) from error


def schema_of_relation(relation: Any) -> pa.Schema:
    """Return the schema, and leave no result open: that would block the connection."""
    return as_reader(relation.limit(0)).read_all().schema


def relation_batches(relation: Any) -> Generator[pa.RecordBatch, None, None]:
    """Start the query now, and return its batches."""
    can_stream = hasattr(type(relation), "to_arrow_reader")  # 1.4 holds the whole result
    reader = relation.to_arrow_reader(RUN_ROWS) if can_stream else as_reader(relation)

    def batches() -> Generator[pa.RecordBatch, None, None]:
        rows = 0
        with reader:
            for batch in reader:
                rows += batch.num_rows
                yield batch
        # In DuckDB 1.5, another query ends the stream in silence, but only behind a full batch.
        if can_stream and rows % RUN_ROWS == 0 and _count(relation) > rows:
            raise ValueError(
                f"the relation's stream ended after {rows:,} rows, as its connection ran another "
                "query. Run that query on connection.cursor()"
            )

    return batches()


def _count(relation: Any) -> int:
    try:
        return len(relation)
    except sys.modules["duckdb"].Error:  # it stands on a stream, which is used up
        return 0


def dataset_batches(dataset: Any) -> Generator[pa.RecordBatch, None, None]:
    """By default Arrow reads far ahead of us, and keeps all that it has read of a Parquet file."""
    with _without_pre_buffer(dataset):
        yield from dataset.to_batches(use_threads=False, batch_readahead=1, fragment_readahead=1)


@contextmanager
def _without_pre_buffer(dataset: Any) -> Iterator[None]:
    """Change the dataset's own options for a while. A copy would lack its keys for decryption."""
    file_format: Any = getattr(dataset, "format", None)
    is_parquet = getattr(file_format, "default_extname", None) == "parquet"
    options = file_format.default_fragment_scan_options if is_parquet else None
    if options is None or not options.pre_buffer:
        yield
        return
    options.pre_buffer = False
    try:
        yield
    finally:
        options.pre_buffer = True
