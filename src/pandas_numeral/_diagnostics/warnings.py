"""The warning for a column that parses, but is written in a way that often means another thing."""

from collections.abc import Sequence

import numpy as np

from .._census.census import Census
from .._columns.reading.cells import NUMBER, Cells
from .._columns.row_errors import place
from .._columns.sources import Column, Origin, cells_at
from .._core.ambiguity_flags import MAGNITUDE, TWO_WAY
from .._inference.answers.moves import options_for
from .._inference.cutting.row_groups import row_group_of_cell, row_groups_of
from .._inference.evidence.column_ambiguities import (
    WORTH_A_WARNING,
    ambiguities_of_row_groups,
    ambiguities_of_rows,
    ambiguous_separator,
)
from .._inference.evidence.draft import Draft, observation_on
from .._inference.evidence.reader_calls import changed, outcome_of, stored_number
from .._inference.evidence.topics import Ambiguity
from .._options.read_options import Options, Request
from .._standard.digits import shape_table
from .._standard.errors import quote
from .pasting import shown_number, spell


def second_readings(cell: object, request: Request, choices: Sequence[Options]) -> list[str]:
    """Return one line for each choice, with the number that it makes of the cell."""
    numbers = (outcome_of(cell, changed(request, choice)).number for choice in choices)
    return [
        f"If it is {shown_number(number)}, pass {spell(choice)}"
        for number, choice in zip(numbers, choices, strict=True)
        if number is not None
    ]


def ambiguity_messages(
    column: Column, cells: Cells, present: int, request: Request, origin: Origin
) -> list[str]:
    messages = [
        _message(ambiguity, int(rows.argmax()), column, request, origin)
        for ambiguity, rows in ambiguities_of_rows(cells, present, request)
    ]
    return messages or _three_zeros(column, cells, present, request, origin)


def _three_zeros(
    column: Column, cells: Cells, present: int, request: Request, origin: Origin
) -> list[str]:
    """Return the message for `64,000` as 64, in whole numbers with `thousands` alone."""
    is_whole = request.target.family == "integer"
    if not (
        present & TWO_WAY and is_whole and request.reader.settings.separators.is_decimal_implied
    ):
        return []
    rows = np.flatnonzero(cells.having(TWO_WAY) & cells.having(NUMBER) & ~cells.having(MAGNITUDE))
    for row, cell in zip(rows[:1].tolist(), cells_at(column, rows[:1]), strict=True):
        figures = request.reader.read(cell.decode() if isinstance(cell, bytes) else cell).figures
        if figures[0].part.digits.endswith("000"):  # else a unit made it whole
            number, separator = stored_number(cell, request), figures[0].decimal_separator
            return [
                f"{place(origin, row)}: {quote(cell)} was read as {number}, but a whole number "
                f"rarely has three zeros after a decimal separator.\n"
                f'If it is {number}, pass decimal="{separator}" too\n'
                f'If "{separator}" is the thousands separator, pass it as thousands='
            ]
    return []


def _message(
    ambiguity: Ambiguity, row: int, column: Column, request: Request, origin: Origin
) -> str:
    (cell,) = cells_at(column, np.array([row]))
    cell = cell.decode() if isinstance(cell, bytes) else cell
    subject = f"{place(origin, row)}: {quote(cell)}"
    if origin.note and isinstance(cell, str):
        # With the same words for every batch, Python shows the warning once.
        alike = cell.translate(shape_table(1))
        differences = outcome_of(alike, request).ambiguity ^ outcome_of(cell, request).ambiguity
        cell = cell if differences & WORTH_A_WARNING else alike
        name = "" if origin.name is None else f"column {quote(origin.name)}: "
        subject = f"{name}a value like {quote(cell)}"
    number = outcome_of(cell, request).number
    result = "was made missing" if number is None else f"was read as {shown_number(number)}"
    lines = second_readings(cell, request, _choices(ambiguity, cell, column, request))
    cause = f"{subject} {result}, but {ambiguity.cause}."
    return "\n".join(filter(None, [cause, *lines, ambiguity.other_way]))


def _choices(ambiguity: Ambiguity, cell: object, column: Column, request: Request) -> list[Options]:
    """Return the answers of `clean`. In a batch only this cell counts, so all batches agree."""
    alone = [row_group_of_cell(cell, request)]
    row_groups = (
        alone if request.batch else row_groups_of(Census().add(column, request.reader), request)
    )
    unsettled = ambiguities_of_row_groups(row_groups, request).get(ambiguity, alone)
    question = observation_on(
        ambiguity, unsettled, ambiguous_separator(ambiguity, str(cell), request)
    )
    return options_for(question, Draft(row_groups, request))
