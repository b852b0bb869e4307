"""Compare a recipe with a table: which column is which, what to count, and what has changed."""

from collections.abc import Callable, Hashable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property, partial
from typing import NamedTuple, TypeAlias

from .._frames.counters import FilledCounter
from .._frames.interfaces import Frame
from .._frames.selection import Output, Selection
from .._options.read_options import Request
from . import details
from .allowing import Allowed
from .changes import changes_of_cells
from .columns import Change, ColumnRecipe, Contents, seen_of
from .counter import ColumnCounters, Depth, RealCounter, RecipeCounter
from .details import ChangeRow
from .labels import Place, likely_new_names, places_of

Filled: TypeAlias = Mapping[int, ColumnCounters]


class Found(NamedTuple):
    """A change. Putting it in words takes longer, so `describe` waits until that is needed."""

    label: Hashable
    change: Change
    describe: Callable[[], ChangeRow]


class Pair(NamedTuple):
    """A column of the table, with the recipe's column at the index `at`."""

    label: Hashable
    at: int
    column: ColumnRecipe
    request: Request | None


class Comparison:
    """Lists the changes of a table, once its `counters` are filled with the rows."""

    def __init__(self, contents: Contents, frame: Frame, allowed: Allowed) -> None:
        self.contents, self.frame, self.allowed = contents, frame, allowed
        self.has_all_columns = contents.table.get("has_all_columns", False)
        # By the position in the table; and the indexes of the recipe's columns that it lacks.
        self.pairs: dict[int, Pair] = {}
        self.absent: list[int] = []
        places = _places(contents, frame, self.has_all_columns)
        # One column is not asked to have the others.
        lacks_others = frame.is_table or not any(places)
        for at, own in enumerate(places):
            for position, label in own:
                self.pairs[position] = Pair(label, at, contents.columns[at], contents.requests[at])
            if not own and lacks_others:
                self.absent.append(at)
        self.others = [p for p in range(len(frame.labels)) if p not in self.pairs]
        self.retyped = set(filter(self._has_another_type, self.pairs))

    def _has_another_type(self, position: int) -> bool:
        holds, (_, _, column, request) = partial(self.frame.holds, position), self.pairs[position]
        seen = seen_of(column)
        if seen.get("type") == "numbers":
            return holds("text") and not holds("numbers")
        if request is None:
            return "leading_zeros" in seen and self.frame.holds_only_numbers(position)
        return "type" in seen and not holds("text")

    def is_readable(self, position: int) -> bool:
        return self.frame.holds(position, "text") or self.frame.holds(position, "numbers")

    @cached_property
    def missed(self) -> list[int]:
        """The absent columns that the last table still had."""
        return [at for at in self.absent if not seen_of(self.contents.columns[at]).get("absent")]

    @cached_property
    def renamed(self) -> dict[int, int]:
        """For the position of a new column, the absent column that it may be."""
        if not (self.missed and self.others):
            return {}
        new = {self.frame.labels[position]: position for position in self.others}
        absent = {self.contents.columns[at]["label"]: at for at in self.missed}
        names = likely_new_names(list(absent), list(new))
        found = {new[name]: absent[label] for name, label in names.items()}
        # A converted column may also have kept its place, under quite another name.
        in_place = (p for p in self.others if p in self.missed and self.contents.requests[p])
        return {p: p for p in in_place if p not in found.values()} | found

    def counters(self, depth: Depth) -> dict[int, ColumnCounters]:
        """Return empty counters for each column that has to be read."""
        counters = {position: self._counters_of(position, depth) for position in self.pairs}
        for position in self.others if self.has_all_columns else ():
            if depth >= Depth.SIZES or "new" not in self.allowed_at(position):
                wants_example = depth > Depth.COUNTS and self.is_readable(position)
                counters[position] = ColumnCounters(FilledCounter(wants_example))
        for position, at in self.renamed.items() if depth > Depth.COUNTS else ():
            if self.frame.holds(position, "text"):
                cells = cell_counter(self.contents.columns[at], self.contents.requests[at], depth)
                counters.setdefault(position, ColumnCounters()).cells = cells
        return {position: each for position, each in counters.items() if each.parts}

    def _counters_of(self, position: int, depth: Depth) -> ColumnCounters:
        _, _, column, request = self.pairs[position]
        if position in self.retyped:
            is_readable = self.is_readable(position)
            cells = cell_counter(column, request, depth) if is_readable else None
            return ColumnCounters(FilledCounter(is_readable), cells)
        if request is None and "leading_zeros" in seen_of(column):
            return ColumnCounters(RealCounter() if self.frame.holds(position, "text") else None)
        return ColumnCounters(cells=cell_counter(column, request, depth))

    def allowed_at(self, position: int) -> set[Change]:
        label = self.frame.labels[position]
        if position not in self.pairs:
            return self.allowed.for_column(label)
        return self.allowed_for(self.pairs[position].column, label)

    def allowed_for(self, column: ColumnRecipe, *labels: Hashable) -> set[Change]:
        return self.allowed.for_column(column["label"], *labels).union(column.get("allow", ()))

    def changes(self, filled: Filled, with_hidden: bool = False) -> list[Found]:
        """Return the changes that are not allowed, in the order of the recipe.

        A changed type explains any other change in its column, so those are not listed.
        """
        columns = self.contents.columns
        found = [
            self.absence(at) for at in self.missed if "absent" not in self.allowed_for(columns[at])
        ]
        for position in filter(filled.__contains__, [*self.pairs, *self.others]):
            own = self._changes_at(position, filled[position])
            left = [each for each in own if self._stops(position, each.change)]
            found += left[:1] if left and left[0].change == "type" and not with_hidden else left
        return found

    def _stops(self, position: int, change: Change) -> bool:
        if change == "refused" and self._raises_by_row(position):
            return False
        return change not in self.allowed_at(position)

    def absence(self, at: int) -> Found:
        label = self.contents.columns[at]["label"]

        def describe() -> ChangeRow:
            names = [self.frame.labels[p] for p, each in self.renamed.items() if each == at]
            return details.absent(label, names)

        return Found(label, "absent", describe)

    def _changes_at(self, position: int, counters: ColumnCounters) -> Iterator[Found]:
        if position not in self.pairs:
            if counters.strays:
                label = self.frame.labels[position]
                yield Found(label, "new", partial(details.new, label, counters.strays))
            return
        pair = self.pairs[position]
        yield from type_change(pair, counters)
        if cells := cells_of(pair, counters):
            yield from cell_changes(pair.label, pair.column, cells)

    def selection(self, rescue: str | None) -> Selection:
        """Return the columns of the result. Only a recipe that has seen a table has an order."""
        columns = [Output(pair.label, p, self._job(p)) for p, pair in self.pairs.items()]
        columns += [Output(self.frame.labels[position], position) for position in self.others]
        if not self.has_all_columns:
            columns.sort(key=lambda each: each.position)
        return Selection(columns, rescue)

    def _job(self, position: int) -> Request | None:
        request = self.pairs[position].request
        if request is None or position not in self.retyped:
            return request
        if not self.is_readable(position):  # unless that is allowed, it has to be empty
            return None if "type" in self.allowed_at(position) else replace(request, is_empty=True)
        return replace(request, coerce=not self._raises_by_row(position))

    def _raises_by_row(self, position: int) -> bool:
        """Whether a number that does not fit is a `NumeralError`, as under `allow="type"`."""
        label, _, column, _ = self.pairs[position]
        is_strict = "refused" not in self.allowed_at(position) and "patterns" not in seen_of(column)
        return position in self.retyped and "type" in self.allowed.for_column(label) and is_strict


