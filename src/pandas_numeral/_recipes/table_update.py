"""What a table changes in a recipe: its new columns, and the changes that stop `update`."""

from collections.abc import Collection, Hashable, Mapping
from functools import cached_property, partial

from .._census.census import Census
from .._core.forms import SEPARATOR_FORMS
from .._frames.counters import FilledCounter, ShapeCounter, merged
from .._options.read_options import Options, check_reading
from . import details
from .column_update import Step, updated_column
from .columns import Change, ColumnRecipe, Contents, Seen, allowing, seen_of, with_seen
from .comparison import Comparison, Filled, Found, cells_of, type_change
from .counter import ColumnCounters, Depth, RecipeCounter
from .new_columns import judged_column
from .remembering import is_blank, kept_column, numeric_seen
from .separators import FORM_OF_PROOF, separators_in
from .tolerances import FEWEST_ROWS, ROWS_ONE_IN

# For columns that the recipe does not convert, by their position. None keeps one as text.
Overrides = Mapping[int, Options | None]


def update_counters(comparison: Comparison, overrides: Overrides, depth: Depth) -> Filled:
    """Return the counters of `apply`, and those for the rows and for the columns to judge."""
    counters, frame = comparison.counters(depth), comparison.frame
    for position in _to_judge(comparison, overrides):
        own = counters.setdefault(position, ColumnCounters())
        is_forced = overrides.get(position) is not None and comparison.is_readable(position)
        if frame.holds(position, "text") or is_forced:
            reader = check_reading(overrides.get(position) or {}).reader
            own.shapes = ShapeCounter(reader, Census(with_sizes=True))
        else:
            own.values = FilledCounter()
    return counters or {
        p: ColumnCounters(values=FilledCounter()) for p in range(len(frame.labels))[:1]
    }


def _to_judge(comparison: Comparison, overrides: Overrides) -> list[int]:
    kept = (p for p, pair in comparison.pairs.items() if pair.request is None)
    uncertain = (
        p for p in kept if p in comparison.retyped or "empty" in seen_of(comparison.pairs[p].column)
    )
    return sorted(
        {*uncertain, *overrides, *(comparison.others if comparison.has_all_columns else ())}
    )


