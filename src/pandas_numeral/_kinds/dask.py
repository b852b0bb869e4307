"""Dask's Series, Index and DataFrame. Whoever holds one has imported Dask."""

import sys
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import pandas as pd

from .._options import Request
from .call import Job
from .dispatch import OneColumn
from .frames import PandasTable
from .interfaces import Selection, Table


def is_a_collection(data: object) -> bool:
    module = sys.modules.get("dask.dataframe")
    return module is not None and isinstance(data, module.Series | module.DataFrame)


def as_table(part: Any) -> Table:
    """Return one partition as a table."""
    return PandasTable(part) if isinstance(part, pd.DataFrame) else OneColumn(part)


class DaskData:
    """`head` has the columns, and no rows."""

    def __init__(self, data: Any) -> None:
        from dask.dataframe.dispatch import make_meta

        self.data, self.empty = data, make_meta(data)  # type: ignore[no-untyped-call]
        self.head = as_table(self.empty)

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


def _for_partitions(job: Request) -> Request:
    # Any partition may gain a missing value, and all must have one dtype.
    may_gain = job.backend == "numpy" and job.coerce and job.target.family == "integer"
    return (replace(job, backend="numpy_nullable") if may_gain else job).for_batches()


def _converted(part: Any, jobs: Mapping[int, Job]) -> Any:
    return as_table(part).converted(jobs)


def _selected(part: Any, selection: Selection) -> Any:
    return as_table(part).selected(selection)
