"""Compare the counts of a column with what its recipe saw."""

from collections.abc import Iterator
from fractions import Fraction

from .._census.number_sizes import Sizes, by_value, median, quartiles
from .columns import Change, ColumnRecipe, Seen, seen_of
from .counter import RecipeCounter
from .tolerances import (
    EMPTIED_ONE_IN,
    FEWEST_EXPECTED,
    FEWEST_FOR_QUARTILES,
    FEWEST_ROWS,
    RISE_ONE_IN,
    SIZE_FACTOR,
    UPDATE_SIZE_FACTOR,
)


def changes_of_cells(
    column: ColumnRecipe, counter: RecipeCounter, is_next_file: bool = False
) -> Iterator[Change]:
    """Yield the changes of a converted column. The limits are stricter for `update`."""
    seen = seen_of(column)
    if counter.unexpected:
        yield "refused"
    if is_unreadable := _is_unreadable(seen, counter):
        yield "unreadable"
    # Refused cells are reported once, so beside `unreadable` they do not count as emptied.
    if _is_emptied(seen, counter.rows, counter.numbers + is_unreadable * counter.refused):
        yield "emptied"
    if is_next_file and "quartiles" in seen:
        has_moved = _have_moved(seen, counter.sizes, column.get("size_ratio", UPDATE_SIZE_FACTOR))
    else:
        has_moved = _has_another_size(seen, counter.sizes, column.get("size_ratio", SIZE_FACTOR))
    if has_moved:
        yield "size"


def _is_unreadable(seen: Seen, counter: RecipeCounter) -> bool:
    if "refused" not in seen or counter.rows < FEWEST_ROWS or not counter.refused:
        return False
    rise = Fraction(counter.refused, counter.rows) - Fraction(*seen["refused"])
    return rise * RISE_ONE_IN > 1


def _is_emptied(seen: Seen, rows: int, numbers: int) -> bool:
    if "numbers" not in seen or rows < FEWEST_ROWS:
        return False
    expected = Fraction(*seen["numbers"]) * rows
    return expected >= FEWEST_EXPECTED and numbers * EMPTIED_ONE_IN < expected


def _has_another_size(seen: Seen, sizes: Sizes, factor: float) -> bool:
    if "size" not in seen or sizes.total() < FEWEST_ROWS:
        return False
    return not 1 / factor < median(sizes) / seen["size"] < factor


def _have_moved(seen: Seen, sizes: Sizes, factor: float) -> bool:
    """Whether all three quartiles moved the same way. The median alone jumps in a mixed column."""
    if min(seen.get("nonzero", FEWEST_FOR_QUARTILES), sizes.total()) < FEWEST_FOR_QUARTILES:
        return False
    pairs = zip(quartiles(by_value(sizes)), seen["quartiles"], strict=True)
    ratios = [now / before for now, before in pairs]
    return min(ratios) > factor or max(ratios) < 1 / factor


def usual_size(seen: Seen) -> float | None:
    """Return the remembered median, even of a few numbers."""
    return seen["quartiles"][1] if "quartiles" in seen else seen.get("size")
