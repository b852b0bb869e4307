"""Complex numbers with rational parts, which Scheme has and Python lacks."""

import math
import numbers
import sys
from fractions import Fraction
from typing import Any


def _rational(part: object) -> int | Fraction:
    if isinstance(part, numbers.Rational):
        return Fraction(int(part.numerator), int(part.denominator))
    raise TypeError(f"the parts of an ExactComplex are int or Fraction, not {type(part).__name__}")


def _exact(other: object) -> "ExactComplex | None":
    if isinstance(other, numbers.Rational):
        return ExactComplex(_rational(other))
    return other if isinstance(other, ExactComplex) else None


class ExactComplex(numbers.Complex):
    """An immutable complex number whose parts are rational.

    Arithmetic with exact numbers is exact; with a float or a complex it gives a complex.

    Parameters
    ----------
    real, imag : int or Fraction, default 0
        The two parts.

    Examples
    --------
    >>> from fractions import Fraction
    >>> z = ExactComplex(Fraction(1, 2), 2)
    >>> print(z * z, z / 3)
    -15/4+2i 1/6+2/3i
    >>> z == 0.5 + 2j
    True
    """

    __module__ = "pandas_numeral"
    __slots__ = ("_imag", "_real")

    def __init__(self, real: int | Fraction = 0, imag: int | Fraction = 0) -> None:
        # An int is kept as it is: making a Fraction would triple the cost of a column.
        self._real = real if type(real) is int else _rational(real)
        self._imag = imag if type(imag) is int else _rational(imag)

    @property
    def real(self) -> Fraction:
        return Fraction(self._real)

    @property
    def imag(self) -> Fraction:
        return Fraction(self._imag)

    def conjugate(self) -> "ExactComplex":
        """Change the sign of the imaginary part.

        Returns
        -------
        ExactComplex
            The conjugate.

        Examples
        --------
        >>> print(ExactComplex(1, 2).conjugate())
        1-2i
        """
        return ExactComplex(self._real, -self._imag)

    def __reduce__(self) -> tuple[object, ...]:
        return ExactComplex, (self._real, self._imag)

    def __repr__(self) -> str:
        real, imag = (p.numerator if p.denominator == 1 else p for p in (self._real, self._imag))
        return f"ExactComplex({real!r}, {imag!r})"

    def __str__(self) -> str:
        return f"{self._real}{'-' if self._imag < 0 else '+'}{abs(self._imag)}i"

    def __complex__(self) -> complex:
        return complex(self._real, self._imag)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, numbers.Number):
            return NotImplemented
        number: Any = other
        return bool(self._real == number.real and self._imag == number.imag)

    def __hash__(self) -> int:  # type: ignore[override]
        # As for `complex`: the sum wraps to a signed machine word.
        half = 1 << (sys.hash_info.width - 1)
        total = hash(self._real) + sys.hash_info.imag * hash(self._imag)
        wrapped = (total + half) % (2 * half) - half
        return -2 if wrapped == -1 else wrapped

    def __abs__(self) -> Any:
        return math.hypot(self._real, self._imag)

    def __pos__(self) -> "ExactComplex":
        return self

    def __neg__(self) -> "ExactComplex":
        return ExactComplex(-self._real, -self._imag)

    def __add__(self, other: Any) -> Any:
        if (z := _exact(other)) is not None:
            return ExactComplex(self._real + z._real, self._imag + z._imag)
        return complex(self) + other if isinstance(other, numbers.Complex) else NotImplemented

    __radd__ = __add__

    def __mul__(self, other: Any) -> Any:
        if (z := _exact(other)) is not None:
            return ExactComplex(
                self._real * z._real - self._imag * z._imag,
                self._real * z._imag + self._imag * z._real,
            )
        return complex(self) * other if isinstance(other, numbers.Complex) else NotImplemented

    __rmul__ = __mul__

    def _inverse(self) -> "ExactComplex":
        if not self:
            raise ZeroDivisionError("division by a zero ExactComplex")
        norm = self.real**2 + self.imag**2
        return ExactComplex(self._real / norm, -self._imag / norm)

    def __truediv__(self, other: Any) -> Any:
        if (z := _exact(other)) is not None:
            return self * z._inverse()
        return complex(self) / other if isinstance(other, numbers.Complex) else NotImplemented

    def __rtruediv__(self, other: Any) -> Any:
        if (z := _exact(other)) is not None:
            return z / self
        return other / complex(self) if isinstance(other, numbers.Complex) else NotImplemented

    def __pow__(self, exponent: Any) -> Any:
        if not isinstance(exponent, numbers.Complex):
            return NotImplemented
        z = _exact(exponent)
        if z is None or z._imag or z._real.denominator != 1:
            return complex(self) ** complex(exponent)
        base = self if z._real >= 0 else self._inverse()
        power = ExactComplex(1)
        for bit in format(abs(z._real.numerator), "b"):
            power = power * power * base if bit == "1" else power * power
        return power

    def __rpow__(self, base: Any) -> Any:
        if (z := _exact(base)) is not None:
            return z**self
        return base ** complex(self) if isinstance(base, numbers.Complex) else NotImplemented
