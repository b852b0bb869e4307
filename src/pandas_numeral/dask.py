"""Importing this module adds `.numeral` to Dask's Series, Index and DataFrame."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any, Unpack

import pandas as pd

from . import _engines
from ._columns.census import Census
from ._inference.table import options_by_label, options_for
from ._kinds import column_jobs, reports
from ._kinds import pandas as series
from ._kinds.call import AnyJob, Call, Job
from ._kinds.dispatch import check_has_no_columns
from ._kinds.frames import PandasTable
from ._options import ReadOptions, Request, WriteOptions, check_reading, check_writing, given
from ._standard.digits import Zero, resolve_zero

_engines.require("dask.dataframe", "dask")

import dask.dataframe as dd  # noqa: E402
from dask.dataframe import extensions  # noqa: E402
from dask.dataframe.dispatch import make_meta  # noqa: E402
from dask.delayed import delayed  # noqa: E402

__all__: list[str] = []


class _Accessor:
    """The methods of pandas' `.numeral`, applied to each partition. All but `suggest` are lazy."""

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
        return self._map(partial(reports.problems, call=call, batch=True))

    def suggest(
        self, zero: Zero | None = None, *, columns: object = None, **options: Unpack[ReadOptions]
    ) -> dict[Any, Any]:
        """Computes every partition once, and gives what pandas would for the whole."""
        call, empty = Call(check_reading, given({"zero": zero, **options}), columns), self._empty()
        if not isinstance(empty, pd.DataFrame):
            check_has_no_columns(empty, call)
            request = call.job()
            return options_for(self._censuses(self._data, [request])[0], request)
        table = PandasTable(empty)
        requests = reports.candidates(table, call)
        found = (
            self._censuses(self._data.iloc[:, list(requests)], [*requests.values()])
            if requests
            else []
        )
        censuses = dict(zip(requests, found, strict=True))
        return options_by_label(table.labels, censuses, requests, columns is not None)

    def _convert(self, call: Call[AnyJob]) -> Any:
        empty = self._empty()
        if isinstance(empty, pd.DataFrame):
            jobs = column_jobs.jobs_by_type(PandasTable(empty), call)
            fixed = {position: _for_partitions(job) for position, job in jobs.items()}
            return self._map(partial(_convert_frame, jobs=fixed))
        check_has_no_columns(empty, call)
        return self._map(partial(series.convert, job=_for_partitions(call.job())))

    def _map(self, convert: Callable[[Any], Any]) -> Any:
        # Left to itself, Dask would find the result's dtype by converting the text "a".
        result = self._data.map_partitions(convert, meta=convert(self._empty()))
        # An Index's divisions are its own old values, which no longer say where a row is.
        return result.clear_divisions() if isinstance(self._data, dd.Index) else result

    def _empty(self) -> Any:
        return make_meta(self._data)  # type: ignore[no-untyped-call]

    @staticmethod
    def _censuses(data: Any, requests: list[Request]) -> list[Census]:
        parts = [delayed(partial(_count, requests))(partition) for partition in data.to_delayed()]
        while len(parts) > 1:
            parts = [delayed(_merged)(*parts[at : at + 8]) for at in range(0, len(parts), 8)]
        censuses: list[Census] = parts[0].compute()
        return censuses


def _for_partitions(job: Job) -> Job:
    if not isinstance(job, Request):
        return job
    # Any partition may gain a missing value, and all must have one dtype.
    may_gain = job.backend == "numpy" and job.coerce and job.target.family == "integer"
    return (replace(job, backend="numpy_nullable") if may_gain else job).for_batches()


def _convert_frame(frame: pd.DataFrame, jobs: Mapping[int, Job]) -> Any:
    return PandasTable(frame).converted(jobs)


def _count(requests: list[Request], part: Any) -> list[Census]:
    columns = [column for _, column in part.items()] if isinstance(part, pd.DataFrame) else [part]
    return [
        Census().add(series.column_of(column), request.reader)
        for column, request in zip(columns, requests, strict=True)
    ]


def _merged(*parts: list[Census]) -> list[Census]:
    merged = [Census() for _ in parts[0]]
    for part in parts:
        for whole, census in zip(merged, part, strict=True):
            whole.merge(census)
    return merged


extensions.register_series_accessor("numeral")(_Accessor)  # type: ignore[no-untyped-call]
extensions.register_dataframe_accessor("numeral")(_Accessor)  # type: ignore[no-untyped-call]
