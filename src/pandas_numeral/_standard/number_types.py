"""Bring the numbers that users hand over down to Python's own types."""

import numbers
import operator
import sys
from decimal import Decimal
from fractions import Fraction
from typing import Any

from .exact_complex import ExactComplex
from .values import Number

_BUILT_IN = (int, float, Fraction, complex, ExactComplex, Decimal)


def is_missing(cell: Any) -> bool:
    """Whether `pandas.isna` holds: None, `pandas.NA`, or a value unequal to itself."""
    pandas = sys.modules.get("pandas")  # whoever holds its NA has imported it
    if cell is None or (pandas and cell is pandas.NA):
        return True
    numpy = sys.modules.get("numpy")
    try:
        unequal = cell != cell
    except (TypeError, ValueError, ArithmeticError):  # such as a signalling NaN
        return False
    # Expressions, arrays and frames answer with one of their own kind.
    return unequal is True or (numpy is not None and unequal is numpy.True_)


def as_python(number: Any) -> Number | Decimal:
    """The same value in a built-in type. Raises `TypeError` for what is not a number."""
    if type(number) in _BUILT_IN or isinstance(number, ExactComplex | Decimal):
        return number  # type: ignore[no-any-return]
    # NumPy registers timedelta64 as an integer, but gives it no __index__.
    if isinstance(number, numbers.Integral):
        if not isinstance(number, bool) and hasattr(number, "__index__"):
            return operator.index(number)
    elif isinstance(number, numbers.Rational):
        return Fraction(int(number.numerator), int(number.denominator))
    elif isinstance(number, numbers.Real):
        narrowed = float(number)
        wider = not is_missing(number) and narrowed != number
        return Fraction(*number.as_integer_ratio()) if wider else narrowed  # type: ignore[attr-defined]
    elif isinstance(number, numbers.Complex):
        return complex(number)
    raise TypeError(f"a value of type {type(number).__name__} is not a number")


def is_binary_float(number: object) -> bool:
    return isinstance(number, numbers.Real) and not isinstance(number, numbers.Rational)


def shortest_decimal(number: Any) -> Decimal:
    """The fewest digits that identify a float in its own precision."""
    numpy = sys.modules.get("numpy")
    if not isinstance(number, float) and numpy and isinstance(number, numpy.floating):
        # Unlike `str`, this does not depend on NumPy's print options.
        return Decimal(numpy.format_float_scientific(number, trim="-"))
    return Decimal(repr(float(number)).removesuffix(".0"))
