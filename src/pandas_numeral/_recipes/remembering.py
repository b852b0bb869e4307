"""What a recipe remembers of a column. All of it comes from the census, on every engine."""

import math
from collections import Counter
from collections.abc import Callable, Collection, Hashable
from typing import Any

from .._census.census import Census, shape_of
from .._census.digit_facts import LISTED, ZERO_LED, first_digits_of
from .._census.number_sizes import by_value, median, size_of
from .._columns.arithmetic import EXACT_FLOAT_INTEGERS
from .._convert.counts import Counts, counts_of_census
from .._convert.seen_forms import rows_by_form
from .._core import forms
from .._core.characters import plain_spaces, trim, word_key
from .._inference.cutting.row_groups import RowGroup, row_groups_of, rows_in
from .._inference.evidence.reader_calls import (
    changed,
    outcome_of,
    reading_of_text,
    stored_outcome,
    with_na_values,
)
from .._inference.thresholds import LONGEST_CELL
from .._options.read_options import Request, check_reading
from .._standard.digits import has_digits
from .columns import ColumnRecipe, Seen, request_of, with_magnitudes_written_out
from .tolerances import FEWEST_PERCENTAGES, FEWEST_ROWS, MOST_MISSING_WORDS


def remembered(
    label: Hashable,
    census: Census,
    given: Request,
    options: dict[str, Any],
    counts: Counts | None,
    odd: Collection[RowGroup] = (),
) -> ColumnRecipe:
    """Return the recipe of a column that these options convert, with these `counts` if known.

    `given` has what the user stated. The forms of the `odd` row groups do not count as seen.
    """
    row_groups, before = row_groups_of(census, given), check_reading(options)
    odd_cells = {each.text for each in odd}
    numbers = [
        each for each in row_groups if _is_a_number(each, before) and each.text not in odd_cells
    ]
    seen = _type_seen(row_groups) | _forms_seen(numbers, given, before)
    options = with_magnitudes_written_out(_with_missing_words(options, row_groups, before))
    column = ColumnRecipe(label=label, options=options, seen=seen)
    after = request_of(column)
    assert after
    counts = counts or counts_of_census(census, given, before, with_extremes=False)
    seen |= _counts_seen(row_groups, counts, before, after)
    if size := _size([each for each in numbers if _is_a_number(each, after)], before):
        seen["size"] = size
    return column


def _is_a_number(row_group: RowGroup, request: Request) -> bool:
    return stored_outcome(row_group.example, request).number is not None


def _is_refused(row_group: RowGroup, request: Request) -> bool:
    outcome = stored_outcome(row_group.example, request)
    return outcome.number is None and not outcome.missing


def _type_seen(row_groups: list[RowGroup]) -> Seen:
    return Seen(type="text") if any(each.is_text for each in row_groups) else Seen()


def _forms_seen(numbers: list[RowGroup], given: Request, request: Request) -> Seen:
    rows = rows_by_form(numbers, given, request)
    seen = Seen(forms=[form for form in forms.LISTED_FORMS if form in rows])
    if rows[forms.PERCENT] >= FEWEST_PERCENTAGES and forms.NO_PERCENT not in rows:
        seen["always_percent"] = True
    return seen


def _with_missing_words(
    options: dict[str, Any], row_groups: list[RowGroup], request: Request
) -> dict[str, Any]:
    """Return the options with the commonest refused words in `na_values`."""
    rows, spellings = Counter[str](), dict[str, str]()
    for row_group in row_groups:
        is_a_word = 0 < len(row_group.text) <= LONGEST_CELL and not has_digits(row_group.text)
        if is_a_word and _is_refused(row_group, request):
            key = word_key(row_group.text)
            rows[key] += row_group.rows
            spellings.setdefault(key, plain_spaces(trim(row_group.text)))
    # A word may have another role already, as a magnitude has.
    free = filter(str.isprintable, (spellings[key] for key, _ in rows.most_common()))
    words = [w for w in free if changed(request, {"na_values": [w]})][:MOST_MISSING_WORDS]
    return options | {"na_values": with_na_values(options, words)} if words else options


def _counts_seen(
    row_groups: list[RowGroup], counts: Counts, before: Request, after: Request
) -> Seen:
    """Return the counts of `clean`, with the rows that the recipe takes in another way."""

    def rows_gained(test: Callable[[RowGroup, Request], bool]) -> int:
        now = rows_in(each for each in row_groups if test(each, after))
        return now - rows_in(each for each in row_groups if test(each, before))

    numbers = counts.read + rows_gained(_is_a_number)
    refused = counts.refused + rows_gained(_is_refused)
    rows = counts.read + counts.missing + counts.refused
    return Seen(numbers=(numbers, rows), refused=(refused, rows)) if rows else Seen()


def _size(numbers: list[RowGroup], request: Request) -> float | None:
    """Return the median size to two digits; or None, if the shapes do not show it."""
    known, unknown = Counter[float](), 0
    for row_group in numbers:
        rows = _rows_by_size(row_group, request)
        known.update(rows)
        unknown += row_group.rows if rows is None else 0
    if known.total() < FEWEST_ROWS:
        return None
    # The shape does not show an exponent. Such rows must be too few to move the median.
    low, high = (median(known + Counter({end: unknown})) for end in (0.0, math.inf))
    if high > 2 * low:
        return None
    size = float(f"{median(known):.2g}")
    return int(size) if size.is_integer() and size < EXACT_FLOAT_INTEGERS else size


def _rows_by_size(row_group: RowGroup, request: Request) -> Counter[float] | None:
    """Return a tally's rows by rough size. In one shape, a number grows as its digits do."""
    assert row_group.sizes is not None
    if not row_group.is_text:
        return by_value(row_group.sizes)
    number: Any = outcome_of(row_group.cell, request).number
    figures = reading_of_text(row_group.text, request).figures
    if not figures or row_group.facts & LISTED or not has_digits(row_group.text):
        return by_value(size_of(number, row_group.rows))
    if any(figure.part.exponent or figure.part.denominator for figure in figures):
        return None
    if not size_of(number):
        return Counter()
    digits = first_digits_of(row_group.text, shape_of(row_group.text))
    # The digits of `m2` or `[3]` would pass for those of a zero.
    in_figures = sum(len(figure.part.digits) for figure in figures)
    has_other_digits = sum(map(has_digits, row_group.text)) > in_figures
    if not digits or (has_other_digits and row_group.facts & ZERO_LED):
        return None
    return by_value(row_group.sizes, float(abs(number)) / digits)
