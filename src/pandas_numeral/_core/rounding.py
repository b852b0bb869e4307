"""Round one number exactly."""

from decimal import Decimal
from fractions import Fraction
from typing import Any, Literal, TypeAlias

from .._standard.grammar import Part
from .._standard.limits import check_digit_count, to_digits
from .._standard.values import decimal_parts

Rounding: TypeAlias = Literal["half_up", "half_even", "half_down", "up", "down", "ceiling", "floor"]


def rounds_away(rounding: Rounding | None, kept: Any, dropped: Any, half: Any, sign: Any) -> Any:
    """Say whether the `kept` digits grow by one. This serves one number, and arrays too."""
    match rounding:
        case "half_even" | None:
            grows = (dropped > half) | ((dropped == half) & (kept & 1 == 1))
        case "half_up":
            grows = dropped >= half
        case "half_down":
            grows = dropped > half
        case "ceiling":
            grows = sign > 0
        case "floor":
            grows = sign < 0
        case "up" | "down":
            grows = rounding == "up"
    return grows & (dropped > 0)


def size_of(value: int | Fraction | Decimal) -> int:
    """Return the power of ten of the first digit."""
    if not value:
        return 0
    if isinstance(value, Decimal):
        check_digit_count(abs(value.adjusted()))
        return value.adjusted()
    size = len(to_digits(value.numerator)) - len(to_digits(value.denominator))
    return size - 1 if abs(Fraction(value)) < Fraction(10) ** size else size


def to_places(value: Any, places: int, shift: int, rounding: Rounding | None = None) -> Part:
    """Return `value * 10**shift` with this many places."""
    if isinstance(value, float | Decimal):
        part = decimal_parts(Decimal.from_float(value) if isinstance(value, float) else value)
        if part.special:
            return part
        negative, value = part.negative, _bounded(value, part, places + shift)
    else:
        negative = value < 0
    kept, dropped = divmod(abs(value) * Fraction(10) ** (places + shift), 1)
    if rounds_away(rounding, kept, dropped, Fraction(1, 2), -1 if negative else 1):
        kept += 1
    return Part(negative, to_digits(kept).zfill(places + 1), places)


def to_significant(
    value: Any, count: int, shift: int = 0, rounding: Rounding | None = None
) -> Decimal:
    """Return `value * 10**shift` with this many digits.

    >>> [str(to_significant(each, 3)) for each in (2, 2.675, 999.7, 0)]
    ['2.00', '2.67', '1.00E+3', '0.00']
    """
    exact = Decimal.from_float(value) if isinstance(value, float) else value
    if isinstance(exact, Decimal) and not exact.is_finite():
        return exact
    last = size_of(exact) + 1 - count
    part = to_places(exact, 0, -last, rounding)
    digits = part.digits
    if len(digits) > count:  # 999.7 has become 1000
        digits, last = digits[:-1], last + 1
    return Decimal(f"{'-' if part.negative else ''}{digits}e{last + shift if exact else last}")


def _bounded(value: float | Decimal, part: Part, places: int) -> Fraction:
    """Return a value that rounds as the exact one does, without expanding a huge exponent."""
    size = len(part.digits) + int(part.exponent)
    if not value:
        return Fraction(0)
    if size < -places:
        return Fraction(10) ** (-places - 1)
    check_digit_count(size)
    return Fraction(value)
