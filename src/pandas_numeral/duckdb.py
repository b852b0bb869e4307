"""Vectorized SQL functions for DuckDB."""

from __future__ import annotations

import threading
from collections.abc import Callable
from contextlib import suppress
from typing import Any, Unpack

import pyarrow as pa

from ._columns.blocks import in_arrow_memory
from ._frames import engines
from ._frames.batch_function import BatchFunction
from ._options.read_options import BatchOptions
from ._options.write_options import WriteOptions
from ._standard.digits import Zero

engines.require("duckdb", "duckdb")

import duckdb  # noqa: E402
from duckdb import DuckDBPyConnection  # noqa: E402

__all__ = ["register", "register_to_number", "register_to_numeral"]

# A function outlives the cursor that made it, which holds DuckDB's only reference to it.
_KEPT_ALIVE: dict[str, Callable[..., Any]] = {}
# On batches of 2,048 rows, threads lose more to handing over the GIL than they gain.
_ONE_AT_A_TIME = threading.RLock()


def register(connection: DuckDBPyConnection) -> None:
    """Add the SQL functions that need no options. It is safe to call this more than once.

    - ``numeral_to_bigint(text)`` and ``numeral_to_double(text)`` raise on a refused value.
    - ``try_numeral_to_bigint(text)`` and ``try_numeral_to_double(text)`` return NULL instead.
    - ``to_numeral(number, zero)`` writes a number of any type.
    - ``numeral_translate(text)`` replaces the digits inside any text with ASCII digits, or with
      the digits of a second argument.

    Each function returns NULL for NULL.

    Parameters
    ----------
    connection : DuckDBPyConnection
        Connection to add the SQL functions to.

    Examples
    --------
    >>> register(connection := duckdb.connect())
    >>> connection.sql("select numeral_to_bigint('১২')").fetchall()[0]
    (12,)
    """
    functions = {name: engines.reading(None, each) for name, each in engines.SQL_READERS.items()}
    ready_made = [(name, _lasting(each), each.result_type) for name, each in functions.items()]
    ready_made += [
        ("to_numeral", _to_numeral, pa.string()),
        ("numeral_translate", _translate, pa.string()),
    ]
    # This connection may have them already, or another one to the same database.
    taken = _function_names(connection)
    for name, function, data_type in ready_made:
        if name not in taken:
            _create(connection, name, function, data_type)


def register_to_number(
    connection: DuckDBPyConnection,
    name: str,
    zero: Zero | None = None,
    *,
    dtype: object = None,
    **options: Unpack[BatchOptions],
) -> None:
    """Add a SQL function ``name(text)`` that calls `pandas_numeral.to_number`.

    Parameters
    ----------
    connection : DuckDBPyConnection
        Connection to add the SQL function to.
    name : str
        Name of the SQL function. It replaces one that you added earlier to this connection. The
        name of any other function, such as DuckDB's own ``length``, is an error.
    zero, dtype, **options : optional
        As for `pandas_numeral.to_number`. `dtype` is required.

    Examples
    --------
    >>> register_to_number(connection := duckdb.connect(), "mass", dtype="int64", unit="kg")
    >>> connection.sql("select mass('۵ kg')").fetchall()[0]
    (5,)
    """
    _replace(connection, name, engines.reading(zero, {"dtype": dtype, **options}))


def register_to_numeral(
    connection: DuckDBPyConnection,
    name: str,
    zero: Zero | None = None,
    **options: Unpack[WriteOptions],
) -> None:
    """Add a SQL function ``name(number)`` that calls `pandas_numeral.to_numeral`.

    Parameters
    ----------
    connection : DuckDBPyConnection
        Connection to add the SQL function to.
    name : str
        Name of the SQL function. It replaces one that you added earlier to this connection. The
        name of any other function, such as DuckDB's own ``length``, is an error.
    zero, **options : optional
        As for `pandas_numeral.to_numeral`.

    Examples
    --------
    >>> register_to_numeral(connection := duckdb.connect(), "bengali", "০")
    >>> connection.sql("select bengali(12)").fetchall()[0]
    ('১২',)
    """
    _replace(connection, name, engines.writing(zero, options))


def _replace(connection: DuckDBPyConnection, name: str, function: BatchFunction) -> None:
    data_type = function.result_type
    if data_type == pa.float16() or pa.types.is_decimal256(data_type):
        raise ValueError(f"DuckDB has no {data_type}: pass another dtype")
    with suppress(duckdb.InvalidInputException):  # it is not there yet
        connection.remove_function(name)
    if name.lower() in _function_names(connection):
        raise ValueError(
            f"DuckDB, or another connection, has a function {name!r} already: pass another name"
        )
    _create(connection, name, _lasting(function), data_type)


def _function_names(connection: DuckDBPyConnection) -> set[str]:
    """Check first: a built-in function would silently win, and an error ends a transaction."""
    names = connection.sql(
        "select distinct lower(function_name) from duckdb_functions() "
        "where function_type in ('scalar', 'macro', 'aggregate')"
    )
    return {name for (name,) in names.fetchall()}


def _lasting(function: BatchFunction) -> Callable[..., Any]:
    def convert(column):  # type: ignore[no-untyped-def]
        return _call(function.apply, _plain(column))

    return _KEPT_ALIVE.setdefault(repr(function), convert)


# DuckDB would take annotations for SQL types.
def _to_numeral(numbers, zeros):  # type: ignore[no-untyped-def]
    return _call(engines.sql_to_numeral, _plain(numbers), zeros)


def _translate(*columns):  # type: ignore[no-untyped-def]
    return _call(engines.sql_translate, *columns)


def _call(function: Callable[..., Any], *columns: pa.ChunkedArray) -> pa.Array:
    with _ONE_AT_A_TIME:
        return in_arrow_memory(function(*columns))


def _plain(column: pa.ChunkedArray) -> pa.ChunkedArray:
    """Under `arrow_lossless_conversion`, integers of 128 bits come as their bytes."""
    name = getattr(column.type, "type_name", None)
    if name not in ("hugeint", "uhugeint"):
        return column
    cells = column.combine_chunks().storage.to_pylist()
    numbers = [cell and int.from_bytes(cell, "little", signed=name == "hugeint") for cell in cells]
    return pa.chunked_array([pa.array(numbers, pa.decimal256(39, 0))])


def _create(
    connection: Any, name: str, function: Callable[..., Any], data_type: pa.DataType
) -> None:
    (result_type,) = connection.from_arrow(pa.table({name: pa.array([], data_type)})).types
    # With no parameter types, DuckDB passes each column in its own type, and casts none.
    connection.create_function(
        name, function, None, result_type, type="arrow", null_handling="special"
    )
