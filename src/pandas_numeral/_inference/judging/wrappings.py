"""Numbers that look like text, for a remark after each or for the same text around them all."""

import re
from collections.abc import Iterator
from itertools import compress

from ..._census.census import Census, shape_of
from ..._census.digit_facts import POWER, tail_of
from ..._core.characters import DASHES, word_key
from ..._standard.digits import has_digits
from ..choosing.magnitude_rules import is_metres
from ..cutting.cell_parts import figure_spans, separators_of
from ..cutting.row_groups import RowGroup, examined_again, rows_in
from ..cutting.vocabulary import (
    is_currency_symbol,
    is_known_unit,
    is_money,
    longest_start,
    words_in,
)
from ..evidence import topics
from ..evidence.brackets import need_their_brackets
from ..evidence.draft import Draft, Observation, observation_on
from ..evidence.lookalikes import has_a_known_unit
from ..evidence.objections import Risk, risks_of
from ..evidence.reader_calls import changed, outcome_of
from ..thresholds import (
    FEWEST_DIFFERENT,
    LACKING_ONE_IN,
    REMARKS_ONE_IN,
    WITH_SEPARATORS_ONE_IN,
)
from .text_kinds import kind_of_cell

_REMARK = re.compile("[(（]([^()（）]*)")


def droppable_remarks(draft: Draft) -> list[RowGroup]:
    """Return the refused row groups with a remark, if `notes="all"` is fit to be an answer.

    >>> report(["601 m (1,972 ft)", "260 m (850 ft)"]).answers
    {None: {'notes': 'all'}}
    """
    request = changed(draft.request, {"notes": "all"}) if _bracketed(draft) else None
    if request is None or draft.request.reader.settings.notes == "all":
        return []
    cut = [examined_again(each, request) for each in draft.row_groups]
    numbers = [each for each in cut if each.parts]
    # Without its remark, `16000- 元(均价)` would have a minus.
    has_a_trailing_dash = any(each.parts and each.parts.signed_suffix for each in numbers)
    if has_a_trailing_dash or need_their_brackets(numbers):
        return []
    remarked = list(compress(draft.row_groups, map(_remarks_of, cut)))
    are_few = rows_in(remarked) * REMARKS_ONE_IN <= rows_in(numbers)
    return remarked if are_few or _most_have_a_unit(numbers) else []


def _most_have_a_unit(numbers: list[RowGroup]) -> bool:
    with_unit = (each for each in numbers if has_a_known_unit(each) or is_metres(each))
    return 2 * rows_in(with_unit) > rows_in(numbers)


def remarks_question(draft: Draft) -> Observation | None:
    """Return the question for a column of text in which most cells are a number and a remark."""
    bracketed = rows_in(_bracketed(draft))
    if not bracketed or 2 * bracketed < (filled := rows_in(_filled_row_groups(draft))):
        return None
    remarked = droppable_remarks(draft)
    return observation_on(topics.REMARKS, remarked) if 2 * rows_in(remarked) >= filled else None


def _bracketed(draft: Draft) -> list[RowGroup]:
    return [each for each in draft.row_groups if _REMARK.search(each.text, 1)]


def _remarks_of(bare: RowGroup) -> list[str]:
    return _REMARK.findall(bare.parts.notes) if bare.parts else []


def frame_question(draft: Draft, census: Census) -> Observation | None:
    """Return the question for a column with the same text around nearly every number.

    >>> report(["4.1/5", "3.8/5", "4.6/5"]).answers
    {None: {'unit': ['/5']}}
    """
    commonest = next(_filled_row_groups(draft), None)
    frame = commonest and frame_of(commonest)
    if not frame:
        return None
    filled = list(_filled_row_groups(draft))
    cells, lacking = rows_in(filled) + census.unlisted, census.unlisted
    framed = []
    for row_group in filled:
        if frame_of(row_group) == frame:
            framed.append(row_group)
        else:
            lacking += row_group.rows
        if lacking * LACKING_ONE_IN > cells:
            return None
    marked = rows_in(each for each in framed if separators_of(_first_figure(each)))
    is_an_amount = _names_a_unit(*frame) or marked * WITH_SEPARATORS_ONE_IN >= rows_in(framed)
    is_asked = is_an_amount and _are_varied(framed, census) and _is_plain_text(framed[0], draft)
    return observation_on(topics.FRAME, framed) if is_asked else None


def frame_of(row_group: RowGroup) -> tuple[str, str] | None:
    """Return the text before the number and after it, if all the group's rows share it."""
    if not has_digits(row_group.text):
        return None
    parts = row_group.parts
    if parts and "/" not in row_group.figure and not parts.signed_suffix:
        return row_group.texts if any(row_group.texts) else None
    text = word_key(str(row_group.example))
    prefix, _, suffix = text.partition(_first_figure(row_group))
    later = figure_spans(f"0 {suffix}")[1:]
    has_other_digits = len(later) > 1 or (later and not tail_of(row_group.facts))
    is_known = not has_other_digits and (later or row_group.facts & POWER or not has_digits(suffix))
    return (prefix.strip(), suffix.strip()) if is_known and suffix.strip() else None


def _first_figure(row_group: RowGroup) -> str:
    """Return the first figure as it is written, and up to a slash."""
    text = word_key(str(row_group.example))
    spans = figure_spans(text)
    return text[slice(*spans[0])].partition("/")[0] if spans else text


def _filled_row_groups(draft: Draft) -> Iterator[RowGroup]:
    return (each for each in draft.row_groups if not outcome_of(each.cell, draft.request).missing)


def _is_plain_text(row_group: RowGroup, draft: Draft) -> bool:
    """Whether the cell is not a time, code, name or bound, and its text changes no value."""
    kind = kind_of_cell(row_group, draft.request.reader.settings)
    is_a_rating = kind is topics.PAIRS and "/" in row_group.text
    is_of_no_kind = kind is topics.OTHER_TEXT or is_a_rating
    return is_of_no_kind and risks_of(row_group) <= {Risk.DASH, Risk.NUMBER}


def _are_varied(framed: list[RowGroup], census: Census) -> bool:
    if census.few_texts is None:
        return True
    shapes = {shape_of(str(each.example)) for each in framed}
    texts = (text for text in census.few_texts if isinstance(text, str))
    return len([text for text in texts if shape_of(text) in shapes]) >= FEWEST_DIFFERENT


def _names_a_unit(prefix: str, suffix: str) -> bool:
    """Whether the frame holds a currency, or has a known unit straight after the number."""
    text = f"{prefix} {suffix}"
    has_currency = any(map(is_currency_symbol, text)) or any(map(is_money, words_in(text)))
    return has_currency or bool(longest_start(suffix.lstrip(DASHES + " "), is_known_unit))
