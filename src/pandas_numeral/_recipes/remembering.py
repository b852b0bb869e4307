"""What a recipe remembers of a column. All of it comes from the census, on every engine."""

from collections import Counter
from collections.abc import Callable, Collection, Hashable
from typing import Any

from .._census.census import Census
from .._census.digit_facts import ZERO_LED
from .._convert.counts import Counts, counts_of_census
from .._convert.seen_forms import rows_by_form, stated_forms
from .._core import forms
from .._core.characters import NA_WORDS, is_punctuation, plain_spaces, trim, word_key
from .._diagnostics.quoting import plain
from .._diagnostics.sentences import clause
from .._inference.cutting.row_groups import RowGroup, row_groups_of, rows_in
from .._inference.cutting.vocabulary import keys_of, lookup_key
from .._inference.evidence.draft import Observation
from .._inference.evidence.reader_calls import (
    changed,
    stored_outcome,
    with_na_values,
)
from .._inference.judging.finding import Finding
from .._inference.thresholds import LONGEST_CELL
from .._options.read_options import Request, check_reading
from .._standard.digits import has_digits, shape_table
from .._standard.number_types import is_missing
from .columns import (
    ColumnRecipe,
    Seen,
    request_of,
    with_forms,
    with_magnitudes_written_out,
    with_seen,
)
from .patterns import expecting
from .sizes_seen import sizes_of_rows, sizes_seen
from .tolerances import FEWEST_PERCENTAGES, MOST_MISSING_WORDS


def remembered(
    label: Hashable,
    census: Census,
    given: Request,
    finding: Finding,
    counts: Counts | None,
    odd: Collection[RowGroup] = (),
) -> ColumnRecipe:
    """Return the recipe of a column that the finding converts, with these `counts` if known.

    `given` has what the user stated. The forms of the `odd` row groups do not count as seen.
    """
    row_groups, before = row_groups_of(census, given), check_reading(finding.options)
    odd_cells = {each.text for each in odd}
    numbers = [
        each for each in row_groups if _is_a_number(each, before) and each.text not in odd_cells
    ]
    seen = _type_seen(row_groups) | _forms_seen(numbers, before)
    options = with_magnitudes_written_out(_with_missing_words(finding.options, row_groups, before))
    column = ColumnRecipe(label=label, options=options, seen=seen)
    column = with_forms(column, others=stated_forms(given))
    after = request_of(column)
    assert after
    counts = counts or counts_of_census(census, given, before, with_extremes=False)
    seen = _counts_seen(row_groups, counts, before, after)
    seen |= sizes_seen(*sizes_of_rows((n for n in numbers if _is_a_number(n, after)), before))
    column = with_seen(column, seen)
    if finding.assumptions:
        column["comments"] = {("label",): (list(map(_comment_on, finding.assumptions)), "")}
    refused = [each for each in row_groups if _is_refused(each, after)]
    return expecting(column, refused, rows_in(refused) == seen.get("refused", (0, 0))[0])


def kept_column(label: Hashable, census: Census | None, may_fill: bool = True) -> ColumnRecipe:
    """Return the recipe of a text column that is not converted. Prose may have no census."""
    seen = Seen()
    if census is not None:
        cells = {key: tally for key, tally in census.tallies.items() if not is_blank(tally.example)}
        digits = {key: tally.rows for key, tally in cells.items() if _is_a_long_integer(key.shape)}
        rows = sum(tally.rows for tally in cells.values()) + census.unlisted
        if may_fill and not rows:
            seen["empty"] = True
        # A loader makes numbers only of a column that is nearly all digits.
        if 2 * sum(digits.values()) > rows and any(key.facts & ZERO_LED for key in digits):
            seen["leading_zeros"] = True
    return ColumnRecipe(label=label, options=None, seen=seen or None)


def numeric_seen(is_empty: bool) -> Seen:
    return Seen(empty=True) if is_empty else Seen(type="numbers")


def is_blank(cell: object) -> bool:
    """Whether the cell is missing, punctuation, or a known word for missing."""
    if not isinstance(cell, str):
        return is_missing(cell)
    word = word_key(cell[: LONGEST_CELL + 1])
    return word in NA_WORDS or is_punctuation(word) or lookup_key(word) in keys_of("missing")


def _is_a_long_integer(shape: bytes | str) -> bool:
    text = trim(shape.decode(errors="replace")) if isinstance(shape, bytes) else ""
    return len(text) > 1 and text.isdecimal()


def _comment_on(assumption: Observation) -> str:
    """A recipe stores no number from a cell, so the digits of the examples are shown as nines."""

    def masked(cell: object) -> object:
        return cell.translate(shape_table(9)) if isinstance(cell, str) else cell

    is_a_label = "column {other}" in assumption.topic.words
    other = assumption.other if is_a_label else masked(assumption.other)
    words = clause(assumption._replace(cell=masked(assumption.cell), other=other))
    return f"# Assumed: {plain(words)}."


def _is_a_number(row_group: RowGroup, request: Request) -> bool:
    return stored_outcome(row_group.example, request).number is not None


def _is_refused(row_group: RowGroup, request: Request) -> bool:
    outcome = stored_outcome(row_group.example, request)
    return outcome.number is None and not outcome.missing


def _type_seen(row_groups: list[RowGroup]) -> Seen:
    return Seen(type="text") if any(each.is_text for each in row_groups) else Seen()


def _forms_seen(numbers: list[RowGroup], request: Request) -> Seen:
    rows = rows_by_form(numbers, request)
    seen = Seen(forms=[form for form in forms.LISTED_FORMS if form in rows])
    signed = rows[forms.PERCENT] + rows[forms.PER_MILLE]
    if signed >= FEWEST_PERCENTAGES and forms.NO_PERCENT not in rows:
        seen["always_percent"] = True
    return seen


def _with_missing_words(
    options: dict[str, Any], row_groups: list[RowGroup], request: Request
) -> dict[str, Any]:
    """Return the options with the most common refused words in `na_values`."""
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
