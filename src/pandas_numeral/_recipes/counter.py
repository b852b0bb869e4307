"""Count what a recipe makes of a column. Counts add up, whatever the batches and their order."""

from dataclasses import dataclass, field
from enum import IntEnum, auto
from functools import cached_property
from typing import Any, Self

import numpy as np
import pandas as pd

from .._census.census import Census
from .._census.number_sizes import Sizes, rough_sizes_of, size_of, sizes_of
from .._columns.blocks import row_ranges
from .._columns.buffers import Array, Rows
from .._columns.reading.cells import AMBIGUITIES, FLOAT, INTEGER, MISSING, NUMBER, REFUSED, Cells
from .._columns.sources import (
    Column,
    cells_at,
    least_of,
    length_of,
    only,
    smallest_cell,
    split_text,
)
from .._frames.counters import CellCounter, FilledCounter, ShapeCounter
from .._frames.interfaces import Table
from .._inference.cutting.row_groups import RowGroup, row_groups_of
from .._standard.number_types import is_missing
from .patterns import rows_matching


class Depth(IntEnum):
    """How much is collected. Each level includes those before it, and takes longer."""

    COUNTS = auto()  # enough to see that nothing has changed
    EXAMPLES = auto()  # cells to quote, and the shapes of the refused ones
    SIZES = auto()  # sizes that are exact enough for quartiles
    CENSUS = auto()  # the shapes of all cells, on which other options can be tried


@dataclass
class RecipeCounter(CellCounter):
    """The `expected` cells are refused, and match one of the `patterns`. No census has them."""

    depth: Depth = Depth.COUNTS
    patterns: frozenset[str] = frozenset()
    wants_sizes: bool = False
    wants_exact_sizes: bool = False
    expected: int = 0
    sizes: Sizes = field(default_factory=Sizes)
    refused_cells: Census | None = None
    other_cells: Census | None = None
    # These are the cells that `smallest_cell` gives.
    refused_example: object = None
    missing_example: object = None
    largest: float = 0
    largest_example: object = None
    # One cell for each set of flags, as rows of different batches can be ambiguous together.
    unsettled: dict[int, object] = field(default_factory=dict)

    @property
    def unexpected(self) -> int:
        return self.refused - self.expected

    @cached_property
    def refused_groups(self) -> list[RowGroup]:
        """The unexpected cells. Each example is the least text, so every engine quotes the same."""
        groups = row_groups_of(self.refused_cells, self.request) if self.refused_cells else []
        return [each._replace(example=each.ends[0]) if each.ends else each for each in groups]

    @cached_property
    def other_groups(self) -> list[RowGroup]:
        return row_groups_of(self.other_cells, self.request) if self.other_cells else []

    def add(self, table: Table, position: int) -> None:
        cells, before = table.read(position, self.request), self.refused
        self.count(cells)
        if self.wants_sizes:
            self._add_sizes(cells)
        if self.refused > before and (self.patterns or self.depth > Depth.COUNTS):
            self._add_refused(
                table.column_in_memory(position), np.flatnonzero(cells.having(REFUSED))
            )
        if self.depth > Depth.COUNTS:
            self._add_others(table.column_in_memory(position), cells)

    def _add_sizes(self, cells: Cells) -> None:
        measure = sizes_of if self.wants_exact_sizes else rough_sizes_of
        for rows in row_ranges(len(cells.flags)):
            self.sizes += measure(self._doubles(cells.block(rows.start, rows.stop - rows.start)))
        for _, values in cells.extras:
            for value in values:
                self.sizes.update(size_of(value))

    def _add_refused(self, column: Column, rows: Rows) -> None:
        if self.depth > Depth.COUNTS:
            self.refused_example = least_of([self.refused_example, smallest_cell(column, rows)])
        if self.patterns:
            is_expected = rows_matching(only(column, rows), self.patterns)
            self.expected += int(is_expected.sum())
            rows = rows[~is_expected]
        if self.depth > Depth.COUNTS and len(rows):
            self.refused_cells = self.refused_cells or Census(with_ends=True, with_sizes=True)
            self.refused_cells.add(only(column, rows), self.request.reader)

    def _add_others(self, column: Column, cells: Cells) -> None:
        if self.missing and len(rows := np.flatnonzero(cells.having(MISSING))):
            self.missing_example = least_of([self.missing_example, smallest_cell(column, rows)])
        if self.wants_sizes:
            doubles = np.abs(self._doubles(cells))
            largest = float(np.fmax.reduce(doubles, initial=0))
            if largest and largest >= self.largest:
                self._take_largest(
                    largest, smallest_cell(column, np.flatnonzero(doubles == largest))
                )
        if self.request.reader.settings.refused_forms is None:
            self._find_ambiguities(column, cells)
        if self.depth == Depth.CENSUS:
            self.other_cells = self.other_cells or Census(with_sizes=True)
            others = (
                only(column, np.flatnonzero(~cells.having(REFUSED))) if self.refused else column
            )
            self.other_cells.add(others, self.request.reader)

    def merge(self, later: Self) -> None:
        super().merge(later)
        self.expected += later.expected
        self.sizes += later.sizes
        self.refused_cells = _merged(self.refused_cells, later.refused_cells)
        self.other_cells = _merged(self.other_cells, later.other_cells)
        self.refused_example = least_of([self.refused_example, later.refused_example])
        self.missing_example = least_of([self.missing_example, later.missing_example])
        self._take_largest(later.largest, later.largest_example)
        self.unsettled = later.unsettled | self.unsettled

    def _take_largest(self, largest: float, example: object) -> None:
        if largest > self.largest:
            self.largest, self.largest_example = largest, example
        elif largest == self.largest:
            self.largest_example = least_of([self.largest_example, example])

    def _doubles(self, cells: Cells) -> Array:
        """Return the numbers in their slots, with zero for every other row."""
        present = cells.present()
        if not present & INTEGER:
            doubles = cells.slots.view(np.float64)
        else:
            is_unsigned = self.request.target.family == "integer" and not self.request.target.signed
            doubles = (cells.slots.view(np.uint64) if is_unsigned else cells.slots).astype(float)
            if cells.exponents is not None:
                doubles *= 10.0 ** cells.exponents.astype(float)
            if present & FLOAT:
                doubles = np.where(cells.having(FLOAT), cells.slots.view(np.float64), doubles)
        has_others = present & ~(INTEGER | FLOAT | AMBIGUITIES)
        return np.where(cells.having(INTEGER | FLOAT), doubles, 0.0) if has_others else doubles

    def _find_ambiguities(self, column: Column, cells: Cells) -> None:
        # A zero needs no unit, so it makes no other row ambiguous.
        is_zero = (
            cells.having(INTEGER | FLOAT) & (cells.slots << 1 == 0) & ~cells.having(AMBIGUITIES)
        )
        flags = pd.Series(cells.flags)[
            cells.having(NUMBER | AMBIGUITIES) & ~is_zero
        ].drop_duplicates()
        examples = cells_at(column, flags.index.to_numpy())
        self.unsettled = dict(zip(flags.tolist(), examples, strict=True)) | self.unsettled


