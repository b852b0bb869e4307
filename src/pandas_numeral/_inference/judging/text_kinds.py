"""Say what kind of text a column holds. A kind is named only if the quoted cell passes its test."""

import re
from itertools import pairwise

from ..._core.characters import DASHES, word_key
from ..._core.settings import Settings
from ..._standard.digits import in_ascii_digits
from ..._standard.errors import LONGEST_QUOTE
from ..cutting.cell_parts import CellParts, cut_cell
from ..cutting.row_groups import RowGroup, rows_in
from ..cutting.vocabulary import is_currency_symbol, is_money, script_of
from ..evidence import topics
from ..evidence.draft import Observation, observation_on
from ..evidence.lookalikes import (
    has_a_known_unit,
    has_a_leading_word,
    names_a_month,
    topic_of_name,
)
from ..evidence.topics import Topic
from ..extracting.ranges import relation_in

_DAY, _MONTH = "(?:0?[1-9]|[12][0-9]|3[01])", "(?:0?[1-9]|1[0-2])"
_YEAR = "(?:1[3-9]|20)[0-9][0-9]"
_DATE_OR_TIME = re.compile(
    rf"""
    (?<![0-9.:/-])
    (?: {_YEAR} (?P<a>[-./]) {_MONTH} (?P=a) {_DAY}                             # 2024-03-01
      | (?: {_DAY} [-./] {_MONTH} | {_MONTH} [-./] {_DAY} ) [-./] {_YEAR}       # 1.3.2024
      | (?: {_DAY} / {_MONTH} | {_MONTH} / {_DAY} ) / [0-9][0-9]                # 3/1/24
      | [0-9]{{1,3}} (?: :[0-5][0-9] )+ (?: [.,][0-9]+ )?                       # 1:34:45.026
    )
    (?![0-9]|[-./][0-9])
    """,
    re.VERBOSE,
)
_CODE = re.compile(r"(?=.*[A-Za-z])[A-Za-z0-9]+(?:[-./][A-Za-z0-9]+)*")
# A currency or a percent sign may stand beside it.
_LINK = re.compile(rf"[^\w(\[（]*[{re.escape(DASHES)}:/~～〜][^\w(\[（]*")
_YEAR_AND_MONTH = re.compile(rf"({_YEAR})[-/](0[1-9]|1[0-2])")
_KIND_OF_RELATION = {"range": topics.PAIRS} | dict.fromkeys(
    ("~", "<", "<=", ">", ">="), topics.INEXACT
)
# This many of the most common row groups decide.
_DECIDING_ROW_GROUPS = 3


def named_kind(reason: Observation, settings: Settings) -> Observation:
    """Return the reason with the kind that most of its cells have, if it has none yet.

    >>> report(["2024-03-01"]).to_frame()["why"].item()
    "It holds dates or times, such as '2024-03-01'."
    >>> report(["1.2.4"]).to_frame()["why"].item()
    "It holds other text, such as '1.2.4'."
    """
    if reason.topic is not topics.OTHER_TEXT or not reason.about:
        return reason
    by_kind: dict[Topic, list[RowGroup]] = {}
    for row_group in reason.about[:_DECIDING_ROW_GROUPS]:
        by_kind.setdefault(kind_of_cell(row_group, settings), []).append(row_group)
    kind = max(by_kind, key=lambda each: rows_in(by_kind[each]))
    return observation_on(kind, by_kind[kind])


def kind_of_cell(row_group: RowGroup, settings: Settings) -> Topic:
    """Return the first kind whose test the row group's real cell passes."""
    text = row_group.example
    # A longer cell is quoted in part, and that part may not show the kind.
    if not isinstance(text, str) or len(text) > LONGEST_QUOTE:
        return topics.OTHER_TEXT
    plain, parts = in_ascii_digits(word_key(text)), cut_cell(text)
    if parts is None:
        return topics.OTHER_TEXT
    if topic := topic_of_name(row_group):
        return topic
    if _DATE_OR_TIME.search(plain) or _is_a_month_of_a_year(plain) or _has_a_month(parts):
        return topics.OTHER_TEXT if any(map(is_currency_symbol, text)) else topics.DATES
    if _is_a_pair(parts):
        return topics.PAIRS
    if _CODE.fullmatch(plain) and not (parts.between and has_a_known_unit(row_group)):
        return topics.CODES
    if kind := _KIND_OF_RELATION.get(relation_in(text, settings)):
        return kind
    return topics.NAMES if _is_a_name(row_group) else topics.OTHER_TEXT


def _is_a_month_of_a_year(plain: str) -> bool:
    """Whether the text is like `2018-02`. But `2011-12` is more often a season."""
    match = _YEAR_AND_MONTH.fullmatch(plain)
    return match is not None and int(match[2]) != (int(match[1]) + 1) % 100


def _has_a_month(parts: CellParts) -> bool:
    gaps = [parts.prefix, *parts.between, parts.suffix]
    return any(names_a_month(*pair) for pair in pairwise(gaps))


def _is_a_pair(parts: CellParts) -> bool:
    """Whether the cell is two numbers with a dash, a colon or a slash between: `3–1`, `1989/90`."""
    links = [*parts.between, *re.findall("/", "".join(parts.figures))]
    starts_as_a_number = not parts.prefix or (is_money(parts.prefix) and not parts.prefix.isalpha())
    is_linked = len(links) == 1 and _LINK.fullmatch(links[0]) is not None
    return starts_as_a_number and is_linked


def _is_a_name(row_group: RowGroup) -> bool:
    """Whether the cell has no unit, but a leading word or a capital after it: `2 Kansas`."""
    prefix, suffix = row_group.texts
    if has_a_known_unit(row_group) or "/" in row_group.figure:
        return False
    is_a_word = prefix[-1:].isalpha() and script_of(prefix[-1]) != "CJK"
    has_a_capital = not prefix and suffix.istitle() and suffix[0].isalpha()
    return (has_a_leading_word(row_group) and is_a_word) or has_a_capital
