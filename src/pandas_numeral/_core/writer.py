"""Format one number in the style of a locale."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any

from .._standard.errors import Refusal
from .._standard.grammar import Part
from .._standard.notation import Notation, positional, shortest_part, spell, within_limit
from .._standard.number_types import as_python, is_binary_float, shortest_decimal
from .._standard.values import decimal_parts
from .affix_forms import NEGATIVE, POSITIVE, ZERO, Affixes
from .characters import INFINITY_SIGN
from .rounding import Rounding, size_of, to_places, to_significant
from .separators import THREES, Grouping
from .styles import Style, compact_affixes, compact_powers

# A compact number shows this many digits at least, and has no thousands separator after its first.
COMPACT_DIGITS = 2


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
    style: Style | None = None
    significant: int | None = None
    rounding: Rounding | None = None
    # For places=(1, 3) this is 2: up to this many trailing zeros are left out.
    spare_zeros: int = 0
    min_grouping: int | None = None
    # The places are those of the currency, not the caller's.
    has_usual_places: bool = False
    unit: str = ""

    def write(self, number: Any) -> str:
        """Return the text. The digits of a unit such as `m2` stay as they are."""
        text = super().write(number)
        return f"{text} {self.unit}" if self.unit else text

    @property
    def forms(self) -> tuple[Affixes, ...]:
        """What stands around a positive number, a negative one, and perhaps zero."""
        return self.style.forms if self.style else (Affixes("", ""), Affixes(self.minus, ""))

    @property
    def zero_has_no_sign(self) -> bool:
        return self.style is not None and self.style.zero is not None

    def _form_of(self, part: Part) -> int:
        if self.zero_has_no_sign and not part.special and not part.digits.strip("0"):
            return ZERO
        return NEGATIVE if part.negative else POSITIVE

    @property
    def shift(self) -> int:
        return self.style.shift if self.style else 0

    @property
    def has_fixed_digits(self) -> bool:
        return self.places is not None or self.significant is not None

    @property
    def least_grouped(self) -> int:
        """How many digits a number needs to have a thousands separator."""
        usual = COMPACT_DIGITS if self.style and self.style.compact else 1
        return self.grouping[0] + (self.min_grouping or usual)

    def _real(self, number: object) -> str:
        if self.style and self.style.compact:
            part, affixes = self._compact(number, self.style)
        else:
            part = self._part(number)
            affixes = self.forms[self._form_of(part)]
        within_limit(part)
        if part.special == "nan" or (part.special and not self.infinity_sign):
            return self._spell(part, signed=False)
        if part.special:
            return affixes.prefix + INFINITY_SIGN + affixes.suffix
        # The grammar has no groups in a rational, nor in a complex number.
        point = len(part.digits) - part.places
        if self.thousands and not part.denominator and point >= self.least_grouped:
            whole = _grouped(part.digits[:point], self.thousands, self.grouping)
            part = part._replace(digits=whole + part.digits[point:])
        digits = self._spell(part._replace(negative=False), signed=False)
        return affixes.prefix + (digits if affixes.shows_number else "") + affixes.suffix

    def _complex(self, number: Any) -> str:
        if self.style:
            raise Refusal(
                "a complex number has no single sign, and no percent, currency or compact form"
            )
        if self.unit:
            raise Refusal("a complex number with a unit could not be read back")
        return super()._complex(number)

    def _keeps_exactness(self) -> bool:
        return not self.has_fixed_digits

    def rounded(self, number: object) -> Part:
        """Return the digits that are written for a real number, unless the style is compact."""
        return self._part(number)

    def _part(self, number: object) -> Part:
        shift = self.shift
        if self.places is not None:
            part = to_places(self._to_round(number), self.places, shift, self.rounding)
            return _without_zeros(part, self.spare_zeros)
        if self.significant:
            part = positional(decimal_parts(self._to_significant(number, self.significant)))
            return _without_zeros(part, self.spare_zeros)
        if shift:
            part = _shifted(_as_typed(number), shift)
        else:
            part = shortest_part(number, exponents=not self.positional)
        if part.denominator and "/" in (self.decimal, self.thousands):
            raise Refusal("a fraction would be misread where '/' is a separator: pass places=")
        return part

    def _to_round(self, number: object) -> Any:
        return _as_typed(number) if self.rounding else as_python(number)

    def _to_significant(self, number: object, count: int) -> Decimal:
        return to_significant(self._to_round(number), count, self.shift, self.rounding)

    def _compact(self, number: object, style: Style) -> tuple[Part, Affixes]:
        significant = self.significant
        value = self._to_significant(number, significant) if significant else _as_typed(number)
        if isinstance(value, Decimal) and not value.is_finite():
            return decimal_parts(value), self.forms[NEGATIVE if value.is_signed() else POSITIVE]
        powers = compact_powers(style)
        first = size_of(value)
        # Rounding may carry into the next size, and so to another word: 999,999 is 1M.
        for size in (first, first + 1):
            index = min(max(size, 0), len(powers) - 1)
            power = powers[index]
            usual_places = max(0, (significant or COMPACT_DIGITS) - 1 - (size - power))
            places = usual_places if self.places is None else self.places
            part = to_places(value, places, -power, self.rounding)
            if len(part.digits.lstrip("0")) - places + power <= size + 1:
                break
        part = _without_zeros(part, self.spare_zeros if self.has_fixed_digits else places)
        shown = Decimal(f"{part.digits}e-{part.places}")
        return part, compact_affixes(style, index, shown, self._form_of(part))

    def _spell(self, part: Part, signed: bool) -> str:
        return spell(part, signed, self.minus, self.decimal)


def _as_typed(number: object) -> Any:
    """Return the exact number. A float counts as its shortest digits."""
    return shortest_decimal(number) if is_binary_float(number) else as_python(number)


def _without_zeros(part: Part, most: int) -> Part:
    count = min(most, part.places, len(part.digits) - len(part.digits.rstrip("0")))
    return part._replace(digits=part.digits[: len(part.digits) - count], places=part.places - count)


def _shifted(value: int | Fraction | Decimal, shift: int) -> Part:
    if not isinstance(value, Decimal):
        return shortest_part(value * 10**shift, exponents=False)
    part = decimal_parts(value)
    return positional(part._replace(exponent=str(int(part.exponent or 0) + shift)))


def _grouped(digits: str, separator: str, grouping: Grouping) -> str:
    last, others = grouping
    cuts = [0, *reversed(range(len(digits) - last, 0, -others)), len(digits)]
    return separator.join(digits[cuts[i] : cuts[i + 1]] for i in range(len(cuts) - 1))
