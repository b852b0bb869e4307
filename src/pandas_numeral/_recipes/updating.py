"""`update`, on data of any kind: count, learn, and stop at what may change the meaning."""

from collections.abc import Hashable, Mapping
from typing import Any

from .._diagnostics.caller import warn_caller
from .._frames.dispatch import as_frame
from .._options.read_options import Options
from .._standard.errors import CleaningWarning, quote
from .allowing import Allowed
from .columns import Contents
from .comparison import Comparison
from .counter import Depth
from .details import drift_error
from .labels import labels_like
from .option_ambiguities import warn_of_ambiguities
from .overriding import checked_overrides, indexes_of, overridden, renamed
from .table_update import Overrides, TableUpdate, update_counters
from .update_advice import Spell, advice_for, as_call


def update(
    contents: Contents,
    data: Any,
    allow: object,
    overrides: object,
    rename: Any,
    spell: Spell = as_call,
) -> Contents:
    frame, allowed, options = as_frame(data), Allowed.of(allow), checked_overrides(overrides)
    columns = renamed(contents.columns, rename)
    # The overrides of converted columns come first, so that the rows are read with them.
    for label, override in options.items():
        for at in (at for at in indexes_of(label, columns) if columns[at]["options"] is not None):
            columns[at] = overridden(columns[at], override)
    comparison = Comparison(Contents.of(columns, contents.table), frame, allowed)
    others = _overrides_of_others(comparison, options)
    # A second reading is needed only for a change. A stream has none, so it is counted in full.
    result = tried_update(comparison, others, Depth.SIZES if frame.is_repeatable else Depth.CENSUS)
    has_refused = any(each.unexpected for each in result.counts.values())
    if frame.is_repeatable and (has_refused or result.changes or others):
        result = tried_update(comparison, others, Depth.CENSUS)
    if stops := list(filter(result.stops, result.changes)):
        advice = advice_for(result, options, rename or {}, spell)
        raise drift_error([each.describe() for each in stops], advice)
    for step in result.steps.values():
        warn_of_ambiguities(step.column["label"], step.counter, frame, quiet=True)
    if result.notes:
        warn_caller("\n".join(result.notes), CleaningWarning)
    return result.contents()


def tried_update(comparison: Comparison, overrides: Overrides, depth: Depth) -> TableUpdate:
    filled = comparison.frame.filled(update_counters(comparison, overrides, depth))
    return TableUpdate(comparison, filled, overrides)


def _overrides_of_others(
    comparison: Comparison, overrides: Mapping[Hashable, Options | None]
) -> Overrides:
    """Return the overrides of the columns that are kept or new."""
    columns, labels = comparison.contents.columns, comparison.frame.labels
    found: dict[int, Options | None] = {}
    for label, override in overrides.items():
        if indexes := indexes_of(label, columns):
            pairs = comparison.pairs.items()
            positions = [p for p, pair in pairs if pair.at in indexes and pair.request is None]
        else:
            names = labels_like(label, [labels[position] for position in comparison.others])
            positions = [position for position in comparison.others if labels[position] in names]
            if not positions:
                known = quote([each["label"] for each in columns])
                raise KeyError(
                    f"overrides= names {quote(label)}, which is not in the recipe: it has {known}"
                )
        found |= dict.fromkeys(positions, override)
    return found
