"""Decide whether parentheses, or a trailing minus or plus, are a sign."""

from ..._core import ambiguity_flags
from ..._core.affixes import PARENTHESES
from ..._core.characters import MINUS_SIGNS, PLUS_SIGNS, trim
from ..cutting.cell_parts import separators_of
from ..cutting.row_groups import RowGroup, rows_in
from ..cutting.vocabulary import is_money
from ..evidence import topics
from ..evidence.draft import Draft, observation_on
from ..evidence.reader_calls import (
    has_a_percent_sign,
    is_read,
    outcome_of,
    reading_of,
    texts_of_rows,
    with_na_values,
    with_units,
)
from ..evidence.separator_counts import clues_of
from ..thresholds import LACKING_ONE_IN

_ENCLOSED, _TRAILING = ("sign", "()"), ("sign", "-")
_ASSUMED, _ESTIMATES = ("sign", "(0.5)"), ("sign", "(0)")


def choose_end_signs(draft: Draft) -> None:
    """`18+` beside `4-` is a goal difference. Alone, it may mean "or more".

    >>> report(["18+", "4-", "0"]).options["unit"]
    ['+']
    """
    request = draft.request
    above = [each for each in draft.row_groups if each.end_sign == "+"]
    below = [each for each in draft.row_groups if each.end_sign == "-"]
    if not above or not below or _names_any(draft, MINUS_SIGNS):
        return
    if _are_ends_of_a_scale(above + below, draft):
        _keep_from_being_negative(below, above, draft)
    elif any(is_read(each.cell, request) for each in above + below):
        is_believed = not draft.cleaning or _most_have_a_trailing_sign(draft.row_groups)
        if is_believed and not _names_any(draft, PLUS_SIGNS):
            draft.add(unit=with_units(request.options, {"+": 1}))


def end_dashes(row_groups: list[RowGroup]) -> list[str]:
    """Return the dashes that these cells end in, to be named as units."""
    cells = (trim(str(row_group.example)) for row_group in row_groups)
    return sorted({cell[-1] for cell in cells if cell[-1] in MINUS_SIGNS})


def _names_any(draft: Draft, signs: str) -> bool:
    return any(unit.text in signs for unit in draft.request.reader.settings.units)


def _are_ends_of_a_scale(signed: list[RowGroup], draft: Draft) -> bool:
    """Whether the signed cells are few among whole numbers. There, `2,500-` means "or less".

    >>> report(["2,500-", "250,000+", *["1,204,000"] * 18]).to_frame()["why"].item()
    "'2,500-' and '250,000+' may be the two ends of a scale."
    """
    numbers = [each for each in draft.row_groups if each.parts]
    groupings = draft.request.reader.settings.separators.groupings
    has_fraction = any(w.decimal for each in numbers for w in clues_of(each, groupings))
    return not has_fraction and rows_in(signed) * LACKING_ONE_IN <= rows_in(numbers)


def _keep_from_being_negative(below: list[RowGroup], above: list[RowGroup], draft: Draft) -> None:
    """Make cells like `2,500-` missing; or, if their texts are too many to name, drop the dash."""
    options = draft.request.options
    if texts := texts_of_rows(below):
        draft.add(na_values=with_na_values(options, texts))
    else:
        draft.add(unit=with_units(options, dict.fromkeys(end_dashes(below), 1)))
    draft.questions.append(observation_on(topics.SCALE_END, below + above, other=above[0].example))
    draft.examine_again()


