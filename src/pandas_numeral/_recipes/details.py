"""Say what has changed. What to do about it is in `update_advice`."""

from collections import Counter
from collections.abc import Hashable, Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd

from .._census.number_sizes import median
from .._columns.buffers import object_array
from .._core.outcomes import convert
from .._diagnostics.quoting import counted_noun
from .._diagnostics.reasons import explain
from .._frames.counters import FilledCounter
from .._inference.cutting.row_groups import RowGroup
from .._inference.cutting.vocabulary import is_currency, is_known_unit
from .._inference.evidence.draft import Draft
from .._inference.evidence.reader_calls import reading_of_text
from .._inference.judging.leftovers import unnamed_texts
from .._options.read_options import Request, check_reading
from .._standard.errors import DriftError, quote
from .changes import usual_size
from .columns import Change, Seen
from .counter import RecipeCounter

# Finding a reason takes a millisecond, and nobody reads more causes than these.
_MOST_EXPLAINED, _MOST_CAUSES = 50, 5


class ChangeRow(NamedTuple):
    """A row of what `check` gives."""

    column: Hashable
    change: Change
    cells: int
    detail: str


def absent(label: Hashable, new_names: Sequence[Hashable]) -> ChangeRow:
    hint = "".join(f" It may now be named {quote(name)}." for name in new_names)
    return ChangeRow(label, "absent", 0, f"The table does not have this column.{hint}")


def new(label: Hashable, counter: FilledCounter) -> ChangeRow:
    detail = (
        f"The recipe does not have this column{_such_as(counter.example, ', which has cells')}."
    )
    return ChangeRow(label, "new", counter.filled, detail)


def is_back(label: Hashable) -> ChangeRow:
    return ChangeRow(label, "new", 0, "This column was absent last time, and is back.")


def other_type(label: Hashable, seen: Seen, counter: FilledCounter) -> ChangeRow:
    example = _such_as(counter.example)
    detail = f"It was text, and now holds another type{example}. Load it with dtype=str."
    if seen.get("type") == "numbers":
        detail = f"It held numbers, and now holds text{example}."
    elif "leading_zeros" in seen:
        detail = f"It had leading zeros, and now holds numbers{example}. Load it with dtype=str."
    return ChangeRow(label, "type", counter.filled, detail)


def other_dtype(label: Hashable, misfits: Sequence[RowGroup], old: str, new: str) -> ChangeRow:
    cells = sum(each.rows for each in misfits)
    example = _such_as(misfits[0].example)
    detail = f"Its dtype {old} cannot hold {counted_noun(cells, 'cell')}{example}. It needs {new}."
    return ChangeRow(label, "dtype", cells, detail)


def filled(label: Hashable, cells: int, example: object) -> ChangeRow:
    return ChangeRow(
        label, "dtype", cells, f"It was empty, and now has numbers{_such_as(example)}."
    )


def few_rows(rows: int, before: int | None) -> ChangeRow:
    last = "" if before is None else f", and the last one had {before:,}"
    return ChangeRow(None, "rows", 0, f"The table has {counted_noun(rows, 'row')}{last}.")


def all_zero(label: Hashable, cells: int) -> ChangeRow:
    return ChangeRow(
        label, "emptied", cells, "Every number in the table is zero. Check the source."
    )


def of_cells(label: Hashable, change: Change, seen: Seen, counter: RecipeCounter) -> ChangeRow:
    """Return the row for a change of a column that is converted."""
    rows, refused = counter.rows, counter.refused
    match change:
        case "refused":
            return ChangeRow(label, change, counter.unexpected, _causes(counter))
        case "unreadable":
            shares = f"{_share(*seen['refused'])} of the rows to {_share(refused, rows)}"
            detail = f"Refused cells rose from {shares}{_such_as(counter.refused_example)}."
            return ChangeRow(label, change, refused, detail)
        case "emptied":
            shares = f"{_share(*seen['numbers'])} of the rows to {_share(counter.numbers, rows)}"
            others = f"Other cells are missing{_such_as(counter.missing_example)}"
            detail = f"Numbers fell from {shares}. {others}. Check the source."
            return ChangeRow(label, change, rows - counter.numbers, detail)
        case _:
            return ChangeRow(label, change, counter.sizes.total(), _other_size(seen, counter))


