"""Say what has changed, and what to do about it."""

from collections.abc import Hashable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import pandas as pd

from .._census.number_sizes import by_value, median
from .._columns.buffers import object_array
from .._core.forms import NO_PERCENT
from .._core.outcomes import convert
from .._core.reader import reader_for
from .._diagnostics.pasting import shown_number
from .._diagnostics.quoting import counted_noun
from .._diagnostics.reasons import explain
from .._frames.counters import FilledCounter
from .._options.read_options import Request
from .._standard.digits import has_digits
from .._standard.errors import DriftError, quote
from .columns import Change, Seen
from .counter import RecipeCounter


class ChangeRow(NamedTuple):
    """A row of what `check` gives."""

    column: Hashable
    change: Change
    cells: int
    detail: str


def absent(label: Hashable) -> ChangeRow:
    detail = "The table lacks this column. If it has a new name, edit its label in the recipe."
    return ChangeRow(label, "absent", 0, detail)


def new(label: Hashable, counter: FilledCounter) -> ChangeRow:
    detail = f"The recipe lacks this column{_such_as(counter.example, ', which has cells')}."
    return ChangeRow(label, "new", counter.filled, f"{detail} To convert it, make a new recipe.")


def other_type(label: Hashable, seen: Seen, counter: FilledCounter) -> ChangeRow:
    example = _such_as(counter.example)
    detail = f"It was text, and now holds another type{example}. Load it with dtype=str."
    if seen["type"] == "numbers":
        detail = f"It held numbers, and now holds text{example}. To read it, make a new recipe."
    return ChangeRow(label, "type", counter.filled, detail)


def of_cells(label: Hashable, change: Change, seen: Seen, counter: RecipeCounter) -> ChangeRow:
    """Return the row for a change of a column that is converted."""
    rows, refused = counter.rows, counter.refused
    match change:
        case "refused":
            count = counted_noun(refused, "cell")
            return ChangeRow(
                label, change, refused, f"{count} cannot be read{_why_refused(counter)}"
            )
        case "unreadable":
            shares = f"{_share(*seen['refused'])} of the rows to {_share(refused, rows)}"
            detail = f"Refused cells rose from {shares}{_why_refused(counter)}"
            return ChangeRow(label, change, refused, detail)
        case "emptied":
            shares = f"{_share(*seen['numbers'])} of the rows to {_share(counter.numbers, rows)}"
            others = f"Other cells are missing{_such_as(counter.missing_example)}"
            detail = f"Numbers fell from {shares}. {others}. Check the source."
            return ChangeRow(label, change, rows - counter.numbers, detail)
        case _:
            return ChangeRow(label, change, counter.sizes.total(), _other_size(seen, counter))


def _other_size(seen: Seen, counter: RecipeCounter) -> str:
    old, now = _rough(seen["size"]), _rough(median(by_value(counter.sizes)))
    cell = counter.largest_example
    largest = "" if cell is None else f" The largest is {quote(cell)}."
    return (
        f"The median was about {old}, and is now about {now}.{largest} Check the unit. If the "
        "numbers are right, edit size in the recipe."
    )


def _why_refused(counter: RecipeCounter) -> str:
    """Return the end of a sentence, with a cell and its reason; and then what to do."""
    cell, request = counter.refused_example, counter.request
    start, lenient = _such_as(cell), _with_all_forms(request)
    number = convert(cell, lenient.reader, request.target).number
    if number is not None:
        reading = request.reader.read(cell.decode() if isinstance(cell, bytes) else str(cell))
        return f"{start}: {reading.cause}. {_to_read_form(reading.refused_form, number)}"
    reason = explain(cell, lenient.reader, request.target)
    if isinstance(cell, str) and not has_digits(cell):
        return f"{start}: {reason}. If it means missing, add it to na_values in the recipe."
    return f"{start}: {reason}. To read it, edit the column's options, or make a new recipe."


def _with_all_forms(request: Request) -> Request:
    settings = request.reader.settings._replace(refused_forms=None)
    return replace(request, reader=reader_for(settings))


def _to_read_form(form: str, number: object) -> str:
    edit = "delete always_percent" if form == NO_PERCENT else f'add "{form}" to its forms'
    return f"If it is {shown_number(number)}, {edit} in the recipe. If not, make a new recipe."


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


def drift_error(changes: Sequence[ChangeRow], allowed: Sequence[Change]) -> DriftError:
    names = list(dict.fromkeys([*allowed, *(each.change for each in changes)]))
    count = "1 change" if len(changes) == 1 else f"{len(changes):,} changes"
    lines = [f"the table differs from its recipe by {count}:"]
    lines += [f"- {quote(each.column)}, {each.change}: {each.detail}" for each in changes]
    lines.append(f"To go on all the same, pass allow={names}")
    return DriftError("\n".join(lines), as_frame(changes))
