"""Update one converted column: learn, find its changes, and remember the new table."""

from collections.abc import Collection, Hashable
from decimal import Decimal
from functools import partial
from typing import Any, NamedTuple

from .._census.number_sizes import Sizes
from .._inference.choosing.dtype import suggest_dtype
from .._inference.cutting.row_groups import RowGroup, rows_in
from .._inference.evidence.reader_calls import outcome_of, stored_number
from .._options.read_options import Request
from . import details
from .columns import ColumnRecipe, is_from_options, request_of, seen_of, with_seen
from .comparison import Found, cell_changes
from .counter import RecipeCounter
from .learning import learned
from .patterns import expecting
from .recounting import Recount, recounted, witnesses
from .separators import contradicts, known_separators, separators_in
from .sizes_seen import sizes_seen
from .tolerances import FEWEST_FOR_QUARTILES

_ABOUT_SIZE = ("size", "quartiles", "nonzero")


class Step(NamedTuple):
    """`column` is what the recipe will hold if all `changes` are allowed."""

    column: ColumnRecipe
    changes: list[Found]
    counter: RecipeCounter
    # The sizes of the numbers that were refused, or were read in another way.
    reread: Sizes
    unsized: int


def updated_column(
    label: Hashable, column: ColumnRecipe, counter: RecipeCounter, proven: Collection[str]
) -> Step:
    """Return the step. The counter may have been filled with other options than the column has."""
    changes, recount = [], _counted_as(column, counter)
    if recount.counter.unexpected:
        column = learned(column, recount.counter, proven)
        recount = _counted_as(column, counter)
    if misfits := _misfits(column, recount.counter):
        old, new = _dtype_of(column), _wider_dtype(column, counter.other_groups + misfits)
        if new not in (old, "object"):
            changes.append(
                Found(label, "dtype", partial(details.other_dtype, label, misfits, old, new))
            )
            column = _with_dtype(column, new)
            recount = _counted_as(column, counter)
    changes += cell_changes(label, column, recount.counter, is_next_file=True)
    return Step(_remembering(column, recount), changes, *recount)


def _request(column: ColumnRecipe) -> Request:
    request = request_of(column)
    assert request
    return request


def _counted_as(column: ColumnRecipe, counter: RecipeCounter) -> Recount:
    return recounted(counter, _request(column))


def _dtype_of(column: ColumnRecipe) -> str:
    return _request(column).target.name


def _with_dtype(column: ColumnRecipe, dtype: str) -> ColumnRecipe:
    column = column.copy()
    column["options"] = {**(column["options"] or {}), "dtype": dtype}
    return column


def _misfits(column: ColumnRecipe, counter: RecipeCounter) -> list[RowGroup]:
    """Return the numbers that are refused only because of an integer or decimal dtype."""
    request = counter.request
    if not counter.unexpected or request.target.family not in ("integer", "decimal"):
        return []
    # An integer column refuses `1.250` and `64.000` for their form. Only the first is a fraction.
    loose, known = _request(_with_dtype(column, "decimal")), known_separators(column)

    def is_a_misfit(row_group: RowGroup) -> bool:
        cells = witnesses(row_group)
        if any(outcome_of(cell, loose).number is None for cell in cells):
            return False
        if any(contradicts(form, known) for form in separators_in([row_group], request)):
            return False
        fits = all(stored_number(cell, loose.into(request.target)) is not None for cell in cells)
        return not fits and suggest_dtype([row_group], loose) != "object"

    return list(filter(is_a_misfit, counter.refused_groups))


def _wider_dtype(column: ColumnRecipe, row_groups: list[RowGroup]) -> str:
    """Return the plainest dtype that holds these cells, and all that the column held before."""
    request, target = _request(_with_dtype(column, "decimal")), _request(column).target
    earlier: list[object] = [int(seen_of(column).get("largest", 0))]
    if target.family == "decimal":  # a float would round what it held
        earlier.append(Decimal(1).scaleb(-target.scale))
        request = request.into(request.target._replace(exact=True))
    return suggest_dtype([*row_groups, *(RowGroup(each, each) for each in earlier)], request)


def _remembering(column: ColumnRecipe, recount: Recount) -> ColumnRecipe:
    """Return the column with the counts and the sizes of this table, and its refused patterns."""
    counter, old = recount.counter, seen_of(column)
    counts = {"numbers": counter.numbers, "refused": counter.refused} if counter.rows else {}
    # A user who deleted one of these lines has turned its check off.
    seen: Any = {
        k: (n, counter.rows) for k, n in counts.items() if k in old or is_from_options(column)
    }
    sizes = sizes_seen(counter.sizes, recount.unsized)
    if "largest" in sizes:
        seen["largest"] = max(sizes["largest"], old.get("largest", 0))
    # A few numbers do not replace the sizes that were learned from more.
    before = old.get("nonzero", FEWEST_FOR_QUARTILES * ("size" in old))
    if counter.sizes.total() + recount.unsized >= min(before, FEWEST_FOR_QUARTILES):
        if "size" in old and "quartiles" in sizes:
            sizes["size"] = sizes["quartiles"][1]
        column = with_seen(column, sizes, _ABOUT_SIZE)
    column = with_seen(column, seen)
    if counter.unexpected and "refused" not in column.get("allow", ()):
        refused = counter.refused_groups
        column = expecting(column, refused, rows_in(refused) == counter.unexpected)
    return column
