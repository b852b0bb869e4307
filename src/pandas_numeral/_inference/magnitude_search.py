"""Find the words in a text that may be magnitudes, and say which of them are sure."""

import re
import unicodedata
from functools import cache, lru_cache

from .._core.amounts import JOINER
from .._core.characters import is_letter, respell
from .._core.magnitudes import Magnitudes, of_locale
from .._inference import common_words, vocabulary
from .vocabulary import is_currency, is_english_measure, is_measure, lookup_key, script_of

_LONGEST_WORD = 24
# A shorter word starts another by chance. ASCII needs one letter more.
_STEM = 4
_WITHOUT_SPACES = ("CJK", "HANGUL", "THAI", "LAO", "KHMER", "MYANMAR", "TIBETAN")
# No common word starts with one of these, as 百分点 and 千葉 do with others.
_ALWAYS_A_MAGNITUDE = ("万", "萬", "億", "亿", "억", "만", "ล้าน")
_INITIALS = re.compile(r"\b[A-Z](?:\.[A-Z])+\b")
_APOSTROPHE = re.compile(r"(?<=\w)['’ʻ](?=\w)")
_JOINER = re.compile(f" *(?:{JOINER})? *")


def is_known(text: str) -> bool:
    """Whether it is a currency or a measure, and so not to be searched for magnitudes."""
    if text in common_words.LETTERS or lookup_key(text) in common_words.UNCLEAR_MAGNITUDES:
        return False
    if is_english_measure(text) or vocabulary.is_money(text):
        return True
    return (is_measure(text) or is_currency(text)) and not _is_possible(text)


def _is_possible(word: str) -> bool:
    if word in common_words.LETTERS or lookup_key(word) in common_words.UNCLEAR_MAGNITUDES:
        return True
    return bool(vocabulary.powers_of(word) or vocabulary.powers_of(word.removesuffix(".")))


class MagnitudeWords:
    """`given` are the call's own magnitudes, and `local` those of its locale."""

    def __init__(self, given: Magnitudes, local: Magnitudes) -> None:
        self._stated = given, local
        # A word's end depends on the next word, which would else be looked for again and again.
        self._first_word = cache(self._find_first_word)

    def value_of(self, word: str, beside_lakhs: bool = False) -> int | None:
        """None if it is left out."""
        if stated := self._stated_value(word):
            return stated
        key, letters = lookup_key(word), sum(map(str.isalpha, word))
        is_safe = key in common_words.SAFE_ABBREVIATIONS or (key == "cr" and beside_lakhs)
        is_one_letter = letters < 2 and script_of(word[0]) not in ("CJK", "HANGUL")
        # Mio. is an abbreviation, where mil may be any word.
        is_short = vocabulary.is_short_ascii(key) and not (
            word.endswith(".") and vocabulary.powers_of(word)
        )
        unclear = key in common_words.UNCLEAR_MAGNITUDES or is_measure(word)
        if not is_safe and (is_one_letter or is_short or unclear):
            return None
        powers = {*vocabulary.powers_of(word), *vocabulary.powers_of(key)}
        english = of_locale("en").value_of(key) or of_locale("en_IN").value_of(key)
        return english or (10 ** powers.pop() if len(powers) == 1 else None)

    def split_behind(self, text: str) -> tuple[tuple[str, ...], str]:
        """The magnitudes with which the text behind a number starts, and the rest."""
        words: list[str] = []
        while text and (word := self._first_word(text)):
            words.append(word)
            text = text[len(word) :].lstrip()
        return tuple(words), text

    def split_front(self, text: str) -> tuple[str, tuple[str, ...]]:
        """The text in front of a number, and the one magnitude with which it may end."""
        rest, _, word = text.rpartition(" ")
        usual = (
            word and self._is_word(word) and (vocabulary.stands_in_front(word) or is_currency(rest))
        )
        is_magnitude = usual and (self._stated_value(word) or not vocabulary.is_short_ascii(word))
        return (rest.rstrip(), (word,)) if is_magnitude else (text, ())

    def split_between(self, text: str) -> tuple[str, ...] | None:
        """The magnitudes between two figures, or None if something else stands there."""
        text = text.lstrip()
        for stop in range(len(text.rstrip()), 0, -1):
            if _JOINER.fullmatch(respell(text), len(respell(text[:stop]))):
                words, rest = self.split_behind(text[:stop].rstrip())
                if words and not rest:
                    return words
        return None

    def _stated_value(self, word: str) -> int | None:
        given, local = self._stated
        return given.value_of(respell(word)) or local.value_of(respell(word))

    def _is_word(self, word: str) -> bool:
        return bool(self._stated_value(word)) or (_is_possible(word) and not is_known(word))

    def _find_first_word(self, text: str) -> str:
        if is_known(text) and not self._stated_value(text):
            return ""
        for stop in range(min(len(text), _LONGEST_WORD), 0, -1):
            word, rest = text[:stop], text[stop:]
            if not word.endswith(" ") and self._is_word(word) and self._ends_before(word, rest):
                return word
        return ""

    def _ends_before(self, word: str, rest: str) -> bool:
        if not rest or not is_letter(rest[0]) or not is_letter(word[-1]):
            return True
        if _is_accent(rest[0]):
            return False
        if script_of(word[0]) in _WITHOUT_SPACES:
            is_whole = (
                bool(self._first_word(rest)) or is_known(rest) or rest in common_words.COUNTERS
            )
            return is_whole or word in _ALWAYS_A_MAGNITUDE
        # Cleaning takes out the zero-width non-joiner that Persian puts between two words.
        return not vocabulary.is_short_ascii(word) and (is_currency(rest) or self._is_word(rest))


