"""Decide whether a column that was read is refused, and say so in a way that helps."""

from dataclasses import dataclass, replace

import numpy as np

from .._columns.buffers import Rows
from .._columns.reading.cells import BAD, MISSING, NUMBER, Cells
from .._columns.row_errors import error_at
from .._columns.sources import Column, Origin, cells_at
from .._core.characters import COMMAS
from .._core.reader import COMMAS_GROUP, CONTRARY, DOUBTFUL_COMMA, TWO_WAY, Reader
from .._core.targets import Target
from .._standard.errors import AmbiguousFormatError, quote
from . import advice
from .diagnosis import SWAPPED, explain

_SAMPLE_ROWS = 500
DOUBTFUL = "its comma could group thousands or be a decimal mark"
UNSETTLED = "other rows swap the roles of points and commas, so it could be a thousand times off"


@dataclass(frozen=True)
class Request:
    """A checked call of `to_number`. `options` are the arguments that made `reader`."""

    reader: Reader
    target: Target
    options: advice.Options
    coerce: bool = False
    # The dtype has no missing value.
    refuse_missing: bool = False
    # The result has to be an Arrow array.
    arrow: bool = False
    # The column is one batch of many, so no row may rely on another.
    batch: bool = False

    @property
    def infers_dtype(self) -> bool:
        """If so, a numeric column keeps the dtype it has."""
        return self.target.kind == "auto" and not self.target.exact

    def into(self, target: Target) -> "Request":
        return replace(self, target=target)

    @property
    def refused(self) -> int:
        """The flags of the rows that are bad by themselves."""
        return BAD | MISSING if self.refuse_missing else BAD


def ambiguity(present: int, batch: bool = False) -> int:
    """Given all flags in a column, the flag of the rows that cannot be trusted, or 0."""
    if present & CONTRARY and (batch or present & TWO_WAY):
        return TWO_WAY
    if present & DOUBTFUL_COMMA and (batch or not present & COMMAS_GROUP):
        return DOUBTFUL_COMMA
    return 0


def check(column: Column, cells: Cells, request: Request, origin: Origin) -> None:
    present = cells.present()
    doubted = ambiguity(present, request.batch)
    if doubted == TWO_WAY:
        raise _contrary_error(column, cells, request, origin)
    if doubted:
        raise _comma_error(column, cells, origin)
    if present & request.refused and not request.coerce:
        raise _bad_value_error(column, cells, request, origin)


def _sample(column: Column, rows: Rows) -> list[object]:
    return cells_at(column, rows[:: len(rows) // _SAMPLE_ROWS + 1])


def _advice(column: Column, cells: Cells, rows: Rows, request: Request) -> str:
    good = _sample(column, np.flatnonzero(cells.having(NUMBER)))
    bad = _sample(column, rows)
    return advice.advise(bad, good, request.options, request.target, request.arrow or request.batch)


def _bad_value_error(column: Column, cells: Cells, request: Request, origin: Origin) -> Exception:
    rows = np.flatnonzero(cells.having(request.refused))
    reason = explain(cells_at(column, rows[:1])[0], request.reader, request.target)
    listing = "" if origin.labels is None else ".numeral.problems() lists bad rows. "
    remedy = f'{listing}To make them missing, pass errors="coerce"'
    if arguments := _advice(column, cells, rows, request):
        remedy += f". {arguments}"
    return error_at(column, rows, origin, reason, remedy)


def _contrary_error(column: Column, cells: Cells, request: Request, origin: Origin) -> Exception:
    contrary = np.flatnonzero(cells.having(CONTRARY))
    two_way = np.flatnonzero(cells.having(TWO_WAY))
    if len(two_way):
        (other,) = cells_at(column, two_way[:1])
        where = quote(origin.label(int(two_way[0])))
        reason = f"{SWAPPED}, so {quote(other)} in row {where} could be a thousand times off"
    else:
        reason = f"{SWAPPED}, so values in other batches could be a thousand times off"
    remedy = 'If the point is the decimal mark and such values are mistakes, pass decimal="."'
    if arguments := _advice(column, cells, contrary, request):
        remedy += f". {arguments}"
    rows = np.concatenate([contrary, two_way])
    return error_at(column, rows, origin, reason, remedy, AmbiguousFormatError)


def _comma_error(column: Column, cells: Cells, origin: Origin) -> Exception:
    rows = np.flatnonzero(cells.having(DOUBTFUL_COMMA))
    remedy = comma_choice(cells_at(column, rows[:1])[0])
    return error_at(column, rows, origin, DOUBTFUL, remedy, AmbiguousFormatError)


def comma_choice(text: object) -> str:
    comma = next((each for each in str(text) if each in COMMAS), ",")
    return (
        f'If it is a decimal mark, pass decimal="{comma}"; if it groups, pass thousands="{comma}"'
    )
