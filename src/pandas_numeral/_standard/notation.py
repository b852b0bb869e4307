"""Write one number as R7RS does."""

import numbers
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from .digits import DigitSet, writing_table
from .errors import NumeralError, Refusal, quote
from .exact_complex import ExactComplex
from .grammar import Part
from .limits import check_digit_count, to_digits
from .number_types import as_python, is_binary_float, shortest_decimal
from .values import decimal_parts

# `repr` writes a float without an exponent if its first digit stands at one of these powers of ten.
POSITIONAL_POWERS = range(-4, 16)


@dataclass(frozen=True)
class Notation:
    """The methods with an underscore are the steps that a locale may take differently."""

    digit_set: DigitSet

    def write(self, number: Any) -> str:
        """Return the text.

        Raises `TypeError` for what is not a number, and `Refusal` past the limit.
        """
        if not isinstance(number, numbers.Complex) or isinstance(number, numbers.Real):
            text = self._real(number)
        elif isinstance(number, ExactComplex) and not number.imag:
            text = self._real(number.real)
        else:
            text = self._complex(number)
        return text.translate(writing_table(self.digit_set))

    def write_alone(self, number: object) -> str:
        """Write a value that has no row to name in its error."""
        try:
            return self.write(number)
        except Refusal as refusal:
            message = f"cannot write {quote(number)}: {refusal}"
            raise NumeralError(message, number, None, str(refusal)) from None

    def _real(self, number: object) -> str:
        return self._spell(within_limit(self._part(number))[0], signed=False)

    def _complex(self, number: Any) -> str:
        real, imag = within_limit(self._part(number.real), self._part(number.imag))
        terse = isinstance(number, ExactComplex) and self._keeps_exactness()
        first = "" if terse and not number.real else self._spell(real, signed=False)
        second = self._spell(imag, signed=True)
        return first + (second[:-1] if terse and abs(number.imag) == 1 else second) + "i"

    def _keeps_exactness(self) -> bool:
        return True

    def _part(self, number: object) -> Part:
        return shortest_part(number, exponents=True)

    def _spell(self, part: Part, signed: bool) -> str:
        return spell(part, signed)


def within_limit(*parts: Part) -> tuple[Part, ...]:
    check_digit_count(sum(len(part.digits) + len(part.denominator) for part in parts))
    return parts


def shortest_part(number: object, exponents: bool) -> Part:
    """The digits that identify a real number, and where the point stands among them."""
    if is_binary_float(number):
        return _float_part(decimal_parts(shortest_decimal(number)), exponents)
    value: Any = as_python(number)
    if isinstance(value, Decimal):
        return positional(decimal_parts(value))
    denominator = "" if value.denominator == 1 else to_digits(value.denominator)
    return Part(value < 0, to_digits(value.numerator), denominator=denominator)


def _float_part(part: Part, exponents: bool) -> Part:
    if part.special:
        return part
    power = len(part.digits) - 1 + int(part.exponent)
    if power in POSITIONAL_POWERS or not exponents:
        part = positional(part)
    else:
        part = Part(part.negative, part.digits, len(part.digits) - 1, str(power))
    return part if part.places else part._replace(digits=part.digits + "0", places=1)


def positional(part: Part) -> Part:
    """Digits and an exponent, as `decimal_parts` gives them, with the point put in its place."""
    if part.special:
        return part
    exponent = int(part.exponent)
    if exponent >= 0 and part.digits == "0":
        return Part(part.negative, "0")
    check_digit_count(abs(exponent))
    places = max(0, -exponent)
    return Part(part.negative, (part.digits + "0" * exponent).zfill(places + 1), places)


def spell(part: Part, signed: bool, minus: str = "-", point: str = ".") -> str:
    if part.special == "nan":
        return "+nan.0"
    sign = minus if part.negative else "+" if signed or part.special else ""
    if part.special:
        return sign + "inf.0"
    if part.denominator:
        return f"{sign}{part.digits}/{part.denominator}"
    text = sign + part.digits
    if part.places:
        text = text[: -part.places] + point + text[-part.places :]
    return f"{text}e{part.exponent}" if part.exponent else text
