"""Count the partitions of Spark, which can pass only Arrow batches between its tasks."""

import pickle
from collections.abc import Iterable, Iterator
from copy import deepcopy
from functools import reduce
from typing import Any

import pyarrow as pa

from .arrow_data import ArrowTable
from .counters import merged
from .interfaces import AnyCounter
from .streams import in_runs

COUNTS_SCHEMA = "partition bigint, counters binary"


def count_partition(
    empty: list[AnyCounter], batches: Iterable[pa.RecordBatch]
) -> Iterator[pa.RecordBatch]:
    """Yield one row: the counters, each filled with the column at its position."""
    from pyspark import TaskContext

    counters = deepcopy(empty)
    for table in in_runs(batches):
        ArrowTable(table).filled(dict(enumerate(counters)))
    task: Any = TaskContext.get()
    yield _as_row(task.partitionId(), counters)


def merge_partitions(batches: Iterable[pa.RecordBatch]) -> Iterator[pa.RecordBatch]:
    """Yield one row for all such rows, which must come in the order of their partitions."""
    parts = (pickle.loads(cell.as_py()) for batch in batches for cell in batch["counters"])
    if first := next(parts, None):
        yield _as_row(0, reduce(merged, parts, first))


def _as_row(partition: int, counters: object) -> pa.RecordBatch:
    return pa.record_batch({"partition": [partition], "counters": [pickle.dumps(counters)]})
