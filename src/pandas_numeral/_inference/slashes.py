"""A slash form among other numbers, such as `1535/6` among years, is seldom a fraction."""

from .._columns.digit_facts import DIVIDES
from .._core import doubts
from .draft import Draft, Remark, Topic
from .lookalikes import has_fractions, is_a_slash_form
from .samples import Sample, rows_in
from .trials import outcome_of, without_rows


def stray_slash_forms(draft: Draft, numbers: list[Sample]) -> list[Sample]:
    """Those that a dtype for whole numbers refuses. For those that it would read, this asks."""
    request = draft.request
    if request.reader.settings.marks.has_slash or request.target.exact:
        return []
    slashed = [
        sample
        for sample in numbers
        if is_a_slash_form(sample) and not outcome_of(sample.cell, request).doubt & doubts.SLASH
    ]
    if not slashed or has_fractions(numbers) or 2 * rows_in(slashed) >= rows_in(numbers):
        return []
    others = (outcome_of(each.cell, request).number for each in numbers if each not in slashed)
    are_whole = all(isinstance(number, int) for number in others)
    if read := [each for each in slashed if each.facts & DIVIDES or not are_whole]:
        choices = [*without_rows(slashed, draft.given), {}]
        draft.questions.append(Remark(Topic.SLASH_FORM, read[0].example, choices=choices))
    return [each for each in slashed if each not in read]
