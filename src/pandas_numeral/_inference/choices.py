"""The options between which the user must choose, where the data cannot."""

from .._core.characters import ARABIC_DECIMAL, ARABIC_THOUSANDS, COMMAS, DOTS, POINTS
from .._options import Options, Request
from .doubts import Doubt
from .trials import with_units


def choices_for(doubt: Doubt, text: str, request: Request) -> list[Options]:
    """Each settles the doubt about this text."""
    match doubt:
        case Doubt.SWAPPED_MARKS:
            return _roles(text, POINTS + COMMAS)
        case Doubt.POINT:
            return _roles(text, DOTS)
        case Doubt.ARABIC_POINT:
            return _roles(text, ARABIC_DECIMAL)
        case Doubt.OTHER_COMMA:
            return _roles(text, COMMAS.replace(request.reader.settings.marks.decimal, ""))
        case Doubt.SEPARATOR:
            return _roles(text, ARABIC_THOUSANDS)
        case Doubt.SLASH:
            return [{"exact": True}, {"decimal": "/"}]
        case Doubt.PERCENT:
            return _scalings(text, request)
        case Doubt.PARENTHESES:
            return [{"parentheses": "ignore"}, {"parentheses": "negative"}]
        case Doubt.PLUS:
            return [{"unit": with_units(request.options, {"+": 1})}]
        case Doubt.MYRIAD:
            return []


def _roles(text: str, marks: str) -> list[Options]:
    """Both roles, for the first of these marks that stands before a digit."""
    inner = (text[at] for at in range(1, len(text) - 1) if text[at + 1].isdigit())
    mark = next((each for each in inner if each in marks), marks[0])
    return [{"thousands": mark}, {"decimal": mark}]


def _scalings(text: str, request: Request) -> list[Options]:
    """`12%` is 12, or 0.12."""
    units = request.reader.settings.units
    sign = next(unit for unit in units if not unit.named and unit.text in text)
    factors = (1, float(f"1e{sign.factor.shift}"))
    return [{"unit": with_units(request.options, {sign.text: factor})} for factor in factors]
