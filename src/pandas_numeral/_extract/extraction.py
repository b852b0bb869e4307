"""`extract` on a column: cut each row by the plan of its shape, and let the core read the ends."""

from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from .._census.census import Census
from .._columns.blocks import joined
from .._columns.buffers import Array, Mask, Rows, Text, interleave, to_mask
from .._columns.excerpts import SPACE, excerpts, number_shapes
from .._columns.reading.assemble import Numbers, assemble
from .._columns.reading.cells import MISSING, NUMBER, Cells
from .._columns.reading.read import listed_rows, read_column
from .._columns.row_errors import place
from .._columns.sources import Column, Origin, cells_at, cells_of, length_of, only, text_of
from .._columns.translating.translate import translate_arrow
from .._core.ambiguity_flags import PERCENT
from .._core.characters import WHITE_SPACE, word_key
from .._core.targets import Target
from .._diagnostics.caller import warn_caller
from .._diagnostics.quoting import plain
from .._diagnostics.refusals import raise_or_warn
from .._diagnostics.sentences import as_sentence, clause
from .._inference.choosing.separator_rules import choose_separators
from .._inference.choosing.sign_rules import has_estimates, judge_signs
from .._inference.choosing.storing import options_to_keep
from .._inference.cutting.row_groups import RowGroup, row_groups_of
from .._inference.evidence import topics
from .._inference.evidence.draft import Draft
from .._inference.evidence.reader_calls import with_units
from .._options.read_options import Request, check_reading
from .._standard.digits import ASCII
from .._standard.errors import AmbiguousFormatWarning, quote
from .shape_plans import COVERED, HIGH, LOW, NOTE, POWER, RELATIONS, UNIT, ColumnPlan, plan_column

_NOT_UNDERSTOOD, _EQUAL, _RANGE = map(RELATIONS.index, ("", "=", "range"))
_DOUBLE = Target("float", "float64")
# For an engine that has no type for a third: such rows are then not understood.
_WIDE_DECIMAL = "decimal(38, 12)"


class Extracted(NamedTuple):
    """`numbers` are of the dtype of `request`."""

    numbers: dict[str, Numbers]
    texts: dict[str, pa.ChunkedArray]
    request: Request


class _Labels:
    """The labels of a column that has the low ends of all rows, and then the high ends."""

    def __init__(self, origin: Origin, length: int) -> None:
        self._origin, self._length = origin, length

    def __getitem__(self, row: int) -> object:
        return self._origin.label(row % self._length)


def extract_column(column: Column, request: Request, origin: Origin, for_arrow: bool) -> Extracted:
    """Return the numbers and the texts of each row."""
    length, text, is_quiet = length_of(column), _valid_text(column), request.quiet
    shapes, ids = number_shapes(text.fill_null("") if text.null_count else text)
    plan = plan_column(shapes, np.bincount(ids, minlength=len(shapes)), request)
    parts = _cut(text, ids, plan)
    relations = plan.relations.take(ids)
    whole = _whole_cells(column, text, plan.has_digits.take(ids) | (relations > 0), request)
    if len(whole):
        is_whole = np.zeros(length, np.bool_)
        is_whole[whole], relations[whole] = True, _EQUAL
        parts = {role: pc.if_else(is_whole, "", part) for role, part in parts.items()}
    request, ends, draft = _settled(parts, only(column, whole), plan.request, for_arrow)
    cells = read_column(ends, request.reader, request.target)
    if HIGH in parts and cells.present() & PERCENT:
        _forget_falling_percentages(cells, relations, parts, request)
    ambiguities = raise_or_warn(
        ends, cells, request, origin._replace(labels=_Labels(origin, length))
    )
    cells.put(whole, read_column(only(column, whole), request.reader, request.target))
    is_missing = np.zeros(length, np.bool_)
    is_missing[whole] = cells.having(MISSING)[whole]
    relations[~_are_read(cells, relations, parts, request)] = _NOT_UNDERSTOOD
    if not ambiguities:
        ambiguities = [
            f"{plain(as_sentence(clause(each)))} Pass thousands= or decimal="
            for each in draft.questions
        ]
    ambiguities += [
        f"{quote(each.word)} was read with its English value, {each.other:,}. If it has another, "
        "pass magnitudes= or locale="
        for each in plan.assumptions
    ]
    ambiguities += _parentheses_message(draft)
    ambiguities += _risk_message(column, origin, ids, relations, plan)
    if ambiguities and not is_quiet:
        warn_caller("\n".join(ambiguities), AmbiguousFormatWarning)
    texts = {
        "relation": pa.chunked_array(
            [pa.array([None, *RELATIONS[1:]], pa.large_string()).take(relations)]
        ),
        "unit": _or_null(parts.get(UNIT), relations > 0),
        "note": _notes(column, text, parts.get(NOTE | SPACE), relations > 0, is_missing),
    }
    return Extracted(_numbers(cells, relations, request), texts, request)