@lru_cache(maxsize=4096)
def hidden_magnitude(text: str, beside_money: bool) -> str:
    """A possible magnitude somewhere in a text that would otherwise be dropped, or ""."""
    if beside_money and lookup_key(text) in common_words.MAGNITUDES_BESIDE_MONEY:
        return text
    if is_known(text):
        return ""
    words = words_in(text)
    money = beside_money or any(map(is_currency, [*words, *filter(_is_sign, text)]))
    for word in words:
        before = text.partition(word)[0].rstrip(" .").lower()
        if before.endswith(("/", "per", "sq")) and is_english_measure(word):  # €/m, and sq m
            continue
        if money and word.lower() in common_words.MAGNITUDES_BESIDE_MONEY:
            return word
        # Among other words, the a of "a month" is not the thousand that it is in one language.
        is_stray = word != text and len(word) == 1 and word not in common_words.LETTERS
        if not is_known(word) and not (is_stray and word.isascii()) and (found := _inside(word)):
            return found
    return ""


def _inside(word: str) -> str:
    if _is_possible(word):
        return word
    if script_of(word[0]) in _WITHOUT_SPACES:
        pieces = (word[i:j] for i in range(len(word)) for j in range(i + 1, len(word) + 1))
        return next(filter(_is_possible, pieces), "")
    for cut in range(1, len(word)):
        head, tail = word[:cut], word[cut:]
        # TEUR and mkr; EURm; and millionaire or هزارتایی, which may count in them.
        if _is_possible(head) and (_is_a_code(tail) or len(head) >= _STEM + head.isascii()):
            return head
        if _is_a_code(head) and _is_possible(tail) and (len(tail) > 1 or tail in "KkMmB"):
            return tail
    return ""


def _is_a_code(text: str) -> bool:
    is_usual = text.lower() in ("kr", "eur", "euro", "usd", "zł", "kč", "ft", "руб")
    return is_usual or (len(text) == 3 and text.isupper() and is_currency(text))


def words_in(text: str) -> list[str]:
    """The runs of letters, but for initials. `re` would cut an Indic word at its vowel signs."""
    text = _APOSTROPHE.sub("", _INITIALS.sub(" ", text))
    return "".join(each if is_letter(each) else " " for each in text).split()


def _is_accent(character: str) -> bool:
    return unicodedata.category(character)[0] == "M"


def _is_sign(character: str) -> bool:
    return unicodedata.category(character) == "Sc"
