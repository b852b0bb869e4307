"""Importing this module adds `.numeral` to Dask's Series, Index and DataFrame."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from copy import deepcopy
from dataclasses import replace
from functools import partial
from typing import Any, Unpack

import pandas as pd

from . import _engines
from ._kinds import pandas as series
from ._kinds.call import AnyJob, Call, Job
from ._kinds.dispatch import OneColumn
from ._kinds.frames import PandasTable
from ._kinds.interfaces import Heading
from ._messages.report import Report
from ._options import CleanOptions, Overrides, ReadOptions, Request, check_reading, given
from ._standard.digits import Zero, resolve_zero
from ._tables import cleaning, column_jobs, inspecting
from ._tables.cleaning import Cleaning
from ._tables.converting import check_has_no_columns
from ._tables.counting import AnyCounter, add_rows, merged
from ._write_options import WriteOptions, check_writing

_engines.require("dask.dataframe", "dask")

import dask.dataframe as dd  # noqa: E402
from dask.dataframe import extensions  # noqa: E402
from dask.dataframe.dispatch import make_meta  # noqa: E402
from dask.delayed import delayed  # noqa: E402

__all__: list[str] = []


class _Accessor:
    """The methods of pandas' `.numeral`, applied to each partition. Their results are lazy."""

    def __init__(self, data: dd.Series | dd.DataFrame) -> None:
        self._data: Any = data

    def to_number(
        self, zero: Zero | None = None, *, columns: object = None, **options: Unpack[ReadOptions]
    ) -> Any:
        """As in pandas, but `dtype` is required, and so is `columns` for a DataFrame."""
        return self._convert(Call(check_reading, given({"zero": zero, **options}), columns))

    def to_numeral(
        self, zero: Zero | None = None, *, columns: object = None, **options: Unpack[WriteOptions]
    ) -> Any:
        return self._convert(Call(check_writing, given({"zero": zero, **options}), columns))

    def translate(self, zero: Zero = "0", *, columns: object = None) -> Any:
        return self._convert(Call(lambda _: resolve_zero(zero), {}, columns))

    def problems(
        self, zero: Zero | None = None, *, columns: object = None, **options: Unpack[ReadOptions]
    ) -> Any:
        """The rows that `to_number` refuses here, as a Dask DataFrame."""
        call = Call(check_reading, given({"zero": zero, **options}), columns)
        return self._map(partial(inspecting.problems, call=call, batch=True))

    def suggest(
        self, zero: Zero | None = None, *, columns: object = None, **options: Unpack[ReadOptions]
    ) -> dict[Any, Any]:
        """Computes every partition once, and gives what pandas would for the whole."""
        call = Call(check_reading, given({"zero": zero, **options}), columns)
        return inspecting.suggest(_Partitions(self._data), call)

    def clean(
        self,
        zero: Zero | None = None,
        *,
        overrides: Overrides | None = None,
        **options: Unpack[CleanOptions],
    ) -> Any:
        """Computes every partition once, to decide and to warn. The result is lazy."""
        jobs = cleaning.decide_and_warn(
            _Partitions(self._data), Cleaning.of(zero, overrides, options)
        )
        return self._converted(jobs) if jobs else self._data.copy()

    def report(
        self,
        zero: Zero | None = None,
        *,
        overrides: Overrides | None = None,
        **options: Unpack[CleanOptions],
    ) -> Report:
        """Computes every partition once, and gives what pandas would for the whole."""
        return cleaning.report(_Partitions(self._data), Cleaning.of(zero, overrides, options))

    def _convert(self, call: Call[AnyJob]) -> Any:
        empty = _empty(self._data)
        if isinstance(empty, pd.DataFrame):
            return self._converted(column_jobs.jobs_by_type(PandasTable(empty), call))
        check_has_no_columns(empty, call)
        return self._converted({0: call.job()})

    def _converted(self, jobs: Mapping[int, Job]) -> Any:
        fixed = {position: _for_partitions(job) for position, job in jobs.items()}
        if isinstance(self._data, dd.DataFrame):
            return self._map(partial(_convert_frame, jobs=fixed))
        return self._map(partial(series.convert, job=fixed[0]))

    def _map(self, convert: Callable[[Any], Any]) -> Any:
        # Left to itself, Dask would find the result's dtype by converting the text "a".
        result = self._data.map_partitions(convert, meta=convert(_empty(self._data)))
        # An Index's divisions are its own old values, which no longer say where a row is.
        return result.clear_divisions() if isinstance(self._data, dd.Index) else result


class _Partitions:
    """Counts the partitions of a Dask collection side by side."""

    is_repeatable = True

    def __init__(self, data: Any) -> None:
        self._data, self.is_table = data, isinstance(data, dd.DataFrame)
        self.head: Heading = PandasTable(_empty(data)) if self.is_table else OneColumn(_empty(data))

    def filled(self, counters: Mapping[int, AnyCounter]) -> Mapping[int, AnyCounter]:
        if not counters:
            return {}
        data, positions = self._data, list(counters)
        # Dask selects by label, which spares reading the other columns of a file.
        if self.is_table and data.columns.is_unique:
            data, positions = data.iloc[:, positions], list(range(len(counters)))
        count = delayed(partial(_count, dict(zip(positions, counters.values(), strict=True))))
        parts = [count(partition) for partition in data.to_delayed()]
        while len(parts) > 1:
            parts = [delayed(_merged)(*parts[at : at + 8]) for at in range(0, len(parts), 8)]
        return dict(zip(counters, parts[0].compute(), strict=True))


def _empty(data: Any) -> Any:
    return make_meta(data)  # type: ignore[no-untyped-call]


def _for_partitions(job: Job) -> Job:
    if not isinstance(job, Request):
        return job
    # Any partition may gain a missing value, and all must have one dtype.
    may_gain = job.backend == "numpy" and job.coerce and job.target.family == "integer"
    return (replace(job, backend="numpy_nullable") if may_gain else job).for_batches()


def _convert_frame(frame: pd.DataFrame, jobs: Mapping[int, Job]) -> Any:
    return PandasTable(frame).converted(jobs)


def _count(empty: dict[int, AnyCounter], part: Any) -> list[AnyCounter]:
    counters = deepcopy(empty)
    add_rows(PandasTable(part) if isinstance(part, pd.DataFrame) else OneColumn(part), counters)
    return list(counters.values())


def _merged(first: list[AnyCounter], *later: list[AnyCounter]) -> list[AnyCounter]:
    """A task may be run again, so it must leave its arguments as they are."""
    return merged(deepcopy(first), *later)


extensions.register_series_accessor("numeral")(_Accessor)  # type: ignore[no-untyped-call]
extensions.register_dataframe_accessor("numeral")(_Accessor)  # type: ignore[no-untyped-call]
