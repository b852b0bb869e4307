"""`suggest`, `problems` and `profile`: data of any kind in, a report out."""

from __future__ import annotations

from typing import Any

import pandas as pd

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
    check_reading,
)
from .._standard.digits import Zero
from .arguments import call_of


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
    notes: bool = False,
    strict: bool = False,
    exact: bool = False,
    errors: Errors = "raise",
    dtype: object = None,
    dtype_backend: Backend | None = None,
    columns: object = None,
) -> dict[Any, Any]:
    """The options of `to_number` that you know already, and those that the data gives evidence for.

    >>> suggest(["۷۵۰ میلیون تومان", "۹۰۰ تومان"])
    {'unit': ['تومان'], 'magnitudes': {'میلیون': 1000000}, 'dtype': 'Int64'}

    With them each row is right, refused, or doubted in a warning. JSON and TOML can hold the dict.
    For a table, it maps each text column of amounts to its options, and suits `columns=`.
    """
    call = call_of(check_reading, locals())
    return _kinds.reports.suggest(_kinds.counting.source_of(data), call)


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
    notes: bool = False,
    strict: bool = False,
    exact: bool = False,
    errors: Errors = "raise",
    dtype: object = None,
    dtype_backend: Backend | None = None,
    columns: object = None,
) -> pd.DataFrame:
    """The rows that `to_number` refuses with these options, under their own labels.

    >>> problems(["۱۲", "توافقی"])["reason"].to_dict()
    {1: 'it has no digits'}

    The columns are `value` and `reason`; for a table, `column` comes first.
    """
    return _kinds.reports.problems(data, call_of(check_reading, locals()))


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
    notes: bool = False,
    strict: bool = False,
    exact: bool = False,
    errors: Errors = "raise",
    dtype: object = None,
    dtype_backend: Backend | None = None,
    columns: object = None,
) -> pd.DataFrame:
    """One row for each shape of value, the commonest first. Takes the options of `to_number`.

    >>> profile(["12", "34", "5.6"])[["shape", "count"]].to_numpy().tolist()
    [['99', 2], ['9.9', 1]]

    The columns are `shape` (every digit shown as a nine), `count`, `example`, `digit_set`,
    `reading` (the number that the example gives) and `hint`; for a table, `column` comes first.
    """
    return _kinds.reports.profile(data, call_of(check_reading, locals()))
