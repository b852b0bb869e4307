"""Importing this module adds `.numeral` to Dask's Series, Index and DataFrame."""

from __future__ import annotations

from functools import partial
from typing import Any, Unpack

from ._clean import pipeline, suggesting
from ._clean.report import Report
from ._clean.reporting import report_on
from ._frames import column_jobs, engines, inspecting
from ._frames.call import AnyJob, Call
from ._frames.converting import check_has_no_columns
from ._frames.dask_data import DaskFrame
from ._options.read_options import (
    CleanOptions,
    Overrides,
    ReadOptions,
    check_reading,
    clean_options,
    given,
)
from ._options.write_options import WriteOptions, check_writing
from ._standard.digits import Zero, resolve_zero

engines.require("dask.dataframe", "dask")

import dask.dataframe as dd  # noqa: E402
from dask.dataframe import extensions  # noqa: E402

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
        """Return the rows that `to_number` refuses, as a Dask DataFrame."""
        call = Call(check_reading, given({"zero": zero, **options}), columns)
        return DaskFrame(self._data).mapped(partial(inspecting.problems, call=call, batch=True))

    def suggest(
        self, zero: Zero | None = None, *, columns: object = None, **options: Unpack[ReadOptions]
    ) -> dict[Any, Any]:
        """Compute every partition once, and return the same options as in pandas."""
        call = Call(check_reading, given({"zero": zero, **options}), columns)
        return suggesting.suggest(self._data, call)

    def clean(
        self,
        zero: Zero | None = None,
        *,
        overrides: Overrides | None = None,
        **options: Unpack[CleanOptions],
    ) -> Any:
        """Compute every partition once to choose the options. The result is lazy."""
        return pipeline.clean(self._data, clean_options(zero, options), overrides)

    def report(
        self,
        zero: Zero | None = None,
        *,
        overrides: Overrides | None = None,
        **options: Unpack[CleanOptions],
    ) -> Report:
        """Compute every partition once, and return the same report as in pandas."""
        return report_on(self._data, clean_options(zero, options), overrides)

    def _convert(self, call: Call[AnyJob]) -> Any:
        data = DaskFrame(self._data)
        if data.is_table:
            return data.converted(column_jobs.jobs_by_type(data, call))
        check_has_no_columns(data.empty, call)
        return data.converted({0: call.job()})


extensions.register_series_accessor("numeral")(_Accessor)  # type: ignore[no-untyped-call]
extensions.register_dataframe_accessor("numeral")(_Accessor)  # type: ignore[no-untyped-call]
