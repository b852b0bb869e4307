"""What a recipe remembers of the size of a column's numbers."""

import math
from collections import Counter
from collections.abc import Iterable
from typing import Any

from .._census.census import shape_of
from .._census.digit_facts import LISTED, ZERO_LED, first_digits_of
from .._census.number_sizes import Sizes, by_value, quartiles, scaled, size_of
from .._columns.arithmetic import EXACT_FLOAT_INTEGERS
from .._inference.cutting.row_groups import RowGroup
from .._inference.evidence.reader_calls import outcome_of, reading_of_text
from .._options.read_options import Request
from .._standard.digits import has_digits
from .columns import Seen
from .tolerances import FEWEST_ROWS


def sizes_seen(sizes: Sizes, unsized: int) -> Seen:
    """Return the keys about size, if the `unsized` numbers are too few to affect them."""
    if not sizes:
        return Seen()
    known = by_value(sizes)
    lows, highs = (quartiles(known + Counter({end: unsized})) for end in (0.0, math.inf))
    is_sure = [high <= 2 * low for low, high in zip(lows, highs, strict=True)]
    found, seen = list(map(_two_digits, quartiles(known))), Seen()
    if is_sure[1] and sizes.total() >= FEWEST_ROWS:
        seen["size"] = found[1]
    if all(is_sure):
        seen |= Seen(quartiles=found, nonzero=sizes.total())
    return seen | Seen(largest=_two_digits(max(known)))


def _two_digits(value: float) -> float:
    size = float(f"{value:.2g}")
    return int(size) if size.is_integer() and size < EXACT_FLOAT_INTEGERS else size


def sizes_of_rows(numbers: Iterable[RowGroup], request: Request) -> tuple[Sizes, int]:
    """Return the sizes that the census shows, and how many rows it shows none for."""
    sizes, unsized = Sizes(), 0
    for row_group in numbers:
        found = _sizes(row_group, request)
        sizes.update(found)
        unsized += row_group.rows if found is None else 0
    return sizes, unsized


def _sizes(row_group: RowGroup, request: Request) -> Sizes | None:
    """In one shape, a number grows as its digits do, unless it has an exponent or a slash."""
    assert row_group.sizes is not None
    if not row_group.is_text:
        return row_group.sizes
    number: Any = outcome_of(row_group.cell, request).number
    figures = reading_of_text(row_group.text, request).figures
    if not figures or row_group.facts & LISTED or not has_digits(row_group.text):
        return size_of(number, row_group.rows)
    if any(figure.part.exponent or figure.part.denominator for figure in figures):
        return None
    if not size_of(number):
        return Sizes()
    digits = first_digits_of(row_group.text, shape_of(row_group.text))
    # The digits of `m2` or `[3]` would pass for those of a zero.
    in_figures = sum(len(figure.part.digits) for figure in figures)
    has_other_digits = sum(map(has_digits, row_group.text)) > in_figures
    if not digits or (has_other_digits and row_group.facts & ZERO_LED):
        return None
    factor = float(abs(number)) / digits
    return scaled(row_group.sizes, factor) if factor else None
