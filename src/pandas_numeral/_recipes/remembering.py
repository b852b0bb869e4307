"""What a recipe remembers of a column. All of it comes from the census, on every engine."""

import math
from collections import Counter
from collections.abc import Collection, Hashable
from typing import Any

from .._columns.arithmetic import EXACT_FLOAT_INTEGERS
from .._columns.digit_facts import LISTED, ZERO_LED, first_digits_of
from .._columns.number_sizes import by_value, median, size_of
from .._columns.reading.census import Census, shape_of
from .._core import forms
from .._core.characters import plain_spaces, trim, word_key
from .._inference.cutting.samples import Sample, rows_in, samples_of
from .._inference.evidence.probes import (
    changed,
    outcome_of,
    reading_of_text,
    stored_outcome,
    with_na_values,
)
from .._inference.thresholds import LONGEST_CELL
from .._messages.entries import Counts
from .._operations.clean_counts import counts_of_census
from .._operations.seen_forms import rows_by_form
from .._options import Request, check_reading
from .._standard.digits import has_digits
from .columns import ColumnRecipe, Seen, request_of, with_magnitudes_written_out
from .thresholds import FEWEST_PERCENTAGES, FEWEST_ROWS, MOST_MISSING_WORDS


def remembered(
    label: Hashable,
    census: Census,
    given: Request,
    options: dict[str, Any],
    counts: Counts | None,
    odd: Collection[Sample] = (),
) -> ColumnRecipe:
    """Return the recipe of a column that these options convert, with these `counts` if known.

    `given` has what the user stated. The forms of the `odd` samples do not count as seen.
    """
    samples, before = samples_of(census, given), check_reading(options)
    odd_cells = {each.text for each in odd}
    numbers = [s for s in samples if _is_a_number(s, before) and s.text not in odd_cells]
    seen = _type_seen(samples) | _forms_seen(numbers, given, before)
    options = with_magnitudes_written_out(_with_missing_words(options, samples, before))
    column = ColumnRecipe(label=label, options=options, seen=seen)
    after = request_of(column)
    assert after
    counts = counts or counts_of_census(census, given, before, with_extremes=False)
    seen |= _counts_seen(samples, counts, before, after)
    if size := _size([each for each in numbers if _is_a_number(each, after)], before):
        seen["size"] = size
    return column


def _is_a_number(sample: Sample, request: Request) -> bool:
    return stored_outcome(sample.example, request).number is not None


def _is_refused(sample: Sample, request: Request) -> bool:
    return not _is_a_number(sample, request) and not stored_outcome(sample.example, request).missing


def _type_seen(samples: list[Sample]) -> Seen:
    return Seen(type="text") if any(each.is_text for each in samples) else Seen()


def _forms_seen(numbers: list[Sample], given: Request, request: Request) -> Seen:
    rows = rows_by_form(numbers, given, request)
    seen = Seen(forms=[form for form in forms.LISTED_FORMS if form in rows])
    if rows[forms.PERCENT] >= FEWEST_PERCENTAGES and forms.NO_PERCENT not in rows:
        seen["always_percent"] = True
    return seen


def _with_missing_words(
    options: dict[str, Any], samples: list[Sample], request: Request
) -> dict[str, Any]:
    """Return the options with the commonest refused words in `na_values`."""
    rows, spellings = Counter[str](), dict[str, str]()
    for sample in samples:
        is_a_word = 0 < len(sample.text) <= LONGEST_CELL and not has_digits(sample.text)
        if is_a_word and _is_refused(sample, request):
            key = word_key(sample.text)
            rows[key] += sample.rows
            spellings.setdefault(key, plain_spaces(trim(sample.text)))
    # A word may have another role already, as a magnitude has.
    free = filter(str.isprintable, (spellings[key] for key, _ in rows.most_common()))
    words = [w for w in free if changed(request, {"na_values": [w]})][:MOST_MISSING_WORDS]
    return options | {"na_values": with_na_values(options, words)} if words else options


def _counts_seen(samples: list[Sample], counts: Counts, before: Request, after: Request) -> Seen:
    """Return the counts of `clean`, with the rows that the recipe takes in another way."""
    numbers, refused = counts.read, counts.refused
    for request, sign in ((before, -1), (after, 1)):
        numbers += sign * rows_in(each for each in samples if _is_a_number(each, request))
        refused += sign * rows_in(each for each in samples if _is_refused(each, request))
    rows = counts.read + counts.missing + counts.refused
    return Seen(numbers=(numbers, rows), refused=(refused, rows)) if rows else Seen()


def _size(numbers: list[Sample], request: Request) -> float | None:
    """Return the median size to two digits; or None, if the shapes do not show it."""
    known, unknown = Counter[float](), 0
    for sample in numbers:
        rows = _rows_by_size(sample, request)
        known.update(rows)
        unknown += sample.rows if rows is None else 0
    if known.total() < FEWEST_ROWS:
        return None
    # The shape does not show an exponent. Such rows must be too few to move the median.
    low, high = (median(known + Counter({end: unknown})) for end in (0.0, math.inf))
    if high > 2 * low:
        return None
    size = float(f"{median(known):.2g}")
    return int(size) if size.is_integer() and size < EXACT_FLOAT_INTEGERS else size


def _rows_by_size(sample: Sample, request: Request) -> Counter[float] | None:
    """Return its rows by their rough size. In one shape, a number grows as its digits do."""
    assert sample.sizes is not None
    if not sample.is_text:
        return by_value(sample.sizes)
    number: Any = outcome_of(sample.cell, request).number
    figures = reading_of_text(sample.text, request).figures
    if not figures or sample.facts & LISTED or not has_digits(sample.text):
        return by_value(size_of(number, sample.rows))
    if any(figure.part.exponent or figure.part.denominator for figure in figures):
        return None
    if not size_of(number):
        return Counter()
    digits = first_digits_of(sample.text, shape_of(sample.text))
    # The digits of `m2` or `[3]` would pass for those of a zero.
    has_other_digits = sum(map(has_digits, sample.text)) > sum(len(f.part.digits) for f in figures)
    if not digits or (has_other_digits and sample.facts & ZERO_LED):
        return None
    return by_value(sample.sizes, float(abs(number)) / digits)
