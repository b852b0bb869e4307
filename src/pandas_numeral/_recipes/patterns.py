"""Patterns of refused cells, such as `<9` for `<5` and `<10`. A recipe expects those it lists."""

import re
from collections import Counter
from collections.abc import Collection, Iterable

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from .._columns.buffers import Mask, to_mask
from .._columns.excerpts import number_shapes
from .._columns.sources import Column, cells_at, text_if_valid, text_of
from .._core.characters import word_key
from .._inference.cutting.row_groups import RowGroup
from .._inference.thresholds import LONGEST_CELL
from .._standard.digits import in_ascii_digits
from .columns import ColumnRecipe, Seen, allowing, seen_of, with_seen
from .tolerances import MOST_PATTERNS

_LONG_TEXT = "<long text>"
# Latin, Cyrillic and Arabic letters, but not the tatweel, which only stretches a word.
_LETTER = "A-Za-z\u0410-\u044f\u0621-\u063f\u0641-\u064a"
_DIGIT = re.compile("[0-9]")
# After a separator, the count of digits tells a typo such as `13,5000` from `13,500`.
_LEADING_DIGITS = re.compile("(?<!9[.,٫٬،])(?<!9)9+")


def pattern_of(cell: object) -> str:
    """Return the cell with a 9 for each number. A cell that is not text goes by its type.

    >>> [pattern_of(cell) for cell in ("< ۱۰", "13,5000", True)]
    ['< 9', '9,9999', '<bool>']
    """
    cell = text_if_valid(cell) if isinstance(cell, bytes) else cell
    if not isinstance(cell, str):
        return f"<{type(cell).__name__}>"
    if len(cell) > LONGEST_CELL:
        return _LONG_TEXT
    pattern = _LEADING_DIGITS.sub("9", _DIGIT.sub("9", in_ascii_digits(word_key(cell))))
    return pattern.encode(errors="backslashreplace").decode()


def rows_matching(column: Column, patterns: Collection[str]) -> Mask:
    text = text_of(column)
    shapes, ids = number_shapes(text.fill_null("") if text.null_count else text)
    matches = np.zeros(len(shapes), np.bool_)
    possible = np.flatnonzero(~_has_too_many_letters(shapes, patterns))
    matches[possible] = [pattern_of(each) in patterns for each in shapes.take(possible).to_pylist()]
    found: Mask = matches.take(ids)
    others = np.flatnonzero(to_mask(text.is_null()))
    found[others] = [pattern_of(cell) in patterns for cell in cells_at(column, others)]
    return found


def _has_too_many_letters(shapes: pa.Array, patterns: Collection[str]) -> Mask:
    """This spares prose a look at each row. A cell has no more of these than its pattern has."""
    most = max(sum(map(str.isalpha, pattern)) for pattern in patterns)
    if most > LONGEST_CELL or not {_LONG_TEXT, "<bytes>"}.isdisjoint(patterns):
        return np.zeros(len(shapes), np.bool_)
    letters = rf"^(?:[^{_LETTER}]*[{_LETTER}]){{{most + 1}}}"
    return to_mask(pc.match_substring_regex(shapes.view(pa.large_string()), letters))


def expecting(column: ColumnRecipe, refused: Iterable[RowGroup], are_all: bool) -> ColumnRecipe:
    """Return the column with the most common patterns of these cells, so that it no longer stops.

    If they are too many, or are not all of its refused cells, it allows any refused cell.
    """
    rows = Counter[str]()
    for row_group in refused:
        rows[pattern_of(row_group.example)] += row_group.rows
    commonest = sorted(rows, key=lambda pattern: (-rows[pattern], pattern))
    known = seen_of(column).get("patterns", [])
    patterns, kept = list(dict.fromkeys([*known, *commonest])), max(MOST_PATTERNS, len(known))
    if len(patterns) > kept or not are_all:
        column = allowing(column, "refused")
    return with_seen(column, Seen(patterns=patterns[:kept])) if patterns else column
