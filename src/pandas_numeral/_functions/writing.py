"""`to_numeral` and `formatter`."""

# Where pyarrow has no stubs, its types are all Any.
# mypy: disable-error-code="overload-cannot-match, overload-overlap"

from __future__ import annotations

from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from typing import TYPE_CHECKING, Any, Unpack, overload

import numpy as np
import pandas as pd
import pyarrow as pa
from numpy.typing import NDArray
from pandas.api.extensions import ExtensionArray

from .. import _lazy
from .._core.affix_forms import Sign
from .._core.formatter import _Formatter
from .._core.locales import LocaleName
from .._core.rounding import Rounding
from .._core.separators import GroupingOption
from .._options.write_options import Compact, DigitCount, WriteOptions, check_writing
from .._standard.digits import Zero
from .._standard.exact_complex import ExactComplex
from .arguments import ArrowStream, ArrowTable, PolarsData, call_of

if TYPE_CHECKING:
    from pandas.api.typing import Expression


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
    data: PolarsData,
    zero: Zero | None = ...,
    *,
    columns: object = ...,
    **options: Unpack[WriteOptions],
) -> PolarsData: ...
@overload
def to_numeral(
    data: pa.Array[Any], zero: Zero | None = ..., **options: Unpack[WriteOptions]
) -> pa.Array[Any]: ...
@overload
def to_numeral(
    data: pa.ChunkedArray[Any], zero: Zero | None = ..., **options: Unpack[WriteOptions]
) -> pa.ChunkedArray[Any]: ...
@overload
def to_numeral(
    data: ArrowTable,
    zero: Zero | None = ...,
    *,
    columns: object = ...,
    **options: Unpack[WriteOptions],
) -> ArrowTable: ...
@overload
def to_numeral(
    data: ArrowStream,
    zero: Zero | None = ...,
    *,
    columns: object = ...,
    **options: Unpack[WriteOptions],
) -> pa.RecordBatchReader: ...
@overload
def to_numeral(
    data: Expression, zero: Zero | None = ..., **options: Unpack[WriteOptions]
) -> Expression: ...
def to_numeral(
    data: Any,
    zero: Zero | None = None,
    *,
    locale: LocaleName | None = None,
    decimal: str | None = None,
    thousands: str | None = None,
    grouping: GroupingOption | None = None,
    min_grouping: int | None = None,
    places: DigitCount | None = None,
    significant: DigitCount | None = None,
    rounding: Rounding | None = None,
    percent: bool = False,
    currency: str | None = None,
    compact: Compact | None = None,
    sign: Sign | None = None,
    unit: str | None = None,
    columns: object = None,
) -> Any:
    """Write numbers in any digits. Missing values stay missing.

    Parameters
    ----------
    data : one value, a column or a table
        Of any kind that `to_number` takes.
    zero : str, optional
        The digit set: its zero, or a name such as "bengali". Give this or `locale`.
    locale : str, optional
        A CLDR locale. It gives digits, marks, group sizes and the minus sign. Any other argument
        overrides its part.
    decimal, thousands : str, optional
        The decimal mark, and the group mark ("" for none).
    grouping : int or tuple, optional
        The size of the last group, and of those before it: (3, 2) is Indian style.
    min_grouping : int, optional
        How many digits must stand before the last group. With 2, a year has no group mark.
    places : int or tuple, optional
        Round to so many decimal places, as `format` does. (0, 2) means at least 0 and at most 2.
    significant : int or tuple, optional
        Round to so many significant digits instead.
    rounding : {"half_up", "half_even", "half_down", "up", "down", "ceiling", "floor"}, optional
        How to round, as `decimal` names it. A float then counts as its shortest digits.
    percent : bool, default False
        Write a hundred times the value, in the locale's pattern.
    currency : str, optional
        An ISO 4217 code. It gives the locale's pattern and symbol, and rounds to the usual places.
    compact : {"short", "long"}, optional
        Round to the locale's form of 1.2M, or of 1.2 million. With `currency`, only "short".
    sign : {"always", "except_zero", "negative", "accounting"}, optional
        A plus on all that is not negative; the same, but no sign on zero; only no sign on zero;
        or parentheses for a minus, as the locale's accounts have them.
    unit : str, optional
        Text to write after the number and a space. `to_number` with this `unit` reads it back.
    columns : label, list or dict, optional
        For a table, the columns to convert. A dict gives each its own options. By default, all
        that hold numbers.

    Returns
    -------
    same type as data
        The same kind of data, with text.

    Examples
    --------
    >>> to_numeral([12, 0.5, None], "০")
    ['১২', '০.৫', None]
    >>> to_numeral(1234567.891, locale="fa", places=2)
    '۱٬۲۳۴٬۵۶۷٫۸۹'
    """
    return _lazy.converting.convert(data, call_of(check_writing, locals()))


def formatter(
    zero: Zero | None = None,
    *,
    locale: LocaleName | None = None,
    decimal: str | None = None,
    thousands: str | None = None,
    grouping: GroupingOption | None = None,
    min_grouping: int | None = None,
    places: DigitCount | None = None,
    significant: DigitCount | None = None,
    rounding: Rounding | None = None,
    percent: bool = False,
    currency: str | None = None,
    compact: Compact | None = None,
    sign: Sign | None = None,
    unit: str | None = None,
    na_rep: str = "",
) -> Callable[..., str]:
    """Make a function that writes one value, for tables and charts.

    It suits ``Styler.format``, ``to_string(formatters=...)`` and matplotlib's
    ``set_major_formatter``. The tick of a chart has no float noise, and no ``.0``.

    Parameters
    ----------
    zero, locale, decimal, thousands, grouping, min_grouping : optional
        As for `to_numeral`.
    places, significant, rounding, percent, currency, compact, sign, unit : optional
        As for `to_numeral`.
    na_rep : str, default ""
        What a missing value gives.

    Returns
    -------
    callable
        It takes a value and gives text. What is not a number gives its `str`.

    Examples
    --------
    >>> formatter(locale="bn", places=1)(1234567.25)
    '১২,৩৪,৫৬৭.২'
    """
    return _Formatter(call_of(check_writing, locals()).job(), na_rep)
