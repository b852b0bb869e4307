"""The two procedures of SRFI 218."""

import re
from decimal import Decimal
from functools import lru_cache
from typing import SupportsComplex, SupportsFloat, TypeAlias

from . import grammar
from .digits import Zero, reading_table, resolve_zero
from .errors import Refusal
from .limits import MAX_CHARACTERS
from .notation import Notation
from .values import Number, evaluate, ratio

Writable: TypeAlias = Number | Decimal | SupportsFloat | SupportsComplex

# Short integers, decimals and rationals, which Python's own conversions read as the grammar does.
_USUAL = re.compile(r"-?[0-9]{1,99}(?:(\.[0-9]{1,99})|/([1-9][0-9]{0,99}))?")


def numeral_to_number(text: str, zero: Zero) -> Number | None:
    """Parse an R7RS Scheme number in radix 10, written in the digits that start at `zero`.

    The result is None where Scheme returns ``#f``, and for more than 10,000 digits.

    Parameters
    ----------
    text : str
        One number in Scheme's notation.
    zero : str, int or DigitSet
        The digit set: its zero, that code point, or a name such as "persian".

    Returns
    -------
    int, Fraction, float, complex, ExactComplex or None
        None if the text is not a number.

    Examples
    --------
    >>> numeral_to_number("๓๕๕/๑๑๓", "๐")
    Fraction(355, 113)
    >>> numeral_to_number("12", "๐") is None
    True
    """
    table = _table_for(zero) if type(zero) is str else reading_table(resolve_zero(zero))
    if not isinstance(text, str):
        raise TypeError(f"numeral_to_number takes a str, not {type(text).__name__}")
    if len(text) > MAX_CHARACTERS:
        return None
    plain = text.translate(table)
    if usual := _USUAL.fullmatch(plain):
        if usual.lastindex is None:
            return int(plain)
        return float(plain) if usual[1] else ratio(int(plain[: usual.start(2) - 1]), int(usual[2]))
    numeral = grammar.parse(plain)
    try:
        return None if numeral is None else evaluate(numeral)
    except Refusal:
        return None


@lru_cache(maxsize=128)
def _table_for(zero: str) -> dict[int, str]:
    return reading_table(resolve_zero(zero))


def number_to_numeral(number: Writable, zero: Zero) -> str:
    """Write a number as R7RS Scheme does, in the digits that start at `zero`.

    Parameters
    ----------
    number : number
        Of any of Python's or NumPy's types.
    zero : str, int or DigitSet
        The digit set: its zero, that code point, or a name such as "persian".

    Returns
    -------
    str
        Text that `numeral_to_number` reads back.

    Examples
    --------
    >>> number_to_numeral(3.1415, "০")
    '৩.১৪১৫'
    """
    return Notation(resolve_zero(zero)).write_alone(number)
