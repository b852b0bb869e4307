"""Vectorized SQL functions for DuckDB."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Unpack

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from . import _engines
from ._columns.buffers import interleave, to_mask
from ._options import BatchOptions, Errors, WriteOptions
from ._standard.digits import Zero

_engines.require("duckdb", "duckdb")

from duckdb import DuckDBPyConnection  # noqa: E402

__all__ = ["register", "register_to_number", "register_to_numeral"]


def register(connection: DuckDBPyConnection) -> None:
    """Add the SQL functions that need no options. NULL gives NULL.

    - ``numeral_to_bigint(text)`` and ``numeral_to_double(text)`` raise on a bad value.
    - ``try_numeral_to_bigint(text)`` and ``try_numeral_to_double(text)`` give NULL for it.
    - ``to_numeral(number, zero)`` writes a number of any type.
    - ``numeral_translate(text, zero)`` swaps the digits inside any text.
    """
    variants: dict[str, Errors] = {"numeral_to": "raise", "try_numeral_to": "coerce"}
    for prefix, errors in variants.items():
        register_to_number(connection, f"{prefix}_bigint", dtype="int64", errors=errors)
        register_to_number(connection, f"{prefix}_double", dtype="float64", errors=errors)
    _create(connection, "to_numeral", _with_zero_column(_engines.writing), pa.string())
    _create(connection, "numeral_translate", _with_zero_column(_engines.translating), pa.string())


def register_to_number(
    connection: DuckDBPyConnection,
    name: str,
    zero: Zero | None = None,
    *,
    dtype: object = None,
    **options: Unpack[BatchOptions],
) -> None:
    """Add ``name(text)``, which is `pandas_numeral.to_number`. `dtype` is required."""
    function = _engines.reading(zero, dtype, **options)
    _create(connection, name, lambda text: function.apply(text), function.result_type)


def register_to_numeral(
    connection: DuckDBPyConnection,
    name: str,
    zero: Zero | None = None,
    **options: Unpack[WriteOptions],
) -> None:
    """Add ``name(number)``, which is `pandas_numeral.to_numeral`."""
    function = _engines.writing(zero, **options)
    _create(connection, name, lambda numbers: function.apply(numbers), function.result_type)


def _with_zero_column(make: Callable[[str], _engines.BatchFunction]) -> Callable[..., Any]:
    """In SQL, `zero` is a column like any other, even where it is a constant."""

    def convert(values, zeros):  # type: ignore[no-untyped-def]  # DuckDB reads annotations
        pieces = [(np.empty(0, np.intp), pa.array([], pa.string()))]
        for zero in pc.unique(zeros).drop_null().to_pylist():
            rows = np.flatnonzero(to_mask(pc.equal(zeros, zero)))
            pieces.append((rows, make(zero).apply(values.combine_chunks().take(rows))))
        return interleave(pieces, len(values))

    return convert


def _create(connection: Any, name: str, function: Callable[..., Any], kind: pa.DataType) -> None:
    if kind == pa.float16() or pa.types.is_decimal256(kind):
        raise ValueError(f"DuckDB has no {kind}: pass another dtype")
    (result_type,) = connection.from_arrow(pa.table({name: pa.array([], kind)})).types
    # With no parameter types, DuckDB passes each column in its own type, and casts none.
    connection.create_function(
        name, function, None, result_type, type="arrow", null_handling="special"
    )