class TableUpdate:
    """`contents` is the recipe that results if all `changes` are allowed."""

    def __init__(self, comparison: Comparison, filled: Filled, overrides: Overrides) -> None:
        self.comparison, self.filled, self._overrides = comparison, filled, overrides
        self._columns = list(comparison.contents.columns)
        self.rows: int = max((p.rows for each in filled.values() for p in each.parts), default=0)
        self.changes: list[Found] = []
        # What `clean` would warn of, in the columns that were judged.
        self.notes: list[str] = []
        # These two are for the converted columns, by their index in the recipe.
        self.counts = self._converted_counts()
        self.steps: dict[int, Step] = {}
        self._take_structure()
        for position in _to_judge(comparison, overrides):
            self._judge(position)
        for at, counter in self.counts.items():
            self.steps[at] = step = self.tried(self._columns[at], counter)
            self._columns[at] = step.column
            self.changes += step.changes
        self.changes += self._row_changes() + self.zero_changes(self.steps.values())

    def tried(self, column: ColumnRecipe, counter: RecipeCounter) -> Step:
        proven = self._proven if counter.unexpected else {}
        return updated_column(column["label"], column, counter, proven)

    def unsaved_changes(self) -> list[Found]:
        """Return the changes that the recipe itself does not allow."""
        return [each for each in self.changes if each.change not in self._saved.get(each.label, ())]

    def stops(self, found: Found) -> bool:
        allowed = self.comparison.allowed.for_column(found.label, *self._names.get(found.label, ()))
        return found.change not in allowed.union(self._saved.get(found.label, ()))

    @cached_property
    def _saved(self) -> dict[Hashable, list[Change]]:
        return {each["label"]: each.get("allow", []) for each in self.comparison.contents.columns}

    @cached_property
    def _names(self) -> dict[Hashable, list[Hashable]]:
        """The table's own name for each label of the recipe."""
        labels, pairs = self.comparison.frame.labels, self.comparison.pairs
        return {pair.column["label"]: [labels[position]] for position, pair in pairs.items()}

    def contents(self) -> Contents:
        table = self.comparison.contents.table.copy()
        table["rows"], table["all_zero"] = self.rows, _zeros(self.steps.values()) > 0
        return Contents.of(self._columns, table)

    def _converted_counts(self) -> dict[int, RecipeCounter]:
        """One column of a recipe from options may stand for several of the table."""
        found: dict[int, list[list[RecipeCounter]]] = {}
        for position, pair in self.comparison.pairs.items():
            if cells := cells_of(pair, self._at(position)):
                found.setdefault(pair.at, []).append([cells])
        return {at: merged(*parts)[0] for at, parts in found.items()}

    @cached_property
    def _proven(self) -> dict[str, Hashable]:
        """The separators that cells of this table prove, each with the label of such a column."""
        proven: dict[str, Hashable] = {}
        for at, counter in self.counts.items():
            shown = separators_in(counter.other_groups, counter.request)
            has_both = len(shown.intersection(SEPARATOR_FORMS)) > 1
            for proof, form in FORM_OF_PROOF.items():
                if form in shown and (has_both or proof[0] != "both"):
                    proven.setdefault(form, self._columns[at]["label"])
        return proven

    def _take_structure(self) -> None:
        comparison, columns = self.comparison, self._columns
        for at in comparison.missed:
            self.changes.append(comparison.absence(at))
            columns[at] = with_seen(columns[at], Seen(absent=True))
        for position, pair in comparison.pairs.items():
            if seen_of(pair.column).get("absent"):
                label = pair.column["label"]
                self.changes.append(Found(label, "new", partial(details.is_back, label)))
                columns[pair.at] = with_seen(columns[pair.at], Seen(), ["absent"])
            for found in type_change(pair, self._at(position)):
                self.changes.append(found)
                if pair.request:  # older tables still have the old type
                    columns[pair.at] = allowing(columns[pair.at], "type")
                else:
                    columns[pair.at] = with_seen(columns[pair.at], Seen(), ["leading_zeros"])
        for position in comparison.others if comparison.has_all_columns else ():
            label, strays = comparison.frame.labels[position], self._at(position).strays
            self.changes.append(
                Found(label, "new", partial(details.new, label, strays or FilledCounter()))
            )

    def _at(self, position: int) -> ColumnCounters:
        return self.filled.get(position, ColumnCounters())

    def _judge(self, position: int) -> None:
        comparison, counters = self.comparison, self._at(position)
        pair, override = comparison.pairs.get(position), self._overrides.get(position)
        label = pair.label if pair else comparison.frame.labels[position]
        column = ColumnRecipe(label=label, options=None, seen=None)
        is_kept = position in self._overrides and override is None
        if position in comparison.retyped and not (counters.strays and counters.strays.filled):
            return  # an empty column has any type
        if counters.shapes and is_kept:
            column = kept_column(label, counters.shapes.census, may_fill=False)
        elif counters.shapes:
            census = counters.shapes.census
            column, finding, notes = judged_column(label, census, override, self._proven)
            self.notes += notes
            was_empty = pair is not None and "empty" in seen_of(pair.column)
            if was_empty and finding.status != "text" and override is None:
                cells = sum(t.rows for t in census.tallies.values() if not is_blank(t.example))
                self.changes.append(
                    Found(label, "dtype", partial(details.filled, label, cells, finding.example))
                )
        elif counters.values and comparison.frame.holds_only_numbers(position):
            column["seen"] = numeric_seen(not counters.values.filled)
        if pair is None:
            self._columns.append(column)
        else:
            old = self._columns[pair.at]
            comments = column.get("comments", {}) | old.get("comments", {})
            self._columns[pair.at] = {**old, **column, "comments": comments}

    def _row_changes(self) -> list[Found]:
        before = self.comparison.contents.table.get("rows")
        is_short = (before or 0) >= FEWEST_ROWS and self.rows * ROWS_ONE_IN < (before or 0)
        if is_short or (not self.rows and before != 0):
            return [Found(None, "rows", partial(details.few_rows, self.rows, before))]
        return []

    def zero_changes(self, steps: Collection[Step]) -> list[Found]:
        """Return a change for each column with numbers, if all of those have become zero."""
        if _zeros(steps) < FEWEST_ROWS or self.comparison.contents.table.get("all_zero"):
            return []
        filled = (step for step in steps if all(each.change != "emptied" for each in step.changes))
        counts = ((step.column["label"], step.counter.numbers) for step in filled)
        return [
            Found(label, "emptied", partial(details.all_zero, label, n)) for label, n in counts if n
        ]


def _zeros(steps: Collection[Step]) -> int:
    """Return how many numbers the table has, if all are zero. Otherwise return 0."""
    has_others = any(step.counter.sizes or step.unsized for step in steps)
    return 0 if has_others else sum(step.counter.numbers for step in steps)
