"""Dask's Series, Index and DataFrame. Whoever holds one has imported Dask."""

import sys
from collections.abc import Callable, Hashable, Mapping
from copy import deepcopy
from dataclasses import replace
from functools import cached_property, partial
from typing import Any

import pandas as pd

from .._options.read_options import Request
from .call import Job
from .counters import merged
from .interfaces import AnyCounter, Content, Frame, Table
from .pandas_tables import PandasTable
from .selection import Selection
from .single_columns import OneColumn

# One task merges this many partitions, which keeps the tree of tasks shallow.
_MERGED_AT_ONCE = 8


def is_a_collection(data: object) -> bool:
    module = sys.modules.get("dask.dataframe")
    return module is not None and isinstance(data, module.Series | module.DataFrame)


def as_table(part: Any) -> Table:
    """Return one partition as a table."""
    return PandasTable(part) if isinstance(part, pd.DataFrame) else OneColumn(part)


class DaskFrame(Frame):
    """Counts and converts the partitions side by side. `empty` has the columns, and no rows."""

    def __init__(self, data: Any) -> None:
        from dask.dataframe.dispatch import make_meta

        self.data, self.empty = data, make_meta(data)  # type: ignore[no-untyped-call]
        self._columns = as_table(self.empty)
        self.labels, self.is_table = self._columns.labels, self._columns.is_table

    def holds(self, position: int, content: Content) -> bool:
        return self._head.holds(position, content)

    def positions(self, label: Hashable) -> list[int]:
        return self._columns.positions(label)

    @cached_property
    def _head(self) -> Table:
        """Dask takes unknown categories for text, so the first partition has to show their type."""
        dtypes = self.empty.dtypes if self.is_table else [self.empty.dtype]
        if not any(map(_has_unknown_categories, dtypes)):
            return self._columns
        first = self.data.partitions[0]
        peek = first.map_partitions(_without_rows, meta=self.empty, enforce_metadata=False)
        return as_table(peek.compute())

    def filled(self, counters: Mapping[int, AnyCounter]) -> Mapping[int, AnyCounter]:
        from dask.delayed import delayed

        if not counters:
            return {}
        data, positions = self.data, list(counters)
        # Dask selects by label, which spares reading the other columns of a file.
        if self.is_table and data.columns.is_unique:
            data, positions = data.iloc[:, positions], list(range(len(counters)))
        count = delayed(partial(_count, dict(zip(positions, counters.values(), strict=True))))
        parts = [count(partition) for partition in data.to_delayed()]
        while len(parts) > 1:
            starts = range(0, len(parts), _MERGED_AT_ONCE)
            parts = [delayed(_merged)(*parts[at : at + _MERGED_AT_ONCE]) for at in starts]
        return dict(zip(counters, parts[0].compute(), strict=True))

    def converted(self, jobs: Mapping[int, Job]) -> Any:
        fixed = {
            position: _for_partitions(job) if isinstance(job, Request) else job
            for position, job in jobs.items()
        }
        return self.mapped(partial(_converted, jobs=fixed)) if jobs else self.data.copy()

    def selected(self, selection: Selection) -> Any:
        return self.mapped(partial(_selected, selection=selection.with_jobs(_for_partitions)))

    def mapped(self, convert: Callable[[Any], Any]) -> Any:
        """Return the lazy result of a function of each partition."""
        # Left to itself, Dask would find the result's dtype by converting the text "a".
        result = self.data.map_partitions(convert, meta=convert(self.empty))
        # An Index's divisions are its own old values, which no longer say where a row is.
        return result.clear_divisions() if isinstance(self.empty, pd.Index) else result


def _count(empty: dict[int, AnyCounter], part: Any) -> list[AnyCounter]:
    return list(as_table(part).filled(deepcopy(empty)).values())


def _merged(first: list[AnyCounter], *later: list[AnyCounter]) -> list[AnyCounter]:
    """A task may be run again, so it must leave its arguments as they are."""
    return merged(deepcopy(first), *later)


def _has_unknown_categories(dtype: object) -> bool:
    from dask.dataframe.utils import UNKNOWN_CATEGORIES

    return isinstance(dtype, pd.CategoricalDtype) and UNKNOWN_CATEGORIES in dtype.categories


def _without_rows(part: Any) -> Any:
    return part[:0] if isinstance(part, pd.Index) else part.iloc[:0]


def _for_partitions(job: Request) -> Request:
    # Any partition may gain a missing value, and all must have one dtype.
    may_gain = job.backend == "numpy" and job.coerce and job.target.family == "integer"
    return (replace(job, backend="numpy_nullable") if may_gain else job).for_batches()


def _converted(part: Any, jobs: Mapping[int, Job]) -> Any:
    return as_table(part).converted(jobs)


def _selected(part: Any, selection: Selection) -> Any:
    return as_table(part).selected(selection)
