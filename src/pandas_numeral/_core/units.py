"""The `unit=` option: text beside a number, and what it multiplies by."""

import unicodedata
from collections.abc import Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple, TypeAlias

from .._standard.digits import SET_OF_DIGIT
from .._standard.errors import Refusal, quote
from .._standard.grammar import ONE, Factor, Numeral
from .._standard.limits import check_digit_count, to_digits
from .._standard.number_types import as_python, is_binary_float, shortest_decimal
from .._standard.values import decimal_parts, evaluate
from .characters import (
    APOSTROPHES,
    MINUS_SIGNS,
    PER_MILLE_SIGNS,
    PERCENT_SIGNS,
    PLUS_SIGNS,
    POINTS,
    THOUSANDS_SEPARATORS,
    word_key,
)

UnitOption: TypeAlias = str | Iterable[str] | Mapping[str, int | float | Fraction | Decimal]

# Each is a unit that needs no naming. Naming one of a kind names the others, or 18٪ and 18% would
# differ a hundredfold.
SCALING_SIGNS = {
    PERCENT_SIGNS: Factor(shift=-2, inexact=True),
    PER_MILLE_SIGNS: Factor(shift=-3, inexact=True),
}
_PART_OF_A_NUMBER = {*MINUS_SIGNS, *PLUS_SIGNS, *POINTS, *THOUSANDS_SEPARATORS, *"()"}


class Unit(NamedTuple):
    """`named` is false for a percent sign that the call does not mention."""

    text: str
    factor: Factor = ONE
    named: bool = True


def resolve_units(unit: object) -> tuple[Unit, ...]:
    """Longest first, and with the signs for percent and per mille."""
    if isinstance(unit, Mapping):
        given = [(name, _factor(name, factor)) for name, factor in unit.items() if name != ""]
    elif isinstance(unit, Iterable) and not isinstance(unit, str | bytes):
        given = [(name, ONE) for name in unit]
    else:
        given = [] if unit is None else [(unit, ONE)]
    factors: dict[str, Factor] = {}
    for name, factor in given:
        if factors.setdefault(_name(name), factor) != factor:
            raise ValueError(f"unit {quote(name)} is given twice, with different factors")
    units = []
    for signs in (*SCALING_SIGNS, PLUS_SIGNS):
        if named := [factors[sign] for sign in signs if sign in factors]:
            factors = dict.fromkeys(signs, named[0]) | factors
        elif signs in SCALING_SIGNS:
            units += [Unit(sign, SCALING_SIGNS[signs], named=False) for sign in signs]
    units += [Unit(*item) for item in factors.items()]
    return tuple(sorted(units, key=lambda each: -len(each.text)))


def bare_factor(unit: object) -> Factor:
    """Return the factor of a number that has no unit, which a dict gives under the key ""."""
    return _factor("", unit[""]) if isinstance(unit, Mapping) and "" in unit else ONE


def combined(factors: list[Factor]) -> Factor:
    """The product. Raises `Refusal` if more than one does more than change the sign."""
    if len(factors) < 2:
        return factors[0] if factors else ONE
    scaling = [each for each in factors if each._replace(negative=False) != ONE]
    if len(scaling) > 1:
        raise Refusal("it has a factor on each side, and only one may multiply it")
    negatives = [each for each in factors if each.negative]
    return (scaling or [ONE])[0]._replace(negative=len(negatives) == 1)


def is_currency_sign(text: str) -> bool:
    """Whether the text holds a currency sign, or has the form of an ISO 4217 code."""
    is_code = len(text) == 3 and text.isascii() and text.isalpha() and text.isupper()
    return is_code or any(unicodedata.category(each) == "Sc" for each in text)


def could_be_in_a_number(text: str) -> bool:
    return all(each in _PART_OF_A_NUMBER or each in SET_OF_DIGIT for each in text)


def _name(name: object) -> str:
    if not isinstance(name, str):
        raise ValueError(f"a unit must be a string, not {quote(name)}")
    text = word_key(name)
    if could_be_in_a_number(text) and text not in {*PLUS_SIGNS, *MINUS_SIGNS, *APOSTROPHES}:
        raise ValueError(f"unit {quote(name)} is blank, or could be part of the number itself")
    return text


def _factor(name: object, given: object) -> Factor:
    """A float counts as the digits that were typed: 0.1 is one tenth."""
    try:
        number = shortest_decimal(given) if is_binary_float(given) else as_python(given)
        value = number
        if isinstance(number, Decimal):
            value = evaluate(Numeral((decimal_parts(number),)), exact=True)
        if isinstance(value, int | Fraction) and value:
            check_digit_count(len(to_digits(value.numerator) + to_digits(value.denominator)) - 1)
            inexact = isinstance(number, Decimal) and value.denominator != 1
            return _split_powers_of_ten(Fraction(value))._replace(inexact=inexact)
        cause = "it is zero or complex"
    except (TypeError, Refusal) as error:
        cause = str(error)
    raise ValueError(f"unit {quote(name)} cannot have the factor {quote(given)}: {cause}")


def _split_powers_of_ten(value: Fraction) -> Factor:
    """The divisor is 1 exactly if the value has a finite decimal expansion."""
    multiplier, divisor, shift = abs(value.numerator), value.denominator, 0
    for prime in (10, 2, 5):
        while divisor % prime == 0:
            multiplier, divisor, shift = multiplier * (10 // prime), divisor // prime, shift - 1
    while multiplier % 10 == 0:
        multiplier, shift = multiplier // 10, shift + 1
    return Factor(multiplier, shift, divisor, value < 0)
