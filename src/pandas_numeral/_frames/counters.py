"""What one pass over a column collects. Counters add up, so any batches give the same result."""

from dataclasses import dataclass, field
from typing import Self

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from .._census.census import SHORT_COLUMN, Census
from .._columns.buffers import Array, Mask
from .._columns.reading.assemble import assemble
from .._columns.reading.cells import BAD, MISSING, NUMBER, Cells
from .._columns.reading.read import read_column
from .._columns.sources import cells_at, least_of, length_of, smallest_cell
from .._convert.counts import Counts, Extremes, extremes_of
from .._core.reader import Reader
from .._core.targets import Target
from .._options.read_options import Request
from .interfaces import AnyCounter, Table


@dataclass
class ShapeCounter:
    """Counts rows by shape, before any option is inferred."""

    reader: Reader
    census: Census = field(default_factory=Census)

    def add(self, table: Table, position: int) -> None:
        self.census.add(table.column_in_memory(position), self.reader)

    def merge(self, later: Self) -> None:
        self.census.merge(later.census)


@dataclass
class ResultCounter:
    """Reads every row with the `request`, and counts what becomes of them."""

    request: Request
    with_extremes: bool = False
    counts: Counts = field(default_factory=Counts)

    def add(self, table: Table, position: int) -> None:
        column, request = table.column_in_memory(position), self.request
        if self.with_extremes:  # finding them uses the cells up, so the table may not keep those
            cells = read_column(column, request.reader, request.target)
        else:
            cells = table.read(position, request)
        present = cells.present()
        missing = int(np.count_nonzero(cells.having(MISSING))) if present & MISSING else 0
        refused = np.flatnonzero(cells.having(BAD)) if present & BAD else np.empty(0, np.intp)
        first = [(cells_at(column, refused[:1])[0], 1)] if len(refused) else []
        extremes = _extremes(cells, self.request.target) if self.with_extremes else None
        read = length_of(column) - missing - len(refused)
        self._take(Counts(read, missing, len(refused), first, extremes))

    def merge(self, later: Self) -> None:
        self._take(later.counts)

    def _take(self, later: Counts) -> None:
        known = self.counts
        ends = [*(known.extremes or ()), *(later.extremes or ())]
        self.counts = Counts(
            known.read + later.read,
            known.missing + later.missing,
            known.refused + later.refused,
            known.refusals or later.refusals,
            extremes_of(ends),
        )


@dataclass
class FilledCounter:
    """Counts the rows that are not null. The table does that, as the type may be any."""

    # The column holds text or numbers, and an `example` is wanted.
    wants_example: bool = False
    rows: int = 0
    filled: int = 0
    example: object = None

    def add(self, table: Table, position: int) -> None:
        rows, filled = table.count_filled(position)
        column = table.column_in_memory(position) if self.wants_example else None
        example = None if column is None else smallest_cell(column, np.arange(rows))
        self.merge(FilledCounter(False, rows, filled, example))

    def merge(self, later: "FilledCounter") -> None:
        self.rows += later.rows
        self.filled += later.filled
        self.example = least_of([self.example, later.example])


@dataclass
class FloatCounter:
    """Sees whether floats could have been groups: a loader makes 8.7 of `8.700`."""

    # All are under 1,000, with three places at most.
    may_be_groups: bool = True
    # The first that has three.
    example: float | None = None
    is_empty: bool = True

    def add(self, table: Table, position: int) -> None:
        column = table.column_in_memory(position)
        if not (isinstance(column, pa.ChunkedArray) and pa.types.is_floating(column.type)):
            self.may_be_groups = self.is_empty = False
            return
        for part in (column[:SHORT_COLUMN], column[SHORT_COLUMN:]):  # most fail at their start
            if self.may_be_groups and len(part):
                self._add_values(part.to_numpy())

    def _add_values(self, values: Array) -> None:
        values = values[~np.isnan(values)]
        self.is_empty &= not len(values)
        if np.any(abs(values) >= 1000) or np.any(_has_more_places(values, 3)):
            self.may_be_groups = False
        elif self.example is None and len(found := values[_has_more_places(values, 2)]):
            self.example = round(float(found[0]), 3)

    def merge(self, later: Self) -> None:
        self.may_be_groups &= later.may_be_groups
        self.is_empty &= later.is_empty
        self.example = later.example if self.example is None else self.example


def merged(*parts: list[AnyCounter]) -> list[AnyCounter]:
    """Return the first list of counters, with the rows of the later ones."""
    first, *later = parts
    for part in later:
        for counter, other in zip(first, part, strict=True):
            counter.merge(other)
    return first


def _has_more_places(values: Array, places: int) -> Mask:
    found: Mask = values.astype(np.float64).round(places).astype(values.dtype) != values
    return found


def _extremes(cells: Cells, target: Target) -> Extremes | None:
    is_number = cells.having(NUMBER)
    values = assemble(cells, target).values
    if isinstance(values, pa.ChunkedArray):
        found = pc.min_max(values).as_py().values()
        return extremes_of([each for each in found if each is not None])
    values = values[is_number]
    if values.dtype.kind in "iuf" and len(values):
        values = np.array([np.fmin.reduce(values), np.fmax.reduce(values)])
    return extremes_of(values.tolist())