def judge_signs(draft: Draft, numbers: list[RowGroup]) -> None:
    """`(6)` is often a rank, and `1994-` a year that goes on. Money such as `($6.50)` is not.

    >>> list(report(["(6)", "7"]).questions), list(report(["($6.50)", "$7"]).questions)
    ([None], [])
    """
    if any(map(_is_no_negative_number, draft.row_groups)):
        draft.proves.add(_ESTIMATES)
    if not any(
        each.ambiguity & (ambiguity_flags.PARENTHESES | ambiguity_flags.TRAILING_MINUS)
        for each in draft.outcomes()
    ):
        return
    enclosed, dashed = (
        [each for each in numbers if outcome_of(each.cell, draft.request).ambiguity & flag]
        for flag in (ambiguity_flags.PARENTHESES, ambiguity_flags.TRAILING_MINUS)
    )
    if enclosed and len(enclosed) == len(numbers):  # that is an ambiguity of `to_number`
        draft.wants_conventions = True
    elif enclosed:
        _judge_parentheses(enclosed, draft)
    if any(is_an_amount(each, draft) for each in dashed):
        draft.proves.add(_TRAILING)
    elif dashed and not (
        _TRAILING in draft.conventions or _most_have_a_trailing_sign(draft.row_groups)
    ):
        draft.wants_conventions = True
        draft.questions.append(observation_on(topics.TRAILING_MINUS, dashed))


def _judge_parentheses(enclosed: list[RowGroup], draft: Draft) -> None:
    """If only a fraction shows that they mean minus, as in `(9.7)`, that is an assumption."""
    if any(_is_from_accounts(each, draft) for each in enclosed):
        draft.proves.add(_ENCLOSED)
        return
    draft.wants_conventions = True
    if _ENCLOSED in draft.conventions:
        return
    with_a_fraction = [each for each in enclosed if separators_of(each.figure)]
    is_believed = _ASSUMED in draft.conventions or _most_have_a_trailing_sign(draft.row_groups)
    if has_estimates(draft) or not (with_a_fraction or is_believed):
        draft.questions.append(observation_on(topics.ENCLOSED, with_a_fraction or enclosed))
    elif with_a_fraction:
        draft.proves.add(_ASSUMED)
        draft.assumptions.append(observation_on(topics.ASSUMED_MINUS, with_a_fraction))


def has_estimates(draft: Draft) -> bool:
    """Whether the table has `(0)` or `(Tr)`, and no accounts. Food tables write estimates so."""
    found = {*draft.proves, *draft.conventions}
    return _ESTIMATES in found and _ENCLOSED not in found


def _is_no_negative_number(row_group: RowGroup) -> bool:
    """Whether the cell is a zero or a word in parentheses."""
    text = trim(row_group.text)
    is_enclosed = text[:1] + text[-1:] in PARENTHESES
    return is_enclosed and (row_group.is_zero or text[1:-1].isalpha())


def _is_from_accounts(row_group: RowGroup, draft: Draft) -> bool:
    """Whether the cell has a currency, a percent sign or a thousands separator."""
    has_groups = reading_of(row_group, draft.request).thousands_separator
    is_scaled = has_a_percent_sign(row_group, draft.request)
    return bool(has_groups or is_scaled or any(map(is_money, row_group.texts)))


def note_leading_plus(draft: Draft, numbers: list[RowGroup]) -> None:
    """Add an assumption for `+۴` among whole numbers with no other sign. It may be "or more".

    >>> report(["۲", "+۴"]).to_frame()["why"].item()
    "Assumed: the plus in '+۴' is a sign, and does not mean “or more”."
    """
    if not any(plus in each.text for each in numbers for plus in PLUS_SIGNS):
        return
    signs = [(each, reading_of(each, draft.request).peeled.sign) for each in numbers]
    with_plus = [each for each, sign in signs if sign == "+"]
    has_bare = any(not sign and not each.is_zero for each, sign in signs)
    outcomes = (outcome_of(each.cell, draft.request).number for each in numbers)
    if with_plus and has_bare and all(isinstance(n, int) and n >= 0 for n in outcomes):
        draft.assumptions.append(observation_on(topics.LEADING_PLUS, with_plus))


def is_an_amount(row_group: RowGroup, draft: Draft) -> bool:
    """Whether the cell has a currency, a percent sign, a group or a fraction."""
    is_scaled = has_a_percent_sign(row_group, draft.request)
    return bool(is_scaled or separators_of(row_group.figure) or any(map(is_money, row_group.texts)))


def _most_have_a_trailing_sign(row_groups: list[RowGroup]) -> bool:
    numbers = [each for each in row_groups if each.parts and not each.is_zero]
    lacking = (each for each in numbers if not each.end_sign)
    return rows_in(lacking) * LACKING_ONE_IN <= rows_in(numbers)
