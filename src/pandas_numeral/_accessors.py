"""`.numeral` on Series, Index and DataFrame. pandas 2 caches accessors, so they keep no state."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Unpack

import pandas as pd

from . import _functions
from ._kinds import reports
from ._options import ReadOptions, check_options
from ._standard.digits import Zero


class NumeralAccessor:
    """Convert numbers written in any of the world's digits."""

    def __init__(self, data: Any) -> None:
        self._data = data

    def to_number(self, zero: Zero | None = None, **options: Any) -> Any:
        return _functions.to_number(self._data, zero, **options)

    def to_numeral(self, zero: Zero | None = None, **options: Any) -> Any:
        return _functions.to_numeral(self._data, zero, **options)

    def translate(self, zero: Zero = "0", **options: Any) -> Any:
        return _functions.translate(self._data, zero, **options)


class ColumnAccessor(NumeralAccessor):
    """Convert numbers written in any of the world's digits, and find out why some do not read."""

    def problems(self, zero: Zero | None = None, **options: Unpack[ReadOptions]) -> pd.DataFrame:
        """The rows that `to_number` refuses with these options, under their own labels.

        The columns are `value` and `reason`.
        """
        return reports.problems(self._data, check_options(zero, **options).request)

    def profile(self, zero: Zero | None = None, **options: Unpack[ReadOptions]) -> pd.DataFrame:
        """One row for each shape of value, the commonest first. Takes `to_number`'s options.

        The columns are `shape` (every digit shown as a nine), `count`, `example`, `digit_set`,
        `reading` (the number that the example gives) and `hint`.
        """
        return reports.profile(self._data, check_options(zero, **options).request)


def _document(method: Callable[..., Any], function: Callable[..., Any]) -> None:
    """Give the method the function's help and signature, for notebooks to show and complete."""
    method.__doc__ = function.__doc__
    method.__wrapped__ = function  # type: ignore[attr-defined]


_document(NumeralAccessor.to_number, _functions.to_number)
_document(NumeralAccessor.to_numeral, _functions.to_numeral)
_document(NumeralAccessor.translate, _functions.translate)

pd.api.extensions.register_series_accessor("numeral")(ColumnAccessor)
pd.api.extensions.register_index_accessor("numeral")(ColumnAccessor)
pd.api.extensions.register_dataframe_accessor("numeral")(NumeralAccessor)
