"""Give a column its status: it is converted, it has a question, or it is text."""

import re
from collections import Counter
from collections.abc import Mapping
from typing import Literal, NamedTuple, TypeAlias

from .._columns.digit_facts import LISTED
from .._core import doubts
from .._core.characters import GROUP_MARKS, INVISIBLE, MINUS_SIGNS, POINTS
from .._standard.digits import digit_sets, has_digits
from .._standard.number_types import is_missing
from .._words import listed
from .draft import Draft, Remark, Topic
from .leftovers import quantities_among, topic_of_text
from .lookalikes import has_a_known_unit, topic_of_lookalike
from .placeholders import is_a_word
from .samples import Sample, rows_in
from .thresholds import (
    FEWEST_NUMBERS,
    MOST_WORDINGS,
    PLACEHOLDER_WORDS,
    SHORT_COLUMN_CELLS,
)
from .trials import outcome_of
from .words import lookup_key

Status: TypeAlias = Literal["converted", "question", "text"]

_ZEROS = [each.zero.encode() for each in digit_sets()]
_ANY_ZERO = re.compile(b"|".join(_ZEROS))
# Every byte of a digit or a mark. What is left of a shape still tells its words apart.
_NO_WORDING = bytes(
    {*b"".join(_ZEROS), *(GROUP_MARKS + POINTS + MINUS_SIGNS + INVISIBLE).encode()}
    | {code for code in range(128) if not chr(code).isalpha()}
)


class Sorted(NamedTuple):
    """The samples of a column, by what its options make of them."""

    numbers: list[Sample]
    missing: list[Sample]
    words: list[Sample]
    # They have digits, or are objects of another type.
    others: list[Sample]


def sort_samples(draft: Draft) -> Sorted:
    found = Sorted([], [], [], [])
    for sample in draft.samples:
        outcome = outcome_of(sample.cell, draft.request)
        if outcome.number is not None:
            found.numbers.append(sample)
        elif outcome.missing:
            found.missing.append(sample)
        else:
            (found.words if is_a_word(sample) else found.others).append(sample)
    return found


def why_plainly_text(
    rows_by_shape: Mapping[bytes, int], unlisted: int = 0, unlisted_with_digits: int = 0
) -> Topic | None:
    """The test that spares prose, names and hashes any closer look.

    Leaving shapes unlisted can only make it say "text" sooner, so it may be asked of all the
    shapes before a census is taken.
    """
    words = []
    by_wording: dict[bytes, int] = {}
    for shape, rows in rows_by_shape.items():
        if b"0" in shape or (not shape.isascii() and _ANY_ZERO.search(shape)):
            wording = shape.translate(None, _NO_WORDING)
            by_wording[wording] = by_wording.get(wording, 0) + rows
        else:
            words.append(rows)
    with_digits = sum(by_wording.values()) + unlisted_with_digits
    if not with_digits:
        return Topic.NO_DIGITS
    rare_words = sum(sorted(words)[:-MOST_WORDINGS]) + unlisted - unlisted_with_digits
    usual = sum(sorted(by_wording.values())[-MOST_WORDINGS:])
    return Topic.WORDS if 2 * usual <= with_digits or rare_words >= with_digits else None


def remark_on_text(others: list[Sample], draft: Draft) -> Remark:
    """Only a report says what the text is, so only a report takes the time to find out."""
    return (
        topic_of_text(others, draft.request.reader.settings)
        if draft.explains
        else Remark(Topic.WORDS)
    )


def mostly_pairs(draft: Draft) -> Remark | None:
    """Dates, scores and complex numbers have several figures. No options make them quantities."""
    texts = (each for each in draft.samples if each.text and not each.facts & LISTED)
    several = [s for s in texts if not s.parts and has_digits(str(s.cell)) and not is_a_word(s)]
    single = (s for s in draft.samples if s.parts or not (s.text is not None or is_missing(s.cell)))
    return (
        remark_on_text(several, draft) if several and rows_in(several) >= rows_in(single) else None
    )


def why_text(draft: Draft, found: Sorted, unlisted: int) -> tuple[Remark | None, list[Sample]]:
    """None for a column of quantities. Also gives the refused cells that hold one quantity."""
    numbers, _, words, others = found
    contrary = [s for s in others if outcome_of(s.cell, draft.request).doubt & doubts.CONTRARY]
    if draft.cleaning:
        quantities = quantities_among(others, numbers, draft)
        by_word: Counter[str] = Counter()
        for sample in words:
            by_word[lookup_key(str(sample.cell))] += sample.rows
        placeholders = sum(rows for _, rows in by_word.most_common(PLACEHOLDER_WORDS))
    else:
        symbols = listed("signs", "symbol")
        in_a_unit = (s for s in others if has_a_known_unit(s) or s.texts[0] in symbols)
        quantities = (
            [*contrary, *(s for s in in_a_unit if s not in contrary)] if numbers or contrary else []
        )
        placeholders = 0
    held = rows_in(numbers) + rows_in(quantities)
    cells = rows_in(numbers) + rows_in(words) + rows_in(others) + unlisted
    is_enough = held >= FEWEST_NUMBERS - (cells <= SHORT_COLUMN_CELLS)
    if 2 * held <= cells - placeholders * is_enough:
        rest = [each for each in others if each not in quantities]
        if rows_in(rest) < rows_in(words) + unlisted or not rest:
            return Remark(Topic.WORDS, words[0].example if words else None), quantities
        return remark_on_text(rest, draft), quantities
    unread = [each for each in others if each not in contrary]
    topic = topic_of_lookalike(numbers + contrary, unread, draft)
    return topic and Remark(topic, (numbers + contrary)[0].example), quantities
