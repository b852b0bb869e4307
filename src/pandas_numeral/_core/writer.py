"""Write one number: as R7RS does, or as a locale's people do."""

import numbers
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any

from .characters import INFINITY_SIGN
from .digits import DigitSet, resolve_zero, writing_table
from .errors import Refusal, quote
from .exact_complex import ExactComplex
from .grammar import Part
from .limits import MAX_DIGITS, check_digit_count, to_digits
from .locales import locale_style
from .marks import THREES, Grouping, resolve_marks, whole_number
from .number_types import as_python, is_binary_float, shortest_decimal
from .values import decimal_parts

# `repr` writes a float without an exponent if its first digit stands at one of these powers of ten.
POSITIONAL_POWERS = range(-4, 16)


@dataclass(frozen=True)
class Writer:
    digit_set: DigitSet
    decimal: str = "."
    thousands: str = ""
    grouping: Grouping = THREES
    minus: str = "-"
    places: int | None = None
    positional: bool = False
    infinity_sign: bool = False

    def write(self, number: object) -> str:
        """Raises `TypeError` for what is not a number, and `Refusal` past the limit."""
        if isinstance(number, numbers.Complex) and not isinstance(number, numbers.Real):
            text = self._complex(number)
        else:
            text = self._alone(self._part(number))
        return text.translate(writing_table(self.digit_set))

    def _alone(self, part: Part) -> str:
        check_digit_count(len(part.digits) + len(part.denominator))
        if part.special == "inf" and self.infinity_sign:
            return self.minus * part.negative + INFINITY_SIGN
        return self._spell(part, self.thousands, signed=False)

    def _complex(self, number: Any) -> str:
        exact = isinstance(number, ExactComplex)
        if exact and not number.imag:
            return self._alone(self._part(number.real))
        real, imag = self._part(number.real), self._part(number.imag)
        check_digit_count(sum(len(part.digits) + len(part.denominator) for part in (real, imag)))
        terse = exact and self.places is None
        # The grammar has no groups in a complex number.
        first = "" if terse and not number.real else self._spell(real, "", signed=False)
        second = self._spell(imag, "", signed=True)
        return first + (second[:-1] if terse and abs(number.imag) == 1 else second) + "i"

    def _part(self, number: object) -> Part:
        """The digits to write, and where the point stands among them."""
        if is_binary_float(number) and self.places is None:
            return self._float_part(decimal_parts(shortest_decimal(number)))
        value: Any = as_python(number)
        if isinstance(value, float | Decimal):
            part = decimal_parts(Decimal.from_float(value) if isinstance(value, float) else value)
            if part.special:
                return part
            if self.places is None:
                return _positional(part)
            return _rounded(_bounded(value, part, self.places), part.negative, self.places)
        if self.places is not None:
            return _rounded(value, value < 0, self.places)
        denominator = "" if value.denominator == 1 else to_digits(value.denominator)
        if denominator and "/" in (self.decimal, self.thousands):
            raise Refusal("a fraction would be misread where '/' is a mark: pass places=")
        return Part(value < 0, to_digits(value.numerator), denominator=denominator)

    def _float_part(self, part: Part) -> Part:
        if part.special:
            return part
        power = len(part.digits) - 1 + int(part.exponent)
        if self.positional or power in POSITIONAL_POWERS:
            part = _positional(part)
        else:
            part = Part(part.negative, part.digits, len(part.digits) - 1, str(power))
        return part if part.places else part._replace(digits=part.digits + "0", places=1)

    def _spell(self, part: Part, thousands: str, signed: bool) -> str:
        if part.special == "nan":
            return "+nan.0"
        sign = self.minus if part.negative else "+" if signed or part.special else ""
        if part.special:
            return sign + "inf.0"
        if part.denominator:
            return f"{sign}{part.digits}/{part.denominator}"
        point = len(part.digits) - part.places
        text = sign + _grouped(part.digits[:point], thousands, self.grouping)
        if part.places:
            text += self.decimal + part.digits[point:]
        return f"{text}e{part.exponent}" if part.exponent else text


def _positional(part: Part) -> Part:
    exponent = int(part.exponent)
    if exponent >= 0 and part.digits == "0":
        return Part(part.negative, "0")
    check_digit_count(abs(exponent))
    places = max(0, -exponent)
    return Part(part.negative, (part.digits + "0" * exponent).zfill(places + 1), places)


def _bounded(value: float | Decimal, part: Part, places: int) -> Fraction:
    """The exact value, without ever expanding a huge exponent."""
    size = len(part.digits) + int(part.exponent)
    if not value or size < -places:
        return Fraction(0)
    check_digit_count(size)
    return Fraction(value)


def _rounded(value: int | Fraction, negative: bool, places: int) -> Part:
    digits = to_digits(round(value * 10**places))  # exact, with ties to even
    return Part(negative, digits.zfill(places + 1), places)


def _grouped(digits: str, mark: str, grouping: Grouping) -> str:
    if not mark:
        return digits
    last, others = grouping
    cuts = [0, *reversed(range(len(digits) - last, 0, -others)), len(digits)]
    return mark.join(digits[cuts[i] : cuts[i + 1]] for i in range(len(cuts) - 1))


def make_writer(
    zero: object = None,
    *,
    locale: object = None,
    decimal: str | None = None,
    thousands: str | None = None,
    grouping: object = None,
    places: object = None,
) -> Writer:
    """Check the options of `to_numeral`."""
    style = None if locale is None else locale_style(locale)
    if zero is not None:
        digit_set = resolve_zero(zero)
    elif style:
        digit_set = style.digit_set
    else:
        raise ValueError("say which digits to write: pass zero= (such as '۰') or locale= ('fa')")
    count = None if places is None else whole_number(places, 0, MAX_DIGITS - 1)
    if places is not None and count is None:
        raise ValueError(
            f"places={quote(places)} must be a whole number from 0 to {MAX_DIGITS - 1:,}: "
            f"the limit is {MAX_DIGITS:,} digits in a number"
        )
    marks = resolve_marks(style, decimal, thousands, grouping)
    return Writer(
        digit_set,
        marks.decimal,
        marks.thousands,
        marks.grouping,
        style.minus if style else "-",
        count,
        positional=any(option is not None for option in (locale, thousands, grouping, places)),
        infinity_sign=style is not None,
    )
