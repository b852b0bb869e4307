"""A column is in one language, so its magnitudes take their values together."""

from collections import defaultdict
from functools import cache, lru_cache
from typing import TypeAlias

from ..._core.characters import respell
from ..._core.magnitudes import case_key, keeps_case
from ..._words import entries
from .vocabulary import cldr_table, currency_facts, without_accents

# For each word, the values that it has in each language.
_Values: TypeAlias = dict[str, dict[str, set[int]]]


@lru_cache(maxsize=256)
def values_together(words: frozenset[str], currencies: frozenset[str]) -> dict[str, int]:
    """Return the value of each word on which all languages agree that the column may be in.

    Those are the languages that have all its words and use its currency. English fits any currency.

    >>> values_together(frozenset(["Billion", "Milliarden"]), frozenset())["Billion"]
    1000000000000
    >>> values_together(frozenset(["mil"]), frozenset("€"))
    {}
    """
    keys = {word: case_key(respell(word)) for word in words if not keeps_case(word)}
    # Dutch has `bln.`, so `bln` is rather English.
    for table in (_as_spelled(), _loosely_spelled()) if keys else ():
        by_word = {word: table.get(key, {}) for word, key in keys.items()}
        languages = set.intersection(*map(set, by_word.values()))
        for using_it in filter(None, (currency_facts(each).languages for each in currencies)):
            languages &= using_it | {"en"}
        if languages:
            found = {w: set().union(*map(by_word[w].__getitem__, languages)) for w in keys}
            return {word: min(values) for word, values in found.items() if len(values) == 1}
    return {}


def english_value(word: str) -> int | None:
    """Return what the word is worth in English, if anything."""
    return min(_as_spelled().get(case_key(respell(word)), {}).get("en", ()), default=None)


@cache
def _as_spelled() -> _Values:
    found: _Values = defaultdict(lambda: defaultdict(set))
    for language, line in cldr_table()["languages"].items():
        for power, words in (each.split(" ", 1) for each in line.split(";")):
            for word in words.split("|"):
                found[word][language].add(10 ** int(power))
    for (languages, power), word in entries("magnitudes"):
        for language in languages.replace("south_asia", "en").split(","):
            found[case_key(respell(word))][language].add(10 ** int(power))
    for (heading, *value), word in entries("possible_magnitudes"):
        if heading == "press":
            found[word]["en"].add(int(float(*value)))
    return dict(found)


@cache
def _loosely_spelled() -> _Values:
    """Return the words with or without their accents, and the point of an abbreviation."""
    found: _Values = defaultdict(lambda: defaultdict(set))
    for word, by_language in _as_spelled().items():
        bare = word.removesuffix(".")
        for spelling in {bare, f"{bare}.", without_accents(bare)}:
            for language, values in by_language.items():
                found[spelling][language] |= values
    return dict(found)
