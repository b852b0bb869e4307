"""Find the words in a text that may be magnitudes, and say which of them are sure."""

import re
import unicodedata
from functools import lru_cache

from ..._core.amounts import JOINER
from ..._core.characters import is_letter, respell
from ..._core.magnitudes import Magnitudes, case_key, of_locale
from ..._words import listed
from .vocabulary import (
    comes_first,
    has_an_si_prefix,
    has_no_spaces,
    is_a_magnitude_letter,
    is_a_scaled_code,
    is_ascii_letter,
    is_currency,
    is_currency_symbol,
    is_english_measure,
    is_known_unit,
    is_measure,
    is_short_ascii,
    is_unclear,
    keys_of,
    lookup_key,
    may_be_a_magnitude,
    powers_of,
    script_of,
    without_accents,
    words_in,
)

_LONGEST_WORD = 24
# A shorter word starts another by chance. ASCII needs one letter more.
_STEM, _ASCII_STEM = 4, 5
_JOINER = re.compile(f" *(?:{JOINER})? *")


class MagnitudeWords:
    """Finds magnitudes under the call's own, which are `given`, and those of its locale."""

    def __init__(self, given: Magnitudes, locale: str) -> None:
        local = of_locale(locale).words if locale else ()
        plain = [(without_accents(word), value) for word, value in local]
        self._given = given
        self._stated = {case_key(word): value for word, value in [*plain, *local, *given.words]}
        # A word's end depends on the next word, which would otherwise be looked for again and
        # again.
        self._first_word = lru_cache(maxsize=4096)(self._find_first_word)

    def value_of(self, word: str, beside_lakhs: bool = False) -> int | None:
        """Return what the word surely is, or None.

        >>> [suggest([f"5 {word}"]).get("magnitudes") for word in ("Juta", "mil")]
        [{'Juta': 1000000}, None]
        """
        if stated := self.stated_value(word):
            return stated
        key = lookup_key(word)
        is_safe = key in keys_of("possible_magnitudes", "safe") or (key == "cr" and beside_lakhs)
        if not is_safe and _may_mean_another_thing(word):
            return None
        powers = {*powers_of(word), *powers_of(key)}
        if len(powers) == 1:  # the usual case, in which Babel's locale data is never loaded
            return int(10 ** powers.pop())
        return of_locale("en").value_of(key) or of_locale("en_IN").value_of(key)

    def split_trailing(self, text: str) -> tuple[tuple[str, ...], str]:
        """Return the magnitudes with which the text after a number starts, and the rest."""
        found: list[str] = []
        while text and (word := self._first_word(text)):
            found.append(word)
            text = text[len(word) :].lstrip()
        return tuple(found), text

    def split_leading(self, text: str) -> tuple[str, tuple[str, ...]]:
        """Return the text before a number, and the one magnitude with which it may end."""
        rest, _, word = text.rpartition(" ")
        usual = word and self._is_word(word) and (comes_first(word) or is_currency(rest))
        is_magnitude = usual and (self.stated_value(word) or not is_short_ascii(word))
        if is_ascii_letter(word):  # T3 is a tie for third, unless the call names T
            is_magnitude = bool(is_magnitude and self._given.value_of(word))
        return (rest.rstrip(), (word,)) if is_magnitude else (text, ())

    def split_between(self, text: str) -> tuple[str, ...] | None:
        """Return the magnitudes between two figures, or None if something else stands there."""
        text = text.lstrip()
        for stop in range(len(text.rstrip()), 0, -1):
            if _JOINER.fullmatch(respell(text), len(respell(text[:stop]))):
                found, rest = self.split_trailing(text[:stop].rstrip())
                if found and not rest:
                    return found
        return None

    def stated_value(self, word: str) -> int | None:
        """Return the value that the call or its locale gives the word, if any."""
        if has_an_si_prefix(word) and not self._given.value_of(word):  # mN is not a million
            return None
        return self._stated.get(case_key(respell(word)))

    def _is_word(self, word: str) -> bool:
        if self.stated_value(word):
            return True
        return may_be_a_magnitude(word) and not is_known_unit(word)

    def _find_first_word(self, text: str) -> str:
        if is_known_unit(text) and not self.stated_value(text):
            return ""
        for stop in range(min(len(text), _LONGEST_WORD), 0, -1):
            word, rest = text[:stop], text[stop:]
            if not word.endswith(" ") and self._is_word(word) and self._ends_before(word, rest):
                return word
        return ""

    def _ends_before(self, word: str, rest: str) -> bool:
        """Whether `word` is whole, as 万 is in `万円`, and not just how `千葉` starts."""
        if not rest or not is_letter(rest[0]) or not is_letter(word[-1]):
            return True
        if _is_accent(rest[0]):
            return False
        if has_no_spaces(word):
            is_whole = (
                bool(self._first_word(rest))
                or is_known_unit(rest)
                or rest in listed("measures", "counter")
            )
            return is_whole or word in listed("possible_magnitudes", "always")
        if is_a_scaled_code(word + rest):
            return len(word) == 1
        # Cleaning takes out the zero-width non-joiner that Persian puts between two words.
        return not is_short_ascii(word) and (is_currency(rest) or self._is_word(rest))


