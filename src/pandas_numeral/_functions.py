"""`to_number`, `to_numeral` and `translate`: data of any kind in, the same kind out."""

# Where pyarrow has no stubs, its two types are both Any.
# mypy: disable-error-code="overload-cannot-match"

from __future__ import annotations

from decimal import Decimal
from fractions import Fraction
from typing import Any, Protocol, TypeVar, Unpack, overload

import numpy as np
import pandas as pd
import pyarrow as pa
from numpy.typing import NDArray
from pandas.api.extensions import ExtensionArray

from ._core.locales import LocaleName
from ._core.marks import GroupingOption
from ._core.units import UnitOption
from ._core.writer import make_writer
from ._kinds import arrow, selection
from ._kinds import pandas as series
from ._kinds import sequences as _sequences
from ._kinds.dispatch import Conversion, dispatch
from ._options import Backend, Errors, NaValues, ReadOptions, WriteOptions, check_options
from ._standard.digits import Zero, resolve_zero
from ._standard.exact_complex import ExactComplex
from ._standard.values import Number


class _PolarsLike(Protocol):
    """Stands for a Polars Series, so that type checking does not need Polars."""

    def n_chunks(self) -> int: ...
    def to_arrow(self) -> Any: ...


PolarsSeries = TypeVar("PolarsSeries", bound=_PolarsLike)


@overload
def to_number(
    data: pd.Series[Any], zero: Zero | None = ..., **options: Unpack[ReadOptions]
) -> pd.Series[Any]: ...
@overload
def to_number(
    data: pd.DataFrame,
    zero: Zero | None = ...,
    *,
    columns: object = ...,
    **options: Unpack[ReadOptions],
) -> pd.DataFrame: ...
@overload
def to_number(
    data: pd.MultiIndex, zero: Zero | None = ..., **options: Unpack[ReadOptions]
) -> pd.MultiIndex: ...
@overload
def to_number(
    data: pd.Index[Any], zero: Zero | None = ..., **options: Unpack[ReadOptions]
) -> pd.Index[Any]: ...
@overload
def to_number(
    data: NDArray[Any], zero: Zero | None = ..., **options: Unpack[ReadOptions]
) -> NDArray[Any]: ...
@overload
def to_number(
    data: list[Any] | range, zero: Zero | None = ..., **options: Unpack[ReadOptions]
) -> list[Any]: ...
@overload
def to_number(
    data: tuple[Any, ...], zero: Zero | None = ..., **options: Unpack[ReadOptions]
) -> tuple[Any, ...]: ...
@overload
def to_number(
    data: str | bytes | Number | Decimal | np.number[Any] | None,
    zero: Zero | None = ...,
    **options: Unpack[ReadOptions],
) -> Number | Decimal | None: ...
@overload
def to_number(
    data: ExtensionArray, zero: Zero | None = ..., **options: Unpack[ReadOptions]
) -> ExtensionArray: ...
@overload
def to_number(
    data: PolarsSeries, zero: Zero | None = ..., **options: Unpack[ReadOptions]
) -> PolarsSeries: ...
@overload
def to_number(
    data: pa.Array[Any], zero: Zero | None = ..., **options: Unpack[ReadOptions]
) -> pa.Array[Any]: ...
@overload
def to_number(
    data: pa.ChunkedArray[Any], zero: Zero | None = ..., **options: Unpack[ReadOptions]
) -> pa.ChunkedArray[Any]: ...
def to_number(
    data: Any,
    zero: Zero | None = None,
    *,
    locale: LocaleName | None = None,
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
    columns: object = None,
) -> Any:
    """Read numbers written in any digits. No value is rounded, dropped or guessed.

    >>> to_number(["۱٬۲۵۰", " −۷ ", "-"])
    [1250, -7, None]
    >>> to_number("۸۵۰ هزار", unit={"هزار": 1000})
    850000

    Parameters
    ----------
    data : one value, list, tuple, NumPy array, Series, Index, DataFrame, Arrow array or Polars
        Series. The result is of the same kind.
    zero : the only digit set to admit, as its zero or a name such as "persian". By default, any.
    locale : a CLDR locale whose marks are read too, such as "de".
    decimal, thousands : the only decimal mark, and the only group mark ("" for none).
    grouping : the only group sizes, such as (3, 2). By default, threes and Indian style.
    unit : text that may stand beside a number: a string, several, or a mapping to exact factors.
    na_values : more words that mean missing.
    strict : read the SRFI 218 grammar and nothing else. Needs `zero`.
    exact : read decimals as exact rationals.
    errors : "raise", or "coerce" to make bad values missing.
    dtype : an integer, float or complex dtype, object, an Arrow decimal, or "decimal".
    dtype_backend : "numpy_nullable" or "pyarrow". By default the input decides.
    columns : for a DataFrame, the columns to convert. By default, those that hold non-ASCII
        digits and read as numbers.

    Raises
    ------
    NumeralError
        If a value is bad, or does not fit `dtype`.
    AmbiguousFormatError
        If the roles of points and commas are in doubt, even under ``errors="coerce"``.
    """
    call = check_options(
        zero,
        locale=locale,
        decimal=decimal,
        thousands=thousands,
        grouping=grouping,
        unit=unit,
        na_values=na_values,
        strict=strict,
        exact=exact,
        errors=errors,
        dtype=dtype,
        dtype_backend=dtype_backend,
    )
    conversion = Conversion(
        lambda column: series.to_number(column, call),
        lambda array, origin: arrow.to_number(array, call.request, origin),
        lambda values: _sequences.to_number(values, call.request),
        lambda column: selection.holds_numerals(column, call.request),
    )
    return dispatch(data, columns, conversion)


