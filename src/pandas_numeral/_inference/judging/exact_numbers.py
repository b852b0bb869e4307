"""Columns of fractions or complex numbers, which look like scores or codes."""

from ..._census.digit_facts import ENDLESS, USUAL_FRACTION, ZERO_LED
from ..._standard.exact_complex import ExactComplex
from ..cutting.row_groups import RowGroup, rows_in
from ..evidence import topics
from ..evidence.draft import Draft, Observation, observation_on
from ..evidence.lookalikes import is_a_slash_form
from ..evidence.reader_calls import changed, outcome_of
from ..thresholds import REFUSED_ONE_IN
from .finding import Counted


def exact_numbers_question(counted: Counted, draft: Draft) -> Observation | None:
    """Return the question for such a column. Its `word` is the dtype that holds the numbers.

    >>> report(["1/2", "3/4"]).answers, report(["(2+5j)", "4j"]).answers
    ({None: {'dtype': 'float64'}}, {None: {'dtype': 'complex128'}})
    """
    if not any(character in each.text for each in draft.row_groups for character in "/ijIJ"):
        return None
    filled = [each for each in draft.row_groups if not outcome_of(each.cell, draft.given).missing]
    most_refused = (rows_in(filled) + counted.census.unlisted) // REFUSED_ONE_IN
    most_refused -= counted.census.unlisted
    if (slashed := _usual_fractions(filled)) and _refused(filled, draft) <= most_refused:
        has_thirds = any(each.facts & ENDLESS for each in slashed)
        dtype = "object" if has_thirds and counted.holds_objects else "float64"
        return observation_on(topics.FRACTIONS, slashed, dtype)
    return _about_complex(filled, most_refused, draft) if counted.holds_objects else None


def _usual_fractions(filled: list[RowGroup]) -> list[RowGroup]:
    """Return the cells with a slash, if all are fractions as a ruler or a kitchen has them."""
    slashed = [each for each in filled if "/" in each.text]
    are_usual = all(
        is_a_slash_form(each) and each.facts & (USUAL_FRACTION | ZERO_LED) == USUAL_FRACTION
        for each in slashed
    )
    return slashed if are_usual else []


def _about_complex(filled: list[RowGroup], most_refused: int, draft: Draft) -> Observation | None:
    # Without a complex dtype, `4j` is not a number. So it cannot raise the question by itself.
    numbers = [outcome_of(each.cell, draft.given).number for each in filled]
    pairs = zip(filled, numbers, strict=True)
    found = [
        each for each, n in pairs if isinstance(n, complex | ExactComplex) and "@" not in each.text
    ]
    if not found:
        return None
    is_exact = not any(isinstance(number, complex) for number in numbers)
    for dtype in ("object", "complex128")[not is_exact :]:
        if _refused(filled, draft, dtype=dtype) <= most_refused:
            return observation_on(topics.COMPLEX, found, dtype)
    return None


def _refused(filled: list[RowGroup], draft: Draft, **options: str) -> int:
    request = changed(draft.given, options)
    return rows_in(each for each in filled if outcome_of(each.cell, request).number is None)
