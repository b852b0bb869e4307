"""Data of any kind, as something whose columns can be counted, and then converted."""

import pickle
from collections.abc import Mapping
from copy import deepcopy
from functools import partial
from typing import Any, Protocol

from . import dask_data, spark_data, spark_partitions
from .call import Job
from .counting import AnyCounter, add_rows, merged
from .dispatch import OneColumn, as_lazy, as_table
from .interfaces import Heading, Lazy, Selection, Table

# So many of Dask's partitions are merged by one task, which keeps the tree of tasks shallow.
_MERGED_AT_ONCE = 8


class Source(Protocol):
    """Data whose columns can be counted. `is_table` is false for one column."""

    @property
    def head(self) -> Heading: ...
    @property
    def is_table(self) -> bool: ...
    @property
    def is_repeatable(self) -> bool:
        """Whether the data can be read more than once."""

    def filled(self, counters: Mapping[int, AnyCounter]) -> Mapping[int, AnyCounter]:
        """Return the empty `counters` filled, each with every row of the column at its position."""

    def converted(self, jobs: Mapping[int, Job]) -> Any:
        """Return new data of the user's kind."""

    def selected(self, selection: Selection) -> Any:
        """Return new data of the user's kind, with the columns in a new order."""


class Whole:
    """Data that is all at hand."""

    is_repeatable = True

    def __init__(self, table: Table) -> None:
        self.head, self.is_table = table, not isinstance(table, OneColumn)

    def converted(self, jobs: Mapping[int, Job]) -> Any:
        return self.head.converted(jobs)

    def selected(self, selection: Selection) -> Any:
        return self.head.selected(selection)

    def filled(self, counters: Mapping[int, AnyCounter]) -> Mapping[int, AnyCounter]:
        add_rows(self.head, counters)
        return counters


class InBatches:
    is_table = True

    def __init__(self, lazy: Lazy) -> None:
        self.head, self.lazy, self.is_repeatable = lazy.head, lazy, lazy.is_repeatable
        self.converted, self.selected = lazy.converted, lazy.selected

    def filled(self, counters: Mapping[int, AnyCounter]) -> Mapping[int, AnyCounter]:
        for table in self.lazy.batches() if counters else ():
            add_rows(table, counters)
        return counters


class OnDask:
    """Counts the partitions of a Dask collection side by side."""

    is_repeatable = True

    def __init__(self, data: Any) -> None:
        self._data, collection = data, dask_data.DaskData(data)
        self.head, self.is_table = collection.head, not isinstance(collection.head, OneColumn)
        self.converted, self.selected = collection.converted, collection.selected

    def filled(self, counters: Mapping[int, AnyCounter]) -> Mapping[int, AnyCounter]:
        from dask.delayed import delayed

        if not counters:
            return {}
        data, positions = self._data, list(counters)
        # Dask selects by label, which spares reading the other columns of a file.
        if self.is_table and data.columns.is_unique:
            data, positions = data.iloc[:, positions], list(range(len(counters)))
        count = delayed(partial(_count, dict(zip(positions, counters.values(), strict=True))))
        parts = [count(partition) for partition in data.to_delayed()]
        while len(parts) > 1:
            starts = range(0, len(parts), _MERGED_AT_ONCE)
            parts = [delayed(_merged)(*parts[at : at + _MERGED_AT_ONCE]) for at in starts]
        return dict(zip(counters, parts[0].compute(), strict=True))


def _count(empty: dict[int, AnyCounter], part: Any) -> list[AnyCounter]:
    counters = deepcopy(empty)
    add_rows(dask_data.as_table(part), counters)
    return list(counters.values())


def _merged(first: list[AnyCounter], *later: list[AnyCounter]) -> list[AnyCounter]:
    """A task may be run again, so it must leave its arguments as they are."""
    return merged(deepcopy(first), *later)


class OnSpark:
    """Has the workers count. One task merges their counts, and only that reaches the driver."""

    is_table = is_repeatable = True

    def __init__(self, frame: Any) -> None:
        if not spark_data.is_a_frame(frame):
            raise TypeError(
                f"this takes a Spark DataFrame, not a {type(frame).__name__}: for one column, "
                'pass frame.select("price")'
            )
        self.head = spark_data.SparkFrame(frame)
        self.converted, self.selected = self.head.converted, self.head.selected

    def filled(self, counters: Mapping[int, AnyCounter]) -> Mapping[int, AnyCounter]:
        if not counters:
            return {}
        columns = self.head.numbered().select([f"_{position}" for position in counters])
        count = partial(spark_partitions.count_partition, list(counters.values()))
        parts = columns.mapInArrow(count, spark_partitions.COUNTS_SCHEMA)
        in_order = parts.repartition(1).sortWithinPartitions("partition")
        rows = in_order.mapInArrow(
            spark_partitions.merge_partitions, spark_partitions.COUNTS_SCHEMA
        ).collect()
        if not rows:  # a table without partitions
            return counters
        return dict(zip(counters, pickle.loads(rows[0]["counters"]), strict=True))


def source_of(data: Any) -> Source:
    if table := as_table(data):
        return Whole(table)
    if dask_data.is_a_collection(data):
        return OnDask(data)
    if spark_data.is_a_frame(data):
        return OnSpark(data)
    return InBatches(lazy) if (lazy := as_lazy(data)) else Whole(OneColumn(data))
