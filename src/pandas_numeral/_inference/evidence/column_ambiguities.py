"""The ambiguities of a column: where it parses, but often means something else.

`to_number` asks about its rows, and the inference about its row groups.
"""

from collections.abc import Iterator
from itertools import compress
from typing import Any

import numpy as np

from ..._columns.buffers import Array, Mask
from ..._columns.reading.cells import COMPLEX, NUMBER, OBJECT, Cells
from ..._core import ambiguity_flags as bits
from ..._core.characters import ARABIC_DECIMAL, ARABIC_THOUSANDS, COMMAS, DOTS, POINTS
from ..._core.targets import Target
from ..._options.read_options import Request
from ..cutting.row_groups import RowGroup
from . import topics
from .reader_calls import outcome_of
from .separator_counts import SeparatorCounts
from .topics import Ambiguity

_SLASHED_AMOUNT = bits.SLASH | bits.MAGNITUDE
WORTH_A_WARNING = (
    bits.UNSURE_POINT
    | bits.SLASH
    | bits.OTHER_COMMA
    | bits.PERCENT
    | bits.PARENTHESES
    | bits.TRAILING_PLUS
    | bits.SEPARATOR_SPLITS
    | bits.HUNDRED_MILLION
)


def ambiguous_flags(present: int, batch: bool = False) -> int:
    """Return the flag of the rows with ambiguous separators, or 0. `present` has all flags."""
    if present & bits.CONTRARY and (batch or present & bits.TWO_WAY):
        return bits.TWO_WAY
    if present & bits.AMBIGUOUS_COMMA and (batch or not present & bits.COMMAS_GROUP):
        return bits.AMBIGUOUS_COMMA
    return 0


def is_slashed(flags: Any) -> Any:
    """Whether a slash stands before a magnitude. For the flags of one row, or an array of them."""
    return flags & _SLASHED_AMOUNT == _SLASHED_AMOUNT


def ambiguities_of_row_groups(
    row_groups: list[RowGroup], request: Request
) -> dict[Ambiguity, list[RowGroup]]:
    """Return what `to_number` would raise or warn of, each with its row groups.

    >>> list(report(["24.500"]).questions), list(report(["24.500", "0.125"]).questions)
    ([None], [])
    """
    outcomes = [outcome_of(row_group.cell, request) for row_group in row_groups]
    if not any(outcome.ambiguity for outcome in outcomes):
        return {}
    cells = Cells.of(outcomes, Target())
    present, weights = cells.present(), np.array([row_group.rows for row_group in row_groups])
    found = dict(ambiguities_of_rows(cells, present, request, weights))
    if ambiguous := ambiguous_flags(present):
        found = {topics.SWAPPED_SEPARATORS: cells.having(ambiguous)} | found
    if is_slashed(cells.flags).any():
        found.setdefault(topics.SLASH, is_slashed(cells.flags))
    return {ambiguity: list(compress(row_groups, rows)) for ambiguity, rows in found.items()}


def ambiguities_of_rows(
    cells: Cells, present: int, request: Request, weights: Array | None = None
) -> Iterator[tuple[Ambiguity, Mask]]:
    """Yield the ambiguities that warn, each with its rows. Rows are counted by their `weights`."""
    if present & WORTH_A_WARNING:
        yield from _ambiguities_of_separators(cells, present, request, weights)
        yield from _ambiguities_of_signs(cells, present, request)
        yield from _ambiguities_of_myriads(cells, present, request)


def _ambiguities_of_separators(
    cells: Cells, present: int, request: Request, weights: Array | None
) -> Iterator[tuple[Ambiguity, Mask]]:
    if present & bits.UNSURE_POINT:
        for ambiguity, arabic in ((topics.POINT, 0), (topics.ARABIC_POINT, bits.ARABIC_POINT)):
            if (rows := _unproven_points(cells, present, arabic, weights)) is not None:
                yield ambiguity, rows
    if present & bits.SLASH and not request.target.exact:
        yield topics.SLASH, cells.having(bits.SLASH)
    if present & bits.OTHER_COMMA:
        yield topics.OTHER_COMMA, cells.having(bits.OTHER_COMMA)
    if present & bits.SEPARATOR_SPLITS and present & bits.SEPARATOR_GROUPS:
        yield topics.SEPARATOR, cells.having(bits.SEPARATOR_GROUPS)


