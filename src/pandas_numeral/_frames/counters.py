"""What one pass over a column collects. Counters add up, so any batches give the same result."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, Self

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from .._census.census import SHORT_COLUMN, Census
from .._columns.buffers import Array, Mask
from .._columns.reading.assemble import assemble
from .._columns.reading.cells import MISSING, NUMBER, REFUSED, Cells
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

    @property
    def rows(self) -> int:
        return self.census.length

    def add(self, table: Table, position: int) -> None:
        self.census.add(table.column_in_memory(position), self.reader)

    def merge(self, later: Self) -> None:
        self.census.merge(later.census)


@dataclass
class CellCounter:
    """Parses every row with the `request`, and counts those that are missing or refused."""

    request: Request
    rows: int = 0
    missing: int = 0
    refused: int = 0

    @property
    def numbers(self) -> int:
        return self.rows - self.missing - self.refused

    def add(self, table: Table, position: int) -> None:
        self.count(table.read(position, self.request))

    def count(self, cells: Cells) -> None:
        present = cells.present()
        self.rows += len(cells.flags)
        self.missing += int(np.count_nonzero(cells.having(MISSING))) if present & MISSING else 0
        self.refused += int(np.count_nonzero(cells.having(REFUSED))) if present & REFUSED else 0

    def merge(self, later: Self) -> None:
        self.rows += later.rows
        self.missing += later.missing
        self.refused += later.refused


@dataclass
class ResultCounter(CellCounter):
    """Also finds the first refused cell and, for a report, the smallest and the largest number."""

    with_extremes: bool = False
    extremes: Extremes | None = None
    first_refused: list[tuple[object, int]] = field(default_factory=list)

    def add(self, table: Table, position: int) -> None:
        cells = table.read(position, self.request, keep=not self.with_extremes)
        self.count(cells)
        if self.refused and not self.first_refused:
            row = np.flatnonzero(cells.having(REFUSED))[:1]
            self.first_refused = [(cells_at(table.column_in_memory(position), row)[0], 1)]
        if self.with_extremes:  # this uses the cells up
            self._widen(_ends(cells, self.request.target))

    def merge(self, later: Self) -> None:
        super().merge(later)
        self.first_refused = self.first_refused or later.first_refused
        self._widen(later.extremes or ())

    def _widen(self, numbers: Iterable[Any]) -> None:
        self.extremes = extremes_of([*(self.extremes or ()), *numbers])

    def counts(self, refusals: Sequence[tuple[object, int]]) -> Counts:
        shown = refusals or self.first_refused
        return Counts(self.numbers, self.missing, self.refused, shown, self.extremes)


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
    """Finds a float that may have been an integer: a loader makes 8.7 of `8.700`.

    The `example` is the first with three decimal places, if all are under 1,000 and none has more.
    """

    filled: bool = False
    example: float | None = None
    is_ruled_out: bool = False
    rows: int = 0

    def add(self, table: Table, position: int) -> None:
        column = table.column_in_memory(position)
        self.rows += length_of(column)
        if not (isinstance(column, pa.ChunkedArray) and pa.types.is_floating(column.type)):
            self.filled = self.is_ruled_out = True
            return
        for part in (column[:SHORT_COLUMN], column[SHORT_COLUMN:]):  # most fail at their start
            if not self.is_ruled_out and len(part):
                values = part.to_numpy()
                values = values[~np.isnan(values)]
                is_other = np.any(abs(values) >= 1000) or np.any(_has_more_places(values, 3))
                found = [] if is_other else values[_has_more_places(values, 2)][:1].tolist()
                example = round(found[0], 3) if found else None
                self.merge(FloatCounter(len(values) > 0, example, bool(is_other)))

    def merge(self, later: "FloatCounter") -> None:
        self.rows += later.rows
        self.filled |= later.filled
        self.is_ruled_out |= later.is_ruled_out
        self.example = None if self.is_ruled_out else self.example or later.example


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


def _ends(cells: Cells, target: Target) -> list[Any]:
    """Return numbers among which are the smallest and the largest."""
    is_number = cells.having(NUMBER)
    values = assemble(cells, target).values
    if isinstance(values, pa.ChunkedArray):
        found = pc.min_max(values).as_py().values()
        return [each for each in found if each is not None]
    values = values[is_number]
    if values.dtype.kind in "iuf" and len(values):
        values = np.array([np.fmin.reduce(values), np.fmax.reduce(values)])
    return list(values.tolist())
