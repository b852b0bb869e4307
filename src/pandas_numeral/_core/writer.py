"""Write one number: as R7RS does, or as a locale's people do."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any

from .._standard.digits import resolve_zero
from .._standard.errors import Refusal, quote
from .._standard.grammar import Part
from .._standard.limits import MAX_DIGITS, check_digit_count, to_digits
from .._standard.notation import Notation, shortest_part, spell, within_limit
from .._standard.number_types import as_python
from .._standard.values import decimal_parts
from .characters import INFINITY_SIGN
from .locales import locale_style
from .marks import THREES, Grouping, resolve_marks, whole_number


@dataclass(frozen=True)
class Writer(Notation):
    """Pickles hold these fields by name, so a new one needs a default."""

    decimal: str = "."
    thousands: str = ""
    grouping: Grouping = THREES
    minus: str = "-"
    places: int | None = None
    positional: bool = False
    infinity_sign: bool = False

    def _real(self, number: object) -> str:
        (part,) = within_limit(self._part(number))
        if part.special == "inf" and self.infinity_sign:
            return self.minus * part.negative + INFINITY_SIGN
        # The grammar has groups in none of these, nor in a complex number.
        if not (part.special or part.denominator):
            point = len(part.digits) - part.places
            whole = _grouped(part.digits[:point], self.thousands, self.grouping)
            part = part._replace(digits=whole + part.digits[point:])
        return self._spell(part, signed=False)

    def _keeps_exactness(self) -> bool:
        return self.places is None

    def _part(self, number: object) -> Part:
        if self.places is None:
            part = shortest_part(number, exponents=not self.positional)
            if part.denominator and "/" in (self.decimal, self.thousands):
                raise Refusal("a fraction would be misread where '/' is a mark: pass places=")
            return part
        value: Any = as_python(number)
        if not isinstance(value, float | Decimal):
            return _rounded(value, value < 0, self.places)
        part = decimal_parts(Decimal.from_float(value) if isinstance(value, float) else value)
        if part.special:
            return part
        return _rounded(_bounded(value, part, self.places), part.negative, self.places)

    def _spell(self, part: Part, signed: bool) -> str:
        return spell(part, signed, self.minus, self.decimal)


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
