"""Round one number exactly, with ties to even."""

from decimal import Decimal
from fractions import Fraction
from typing import Any

from .._standard.grammar import Part
from .._standard.limits import check_digit_count, to_digits
from .._standard.values import decimal_parts


def size_of(value: int | Fraction | Decimal) -> int:
    """Return the power of ten of the first digit."""
    if not value:
        return 0
    if isinstance(value, Decimal):
        check_digit_count(abs(value.adjusted()))
        return value.adjusted()
    size = len(to_digits(value.numerator)) - len(to_digits(value.denominator))
    return size - 1 if abs(Fraction(value)) < Fraction(10) ** size else size


def to_places(value: Any, places: int, shift: int) -> Part:
    """Return `value * 10**shift` with this many places."""
    if isinstance(value, float | Decimal):
        part = decimal_parts(Decimal.from_float(value) if isinstance(value, float) else value)
        if part.special:
            return part
        negative, value = part.negative, _bounded(value, part, places + shift)
    else:
        negative = value < 0
    digits = to_digits(round(value * Fraction(10) ** (places + shift)))
    return Part(negative, digits.zfill(places + 1), places)


def to_significant(value: Any, count: int, shift: int = 0) -> Decimal:
    """Return `value * 10**shift` with this many digits.

    >>> [str(to_significant(each, 3)) for each in (2, 2.675, 999.7, 0)]
    ['2.00', '2.67', '1.00E+3', '0.00']
    """
    exact = Decimal.from_float(value) if isinstance(value, float) else value
    if isinstance(exact, Decimal) and not exact.is_finite():
        return exact
    last = size_of(exact) + 1 - count
    part = to_places(exact, 0, -last)
    digits = part.digits
    if len(digits) > count:  # 999.7 has become 1000
        digits, last = digits[:-1], last + 1
    return Decimal(f"{'-' if part.negative else ''}{digits}e{last + shift if exact else last}")


def _bounded(value: float | Decimal, part: Part, places: int) -> Fraction:
    """Return the exact value, without ever expanding a huge exponent."""
    size = len(part.digits) + int(part.exponent)
    if not value or size < -places:
        return Fraction(0)
    check_digit_count(size)
    return Fraction(value)
