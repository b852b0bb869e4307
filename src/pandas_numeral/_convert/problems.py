"""The rows that `to_number` refuses, and why. The core is asked once for rows that are alike."""

import re
from typing import NamedTuple

import numpy as np
import pandas as pd
import pyarrow as pa

from .._census.shape_caps import Caps, first_shapes
from .._columns.buffers import Array, Rows, object_array, to_mask
from .._columns.excerpts import number_shapes
from .._columns.reading.cells import BY_VALUE, Cells
from .._columns.reading.read import read_column
from .._columns.sources import Column, cells_at, text_at
from .._core.characters import power_digits
from .._diagnostics.reasons import explain
from .._diagnostics.refusals import refused_flags, why_ambiguous
from .._inference.evidence.column_ambiguities import ambiguous_flags, is_slashed
from .._options.read_options import Request
from .._standard.digits import in_ascii_digits
from .._standard.limits import MAX_CHARACTERS

_FLAG_BITS, _CAUSE_BITS = 32, 2
# One reason takes about a millisecond. A column with more refused shapes than this gets specific
# reasons only for the shapes that a census would keep, and a general reason for the others.
MOST_SHAPES_EXPLAINED = 1000
_WORDS, _OTHER_TEXT, _FIRST_SHAPE = 1, 2, 3
_GENERAL_REASONS = {
    _WORDS: "it has no digits",
    _OTHER_TEXT: "it cannot be parsed with these options; pass fewer rows to problems() to see why",
}
_NOTED_DIGIT = re.compile(r"[\[［※].{0,40}0")


class Problems(NamedTuple):
    """`values` stay in Arrow if all are text: making Python strings would take most of the time."""

    rows: Rows
    values: "Array | pa.ChunkedArray"
    reasons: Array


def find_problems(column: Column, request: Request, cells: Cells | None = None) -> Problems:
    """Return each refused row, with its value and its reason."""
    cells = cells or read_column(column, request.reader, request.target)
    present, refused = cells.present(), refused_flags(request)
    ambiguous = ambiguous_flags(present, request.batch)
    wanted = cells.having(refused | ambiguous)
    rows = np.flatnonzero(wanted | is_slashed(cells.flags) if is_slashed(present) else wanted)
    text = text_at(column, rows)
    known: dict[str, str] = {}

    def reason(value: object, flags: int) -> str:
        if not flags & refused:
            return why_ambiguous(flags, ambiguous)
        if not isinstance(value, str):
            return explain(value, request.reader, request.target)
        if value not in known:
            known[value] = explain(value, request.reader, request.target)
        return known[value]

    def reasons_at(some: Rows) -> Array:
        return object_array(list(map(reason, cells_at(column, some), cells.flags[some].tolist())))

    shapes = _shape_numbers(text)
    alike = _reason_codes(shapes, cells, rows, present)
    codes, distinct = pd.factorize(alike)
    examples = np.empty(len(distinct), np.intp)
    examples[codes] = rows
    reasons = reasons_at(examples).take(codes)
    reasons[alike == 0] = reasons_at(rows[alike == 0])
    for number, general in _GENERAL_REASONS.items():
        at = np.flatnonzero(shapes == number)
        reasons[at[cells.flags[rows[at]] & refused != 0]] = general
    return Problems(rows, text if _is_all_text(text) else cells_at(column, rows), reasons)


def _reason_codes(shapes: Array, cells: Cells, rows: Rows, present: int) -> Array:
    """Return equal codes for rows that share a reason, and 0 for those to ask about."""
    alike, flags = shapes.copy(), cells.flags.take(rows)
    alone = alike == 0
    if present & BY_VALUE:
        # Where the digits decide, rows share a reason if they share a cause that is not zero.
        by_value = (flags & np.uint32(BY_VALUE)).astype(np.bool_)
        causes = np.where(by_value, cells.slots[rows], 0)
        alike, alone = alike << _CAUSE_BITS | causes, np.where(by_value, causes == 0, alone)
    alike <<= _FLAG_BITS
    alike |= flags
    alike[alone] = 0
    return alike


def _is_all_text(text: pa.ChunkedArray) -> bool:
    try:
        text.validate(full=True)
    except pa.ArrowInvalid:
        return False
    return not text.null_count


def _shape_numbers(text: pa.ChunkedArray) -> Array:
    """Return equal numbers for rows of one shape, and 0 for null or for digits in a word.

    The reason quotes those words, and `120 m2` and `120 m3` have one shape.
    """
    shapes, ids = number_shapes(text.fill_null("") if text.null_count else text)
    numbers = np.arange(len(shapes)) + _FIRST_SHAPE
    if len(shapes) > MOST_SHAPES_EXPLAINED:
        kept = first_shapes(shapes, Caps())
        numbers = np.where(kept.shapes, numbers, np.where(kept.with_digits, _OTHER_TEXT, _WORDS))
    explained = np.flatnonzero(numbers >= _FIRST_SHAPE)
    for at, shape in zip(explained, shapes.take(explained).to_pylist(), strict=True):
        plain = in_ascii_digits(shape[:MAX_CHARACTERS].decode(errors="replace"))
        if power_digits(plain) or _NOTED_DIGIT.search(plain):
            numbers[at] = 0
    found: Array = numbers.take(ids)
    return np.where(to_mask(text.is_valid()), found, 0) if text.null_count else found
