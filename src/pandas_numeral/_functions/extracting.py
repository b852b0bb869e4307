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
    """Take apart cells that hold a range, a bound, or a unit of their own.

    Each word that is not understood goes to `note`. A cell that is not understood goes there whole.

    Parameters
    ----------
    data : Series, or another column
        From pandas, pyarrow or Polars, or a list.
    zero, locale, decimal, thousands, grouping, unit, magnitudes, words : optional
        As for `to_number`.
    na_values, parentheses, notes : optional
        As for `to_number`. What you leave out is inferred, as `suggest` does.
    dtype : optional
        That of `number`, `low` and `high`. By default, the one that `suggest` would choose.

    Returns
    -------
    DataFrame
        With the same rows, and `number`, `low`, `high`, `relation`, `unit` and `note`. For a
        pyarrow or Polars column, a table of that library.

    Raises
    ------
    AmbiguousFormatError
        If the roles of points and commas are in doubt, as `to_number` does.

    Warns
    -----
    AmbiguousFormatWarning
        Once, if a note may be a sign or a magnitude, or the column has a doubt of `to_number`.

    Examples
    --------
    >>> extract(["$53K-$91K", "<€500", "about 12"])[["number", "low", "high", "relation"]]
       number    low   high relation
    0    <NA>  53000  91000    range
    1    <NA>   <NA>    500        <
    2      12     12     12        ~
    """
    return _lazy.result_frame.extract(data, call_of(check_reading, locals()))
