"""The `dtype=` option: every name that pandas, Arrow, Polars and SQL have for a type of number."""

import re
import sys
from fractions import Fraction
from typing import Any, Literal, TypeAlias

import numpy as np
import pandas as pd
import pyarrow as pa

from .._columns.result_types import INT128, UINT128, decimal_type, target_of
from .._core.targets import FRACTION, Target
from .._standard.errors import quote

Backend: TypeAlias = Literal["numpy_nullable", "pyarrow"]
# None means that the backend follows the input.
ResultBackend: TypeAlias = Backend | Literal["numpy"] | None

_DECIMAL_NAME = re.compile(
    r"decimal(32|64|128|256)?\((\d{1,2}), ?(\d{1,2})\)(?:\[pyarrow\])?", re.IGNORECASE
)
_WIDE_INTEGERS = {target.name: target for target in (INT128, UINT128)}
_SQL_TYPES = {
    "TINYINT": pa.int8(),
    "SMALLINT": pa.int16(),
    "INT": pa.int32(),
    "INTEGER": pa.int32(),
    "BIGINT": pa.int64(),
    "UTINYINT": pa.uint8(),
    "USMALLINT": pa.uint16(),
    "UINTEGER": pa.uint32(),
    "UBIGINT": pa.uint64(),
    "HUGEINT": pa.decimal128(38, 0),
    "REAL": pa.float32(),
    "FLOAT": pa.float32(),
    "DOUBLE": pa.float64(),
}


def parse_dtype(dtype: Any) -> tuple[Target, ResultBackend]:
    if dtype is None:
        return Target(), None
    if isinstance(dtype, str) and dtype == "decimal":
        return Target("decimal", "an Arrow decimal"), "pyarrow"
    if dtype is Fraction or (isinstance(dtype, str) and dtype == FRACTION.name):
        return FRACTION, "numpy"
    if isinstance(dtype, str) and dtype in _WIDE_INTEGERS:
        return _WIDE_INTEGERS[dtype], "pyarrow"
    try:
        parsed = _without_engine(dtype)
        if isinstance(parsed, Target):
            return parsed, "pyarrow"
        if isinstance(parsed, str):
            parsed = _named_type(parsed)
        elif not isinstance(parsed, pa.DataType):
            parsed = pd.api.types.pandas_dtype(parsed)
        if isinstance(parsed, pa.DataType | pd.ArrowDtype):
            return target_of(getattr(parsed, "pyarrow_dtype", parsed)), "pyarrow"
        if is_nullable_number(parsed):
            return target_of(parsed.numpy_dtype)._replace(name=parsed.name), "numpy_nullable"
        # NumPy takes any class at all for `object`.
        if isinstance(parsed, np.dtype) and (
            parsed.kind != "O" or dtype in (object, "object", "O", parsed.type)
        ):
            return target_of(parsed), "numpy"
    # An old Arrow lacks some types, and NumPy takes a name such as "(2," for Python code.
    except (TypeError, ValueError, NotImplementedError, AttributeError, SyntaxError):
        pass
    raise ValueError(
        f"dtype={quote(dtype)} is not a dtype for numbers: pass an integer, float or complex "
        'dtype, object, Fraction, an Arrow decimal such as "decimal(12, 2)", or "decimal"'
    )


def is_nullable_number(dtype: Any) -> bool:
    return isinstance(dtype, pd.api.extensions.ExtensionDtype) and dtype.construct_array_type() in (
        pd.arrays.IntegerArray,
        pd.arrays.FloatingArray,
    )


def _named_type(name: str) -> Any:
    """Where pandas and SQL share a name, such as "int" or "float", it is pandas' in lower case."""
    if match := _DECIMAL_NAME.fullmatch(name):
        return decimal_type(int(match[2]), int(match[3]), int(match[1] or 0))
    try:
        return pd.api.types.pandas_dtype(name)
    except TypeError:
        if name.upper() not in _SQL_TYPES:
            raise
        return _SQL_TYPES[name.upper()]


def _without_engine(dtype: Any) -> Any:
    """Return the equivalent of a Polars type (a class or an instance), or a DuckDB or Spark one."""
    cls = dtype if isinstance(dtype, type) else type(dtype)
    # Whoever holds an engine's type has imported the engine.
    if (polars := sys.modules.get("polars")) and issubclass(cls, polars.DataType):
        return _WIDE_INTEGERS.get(cls.__name__) or polars.Series(dtype=dtype).to_arrow().type
    if (spark := sys.modules.get("pyspark.sql.types")) and isinstance(dtype, spark.DataType):
        return dtype.simpleString().upper()
    return str(dtype) if cls.__name__ == "DuckDBPyType" else dtype