def _merged(first: Census | None, later: Census | None) -> Census | None:
    """The later one is copied, as a task of Dask must leave its arguments as they are."""
    if later is None:
        return first
    return (first or Census(with_ends=later.with_ends, with_sizes=True)).merge(later)


class RealCounter(FilledCounter):
    """Counts only the cells that are not text, as a column of objects may have some."""

    def add(self, table: Table, position: int) -> None:
        column = table.column_in_memory(position)
        others = column[split_text(column)[1]] if isinstance(column, np.ndarray) else ()
        reals = [each for each in others if not (isinstance(each, str | bytes) or is_missing(each))]
        self.merge(FilledCounter(False, length_of(column), len(reals), least_of(reals)))


@dataclass
class ColumnCounters:
    """All that is counted of one column. A part that is not needed is None."""

    # The cells that the recipe does not expect here: those of a new column, or of another type.
    strays: FilledCounter | None = None
    cells: RecipeCounter | None = None
    # For a column that `update` has to judge as `clean` would.
    shapes: ShapeCounter | None = None
    # For a column that was empty, or to count the table's rows.
    values: FilledCounter | None = None

    @property
    def parts(self) -> list[Any]:
        return [part for part in (self.strays, self.cells, self.shapes, self.values) if part]

    def add(self, table: Table, position: int) -> None:
        for part in self.parts:
            part.add(table, position)

    def merge(self, later: Self) -> None:
        for part, other in zip(self.parts, later.parts, strict=True):
            part.merge(other)
