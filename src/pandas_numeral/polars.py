"""Importing this module adds `.numeral` to Polars expressions, lazy and streaming."""

from __future__ import annotations

from typing import Unpack

import pyarrow as pa

from . import _engines
from ._options import BatchOptions, WriteOptions
from ._standard.digits import Zero

_engines.require("polars", "polars")

import polars as pl  # noqa: E402

__all__: list[str] = []


@pl.api.register_expr_namespace("numeral")
class _Namespace:
    """The methods of pandas' `.numeral`, applied to each batch."""

    def __init__(self, expression: pl.Expr) -> None:
        self._expression = expression

    def to_number(
        self, zero: Zero | None = None, *, dtype: object = None, **options: Unpack[BatchOptions]
    ) -> pl.Expr:
        """As in pandas, but `dtype` is required, and may be a Polars type."""
        return self._map(_engines.reading(zero, dtype, **options))

    def to_numeral(self, zero: Zero | None = None, **options: Unpack[WriteOptions]) -> pl.Expr:
        return self._map(_engines.writing(zero, **options))

    def translate(self, zero: Zero = "0") -> pl.Expr:
        return self._map(_engines.translating(zero))

    def _map(self, function: _engines.BatchFunction) -> pl.Expr:
        if pa.types.is_decimal256(function.result_type):
            raise ValueError("Polars has no decimal of more than 38 digits: pass a smaller dtype")

        def convert(batch: pl.Series) -> pl.Series:
            return pl.Series(batch.name, function.apply(batch.to_arrow(), batch.name or None))

        result_type = pl.Series(pa.array([], function.result_type)).dtype
        return self._expression.map_batches(convert, result_type, is_elementwise=True)
