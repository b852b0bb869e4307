"""Cells without a number: punctuation, the accounting format's zero, and words."""

import re
from functools import lru_cache

from ..._core.characters import DASHES, as_written, is_punctuation, word_key
from ..._standard.digits import has_digits
from ..cutting.row_groups import RowGroup
from ..cutting.vocabulary import is_known_unit, is_money
from ..evidence import topics
from ..evidence.draft import Draft, Observation
from ..evidence.reader_calls import is_read, with_na_values
from ..thresholds import LONGEST_UNIT

_SPREADSHEET_ERROR = re.compile(r"#[^\W\d]+/0[!?]")


def is_a_word(row_group: RowGroup) -> bool:
    """Whether the cell is text without digits, or a spreadsheet's error such as `#DIV/0!`."""
    text = row_group.text
    if not row_group.is_text:
        return False
    is_error = "#" in text and _SPREADSHEET_ERROR.fullmatch(word_key(str(row_group.example)))
    return bool(is_error) or not (row_group.parts or has_digits(text))


def choose_placeholders(draft: Draft) -> None:
    """`..`, `?`, `- kg` and `NULL` in any case are missing. `$ -` is how accounts write zero.

    >>> report(["5", "..", "Null"]).options["na_values"]
    ['..', 'Null']
    """
    request = draft.request
    missing_words = _in_lower_case(request.reader.missing_words)

    def is_missing(text: str) -> bool:
        is_blank = is_punctuation(text) or _is_a_dash_before_a_measure(text)
        return is_blank or text.lower() in missing_words

    short = (
        each
        for each in draft.row_groups
        if each.text and len(each.text) <= LONGEST_UNIT and not each.parts
    )
    keyed = ((word_key(row_group.text), row_group) for row_group in short)
    unread = {
        key: row_group
        for key, row_group in keyed
        if (is_missing(key) or _is_a_dash_beside_money(key)) and not is_read(key, request)
    }
    if missing := sorted(as_written(key, unread[key].text) for key in unread if is_missing(key)):
        draft.add(na_values=with_na_values(request.options, missing))
    zeros = dict.fromkeys(sorted(filter(_is_a_dash_beside_money, unread)), 0)
    if zeros and draft.add(words=request.options.get("words", {}) | zeros):
        draft.assumptions.append(
            Observation(topics.DASH_IS_ZERO, unread[min(zeros)].example, min(zeros))
        )


@lru_cache(maxsize=64)
def _in_lower_case(words: frozenset[str]) -> frozenset[str]:
    return frozenset(map(str.lower, words))


def _is_a_dash_before_a_measure(text: str) -> bool:
    unit = text.lstrip(" " + DASHES)
    return unit != text and (unit == "m" or is_known_unit(unit)) and not is_money(unit)


def _is_a_dash_beside_money(text: str) -> bool:
    rest = text.strip(" " + DASHES)
    return rest != text and sum(map(text.count, DASHES)) == 1 and is_money(rest)
