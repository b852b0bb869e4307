"""Errors that name their row."""

from collections.abc import Hashable, Sequence

from .._standard.errors import NumeralError, quote
from .buffers import Rows
from .sources import Column, Origin, cells_at, plain_label


def error_at(
    column: Column,
    rows: Rows,
    origin: Origin,
    reason: str,
    advice: Sequence[str],
    error_type: type[NumeralError] = NumeralError,
    verb: str = "read",
) -> NumeralError:
    """The error for these rows, told by way of the first: the cause, then each way out."""
    (value,) = cells_at(column, rows[:1])
    label: Hashable = origin.label(int(rows[0]))
    tally = "1 row is" if len(rows) == 1 else f"{len(rows):,} rows are"
    message = (
        f"{place(origin, int(rows[0]))}: cannot {verb} {quote(value)}: {reason}. {tally} refused."
    )
    return error_type("\n".join([message, *advice]), value, label, reason, len(rows))


def place(origin: Origin, row: int) -> str:
    name = "" if origin.name is None else f"column {quote(plain_label(origin.name))}, "
    return f"{name}row {quote(origin.label(row))}{origin.note}"
