"""One line for each shape of value in a column: how many there are, and what becomes of them."""

from numbers import Number
from typing import Any, NamedTuple

import numpy as np

from .._census.census import NULL, Census, Key, Tally
from .._census.shape_caps import Caps
from .._columns.reading.cells import MISSING, REFUSED
from .._columns.reading.read import read_column
from .._columns.sources import Column
from .._core import ambiguity_flags
from .._core.outcomes import Outcome, convert
from .._diagnostics.advice import Adviser
from .._diagnostics.pasting import spell
from .._diagnostics.reasons import explain
from .._diagnostics.refusals import why_ambiguous
from .._inference.cutting.cell_parts import cut_cell
from .._inference.evidence.column_ambiguities import ambiguous_flags
from .._inference.evidence.reader_calls import outcome_of
from .._inference.judging.status import why_plainly_text
from .._inference.thresholds import LONGEST_CELL
from .._options.read_options import Request
from .._standard.digits import sets_in, shape_table
from .._standard.limits import MAX_CHARACTERS

# Trying out arguments is slow, and nobody reads further.
_MOST_SHAPES_ADVISED = 100
# The shapes past these limits share one line. So do all but a few in a column of hashes or prose.
_CAPS, _SHAPES_OF_TEXT = Caps(4096, 1024, 4096), 20
_RESULT_SHIFT = ambiguity_flags.BITS
_REST_HINT = "to list them, call profile() on fewer rows of this column alone"
_SLASH_HINT = 'if the slash is a decimal separator, pass decimal="/"'


class Line(NamedTuple):
    shape: str
    rows: int
    example: Any
    digit_set: str
    reading: Any
    hint: str


class Profile:
    """Takes a column one batch at a time."""

    def __init__(self, request: Request, in_a_table: bool = False) -> None:
        self._request, self._present, self._in_a_table = request, 0, in_a_table
        self._census = Census(_CAPS)

    def add(self, column: Column) -> None:
        cells = read_column(column, self._request.reader, self._request.target)
        present = cells.present()
        # If the digits make some rows of a shape refused or missing, those are counted separately.
        states = None
        if present & (REFUSED | MISSING):
            states = (cells.flags >> _RESULT_SHIFT).astype(np.uint8) & (
                (REFUSED | MISSING) >> _RESULT_SHIFT
            )
        self._census.add_apart(column, states)
        self._present |= present

    def is_mostly_digits(self) -> bool:
        tallies = [tally for key, tally in self._census.tallies.items() if key != NULL]
        with_digits = sum(tally.rows for tally in tallies if _is_or_has_a_number(tally.example))
        with_digits += self._census.unlisted_with_digits
        return 2 * with_digits > sum(tally.rows for tally in tallies) + self._census.unlisted

    def lines(self) -> list[Line]:
        """Return the lines, the most common first."""
        groups: dict[tuple[object, int], list[Tally]] = {}
        for key, tally in sorted(self._census.tallies.items(), key=lambda item: item[1].first_row):
            shape = (
                key.shape if isinstance(key.shape, bytes) else _shape_or_type(key, tally.example)
            )
            groups.setdefault((shape, key.state), []).append(tally)
        ranked = sorted(groups.items(), key=lambda item: -sum(tally.rows for tally in item[1]))
        census = self._census
        adviser: Adviser | None = Adviser(Census().merge(census), self._request)
        is_partial = self._in_a_table or census.unlisted > 0
        if is_partial and len(ranked) > _MOST_SHAPES_ADVISED and _is_plainly_text(census):
            ranked, adviser = ranked[:_SHAPES_OF_TEXT], None
        lines = [
            self._line(shape, tallies, adviser if rank < _MOST_SHAPES_ADVISED else None)
            for rank, ((shape, _), tallies) in enumerate(ranked)
        ]
        rest = census.length - sum(line.rows for line in lines)
        if rest:
            lines.append(Line("<other shapes>", rest, None, "", None, _REST_HINT))
        return lines

    def _line(self, shape: object, tallies: list[Tally], adviser: Adviser | None) -> Line:
        request = self._request
        read = [
            (tally.example, convert(tally.example, request.reader, request.target))
            for tally in tallies
        ]
        # The row that says most about the separators is the best example.
        example, outcome = max(
            read, key=lambda pair: pair[1].ambiguity & ~ambiguity_flags.ENDS_IN_ZERO
        )
        why = why_ambiguous(outcome.ambiguity, ambiguous_flags(self._present))
        digit_sets = sets_in(example[:MAX_CHARACTERS]) if isinstance(example, str) else []
        return Line(
            shape if isinstance(shape, str) else _shape_or_type(None, example),
            sum(tally.rows for tally in tallies),
            example,
            ", ".join(each.name for each in digit_sets),
            None if why else outcome.number,
            self._hint(example, outcome, why, adviser),
        )

    def _hint(self, example: object, outcome: Outcome, why: str, adviser: Adviser | None) -> str:
        request = self._request
        if outcome.missing:
            return "missing"
        if outcome.number is None:
            reason = explain(example, request.reader, request.target)
            return ". ".join([reason, *(adviser.for_value(example) if adviser else [])])
        if outcome.ambiguity & ambiguity_flags.SLASH and why:
            return f"{why}; {_SLASH_HINT}"
        if why:
            return ". ".join([why, *(adviser.for_ambiguity(example) if adviser else [])])
        if outcome.ambiguity & ambiguity_flags.UNSURE_POINT and adviser:
            return _point_hint(example, outcome, adviser)
        return f"read as a fraction; {_SLASH_HINT}" if _is_a_ratio(example, request) else ""


def _is_a_ratio(cell: object, request: Request) -> bool:
    parts = cut_cell(cell) if isinstance(cell, str) and "/" in cell else None
    has_a_slash = parts is not None and "/" in parts.figures[-1]
    return has_a_slash and not request.reader.settings.separators.has_slash


def _is_plainly_text(census: Census) -> bool:
    shapes = census.rows_by_shape()
    return why_plainly_text(shapes, census.unlisted, census.unlisted_with_digits) is not None


def _point_hint(example: object, outcome: Outcome, adviser: Adviser) -> str:
    changes, request = adviser.suggestion
    suggested = outcome_of(example, request)
    if suggested.ambiguity & ambiguity_flags.UNSURE_POINT:
        unsettled = request.reader.settings.separators.unsettled
        point = next(each for each in reversed(str(example)) if each in unsettled)
        return f'read as a decimal; if this is a thousands separator, pass thousands="{point}"'
    if "decimal" in changes and changes["decimal"] in str(example):
        return ""
    return f"read as a decimal, but other rows show a thousands separator: pass {spell(changes)}"


def _is_or_has_a_number(cell: object) -> bool:
    if isinstance(cell, str):
        return bool(sets_in(cell[:MAX_CHARACTERS]))
    return isinstance(cell, Number) and not isinstance(cell, bool)


def _shape_or_type(key: Key | None, cell: object) -> str:
    """Return a text's shape, with every digit as a nine; or the type of another cell."""
    if key is not None:
        return "<missing>" if key == NULL else f"<{type(cell).__name__}>"
    text = cell.decode(errors="replace") if isinstance(cell, bytes) else str(cell)
    shape = text[:LONGEST_CELL].translate(shape_table(9))
    return shape + "..." if len(text) > LONGEST_CELL else shape
