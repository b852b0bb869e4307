"""Run counters over the columns of a table."""

from collections.abc import Mapping
from typing import TypeVar

from .counters import ColumnCounter, FilledCounter
from .interfaces import Table

AnyCounter = TypeVar("AnyCounter", bound=ColumnCounter)


def add_rows(table: Table, counters: Mapping[int, ColumnCounter]) -> None:
    for position, counter in counters.items():
        if isinstance(counter, FilledCounter):
            counter.count(*table.count_filled(position))
            if not counter.wants_example:
                continue
        counter.add(table.source(position)[0])


def merged(*parts: list[AnyCounter]) -> list[AnyCounter]:
    """Return the first list of counters, with the rows of the later ones."""
    first, *later = parts
    for part in later:
        for counter, other in zip(first, part, strict=True):
            counter.merge(other)
    return first
