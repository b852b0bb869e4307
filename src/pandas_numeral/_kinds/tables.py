"""The three conversions on the columns of a DataFrame, or the levels of a MultiIndex."""

from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np
import pandas as pd

from .._standard.errors import quote

AnySeries: TypeAlias = "pd.Series[Any]"


def convert_frame(
    frame: pd.DataFrame,
    columns: object,
    convert: Callable[[AnySeries], AnySeries],
    suits: Callable[[AnySeries], bool],
) -> pd.DataFrame:
    """Convert the named columns, or with none named those that suit. Labels may repeat."""
    positions = range(frame.shape[1]) if columns is None else _positions(frame.columns, columns)
    result = frame.copy()
    for position in positions:
        column = frame.iloc[:, position]
        if columns is not None or suits(column):
            result.isetitem(position, convert(column))  # type: ignore[arg-type]
    return result


def convert_levels(
    index: pd.MultiIndex,
    convert: Callable[[AnySeries], AnySeries],
    suits: Callable[[AnySeries], bool],
) -> pd.MultiIndex:
    levels = [pd.Series(index.get_level_values(level)) for level in range(index.nlevels)]
    converted = [convert(level) if suits(level) else level for level in levels]
    return pd.MultiIndex.from_arrays(converted, names=index.names)


def _positions(labels: "pd.Index[Any]", columns: Any) -> list[int]:
    # Looking up part of a label in an unsorted MultiIndex would warn.
    positions = pd.Series(np.arange(len(labels)), labels)
    if isinstance(labels, pd.MultiIndex):
        positions = positions.sort_index()
    is_label = not pd.api.types.is_list_like(columns) or (
        isinstance(columns, tuple) and columns in positions.index
    )
    chosen: set[int] = set()
    for label in [columns] if is_label else columns:
        if label not in positions.index:
            raise KeyError(f"columns= names {quote(label)}, which is not in {quote(list(labels))}")
        chosen.update(np.ravel(positions.to_numpy()[positions.index.get_loc(label)]).tolist())
    return sorted(chosen)
