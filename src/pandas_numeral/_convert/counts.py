"""How many cells of a column are read, missing and refused."""

from collections.abc import Sequence
from typing import Any, NamedTuple, TypeAlias

from .._census.census import Census
from .._inference.cutting.row_groups import RowGroup, row_groups_of
from .._inference.evidence.reader_calls import stored_number, stored_outcome
from .._inference.thresholds import MOST_ANSWERS
from .._options.read_options import Request

# The smallest number and the largest.
Extremes: TypeAlias = tuple[Any, Any]

# With one of these, a later text in byte order may be a smaller number: 9e1 and 1e9.
_OUT_OF_ORDER = frozenset("eE/\u2044^×")


class Counts(NamedTuple):
    """`refusals` are the most common refused cells, each with the rows that are like it."""

    read: int = 0
    missing: int = 0
    refused: int = 0
    refusals: Sequence[tuple[object, int]] = ()
    extremes: Extremes | None = None


def extremes_of(numbers: list[Any]) -> Extremes | None:
    """Return the smallest and the largest. NaN and complex numbers have no place in that order."""
    ordered = [each.real for each in numbers if each == each and not each.imag]
    return (min(ordered), max(ordered)) if ordered else None


def counts_of_census(census: Census, given: Request, job: Request, with_extremes: bool) -> Counts:
    """Return the counts, from one real cell of each row group."""
    missing = 0
    numbers: list[RowGroup] = []
    refusals: list[tuple[object, int]] = []
    for row_group in row_groups_of(census, given):
        outcome = stored_outcome(row_group.example, job)
        if outcome.number is not None:
            numbers.append(row_group)
        elif outcome.missing:
            missing += row_group.rows
        else:
            refusals.append((row_group.example, row_group.rows))
    read = sum(row_group.rows for row_group in numbers)
    extremes = _extremes(numbers, job) if with_extremes and not census.unlisted else None
    return Counts(read, missing, census.length - read - missing, refusals[:MOST_ANSWERS], extremes)


def _extremes(numbers: list[RowGroup], job: Request) -> Extremes | None:
    """Return None unless the first and last text of each row group are sure to be its extremes."""
    cells: list[object] = []
    for row_group in numbers:
        figures = "".join(row_group.parts.figures) if row_group.parts else ""
        if row_group.ends and (row_group.rows <= 2 or _OUT_OF_ORDER.isdisjoint(figures)):
            cells += row_group.ends
        elif row_group.rows == 1:
            cells.append(row_group.example)
        else:
            return None
    found = [stored_number(cell, job) for cell in cells]
    return None if None in found else extremes_of(found)