def _ambiguities_of_signs(
    cells: Cells, present: int, request: Request
) -> Iterator[tuple[Ambiguity, Mask]]:
    if present & bits.PERCENT and _others_than_zero(cells, bits.PERCENT).any():
        yield topics.PERCENT, cells.having(bits.PERCENT)
    if present & bits.PARENTHESES:
        rows = cells.having(bits.PARENTHESES)
        is_telling = np.count_nonzero(rows) > 1 or not request.batch
        if is_telling and not (cells.having(NUMBER) & ~rows).any():
            yield topics.PARENTHESES, rows
    if present & bits.TRAILING_PLUS and present & bits.TRAILING_MINUS:
        yield topics.PLUS, cells.having(bits.TRAILING_PLUS)


def _ambiguities_of_myriads(
    cells: Cells, present: int, request: Request
) -> Iterator[tuple[Ambiguity, Mask]]:
    """Yield the bare numbers, if the column has 억 and no 만. They may count in 만."""
    lacks_myriads = present & bits.HUNDRED_MILLION and not present & bits.MYRIAD
    if lacks_myriads and not _has_myriads_elsewhere(request):
        rows = _others_than_zero(cells, bits.MAGNITUDE)
        if rows.any():
            yield topics.MYRIAD, rows


def _has_myriads_elsewhere(request: Request) -> bool:
    """Whether another batch has 만. A mapping from `suggest` names it only then."""
    words = request.options.get("magnitudes")
    return request.batch and isinstance(words, dict) and 10_000 in words.values()


def _unproven_points(cells: Cells, present: int, arabic: int, weights: Array | None) -> Mask | None:
    """Return the values like `24.500`, unless others prove the point a decimal separator."""
    if arabic and not present & arabic:
        return None

    def having(flag: int) -> Mask:
        if not present & bits.ARABIC_POINT:
            return cells.having(flag)
        rows: Mask = cells.flags & (flag | bits.ARABIC_POINT) == flag | arabic
        return rows

    def count(flag: int) -> int:
        if not present & flag:
            return 0
        return int(np.count_nonzero(having(flag)) if weights is None else weights @ having(flag))

    counts = SeparatorCounts(
        two_way=count(bits.UNSURE_POINT),
        ends_in_zero=bool(count(bits.ENDS_IN_ZERO)),
        short=count(bits.SHORT_FRACTION),
    )
    counts.proofs.update(
        {"decimal": count(bits.POINT_SPLITS), "thousands": count(bits.POINT_GROUPS)}
    )
    return having(bits.UNSURE_POINT) if counts.two_way and counts.role() != "decimal" else None


def _others_than_zero(cells: Cells, without: int) -> Mask:
    """Return the numbers that lack this flag. Shifting drops the sign of a float's zero."""
    is_large = cells.having(COMPLEX | OBJECT) | (cells.slots << 1 != 0)
    rows: Mask = cells.having(NUMBER) & ~cells.having(without) & is_large
    return rows


def ambiguous_separator(ambiguity: Ambiguity, text: str, request: Request) -> str:
    """Return the first separator of this ambiguity's kind before a digit, if it has a kind."""
    separators = {
        topics.SWAPPED_SEPARATORS: POINTS + COMMAS,
        topics.POINT: DOTS,
        topics.ARABIC_POINT: ARABIC_DECIMAL,
        topics.OTHER_COMMA: COMMAS.replace(request.reader.settings.separators.decimal, ""),
        topics.SEPARATOR: ARABIC_THOUSANDS,
    }.get(ambiguity, "")
    inner = (text[at] for at in range(1, len(text) - 1) if text[at + 1].isdigit())
    return next((each for each in inner if each in separators), separators[:1])
