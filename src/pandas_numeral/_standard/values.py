"""The number that a parsed numeral stands for."""

import math
from decimal import Decimal
from fractions import Fraction
from typing import TypeAlias

from .errors import Refusal
from .exact_complex import ExactComplex
from .grammar import Factor, Numeral, Part
from .limits import MAX_DIGITS, check_digit_count, from_digits, to_digits

Exact: TypeAlias = int | Fraction
Number: TypeAlias = int | Fraction | float | complex | ExactComplex

# Past this, no digits and no factor within the limit can bring a value back into range.
_FARTHEST_EXPONENT = 4 * MAX_DIGITS


def evaluate(numeral: Numeral, exact: bool = False) -> Number:
    """The value, read as `#e` would if `exact`. Raises `Refusal` if there is none."""
    check_digit_count(sum(len(part.digits) + len(part.denominator) for part in numeral.parts))
    if exact:
        numeral = numeral._replace(exactness="e")
    first = _real(numeral, numeral.parts[0])
    if numeral.form == "real":
        return first
    second = _real(numeral, numeral.parts[1])
    if _is_exact_zero(second):
        return first
    if numeral.form == "polar":
        return _polar(first, second, numeral.exactness)
    if isinstance(first, float) or isinstance(second, float):
        return complex(_nearest_float(first), _nearest_float(second))
    return ExactComplex(first, second)


def ratio(numerator: int, denominator: int) -> Exact:
    """The exact quotient: an `int` if it is whole."""
    return Fraction(numerator, denominator) if numerator % denominator else numerator // denominator


def _nearest_float(number: Exact | float) -> float:
    try:
        return float(number)
    except OverflowError:
        return math.inf if number > 0 else -math.inf


def written_scale(numeral: Numeral) -> int:
    """How many decimal places the numeral shows once its exponent and factor are applied."""
    return max(0, -_power_of_ten(numeral.parts[0], numeral.factor))


def decimal_parts(number: Decimal) -> Part:
    """A `Decimal` as the grammar would have parsed it."""
    sign, digits, exponent = number.as_tuple()
    if not isinstance(exponent, int):
        return Part(bool(sign), "", inexact=True, special="nan" if number.is_nan() else "inf")
    check_digit_count(len(digits))
    return Part(bool(sign), "".join(map(str, digits)), exponent=str(exponent), inexact=True)


def _is_exact_zero(number: Exact | float) -> bool:
    return not isinstance(number, float) and number == 0


def _polar(magnitude: Exact | float, angle: Exact | float, exactness: str) -> Number:
    if _is_exact_zero(magnitude):
        return 0
    if exactness == "e":
        raise Refusal("a polar form has no exact value")
    length, radians = _nearest_float(magnitude), _nearest_float(angle)
    if not math.isfinite(radians):
        return complex(math.nan, math.nan)
    return complex(length * math.cos(radians), length * math.sin(radians))


def _real(numeral: Numeral, part: Part) -> Exact | float:
    check_digit_count(len(part.exponent.lstrip("+-")))
    factor = numeral.factor
    magnitude = _inexact(part, factor) if numeral.is_inexact(part) else _exact(part, factor)
    return -magnitude if part.negative != factor.negative else magnitude


def _power_of_ten(part: Part, factor: Factor) -> int:
    exponent = min(from_digits(part.exponent.lstrip("+-")), _FARTHEST_EXPONENT)
    return (-exponent if part.exponent.startswith("-") else exponent) - part.places + factor.shift


def _quotient(part: Part, factor: Factor, power: int) -> tuple[int, int]:
    numerator = from_digits(part.digits) * factor.multiplier
    denominator = from_digits(part.denominator or "1") * factor.divisor
    if power >= 0:
        return numerator * 10**power, denominator
    return numerator, denominator * 10**-power


def _exact(part: Part, factor: Factor) -> Exact:
    if part.special:
        raise Refusal("infinity and NaN have no exact value")
    significant = len(part.digits.lstrip("0"))
    power = _power_of_ten(part, factor) if significant else 0
    if factor.multiplier != 1:
        significant = len(to_digits(from_digits(part.digits) * factor.multiplier))
    check_digit_count(max(significant + power, -power))
    numerator, denominator = _quotient(part, factor, power)
    if not denominator:
        raise Refusal("it divides by zero")
    return ratio(numerator, denominator)


def _inexact(part: Part, factor: Factor) -> float:
    if part.special:
        return float(part.special)
    power = _power_of_ten(part, factor)
    if not part.denominator and factor.multiplier == factor.divisor == 1:
        return float(f"0{part.digits}e{power}")
    numerator, denominator = _quotient(part, factor, power)
    if not denominator:
        return math.inf if numerator else math.nan
    try:
        return numerator / denominator  # Python rounds this once, whatever the sizes
    except OverflowError:
        return math.inf
