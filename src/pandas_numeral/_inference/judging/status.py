"""Decide whether a column holds quantities, or is text."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from ..._census.digit_facts import LISTED
from ..._core import ambiguity_flags
from ..._core.characters import INVISIBLE, MINUS_SIGNS, POINTS, THOUSANDS_SEPARATORS, word_key
from ..._core.notes import Notes
from ..._options.read_options import Request
from ..._standard.digits import digit_sets, has_digits
from ..._words import listed
from ..choosing.magnitude_rules import KILO_OR_MEGA
from ..choosing.placeholders import is_a_word
from ..cutting.row_groups import RowGroup, rows_in
from ..cutting.vocabulary import lookup_key
from ..evidence import topics
from ..evidence.draft import Draft, Observation, observation_on
from ..evidence.lookalikes import has_a_known_unit, why_lookalike
from ..evidence.reader_calls import has_a_percent_sign, is_read, outcome_of
from ..evidence.topics import Topic
from ..thresholds import (
    CATEGORY_ONE_IN,
    CLASSES_ONE_IN,
    FEWEST_CLASSES,
    FEWEST_NUMBERS,
    FEWEST_NUMBERS_IF_SHORT,
    MOST_WORDINGS,
    PLACEHOLDER_WORDS,
    SHORT_COLUMN_CELLS,
)
from .quantities import quantities_among

# One letter of an alphabet that touches a whole number.
_LETTERED = re.compile(r"\d+[A-Za-zΑ-ωА-я]|[A-Za-zΑ-ωА-я]\d+")
# It starts after the first character, as parentheses there are a sign.
_REMARK = re.compile("(?<=.)(?:[(\\[]|（)".encode())
_ZEROS = [each.zero.encode() for each in digit_sets()]
_ANY_ZERO = re.compile(b"|".join(_ZEROS))
# Every byte of a digit or a separator. What is left of a shape still tells its words apart.
_NO_WORDING = bytes(
    {*b"".join(_ZEROS), *(THOUSANDS_SEPARATORS + POINTS + MINUS_SIGNS + INVISIBLE).encode()}
    | {code for code in range(128) if not chr(code).isalpha()}
)


class Sorted(NamedTuple):
    """The row groups of a column, by what its options make of them."""

    numbers: list[RowGroup]
    missing: list[RowGroup]
    words: list[RowGroup]
    # They have digits, or are objects of another type.
    others: list[RowGroup]


def sort_row_groups(draft: Draft) -> Sorted:
    """Return the draft's row groups, by what its options make of them."""
    found = Sorted([], [], [], [])
    for row_group, outcome in zip(draft.row_groups, draft.outcomes(), strict=True):
        if outcome.number is not None:
            found.numbers.append(row_group)
        elif outcome.missing:
            found.missing.append(row_group)
        else:
            (found.words if is_a_word(row_group) else found.others).append(row_group)
    return found


def why_plainly_text(
    rows_by_shape: Mapping[bytes, int],
    unlisted: int = 0,
    unlisted_with_digits: int = 0,
    notes: Notes = False,
) -> Topic | None:
    """Return the reason, if the column has no digits, or the words around them vary widely.

    This spares prose, names and hashes any closer look.

    Leaving shapes unlisted can only make it say "text" sooner, so it may be asked of all the
    shapes before a census is taken.
    """
    words = []
    by_wording: dict[bytes, int] = {}
    for shape, rows in rows_by_shape.items():
        if b"0" in shape or (not shape.isascii() and _ANY_ZERO.search(shape)):
            worded = _REMARK.split(shape, 1)[0] if notes == "all" else shape
            wording = worded.translate(None, _NO_WORDING)
            by_wording[wording] = by_wording.get(wording, 0) + rows
        else:
            words.append(rows)
    with_digits = sum(by_wording.values()) + unlisted_with_digits
    if not with_digits:
        return topics.NO_DIGITS
    rare_words = sum(sorted(words)[:-MOST_WORDINGS]) + unlisted - unlisted_with_digits
    usual = sum(sorted(by_wording.values())[-MOST_WORDINGS:])
    return topics.OTHER_TEXT if 2 * usual <= with_digits or rare_words >= with_digits else None


def observation_on_text(topic: Topic, cells: Iterable[object], request: Request) -> Observation:
    """Return why a column is plainly text, with its first cell that is not read.

    >>> report(["7", "Oslo", "Bern", "-"] + list("abcdefghij")).to_frame()["why"].item()
    "It holds other text, such as 'Oslo'."
    """
    unread = (cell for cell in cells if not is_read(cell, request))
    cell = next(unread, None)
    is_an_object = topic is topics.NO_DIGITS and not isinstance(cell, str | bytes | None)
    return Observation(topics.OTHER_OBJECTS if is_an_object else topic, cell)


