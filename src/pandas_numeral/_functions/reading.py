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

from .. import _lazy
from .._core.locales import LocaleName
from .._core.magnitudes import MagnitudeOption
from .._core.notes import Notes
from .._core.separators import GroupingOption
from .._core.units import UnitOption
from .._core.words import WordsOption
from .._options.dtypes import Backend
from .._options.read_options import Errors, NaValues, Parentheses, ReadOptions, check_reading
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
    notes: Notes = False,
    strict: bool = False,
    exact: bool = False,
    errors: Errors = "raise",
    dtype: object = None,
    dtype_backend: Backend | None = None,
    columns: object = None,
) -> Any:
    """Parse numbers written in any digits, with the options that you give.

    To have the options found for you, use `clean`.

    Parameters
    ----------
    data : one value, a column or a table
        A list, a tuple or a NumPy array; a pandas, pyarrow or Polars column, table or expression;
        or an Arrow stream.
    zero : str, optional
        Accept only this digit set. Give its zero, such as "۰", or its name, such as "persian". By
        default, all digits are accepted.
    locale : str, optional
        CLDR locale whose separators to use, such as "de" for ``1.234,5``.
    decimal : str, optional
        Character used as the decimal separator, such as "," for ``12,5``.
    thousands : str, optional
        Character used as the thousands separator, such as "." for ``64.500``, or "" for none.
    grouping : int or tuple, optional
        Sizes of the digit groups, such as (3, 2) for ``12,34,567``. By default, both that style
        and groups of three are accepted.
    unit : str, list or dict, optional
        Prefix or suffix to remove, such as "kg". A dict gives each unit a factor to multiply by,
        such as {"g": 0.001}. Its key "" applies to numbers without a unit.
    magnitudes : dict or str, optional
        Words that multiply the number, such as {"lakh": 100000}, or a locale to use its words.
    words : dict, optional
        Whole cells that stand for a value, such as {"free": 0}.
    na_values : str or list, optional
        Additional strings to treat as missing.
    parentheses : {"negative", "ignore"}, optional
        How to read ``(5)``. By default it is -5.
    notes : bool or "all", default False
        Whether to remove footnote markers, such as ``[12]`` and ``*``. With "all", remarks in
        parentheses after the value are removed too, as in ``601 m (1,972 ft)``.
    strict : bool, default False
        Whether to accept only the SRFI 218 grammar. Requires `zero`.
    exact : bool, default False
        Whether to parse decimals as exact rationals instead of floats.
    errors : {"raise", "coerce"}, default "raise"
        With "coerce", values that cannot be parsed become missing instead of raising an error.
    dtype : optional
        Data type of the result: an integer, float or complex dtype, object, Fraction, an Arrow
        decimal, or "decimal". By default it is inferred.
    dtype_backend : {"numpy_nullable", "pyarrow"}, optional
        Backend of the result's dtype. By default it follows the input.
    columns : label, list or dict, optional
        For a table, the columns to convert. A dict gives each column its own options. By default,
        the columns of numbers in non-ASCII digits are converted.

    Returns
    -------
    same type as data
        The same kind of data, with numbers.

    Raises
    ------
    NumeralError
        If a value cannot be parsed, or does not fit `dtype`.
    AmbiguousFormatError
        If the separators are ambiguous, as in ``41,250``, even with ``errors="coerce"``.

    Warns
    -----
    AmbiguousFormatWarning
        If a column was parsed, but is written in a way that often means something else.

    Examples
    --------
    >>> to_number(["۱٬۲۵۰", " −۷ ", "-"])
    [1250, -7, None]
    >>> to_number("۳ میلیارد و ۴۰۰ میلیون تومان", unit="تومان", magnitudes="fa")
    3400000000
    """
    arguments = locals()
    if type(data) is str and columns is None:
        return _lazy.sequences.read_text(data, request_of(arguments))
    return _lazy.converting.convert(data, call_of(check_reading, arguments))