def _other_size(seen: Seen, counter: RecipeCounter) -> str:
    before, now, cell = usual_size(seen) or 1, median(counter.sizes), counter.largest_example
    largest = "" if cell is None else f" The largest is {quote(cell)}."
    return (
        f"The median was about {_rough(before)}, and is now about {_rough(now)}, which is "
        f"{times(now / before)}.{largest} Check the unit."
    )


def times(ratio: float) -> str:
    """Return a factor in words.

    >>> times(0.0104), times(1400)
    ('about 100 times smaller', 'about 1,000 times larger')
    """
    if ratio < 1:
        return f"about {_rough(1 / ratio if ratio else np.inf)} times smaller"
    return f"about {_rough(ratio)} times larger"


def by_cause(row_groups: Sequence[RowGroup], request: Request) -> dict[str, list[RowGroup]]:
    """Return the most common refused row groups by reason, the most common reason first."""
    causes: dict[str, list[RowGroup]] = {}
    rows = Counter[str]()
    for row_group in row_groups[:_MOST_EXPLAINED]:
        reason = _reason(row_group, request)
        causes.setdefault(reason, []).append(row_group)
        rows[reason] += row_group.rows
    return {reason: causes[reason] for reason, _ in rows.most_common()}


def _causes(counter: RecipeCounter) -> str:
    causes = list(by_cause(counter.refused_groups, counter.request).items())
    told = [f"{quote(groups[0].example)}: {reason}." for reason, groups in causes[:_MOST_CAUSES]]
    more = " There are more causes." if len(causes) > _MOST_CAUSES else ""
    start = f"{counted_noun(counter.unexpected, 'cell')} cannot be read"
    return f"{start}, such as {' Also '.join(told)}{more}" if told else f"{start}."


def _reason(row_group: RowGroup, request: Request) -> str:
    cell, lenient = row_group.example, check_reading(request.options)
    if isinstance(cell, str) and (reading := reading_of_text(cell, request)).refused_form:
        return reading.cause
    if refusal := convert(cell, request.reader, request.target).refusal:
        return str(refusal)
    for text in unnamed_texts(row_group, Draft([row_group], lenient)):
        if text in row_group.magnitudes or is_currency(text) or is_known_unit(text):
            noun = "unit or magnitude" if text in row_group.magnitudes else "unit"
            return f"the recipe does not list the {noun} {quote(text)}"
    if convert(cell, lenient.reader, request.target).number is not None:
        return f"some cells of this shape do not fit {request.target.name}"
    return explain(cell, lenient.reader, request.target)


def _such_as(cell: object, lead: str = ",") -> str:
    return "" if cell is None else f"{lead} such as {quote(cell)}"


def _share(some: int, rows: int) -> str:
    return f"{some / rows:.0%}"


def _rough(size: float) -> str:
    return f"{float(f'{size:.1g}'):,.15g}"


def as_frame(changes: Sequence[ChangeRow]) -> pd.DataFrame:
    """Object columns hold any label and any cell, even a lone surrogate."""
    columns = {name: [each[at] for each in changes] for at, name in enumerate(ChangeRow._fields)}
    frame = pd.DataFrame({name: object_array(each) for name, each in columns.items()}, dtype=object)
    return frame.astype({"cells": np.int64})


def drift_error(changes: Sequence[ChangeRow], advice: Sequence[str]) -> DriftError:
    lines = [f"the table differs from its recipe by {counted_noun(len(changes), 'change')}:"]
    for column, change, _, detail in changes:
        subject = change if change == "rows" else f"{quote(column)}, {change}"
        lines.append(f"- {subject}: {detail}")
    return DriftError("\n".join([*lines, *advice]), as_frame(changes))
