"""Give a column its status: it is converted, it has a question, or it is text."""

import re
from collections import Counter
from collections.abc import Mapping
from typing import Literal, NamedTuple, TypeAlias

from .._core import doubts
from .._core.characters import GROUP_MARKS, INVISIBLE, MINUS_SIGNS, POINTS
from .._standard.digits import digit_sets
from .._words import listed
from .draft import Draft, Remark, Topic
from .leftovers import quantities_among, topic_of_text
from .lookalikes import has_a_known_unit, topic_of_lookalike
from .placeholders import is_a_word
from .samples import Sample, rows_in
from .thresholds import (
    FEWEST_NUMBERS,
    LONGEST_CELL,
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


def shape_has_digits(shape: bytes) -> bool:
    return b"0" in shape or (not shape.isascii() and bool(_ANY_ZERO.search(shape)))


def why_plainly_text(
    rows_by_shape: Mapping[bytes, int], unlisted: int = 0, unlisted_with_digits: int = 0
) -> Topic | None:
    """The test that spares prose, names and hashes any closer look.

    Leaving shapes unlisted can only make it say "text" sooner, so it may be asked of all the
    shapes before a census is taken.
    """
    wordings: Counter[bytes] = Counter()
    words = []
    for shape, rows in rows_by_shape.items():
        if shape_has_digits(shape):
            wordings[shape[: 4 * LONGEST_CELL].translate(None, _NO_WORDING)] += rows
        else:
            words.append(rows)
    with_digits = wordings.total() + unlisted_with_digits
    if not with_digits:
        return Topic.NO_DIGITS
    rare_words = sum(sorted(words)[:-MOST_WORDINGS]) + unlisted - unlisted_with_digits
    usual = sum(rows for _, rows in wordings.most_common(MOST_WORDINGS))
    return Topic.WORDS if 2 * usual <= with_digits or rare_words >= with_digits else None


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
        return topic_of_text(rest, draft.request.reader.settings) if draft.cleaning else Remark(
            Topic.WORDS
        ), quantities
    unread = [each for each in others if each not in contrary]
    topic = topic_of_lookalike(numbers + contrary, unread, draft)
    return topic and Remark(topic, (numbers + contrary)[0].example), quantities
