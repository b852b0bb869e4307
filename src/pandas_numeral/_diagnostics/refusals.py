"""Decide whether a parsed column is refused, and build the error with its advice."""

import re

import numpy as np

from .._census.census import Census
from .._columns.buffers import Rows
from .._columns.reading.cells import MISSING, REFUSED, Cells
from .._columns.row_errors import error_at
from .._columns.sources import Column, Origin, cells_at
from .._core.ambiguity_flags import CONTRARY, TWO_WAY
from .._inference.evidence.column_ambiguities import ambiguous_flags, is_slashed
from .._options.read_options import Request
from .._standard.errors import AmbiguousFormatError, AmbiguousFormatWarning, quote
from .advice import Adviser
from .caller import warn_caller
from .reasons import SWAPPED, explain, is_damaged
from .warnings import ambiguity_messages, second_readings

COMMA_IS_AMBIGUOUS = "its comma could be a thousands separator or a decimal separator"
UNSETTLED = "other rows swap points and commas, so it could be a thousand times off"
CHANGED_BETWEEN_READINGS = (
    "The data changes between readings, as a sample or a stream does: save it as a table first"
)
SLASHED = "a slash before a magnitude is often a decimal separator"


def refused_flags(request: Request) -> int:
    """Return the flags of the rows that are refused by themselves."""
    return REFUSED | MISSING if request.refuse_missing else REFUSED


def why_ambiguous(flags: int, ambiguous: int) -> str:
    """Return why this row is ambiguous, given the column's `ambiguous_flags`; or ""."""
    if flags & ambiguous:
        return UNSETTLED if ambiguous == TWO_WAY else COMMA_IS_AMBIGUOUS
    return SLASHED if is_slashed(flags) else ""


def check(column: Column, cells: Cells, request: Request, origin: Origin) -> None:
    """Raise for a column that is refused, and warn for one that is ambiguous."""
    if messages := raise_or_warn(column, cells, request, origin):
        lines = map(for_a_recipe, messages) if request.in_recipe else messages
        warn_caller("\n".join(lines), AmbiguousFormatWarning)


def for_a_recipe(message: str) -> str:
    """Return the message with advice for `Recipe.apply`, which takes no option of `to_number`."""
    cause, *advice = message.split("\n")
    lines = [re.sub(r"\b[Pp]ass (?!allow=)", "give the recipe's column ", each) for each in advice]
    return "\n".join([cause, *(each[:1].upper() + each[1:] for each in lines)])


def raise_or_warn(column: Column, cells: Cells, request: Request, origin: Origin) -> list[str]:
    """Return what `check` would warn of, or raise as it does."""
    present = cells.present()
    ambiguous = ambiguous_flags(present, request.batch)
    if ambiguous == TWO_WAY:
        raise _contrary_error(column, cells, request, origin)
    if ambiguous:
        rows = np.flatnonzero(cells.having(ambiguous))
        advice = _adviser(column, request).for_ambiguity(_first(column, rows))
        raise error_at(column, rows, origin, COMMA_IS_AMBIGUOUS, advice, AmbiguousFormatError)
    if is_slashed(present) and len(rows := np.flatnonzero(is_slashed(cells.flags))):
        choices = [{"decimal": "/"}, {"decimal": "."}]
        advice = second_readings(_first(column, rows), request, choices)
        raise error_at(column, rows, origin, SLASHED, advice, AmbiguousFormatError)
    if present & REFUSED and request.refused_before is not None:
        rows = np.flatnonzero(cells.having(REFUSED))
        if len(rows) > request.refused_before:
            reason = f"the first reading of the column refused only {request.refused_before:,}"
            raise error_at(column, rows, origin, reason, [CHANGED_BETWEEN_READINGS])
    if present & refused_flags(request) and not request.coerce:
        raise _refused_value_error(column, cells, request, origin)
    return (
        []
        if origin.alone or request.quiet
        else ambiguity_messages(column, cells, present, request, origin)
    )


def _adviser(column: Column, request: Request) -> Adviser:
    return Adviser(Census().add(column, request.reader), request)


def _first(column: Column, rows: Rows) -> object:
    return cells_at(column, rows[:1])[0]


def _refused_value_error(
    column: Column, cells: Cells, request: Request, origin: Origin
) -> Exception:
    rows = np.flatnonzero(cells.having(refused_flags(request)))
    cell = _first(column, rows)
    listing = "" if origin.alone or origin.note else "problems() lists the refused rows. "
    advice = [f'{listing}To make them missing, pass errors="coerce"']
    if request.in_recipe:
        advice = ['To make them missing, pass allow=["type", "refused"]']
    # No option can restore what a wrong encoding has lost.
    advice = [] if is_damaged(cell) else advice + _adviser(column, request).for_column(cell)
    return error_at(column, rows, origin, explain(cell, request.reader, request.target), advice)


def _contrary_error(column: Column, cells: Cells, request: Request, origin: Origin) -> Exception:
    contrary = np.flatnonzero(cells.having(CONTRARY))
    two_way = np.flatnonzero(cells.having(TWO_WAY))
    cell = _first(column, two_way if len(two_way) else contrary)
    if len(two_way):
        where = quote(origin.label(int(two_way[0])))
        reason = f"{SWAPPED}, so {quote(cell)} in row {where} could be a thousand times off"
    else:
        reason = f"{SWAPPED}, so values in other batches could be a thousand times off"
    advice = _adviser(column, request).for_ambiguity(cell)
    rows = np.concatenate([contrary, two_way])
    return error_at(column, rows, origin, reason, advice, AmbiguousFormatError)
