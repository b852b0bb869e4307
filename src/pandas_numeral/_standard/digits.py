"""The digit sets of Unicode, and every way to name one."""

import operator
from dataclasses import dataclass
from functools import cache, cached_property
from typing import SupportsIndex, TypeAlias

from .digit_table import DIGIT_TABLE
from .errors import quote

ASCII_DIGITS = "0123456789"
# What a translate table makes of a character that must not reach the grammar as itself.
FORBIDDEN = "\0"


@dataclass(frozen=True)
class DigitSet:
    """Ten consecutive Unicode digits. `digit_sets()` lists them all.

    Parameters
    ----------
    zero : str
        The zero character.
    name : str
        A plain name, such as ``"persian"``.
    id : str or None
        The CLDR numbering system, such as ``"arabext"``.

    Attributes
    ----------
    digits : str
        The ten digits, in order.
    to_ascii, from_ascii : dict
        Tables for `str.translate`, between these digits and ASCII's.

    Examples
    --------
    >>> persian = digit_sets()[2]
    >>> "۱۴۰۲/۰۵".translate(persian.to_ascii), "No. 7".translate(persian.from_ascii)
    ('1402/05', 'No. ۷')
    """

    __module__ = "pandas_numeral"

    zero: str
    name: str
    id: str | None

    @cached_property
    def digits(self) -> str:
        return "".join(chr(ord(self.zero) + value) for value in range(10))

    @property
    def to_ascii(self) -> dict[int, str]:
        """A new dict each time, so a caller may add its own characters."""
        return dict(zip(map(ord, self.digits), ASCII_DIGITS, strict=True))

    @property
    def from_ascii(self) -> dict[int, str]:
        return dict(zip(map(ord, ASCII_DIGITS), self.digits, strict=True))

    def __reduce__(self) -> tuple[object, ...]:
        return DigitSet, (self.zero, self.name, self.id)


Zero: TypeAlias = str | SupportsIndex | DigitSet

_SETS = tuple(DigitSet(chr(zero), name, id_) for zero, name, id_ in DIGIT_TABLE)
ASCII, ARABIC_INDIC, PERSIAN = _SETS[:3]
SET_OF_DIGIT = {digit: digit_set for digit_set in _SETS for digit in digit_set.digits}
_SET_OF_NAME = {key: each for each in _SETS for key in (each.zero, each.name, each.id) if key}
_SET_OF_NAME["extended-arabic-indic"] = PERSIAN
_LANGUAGE_HINTS = {
    "bangla": "bengali",
    "burmese": "myanmar",
    "farsi": "persian",
    "hindi": "devanagari",
    "latin": "ascii",
    "marathi": "devanagari",
    "nepali": "devanagari",
    "odia": "oriya",
    "urdu": "persian",
}


def digit_sets() -> tuple[DigitSet, ...]:
    """List every set of decimal digits in Unicode 18.

    Returns
    -------
    tuple of DigitSet
        In the order of their code points.

    Examples
    --------
    >>> digit_sets()[2]
    DigitSet(zero='۰', name='persian', id='arabext')
    """
    return _SETS


def digit_value(character: str) -> int | None:
    """Return the value of a decimal digit.

    Parameters
    ----------
    character : str
        One character.

    Returns
    -------
    int or None
        None for a character outside Unicode's category Nd.

    Examples
    --------
    >>> digit_value("५"), digit_value("²")
    (5, None)
    """
    if not isinstance(character, str) or len(character) != 1:
        raise TypeError(f"digit_value takes one character, not {quote(character)}")
    digit_set = SET_OF_DIGIT.get(character)
    return None if digit_set is None else ord(character) - ord(digit_set.zero)


@cache
def reading_table(digit_set: DigitSet | None) -> dict[int, str]:
    """For `str.translate`: one set's digits, or any set's, become ASCII, and no others pass."""
    if digit_set is None:
        return writing_table(ASCII)
    table = dict.fromkeys(map(ord, ASCII_DIGITS), FORBIDDEN)
    return table | digit_set.to_ascii


@cache
def writing_table(digit_set: DigitSet) -> dict[int, str]:
    """For `str.translate`: the digits of every set become this set's."""
    written = digit_set.from_ascii
    return {code: written[ord(digit)] for each in _SETS for code, digit in each.to_ascii.items()}


def in_ascii_digits(text: str) -> str:
    return text if text.isascii() else text.translate(writing_table(ASCII))


@cache
def shape_table(value: int) -> dict[int, str]:
    """For `str.translate`: every digit becomes the digit of this value in its own set."""
    return {ord(digit): digit_set.digits[value] for digit, digit_set in SET_OF_DIGIT.items()}


def has_digits(text: str) -> bool:
    return not SET_OF_DIGIT.keys().isdisjoint(text)


def sets_in(text: str) -> list[DigitSet]:
    """The sets whose digits occur in the text, in order of appearance."""
    return list(dict.fromkeys(SET_OF_DIGIT[each] for each in text if each in SET_OF_DIGIT))


def resolve_zero(zero: object) -> DigitSet:
    """The set that a user's `zero` argument names."""
    key = zero.zero if isinstance(zero, DigitSet) else zero
    if isinstance(key, SupportsIndex) and not isinstance(key, bool):
        code_point = operator.index(key)
        key = chr(code_point) if 0 <= code_point <= 0x10FFFF else None
    if not isinstance(key, str):
        key = ""
    elif len(key) > 1:
        key = key.lower().replace("_", "-").replace(" ", "-")
    if key in _SET_OF_NAME:
        return _SET_OF_NAME[key]
    raise ValueError(f"zero={quote(zero)} names no digit set: {_nearest(key)}")


def _nearest(key: str) -> str:
    import difflib  # slow to import, and needed only for this message

    if key in SET_OF_DIGIT:
        near, value = SET_OF_DIGIT[key], digit_value(key) or 0
        words = ("one", "two", "three", "four", "five", "six", "seven", "eight", "nine")
        return f"it is {near.name.title()} {words[value - 1]}; that set's zero is {near.zero!r}"
    if key == "\0":
        return "a number is taken as a code point; for ASCII digits pass the text '0'"
    if key == "arabic":
        return (
            f"it could be 'arabic-indic' ({ARABIC_INDIC.digits}) or 'persian' ({PERSIAN.digits}); "
            f"the digits {ASCII_DIGITS} are 'ascii'"
        )
    names = [name for name in (*_SET_OF_NAME, *_LANGUAGE_HINTS) if len(name) > 1]
    close = [_LANGUAGE_HINTS.get(n, n) for n in difflib.get_close_matches(key[:50], names)]
    if close:
        return f"did you mean {' or '.join(map(repr, dict.fromkeys(close)))}?"
    return (
        "pass a zero character such as '۰', its code point, a name such as 'persian', "
        "a CLDR id such as 'arabext', or one of digit_sets()"
    )
