"""Send data of any supported kind to the code for that kind."""

import sys
from collections.abc import Callable
from typing import Any, NamedTuple

import pandas as pd
import pyarrow as pa

from .._columns.sources import Origin
from . import tables as frames


class Conversion(NamedTuple):
    """One conversion, with its options bound, for each kind of data."""

    on_pandas: Callable[[Any], Any]
    on_arrow: Callable[[Any, Origin], Any]
    on_sequence: Callable[[Any], Any]
    suits_column: Callable[[Any], bool]


def dispatch(data: Any, columns: object, conversion: Conversion) -> Any:
    if isinstance(data, pd.DataFrame):
        return frames.convert_frame(data, columns, conversion.on_pandas, conversion.suits_column)
    if columns is not None:
        raise TypeError(f"columns= is for a DataFrame, not a {type(data).__name__}")
    if isinstance(data, pd.MultiIndex):
        return frames.convert_levels(data, conversion.on_pandas, conversion.suits_column)
    if isinstance(data, pd.Series | pd.Index):
        return conversion.on_pandas(data)
    if isinstance(data, pd.api.extensions.ExtensionArray):
        return conversion.on_pandas(pd.Series(data, dtype=data.dtype)).array
    if isinstance(data, pa.Array | pa.ChunkedArray):
        return conversion.on_arrow(data, Origin())
    polars = sys.modules.get("polars")  # whoever holds a Polars Series has imported it
    if polars and isinstance(data, polars.Series):
        converted = conversion.on_arrow(data.to_arrow(), Origin(data.name or None))
        return polars.Series(data.name, converted)
    return conversion.on_sequence(data)
