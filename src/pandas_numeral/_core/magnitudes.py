"""The `magnitudes=` option: words that multiply, from a mapping or from a locale."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from .._standard.digits import sets_in
from .._standard.errors import quote
from .._words import entries
from .characters import word_key
from .compact import Pattern, compact_patterns
from .locales import LocaleName, babel_locale, locale_style
from .separators import whole_number
from .units import could_be_in_a_number

MagnitudeOption: TypeAlias = "Mapping[str, int] | LocaleName"

_LARGEST = 10**100
# A longer text is not a word, and must not stay in a cache.
_LONGEST_WORD = 200
_SOUTH_ASIA = ("BD", "IN", "LK", "NP", "PK")


class Magnitudes(NamedTuple):
    """Each word with its value. A locale may have patterns that are not just a word.

    `brackets` stand on both sides of a number (Burmese), and `alone` without one (French mille).
    """

    words: tuple[tuple[str, int], ...] = ()
    brackets: tuple[tuple[str, str, int], ...] = ()
    alone: tuple[tuple[str, int], ...] = ()

    def value_of(self, word: str) -> int | None:
        key = case_key(word)
        return next((value for each, value in self.words if case_key(each) == key), None)


def keeps_case(word: str) -> bool:
    """M is not m."""
    return sum(map(str.isalpha, word)) == 1


def case_key(word: str) -> str:
    return _case_key(word) if len(word) <= _LONGEST_WORD else word


@lru_cache(maxsize=4096)
def _case_key(word: str) -> str:
    # `lower` alone would leave Turkish MİLYON with a dot of its own.
    return word if keeps_case(word) else word.replace("İ", "i").lower()


def resolve_magnitudes(magnitudes: object) -> Magnitudes:
    if magnitudes is None:
        return Magnitudes()
    if isinstance(magnitudes, Mapping):
        checked = [_checked(word, value) for word, value in magnitudes.items()]
        return Magnitudes(_without_products(_one_value_each(checked)))
    if isinstance(magnitudes, list | tuple | set):
        raise ValueError(
            f'magnitudes={quote(magnitudes)} must be a locale such as "fa", or map each word to '
            'its value: {"lakh": 100000}'
        )
    return of_locale(locale_style(magnitudes, "magnitudes").name)


@lru_cache(maxsize=64)
def of_locale(name: str) -> Magnitudes:
    words, brackets, alone = [], set(), set()
    for pattern in all_patterns(name):
        prefix, suffix = map(word_key, pattern.positive)
        if not pattern.shows_number:
            alone.add((prefix, 10**pattern.power))
        elif prefix and suffix:
            brackets.add((prefix, suffix, 10**pattern.power))
        elif prefix or suffix:
            words.append((prefix or suffix, 10**pattern.power))
    known = {case_key(word) for word, _ in words}
    common = [(word_key(word), 10**power) for word, power in listed_spellings(name).items()]
    words += [(word, value) for word, value in common if case_key(word) not in known]
    # People leave out the point of an abbreviation.
    known = {case_key(word) for word, _ in words}
    bare = [(word[:-1], value) for word, value in words if word.endswith(".")]
    words += [(w, value) for w, value in bare if case_key(w) not in known and not keeps_case(w)]
    longest_first = sorted(brackets, key=lambda each: (-len(each[0] + each[1]), each))
    return Magnitudes(
        _without_products(_one_value_each(words)), tuple(longest_first), tuple(sorted(alone))
    )


def all_patterns(name: str) -> Iterator[Pattern]:
    for length in ("long", "short"):
        for forms in compact_patterns(name, length):
            yield from forms.values()


def listed_spellings(name: str) -> dict[str, int]:
    """The words that `magnitudes.txt` adds to a locale, each with its power."""
    from babel.core import get_global

    locale = babel_locale(name)
    likely = get_global("likely_subtags").get(locale.language, "")
    is_south_asian = (locale.territory or likely.rpartition("_")[2]) in _SOUTH_ASIA
    wanted = {locale.language, "south_asia"} if is_south_asian else {locale.language}
    return {
        word: int(power)
        for (languages, power), word in entries("magnitudes")
        if wanted.intersection(languages.split(","))
    }


def _checked(word: object, value: object) -> tuple[str, int]:
    if not isinstance(word, str):
        raise ValueError(f"a word of magnitudes= must be a string, not {quote(word)}")
    if could_be_in_a_number(word_key(word)) or sets_in(word):
        raise ValueError(f"the magnitude {quote(word)} is blank, or could be part of the number")
    # 1e6 is a whole number too, as long as a float holds it exactly.
    is_whole_float = isinstance(value, float) and value.is_integer() and value <= 1e22
    number = whole_number(int(value) if is_whole_float else value, 2, _LARGEST)  # type: ignore[call-overload]
    if number is None:
        raise ValueError(
            f"the magnitude {quote(word)} must be a whole number from 2 to 10**100, not "
            f"{quote(value)}: other factors belong in unit="
        )
    return word_key(word), number


def _one_value_each(words: list[tuple[str, int]]) -> dict[str, int]:
    values: dict[str, int] = {}
    for word, value in words:
        if values.setdefault(case_key(word), value) != value:
            raise ValueError(f"the magnitude {quote(word)} is given twice, with different values")
    return dict(words)


def _without_products(words: dict[str, int]) -> tuple[tuple[str, int], ...]:
    """Longest first. 百万 goes if 百 and 万 are there, or 2千5百万 would be 2005 million."""
    values = {case_key(word): value for word, value in words.items()}

    def is_product(word: str, value: int) -> bool:
        halves = ((word[:cut].strip(), word[cut:].strip()) for cut in range(1, len(word)))
        factors = ([values.get(case_key(half), 0) for half in pair] for pair in halves)
        return any(small < large and small * large == value for small, large in factors)

    kept = [(word, value) for word, value in words.items() if not is_product(word, value)]
    return tuple(sorted(kept, key=lambda each: (-len(each[0]), each)))
