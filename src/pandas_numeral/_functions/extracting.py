"""`extract`: a column in, a table of its ranges, bounds and units out."""

# Where pyarrow has no stubs, its types are all Any.
# mypy: disable-error-code="overload-cannot-match, overload-overlap"

from __future__ import annotations

from typing import Any, Unpack, overload

import pandas as pd
import pyarrow as pa
from numpy.typing import NDArray

from .. import _lazy
from .._core.locales import LocaleName
from .._core.magnitudes import MagnitudeOption
from .._core.notes import Notes
from .._core.separators import GroupingOption
from .._core.units import UnitOption
from .._core.words import WordsOption
from .._options.read_options import ExtractOptions, NaValues, Parentheses, check_reading
from .._standard.digits import Zero
from .arguments import PolarsLike, call_of


@overload
def extract(
    data: pd.Series[Any] | pd.Index[Any] | list[Any] | tuple[Any, ...] | NDArray[Any],
    zero: Zero | None = ...,
    **options: Unpack[ExtractOptions],
) -> pd.DataFrame: ...
@overload
def extract(
    data: PolarsLike, zero: Zero | None = ..., **options: Unpack[ExtractOptions]
) -> Any: ...
@overload
def extract(
    data: pa.Array[Any] | pa.ChunkedArray[Any],
    zero: Zero | None = ...,
    **options: Unpack[ExtractOptions],
) -> pa.Table: ...
def extract(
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
    dtype: object = None,
) -> Any:
    """Split cells that hold a range, a bound or their own unit into separate columns.

    Words that are not recognized go to `note`. So does the whole of a cell that cannot be parsed.

    Parameters
    ----------
    data : Series, or another column
        From pandas, pyarrow or Polars, or a list.
    zero, locale, decimal, thousands, grouping, unit, magnitudes, words : optional
        As for `to_number`.
    na_values, parentheses, notes : optional
        As for `to_number`. Options that you leave out are inferred from the data.
    dtype : optional
        Data type of `number`, `low` and `high`. By default it is inferred.

    Returns
    -------
    DataFrame
        The columns `number`, `low`, `high`, `relation`, `unit` and `note`, with one row for each
        cell. A pyarrow or Polars column gives a table of the same library.

    Raises
    ------
    AmbiguousFormatError
        If it is ambiguous which of the point and the comma is the decimal separator.

    Warns
    -----
    AmbiguousFormatWarning
        Once, if a note may be a sign or a magnitude, or if `to_number` would warn.

    Examples
    --------
    >>> extract(["$53K-$91K", "<€500", "about 12"])[["number", "low", "high", "relation"]]
       number    low   high relation
    0    <NA>  53000  91000    range
    1    <NA>   <NA>    500        <
    2      12     12     12        ~
    """
    return _lazy.result_frame.extract(data, call_of(check_reading, locals()))