def cell_counter(
    column: ColumnRecipe, request: Request | None, depth: Depth
) -> RecipeCounter | None:
    seen = seen_of(column)
    if request is None:
        return None
    return RecipeCounter(
        request,
        depth=depth,
        patterns=frozenset(seen.get("patterns", ())),
        wants_sizes="size" in seen or depth >= Depth.SIZES,
        wants_exact_sizes="size_ratio" in column or depth >= Depth.SIZES,
    )


def cells_of(pair: Pair, counters: ColumnCounters) -> RecipeCounter | None:
    """Return the counts of a converted column. An empty one may have any type."""
    strays = counters.strays
    if pair.request and not counters.cells and strays and not strays.filled:
        return RecipeCounter(pair.request, strays.rows, missing=strays.rows)
    return counters.cells


def type_change(pair: Pair, counters: ColumnCounters) -> Iterator[Found]:
    if counters.strays and counters.strays.filled:
        describe = partial(details.other_type, pair.label, seen_of(pair.column), counters.strays)
        yield Found(pair.label, "type", describe)


def cell_changes(
    label: Hashable, column: ColumnRecipe, cells: RecipeCounter, is_next_file: bool = False
) -> Iterator[Found]:
    for change in changes_of_cells(column, cells, is_next_file):
        yield Found(label, change, partial(details.of_cells, label, change, seen_of(column), cells))


def _places(contents: Contents, frame: Frame, one_each: bool) -> list[list[Place]]:
    if not frame.is_table and len(contents.columns) == 1:  # whatever its name is
        return [[Place(0, frame.labels[0])]]
    return places_of(contents.columns, frame, one_each)
