"""`clean` and `report` on one column: its options, and how many cells they read."""

from dataclasses import replace

import numpy as np
import pyarrow.compute as pc

from .._columns.buffers import Rows
from .._columns.reading.cells import BAD, MISSING, Cells
from .._columns.reading.census import SHORT_COLUMN, Census, rows_by_shape
from .._columns.sources import Column, all_cells, cells_at, cells_of, length_of, text_at
from .._core.outcomes import convert
from .._inference.draft import Remark
from .._inference.finding import Finding
from .._inference.samples import samples_of
from .._inference.status import why_plainly_text
from .._inference.thresholds import MOST_ANSWERS
from .._messages.entries import Counts
from .._options import Request, check_reading


def census_or_text(column: Column, request: Request, forced: bool) -> Census | Remark:
    """For a column that is all at hand. One that is plainly text needs no census."""
    shapes = None if forced else rows_by_shape(column)
    if shapes is None or (topic := why_plainly_text(shapes)) is None:
        return Census().add(column, request.reader)
    starts = range(0, length_of(column), SHORT_COLUMN)
    cells = (cell for at in starts for cell in all_cells(column[at : at + SHORT_COLUMN]))
    return Remark(
        topic, next((each for each in cells if isinstance(each, str) and each.strip()), None)
    )


def request_for(finding: Finding) -> Request:
    return replace(check_reading({**finding.options, "errors": "coerce"}), quiet=True)


def counts_of_rows(column: Column, cells: Cells) -> Counts:
    present = cells.present()
    missing = int(np.count_nonzero(cells.having(MISSING))) if present & MISSING else 0
    if not present & BAD:
        return Counts(length_of(column) - missing, missing)
    rows = np.flatnonzero(cells.having(BAD))
    return Counts(
        length_of(column) - missing - len(rows), missing, len(rows), _commonest(column, rows)
    )


def _commonest(column: Column, rows: Rows) -> list[tuple[object, int]]:
    counted = pc.value_counts(text_at(column, rows).drop_null())
    counts = counted.field("counts").to_numpy()
    first = np.argsort(-counts, kind="stable")[:MOST_ANSWERS]
    found = zip(cells_of(counted.field("values").take(first)), counts[first].tolist(), strict=True)
    return list(found) or [(cells_at(column, rows[:1])[0], 1)]  # objects that are no text


def counts_of_census(census: Census, given: Request, request: Request) -> Counts:
    """For rows that have gone by. A refused cell is counted with those of its shape."""
    read = missing = 0
    refusals = []
    for sample in samples_of(census, given):
        outcome = convert(sample.cell, request.reader, request.target)
        read += sample.rows * (outcome.number is not None)
        missing += sample.rows * outcome.missing
        if outcome.number is None and not outcome.missing:
            refusals.append((sample.example, sample.rows))
    return Counts(read, missing, census.length - read - missing, refusals[:MOST_ANSWERS])
