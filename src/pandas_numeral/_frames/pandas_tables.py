"""A pandas DataFrame as a table, and a MultiIndex as one whose columns are its levels."""

from collections.abc import Hashable, Mapping
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from .._columns.reading.cells import Cells
from .._columns.sources import Column, Origin, plain_label
from . import pandas_columns as series
from .call import Job
from .interfaces import Content, Table
from .selection import Selection


class PandasTable(Table):
    holds_objects = True

    def __init__(self, frame: pd.DataFrame) -> None:
        self._frame = frame
        self.labels = [plain_label(label) for label in frame.columns]

    def positions(self, label: Hashable) -> list[int]:
        """Return a label's columns. As in pandas, a MultiIndex's first level names all under it."""
        index = self._lookup.index
        if label not in index:
            return []
        return sorted(np.ravel(self._lookup.to_numpy()[index.get_loc(label)]).tolist())

    def holds(self, position: int, content: Content) -> bool:
        return series.holds(self._column(position), content)

    def source(self, position: int) -> tuple[Column, Origin]:
        column = self._column(position)
        return series.column_of(column), series.origin_of(column)

    def convert(self, position: int, job: Job, cells: Cells | None = None) -> Any:
        return series.convert(self._column(position), job, cells)

    def replaced(self, columns: Mapping[int, Any]) -> Any:
        # From pandas 3 on, a shallow copy is copied when it is first written to.
        result = self._frame.copy(deep=pd.__version__ < "3")
        for position, column in columns.items():
            result.isetitem(position, column)
        return result

    def count_filled(self, position: int) -> tuple[int, int]:
        return len(self._frame), int(self._column(position).count())

    def arranged(self, data: Any, selection: Selection, rescued: "pa.ChunkedArray | None") -> Any:
        result = data.take(selection.positions, axis=1)
        if any(each.label is not self.labels[each.position] for each in selection.columns):
            labels = [each.label for each in selection.columns]
            has_levels = isinstance(data.columns, pd.MultiIndex)
            result.columns = pd.Index(labels, tupleize_cols=has_levels).set_names(
                data.columns.names
            )
            # A GeoDataFrame finds its geometry by label.
            for each in selection.columns if hasattr(type(data), "active_geometry_name") else ():
                if self.labels[each.position] == data.active_geometry_name:
                    result = result.set_geometry(each.label)
        if rescued is not None:
            text = series.default_text(rescued)
            levels = result.columns.nlevels
            label = (selection.rescue, *[""] * (levels - 1)) if levels > 1 else selection.rescue
            result[label] = pd.Series(text, dtype=text.dtype).array
        return result

    def _column(self, position: int) -> "pd.Series[Any]":
        return self._columns[position]

    @cached_property
    def _columns(self) -> "list[pd.Series[Any]]":
        """All at once, which takes a third of the time of `iloc` for each."""
        return [column for _, column in self._frame.items()]

    @cached_property
    def _lookup(self) -> "pd.Series[int]":
        labels = self._frame.columns
        positions = pd.Series(np.arange(len(labels)), labels)
        # Looking up part of a label in an unsorted MultiIndex would warn.
        return positions.sort_index() if isinstance(labels, pd.MultiIndex) else positions


class Levels(PandasTable):
    """A level without a name goes by its number."""

    def __init__(self, index: pd.MultiIndex) -> None:
        self._names = index.names
        super().__init__(index.to_frame(index=False, allow_duplicates=True))

    def replaced(self, columns: Mapping[int, Any]) -> Any:
        levels = [columns.get(each, self._column(each)) for each in range(len(self.labels))]
        return pd.MultiIndex.from_arrays(levels, names=self._names)

    def arranged(self, data: Any, selection: Selection, rescued: "pa.ChunkedArray | None") -> Any:
        frame = data.to_frame(index=False, allow_duplicates=True)
        return pd.MultiIndex.from_frame(super().arranged(frame, selection, rescued))
