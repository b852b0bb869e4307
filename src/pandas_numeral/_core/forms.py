"""The forms in which a number is written, so that a recipe can refuse those that it never saw.

Each of these may change what a cell means: `(6)` may be a rank, and `2082/83` a fiscal year.
"""

from collections.abc import Iterator, Sequence

from .._standard.grammar import Part
from . import doubts
from .affixes import Peeled
from .characters import (
    ARABIC_DECIMAL,
    COMMAS,
    DOTS,
    PER_MILLE_SIGNS,
    PERCENT_SIGNS,
    PLUS_SIGNS,
    lookalikes,
)
from .figures import Figure

# Recipe files hold these names, so they never change.
SLASH = "slash"
PERCENT = "percent sign"
PER_MILLE = "per mille sign"
PARENTHESES = "parentheses"
SIGN_BEHIND = "sign behind"
ZEROS_IN_FRONT = "zeros in front"
EXPONENT = "exponent"
MANY_DIGITS = "many digits"
NO_PERCENT = "no percent sign"
GROUP_MARKS = {COMMAS: "group comma", DOTS: "group point", ARABIC_DECIMAL: "Arabic group point"}
DECIMAL_MARKS = {
    COMMAS: "decimal comma",
    DOTS: "decimal point",
    ARABIC_DECIMAL: "Arabic decimal point",
}
MARK_FORMS = (*GROUP_MARKS.values(), *DECIMAL_MARKS.values())
# Those that a recipe lists. Nearly every column has numbers with `NO_PERCENT`.
LISTED_FORMS = (
    *MARK_FORMS,
    *(SLASH, PERCENT, PER_MILLE, PARENTHESES, SIGN_BEHIND, ZEROS_IN_FRONT, EXPONENT, MANY_DIGITS),
)

# A float holds every whole number of so many digits, and is printed with so many.
_WHOLE_DIGITS, _PRINTED_DIGITS = 15, 17

_FORM_OF_UNIT = (
    dict.fromkeys(PERCENT_SIGNS, PERCENT)
    | dict.fromkeys(PER_MILLE_SIGNS, PER_MILLE)
    | dict.fromkeys(PLUS_SIGNS, SIGN_BEHIND)
)


def form_of_unit(text: str) -> str:
    """Return the form that a unit such as `%` gives a number, or ""."""
    return _FORM_OF_UNIT.get(text, "")


def mark_forms(group_mark: str, decimal_mark: str) -> list[str]:
    """Return the forms of these marks. Others, such as a space, have only one role."""
    roles = (GROUP_MARKS, group_mark), (DECIMAL_MARKS, decimal_mark)
    return [names[lookalikes(m)] for names, m in roles if m and lookalikes(m) in names]


def forms_of(figures: Sequence[Figure], peeled: Peeled) -> Iterator[str]:
    """Yield the forms that a recipe may refuse this number for.

    A mark counts only in a figure that reads both ways, as `64,000` does.
    """
    for figure in figures:
        if figure.reads_both_ways:
            yield from mark_forms(figure.group_mark, figure.decimal_mark)
        if _has_many_digits(figure.part):
            yield MANY_DIGITS
        if figure.part.exponent:
            yield EXPONENT
        if figure.part.denominator and "/" in peeled.body:
            yield SLASH
    if _has_zeros_in_front(figures[0].part):
        yield ZEROS_IN_FRONT
    if peeled.enclosed:
        yield PARENTHESES
    if peeled.doubt & doubts.MINUS_BEHIND:
        yield SIGN_BEHIND
    of_units = [form for unit in peeled.units if (form := form_of_unit(unit.text))]
    yield from of_units
    is_zero = not any(figure.part.digits.strip("0") or figure.part.special for figure in figures)
    if PERCENT not in of_units and not is_zero:
        yield NO_PERCENT


def _has_many_digits(part: Part) -> bool:
    """Whether a float would round the number."""
    whole_digits = len(part.digits) - part.places
    # A small float is printed with up to four zeros in front: 0.00012.
    zeros = 4 if whole_digits <= 1 else 0
    return whole_digits > _WHOLE_DIGITS or len(part.digits) > _PRINTED_DIGITS + zeros


def _has_zeros_in_front(part: Part) -> bool:
    whole_digits = len(part.digits) - part.places
    return whole_digits > 1 and part.digits[0] == "0"


def why_refused(form: str) -> str:
    """Return the reason for a cell in a form that its recipe does not list."""
    if form == NO_PERCENT:
        return "it has no percent sign, and every number of the recipe had one"
    if form in MARK_FORMS:
        return f"it reads both ways, and no number of the recipe had the form {form!r}"
    return f"no number of the recipe had the form {form!r}"
