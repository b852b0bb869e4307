"""Dask's Series, Index and DataFrame. Whoever holds one has imported Dask."""

import sys
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cached_property, partial
from typing import Any

import pandas as pd

from .._options.read_options import Request
from .call import Job
from .dispatch import OneColumn
from .interfaces import Selection, Table
from .pandas_tables import PandasTable


def is_a_collection(data: object) -> bool:
    module = sys.modules.get("dask.dataframe")
    return module is not None and isinstance(data, module.Series | module.DataFrame)


def as_table(part: Any) -> Table:
    """Return one partition as a table."""
    return PandasTable(part) if isinstance(part, pd.DataFrame) else OneColumn(part)


class DaskData:
    """`head` and `empty` have the columns, and no rows."""

    def __init__(self, data: Any) -> None:
        from dask.dataframe.dispatch import make_meta

        self.data, self.empty = data, make_meta(data)  # type: ignore[no-untyped-call]

    @cached_property
    def head(self) -> Table:
        """Dask takes unknown categories for text, so the first partition has to show their type."""
        dtypes = self.empty.dtypes if isinstance(self.empty, pd.DataFrame) else [self.empty.dtype]
        if not any(map(_has_unknown_categories, dtypes)):
            return as_table(self.empty)
        first = self.data.partitions[0]
        peek = first.map_partitions(_without_rows, meta=self.empty, enforce_metadata=False)
        return as_table(peek.compute())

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
