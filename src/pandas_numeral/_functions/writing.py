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
    """Format numbers in any digits. Missing values stay missing.

    Parameters
    ----------
    data : one value, a column or a table
        Of any kind that `to_number` takes.
    zero : str, optional
        Digit set to write. Give its zero, such as "০", or its name, such as "bengali". Either this
        or `locale` is required.
    locale : str, optional
        CLDR locale, such as "fa". It sets the digits, separators, group sizes and minus sign.
        Other arguments override these.
    decimal : str, optional
        Character to use as the decimal separator.
    thousands : str, optional
        Character to use as the thousands separator, or "" for none.
    grouping : int or tuple, optional
        Size of the last digit group and of those before it, such as (3, 2) for ``12,34,567``.
    min_grouping : int, optional
        Minimum number of digits before the last group. With 2, ``2024`` has no separator.
    places : int or tuple, optional
        Number of decimal places to round to. (0, 2) means at least 0 and at most 2.
    significant : int or tuple, optional
        Number of significant digits to round to, instead of `places`.
    rounding : {"half_up", "half_even", "half_down", "up", "down", "ceiling", "floor"}, optional
        Rounding mode, named as in the `decimal` module. With it, a float is rounded as it prints.
    percent : bool, default False
        Whether to format the value as a percentage: 0.125 becomes ``12.5%``.
    currency : str, optional
        ISO 4217 code, such as "EUR". The value is rounded to the currency's usual decimal places.
    compact : {"short", "long"}, optional
        Use the locale's form of ``1.2M`` or ``1.2 million``. `currency` requires "short".
    sign : {"always", "except_zero", "negative", "accounting"}, optional
        "always" shows a plus on positive numbers and zero, and "except_zero" only on positive
        numbers. "negative" never shows ``-0``. "accounting" puts negative numbers in parentheses.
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
    """Make a function that formats one value, for tables and charts.

    Pass it to ``Styler.format``, ``to_string(formatters=...)`` or matplotlib's
    ``set_major_formatter``. Chart ticks are shown without floating-point noise or a final ``.0``.

    Parameters
    ----------
    zero, locale, decimal, thousands, grouping, min_grouping : optional
        As for `to_numeral`.
    places, significant, rounding, percent, currency, compact, sign, unit : optional
        As for `to_numeral`.
    na_rep : str, default ""
        Text to show for a missing value.

    Returns
    -------
    callable
        A function from a value to text. A value that is not a number is passed to `str`.

    Examples
    --------
    >>> formatter(locale="bn", places=1)(1234567.25)
    '১২,৩৪,৫৬৭.২'
    """
    return _Formatter(call_of(check_writing, locals()).job(), na_rep)
