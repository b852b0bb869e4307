"""The one lookup: which words are magnitudes, currencies or measures, in any language."""

import json
import re
import unicodedata
from collections.abc import Callable
from functools import cache, lru_cache
from typing import Any, NamedTuple

from ..._core.characters import is_letter, respell
from ..._core.magnitudes import case_key
from ..._words import entries, listed, read_file
from ..thresholds import LONGEST_UNIT, SHORT_WORD
from .short_cache import cached_if_short
from .si_symbols import all_symbols, split_prefix

_THOUSANDS_SEPARATORS = {"comma": ",", "point": ".", "varies": ""}
_WITHOUT_SPACES = ("CJK", "HANGUL", "THAI", "LAO", "KHMER", "MYANMAR", "TIBETAN")
_INITIALS = re.compile(r"\b[A-Z](?:\.[A-Z])+\b")
_APOSTROPHE = re.compile(r"(?<=\w)['’ʻ](?=\w)")


class Currency(NamedTuple):
    """A currency's decimal places, and the thousands separators and languages of its countries."""

    places: int | None = None
    thousands_separators: frozenset[str] = frozenset()
    languages: frozenset[str] = frozenset()


def _parse_facts(places: str, separators: str, languages: str) -> Currency:
    return Currency(int(places), frozenset(separators), frozenset(languages.split()))


class _Vocabulary(NamedTuple):
    """CLDR's words and our own. A usual currency or a script maps to its thousands separator."""

    powers: dict[str, list[int]]
    prefixes: frozenset[str]
    english_measures: frozenset[str]
    usual_currencies: dict[str, str]
    # The codes that a word may stand for, and what CLDR says of each code.
    currencies: dict[str, list[str]]
    facts: dict[str, Currency]
    scripts: dict[str, str]
    months: frozenset[str]
    percent: frozenset[str]
    # The value of a letter and a currency, where it is not that of English.
    other_letters: dict[tuple[str, str], int]
    # CLDR's units in any language that are, or hold, a magnitude or a sign. Their case counts.
    ambiguous_units: frozenset[str]


@cache
def cldr_table() -> dict[str, Any]:
    """Return the words and facts that were generated from CLDR."""
    table: dict[str, Any] = json.loads(read_file("cldr.json"))
    return table


@cache
def _load() -> _Vocabulary:
    cldr = cldr_table()
    powers = dict(cldr["magnitudes"])
    for (_, power), word in entries("magnitudes"):
        for key in {case_key(respell(word)), case_key(respell(word)).removesuffix(".")}:
            powers[key] = sorted({*powers.get(key, ()), int(power)})
    spelled = set(powers)
    for word, found in list(powers.items()):
        if len(plain := without_accents(word)) > 1 and plain not in spelled:
            powers[plain] = sorted({*powers.get(plain, ()), *found})
    return _Vocabulary(
        powers,
        frozenset(cldr["magnitude prefixes"].split("|")),
        frozenset([*cldr["measures"]["en"].split("|"), *keys_of("measures", "measure")]),
        {
            lookup_key(word): _THOUSANDS_SEPARATORS[separator]
            for (separator, *_), word in entries("currencies")
        },
        {w: codes.split() for codes, words in cldr["currencies"].items() for w in words.split("|")},
        {code: _parse_facts(*line.split("|")) for code, line in cldr["currency facts"].items()},
        cldr["scripts"],
        keys_of("names", "month").union(cldr["months"].split("|")),
        keys_of("measures", "percent").union(cldr["percent"].split("|")),
        {
            (heading[0], word): int(heading[2:])
            for heading, words in cldr["other letters"].items()
            for word in words.split("|")
        },
        frozenset(cldr["ambiguous units"].split("|")),
    )


@cache
def _all_measures() -> frozenset[str]:
    """Return the measures of every language. They are many, and most tables need only English."""
    sizes = (word for word in keys_of("sizes") if not word.isascii())
    return frozenset("|".join(cldr_table()["measures"].values()).split("|")).union(sizes)


@cached_if_short
def lookup_key(text: str) -> str:
    """Return the word in lower case, without runs of spaces or the point of an abbreviation."""
    return " ".join(respell(text).replace("İ", "i").lower().split()).removesuffix(".")


@cache
def keys_of(name: str, *heading: str) -> frozenset[str]:
    """Return the words of a list, ready to compare with a `lookup_key`."""
    return frozenset(map(lookup_key, listed(name, *heading)))


