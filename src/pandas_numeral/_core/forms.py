"""The forms in which a number is written, so that a recipe can refuse those that it never saw.

Each of these may change what a cell means: `(6)` may be a rank, and `2082/83` a fiscal year.
"""

from collections.abc import Collection, Iterator, Sequence

from .._standard.grammar import ONE, Numeral, Part
from . import ambiguity_flags
from .affixes import Peeled
from .amounts import Amount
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
from .units import Unit

# Recipe files hold these names, so they never change.
SLASH = "slash"
PERCENT = "percent sign"
PER_MILLE = "per mille sign"
PARENTHESES = "parentheses"
TRAILING_SIGN = "sign behind"
LEADING_ZEROS = "zeros in front"
EXPONENT = "exponent"
MANY_DIGITS = "many digits"
THREE_DECIMALS = "three decimals"
TWO_SIGNS = "two minus signs"
# No recipe lists these two. Nearly every column has the first, and a float rounds the second.
NO_PERCENT = "no percent sign"
MANY_DECIMALS = "many decimals"
THOUSANDS_SEPARATORS = {
    COMMAS: "group comma",
    DOTS: "group point",
    ARABIC_DECIMAL: "Arabic group point",
}
DECIMAL_SEPARATORS = {
    COMMAS: "decimal comma",
    DOTS: "decimal point",
    ARABIC_DECIMAL: "Arabic decimal point",
}
SEPARATOR_FORMS = (*THOUSANDS_SEPARATORS.values(), *DECIMAL_SEPARATORS.values())
LISTED_FORMS = (
    *SEPARATOR_FORMS,
    *(SLASH, PERCENT, PER_MILLE, PARENTHESES, TRAILING_SIGN, LEADING_ZEROS, EXPONENT, MANY_DIGITS),
    *(THREE_DECIMALS, TWO_SIGNS),
)

# A float holds every whole number of the first length, and prints with up to the second.
WHOLE_DIGITS, _PRINTED_DIGITS = 15, 17

_FORM_OF_UNIT = (
    dict.fromkeys(PERCENT_SIGNS, PERCENT)
    | dict.fromkeys(PER_MILLE_SIGNS, PER_MILLE)
    | dict.fromkeys(PLUS_SIGNS, TRAILING_SIGN)
)


def form_of_unit(text: str) -> str:
    """Return the form that a unit such as `%` gives a number, or ""."""
    return _FORM_OF_UNIT.get(text, "")


def is_an_unscaled_sign(unit: Unit) -> bool:
    """Whether the options read `12%` as 12, and not as 0.12."""
    return form_of_unit(unit.text) in (PERCENT, PER_MILLE) and unit.factor.shift >= 0


def separator_forms(thousands_separator: str, decimal_separator: str) -> list[str]:
    """Return the forms of these separators. Others, such as a space, have only one role."""
    roles = (THOUSANDS_SEPARATORS, thousands_separator), (DECIMAL_SEPARATORS, decimal_separator)
    return [names[lookalikes(m)] for names, m in roles if m and lookalikes(m) in names]


def forms_of(number: Numeral | Amount, figures: Sequence[Figure], peeled: Peeled) -> Iterator[str]:
    """Yield the forms that a recipe may refuse this number for.

    A separator counts only in a figure that is ambiguous, as `64,000` is.
    """
    for figure in figures:
        if figure.is_ambiguous:
            yield from separator_forms(figure.thousands_separator, figure.decimal_separator)
        if rounded := _rounded_form(figure.part):
            yield rounded
        if figure.part.exponent:
            yield EXPONENT
        if figure.part.denominator and "/" in peeled.body:
            yield SLASH
    is_scaled = isinstance(number, Amount) or number.factor._replace(negative=False) != ONE
    if figures[0].is_ambiguous and figures[0].decimal_separator and not is_scaled:
        yield THREE_DECIMALS
    has_a_minus = number.negative if isinstance(number, Amount) else peeled.sign == "-"
    if has_a_minus and any(unit.factor.negative for unit in peeled.units):
        yield TWO_SIGNS
    if _has_leading_zeros(figures[0].part):
        yield LEADING_ZEROS
    if peeled.enclosed:
        yield PARENTHESES
    if peeled.ambiguity & ambiguity_flags.TRAILING_MINUS:
        yield TRAILING_SIGN
    of_units = [form for unit in peeled.units if (form := form_of_unit(unit.text))]
    yield from of_units
    is_zero = not any(figure.part.digits.strip("0") or figure.part.special for figure in figures)
    if {PERCENT, PER_MILLE}.isdisjoint(of_units) and not is_zero:
        yield NO_PERCENT


def _rounded_form(part: Part) -> str:
    """Return the form of a number that a float would round, or ""."""
    whole_digits = len(part.digits) - part.places
    # A small float is printed with up to four leading zeros: 0.00012.
    zeros = 4 if whole_digits <= 1 else 0
    if whole_digits > WHOLE_DIGITS:
        return MANY_DIGITS
    return MANY_DECIMALS if len(part.digits) > _PRINTED_DIGITS + zeros else ""


def _has_leading_zeros(part: Part) -> bool:
    whole_digits = len(part.digits) - part.places
    return whole_digits > 1 and part.digits[0] == "0"


def why_refused(form: str) -> str:
    """Return the reason for a cell in a form that its recipe does not list."""
    if form == NO_PERCENT:
        return "it has no percent or per mille sign, but every number that the recipe saw had one"
    if form == THREE_DECIMALS:
        return "it is ambiguous, as a whole number rarely has three decimals"
    if form in SEPARATOR_FORMS:
        return f"it is ambiguous, and the recipe has not seen the form {form!r}"
    return f"the recipe has not seen the form {form!r}"


def implied_forms(seen: Collection[str]) -> set[str]:
    """Return `EXPONENT` for a column with fractions, as programs write a small one as 1e-05."""
    fractional = (*DECIMAL_SEPARATORS.values(), SLASH, PERCENT, PER_MILLE)
    return {EXPONENT} if any(form in seen for form in fractional) else set()


def reads_swapped(refused: Collection[str]) -> bool:
    """Whether a recipe knows a point between thousands or a decimal comma, and not the opposite.

    If its options name no separator, the forms alone say so. An option would also refuse cells
    that the recipe read before, such as `1 000`.
    """
    pairs = (
        (THOUSANDS_SEPARATORS[DOTS], DECIMAL_SEPARATORS[DOTS]),
        (DECIMAL_SEPARATORS[COMMAS], THOUSANDS_SEPARATORS[COMMAS]),
    )
    return any(form not in refused and opposite in refused for form, opposite in pairs)
