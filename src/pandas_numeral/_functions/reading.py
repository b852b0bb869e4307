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
    """Read numbers that are written in any digits, by the options that you give.

    To have the options found for you, use `clean`.

    Parameters
    ----------
    data : one value, a column or a table
        A list, a tuple or a NumPy array; a pandas, pyarrow or Polars column, table or expression;
        or an Arrow stream.
    zero : str, optional
        Admit only this digit set: its zero, such as "۰", or a name such as "persian".
    locale : str, optional
        Also read the marks of this CLDR locale, such as "de".
    decimal, thousands : str, optional
        The only decimal mark, and the only group mark ("" for none).
    grouping : int or tuple, optional
        The only group sizes, such as (3, 2). By default, threes and Indian style.
    unit : str, list or dict, optional
        Text to drop beside a number, such as "kg". A dict gives each a factor: {"△": -1}.
        Its key "" stands for a number that has no unit.
    magnitudes : dict or str, optional
        Words that multiply, such as {"lakh": 100000}; or a locale, for all of its words.
    words : dict, optional
        Whole cells that stand for a value, such as {"free": 0}.
    na_values : str or list, optional
        More words that mean missing.
    parentheses : {"negative", "ignore"}, optional
        What (5) means. By default, -5.
    notes : bool or "all", default False
        Drop reference marks, such as ``[12]`` and ``*``. With "all", also remarks in round brackets
        behind the value: 601 m (1,972 ft).
    strict : bool, default False
        Read the SRFI 218 grammar and nothing else. It needs `zero`.
    exact : bool, default False
        Read decimals as exact rationals, and not as the nearest float.
    errors : {"raise", "coerce"}, default "raise"
        With "coerce", bad values become missing.
    dtype : optional
        An integer, float or complex dtype, object, an Arrow decimal, or "decimal".
    dtype_backend : {"numpy_nullable", "pyarrow"}, optional
        By default, the input decides.
    columns : label, list or dict, optional
        For a table, the columns to convert. A dict gives each its own options, as those of a
        report do. By default, the columns of numbers in other digits than ASCII.

    Returns
    -------
    same type as data
        The same kind of data, with numbers.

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
