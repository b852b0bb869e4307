"""Check the options of `to_number` before any row is read."""

import re
import sys
from collections.abc import Iterable, Mapping
from typing import Any, Literal, NamedTuple, TypeAlias, TypedDict

import numpy as np
import pandas as pd
import pyarrow as pa

from ._advice.to_number import for_arrow
from ._advice.verdict import Request
from ._columns.result_types import decimal_type, target_of
from ._core.locales import LocaleName
from ._core.marks import GroupingOption
from ._core.reader import make_reader
from ._core.targets import Target
from ._core.units import UnitOption
from ._standard.digits import Zero
from ._standard.errors import quote

Backend: TypeAlias = Literal["numpy_nullable", "pyarrow"]
Errors: TypeAlias = Literal["raise", "coerce"]
NaValues: TypeAlias = str | float | Iterable[object]

_DECIMAL_NAME = re.compile(r"decimal(128|256)?\((\d{1,2}), ?(\d{1,2})\)(?:\[pyarrow\])?")


class MarkOptions(TypedDict, total=False):
    locale: "LocaleName | None"
    decimal: str | None
    thousands: str | None
    grouping: GroupingOption | None


class WriteOptions(MarkOptions, total=False):
    places: int | None


class BatchOptions(MarkOptions, total=False):
    unit: UnitOption | None
    na_values: NaValues | None
    strict: bool
    exact: bool
    errors: Errors


class ReadOptions(BatchOptions, total=False):
    dtype: object
    dtype_backend: Backend | None


class Call(NamedTuple):
    """`backend` is None where the input decides."""

    request: Request
    backend: Backend | Literal["numpy"] | None


def check_options(
    zero: Zero | None = None,
    *,
    locale: "LocaleName | None" = None,
    decimal: str | None = None,
    thousands: str | None = None,
    grouping: GroupingOption | None = None,
    unit: UnitOption | None = None,
    na_values: NaValues | None = None,
    strict: bool = False,
    exact: bool = False,
    errors: Errors = "raise",
    dtype: object = None,
    dtype_backend: Backend | None = None,
) -> Call:
    options: dict[str, Any] = {
        "zero": zero,
        "locale": locale,
        "decimal": decimal,
        "thousands": thousands,
        "grouping": grouping,
        "unit": _listed(unit),
        "na_values": _listed(na_values),
        "strict": strict,
    }
    reader = make_reader(**options)
    if errors not in ("raise", "coerce"):
        raise ValueError(f"errors={quote(errors)} must be 'raise' or 'coerce'")
    given: Any = dtype_backend
    if given is pd.api.extensions.no_default:
        dtype_backend = None
    if dtype_backend not in (None, "numpy_nullable", "pyarrow"):
        raise ValueError(f"dtype_backend={quote(given)} must be 'numpy_nullable' or 'pyarrow'")

    target, backend = _parse_dtype(dtype)
    if dtype_backend and backend not in (None, "numpy", dtype_backend):
        raise ValueError(f"dtype={quote(dtype)} contradicts dtype_backend={given!r}: drop one")
    backend = dtype_backend or backend
    coerce = errors == "coerce"
    refuse_missing = target.kind == "integer" and backend == "numpy" and not coerce
    request = Request(reader, target._replace(exact=bool(exact)), options, coerce, refuse_missing)
    return Call(for_arrow(request) if dtype_backend == "pyarrow" else request, backend)


def _listed(option: object) -> object:
    """Advice reads the option again, so an iterator must not be used up."""
    if isinstance(option, Mapping):
        return dict(option)
    is_many = isinstance(option, Iterable) and not isinstance(option, str | bytes)
    return list(option) if is_many else option  # type: ignore[call-overload]


def _parse_dtype(dtype: Any) -> tuple[Target, Backend | Literal["numpy"] | None]:
    if dtype is None:
        return Target(), None
    if isinstance(dtype, str) and dtype == "decimal":
        return Target("decimal", "an Arrow decimal"), "pyarrow"
    try:
        kind = dtype = _without_polars(dtype)
        if isinstance(dtype, str) and (match := _DECIMAL_NAME.fullmatch(dtype)):
            kind = decimal_type(int(match[2]), int(match[3]), int(match[1] or 0))
        elif not isinstance(dtype, pa.DataType):
            kind = pd.api.types.pandas_dtype(dtype)
        if isinstance(kind, pa.DataType | pd.ArrowDtype):
            return target_of(getattr(kind, "pyarrow_dtype", kind)), "pyarrow"
        if is_nullable_number(kind):
            return target_of(kind.numpy_dtype)._replace(name=kind.name), "numpy_nullable"
        # NumPy takes any class at all for `object`.
        if isinstance(kind, np.dtype) and (
            kind.kind != "O" or dtype in (object, "object", "O", kind.type)
        ):
            return target_of(kind), "numpy"
    except (TypeError, ValueError, NotImplementedError):
        pass
    raise ValueError(
        f"dtype={quote(dtype)} is not a dtype for numbers: pass an integer, float or complex "
        'dtype, object, an Arrow decimal such as "decimal(12, 2)", or "decimal"'
    )


def _without_polars(dtype: Any) -> Any:
    """The Arrow type for a Polars type, which may be a class or an instance."""
    polars = sys.modules.get("polars")  # whoever holds a Polars type has imported it
    if polars and issubclass(dtype if isinstance(dtype, type) else type(dtype), polars.DataType):
        return polars.Series(dtype=dtype).to_arrow().type
    return dtype


def is_nullable_number(dtype: Any) -> bool:
    return isinstance(dtype, pd.api.extensions.ExtensionDtype) and dtype.construct_array_type() in (
        pd.arrays.IntegerArray,
        pd.arrays.FloatingArray,
    )
