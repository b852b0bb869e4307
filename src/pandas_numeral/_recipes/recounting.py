"""Count a column under other options, from its census. No row is read again."""

from dataclasses import replace
from typing import NamedTuple

from .._census.number_sizes import Sizes
from .._core.outcomes import Outcome
from .._inference.cutting.row_groups import RowGroup, examined_again
from .._inference.evidence.reader_calls import stored_outcome
from .._options.read_options import Request
from .counter import RecipeCounter
from .sizes_seen import sizes_of_rows


class Recount(NamedTuple):
    """`reread` has the sizes of the numbers that are new or changed, but for the `unsized`."""

    counter: RecipeCounter
    reread: Sizes
    unsized: int = 0


def recounted(counter: RecipeCounter, request: Request) -> Recount:
    old = counter.request
    if (request.reader, request.target) == (old.reader, old.target):
        return Recount(counter, Sizes())
    changed = changed_groups(counter, old, request)
    after, numbers, refused = replace(counter, request=request), [], []
    were_numbers = [each for each in changed if not stored_outcome(each.example, old).missing]
    for row_group in changed:
        after.refused += row_group.rows
        after.missing -= row_group.rows * stored_outcome(row_group.example, old).missing
    kept = counter.sizes - sizes_of_rows(were_numbers, old)[0] if after.numbers else Sizes()
    for row_group in (examined_again(each, request) for each in counter.refused_groups + changed):
        outcome = _outcome_of_all(row_group, request)
        if outcome.number is None and not outcome.missing:
            refused.append(row_group)
            continue
        after.refused -= row_group.rows
        after.missing += row_group.rows * outcome.missing
        numbers += [] if outcome.missing else [row_group]
    reread, unsized = sizes_of_rows(numbers, request)
    after.sizes, after.refused_groups = kept + reread, refused
    after.other_groups = counter.other_groups
    return Recount(after, reread, unsized)


def changed_groups(counter: RecipeCounter, old: Request, new: Request) -> list[RowGroup]:
    """Return the row groups that the old request reads, and the new one reads in another way."""

    def differs(cell: object) -> bool:
        before, after = (stored_outcome(cell, request)[:2] for request in (old, new))
        return before != after and repr(before) != repr(after)  # NaN is unequal to itself

    return [each for each in counter.other_groups if differs(each.example)]


def witnesses(row_group: RowGroup) -> list[object]:
    """Return cells that show whether all rows fit a dtype.

    The first and the last text bound their size. The model has all the decimals that any may have.
    """
    if row_group.ends is None:
        return [row_group.example]
    are_all = row_group.rows <= 2 or row_group.ends[0] == row_group.ends[1]
    return [*row_group.ends, *([] if are_all else [row_group.cell])]


def _outcome_of_all(row_group: RowGroup, request: Request) -> Outcome:
    first, *others = (stored_outcome(cell, request) for cell in witnesses(row_group))
    is_alike = all((each.number is None) == (first.number is None) for each in others)
    return first if is_alike else Outcome()
