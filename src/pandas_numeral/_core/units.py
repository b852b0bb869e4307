"""The `unit=` option: text beside a number, and what it multiplies by."""

from collections.abc import Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from typing import TypeAlias

from .._standard.digits import SET_OF_DIGIT
from .._standard.errors import Refusal, quote
from .._standard.grammar import ONE, Factor, Numeral
from .._standard.limits import check_digit_count, to_digits
from .._standard.number_types import as_python, is_binary_float, shortest_decimal
from .._standard.values import decimal_parts, evaluate
from .characters import GROUP_MARKS, MINUS_SIGNS, PERCENT_SIGNS, PLUS_SIGNS, POINTS, clean

UnitOption: TypeAlias = str | Iterable[str] | Mapping[str, int | float | Fraction | Decimal]
Units: TypeAlias = tuple[tuple[str, Factor], ...]

PERCENT = Factor(shift=-2, inexact=True)
_PART_OF_A_NUMBER = {*MINUS_SIGNS, *PLUS_SIGNS, *POINTS, *GROUP_MARKS, *"()"}


def resolve_units(unit: object) -> Units:
    """Each unit with its factor, longest first. The percent signs are units too."""
    if isinstance(unit, Mapping):
        given = [(name, _factor(name, factor)) for name, factor in unit.items()]
    elif isinstance(unit, Iterable) and not isinstance(unit, str | bytes):
        given = [(name, ONE) for name in unit]
    else:
        given = [] if unit is None else [(unit, ONE)]
    factors: dict[str, Factor] = {}
    for name, factor in given:
        if factors.setdefault(_name(name), factor) != factor:
            raise ValueError(f"unit {quote(name)} is given twice, with different factors")
    # Naming one percent sign names them all, or 18٪ and 18% would differ a hundredfold.
    percent = next((factors[sign] for sign in PERCENT_SIGNS if sign in factors), PERCENT)
    factors = dict.fromkeys(PERCENT_SIGNS, percent) | factors
    return tuple(sorted(factors.items(), key=lambda item: -len(item[0])))


def _name(name: object) -> str:
    if not isinstance(name, str):
        raise ValueError(f"a unit is text, not {quote(name)}")
    text = clean(name)
    if all(each in _PART_OF_A_NUMBER or each in SET_OF_DIGIT for each in text):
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
    """Its divisor is 1 exactly if the value has a finite decimal expansion."""
    multiplier, divisor, shift = abs(value.numerator), value.denominator, 0
    for prime in (10, 2, 5):
        while divisor % prime == 0:
            multiplier, divisor, shift = multiplier * (10 // prime), divisor // prime, shift - 1
    while multiplier % 10 == 0:
        multiplier, shift = multiplier // 10, shift + 1
    return Factor(multiplier, shift, divisor, value < 0)
