"""Vectorized SQL functions for DuckDB."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from typing import Any, Unpack

import pyarrow as pa

from . import _engines
from ._kinds.batches import BatchFunction
from ._options import ReadOptions, WriteOptions
from ._standard.digits import Zero

_engines.require("duckdb", "duckdb")

from duckdb import DuckDBPyConnection, InvalidInputException  # noqa: E402

__all__ = ["register", "register_to_number", "register_to_numeral"]

# A function outlives the cursor that made it, which holds DuckDB's only reference to it.
_KEPT_ALIVE: dict[BatchFunction | str, Callable[..., Any]] = {}


def register(connection: DuckDBPyConnection) -> None:
    """Add the SQL functions that need no options. NULL gives NULL. It may be called again.

    - ``numeral_to_bigint(text)`` and ``numeral_to_double(text)`` raise on a bad value.
    - ``try_numeral_to_bigint(text)`` and ``try_numeral_to_double(text)`` give NULL for it.
    - ``to_numeral(number, zero)`` writes a number of any type.
    - ``numeral_translate(text)`` swaps the digits inside any text for ASCII's, or for those of a
      second argument.
    """
    for name, options in _engines.SQL_READERS.items():
        register_to_number(connection, name, **options)
    _create(connection, "to_numeral", _to_numeral, pa.string())
    _create(connection, "numeral_translate", _translate, pa.string())


def register_to_number(
    connection: DuckDBPyConnection,
    name: str,
    zero: Zero | None = None,
    **options: Unpack[ReadOptions],
) -> None:
    """Add ``name(text)``, which is `pandas_numeral.to_number`. `dtype` is required."""
    _create_for(connection, name, _engines.reading(zero, options))


def register_to_numeral(
    connection: DuckDBPyConnection,
    name: str,
    zero: Zero | None = None,
    **options: Unpack[WriteOptions],
) -> None:
    """Add ``name(number)``, which is `pandas_numeral.to_numeral`."""
    _create_for(connection, name, _engines.writing(zero, options))


# DuckDB takes annotations for SQL types, so these three have none.
_to_numeral = lambda numbers, zeros: _engines.sql_to_numeral(_plain(numbers), zeros)  # noqa: E731
_translate = lambda *columns: _engines.sql_translate(*columns)  # noqa: E731


def _create_for(connection: DuckDBPyConnection, name: str, function: BatchFunction) -> None:
    convert = lambda column: function.apply(_plain(column))  # noqa: E731
    _create(connection, name, _KEPT_ALIVE.setdefault(repr(function), convert), function.result_type)


def _plain(column: pa.ChunkedArray) -> pa.ChunkedArray:
    return column


def _create(connection: Any, name: str, function: Callable[..., Any], kind: pa.DataType) -> None:
    if kind == pa.float16() or pa.types.is_decimal256(kind):
        raise ValueError(f"DuckDB has no {kind}: pass another dtype")
    (result_type,) = connection.from_arrow(pa.table({name: pa.array([], kind)})).types
    with suppress(InvalidInputException):  # it is not there yet
        connection.remove_function(name)
    # With no parameter types, DuckDB passes each column in its own type, and casts none.
    connection.create_function(
        name, function, None, result_type, type="arrow", null_handling="special"
    )
