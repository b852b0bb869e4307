"""Decide whether parentheses, or a minus or a plus behind, are a sign."""

from .._core import doubts
from .._core.characters import PLUS_SIGNS
from .._options import Options
from .cell_parts import marks_in
from .draft import Draft, Remark, Topic
from .samples import Sample, rows_in
from .thresholds import LACKING_ONE_IN
from .trials import is_read, outcome_of, with_units, without_rows
from .words import is_money

_ENCLOSED, _BEHIND = ("sign", "()"), ("sign", "-")


def choose_plus(draft: Draft) -> None:
    """`18+` beside `4-` is a goal difference. Alone, it may mean "or more"."""
    request = draft.request
    signed = [each for each in draft.samples if each.parts and each.parts.end_sign]
    signs = {each.parts.end_sign for each in signed if each.parts}
    if len(signs) < 2 or not any(is_read(each.cell, request) for each in signed):
        return
    if any(unit.text in PLUS_SIGNS for unit in request.reader.settings.units):
        return
    if not draft.cleaning or _most_have_a_sign_behind(draft.samples):
        draft.add(unit=with_units(request.options, {"+": 1}))


def judge_signs(draft: Draft, numbers: list[Sample]) -> None:
    """`(6)` is often a rank, and `1994-` a year that goes on. Money such as `(6.50)` is not."""
    for lesson, flag in ((_ENCLOSED, doubts.PARENTHESES), (_BEHIND, doubts.MINUS_BEHIND)):
        signed = [each for each in numbers if outcome_of(each.cell, draft.request).doubt & flag]
        if not signed or (lesson == _ENCLOSED and len(signed) == len(numbers)):
            continue  # a column that is all in parentheses is a doubt of `to_number`
        if any(_is_an_amount(each, draft) for each in signed):
            draft.proves.add(lesson)
        elif lesson not in draft.lessons and not _most_have_a_sign_behind(draft.samples):
            draft.wants_lessons = True
            choices: list[Options] = [{"parentheses": "ignore"}, {"parentheses": "negative"}]
            if lesson == _BEHIND:
                choices = [*without_rows(signed, draft.given), {}]
            topic = Topic.ENCLOSED if lesson == _ENCLOSED else Topic.MINUS_BEHIND
            draft.questions.append(Remark(topic, signed[0].example, choices=choices))


def _is_an_amount(sample: Sample, draft: Draft) -> bool:
    """Whether it has a currency, a percent sign, a group or a fraction."""
    is_scaled = outcome_of(sample.cell, draft.request).doubt & doubts.PERCENT
    return bool(is_scaled or marks_in(sample.figure) or any(map(is_money, sample.texts)))


def _most_have_a_sign_behind(samples: list[Sample]) -> bool:
    numbers = [each for each in samples if each.parts and not each.is_zero]
    lacking = (each for each in numbers if each.parts and not each.parts.end_sign)
    return rows_in(lacking) * LACKING_ONE_IN <= rows_in(numbers)