@overload
def to_numeral(
    data: pd.Series[Any], zero: Zero | None = ..., **options: Unpack[WriteOptions]
) -> pd.Series[str]: ...
@overload
def to_numeral(
    data: pd.DataFrame,
    zero: Zero | None = ...,
    *,
    columns: object = ...,
    **options: Unpack[WriteOptions],
) -> pd.DataFrame: ...
@overload
def to_numeral(
    data: pd.MultiIndex, zero: Zero | None = ..., **options: Unpack[WriteOptions]
) -> pd.MultiIndex: ...
@overload
def to_numeral(
    data: pd.Index[Any], zero: Zero | None = ..., **options: Unpack[WriteOptions]
) -> pd.Index[str]: ...
@overload
def to_numeral(
    data: NDArray[Any], zero: Zero | None = ..., **options: Unpack[WriteOptions]
) -> NDArray[Any]: ...
@overload
def to_numeral(
    data: list[Any] | range, zero: Zero | None = ..., **options: Unpack[WriteOptions]
) -> list[str | None]: ...
@overload
def to_numeral(
    data: tuple[Any, ...], zero: Zero | None = ..., **options: Unpack[WriteOptions]
) -> tuple[str | None, ...]: ...
@overload
def to_numeral(
    data: int | Fraction | ExactComplex | np.integer[Any],
    zero: Zero | None = ...,
    **options: Unpack[WriteOptions],
) -> str: ...
@overload
def to_numeral(
    data: complex | Decimal | np.number[Any] | None,
    zero: Zero | None = ...,
    **options: Unpack[WriteOptions],
) -> str | None: ...
@overload
def to_numeral(
    data: ExtensionArray, zero: Zero | None = ..., **options: Unpack[WriteOptions]
) -> ExtensionArray: ...
@overload
def to_numeral(
    data: PolarsSeries, zero: Zero | None = ..., **options: Unpack[WriteOptions]
) -> PolarsSeries: ...
@overload
def to_numeral(
    data: pa.Array[Any], zero: Zero | None = ..., **options: Unpack[WriteOptions]
) -> pa.Array[Any]: ...
@overload
def to_numeral(
    data: pa.ChunkedArray[Any], zero: Zero | None = ..., **options: Unpack[WriteOptions]
) -> pa.ChunkedArray[Any]: ...
def to_numeral(
    data: Any,
    zero: Zero | None = None,
    *,
    locale: LocaleName | None = None,
    decimal: str | None = None,
    thousands: str | None = None,
    grouping: GroupingOption | None = None,
    places: int | None = None,
    columns: object = None,
) -> Any:
    """Write numbers in any digits. Missing values stay missing.

    >>> to_numeral([12, 0.5, None], "০")
    ['১২', '০.৫', None]
    >>> to_numeral(1234567.891, locale="fa", places=2)
    '۱٬۲۳۴٬۵۶۷٫۸۹'

    Parameters
    ----------
    data : as for `to_number`.
    zero : the digit set, as its zero or a name such as "bengali". Needed unless `locale` is given.
    locale : a CLDR locale, which gives digits, marks, group sizes and the minus sign. Any other
        argument overrides its part.
    decimal, thousands : the decimal mark, and the group mark ("" for none).
    grouping : the size of the last group and of those before it: (3, 2) is Indian style.
    places : round to this many decimal places, as `format` does.
    columns : for a DataFrame, the columns to convert. By default, all that hold numbers.
    """
    writer = make_writer(
        zero, locale=locale, decimal=decimal, thousands=thousands, grouping=grouping, places=places
    )
    conversion = Conversion(
        lambda column: series.to_numeral(column, writer),
        lambda array, origin: arrow.to_numeral(array, writer, origin),
        lambda values: _sequences.to_numeral(values, writer),
        selection.holds_numbers,
    )
    return dispatch(data, columns, conversion)