def without_accents(word: str) -> str:
    """Return `trieu` for `triệu`.

    In other scripts than Latin, such marks are part of the letters.
    """
    parts = unicodedata.normalize("NFD", word) if len(word) <= LONGEST_UNIT else word
    if parts.isascii():
        return parts
    if parts[0].isalpha() and not parts[0].isascii():
        return word
    plain = "".join(each for each in parts if not unicodedata.combining(each))
    return plain if plain.isascii() else word


def words_in(text: str) -> list[str]:
    """Return the runs of letters, but for initials.

    `re` would cut an Indic word at its vowel signs.
    """
    text = _APOSTROPHE.sub("", _INITIALS.sub(" ", text))
    return "".join(each if is_letter(each) else " " for each in text).split()


def find_listed(text: str, keys: frozenset[str]) -> str:
    """Return the first word of the text that is listed.

    In a script without spaces, a part counts.
    """
    for word in words_in(text):
        key = lookup_key(word)
        if key in keys or (has_no_spaces(word) and any(each in key for each in keys)):
            return word
    return ""


def longest_start(text: str, test: Callable[[str], object]) -> int:
    """Return the length of the longest run of whole words that starts the text and passes, or 0.

    >>> longest_start("km/h at most", is_measure)
    4
    """
    stops = range(min(len(text), LONGEST_UNIT), 0, -1)
    whole = (stop for stop in stops if text[stop - 1] != " " and _is_a_break(text, stop))
    return next((stop for stop in whole if test(text[:stop])), 0)


def longest_end(text: str, test: Callable[[str], object]) -> int:
    """Return the same as `longest_start`, for the end of the text."""
    starts = range(max(len(text) - LONGEST_UNIT, 0), len(text))
    whole = (start for start in starts if text[start] != " " and _is_a_break(text, start))
    return next((len(text) - start for start in whole if test(text[start:])), 0)


def _is_a_break(text: str, at: int) -> bool:
    """Whether one word may end here, and another start."""
    return at in (0, len(text)) or _may_part(text[at - 1], text[at])


@lru_cache(maxsize=4096)
def _may_part(before: str, after: str) -> bool:
    if not is_letter(before) or not is_letter(after):
        return True
    if not after.isalpha() or (before.isascii() and after.isascii()):
        return False
    return has_no_spaces(after) or (before.isalpha() and script_of(before) != script_of(after))


@cache
def relations(side: str) -> dict[str, str]:
    """Return what each word means as a "prefix" or a "suffix" of a number, such as `>=`."""
    found = entries("relations")
    return {lookup_key(word): heading[1] for heading, word in found if heading[0] == side}


def relation_of(text: str, side: str) -> str:
    """Return what the text says on this side of a number, such as `>=`; or ""."""
    key = lookup_key(text)
    # Without its point, `c.` is any letter.
    return relations(side).get(key, "") if key != "c" or text.endswith(".") else ""


def is_a_rate(text: str) -> bool:
    """Whether the text has a currency or a "per", and what that is for: `€ per square metre`."""
    return bool(longest_start(text, is_money)) or "/" in text or "per" in text.lower().split()


def is_month(text: str) -> bool:
    return lookup_key(text) in _load().months


def script_of(letter: str) -> str:
    """Return the first word of its Unicode name. Japanese mixes kana with ideographs."""
    script = unicodedata.name(letter, "").partition(" ")[0]
    return "CJK" if script.startswith(("HIRAGANA", "KATAKANA")) else script


def has_no_spaces(word: str) -> bool:
    return script_of(word[0]) in _WITHOUT_SPACES


def is_short_ascii(word: str) -> bool:
    return word.isascii() and len(word) <= SHORT_WORD


def is_ascii_letter(text: str) -> bool:
    return len(text) == 1 and text.isascii() and text.isalpha()


def powers_of(word: str) -> list[int]:
    """Return every power of ten that the word has in some language."""
    return _load().powers.get(case_key(respell(word)), [])


def is_a_magnitude_letter(text: str) -> bool:
    return text in listed("possible_magnitudes", "letter")


def possible_values(word: str) -> list[int]:
    """Return what a magnitude that is not sure may be worth, the likelier first."""
    usual = [
        int(float(heading[1]))
        for heading, each in entries("possible_magnitudes")
        if heading[1:] and each == (word if heading[0] == "letter" else lookup_key(word))
    ]
    # In some language, any letter is some magnitude.
    known = [] if usual and is_ascii_letter(word) else _possible_powers(word)
    return list(dict.fromkeys([10**power for power in known] + usual))


