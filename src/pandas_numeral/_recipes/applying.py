"""`check` and `apply`, on data of any kind."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import pandas as pd

from .._columns.buffers import object_array
from .._convert.to_number import to_numbers
from .._frames import dispatch
from .._frames.call import batch_origin
from .._frames.interfaces import Frame, Table
from .._frames.selection import Selection
from .._frames.streams import Stream
from .._standard.errors import quote
from .columns import CHANGES, Change, Contents
from .comparison import Comparison
from .counter import RecipeCounter
from .details import ChangeRow, as_frame, drift_error

# The other changes are shares and medians, which only the last row settles.
_FINAL: tuple[Change, ...] = ("absent", "new", "type", "refused")


def check(contents: Contents, data: Any) -> pd.DataFrame:
    frame = dispatch.as_frame(data)
    comparison = Comparison(contents, frame, allowed=())
    return as_frame(comparison.changes(_counted(comparison, frame)))


def apply(contents: Contents, data: Any, allow: object, rescue: object) -> Any:
    frame, allowed = dispatch.as_frame(data), _allowed(allow, rescue)
    comparison = Comparison(contents, frame, allowed)
    selection = _selection(comparison, frame, rescue)
    if isinstance(frame, Stream):
        return frame.selected(selection, partial(_checked_batches, comparison, allowed))
    filled = _counted(comparison, frame)
    _stop_at(comparison.changes(filled), allowed)
    _tell_doubts(comparison, filled)
    return frame.selected(_held_to(selection, filled))


def _allowed(allow: object, rescue: object) -> list[Change]:
    names: list[Any] = [allow]
    if isinstance(allow, Iterable) and not isinstance(allow, str):
        names = list(allow)
    if unknown := [name for name in names if name not in CHANGES]:
        raise ValueError(f"allow= has no change {quote(unknown[0])}: it has {', '.join(CHANGES)}")
    return names if rescue is None else [*names, "refused"]


def _selection(comparison: Comparison, frame: Frame, rescue: object) -> Selection:
    if rescue is None:
        return comparison.selection(None)
    if not isinstance(rescue, str):
        raise TypeError(f'rescue={quote(rescue)} must name a new column, as rescue="bad" does')
    if not frame.is_table:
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


def _counted(comparison: Comparison, frame: Frame) -> Mapping[int, Any]:
    """Return the filled counters. In memory, examples are looked for only if there is a change."""
    if frame.is_in_memory:
        filled = frame.filled(comparison.counters(with_examples=False))
        if not comparison.has_changes(filled):
            return filled
    return frame.filled(comparison.counters())


def _cell_counters(counters: Mapping[int, object]) -> dict[int, RecipeCounter]:
    return {p: counter for p, counter in counters.items() if isinstance(counter, RecipeCounter)}


def _checked_batches(
    comparison: Comparison, allowed: list[Change], tables: Iterator[Table]
) -> Iterator[Table]:
    """Yield the batches up to a change that later rows cannot undo. Those are still counted."""
    counters, is_stopped = comparison.counters(), False
    for table in tables:
        is_stopped = comparison.has_changes(table.filled(counters), _FINAL) or is_stopped
        if not is_stopped:
            yield table
    _stop_at(comparison.changes(counters), allowed)
    _tell_doubts(comparison, counters)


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
