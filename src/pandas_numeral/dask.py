"""Importing this module adds a lazy `.numeral` to Dask Series."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any, Unpack

import pandas as pd

from . import _engines
from ._core.writer import make_writer
from ._kinds import pandas as series
from ._options import Backend, BatchOptions, WriteOptions, check_options
from ._standard.digits import Zero, resolve_zero

_engines.require("dask.dataframe", "dask")

import dask.dataframe as dd  # noqa: E402
from dask.dataframe.extensions import register_series_accessor  # noqa: E402

__all__: list[str] = []


class _Accessor:
    """The methods of pandas' `.numeral`, applied to each partition."""

    def __init__(self, column: dd.Series) -> None:
        self._column: Any = column

    def to_number(
        self,
        zero: Zero | None = None,
        *,
        dtype: object = None,
        dtype_backend: Backend | None = None,
        **options: Unpack[BatchOptions],
    ) -> dd.Series:
        """As in pandas, but `dtype` is required."""
        call = check_options(zero, dtype=dtype, dtype_backend=dtype_backend, **options)
        call = _engines.for_batches(call)
        if (
            call.backend == "numpy"
            and call.request.coerce
            and call.request.target.kind == "integer"
        ):
            # Any partition may gain a missing value, and all must have one dtype.
            call = call._replace(backend="numpy_nullable")
        return self._map(partial(series.to_number, call=call))

    def to_numeral(self, zero: Zero | None = None, **options: Unpack[WriteOptions]) -> dd.Series:
        return self._map(partial(series.to_numeral, writer=make_writer(zero, **options)))

    def translate(self, zero: Zero = "0") -> dd.Series:
        return self._map(partial(series.translate, target=resolve_zero(zero)))

    def _map(self, convert: Callable[[Any], Any]) -> dd.Series:
        # Left to itself, Dask would find the result's dtype by converting the text "a".
        column = self._column
        meta = convert(pd.Series([], dtype=column.dtype, name=column.name))
        result: dd.Series = column.map_partitions(convert, meta=(column.name, meta.dtype))
        return result


register_series_accessor("numeral")(_Accessor)  # type: ignore[no-untyped-call]
