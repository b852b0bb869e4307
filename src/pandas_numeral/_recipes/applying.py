"""`check` and `apply`, on data of any kind."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import pandas as pd

from .._columns.buffers import object_array
from .._columns.reading.cells import Cells
from .._columns.sources import length_of
from .._convert.to_number import to_numbers
from .._frames.call import batch_origin
from .._frames.counting import add_rows
from .._frames.interfaces import Selection, Table
from .._frames.streams import Stream
from .._frames.table_sources import InBatches, Source, Whole, source_of
from .._standard.errors import quote
from .columns import CHANGES, Change, Contents
from .comparison import Comparison
from .counter import CellCounter
from .details import ChangeRow, as_frame, drift_error
from .tolerances import FEWEST_ROWS

# The other changes are shares and medians, which only the last row settles.
_FINAL: tuple[Change, ...] = ("absent", "new", "type", "refused")


def check(contents: Contents, data: Any) -> pd.DataFrame:
    source = source_of(data)
    comparison = Comparison(contents, source, allowed=())
    if isinstance(source, Whole):
        return as_frame(_read_whole(comparison, source.head)[0])
    return as_frame(comparison.changes(source.filled(comparison.counters)))


def apply(contents: Contents, data: Any, allow: object, rescue: object) -> Any:
    source, allowed = source_of(data), _allowed(allow, rescue)
    comparison = Comparison(contents, source, allowed)
    selection = _selection(comparison, source, rescue)
    if isinstance(source, Whole):
        changes, cells = _read_whole(comparison, source.head)
        _stop_at(changes, allowed)
        return source.head.selected(selection, cells)
    if (
        isinstance(source, InBatches)
        and isinstance(source.lazy, Stream)
        and not source.is_repeatable
    ):
        return source.lazy.selected(selection, partial(_checked_batches, comparison, allowed))
    filled = source.filled(comparison.counters)
    _stop_at(comparison.changes(filled), allowed)
    _tell_doubts(comparison, filled)
    return source.selected(_held_to(selection, filled))


def _allowed(allow: object, rescue: object) -> list[Change]:
    names: list[Any] = [allow]
    if isinstance(allow, Iterable) and not isinstance(allow, str):
        names = list(allow)
    if unknown := [name for name in names if name not in CHANGES]:
        raise ValueError(f"allow= has no change {quote(unknown[0])}: it has {', '.join(CHANGES)}")
    return names if rescue is None else [*names, "refused"]


def _selection(comparison: Comparison, source: Source, rescue: object) -> Selection:
    if rescue is None:
        return comparison.selection(None)
    if not isinstance(rescue, str):
        raise TypeError(f'rescue={quote(rescue)} must name a new column, as rescue="bad" does')
    if not source.is_table:
        raise TypeError("rescue= adds a column, so it needs a table: pass column.to_frame()")
    selection = comparison.selection(rescue)
    # Spark and DuckDB ignore letter case.
    names = (each.label for each in selection.columns)
    firsts = (name[0] if isinstance(name, tuple) and name else name for name in names)
    if any(isinstance(name, str) and name.lower() == rescue.lower() for name in firsts):
        raise ValueError(f"rescue={quote(rescue)} is a column of the table: pass another name")
    return selection


def _stop_at(changes: list[ChangeRow], allowed: list[Change]) -> None:
    if changes:
        raise drift_error(changes, allowed)


def _read_whole(comparison: Comparison, table: Table) -> tuple[list[ChangeRow], dict[int, Cells]]:
    """Return the changes, and the cells. Examples are looked for only if there is a change."""
    readers = _cell_counters(comparison.counters)
    add_rows(table, {p: each for p, each in comparison.counters.items() if p not in readers})
    columns, cells = {}, {}
    for position, counter in readers.items():
        columns[position] = table.source(position)[0]
        counter.wants_sizes &= length_of(columns[position]) >= FEWEST_ROWS
        cells[position] = counter.count(columns[position])
    if comparison.has_changes(comparison.counters):
        for position, counter in readers.items():
            counter.find_examples(columns[position], cells[position])
        return comparison.changes(comparison.counters), cells
    return [], cells


def _cell_counters(counters: Mapping[int, object]) -> dict[int, CellCounter]:
    return {p: counter for p, counter in counters.items() if isinstance(counter, CellCounter)}


def _checked_batches(
    comparison: Comparison, allowed: list[Change], tables: Iterator[Table]
) -> Iterator[tuple[Table, Mapping[int, Cells]]]:
    """Yield the batches up to a change that later rows cannot undo. Those are still counted."""
    readers = _cell_counters(comparison.counters)
    others = {p: each for p, each in comparison.counters.items() if p not in readers}
    is_stopped = False
    for table in tables:
        add_rows(table, others)
        cells = {p: counter.add_and_read(table.source(p)[0]) for p, counter in readers.items()}
        is_stopped = is_stopped or comparison.has_changes(comparison.counters, _FINAL)
        if not is_stopped:
            yield table, cells
    _stop_at(comparison.changes(comparison.counters), allowed)
    _tell_doubts(comparison, comparison.counters)


def _tell_doubts(comparison: Comparison, filled: Mapping[int, object]) -> None:
    """Warn as `to_number` would of the whole column. Only a recipe from options has doubts."""
    for position, counter in _cell_counters(filled).items():
        if len(counter.in_doubt) > 1:
            cells = object_array(list(counter.in_doubt.values()))
            origin = batch_origin(str(comparison.label_at(position)))
            to_numbers(cells, counter.request.for_batches(), origin)


def _held_to(selection: Selection, filled: Mapping[int, object]) -> Selection:
    """Return the selection for a second reading, which may refuse no more than the first."""
    refused = {position: each.refused for position, each in _cell_counters(filled).items()}
    columns = [
        each._replace(job=each.job and replace(each.job, refused_before=refused.get(each.position)))
        for each in selection.columns
    ]
    return selection._replace(columns=columns)
