"""Lay a recipe beside a table: which column is which, what to count, and what has changed."""

from collections.abc import Callable, Collection, Hashable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple, TypeAlias

from .._frames.counters import FilledCounter
from .._frames.interfaces import Frame
from .._frames.selection import Output, Selection
from .._options.read_options import Request
from . import details
from .changes import changes_of_cells
from .columns import CHANGES, Change, Contents, Seen
from .counter import RecipeCounter
from .details import ChangeRow
from .labels import Place, places_of

# A change, and what puts it in words. That takes longer, and only an error needs it.
_Described: TypeAlias = tuple[Change, Callable[[], ChangeRow]]


class _Pair(NamedTuple):
    """A column of the table, with its part of the recipe."""

    label: Hashable
    seen: Seen
    request: Request | None


class Comparison:
    """Lists the changes of a table, once its `counters` are filled with the rows."""

    def __init__(self, contents: Contents, frame: Frame, allowed: Collection[Change]) -> None:
        self._frame, self._allowed = frame, allowed
        self._has_all_columns = contents.has_all_columns
        self._pairs: dict[int, _Pair] = {}
        self._absent: list[Hashable] = []
        places = _places(contents, frame)
        # One column is not asked to have the others.
        lacks_others = frame.is_table or not any(places)
        for column, request, own in zip(contents.columns, contents.requests, places, strict=True):
            for position, label in own:
                self._pairs[position] = _Pair(label, column["seen"] or Seen(), request)
            if not own and lacks_others:
                self._absent.append(column["label"])
        self._others = [p for p in range(len(self._frame.labels)) if p not in self._pairs]
        self._retyped = set(filter(self._has_another_type, self._pairs))

    def _has_another_type(self, position: int) -> bool:
        frame, (_, seen, request) = self._frame, self._pairs[position]
        if seen.get("type") == "numbers":
            return frame.holds(position, "text") and not frame.holds(position, "numbers")
        return "type" in seen and request is not None and not frame.holds(position, "text")

    def counters(self, with_examples: bool = True) -> dict[int, Any]:
        """Return an empty counter for each column that has to be read."""
        counters: dict[int, Any] = {}
        for position, (_, seen, request) in self._pairs.items():
            if position in self._retyped:
                counters[position] = FilledCounter(self._is_readable(position))
            elif request:
                counters[position] = RecipeCounter(
                    request, wants_sizes="size" in seen, with_examples=with_examples
                )
        if self._has_all_columns and "new" not in self._allowed:
            counters |= {p: FilledCounter(self._is_readable(p)) for p in self._others}
        return counters

    def _is_readable(self, position: int) -> bool:
        return self._frame.holds(position, "text") or self._frame.holds(position, "numbers")

    def label_at(self, position: int) -> Hashable:
        return self._pairs[position].label

    def has_changes(self, filled: Mapping[int, Any], kinds: Collection[Change] = CHANGES) -> bool:
        """Whether there is one of these kinds that is not allowed."""
        return any(change in kinds for change, _ in self._changes(filled))

    def changes(self, filled: Mapping[int, Any]) -> list[ChangeRow]:
        """Return the changes that are not allowed, in the order of the recipe."""
        return [describe() for _, describe in self._changes(filled)]

    def _changes(self, filled: Mapping[int, Any]) -> list[_Described]:
        found: list[_Described] = [("absent", partial(details.absent, x)) for x in self._absent]
        for position, pair in self._pairs.items():
            found += _changes_of(pair, filled.get(position))
        for position in filter(filled.__contains__, self._others):
            found.append(
                ("new", partial(details.new, self._frame.labels[position], filled[position]))
            )
        return [each for each in found if each[0] not in self._allowed]

    def selection(self, rescue: str | None) -> Selection:
        """Return the columns of the result. Only a recipe that has seen a table has an order."""
        columns = [Output(pair.label, p, self._job(p)) for p, pair in self._pairs.items()]
        columns += [Output(self._frame.labels[position], position) for position in self._others]
        if not self._has_all_columns:
            columns.sort(key=lambda each: each.position)
        return Selection(columns, rescue)

    def _job(self, position: int) -> Request | None:
        request = self._pairs[position].request
        if request is None or position not in self._retyped:
            return request
        if not self._is_readable(position):  # unless that is allowed, it has to be empty
            return None if "type" in self._allowed else replace(request, is_empty=True)
        # No one has counted the numbers that its dtype cannot hold.
        return replace(request, coerce="refused" in self._allowed)


def _places(contents: Contents, frame: Frame) -> list[list[Place]]:
    if not frame.is_table and len(contents.columns) == 1:  # whatever its name is
        return [[Place(0, frame.labels[0])]]
    labels = [column["label"] for column in contents.columns]
    return places_of(labels, frame, one_each=contents.has_all_columns)


def _changes_of(pair: _Pair, counter: RecipeCounter | FilledCounter | None) -> Iterator[_Described]:
    label, seen, request = pair
    if isinstance(counter, FilledCounter):
        if counter.filled:
            yield "type", partial(details.other_type, label, seen, counter)
            return
        # An empty column has any type.
        rows = counter.rows
        counter = RecipeCounter(request, rows, missing=rows) if request else None
    if counter:
        for change in changes_of_cells(seen, counter):
            yield change, partial(details.of_cells, label, change, seen, counter)
