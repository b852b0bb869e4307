"""Which words are magnitudes, currencies or measures, in any language."""

import json
import unicodedata
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from .._core.characters import respell
from .._core.magnitudes import case_key
from .._inference import common_words

_SHORT = 3


class _Vocabulary(NamedTuple):
    powers: dict[str, list[int]]
    in_front: frozenset[str]
    english_measures: frozenset[str]
    measures: frozenset[str]
    # Each with the mark that it shows to be a group mark, or "".
    currencies: dict[str, str]
    scripts: dict[str, str]


@cache
def _load() -> _Vocabulary:
    table = json.loads(files(__package__).joinpath("vocabulary.json").read_bytes())
    by_mark = table["currencies by group mark"]
    return _Vocabulary(
        table["magnitudes"],
        frozenset(table["in front"].split("|")),
        frozenset([*table["measures"]["en"].split("|"), *common_words.MEASURES]),
        frozenset("|".join(table["measures"].values()).split("|")),
        {word: mark for mark, words in by_mark.items() for word in words.split("|")},
        table["scripts"],
    )


def lookup_key(text: str) -> str:
    """Letter case, runs of spaces and the point of an abbreviation make no other word."""
    return " ".join(respell(text).replace("İ", "i").lower().split()).removesuffix(".")


def script_of(letter: str) -> str:
    """The first word of its Unicode name. Japanese mixes kana with ideographs."""
    script = unicodedata.name(letter, "").partition(" ")[0]
    return "CJK" if script.startswith(("HIRAGANA", "KATAKANA")) else script


def is_short_ascii(word: str) -> bool:
    return word.isascii() and len(word) <= _SHORT


def is_ascii_letter(text: str) -> bool:
    return len(text) == 1 and text.isascii() and text.isalpha()


def powers_of(word: str) -> list[int]:
    """Every power of ten that the word has in some language."""
    return _load().powers.get(case_key(respell(word)), [])


def stands_in_front(word: str) -> bool:
    """CLDR has Burmese words behind the number, but listings put them in front."""
    return case_key(respell(word)) in _load().in_front or script_of(word[0]) == "MYANMAR"


def is_english_measure(text: str) -> bool:
    return lookup_key(text) in _load().english_measures


def is_measure(text: str) -> bool:
    return is_english_measure(text) or lookup_key(text) in _load().measures


def is_currency(text: str) -> bool:
    return _currency_mark(text) is not None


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


def _currency_mark(text: str) -> str | None:
    """Short symbols keep their case: ALL and TRY are codes, but not in lower case."""
    key, known = lookup_key(text), _load().currencies
    if key in common_words.CURRENCIES:
        return common_words.CURRENCIES[key]
    mark = known.get(respell(text).removesuffix("."))
    if mark is None and not is_short_ascii(key):
        mark = known.get(key)
    if mark is None and len(text) == 1 and unicodedata.category(text) == "Sc":
        return ""
    return mark
