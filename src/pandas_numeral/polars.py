"""Importing this module adds `.numeral` to Polars expressions, Series and frames."""

from ._accessors import NumeralAccessor
from ._frames import engines

engines.require("polars", "polars")

import polars as pl  # noqa: E402

__all__: list[str] = []

pl.api.register_expr_namespace("numeral")(NumeralAccessor)
pl.api.register_series_namespace("numeral")(NumeralAccessor)
pl.api.register_dataframe_namespace("numeral")(NumeralAccessor)
pl.api.register_lazyframe_namespace("numeral")(NumeralAccessor)
