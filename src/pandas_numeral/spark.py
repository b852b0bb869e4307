"""Spark columns, as Arrow UDFs. The workers need this package too."""

from __future__ import annotations

from typing import Unpack

import pyarrow as pa

from . import _engines
from ._options import BatchOptions, WriteOptions
from ._standard.digits import Zero

_engines.require("pyspark", "spark")

from pyspark.sql import Column, functions  # noqa: E402
from pyspark.sql.pandas.types import from_arrow_type, to_arrow_type  # noqa: E402
from pyspark.sql.types import DataType  # noqa: E402

__all__ = ["to_number", "to_numeral", "translate"]


def to_number(
    column: Column | str,
    zero: Zero | None = None,
    *,
    dtype: object = None,
    **options: Unpack[BatchOptions],
) -> Column:
    """As `pandas_numeral.to_number`, but `dtype` is required, and may be a Spark type."""
    if isinstance(dtype, DataType):
        dtype = to_arrow_type(dtype)
    return _apply(_engines.reading(zero, dtype, **options), column)


def to_numeral(
    column: Column | str, zero: Zero | None = None, **options: Unpack[WriteOptions]
) -> Column:
    """As `pandas_numeral.to_numeral`."""
    return _apply(_engines.writing(zero, **options), column)


def translate(column: Column | str, zero: Zero = "0") -> Column:
    """As `pandas_numeral.translate`."""
    return _apply(_engines.translating(zero), column)


def _apply(function: _engines.BatchFunction, column: Column | str) -> Column:
    kind = function.result_type
    if pa.types.is_unsigned_integer(kind) or kind == pa.float16() or pa.types.is_decimal256(kind):
        raise ValueError(f"Spark has no {kind}: pass a signed integer, float or decimal dtype")
    name = column if isinstance(column, str) else None

    def numeral(batch: pa.Array) -> pa.Array:
        return function.apply(batch, name)

    result: Column = functions.arrow_udf(numeral, from_arrow_type(kind))(column)  # type: ignore[attr-defined]
    return result
