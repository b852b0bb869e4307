"""Put the answers to a question in order."""

from collections.abc import Sequence
from typing import Any

from ..judging.finding import Answer, Fit
from ..thresholds import AMBIGUOUS_ROWS_EACH, LOST_ONE_IN


def ranked(answers: Sequence[Answer]) -> list[Answer]:
    """Return the answers. The first loses few cells, and fits the rest of the column.

    >>> report(["+10,5%", "+0,8%", "+7,1%", "+3,3%", "+12.7%"]).answers
    {None: {'decimal': ','}}
    """
    fewest = min((each.lost for each in answers if may_come_first(each)), default=0)

    def key(answer: Answer) -> tuple[bool, bool, bool, Fit, int]:
        # A real column has a few typos, so losing those does not count against an answer.
        typos = max(1, answer.cells // AMBIGUOUS_ROWS_EACH)
        return (
            not may_come_first(answer),
            answer.fit is Fit.NEVER_FIRST,
            answer.lost > fewest + typos,
            answer.fit,
            answer.lost,
        )

    return sorted(answers, key=key)


def may_come_first(answer: Answer) -> bool:
    return answer.fit is not Fit.NEVER_FIRST and answer.lost * LOST_ONE_IN <= answer.cells


def likeliest(answers: Sequence[Answer]) -> dict[str, Any] | None:
    """Return the options of the first of the ranked answers, or None to keep the text.

    >>> report(["$5", "€7"]).answers
    {None: None}
    """
    return answers[0].options if may_come_first(answers[0]) else None
