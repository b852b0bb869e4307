"""`check` and `apply`, on data of any kind."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any, TypeAlias

import pandas as pd

from .._frames import dispatch
from .._frames.interfaces import Frame, Table
from .._frames.selection import Selection
from .._frames.streams import Stream
from .._standard.errors import NumeralError, quote
from .allowing import Allowed
from .columns import Change, Contents
from .comparison import Comparison, Filled
from .counter import Depth
from .details import ChangeRow, as_frame, drift_error
from .option_ambiguities import warn_of_ambiguities
from .table_update import TableUpdate
from .update_advice import Spell, advice_for, as_call, pasteable
from .updating import tried_update

# The other changes depend on shares and medians, which are known only after the last row.
_FINAL: tuple[Change, ...] = ("absent", "new", "type", "refused")
# Returns the lines of advice for a table that has changed.
Adviser: TypeAlias = Callable[[Comparison, Filled], list[str]]


def check(contents: Contents, data: Any) -> pd.DataFrame:
    comparison = Comparison(contents, dispatch.as_frame(data), Allowed())
    filled = _counted(comparison)
    if changes := comparison.changes(filled):
        return as_frame([each.describe() for each in changes])
    # Anything else that would stop `apply` must be listed too, or the table would look fine.
    for label, position, job in comparison.selection(None).columns:
        try:
            if position in filled and (cells := filled[position].cells):
                warn_of_ambiguities(label, cells, comparison.frame, quiet=True)
            if job:
                comparison.frame.try_converting({position: replace(job, quiet=True)})
        except NumeralError as error:
            detail = f"{quote(error.value)} cannot be read: {error.reason}."
            return as_frame([ChangeRow(label, "refused", error.count, detail)])
    return as_frame([])


def apply(
    contents: Contents, data: Any, allow: object, rescue: object, advise: Adviser | None = None
) -> Any:
    frame, allowed = dispatch.as_frame(data), Allowed.of(allow)
    # The command gives an `Allowed`, and has a side file without allowing more than it was told.
    if rescue is not None and not isinstance(allow, Allowed):
        allowed = allowed._replace(everywhere=(*allowed.everywhere, "refused"))
    comparison = Comparison(contents, frame, allowed)
    selection, advise = _selection(comparison, frame, rescue), advise or _advice
    if isinstance(frame, Stream):
        return frame.selected(selection, partial(_checked_batches, comparison, advise))
    filled = _counted(comparison)
    _stop_at_changes(comparison, filled, advise)
    return frame.selected(selection if frame.is_in_memory else _held_to(selection, filled))


def _selection(comparison: Comparison, frame: Frame, rescue: object) -> Selection:
    if rescue is None:
        return comparison.selection(None)
    if not isinstance(rescue, str):
        raise TypeError(f'rescue={quote(rescue)} must name a new column, such as "refused"')
    if not frame.is_table:
        raise TypeError("rescue= adds a column, so it needs a table: pass column.to_frame()")
    selection = comparison.selection(rescue)
    # Spark and DuckDB ignore letter case.
    names = (each.label for each in selection.columns)
    firsts = (name[0] if isinstance(name, tuple) and name else name for name in names)
    if any(isinstance(name, str) and name.lower() == rescue.lower() for name in firsts):
        raise ValueError(f"rescue={quote(rescue)} is a column of the table: pass another name")
    return selection


def _counted(comparison: Comparison) -> Filled:
    """Return the filled counters, or none if the table is in memory and has not changed."""
    frame = comparison.frame
    if frame.is_in_memory and not comparison.changes(
        frame.filled(comparison.counters(Depth.COUNTS))
    ):
        return {}
    return frame.filled(comparison.counters(Depth.EXAMPLES))


def _stop_at_changes(comparison: Comparison, filled: Filled, advise: Adviser) -> None:
    if changes := comparison.changes(filled):
        raise drift_error([each.describe() for each in changes], advise(comparison, filled))
    for position, pair in comparison.pairs.items():
        # One kind of cell gives its own warning, in its batch.
        if position in filled and (cells := filled[position].cells) and len(cells.unsettled) > 1:
            warn_of_ambiguities(pair.label, cells, comparison.frame, quiet=False)


def _advice(comparison: Comparison, filled: Filled) -> list[str]:
    going_on = f"To continue anyway, pass {allow_for(comparison, filled)}"
    return [*update_calls(comparison, filled, as_call), going_on]


def update_calls(comparison: Comparison, filled: Filled, spell: Spell) -> list[str]:
    if comparison.frame.is_repeatable:
        return advice_for(tried_update(comparison, {}, Depth.CENSUS), {}, {}, spell)
    return advice_for(TableUpdate(comparison, filled, {}), {}, {}, spell)


def allow_for(comparison: Comparison, filled: Filled) -> str:
    """Return the argument that allows every change, and all that the call allowed already."""
    allowed, changes = comparison.allowed, comparison.changes(filled, with_hidden=True)
    if not allowed.by_label:
        names = [*allowed.everywhere, *(each.change for each in changes)]
        return f"allow={list(dict.fromkeys(names))}"
    by_label = {pasteable(label): list(names) for label, names in allowed.by_label.items()}
    for label, change, _ in changes:
        by_label.setdefault(pasteable(label), []).append(change)
    return f"allow={by_label}"


def _checked_batches(
    comparison: Comparison, advise: Adviser, tables: Iterator[Table]
) -> Iterator[Table]:
    """Yield the batches up to a change that later rows cannot undo. Those are still counted."""
    counters, is_stopped = comparison.counters(Depth.EXAMPLES), False
    for table in tables:
        changes = comparison.changes(table.filled(counters))
        is_stopped = is_stopped or any(each.change in _FINAL for each in changes)
        if not is_stopped:
            yield table
    _stop_at_changes(comparison, counters, advise)


def _held_to(selection: Selection, filled: Filled) -> Selection:
    """Return the selection for a second reading, which may refuse no more than the first."""
    refused = {
        p: each.cells.refused for p, each in filled.items() if each.cells and not each.strays
    }
    columns = [
        each._replace(job=each.job and replace(each.job, refused_before=refused.get(each.position)))
        for each in selection.columns
    ]
    return selection._replace(columns=columns)
