"""Fit a number to the `dtype` that was asked for, or refuse it. Only a float type rounds."""

import cmath
import math
import struct
from decimal import Decimal
from fractions import Fraction
from typing import Any, Literal, NamedTuple

from .._standard.errors import Refusal
from .._standard.grammar import Numeral
from .._standard.number_types import as_python, is_binary_float, shortest_decimal
from .._standard.values import Exact, Number, decimal_parts, evaluate, written_scale

MAX_DECIMAL_PRECISION = 76
_NARROW_FLOAT_FORMATS = {16: "<e", 32: "<f"}


class Misfit(Refusal):
    """The value is a number, but not one that the dtype holds."""


class Target(NamedTuple):
    """`bits` is the width of one real part. A decimal with no precision is sized from the data."""

    family: Literal["auto", "object", "integer", "float", "complex", "decimal"] = "auto"
    name: str = ""
    bits: int = 64
    signed: bool = True
    precision: int = 0
    scale: int = 0
    exact: bool = False

    @property
    def reads_exactly(self) -> bool:
        """Whether text must reach the result with no float on the way."""
        return self.exact or self.family in ("integer", "decimal")

    @property
    def takes_float_digits(self) -> bool:
        """Whether a float that is given counts as its shortest digits: 0.1 as one tenth."""
        return self.exact or self.family == "decimal"

    @property
    def keeps_types(self) -> bool:
        return self.family in ("auto", "object")

    @property
    def makes_fractions(self) -> bool:
        return self.name == FRACTION.name

    @property
    def integer_range(self) -> range:
        lowest = -(1 << (self.bits - 1)) if self.signed else 0
        return range(lowest, lowest + (1 << self.bits))

    def from_numeral(self, numeral: Numeral) -> Number | Decimal:
        value = evaluate(numeral, self.reads_exactly)
        if self.keeps_types:
            return self._kept(value)
        if self.family == "decimal":
            return self._fit(value.real, value.imag, written_scale(numeral))
        if self.bits < 64 and isinstance(value, float | complex):
            return self._fit(*_unrounded(numeral, value))
        return self._fit(value.real, value.imag)

    def from_number(self, number: Any) -> Number | Decimal:
        """Convert a cell that is a number already. Any other cell raises `TypeError`."""
        value = as_python(number)
        if self.keeps_types and not self.exact:
            return value
        if isinstance(value, Decimal):
            return self.from_numeral(Numeral((decimal_parts(value),)))
        if self.takes_float_digits and (is_binary_float(number) or isinstance(value, complex)):
            parts = (decimal_parts(shortest_decimal(part)) for part in (number.real, number.imag))
            return self.from_numeral(Numeral(tuple(parts), "rectangular"))
        return self._kept(value) if self.keeps_types else self._fit(value.real, value.imag)

    def _kept(self, value: Number) -> Number:
        if not self.makes_fractions:
            return value
        if value.imag != 0:
            raise Misfit(f"it is complex, and does not fit {self.name}")
        return Fraction(value.real)

    def _fit(self, real: Exact | float, imag: Exact | float, places: int = 0) -> Number | Decimal:
        if self.family == "complex":
            return complex(self._float(real), self._float(imag))
        if imag != 0:
            raise Misfit(f"it is complex, and does not fit {self.name}")
        if self.family == "decimal":
            return self._decimal(Fraction(real), places)
        return self._float(real) if self.family == "float" else self._integer(real)

    def _integer(self, value: Exact | float) -> int:
        if value % 1 != 0:
            raise Misfit(f"it is not a whole number, and does not fit {self.name}")
        bounds = self.integer_range
        if int(value) not in bounds:
            raise Misfit(f"it does not fit {self.name}, which holds {bounds[0]} to {bounds[-1]}")
        return int(value)

    def _float(self, value: Exact | float) -> float:
        try:
            double = float(value)
            if self.bits == 64 or not math.isfinite(double):
                return double
            # Rounding to an odd double first makes the second rounding the right one.
            if double != value and struct.pack("<d", double)[0] % 2 == 0:
                double = math.nextafter(double, math.inf if value > double else -math.inf)
            code = _NARROW_FLOAT_FORMATS[self.bits]
            return float(struct.unpack(code, struct.pack(code, double))[0])
        except OverflowError:
            raise Misfit(f"it is too large, and does not fit {self.name}") from None

    def _decimal(self, value: Fraction, written_places: int) -> Decimal:
        if self.name.endswith("Int128") and not (
            value.denominator == 1 and value.numerator in self._replace(bits=128).integer_range
        ):
            raise Misfit(f"it is not a whole number in range, and does not fit {self.name}")
        precision = self.precision or MAX_DECIMAL_PRECISION
        scales = [self.scale] if self.precision else range(written_places, precision + 1)
        for scale in scales:
            scaled = value * Fraction(10) ** scale
            if abs(scaled) >= 10**precision and scale == scales[0]:
                raise Misfit(f"it is too large, and does not fit {self.name}")
            if scaled.denominator == 1 and abs(scaled) < 10**precision:
                return Decimal(f"{scaled.numerator}e{-scale}")
        raise Misfit(f"it has too many decimal places, and does not fit {self.name}")


FRACTION = Target("object", "Fraction", exact=True)


def _unrounded(numeral: Numeral, value: float | complex) -> tuple[Exact | float, Exact | float]:
    """The exact parts after the doubles, so that a narrower float is rounded only once."""
    try:
        exact = evaluate(numeral, exact=True) if cmath.isfinite(value) else value
    except Refusal:  # polar, or so small that it is zero in any float
        exact = value
    # Only the double knows the sign of a zero.
    return value.real and exact.real, value.imag and exact.imag