def _valid_text(column: Column) -> pa.ChunkedArray:
    """Return the column's text, with null for other objects and for bytes that are not UTF-8."""
    text = text_of(column).cast(pa.large_string())
    try:
        text.validate(full=True)
    except pa.ArrowInvalid:
        cells = [cell if isinstance(cell, str) else None for cell in cells_of(joined(text))]
        return pa.chunked_array([cells], pa.large_string())
    return text


def _cut(text: pa.ChunkedArray, ids: Rows, plan: ColumnPlan) -> dict[int, pa.ChunkedArray]:
    """Return the low ends, and each other part that some shape has."""
    used = int(np.bitwise_or.reduce(Text.of(plan.roles).data)) | LOW
    wanted = [role for role in (LOW, HIGH, COVERED, UNIT, NOTE | SPACE, POWER) if role & used]
    return excerpts(text.fill_null("") if text.null_count else text, ids, plan.roles, wanted)


def _whole_cells(
    column: Column, text: pa.ChunkedArray, has_figures: Mask, request: Request
) -> Rows:
    """Return the rows that the core reads uncut: numbers, missing values and listed words."""
    whole, listed = ~has_figures, listed_rows(column, request.reader)
    if listed is not None:
        whole |= listed
    rows = np.flatnonzero(whole)
    cells = read_column(only(column, rows), request.reader, Target())
    found: Rows = rows[cells.having(NUMBER | MISSING)]
    return found


def _settled(
    parts: dict[int, pa.ChunkedArray], whole: Column, request: Request, for_arrow: bool
) -> tuple[Request, pa.ChunkedArray, Draft]:
    """Return the options that the ends give evidence for, the ends, and the draft."""

    def row_groups(ends: pa.ChunkedArray) -> list[RowGroup]:
        return row_groups_of(Census().add(ends, request.reader).add(whole, request.reader), request)

    ends = _both_ends(parts[LOW], parts)
    draft = Draft(row_groups(ends), request)
    if UNIT in parts:
        _name_units(parts[UNIT], draft)
    choose_separators(draft)
    if COVERED in parts:
        ends = _both_ends(_covered_lows(parts, draft.request), parts)
        draft.row_groups = row_groups(ends)
    return _with_dtype(draft, for_arrow), ends, draft


def _both_ends(low: pa.ChunkedArray, parts: dict[int, pa.ChunkedArray]) -> pa.ChunkedArray:
    high = parts[HIGH].chunks if HIGH in parts else []
    return pa.chunked_array([*low.chunks, *high], pa.large_string())


def _name_units(units: pa.ChunkedArray, draft: Draft) -> None:
    """Add each unit to the options, so that the ends can be read. No end has an `m`."""
    for unit in sorted({word_key(each) for each in pc.unique(units).to_pylist()} - {"", "m"}):
        if not any(unit == each.text for each in draft.request.reader.settings.units):
            draft.add(unit=with_units(draft.request.options, {unit: 1}))


def _covered_lows(parts: dict[int, pa.ChunkedArray], request: Request) -> pa.ChunkedArray:
    """Return the low ends, each with the high end's magnitude unless that makes it the higher.

    >>> extract(["5-5 million", "500-2 million"])["low"].tolist()
    [5000000, 500]
    """
    covered, high = (_doubles(parts[role], request) for role in (COVERED, HIGH))
    return pc.if_else(covered <= high, parts[COVERED], parts[LOW])


def _with_dtype(draft: Draft, for_arrow: bool) -> Request:
    """Return the request that reads the ends: with the user's dtype, or one that holds them."""
    given, options = draft.given, options_to_keep(draft.row_groups, draft.request)
    if for_arrow and options["dtype"] == "object" and "dtype" not in given.options:
        options["dtype"] = _WIDE_DECIMAL
    if "dtype" in given.options and options["dtype"] == given.target.name:
        options["dtype"] = given.options["dtype"]
    settled = check_reading({**options, "errors": "coerce"})
    return settled.for_arrow() if for_arrow else settled


def _doubles(text: pa.ChunkedArray, request: Request) -> Array:
    """Return the values as floats, with NaN for what is not a number."""
    return assemble(read_column(text, request.reader, _DOUBLE), _DOUBLE).values


