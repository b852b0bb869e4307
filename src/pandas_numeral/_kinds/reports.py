"""`problems` and `profile`: what is wrong with a column, as a DataFrame."""

from typing import Any

import numpy as np
import pandas as pd

from .._advice import advice, survey
from .._advice.diagnosis import dissect, explain
from .._advice.verdict import DOUBTFUL, UNSETTLED, Request, ambiguity, comma_choice
from .._columns.buffers import object_array
from .._columns.reading.cells import BAD, DOUBTS, MISSING, Cells
from .._columns.reading.read import read_column
from .._columns.sources import Column, cells_at
from .._core.outcomes import convert
from .._core.reader import DOUBTFUL_COMMA, TWO_WAY
from .._standard.digits import sets_in
from .._standard.limits import MAX_CHARACTERS
from .pandas import Labelled, column_of

# Trying out arguments is slow, and no one reads further.
_MOST_SHAPES_ADVISED = 100


def problems(data: Labelled, request: Request) -> pd.DataFrame:
    column = column_of(data)
    cells = read_column(column, request.reader, request.target)
    doubted = ambiguity(cells.present())
    rows = np.flatnonzero(cells.having(request.refused | doubted))
    values = cells_at(column, rows)
    known: dict[str, str] = {}

    def reason(value: object, flags: int) -> str:
        if not flags & request.refused:
            return UNSETTLED if doubted == TWO_WAY else DOUBTFUL
        if not isinstance(value, str):
            return explain(value, request.reader, request.target)
        if value not in known:
            known[value] = explain(value, request.reader, request.target)
        return known[value]

    reasons = list(map(reason, values, cells.flags[rows].tolist()))
    index = data.index[rows] if isinstance(data, pd.Series) else pd.Index(rows)
    return _frame({"value": values, "reason": reasons}).set_axis(index)


def profile(data: Labelled, request: Request) -> pd.DataFrame:
    column = column_of(data)
    cells = read_column(column, request.reader, request.target)
    codes, shapes = _shapes(column, cells)
    # Where the digits decide that some rows of a shape are bad or missing, those stand apart.
    groups = codes * (BAD << 1) + (cells.flags & (BAD | MISSING))
    # The row that says most about the marks is the best example.
    order = np.argsort(~cells.flags & DOUBTS, kind="stable")
    _, firsts, counts = np.unique(groups[order], return_index=True, return_counts=True)
    ranking = np.lexsort((order[firsts], -counts))
    rows, counts = order[firsts][ranking], counts[ranking]

    examples, doubted = cells_at(column, rows), ambiguity(cells.present())
    flags = cells.flags[rows].tolist()
    report = _frame(
        {
            "shape": [shapes[code] for code in codes[rows]],
            "example": examples,
            "digit_set": [_digit_sets(example) for example in examples],
            "reading": [
                None if flag & doubted else convert(example, request.reader, request.target).number
                for example, flag in zip(examples, flags, strict=True)
            ],
            "hint": [
                _hint(example, flag, doubted, request, rank < _MOST_SHAPES_ADVISED)
                for rank, (example, flag) in enumerate(zip(examples, flags, strict=True))
            ],
        }
    )
    report.insert(1, "count", counts)
    return report


def _frame(columns: dict[str, list[Any]]) -> pd.DataFrame:
    """Object columns hold any cell as it is, even a lone surrogate."""
    return pd.DataFrame(
        {name: object_array(cells) for name, cells in columns.items()}, dtype=object
    )


def _shapes(column: Column, cells: Cells) -> tuple[Any, list[str]]:
    codes, shapes = survey.shape_codes(survey.text_of(column))
    absent = (codes < 0) & cells.having(MISSING)
    codes[absent] = len(shapes)
    numbers = {"<missing>": len(shapes)}
    rows = np.flatnonzero(codes < 0)
    for row, cell in zip(rows, cells_at(column, rows), strict=True):
        shape = survey.shown(cell) if isinstance(cell, str) else f"<{type(cell).__name__}>"
        codes[row] = numbers.setdefault(shape, len(shapes) + len(numbers))
    return codes, [*shapes, *numbers]


def _digit_sets(example: object) -> str:
    sets = sets_in(example[:MAX_CHARACTERS]) if isinstance(example, str) else []
    return ", ".join(each.name for each in sets)


def _hint(example: object, flags: int, doubted: int, request: Request, advised: bool) -> str:
    if flags & BAD:
        reason = explain(example, request.reader, request.target)
        arguments = advised and advice.advise([example], [], request.options, request.target, False)
        return f"{reason}. {arguments}" if arguments else reason
    if flags & MISSING:
        return "missing"
    if flags & doubted:
        return f"{DOUBTFUL}. {comma_choice(example)}" if doubted == DOUBTFUL_COMMA else UNSETTLED
    if not isinstance(example, str):
        return ""
    marks, separators = request.reader.settings.marks, dissect(example).separators
    if separators == ["/"] and "/" not in marks.decimals | marks.groups:
        return 'read as a fraction; if the slash is a decimal mark, pass decimal="/"'
    if flags & TWO_WAY and separators and separators[0] in marks.decimals:
        return f'read as a decimal; if the mark groups thousands, pass thousands="{separators[0]}"'
    return ""