def mostly_pairs(draft: Draft) -> Observation | None:
    """Return the reason, if half of the cells have several figures, as dates and scores do.

    >>> report(["3–1", "2–2", "4"]).to_frame()["status"].item()
    'text'
    """
    if draft.forced:
        return None
    texts = (each for each in draft.row_groups if each.text and not each.facts & LISTED)
    several = [
        each for each in texts if not each.parts and has_digits(each.text) and not is_a_word(each)
    ]
    single = rows_in(each for each in draft.row_groups if each.is_a_number)
    return (
        observation_on(topics.OTHER_TEXT, several)
        if several and rows_in(several) >= single
        else None
    )


def why_text(draft: Draft, unlisted: int) -> Observation | None:
    """Return the reason, or None for a column in which most cells hold quantities.

    >>> report(["5", "6", "7", *["unknown"] * 9]).to_frame()["status"].item()
    'converted'
    """
    numbers, _, words, others = sort_row_groups(draft)
    contrary = [
        each
        for each in others
        if outcome_of(each.cell, draft.request).ambiguity & ambiguity_flags.CONTRARY
    ]
    if draft.cleaning:
        quantities = quantities_among(others, numbers, draft)
    else:
        quantities = _quantities_for_suggest(others, contrary) if numbers or contrary else []
    held = rows_in(numbers + quantities)
    cells = rows_in(numbers + words + others) + unlisted
    placeholders = _placeholder_rows(words, held, cells) if draft.cleaning else 0
    if 2 * held <= cells - placeholders:
        return _other_text(words, _without(quantities, others), unlisted)
    reason = None
    if draft.cleaning:
        reason = _category(numbers + quantities, words, cells, draft) or _classes(numbers, others)
    return reason or why_lookalike(numbers + contrary, _without(contrary, others), draft)


def _without(some: list[RowGroup], row_groups: list[RowGroup]) -> list[RowGroup]:
    return [each for each in row_groups if each not in some]


def _other_text(words: list[RowGroup], with_digits: list[RowGroup], unlisted: int) -> Observation:
    """Return the reason that quotes the more common sort of cell."""
    are_mostly_words = rows_in(with_digits) < rows_in(words) + unlisted
    return observation_on(topics.OTHER_TEXT, words if words and are_mostly_words else with_digits)


def _category(
    numbers: list[RowGroup], words: list[RowGroup], cells: int, draft: Draft
) -> Observation | None:
    """Return the reason, if several words fill the column and its numbers have no unit.

    >>> report(["yes", "no"] * 7 + ["1", "2", "3"]).to_frame()["why"].item()
    "It is mostly a few words, such as 'no' and 'yes'."
    """
    if (cells - rows_in(words)) * CATEGORY_ONE_IN >= cells:
        return None
    if any(
        has_a_known_unit(each) or each.magnitudes or has_a_percent_sign(each, draft.request)
        for each in numbers
    ):
        return None
    first = lookup_key(words[0].text)
    second = next((each for each in words if lookup_key(each.text) != first), None)
    return second and observation_on(topics.CATEGORY, words, other=second.example)


def _classes(numbers: list[RowGroup], others: list[RowGroup]) -> Observation | None:
    """Return the reason, if bare whole numbers stand beside some with a letter.

    >>> report(["1", "2", "4"] * 20 + ["2A", "2C", "2C"]).to_frame()["why"].item()
    "It holds classes, some with a letter, such as '2C'."
    """
    lettered = [each for each in others if _LETTERED.fullmatch(word_key(each.text))]
    rows = rows_in(lettered)
    if rows < FEWEST_CLASSES or rows * CLASSES_ONE_IN < rows_in(numbers + others):
        return None
    are_bare = all(word_key(each.text).isdigit() for each in numbers)
    may_multiply = all(KILO_OR_MEGA.intersection(each.magnitudes) for each in lettered)
    return (
        observation_on(topics.CLASSES, lettered)
        if numbers and are_bare and not may_multiply
        else None
    )


def _quantities_for_suggest(others: list[RowGroup], contrary: list[RowGroup]) -> list[RowGroup]:
    symbols = listed("signs", "symbol")
    return [
        each
        for each in others
        if each in contrary or has_a_known_unit(each) or each.texts[0] in symbols
    ]


def _placeholder_rows(words: list[RowGroup], numbers: int, cells: int) -> int:
    """Return the rows of the most common words, which do not count if there are enough numbers."""
    needed = FEWEST_NUMBERS_IF_SHORT if cells <= SHORT_COLUMN_CELLS else FEWEST_NUMBERS
    commonest = _rows_by_word(words).most_common(PLACEHOLDER_WORDS)
    return sum(rows for _, rows in commonest) if numbers >= needed else 0


def _rows_by_word(words: list[RowGroup]) -> Counter[str]:
    rows: Counter[str] = Counter()
    for row_group in words:
        rows[lookup_key(row_group.text)] += row_group.rows
    return rows