def is_unclear(word: str) -> bool:
    """Whether the word may be a magnitude, of a power that no list can give."""
    unclear_words = keys_of("possible_magnitudes", "unclear")
    return is_a_magnitude_letter(word) or lookup_key(word) in unclear_words


@cached_if_short
def may_be_a_magnitude(word: str) -> bool:
    return is_unclear(word) or bool(_possible_powers(word))


def _possible_powers(word: str) -> list[int]:
    """Return the word's powers in any language.

    Text from a PDF may have the letters of a right-to-left word in reverse.
    """
    may_be_reversed = len(word) >= SHORT_WORD and unicodedata.bidirectional(word[0]) in ("R", "AL")
    spellings = [word, word.removesuffix(".")]
    if may_be_reversed:
        spellings += [word[::-1], respell(word)[::-1]]
    return next(filter(None, map(powers_of, spellings)), [])


def comes_first(word: str) -> bool:
    """Whether this magnitude may stand before its number.

    In these scripts any magnitude may, wherever CLDR has it.
    """
    is_free = script_of(word[0]) in ("MYANMAR", "SINHALA", "TIBETAN")
    return is_free or case_key(respell(word)) in _load().prefixes


@cached_if_short
def is_known_unit(text: str) -> bool:
    """Whether the text is a unit, or one over another, and so hides no magnitude.

    >>> is_known_unit("€/m2"), is_known_unit("k€/m2")
    (True, False)
    """
    above, _, below = text.partition("/")
    return is_one_unit(text) or (is_one_unit(above.strip()) and is_a_divisor(f"/{below}"))


def is_a_divisor(text: str) -> bool:
    """Whether the text is a slash and a unit, as in `/kg`. There, m is not a million."""
    below = text.removeprefix("/").strip()
    return text.startswith("/") and (below == "m" or is_one_unit(below))


@cached_if_short
def is_one_unit(text: str) -> bool:
    """Whether the text is a currency or a measure."""
    if is_a_longer_unit(text):
        return True
    if is_unclear(text) or is_a_scaled_code(text):
        return False
    if is_english_measure(text) or is_money(text) or is_percent_word(text):
        return True
    return (is_measure(text) or is_currency(text)) and not may_be_a_magnitude(text)


def is_a_scaled_code(text: str) -> bool:
    """Whether the text is a letter and a currency's code, as `MSEK` is."""
    return text[:1] in "KkMT" and text[1:] in _load().facts


def is_a_longer_unit(text: str) -> bool:
    """Whether the text is a unit, of which only a part is a magnitude or a sign.

    >>> [is_a_longer_unit(each) for each in ("mil per jam", "ลบ.ม.", "mil")]
    [True, True, False]
    """
    return respell(text) in _load().ambiguous_units and not is_also_a_unit(text)


@cached_if_short
def is_also_a_unit(word: str) -> bool:
    """Whether a magnitude or a sign is also a unit of SI or CLDR.

    >>> [is_also_a_unit(each) for each in ("W", "MN", "míle", "million")]
    [True, True, True, False]
    """
    word = respell(word)
    is_a_unit = word in _load().ambiguous_units or word in all_symbols()
    bare = word.strip("°/.")
    is_a_sign = bare in listed("signs", "letter") or lookup_key(bare) in keys_of("signs", "word")
    return is_a_unit and (is_a_sign or may_be_a_magnitude(word))


def needs_evidence(word: str) -> bool:
    """Whether the word is a unit first, which multiplies or negates only with evidence."""
    usual = listed("possible_magnitudes", "usual")
    return is_also_a_unit(word) and word not in usual and word.removesuffix(".") not in usual


def has_an_si_prefix(text: str) -> bool:
    """Whether the text is like `nF`. `MN` may be a million, so it is not."""
    power = split_prefix(text)[1]
    return bool(power) and (text[0].islower() or not may_be_a_magnitude(text))


def is_english_measure(text: str) -> bool:
    """Whether the text is an English measure, or its plural. An m or a magnitude has no plural.

    >>> is_english_measure("lbs"), is_english_measure("tns")
    (True, False)
    """
    key, known = lookup_key(text), _load().english_measures
    singular = key.removesuffix("s")
    is_a_plural = len(singular) > 1 and singular in known
    is_listed = key in known or (is_a_plural and not may_be_a_magnitude(singular))
    return is_listed or has_an_si_prefix(text)


def is_percent_word(text: str) -> bool:
    return lookup_key(text) in _load().percent