@overload
def translate(
    data: pd.Series[Any],
    zero: Zero = ...,
) -> pd.Series[str]: ...
@overload
def translate(
    data: pd.DataFrame,
    zero: Zero = ...,
    *,
    columns: object = ...,
) -> pd.DataFrame: ...
@overload
def translate(
    data: pd.MultiIndex,
    zero: Zero = ...,
) -> pd.MultiIndex: ...
@overload
def translate(
    data: pd.Index[Any],
    zero: Zero = ...,
) -> pd.Index[str]: ...
@overload
def translate(
    data: NDArray[Any],
    zero: Zero = ...,
) -> NDArray[Any]: ...
@overload
def translate(
    data: list[Any] | range,
    zero: Zero = ...,
) -> list[Any]: ...
@overload
def translate(
    data: tuple[Any, ...],
    zero: Zero = ...,
) -> tuple[Any, ...]: ...
@overload
def translate(
    data: str,
    zero: Zero = ...,
) -> str: ...
@overload
def translate(
    data: None,
    zero: Zero = ...,
) -> None: ...
@overload
def translate(
    data: ExtensionArray,
    zero: Zero = ...,
) -> ExtensionArray: ...
@overload
def translate(
    data: PolarsSeries,
    zero: Zero = ...,
) -> PolarsSeries: ...
@overload
def translate(
    data: pa.Array[Any],
    zero: Zero = ...,
) -> pa.Array[Any]: ...
@overload
def translate(
    data: pa.ChunkedArray[Any],
    zero: Zero = ...,
) -> pa.ChunkedArray[Any]: ...
def translate(data: Any, zero: Zero = "0", *, columns: object = None) -> Any:
    """Swap the digits inside any text for those of `zero`, and change nothing else.

    >>> translate(["۱۴۰۲/۰۵/۰۹", "ওয়ার্ড ০৭"])
    ['1402/05/09', 'ওয়ার্ড 07']

    `data` is as for `to_number`. For a DataFrame, `columns` defaults to all that hold text.
    """
    target = resolve_zero(zero)
    conversion = Conversion(
        lambda column: series.translate(column, target),
        lambda array, origin: arrow.translate(array, target, origin),
        lambda values: _sequences.translate(values, target),
        selection.holds_text,
    )
    return dispatch(data, columns, conversion)