def _are_read(
    cells: Cells, relations: Array, parts: dict[int, pa.ChunkedArray], request: Request
) -> Mask:
    """Whether the core read each end of a row, and the first is not the higher."""
    length, is_number = len(relations), cells.having(NUMBER)
    read = is_number[:length].copy()
    if POWER in parts:
        powers = translate_arrow(parts[POWER], ASCII, Origin())
        read &= to_mask(pc.is_in(powers, pa.array(["", "2", "22", "3", "33"], pa.large_string())))
    if HIGH in parts:
        read &= is_number[length:] | (relations != _RANGE)
        rows = np.flatnonzero(read & (relations == _RANGE))
        low, high = (
            assemble(cells.take(each), request.target).values for each in (rows, rows + length)
        )
        read[rows] = (
            to_mask(pc.less_equal(low, high)) if isinstance(low, pa.ChunkedArray) else low <= high
        )
    return read


def _forget_falling_percentages(
    cells: Cells, relations: Array, parts: dict[int, pa.ChunkedArray], request: Request
) -> None:
    """`31 +- 10%` is not a range, so its ends must not make the percent sign ambiguous."""
    ends = (2, len(relations))
    are_numbers, is_scaled = (cells.having(each).reshape(ends) for each in (NUMBER, PERCENT))
    falls = are_numbers.all(0) & is_scaled.any(0) & ~_are_read(cells, relations, parts, request)
    cells.flags[np.tile(falls, 2)] = MISSING


def _numbers(cells: Cells, relations: Array, request: Request) -> dict[str, Numbers]:
    rows = np.arange(len(relations))

    def those(*names: str) -> Array:
        return np.where(np.isin(RELATIONS, names).take(relations), rows, -1)

    high = np.where(relations == _RANGE, rows + len(rows), those("=", "~", "<", "<="))
    places = {"number": those("=", "~"), "low": those("=", "~", ">", ">=", "range"), "high": high}
    return {name: assemble(cells.take(each), request.target) for name, each in places.items()}


def _or_null(part: pa.ChunkedArray | None, is_kept: Mask) -> pa.ChunkedArray:
    if part is None:
        return pa.chunked_array([pa.nulls(len(is_kept), pa.large_string())])
    is_kept = is_kept & to_mask(pc.greater(pc.binary_length(part), 0))
    return part if is_kept.all() else pc.if_else(is_kept, part, None)


def _notes(
    column: Column,
    text: pa.ChunkedArray,
    part: pa.ChunkedArray | None,
    is_read: Mask,
    is_missing: Mask,
) -> pa.ChunkedArray:
    """Return the notes. A cell that is not understood is its own note, even if it is not text."""
    notes, is_lost = _or_null(part, is_read), ~is_read & ~is_missing
    if not is_lost.any():
        return notes
    notes = pc.if_else(is_lost, pc.utf8_trim(text, WHITE_SPACE), notes)
    rows = np.flatnonzero(is_lost & to_mask(text.is_null()))
    if not len(rows):
        return notes
    others = pa.array(map(_spelled_out, cells_at(column, rows)), pa.large_string())
    return pa.chunked_array(
        [interleave([(np.arange(len(notes)), joined(notes)), (rows, others)], len(notes))]
    )


def _spelled_out(cell: Any) -> str:
    raw = cell if isinstance(cell, bytes) else str(cell).encode(errors="backslashreplace")
    return raw.decode(errors="backslashreplace")


def _parentheses_message(draft: Draft) -> list[str]:
    """Return a warning where `clean` would ask whether the parentheses indicate estimates."""
    signs = replace(draft, questions=[], proves=set())
    signs.request = draft.request
    judge_signs(signs, [each for each in draft.row_groups if each.parts])
    cells = [each.cell for each in signs.questions if each.topic is topics.ENCLOSED]
    if not (cells and has_estimates(signs)):
        return []
    advice = 'If they indicate an estimate, pass parentheses="ignore"'
    return [f"The parentheses in {quote(cells[0])} were read as a minus. {advice}"]


def _risk_message(
    column: Column, origin: Origin, ids: Rows, relations: Array, plan: ColumnPlan
) -> list[str]:
    if not plan.risks:
        return []
    rows = np.flatnonzero(np.isin(ids, [*plan.risks]) & (relations > 0))
    if not len(rows):
        return []
    word, (cell,) = plan.risks[int(ids[rows[0]])], cells_at(column, rows[:1])
    others = f" {len(rows) - 1:,} more rows have such words." if len(rows) > 1 else ""
    return [
        f"{place(origin, int(rows[0]))}: {quote(word)} in {quote(cell)} went to the note, but "
        f"it may be a sign or a magnitude.{others}\n"
        "If it is, give its value in unit= or magnitudes="
    ]
