"""Count what a recipe makes of a column. Counts add up, whatever the batches and their order."""

from dataclasses import dataclass, field
from typing import Self

import numpy as np
import pandas as pd

from .._census.number_sizes import Sizes, size_of, sizes_of
from .._columns.blocks import row_ranges
from .._columns.buffers import Array
from .._columns.reading.cells import BAD, DOUBTS, FLOAT, INTEGER, MISSING, NUMBER, Cells
from .._columns.sources import Column, cells_at, least_of, smallest_cell
from .._frames.counters import CellCounter
from .._frames.interfaces import Table


@dataclass
class RecipeCounter(CellCounter):
    """Also finds sizes and examples. The examples are the cells that `smallest_cell` gives."""

    wants_sizes: bool = False
    with_examples: bool = True
    sizes: Sizes = field(default_factory=Sizes)
    refused_example: object = None
    missing_example: object = None
    largest: float = 0
    largest_example: object = None
    # A cell for each set of doubts, as two rows of different batches may make one.
    in_doubt: dict[int, object] = field(default_factory=dict)

    def add(self, table: Table, position: int) -> None:
        cells = table.read(position, self.request)
        self.count(cells)
        if self.with_examples:
            column = table.column_in_memory(position)
            self._find_examples(column, cells)
            if self.request.reader.settings.refused_forms is None:
                self._find_doubts(column, cells)

    def count(self, cells: Cells) -> None:
        super().count(cells)
        if self.wants_sizes:
            for rows in row_ranges(len(cells.flags)):
                self.sizes += sizes_of(
                    self._doubles(cells.block(rows.start, rows.stop - rows.start))
                )
            for _, values in cells.extras:
                for value in values:
                    self.sizes.update(size_of(value))

    def _find_examples(self, column: Column, cells: Cells) -> None:
        def example(known: object, rows: Array) -> object:
            return (
                least_of([known, smallest_cell(column, rows.nonzero()[0])]) if rows.any() else known
            )

        self.refused_example = example(self.refused_example, cells.having(BAD))
        self.missing_example = example(self.missing_example, cells.having(MISSING))
        if self.wants_sizes:
            doubles = np.abs(self._doubles(cells))
            if largest := float(np.nanmax(doubles, initial=0)):
                self._take_largest(largest, example(None, doubles == largest))

    def merge(self, later: Self) -> None:
        super().merge(later)
        self.sizes += later.sizes
        self.refused_example = least_of([self.refused_example, later.refused_example])
        self.missing_example = least_of([self.missing_example, later.missing_example])
        self._take_largest(later.largest, later.largest_example)
        self.in_doubt = later.in_doubt | self.in_doubt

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
        has_others = present & ~(INTEGER | FLOAT | DOUBTS)
        return np.where(cells.having(INTEGER | FLOAT), doubles, 0.0) if has_others else doubles

    def _find_doubts(self, column: Column, cells: Cells) -> None:
        # A zero has no unit, and so puts no other row in doubt.
        is_zero = cells.having(INTEGER | FLOAT) & (cells.slots << 1 == 0) & ~cells.having(DOUBTS)
        flags = pd.Series(cells.flags)[cells.having(NUMBER | DOUBTS) & ~is_zero].drop_duplicates()
        examples = cells_at(column, flags.index.to_numpy())
        self.in_doubt = dict(zip(flags.tolist(), examples, strict=True)) | self.in_doubt
