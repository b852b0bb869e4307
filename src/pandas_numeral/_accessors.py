"""`.numeral` on Series, Index and DataFrame. pandas 2 caches accessors, so they keep no state."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import pandas as pd

from . import _functions
from ._clean.report import Report
from ._standard.digits import Zero

if TYPE_CHECKING:
    from pandas.io.formats.style import Styler


class NumeralAccessor:
    """Convert numbers written in any of the world's digits."""

    def __init__(self, data: Any) -> None:
        self._data = data

    def to_number(self, zero: Zero | None = None, **options: Any) -> Any:
        """Parse numbers written in any digits, with the options that you give."""
        return _functions.to_number(self._data, zero, **options)

    def to_numeral(self, zero: Zero | None = None, **options: Any) -> Any:
        """Format numbers in the digits of `zero`, or in the style of a `locale`."""
        return _functions.to_numeral(self._data, zero, **options)

    def style(self, zero: Zero | None = None, **options: Any) -> Styler:
        """Show the table in local digits, in a notebook, a web page or a workbook."""
        return _functions.style(self._data, zero, **options)

    def translate(self, zero: Zero = "0", **options: Any) -> Any:
        """Replace the digits inside any text with those of `zero`."""
        return _functions.translate(self._data, zero, **options)

    def clean(self, zero: Zero | None = None, **options: Any) -> Any:
        """Convert the text columns that hold quantities, and warn about anything to check."""
        return _functions.clean(self._data, zero, **options)

    def report(self, zero: Zero | None = None, **options: Any) -> Report:
        """Explain what `clean` does with each text column, and why."""
        return _functions.report(self._data, zero, **options)

    def extract(self, zero: Zero | None = None, **options: Any) -> Any:
        """Split ranges, bounds and mixed units into six columns."""
        return _functions.extract(self._data, zero, **options)

    def suggest(self, zero: Zero | None = None, **options: Any) -> dict[Any, Any]:
        """Find the options of `to_number` that the data gives evidence for."""
        return _functions.suggest(self._data, zero, **options)

    def problems(self, zero: Zero | None = None, **options: Any) -> pd.DataFrame:
        """List the rows that `to_number` refuses, and say why."""
        return _functions.problems(self._data, zero, **options)

    def profile(self, zero: Zero | None = None, **options: Any) -> pd.DataFrame:
        """Count the cells of each shape, with an example and a hint."""
        return _functions.profile(self._data, zero, **options)


def _document() -> None:
    """Editors show the short docstrings above. Notebooks get the function's, and its signature."""
    for name, method in vars(NumeralAccessor).items():
        if not name.startswith("_"):
            function = getattr(_functions, name)
            method.__doc__, method.__wrapped__ = function.__doc__, function


_document()
pd.api.extensions.register_series_accessor("numeral")(NumeralAccessor)
pd.api.extensions.register_index_accessor("numeral")(NumeralAccessor)
pd.api.extensions.register_dataframe_accessor("numeral")(NumeralAccessor)
