"""Which columns of a table `to_number` converts when none are named."""

import unicodedata
from collections import Counter
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from .._columns.blocks import map_blocks
from .._columns.buffers import Array, Mask, Rows, Text
from .._columns.digit_search import find_digits
from .._columns.reading.cells import MISSING, NUMBER, REFUSED, Cells
from .._columns.reading.read import read_column
from .._columns.sources import Categories, Column, cells_at, length_of, sample_of, text_at, text_of
from .._core import ambiguity_flags
from .._core.reader import Reader, reader_for
from .._core.targets import Target
from .._inference.cutting.cell_parts import cut_cell
from .._inference.evidence.column_ambiguities import ambiguous_flags
from .._inference.thresholds import LONGEST_CELL
from .._options.read_options import Request, check_reading
from .._standard.digits import ASCII
from .._standard.errors import quote

_SAMPLE_ROWS = 200
_MOST_WORDS = 5
# From this many rows on, a sample may show that a column is nowhere near being numbers.
_LONG_COLUMN, _LONG_SAMPLE = 50_000, 1000
_WORD_OPTIONS = ("unit", "magnitudes", "words", "na_values", "notes")


class Choice(NamedTuple):
    """A chosen column has its parsed cells. One that was nearly chosen has an `ambiguity`."""

    cells: Cells | None = None
    ambiguity: str = ""


def choose(column: Column, request: Request) -> Choice:
    """Return the column's cells, if most are numbers in native digits and not identifiers."""
    if length_of(column) >= _LONG_COLUMN and _is_far_from_numbers(column, request):
        return Choice()
    if not _has_native_digits(column.categories if isinstance(column, Categories) else column):
        return Choice()
    cells = read_column(column, _flagging_identifiers(request.reader), request.target)
    flags = _with_refused_numbers(column, cells, request)
    numbers = (flags & np.uint32(NUMBER | ambiguity_flags.CONTRARY)).astype(np.bool_)
    count = int(np.count_nonzero(numbers))
    others = np.flatnonzero(~numbers & (flags & np.uint32(REFUSED)).astype(np.bool_))
    if count <= len(others):
        return Choice(ambiguity=_why_nearly_numbers(column, count, others))
    present = int(np.bitwise_or.reduce(flags))
    if not present & ambiguity_flags.NATIVE_DIGITS and not _reads_anyway(column, cells, request):
        return Choice()
    ambiguity = _why_perhaps_not_amounts(column, flags, numbers, present, request)
    return Choice(cells) if ambiguity is None else Choice(ambiguity=ambiguity)


def _flagging_identifiers(reader: Reader) -> Reader:
    return reader_for(reader.settings._replace(flags_identifiers=True))


def _usual_reader(request: Request) -> Reader:
    words = {name: request.options[name] for name in _WORD_OPTIONS if name in request.options}
    return _flagging_identifiers(check_reading(words).reader)


def _with_refused_numbers(column: Column, cells: Cells, request: Request) -> Array:
    """Return the flags of the rows.

    A number that the options refuse is still a number, and is to be reported as a refused one.
    """
    usual = _usual_reader(request)
    if request.reader.settings.strict:
        return read_column(column, usual, Target()).flags
    is_usual = usual is _flagging_identifiers(request.reader) and request.infers_dtype
    if is_usual or not cells.present() & REFUSED:
        return cells.flags
    flags, rows = cells.flags.copy(), np.flatnonzero(cells.having(REFUSED))
    values = cells_at(column, rows) if isinstance(column, np.ndarray) else text_at(column, rows)
    again = read_column(values, usual, Target()).flags
    if not request.infers_dtype:
        own = read_column(values, _flagging_identifiers(request.reader), Target()).flags
        again = np.where(own & np.uint32(NUMBER), own, again)
    flags[rows] = again
    return flags


def _is_far_from_numbers(column: Column, request: Request) -> bool:
    sample = sample_of(column, _LONG_SAMPLE)
    flags = _with_refused_numbers(
        sample, read_column(sample, request.reader, request.target), request
    )
    others = np.flatnonzero(flags & np.uint32(NUMBER | ambiguity_flags.CONTRARY | MISSING) == 0)
    is_prose = len(others) > 0.9 * _LONG_SAMPLE
    return is_prose and not _why_nearly_numbers(sample, _LONG_SAMPLE - len(others), others)


def _has_native_digits(column: Column) -> bool:
    def search(block: pa.Array, _: int) -> bool:
        return any(find_digits(Text.of(block.drop_null()).data, ignored=ASCII))

    if isinstance(column, np.ndarray) and len(column) > _LONG_SAMPLE:
        return _has_native_digits(column[:_LONG_SAMPLE]) or any(map_blocks(search, text_of(column)))
    text = text_of(column)
    start, rest = text[:_LONG_SAMPLE], text[_LONG_SAMPLE:]
    return any(map_blocks(search, start)) or any(map_blocks(search, rest))


def _reads_anyway(column: Column, cells: Cells, request: Request) -> bool:
    """Whether ASCII numbers beside a heading or a note in other digits read all the same."""
    present = cells.present()
    is_used = not isinstance(column, Categories) or _has_native_digits(text_of(column))
    return is_used and not ambiguous_flags(present) and (request.coerce or not present & REFUSED)


def _why_perhaps_not_amounts(
    column: Column, flags: Array, numbers: Mask, present: int, request: Request
) -> str | None:
    """Return None for amounts, "" if they clearly are not, and otherwise why it is unclear."""

    def share(flag: int) -> float:
        return (
            float((flags[numbers] & np.uint32(flag)).astype(np.bool_).mean())
            if present & flag
            else 0
        )

    slash_is_a_separator = "/" in (request.options.get("decimal"), request.options.get("thousands"))
    if not slash_is_a_separator and (slashed := share(ambiguity_flags.HAS_SLASH)):
        return "" if slashed >= 0.5 else "some values have a slash, as months do"
    if zero_led := share(ambiguity_flags.LEADING_ZERO):
        lengths = pc.min_max(pc.utf8_length(text_at(column, np.flatnonzero(numbers))))
        is_clear = zero_led >= 0.5 or lengths["min"] == lengths["max"]
        return "" if is_clear else "some values have leading zeros, as identifiers do"
    return None


def _why_nearly_numbers(column: Column, numbers: int, others: Rows) -> str:
    sample = cells_at(column, others[:: len(others) // _SAMPLE_ROWS + 1])
    texts = [cell for cell in sample if isinstance(cell, str)]
    units = Counter(unit for text in texts if (unit := _apparent_unit(text)))
    common = units.most_common(_MOST_WORDS)
    with_unit = sum(count for _, count in common) * len(others) / max(len(sample), 1)
    if common and 2 * (numbers + with_unit) > numbers + len(others):
        return f"its numbers are next to {quote(common[0][0])}, which may be a unit= or a magnitude"
    placeholders = 0 < len(set(texts)) <= min(numbers, _MOST_WORDS)
    are_half = numbers > 0 and numbers == len(others)
    if placeholders or are_half:
        return f"only {numbers:,} of its {numbers + len(others):,} values are numbers"
    return ""


def _apparent_unit(text: str) -> str:
    """Return a short text after a number, or a currency sign. "Ward 5" is a name."""
    parts = cut_cell(text) if len(text) <= LONGEST_CELL else None
    if parts is None or any(len(each) > 1 for each in parts.between):
        return ""
    prefix, suffix = parts.prefix, parts.suffix
    if prefix:
        return prefix if not suffix and unicodedata.category(prefix[0]) == "Sc" else ""
    return suffix if len(suffix.split()) <= 2 else ""
