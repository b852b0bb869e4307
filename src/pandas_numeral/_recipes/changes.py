"""Compare the counts of a column with what its recipe saw."""

from collections.abc import Iterator
from fractions import Fraction

from .._census.number_sizes import by_value, median
from .columns import Change, Seen
from .counter import RecipeCounter
from .tolerances import EMPTIED_ONE_IN, FEWEST_EXPECTED, FEWEST_ROWS, RISE_ONE_IN, SIZE_FACTOR


def changes_of_cells(seen: Seen, counter: RecipeCounter) -> Iterator[Change]:
    """Yield the changes of a column that is converted."""
    if counter.refused:
        yield "refused"
    if _is_unreadable(seen, counter):
        yield "unreadable"
    elif _is_emptied(seen, counter):
        yield "emptied"
    if _has_another_size(seen, counter):
        yield "size"


def _is_unreadable(seen: Seen, counter: RecipeCounter) -> bool:
    if "refused" not in seen or counter.rows < FEWEST_ROWS:
        return False
    rise = Fraction(counter.refused, counter.rows) - Fraction(*seen["refused"])
    return rise * RISE_ONE_IN > 1


def _is_emptied(seen: Seen, counter: RecipeCounter) -> bool:
    if "numbers" not in seen or counter.rows < FEWEST_ROWS:
        return False
    expected = Fraction(*seen["numbers"]) * counter.rows
    return expected >= FEWEST_EXPECTED and counter.numbers * EMPTIED_ONE_IN < expected


def _has_another_size(seen: Seen, counter: RecipeCounter) -> bool:
    if "size" not in seen or counter.sizes.total() < FEWEST_ROWS:
        return False
    return not 1 / SIZE_FACTOR < median(by_value(counter.sizes)) / seen["size"] < SIZE_FACTOR
