"""Take the census of each text column, from data of any kind."""

from collections.abc import Collection, Hashable, Mapping
from typing import Any, Protocol

from .._columns.reading.census import Census
from .._inference.draft import Remark
from .._inference.finding import Counted
from .._operations.clean import census_or_text
from .._options import Request
from .dispatch import OneColumn, as_lazy, as_table
from .interfaces import Heading, Lazy, Table


class Source(Protocol):
    """Data whose columns can be counted. `is_table` is false for one column."""

    @property
    def head(self) -> Heading: ...
    @property
    def is_table(self) -> bool: ...

    def censuses(
        self, requests: Mapping[int, Request], forced: Collection[int]
    ) -> Mapping[int, Census | Remark]:
        """For a column that is plainly text and not `forced`, the reason may be all."""


class Whole:
    """Data that is all at hand."""

    def __init__(self, table: Table) -> None:
        self.head, self.is_table = table, not isinstance(table, OneColumn)

    def censuses(
        self, requests: Mapping[int, Request], forced: Collection[int]
    ) -> dict[int, Census | Remark]:
        return {
            position: census_or_text(self.head.source(position)[0], request, position in forced)
            for position, request in requests.items()
        }


class InBatches:
    is_table = True

    def __init__(self, lazy: Lazy) -> None:
        self.head, self.lazy = lazy.head, lazy

    def censuses(
        self, requests: Mapping[int, Request], forced: Collection[int]
    ) -> dict[int, Census]:
        found = {position: Census() for position in requests}
        for table in self.lazy.batches():
            for position, census in found.items():
                census.add(table.source(position)[0], requests[position].reader)
        return found


def source_of(data: Any) -> Whole | InBatches:
    if table := as_table(data):
        return Whole(table)
    return InBatches(lazy) if (lazy := as_lazy(data)) else Whole(OneColumn(data))


def count(
    source: Source, requests: Mapping[int, Request], forced: Collection[int]
) -> dict[Hashable, Counted]:
    """Options go by label, so all columns under one are counted, text or not.

    A label is left out if it has a column of another type, such as dates.
    """
    head = source.head
    wanted = {}
    for label, positions in head.by_label.items():
        asked = [position for position in positions if position in requests]
        others = (position for position in positions if position not in requests)
        if asked and all(
            head.holds(each, "text") or head.holds(each, "numbers") for each in others
        ):
            wanted[label] = positions, requests[asked[0]], asked[0] in forced
    by_position = {p: request for positions, request, _ in wanted.values() for p in positions}
    censuses = source.censuses(by_position, forced)
    counted = {}
    for label, (positions, request, is_forced) in wanted.items():
        found = [censuses[each] for each in positions]
        text = next((each for each in found if isinstance(each, Remark)), None)
        parts = [each for each in found if isinstance(each, Census)]
        counted[label] = Counted(label, parts, request, is_forced, text)
    return counted
