"""`.numeral` on Series, Index and DataFrame. pandas 2 caches accessors, so they keep no state."""

from __future__ import annotations

from typing import Any

import pandas as pd

from . import _functions
from ._messages.report import Report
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

    def clean(self, zero: Zero | None = None, **options: Any) -> Any:
        return _functions.clean(self._data, zero, **options)

    def report(self, zero: Zero | None = None, **options: Any) -> Report:
        return _functions.report(self._data, zero, **options)

    def extract(self, zero: Zero | None = None, **options: Any) -> Any:
        return _functions.extract(self._data, zero, **options)

    def suggest(self, zero: Zero | None = None, **options: Any) -> dict[Any, Any]:
        return _functions.suggest(self._data, zero, **options)

    def problems(self, zero: Zero | None = None, **options: Any) -> pd.DataFrame:
        return _functions.problems(self._data, zero, **options)

    def profile(self, zero: Zero | None = None, **options: Any) -> pd.DataFrame:
        return _functions.profile(self._data, zero, **options)


def _document() -> None:
    """Give each method its function's help and signature, for notebooks to show and complete."""
    for name, method in vars(NumeralAccessor).items():
        if not name.startswith("_"):
            function = getattr(_functions, name)
            method.__doc__, method.__wrapped__ = function.__doc__, function


_document()
pd.api.extensions.register_series_accessor("numeral")(NumeralAccessor)
pd.api.extensions.register_index_accessor("numeral")(NumeralAccessor)
pd.api.extensions.register_dataframe_accessor("numeral")(NumeralAccessor)
