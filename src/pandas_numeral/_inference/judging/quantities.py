"""Which of the refused cells still hold one quantity: `€7` among dollars, `<5`, `4.4 p`."""

import re
from collections import Counter

from ..._census.digit_facts import YEAR
from ..._core.characters import word_key
from ..cutting.cell_parts import separators_of
from ..cutting.row_groups import SCALING_SIGNS, RowGroup, rows_in
from ..cutting.vocabulary import is_ascii_letter, is_known_unit, is_money, longest_end, words_in
from ..evidence.draft import Draft
from ..evidence.ledgers import ledger_signs
from ..evidence.lookalikes import (
    is_a_label,
    is_a_slash_form,
    spells_a_unit_by_chance,
    topic_of_name,
    touches_a_short_number,
)
from ..evidence.objections import Objection, Risk, is_guarded, is_quoted, objections, unit_key
from ..evidence.separator_counts import clues_of
from ..thresholds import MOST_UNIT_WORDS

# The letters that statistics put after a value, as in `4.4 p`.
FLAG = re.compile("[a-z]{1,3}")
_REMARK = re.compile(r" *[(\[（].*")


def quantities_among(
    others: list[RowGroup], numbers: list[RowGroup], draft: Draft
) -> list[RowGroup]:
    """Return the refused `others` that hold one quantity.

    >>> list(report(["$5", "€7"]).questions), list(report(["1 Duke", "2 Ohio"]).questions)
    ([None], [])
    """
    single = [row_group for row_group in others if _is_one_number(row_group, draft)]
    if not single:
        return []
    labels, words = _usual_texts(single, rows_in(single) + rows_in(numbers))
    ledger = ledger_signs(draft.row_groups)
    return [
        each
        for each in single
        if each.suffix_words in ledger
        or each.texts[0] in ledger
        or _is_a_price(each)
        or (_prefix_suits_a_quantity(each, labels) and _suffix_suits_a_quantity(each, words))
    ]


def is_a_flag(row_group: RowGroup) -> bool:
    """Whether a few small letters that are not unit stand apart after the number."""
    letters = row_group.suffix_words
    is_apart = bool(letters) and word_key(row_group.text).endswith(" " + letters)
    return is_apart and bool(FLAG.fullmatch(letters)) and not is_known_unit(letters)


def _usual_texts(single: list[RowGroup], rows: int) -> tuple[set[str], set[str]]:
    """Return the leading label and the trailing word that more than half of the rows have."""
    labels, words = Counter[str](), Counter[str]()
    for row_group in single:
        if is_a_label(row_group):
            labels[unit_key(row_group.texts[0])] += row_group.rows
        if row_group.parts and not row_group.parts.joined:
            words[unit_key(row_group.texts[1])] += row_group.rows
    return (
        {key for key, count in labels.items() if 2 * count > rows},
        {key for key, count in words.items() if 2 * count > rows},
    )


def _is_a_price(row_group: RowGroup) -> bool:
    prefix = row_group.texts[0]
    return _is_short(prefix) and bool(longest_end(prefix, is_money)) and not row_group.facts & YEAR


def _prefix_suits_a_quantity(row_group: RowGroup, labels: set[str]) -> bool:
    prefix = row_group.texts[0]
    if not prefix or unit_key(prefix) in labels or is_quoted(row_group) or is_money(prefix):
        return True
    return is_guarded(row_group) or _is_signed(prefix, objections(row_group, strictly=True)[0])


def _suffix_suits_a_quantity(row_group: RowGroup, words: set[str]) -> bool:
    suffix = row_group.texts[1]
    unit = _REMARK.sub("", suffix)
    if not unit or is_known_unit(unit) or unit.startswith(SCALING_SIGNS) or is_a_flag(row_group):
        return True
    is_usual = unit_key(suffix) in words and _is_short(suffix) and not row_group.facts & YEAR
    return is_usual or _is_signed(suffix, objections(row_group, strictly=True)[1])


def _is_short(text: str) -> bool:
    return len(words_in(text)) <= MOST_UNIT_WORDS


def _is_signed(text: str, objection: Objection | None) -> bool:
    """Whether the text is a sign or a bound, and little else: `△`, `over $`, `Dr`."""
    is_at_risk = objection is not None and objection.risk in (Risk.BOUND, Risk.SIGN)
    return is_at_risk and _is_short(text) and not is_ascii_letter(text)


def _is_one_number(row_group: RowGroup, draft: Draft) -> bool:
    """Whether some separators would read its figure, and no word makes it a name or a code."""
    if row_group.parts is None or topic_of_name(row_group) or _is_a_lettered_code(row_group):
        return False
    is_an_open_year = (
        row_group.end_sign == "-" and row_group.facts & YEAR and not any(row_group.texts)
    )
    if is_an_open_year or is_a_slash_form(row_group):
        return False
    clues = clues_of(row_group, draft.request.reader.settings.separators.groupings)
    figures = zip(row_group.parts.figures, clues, strict=True)
    return all(
        any(clue) or not (separators_of(figure) or figure.count("/") > 1)
        for figure, clue in figures
    )


def _is_a_lettered_code(row_group: RowGroup) -> bool:
    """Whether the cell is like `2C` or `FR1`.

    One K is a question, since `5K` may be a race or a price.
    """
    prefix, suffix = row_group.texts
    has_letters = suffix.isascii() and suffix.isalpha() and not is_known_unit(suffix)
    if has_letters and touches_a_short_number(row_group) and not is_money(prefix):
        return True
    return any(spells_a_unit_by_chance(row_group, side, strictly=True) for side in (0, 1))
