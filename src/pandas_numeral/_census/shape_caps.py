"""Bound the shapes that a census lists, in a way that no order of the rows can change.

Every shape is tested, and none is sampled. Past its cap, a class keeps the shapes that come first
by length and then by bytes. The most common of each batch would not add up.
"""

from typing import NamedTuple, TypeAlias

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from .._columns.buffers import Mask, to_mask, values_of
from .._standard.digits import digit_sets

# The last shape that each class keeps, or None while it has room.
Ceilings: TypeAlias = tuple[bytes | None, ...]

_ZEROS = "".join(each.zero for each in digit_sets())
# Four words in a row, letters and digits in turns as in a hash, or a web address.
_PROSE = f"(?:[^ {_ZEROS}]+ +){{3}}[^ {_ZEROS}]|0[A-Za-z]+0+[A-Za-z]+0|://"


class Caps(NamedTuple):
    """The most shapes of each class. Each has its own, so that junk cannot push prices out."""

    figures: int = 4096  # far more than amounts have, even in a dirty column
    prose: int = 128  # enough for amounts after a long label
    words: int = 128  # these have no digits


NO_CEILINGS: Ceilings = (None,) * len(Caps._fields)


class Kept(NamedTuple):
    shapes: Mask
    with_digits: Mask
    ceilings: Ceilings


def classify(shapes: pa.Array) -> tuple[Mask, Mask]:
    """Return the shapes with digits; and the ones among them that look like prose."""
    text = shapes.view(pa.large_string())
    with_digits = to_mask(pc.match_substring_regex(text, f"[{_ZEROS}]"))
    prose = with_digits.copy()
    prose[with_digits] = to_mask(pc.match_substring_regex(text.filter(with_digits), _PROSE))
    return with_digits, prose


def first_shapes(shapes: pa.Array, caps: Caps, ceilings: Ceilings = NO_CEILINGS) -> Kept:
    """Return the distinct shapes that are within the caps. Earlier `ceilings` only save work."""
    (with_digits, prose), lengths = classify(shapes), values_of(pc.binary_length(shapes))
    kept, lasts = np.zeros(len(shapes), np.bool_), []
    classes = with_digits & ~prose, prose, ~with_digits
    for members, cap, last in zip(classes, caps, ceilings, strict=True):
        if last is not None and members.any():
            is_before = to_mask(pc.less_equal(shapes, pa.scalar(last, shapes.type)))
            members = members & (lengths - is_before < len(last))
        rows = np.flatnonzero(members)
        if len(rows) >= cap:
            keys = pa.table({"length": lengths[rows], "shape": shapes.take(rows)})
            order = [(name, "ascending") for name in keys.column_names]
            rows = rows[values_of(pc.select_k_unstable(keys, cap, order))]
            last = shapes[int(rows[-1])].as_py()
        kept[rows] = True
        lasts.append(last)
    return Kept(kept, with_digits, tuple(lasts))
