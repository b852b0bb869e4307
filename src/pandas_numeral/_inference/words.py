"""The one lookup: which words are magnitudes, currencies or measures, in any language."""

import json
import re
import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple

from .._core.characters import is_letter, respell
from .._core.magnitudes import case_key
from .._words import entries, listed, read_file
from .thresholds import SHORT_WORD

_GROUP_MARKS = {"comma": ",", "point": ".", "varies": ""}
_WITHOUT_SPACES = ("CJK", "HANGUL", "THAI", "LAO", "KHMER", "MYANMAR", "TIBETAN")
_INITIALS = re.compile(r"\b[A-Z](?:\.[A-Z])+\b")
_APOSTROPHE = re.compile(r"(?<=\w)['’ʻ](?=\w)")


class _Vocabulary(NamedTuple):
    """CLDR's words and our own. A currency or a script maps to the mark that groups with it."""

    powers: dict[str, list[int]]
    in_front: frozenset[str]
    english_measures: frozenset[str]
    measures: frozenset[str]
    usual_currencies: dict[str, str]
    currencies: dict[str, str]
    scripts: dict[str, str]


@cache
def _load() -> _Vocabulary:
    cldr = json.loads(read_file("cldr.json"))
    powers, by_mark = cldr["magnitudes"], cldr["currencies by group mark"]
    for (_, power), word in entries("magnitudes"):
        for key in {case_key(respell(word)), case_key(respell(word)).removesuffix(".")}:
            powers[key] = sorted({*powers.get(key, ()), int(power)})
    return _Vocabulary(
        powers,
        frozenset(cldr["in front"].split("|")),
        frozenset([*cldr["measures"]["en"].split("|"), *keys_of("measures", "measure")]),
        frozenset("|".join(cldr["measures"].values()).split("|")),
        {lookup_key(word): _GROUP_MARKS[mark] for (mark, *_), word in entries("currencies")},
        {word: mark for mark, words in by_mark.items() for word in words.split("|")},
        cldr["scripts"],
    )


@lru_cache(maxsize=4096)
def lookup_key(text: str) -> str:
    """Letter case, runs of spaces and the point of an abbreviation make no other word."""
    return " ".join(respell(text).replace("İ", "i").lower().split()).removesuffix(".")


@cache
def keys_of(name: str, *heading: str) -> frozenset[str]:
    """The words of a list, ready to compare with a `lookup_key`."""
    return frozenset(map(lookup_key, listed(name, *heading)))


def words_in(text: str) -> list[str]:
    """The runs of letters, but for initials. `re` would cut an Indic word at its vowel signs."""
    text = _APOSTROPHE.sub("", _INITIALS.sub(" ", text))
    return "".join(each if is_letter(each) else " " for each in text).split()


def find_listed(text: str, keys: frozenset[str]) -> str:
    """The first word of the text that is listed. In a script without spaces, a part counts."""
    for word in words_in(text):
        key = lookup_key(word)
        if key in keys or (has_no_spaces(word) and any(each in key for each in keys)):
            return word
    return ""


def script_of(letter: str) -> str:
    """The first word of its Unicode name. Japanese mixes kana with ideographs."""
    script = unicodedata.name(letter, "").partition(" ")[0]
    return "CJK" if script.startswith(("HIRAGANA", "KATAKANA")) else script


def has_no_spaces(word: str) -> bool:
    return script_of(word[0]) in _WITHOUT_SPACES


def is_short_ascii(word: str) -> bool:
    return word.isascii() and len(word) <= SHORT_WORD


def is_ascii_letter(text: str) -> bool:
    return len(text) == 1 and text.isascii() and text.isalpha()


def powers_of(word: str) -> list[int]:
    """Every power of ten that the word has in some language."""
    return _load().powers.get(case_key(respell(word)), [])


def letter_powers(text: str) -> list[int]:
    """The usual powers of a letter such as K. Other text has none."""
    letters = (each for each in entries("possible_magnitudes") if each[0][0] == "letter")
    return [int(heading[1]) for heading, letter in letters if letter == text]


def is_unclear(word: str) -> bool:
    """Whether it may be a magnitude, of a power that no list can give."""
    is_a_letter = word in listed("possible_magnitudes", "letter")
    return is_a_letter or lookup_key(word) in keys_of("possible_magnitudes", "unclear")


def may_be_a_magnitude(word: str) -> bool:
    return is_unclear(word) or bool(powers_of(word) or powers_of(word.removesuffix(".")))


def stands_in_front(word: str) -> bool:
    """CLDR has Burmese words behind the number, but listings put them in front."""
    return case_key(respell(word)) in _load().in_front or script_of(word[0]) == "MYANMAR"


@lru_cache(maxsize=4096)
def is_known_unit(text: str) -> bool:
    """Whether it is a currency or a measure, and so not to be searched for magnitudes."""
    if is_unclear(text):
        return False
    if is_english_measure(text) or is_money(text):
        return True
    return (is_measure(text) or is_currency(text)) and not may_be_a_magnitude(text)


def is_english_measure(text: str) -> bool:
    return lookup_key(text) in _load().english_measures


def is_measure(text: str) -> bool:
    return is_english_measure(text) or lookup_key(text) in _load().measures


def is_currency(text: str) -> bool:
    return _currency_mark(text) is not None


def is_currency_symbol(character: str) -> bool:
    return unicodedata.category(character) == "Sc"


def is_money(text: str) -> bool:
    """The letter of a code such as R-5 is no currency, though R is one."""
    return bool(text) and is_currency(text) and not is_ascii_letter(text)


def group_mark_of(text: str) -> str:
    """The mark that groups in every locale at home with this currency or this script, or ""."""
    letters = list(filter(str.isalpha, text))
    scripts = {script_of(letter) for letter in letters}
    # One letter of an alphabet, such as Ω, is a symbol everywhere.
    is_word = len(letters) > 1 or scripts <= {"CJK", "HANGUL"}
    marks = {_load().scripts.get(script, "") for script in scripts}
    # KM is kilometres more often than Bosnian marks.
    is_telling = not is_english_measure(text) and not is_ascii_letter(text)
    return (is_telling and _currency_mark(text)) or (
        marks.pop() if is_word and len(marks) == 1 else ""
    )


@lru_cache(maxsize=4096)
def _currency_mark(text: str) -> str | None:
    """None for no currency. Short codes keep their case: ALL and TRY are codes, `all` is not."""
    key, known = lookup_key(text), _load().currencies
    mark = _load().usual_currencies.get(key, known.get(respell(text).removesuffix(".")))
    if mark is None and not is_short_ascii(key):
        mark = known.get(key)
    return "" if mark is None and len(text) == 1 and is_currency_symbol(text) else mark
