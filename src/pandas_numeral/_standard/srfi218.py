"""The two procedures of SRFI 218."""

from decimal import Decimal
from typing import SupportsComplex, SupportsFloat, TypeAlias

from . import grammar
from .digits import Zero, reading_table, resolve_zero
from .errors import Refusal
from .limits import MAX_CHARACTERS
from .notation import Notation
from .values import Number, evaluate

Writable: TypeAlias = Number | Decimal | SupportsFloat | SupportsComplex


def numeral_to_number(text: str, zero: Zero) -> Number | None:
    """Read a number of R7RS Scheme, in radix 10, written in the digits that start at `zero`.

    >>> numeral_to_number("๓๕๕/๑๑๓", "๐")
    Fraction(355, 113)
    >>> numeral_to_number("12", "๐") is None
    True

    The result is None where Scheme gives ``#f``, and past the limit of 10,000 digits.
    """
    digit_set = resolve_zero(zero)
    if not isinstance(text, str):
        raise TypeError(f"numeral_to_number takes a str, not {type(text).__name__}")
    if len(text) > MAX_CHARACTERS:
        return None
    numeral = grammar.parse(text.translate(reading_table(digit_set)))
    try:
        return None if numeral is None else evaluate(numeral)
    except Refusal:
        return None


def number_to_numeral(number: Writable, zero: Zero) -> str:
    """Write a number as R7RS Scheme does, in the digits that start at `zero`.

    >>> number_to_numeral(3.1415, "০")
    '৩.১৪১৫'
    """
    return Notation(resolve_zero(zero)).write_alone(number)
