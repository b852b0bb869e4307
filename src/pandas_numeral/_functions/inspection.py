"""`suggest`, `problems` and `profile`: data of any kind in, a report out."""

from __future__ import annotations

from typing import Any

import pandas as pd

from .. import _lazy
from .._core.locales import LocaleName
from .._core.magnitudes import MagnitudeOption
from .._core.notes import Notes
from .._core.separators import GroupingOption
from .._core.units import UnitOption
from .._core.words import WordsOption
from .._options.dtypes import Backend
from .._options.read_options import Errors, NaValues, Parentheses, check_reading
from .._standard.digits import Zero
from .arguments import call_of, with_hints


@with_hints
def suggest(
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
) -> dict[Any, Any]:
    """Find the options of `to_number` that the data gives evidence for.

    You rarely need this function: `report` finds the same options and explains them. `suggest`
    asks no questions. It leaves ambiguous separators out, so that `to_number` still warns or
    raises. It treats a word that every number has as a unit, so check the result.

    Parameters
    ----------
    data : a column or a table
        Of any kind that `to_number` takes.
    zero, locale, decimal, thousands, grouping, unit, magnitudes, words : optional
        As for `to_number`.
    na_values, parentheses, notes, strict, exact, errors, dtype, dtype_backend : optional
        As for `to_number`.
    columns : label, list or dict, optional
        For a table, the columns to get options for. By default, those that hold quantities.

    Returns
    -------
    dict
        The options that you gave and those that were found, ready for JSON or TOML. For a table, a
        dict of options for each label, which you can pass as `columns=`.

    Examples
    --------
    >>> suggest(["۷۵۰ میلیون تومان", "۹۰۰ تومان"])
    {'unit': ['تومان'], 'magnitudes': {'میلیون': 1000000}, 'dtype': 'Int64'}
    """
    return _lazy.suggesting.suggest(data, call_of(check_reading, locals()))


@with_hints
def problems(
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
) -> pd.DataFrame:
    """List the rows that `to_number` refuses with these options, and explain why.

    If a column has more than 1,000 differently written refused values, as prose does, every row
    is still listed, but most get a general reason.

    Parameters
    ----------
    data : a column or a table
        Of any kind that `to_number` takes.
    zero, locale, decimal, thousands, grouping, unit, magnitudes, words : optional
        As for `to_number`.
    na_values, parentheses, notes, strict, exact, errors, dtype, dtype_backend : optional
        As for `to_number`.
    columns : label, list or dict, optional
        As for `to_number`.

    Returns
    -------
    DataFrame
        The `value` and the `reason` of each refused row, indexed by its label. For a table, there
        is also a `column`.

    Examples
    --------
    >>> problems(["۱۲", "توافقی"])["reason"].to_dict()
    {1: 'it has no digits'}
    """
    return _lazy.inspecting.problems(data, call_of(check_reading, locals()))


@with_hints
def profile(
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
) -> pd.DataFrame:
    """Count the cells of each shape. The shape of ``12.5 kg`` is ``99.9 kg``.

    You rarely need this function: `report` and `problems` answer most questions about a column.

    Parameters
    ----------
    data : a column or a table
        Of any kind that `to_number` takes.
    zero, locale, decimal, thousands, grouping, unit, magnitudes, words : optional
        As for `to_number`.
    na_values, parentheses, notes, strict, exact, errors, dtype, dtype_backend : optional
        As for `to_number`.
    columns : label, list or dict, optional
        For a table, the columns to count. By default, those in which most cells have a digit.

    Returns
    -------
    DataFrame
        One row for each shape, the most common first: `shape`, `count`, `example`, `digit_set`,
        `reading` (the value of the example) and `hint`. For a table, there is also a `column`.

    Examples
    --------
    >>> profile(["12", "34", "5.6"])[["shape", "count"]].to_numpy().tolist()
    [['99', 2], ['9.9', 1]]
    """
    return _lazy.inspecting.profile(data, call_of(check_reading, locals()))