def may_be_a_prefix(text: str) -> bool:
    """Whether the text is a unit before a number. A measure is not: "min" is a bound there."""
    return is_currency(text) or is_percent_word(text)


def is_measure(text: str) -> bool:
    return is_english_measure(text) or lookup_key(text) in _all_measures()


def is_currency(text: str) -> bool:
    return _currency_separator(text) is not None


def is_currency_symbol(character: str) -> bool:
    return unicodedata.category(character) == "Sc"


@cached_if_short
def is_money(text: str) -> bool:
    """Whether the text is a currency, and more than a letter. R may begin the code R-5."""
    return bool(text) and is_currency(text) and not is_ascii_letter(text)


def is_usual_currency(text: str) -> bool:
    """Whether our own list spells the currency so, or it has a sign.

    `FR` and `TOP` are currencies by chance.
    """
    word, usual = text.removesuffix("."), listed("currencies")
    if not (word.isascii() and word.isalpha()):
        return is_currency(text)
    return word in usual or (not word.isupper() and lookup_key(word) in keys_of("currencies"))


def currency_code(text: str) -> str:
    """Return the code of a currency of our own list, or "". The rupees share one."""
    codes = _own_codes(lookup_key(text))
    return codes.get(text.removesuffix("."), next(iter(codes.values()), ""))


@lru_cache(maxsize=4096)
def _own_codes(key: str) -> dict[str, str]:
    """Return the code of each spelling in our own list that has this key."""
    found = entries("currencies")
    return {word: "".join(heading[1:]) for heading, word in found if lookup_key(word) == key}


def other_value_of(letter: str, currency: str) -> int | None:
    """Return a letter's value where this currency is used, if it differs from English.

    >>> other_value_of("M", "Rp"), other_value_of("M", "$")
    (1000000000, None)
    """
    spellings = currency_code(currency), respell(currency).removesuffix("."), lookup_key(currency)
    found = (_load().other_letters.get((letter.upper(), each)) for each in spellings)
    return next(filter(None, found), None)


@lru_cache(maxsize=4096)
def thousands_separator_of(text: str) -> str:
    """Return the thousands separator of all locales that use this currency or script, or "".

    >>> [thousands_separator_of(each) for each in ("Tk", "Rp", "€")]
    [',', '.', '']
    """
    letters = list(filter(str.isalpha, text))
    scripts = {script_of(letter) for letter in letters}
    # One letter of an alphabet, such as Ω, is a symbol everywhere.
    is_word = len(letters) > 1 or scripts <= {"CJK", "HANGUL"}
    separators = {_load().scripts.get(script, "") for script in scripts}
    # KM is kilometres more often than Bosnian marks.
    is_telling = not is_english_measure(text) and not is_ascii_letter(text)
    separator_of_script = separators.pop() if is_word and len(separators) == 1 else ""
    return (is_telling and _currency_separator(text)) or separator_of_script


@cached_if_short
def _currency_separator(text: str) -> str | None:
    """Return the one separator that groups with this currency, or ""; or None for no currency."""
    if (usual := _load().usual_currencies.get(lookup_key(text))) is not None:
        return usual
    if _codes_in_cldr(text) is not None:
        separators = currency_facts(text).thousands_separators
        return min(separators) if separators in ({","}, {"."}) else ""
    return "" if len(text) == 1 and is_currency_symbol(text) else None


def _codes_in_cldr(text: str) -> list[str] | None:
    """Return a currency's codes. Short ones keep their case: ALL is a code, and `all` is not."""
    key, known = lookup_key(text), _load().currencies
    codes = known.get(respell(text).removesuffix("."))
    return known.get(key) if codes is None and not is_short_ascii(key) else codes


@lru_cache(maxsize=4096)
def currency_facts(text: str) -> Currency:
    """Return the facts of all that the text may stand for. They have places only if all agree.

    >>> [currency_facts(each).places for each in ("KWD", "Rp", "€", "$")]
    [3, 0, 2, None]
    """
    is_told_by_spelling = len({*_own_codes(lookup_key(text)).values()} - {""}) > 1
    in_cldr = () if is_told_by_spelling else _codes_in_cldr(text) or ()
    codes = {*in_cldr, currency_code(text)} & _load().facts.keys()
    found = [_load().facts[code] for code in codes]
    places = {each.places for each in found}
    return Currency(
        places.pop() if len(places) == 1 else None,
        frozenset(separator for each in found for separator in each.thousands_separators),
        frozenset(language for each in found for language in each.languages),
    )
