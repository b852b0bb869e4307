"""Warn of a column that reads one way by the rules, and often means another."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from .._columns.buffers import Mask
from .._columns.reading.cells import COMPLEX, NUMBER, OBJECT, Cells
from .._columns.row_errors import place
from .._columns.sources import Column, Origin, cells_at
from .._core import doubts
from .._core.characters import ARABIC_DECIMAL, ARABIC_THOUSANDS, COMMAS, DOTS
from .._inference.marks import MarkCounts
from .._inference.trials import changed, outcome_of, with_units
from .._options import Options, Request
from .._standard.digits import shape_table
from .._standard.errors import AmbiguousFormatWarning, quote
from .caller import warn_caller
from .pasting import shown_number, spell

_ANY_DOUBT = (
    doubts.UNSURE_POINT
    | doubts.SLASH
    | doubts.OTHER_COMMA
    | doubts.PERCENT
    | doubts.PARENTHESES
    | doubts.PLUS_BEHIND
    | doubts.SEPARATOR_SPLITS
    | doubts.HUNDRED_MILLION
)


class _Doubt(NamedTuple):
    """`choices` gives the arguments for each reading of a text. `advice` is for lack of any."""

    rows: Mask
    cause: str
    choices: Callable[[str], Sequence[Options]]
    advice: str = ""


def second_readings(cell: object, request: Request, choices: Sequence[Options]) -> list[str]:
    """One line for each choice, with the number that it makes of the cell."""
    numbers = (outcome_of(cell, changed(request, choice)).number for choice in choices)
    return [
        f"If it is {shown_number(number)}, pass {spell(choice)}"
        for number, choice in zip(numbers, choices, strict=True)
        if number is not None
    ]


def warn_of_doubts(
    column: Column, cells: Cells, present: int, request: Request, origin: Origin
) -> None:
    if present & _ANY_DOUBT:
        found = [_told(each, column, request, origin) for each in _doubts(cells, present, request)]
        if found:
            warn_caller("\n".join(found), AmbiguousFormatWarning)


def _told(doubt: _Doubt, column: Column, request: Request, origin: Origin) -> str:
    row = int(doubt.rows.argmax())
    (cell,) = cells_at(column, np.array([row]))
    cell = cell.decode() if isinstance(cell, bytes) else cell
    subject = f"{place(origin, row)}: {quote(cell)}"
    if origin.note and isinstance(cell, str):
        # With the same words for every batch, Python shows the warning once.
        alike = cell.translate(shape_table(1))
        differences = outcome_of(alike, request).doubt ^ outcome_of(cell, request).doubt
        cell = cell if differences & _ANY_DOUBT else alike
        name = "" if origin.name is None else f"column {quote(origin.name)}: "
        subject = f"{name}a value like {quote(cell)}"
    number = outcome_of(cell, request).number
    fate = "was made missing" if number is None else f"was read as {shown_number(number)}"
    lines = second_readings(cell, request, doubt.choices(str(cell)))
    return "\n".join(filter(None, [f"{subject} {fate}, but {doubt.cause}.", *lines, doubt.advice]))


def _doubts(cells: Cells, present: int, request: Request) -> Iterator[_Doubt]:
    yield from _mark_doubts(cells, present, request)
    if present & doubts.PERCENT and _others_than_zero(cells, doubts.PERCENT).any():
        cause = "other numbers lack such a sign, and may be on the same scale"
        yield _Doubt(cells.having(doubts.PERCENT), cause, lambda text: _scalings(text, request))
    if present & doubts.PARENTHESES:
        rows = cells.having(doubts.PARENTHESES)
        is_telling = np.count_nonzero(rows) > 1 or not request.batch
        if is_telling and not (cells.having(NUMBER) & ~rows).any():
            cause = "every number is in parentheses, which may be no sign"
            yield _Doubt(
                rows, cause, lambda _: [{"parentheses": p} for p in ("ignore", "negative")]
            )
    if present & doubts.PLUS_BEHIND and present & doubts.MINUS_BEHIND:
        cause = "values with a minus behind were read, so only the negative ones are left"
        choices = [{"unit": with_units(request.options, {"+": 1})}]
        advice = "If it means 'or more', list such values in na_values="
        yield _Doubt(cells.having(doubts.PLUS_BEHIND), cause, lambda _: choices, advice)
    large_words = present & (doubts.HUNDRED_MILLION | doubts.MYRIAD)
    if large_words == doubts.HUNDRED_MILLION:
        rows = _others_than_zero(cells, doubts.MAGNITUDE)
        cause = "beside 억, 億 or 亿 a bare number often counts in 만 or 万"
        advice = "If it does, add that word to such rows, and to magnitudes="
        yield from [_Doubt(rows, cause, lambda _: [], advice)] if rows.any() else []


def _mark_doubts(cells: Cells, present: int, request: Request) -> Iterator[_Doubt]:
    if present & doubts.UNSURE_POINT:
        for arabic, points in ((0, DOTS), (doubts.ARABIC_POINT, ARABIC_DECIMAL)):
            rows = _unproven(cells, present, arabic)
            if rows is not None:
                yield _Doubt(rows, "its point may group thousands", _roles_of(points))
    if present & doubts.SLASH and not request.target.exact:
        choices: list[Options] = [{"exact": True}, {"decimal": "/"}]
        cause = "in Persian a slash is the usual decimal mark"
        yield _Doubt(cells.having(doubts.SLASH), cause, lambda _: choices)
    if present & doubts.OTHER_COMMA:
        others = COMMAS.replace(request.reader.settings.marks.decimal, "")
        cause = "its comma looks like the decimal mark, and may be one"
        yield _Doubt(cells.having(doubts.OTHER_COMMA), cause, _roles_of(others))
    if present & doubts.SEPARATOR_SPLITS and present & doubts.SEPARATOR_GROUPS:
        cause = f"rows that were made missing have {ARABIC_THOUSANDS!r} as a decimal mark"
        yield _Doubt(cells.having(doubts.SEPARATOR_GROUPS), cause, _roles_of(ARABIC_THOUSANDS))


def _unproven(cells: Cells, present: int, arabic: int) -> Mask | None:
    """The two-way values with this kind of point, unless others prove it a decimal mark."""
    if arabic and not present & arabic:
        return None

    def having(flag: int) -> Mask:
        if not present & doubts.ARABIC_POINT:
            return cells.having(flag)
        rows: Mask = cells.flags & (flag | doubts.ARABIC_POINT) == flag | arabic
        return rows

    def count(flag: int) -> int:
        return int(np.count_nonzero(having(flag))) if present & flag else 0

    rows = having(doubts.UNSURE_POINT)
    counts = MarkCounts(
        two_way=int(np.count_nonzero(rows)),
        ends_in_zero=bool(count(doubts.ENDS_IN_ZERO)),
        short=count(doubts.SHORT_FRACTION),
    )
    counts.proofs.update(
        {"decimal": count(doubts.POINT_SPLITS), "thousands": count(doubts.POINT_GROUPS)}
    )
    return rows if counts.two_way and counts.role() != "decimal" else None


def _roles_of(marks: str) -> Callable[[str], list[Options]]:
    def choices(text: str) -> list[Options]:
        found = [
            text[i] for i in range(1, len(text) - 1) if text[i] in marks and text[i + 1].isdigit()
        ]
        return [{role: (found or marks)[0]} for role in ("thousands", "decimal")]

    return choices


def _scalings(text: str, request: Request) -> list[Options]:
    sign = next(
        unit for unit in request.reader.settings.units if not unit.named and unit.text in text
    )
    factors = (1, float(f"1e{sign.factor.shift}"))
    return [{"unit": with_units(request.options, {sign.text: factor})} for factor in factors]


def _others_than_zero(cells: Cells, without: int) -> Mask:
    """The numbers that lack this flag. Shifting drops the sign of a float's zero."""
    is_large = cells.having(COMPLEX | OBJECT) | (cells.slots << 1 != 0)
    rows: Mask = cells.having(NUMBER) & ~cells.having(without) & is_large
    return rows
