"""Ask about the cells with digits that the options do not read."""

from ..._core.characters import word_key
from ..choosing.magnitude_rules import open_magnitudes
from ..cutting.row_groups import RowGroup, rows_in
from ..cutting.vocabulary import is_currency, is_known_unit
from ..evidence import topics
from ..evidence.brackets import bracketed_in
from ..evidence.draft import Draft, Observation, observation_on
from ..evidence.ledgers import ledger_signs
from ..evidence.lookalikes import touches_a_short_number
from ..evidence.objections import Risk, is_a_sign, risks_of
from ..evidence.sizes import amounts_with_two_places, whole_cents
from ..extracting.ranges import relation_in
from ..thresholds import REFUSED_ONE_IN
from .quantities import is_a_flag, quantities_among
from .slashes import stray_slash_forms
from .status import sort_row_groups
from .wrappings import droppable_remarks


def leftover_questions(draft: Draft, unlisted: int) -> list[Observation]:
    """Return the questions about refused cells. The `unlisted` cells are refused too.

    A word that changes the value is always asked about. Any other cause is, if it costs more than
    a tenth of the cells with digits.

    >>> [list(report(["7"] * bare + ["<5"]).questions) for bare in (8, 9)]
    [[None], []]
    """
    numbers, _, _, others = sort_row_groups(draft)
    strays = stray_slash_forms(draft, numbers)
    if not (others or strays or unlisted):
        return []
    cells = rows_in(numbers + others) + unlisted
    quantities = quantities_among(others, numbers, draft)
    question = (
        _about_ledger(others, draft)
        or _about_magnitudes(quantities, cells, draft)
        or _about_bare_cents(others, draft)
    )
    questions = [question] if question else []
    refused = _not_asked_about(others, question) + strays
    if (rows_in(refused) + unlisted) * REFUSED_ONE_IN > cells:
        quantities_first = sorted(refused, key=lambda each: each not in quantities)
        questions.append(question_about(quantities_first, draft))
    return questions


def _not_asked_about(row_groups: list[RowGroup], question: Observation | None) -> list[RowGroup]:
    return [each for each in row_groups if question is None or each not in question.about]


def question_about(refused: list[RowGroup], draft: Draft) -> Observation:
    """Return the question about the first of these refused row groups, by what it holds.

    >>> report(["7", "8", "<5"]).to_frame()["why"].item()
    "'<5' may be a bound instead of an exact number; extract() can split such cells."
    """
    if not refused:
        return Observation(topics.LEFTOVER)
    first, numbers = refused[0], sort_row_groups(draft).numbers
    texts = unnamed_texts(first, draft)
    if first.end_sign == "+" or (texts and Risk.BOUND in risks_of(first)):
        return observation_on(topics.BOUNDS, refused)
    if first in droppable_remarks(draft) or has_a_refused_note(first, draft):
        return observation_on(topics.REMARKS, refused)
    if quantities_among([first], numbers, draft):
        return _about_a_quantity(refused, texts, numbers)
    is_a_range = relation_in(first.text, draft.given.reader.settings) == "range"
    return observation_on(topics.RANGES if is_a_range else topics.LEFTOVER, refused)


def has_a_refused_note(row_group: RowGroup, draft: Draft) -> bool:
    """Whether the cell has square brackets that were not taken for a footnote marker."""
    notes = row_group.parts.notes if row_group.parts else ""
    return bool(bracketed_in(notes)) and not draft.request.reader.settings.notes


def _about_a_quantity(
    refused: list[RowGroup], texts: list[str], numbers: list[RowGroup]
) -> Observation:
    """Return the question about one number that has other separators, a sign or another unit."""
    if not texts:
        return observation_on(topics.OTHER_SEPARATORS, refused)
    if signs := list(filter(is_a_sign, texts)):
        return observation_on(topics.SIGN, refused, signs[0])
    are_units = all(is_currency(text) or is_known_unit(text) for text in texts)
    if are_units and numbers and not is_a_flag(refused[0]):
        return observation_on(topics.UNITS, refused, other=numbers[0].example)
    return observation_on(topics.LEFTOVER, refused)


def unnamed_texts(row_group: RowGroup, draft: Draft) -> list[str]:
    """Return the texts beside the number that the options do not name."""
    named = {unit.text for unit in draft.request.reader.settings.units}
    texts = [*row_group.texts, *open_magnitudes(row_group, draft)]
    return [text for text in dict.fromkeys(texts) if text and word_key(text) not in named]


def _about_ledger(refused: list[RowGroup], draft: Draft) -> Observation | None:
    signs = ledger_signs(draft.row_groups)
    marked = [
        (each, text)
        for each in refused
        for text in (each.texts[0], each.suffix_words)
        if text in signs
    ]
    if not marked:
        return None
    marked.sort(key=lambda pair: signs[pair[1]])
    return observation_on(topics.SIGN, [row_group for row_group, _ in marked], marked[0][1])


def _about_magnitudes(quantities: list[RowGroup], cells: int, draft: Draft) -> Observation | None:
    """Return the question about words that may multiply, if any.

    Beside `4.4 p`, the b of `3.9 b` is a flag too. A few cells such as `3B` are only codes.

    >>> report(["12", "45", "1.2k"]).to_frame()["why"].item()
    "'k' in '1.2k' may multiply the number."
    """
    flags = [each for each in quantities if is_a_flag(each) or is_a_sign(each.suffix_words)]
    if all(each.magnitudes for each in flags):
        flags = []
    scaled = [each for each in quantities if open_magnitudes(each, draft) and each not in flags]
    are_codes = all(touches_a_short_number(each) and not any(each.texts) for each in scaled)
    if are_codes and rows_in(scaled) * REFUSED_ONE_IN <= cells:
        return None
    return observation_on(topics.MAGNITUDE, scaled, open_magnitudes(scaled[0], draft)[0])


def _about_bare_cents(refused: list[RowGroup], draft: Draft) -> Observation | None:
    cents = [each for each in whole_cents(draft.row_groups) if each in refused]
    if not cents:
        return None
    bare = [each for each in amounts_with_two_places(draft.row_groups) if not any(each.texts)]
    return observation_on(topics.CENTS, cents, other=bare[0].example) if bare else None
