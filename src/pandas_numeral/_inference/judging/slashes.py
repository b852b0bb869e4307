"""A slash form among other numbers, such as `1535/6` among years, is rarely a fraction."""

from ..._census.digit_facts import DIVIDES
from ..._core import ambiguity_flags
from ..cutting.row_groups import RowGroup, rows_in
from ..evidence import topics
from ..evidence.draft import Draft, observation_on
from ..evidence.lookalikes import has_fractions, is_a_slash_form
from ..evidence.reader_calls import outcome_of


def stray_slash_forms(draft: Draft, numbers: list[RowGroup]) -> list[RowGroup]:
    """Return the cells with a slash that a dtype for whole numbers refuses.

    >>> report(["1535/6", *["1540"] * 9]).to_frame()["refused"].item()
    1
    """
    slashed = _rare_slash_forms(draft, numbers)
    read = _read_anyway(slashed, numbers, draft)
    return [each for each in slashed if each not in read]


def ask_about_slashes(draft: Draft, numbers: list[RowGroup]) -> None:
    """Ask about the cells that would be read as a fraction, as `1998/2` would as 999.

    >>> report(["1998/2", *["1540"] * 9]).answers
    {None: {'na_values': ['1998/2']}}
    """
    slashed = _rare_slash_forms(draft, numbers)
    if read := _read_anyway(slashed, numbers, draft):
        refused = [each for each in slashed if each not in read]
        draft.questions.append(observation_on(topics.SLASH_FORM, read + refused))


def _rare_slash_forms(draft: Draft, numbers: list[RowGroup]) -> list[RowGroup]:
    request = draft.request
    if request.reader.settings.separators.has_slash or request.target.exact:
        return []
    slashed = [
        row_group
        for row_group in numbers
        if is_a_slash_form(row_group)
        and not outcome_of(row_group.cell, request).ambiguity & ambiguity_flags.SLASH
    ]
    is_rare = slashed and 2 * rows_in(slashed) < rows_in(numbers)
    return slashed if is_rare and not has_fractions(numbers) else []


def _read_anyway(slashed: list[RowGroup], numbers: list[RowGroup], draft: Draft) -> list[RowGroup]:
    if not slashed:
        return []
    others = (
        outcome_of(each.cell, draft.request).number for each in numbers if each not in slashed
    )
    are_whole = all(isinstance(number, int) for number in others)
    return [each for each in slashed if each.facts & DIVIDES] if are_whole else slashed