magnitudes_for = lru_cache(maxsize=64)(MagnitudeWords)


@lru_cache(maxsize=4096)
def hidden_magnitude(text: str, beside_money: bool) -> str:
    """Return a possible magnitude somewhere in a text that would otherwise be dropped, or "".

    >>> hidden_magnitude("TEUR", beside_money=False), hidden_magnitude("€/m", beside_money=False)
    ('T', '')
    """
    above = text.partition("/")[0].strip()
    if beside_money and lookup_key(above) in keys_of("possible_magnitudes", "beside_money"):
        return above
    if is_known_unit(text):
        return ""
    inside = text.strip("()（） ")
    if (
        beside_money
        and inside != text
        and not is_ascii_letter(inside)
        and may_be_a_magnitude(inside)
    ):
        return inside
    found = words_in(text)
    money = beside_money or any(map(is_currency, [*found, *filter(is_currency_symbol, text)]))
    return next(filter(None, (_magnitude_in_word(word, text, money) for word in found)), "")


def _magnitude_in_word(word: str, text: str, beside_money: bool) -> str:
    before = text.partition(word)[0].rstrip(" .").lower()
    if before.endswith(("/", "per", "sq")) and is_english_measure(word):  # €/m, and sq m
        return ""
    if beside_money and word.lower() in keys_of("possible_magnitudes", "beside_money"):
        return word
    # Among other words, the a of "a month" is not the thousand that it is in one language.
    is_stray = word != text and is_ascii_letter(word) and not is_a_magnitude_letter(word)
    return "" if is_stray or is_known_unit(word) else _inside(word)


def _may_mean_another_thing(word: str) -> bool:
    """Whether the word is too short, or too common, to be a magnitude without more evidence."""
    letters = list(filter(str.isalpha, word))
    is_one_letter = len(letters) < 2 and script_of(word[0]) not in ("CJK", "HANGUL")
    is_an_abbreviation = word.endswith(".") and powers_of(word)  # Mio.
    is_short = is_short_ascii(lookup_key(word)) and not is_an_abbreviation
    return is_one_letter or is_short or is_unclear(word) or is_measure(word)


def _inside(word: str) -> str:
    """Return the magnitude that a word is or holds: `T` in `TEUR`, or `百` in `百分点`."""
    if may_be_a_magnitude(word):
        return word
    if has_no_spaces(word):
        pieces = (word[i:j] for i in range(len(word)) for j in range(i + 1, len(word) + 1))
        return next(filter(may_be_a_magnitude, pieces), "")
    for cut in range(1, len(word)):
        head, tail = word[:cut], word[cut:]
        # millionaire and هزارتایی may count in their first part.
        is_a_stem = len(head) >= (_ASCII_STEM if head.isascii() else _STEM)
        if may_be_a_magnitude(head) and (is_a_stem or _is_a_joined_currency(tail)):  # TEUR
            return head
        may_follow = len(tail) > 1 or tail in "KkMmB"
        if may_follow and _is_a_joined_currency(head) and may_be_a_magnitude(tail):  # EURm
            return tail
    return ""


def _is_a_joined_currency(text: str) -> bool:
    """Whether the text is a currency that people join to a magnitude, as in `mkr` and `EURm`."""
    is_usual = text.lower() in ("kr", "eur", "euro", "usd", "zł", "kč", "ft", "руб")
    return is_usual or (len(text) == 3 and text.isupper() and is_currency(text))


def _is_accent(character: str) -> bool:
    return unicodedata.category(character)[0] == "M"
