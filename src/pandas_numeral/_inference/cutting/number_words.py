"""Find the part of a number that is written in words or letters, next to its digits."""

from functools import lru_cache

from ..._core.characters import is_letter
from .vocabulary import (
    has_no_spaces,
    is_known_unit,
    is_short_ascii,
    keys_of,
    longest_start,
    lookup_key,
    may_be_a_magnitude,
    words_in,
)

# What people type for a zero: Latin, Cyrillic, Greek and fullwidth o, Burmese wa, and circles.
_LIKE_ZERO = "OoОоΟοＯｏဝ○◯"


def digit_in_disguise(suffix: str) -> str:
    """Return the start of a text that touches the digits, if it is more of them.

    >>> [digit_in_disguise(each) for each in ("OO", "Okg", "〇〇円", "oz", "ဝက်")]
    ['OO', 'O', '〇', '', '']
    """
    if is_known_unit(suffix):
        return ""
    if suffix[0].isnumeric():
        return suffix[0]
    rest = suffix.lstrip(_LIKE_ZERO)
    zeros = suffix[: len(suffix) - len(rest)]
    starts_a_word = len(zeros) == 1 and is_letter(rest[:1] or " ") and not _is_known(rest)
    return "" if starts_a_word else zeros


@lru_cache(maxsize=4096)
def trailing_number_word(text: str, beside_a_magnitude: bool) -> str:
    """Return the number word that the text starts with, perhaps after an "and"; or "".

    >>> [trailing_number_word(each, True) for each in ("ห้า", "و پنج", "lima ratus", "سی سی")]
    ['ห้า', 'پنج', 'lima', '']
    """
    words = [word for word in words_in(text) if not _is_a_joiner(word)]
    if not words or not is_letter(text[0]) or is_known_unit(text):
        return ""
    word = words[0]
    if is_known_unit(word):
        return ""
    if has_no_spaces(word):
        whole = (stop for stop in range(len(word), 0, -1) if _is_known(word[stop:]))
        return next((word[:end] for end in whole if _is_a_number_word(word[:end], True)), "")
    return word if _is_a_number_word(word, beside_a_magnitude or word != words_in(text)[0]) else ""


@lru_cache(maxsize=4096)
def leading_number_word(text: str) -> str:
    """Return the number word that the text ends with, perhaps before an "and"; or ""."""
    words = [word for word in words_in(text) if not _is_a_joiner(word)]
    if not words or not is_letter(text[-1]) or is_known_unit(words[-1]):
        return ""
    is_joined = words[-1] != words_in(text)[-1]
    is_a_part = _is_a_number_word(words[-1], is_joined) or text[-1].isnumeric()
    return words[-1] if is_a_part or (is_joined and may_be_a_magnitude(words[-1])) else ""


def _is_a_joiner(word: str) -> bool:
    return lookup_key(word) in keys_of("joiners")


def _is_a_number_word(word: str, may_be_short: bool) -> bool:
    """A short ASCII word, such as `set`, is a number in some language by chance."""
    is_listed = any(lookup_key(word) in keys_of(name) for name in ("numbers", "more_numbers"))
    return is_listed and (may_be_short or not is_short_ascii(word))


def _is_known(rest: str) -> bool:
    """Whether a word may end before this rest, in a script without spaces too."""
    return not rest or is_known_unit(rest) or bool(longest_start(rest, may_be_a_magnitude))
