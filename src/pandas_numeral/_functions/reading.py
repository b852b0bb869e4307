"""`to_number`: data of any kind in, the same kind out."""

# Where pyarrow has no stubs, its types are all Any.
# mypy: disable-error-code="overload-cannot-match, overload-overlap"

from __future__ import annotations

from decimal import Decimal
from typing import TYPE_CHECKING, Any, Unpack, overload

import numpy as np
import pandas as pd
import pyarrow as pa
from numpy.typing import NDArray
from pandas.api.extensions import ExtensionArray

from .. import _kinds
from .._core.locales import LocaleName
from .._core.magnitudes import MagnitudeOption
from .._core.marks import GroupingOption
from .._core.units import UnitOption
from .._core.words import WordsOption
from .._dtypes import Backend
from .._options import (
    Errors,
    NaValues,
    Parentheses,
    ReadOptions,
    check_reading,
)
from .._standard.digits import Zero
from .._standard.values import Number
from .arguments import ArrowStream, ArrowTable, PolarsData, call_of, request_of

if TYPE_CHECKING:
    from pandas.api.typing import Expression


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
    data: PolarsData,
    zero: Zero | None = ...,
    *,
    columns: object = ...,
    **options: Unpack[ReadOptions],
) -> PolarsData: ...
@overload
def to_number(
    data: pa.Array[Any], zero: Zero | None = ..., **options: Unpack[ReadOptions]
) -> pa.Array[Any]: ...
@overload
def to_number(
    data: pa.ChunkedArray[Any], zero: Zero | None = ..., **options: Unpack[ReadOptions]
) -> pa.ChunkedArray[Any]: ...
@overload
def to_number(
    data: ArrowTable,
    zero: Zero | None = ...,
    *,
    columns: object = ...,
    **options: Unpack[ReadOptions],
) -> ArrowTable: ...
@overload
def to_number(
    data: ArrowStream,
    zero: Zero | None = ...,
    *,
    columns: object = ...,
    **options: Unpack[ReadOptions],
) -> pa.RecordBatchReader: ...
@overload
def to_number(
    data: Expression, zero: Zero | None = ..., **options: Unpack[ReadOptions]
) -> Expression: ...
def to_number(
    data: Any,
    zero: Zero | None = None,
    *,
    locale: LocaleName | None = None,
    decimal: str | None = None,
    thousands: str | None = None,
    grouping: GroupingOption | None = None,
    unit: UnitOption | None = None,
    magnitudes: MagnitudeOption | None = None,
    words: WordsOption | None = None,
    na_values: NaValues | None = None,
    parentheses: Parentheses | None = None,
    notes: bool = False,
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
    >>> to_number("۳ میلیارد و ۴۰۰ میلیون تومان", unit="تومان", magnitudes="fa")
    3400000000

    Parameters
    ----------
    data : one value, a list, a tuple or a NumPy array; a pandas, pyarrow or Polars column, table
        or expression; or an Arrow stream. The result is of the same kind.
    zero : the only digit set to admit, as its zero or a name such as "persian". By default, any.
    locale : a CLDR locale whose marks are read too, such as "de".
    decimal, thousands : the only decimal mark, and the only group mark ("" for none).
    grouping : the only group sizes, such as (3, 2). By default, threes and Indian style.
    unit : text that may stand on each side of a number: a string, several, or a mapping to exact
        factors.
    magnitudes : words that multiply, as a mapping such as {"lakh": 100000}, or a locale for its.
    words : cells that are a word with a value, such as {"free": 0}.
    na_values : more words that mean missing.
    parentheses : "negative", as by default, or "ignore".
    notes : drop reference marks, such as [12] and *.
    strict : read the SRFI 218 grammar and nothing else. Needs `zero`.
    exact : read decimals as exact rationals.
    errors : "raise", or "coerce" to make bad values missing.
    dtype : an integer, float or complex dtype, object, an Arrow decimal, or "decimal".
    dtype_backend : "numpy_nullable" or "pyarrow". By default the input decides.
    columns : for a table, the labels to convert, or a mapping from each to its own options, as
        `suggest` gives. By default, the columns that hold non-ASCII digits and read as numbers.

    Raises
    ------
    NumeralError
        If a value is bad, or does not fit `dtype`.
    AmbiguousFormatError
        If the roles of points and commas are in doubt, even under ``errors="coerce"``.

    Warns
    -----
    AmbiguousFormatWarning
        If a column reads one way by the rules, and often means another.
    """
    arguments = locals()
    if type(data) is str and columns is None:
        return _kinds.sequences.read_text(data, request_of(arguments))
    return _kinds.dispatch.convert(data, call_of(check_reading, arguments))
