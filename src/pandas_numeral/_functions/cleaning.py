"""`clean` and `report`: one call for a whole table, and what it did."""

# Where pyarrow has no stubs, its types are all Any. So they come after those of other libraries.
# mypy: disable-error-code="overload-cannot-match, overload-overlap"

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Unpack, overload

import pandas as pd
import pyarrow as pa

from .. import _lazy
from .._core.locales import LocaleName
from .._core.magnitudes import MagnitudeOption
from .._core.notes import Notes
from .._core.separators import GroupingOption
from .._core.units import UnitOption
from .._core.words import WordsOption
from .._options.dtypes import Backend
from .._options.read_options import CleanOptions, NaValues, Overrides, Parentheses, check_reading
from .._standard.digits import Zero
from .arguments import ArrowTable, PolarsData, Rereadable, SameKind, call_of, with_hints

if TYPE_CHECKING:
    from .._clean.report import Report


@overload
def clean(
    data: pd.Series[Any],
    zero: Zero | None = ...,
    *,
    overrides: Overrides | None = ...,
    **options: Unpack[CleanOptions],
) -> pd.Series[Any]: ...
@overload
def clean(
    data: pd.Index[Any],
    zero: Zero | None = ...,
    *,
    overrides: Overrides | None = ...,
    **options: Unpack[CleanOptions],
) -> pd.Index[Any]: ...
@overload
def clean(
    data: list[Any],
    zero: Zero | None = ...,
    *,
    overrides: Overrides | None = ...,
    **options: Unpack[CleanOptions],
) -> list[Any]: ...
@overload
def clean(
    data: pd.DataFrame,
    zero: Zero | None = ...,
    *,
    overrides: Overrides | None = ...,
    **options: Unpack[CleanOptions],
) -> pd.DataFrame: ...
@overload
def clean(
    data: PolarsData,
    zero: Zero | None = ...,
    *,
    overrides: Overrides | None = ...,
    **options: Unpack[CleanOptions],
) -> PolarsData: ...
@overload
def clean(
    data: pa.Array[Any],
    zero: Zero | None = ...,
    *,
    overrides: Overrides | None = ...,
    **options: Unpack[CleanOptions],
) -> pa.Array[Any]: ...
@overload
def clean(
    data: pa.ChunkedArray[Any],
    zero: Zero | None = ...,
    *,
    overrides: Overrides | None = ...,
    **options: Unpack[CleanOptions],
) -> pa.ChunkedArray[Any]: ...
@overload
def clean(
    data: ArrowTable,
    zero: Zero | None = ...,
    *,
    overrides: Overrides | None = ...,
    **options: Unpack[CleanOptions],
) -> ArrowTable: ...
@overload
def clean(
    data: Rereadable,
    zero: Zero | None = ...,
    *,
    overrides: Overrides | None = ...,
    **options: Unpack[CleanOptions],
) -> pa.RecordBatchReader: ...
@overload
def clean(
    data: SameKind,
    zero: Zero | None = ...,
    *,
    overrides: Overrides | None = ...,
    **options: Unpack[CleanOptions],
) -> SameKind: ...
@with_hints
def clean(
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
    dtype_backend: Backend | None = None,
    overrides: Overrides | None = None,
) -> Any:
    """Convert the text columns that hold quantities to numbers, and leave the others unchanged.

    A cell that cannot be parsed is *refused*: it becomes missing, with a warning. An ambiguous
    column stays text until you choose how to read it. `report` explains each column.

    Parameters
    ----------
    data : DataFrame, Series, or another table or column
        A pandas, pyarrow or Polars object, or a list. A LazyFrame, a DuckDB relation or a pyarrow
        Dataset is scanned once to choose the options, and the result is lazy.
    zero, locale, decimal, thousands, grouping, unit, magnitudes, words : optional
        As for `to_number`.
    na_values, parentheses, notes, dtype_backend : optional
        As for `to_number`. They apply to every column.
    overrides : dict, optional
        Options for single columns, such as ``{"price": {"thousands": "."}, "id": None}``. A column
        with options is always converted, unless its separators are still ambiguous. None keeps
        the column as text.

    Returns
    -------
    same type as data
        The converted data. A DuckDB relation or a Dataset gives a RecordBatchReader.

    Warns
    -----
    CleaningWarning
        Once, if there is a question, a refused cell or an assumption.

    Examples
    --------
    >>> table = pd.DataFrame({"id": ["007", "012"], "price": ["۹۰۰ تومان", "۲ هزار تومان"]})
    >>> clean(table)
        id  price
    0  007    900
    1  012   2000
    >>> clean(table, overrides={"id": {}})["id"].tolist()
    [7, 12]
    """
    return _lazy.pipeline.clean(data, call_of(check_reading, locals()).options, overrides)


@with_hints
def report(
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
    dtype_backend: Backend | None = None,
    overrides: Overrides | None = None,
) -> Report:
    """Explain what `clean` does with each text column, and why. It does not warn.

    Parameters
    ----------
    data : DataFrame, Series, or another table or column
        As for `clean`. It may also be an Arrow stream, which is then consumed.
    zero, locale, decimal, thousands, grouping, unit, magnitudes, words : optional
        As for `to_number`.
    na_values, parentheses, notes, dtype_backend, overrides : optional
        As for `clean`.

    Returns
    -------
    Report
        Print it, or display it in a notebook. Its `questions` list the answers to choose from, and
        its `recipe` converts later files in the same way.

    Examples
    --------
    >>> report(pd.DataFrame({"votes": ["41,250", "38,900"]})).questions
    {'votes': [{'thousands': ','}, {'decimal': ','}]}
    """
    return _lazy.reporting.report_on(data, call_of(check_reading, locals()).options, overrides)
