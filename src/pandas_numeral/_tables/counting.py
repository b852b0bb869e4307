"""Run counters over the columns of data of any kind, and take the census of its text."""

from collections.abc import Hashable, Mapping
from functools import reduce
from typing import Any, Protocol, TypeVar

from .._columns.reading.census import Census
from .._inference.evidence.draft import Remark
from .._inference.judging.finding import Counted
from .._kinds.dispatch import OneColumn, as_lazy, as_table
from .._kinds.interfaces import Heading, Lazy, Table
from .._operations.clean_counts import why_no_census
from .._operations.counters import ColumnCounter, ShapeCounter
from .._options import Options, Request

AnyCounter = TypeVar("AnyCounter", bound=ColumnCounter)


class Source(Protocol):
    """Data whose columns can be counted. `is_table` is false for one column."""

    @property
    def head(self) -> Heading: ...
    @property
    def is_table(self) -> bool: ...
    @property
    def is_repeatable(self) -> bool:
        """Whether it can be read more than once."""

    def filled(self, counters: Mapping[int, AnyCounter]) -> Mapping[int, AnyCounter]:
        """Return these empty counters, each with every row of the column at its position."""


class Whole:
    """Data that is all at hand."""

    is_repeatable = True

    def __init__(self, table: Table) -> None:
        self.head, self.is_table = table, not isinstance(table, OneColumn)

    def filled(self, counters: Mapping[int, AnyCounter]) -> Mapping[int, AnyCounter]:
        add_rows(self.head, counters)
        return counters


class InBatches:
    is_table = True

    def __init__(self, lazy: Lazy) -> None:
        self.head, self.lazy, self.is_repeatable = lazy.head, lazy, lazy.is_repeatable

    def filled(self, counters: Mapping[int, AnyCounter]) -> Mapping[int, AnyCounter]:
        for table in self.lazy.batches() if counters else ():
            add_rows(table, counters)
        return counters


def source_of(data: Any) -> Whole | InBatches:
    if table := as_table(data):
        return Whole(table)
    return InBatches(lazy) if (lazy := as_lazy(data)) else Whole(OneColumn(data))


def add_rows(table: Table, counters: Mapping[int, ColumnCounter]) -> None:
    for position, counter in counters.items():
        counter.add(table.source(position)[0])


def merged(*parts: list[AnyCounter]) -> list[AnyCounter]:
    """Return the first list of counters, with the rows of the later ones."""
    first, *later = parts
    for part in later:
        for counter, other in zip(first, part, strict=True):
            counter.merge(other)
    return first


class Survey:
    """The census of each label that has one of these columns, once its `counters` are filled."""

    def __init__(
        self,
        source: Source,
        requests: Mapping[int, Request],
        overrides: Mapping[int, Options],
        with_ends: bool = False,
    ) -> None:
        self._labels, self._requests, self._overrides = source.head.labels, requests, overrides
        self._groups = _groups_to_count(source.head, requests)
        self._reasons: dict[int, Remark] = {}
        self.counters: dict[int, ShapeCounter] = {}
        for asked, positions in self._groups.items():
            request = requests[asked]
            for position in positions:
                if asked not in overrides and (
                    reason := _reason_before_counting(source, position, request)
                ):
                    self._reasons.setdefault(asked, reason)
                else:
                    self.counters[position] = ShapeCounter(
                        request.reader, Census(with_ends=with_ends)
                    )

    def counted(self, filled: Mapping[int, ShapeCounter]) -> dict[Hashable, Counted]:
        found = {}
        for asked, positions in self._groups.items():
            label, parts = self._labels[asked], [filled[p].census for p in positions if p in filled]
            census = parts[0] if len(parts) == 1 else reduce(Census.merge, parts, Census())
            override, reason = self._overrides.get(asked), self._reasons.get(asked)
            found[label] = Counted(label, census, parts, self._requests[asked], override, reason)
        return found


def _groups_to_count(head: Heading, requests: Mapping[int, Request]) -> dict[int, list[int]]:
    """Return the columns of each label, under the first that was asked for.

    Options go by label, so all columns under one are counted, text or not. A label is left out if
    it has a column of another type, such as dates.
    """
    groups = {}
    for positions in head.by_label.values():
        asked = [position for position in positions if position in requests]
        others = (position for position in positions if position not in requests)
        if asked and all(head.holds(p, "text") or head.holds(p, "numbers") for p in others):
            groups[asked[0]] = positions
    return groups


def _reason_before_counting(source: Source, position: int, request: Request) -> Remark | None:
    if not isinstance(source, Whole):
        return None
    return why_no_census(source.head.source(position)[0], request)
