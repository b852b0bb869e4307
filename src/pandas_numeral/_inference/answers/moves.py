"""What could be passed to settle a question. Nothing here is tried yet."""

from ..._core.characters import POINTS
from ..._options.read_options import Options
from ..choosing.sign_rules import end_dashes, has_estimates
from ..cutting.cell_parts import separators_of
from ..cutting.row_groups import RowGroup
from ..evidence import topics
from ..evidence.draft import Draft, Observation
from ..evidence.reader_calls import texts_of_rows, with_na_values, with_units
from ..evidence.topics import Ambiguity
from ..judging.finding import Fit
from ..judging.wrappings import frame_of
from .fit import (
    are_whole_in_other_digits,
    counts_of_separator,
    likely_groups,
    likely_negative,
    others_are_percentages,
    rounds_a_whole_number,
)
from .move import Move, fit_if, naming
from .word_moves import moves_for_refused


def moves_for(question: Observation, draft: Draft) -> list[Move]:
    """Return the moves that settle the question. Of those that fit alike, the first is likelier.

    >>> report(["41,250"]).questions[None]
    [{'thousands': ','}, {'decimal': ','}]
    """
    about = list(question.about)
    match question.topic:
        case topics.SLASH:
            return _both_slashes(draft)
        case Ambiguity() as ambiguity if ambiguity.is_about_separators:
            return _both_roles(str(question.word), about, draft)
        case topics.PERCENT:
            return _scalings(about, draft)
        case topics.PARENTHESES | topics.ENCLOSED:
            are_all = question.topic is topics.PARENTHESES
            return _parentheses(about, are_all, draft)
        case topics.PLUS:
            return [naming({"+": 1}, Fit.LIKELY, draft), Move({}, Fit.NEVER_FIRST)]
        case topics.TRAILING_MINUS:
            is_negative = likely_negative(about, draft)
            return [*_missing(about, draft), Move({}, fit_if(is_negative, Fit.NEVER_FIRST))]
        case topics.SCALE_END:
            signs = dict.fromkeys(["+", *end_dashes(about)], 1)
            return [Move({}, Fit.LIKELY), naming(signs, Fit.NEVER_FIRST, draft)]
        case topics.MYRIAD:
            return [Move({}, Fit.NEVER_FIRST)]
        case topics.SLASH_FORM:
            return [*_missing(about, draft), Move({}, Fit.NEVER_FIRST)]
        case topics.NO_TYPE:
            return [
                Move(
                    {"dtype": "float64"}, fit_if(not rounds_a_whole_number(draft), Fit.NEVER_FIRST)
                )
            ]
        case topics.FRACTIONS | topics.COMPLEX:
            return [Move({"dtype": question.word}, Fit.LIKELY)]
        case topics.FRAME:
            texts = filter(None, frame_of(about[0]) or ())
            return [naming(dict.fromkeys(texts, 1), Fit.LIKELY, draft)]
        case _:
            return [*moves_for_refused(about, draft), _refusing(draft)]


def options_for(question: Observation, draft: Draft) -> list[Options]:
    """Return the arguments that an error or a warning may name, the likeliest first."""
    moves = sorted(moves_for(question, draft), key=lambda move: move.fit)
    return [move.options for move in moves if move.options]


def _both_slashes(draft: Draft) -> list[Move]:
    """Return the moves that make `۱۲/۵` a decimal, or a fraction."""
    fraction = {"decimal": "."} if draft.cleaning else {"exact": True}
    return [Move({"decimal": "/"}, Fit.LIKELY), Move(fraction, Fit.POSSIBLE)]


def _both_roles(separator: str, unsettled: list[RowGroup], draft: Draft) -> list[Move]:
    groups = likely_groups(separator, unsettled, draft)
    is_a_slip = groups and counts_of_separator(separator, draft).is_a_slip("decimal")
    # If only a decimal point is stated, several thousands separators may occur: `1,234`, `5 678`.
    has_others = any(
        each not in POINTS + separator
        for row_group in draft.row_groups
        for each in separators_of(row_group.figure)
    )
    several = (
        [Move({"decimal": "."}, fit_if(groups))] if has_others and separator not in POINTS else []
    )
    return [
        Move({"thousands": separator}, fit_if(groups)),
        *several,
        Move({"decimal": separator}, Fit.NEVER_FIRST if is_a_slip else fit_if(not groups)),
    ]


def _scalings(with_sign: list[RowGroup], draft: Draft) -> list[Move]:
    """Return the moves that make `12%` 12, or 0.12."""
    units, text = draft.request.reader.settings.units, with_sign[0].text
    sign = next(unit for unit in units if not unit.named and unit.text in text)
    is_kept = others_are_percentages(with_sign, draft)
    factors = {1: is_kept, float(f"1e{sign.factor.shift}"): not is_kept}
    return [
        Move({"unit": with_units(draft.request.options, {sign.text: factor})}, fit_if(is_likely))
        for factor, is_likely in factors.items()
    ]


def _parentheses(enclosed: list[RowGroup], are_all: bool, draft: Draft) -> list[Move]:
    is_a_style = are_all and are_whole_in_other_digits(enclosed, draft)
    is_negative = likely_negative(enclosed, draft) and not (is_a_style or has_estimates(draft))
    return [
        Move({"parentheses": "ignore"}, fit_if(not is_negative)),
        Move({"parentheses": "negative"}, fit_if(is_negative)),
    ]


def _missing(row_groups: list[RowGroup], draft: Draft) -> list[Move]:
    """Return the move that names these cells as missing, if they are few and all known."""
    texts = texts_of_rows(row_groups)
    if not texts:
        return []
    return [Move({"na_values": with_na_values(draft.given.options, texts)}, Fit.POSSIBLE)]


def _refusing(draft: Draft) -> Move:
    """Return the move that leaves refused cells refused. It names the unit that is kept."""
    return Move({"unit": draft.changes["unit"]} if "unit" in draft.changes else {}, Fit.POSSIBLE)
