"""The `words=` and `na_values=` options: whole cells that stand for a value, or for none."""

from collections.abc import Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from typing import TypeAlias

from .._standard.errors import Refusal, quote
from .._standard.grammar import Part
from .._standard.notation import shortest_part, within_limit
from .._standard.number_types import is_missing
from .characters import word_key

WordsOption: TypeAlias = Mapping[str, int | float | Fraction | Decimal]


def resolve_na_values(na_values: object) -> frozenset[str]:
    if na_values is None:
        return frozenset()
    if isinstance(na_values, dict):
        raise ValueError(
            "na_values= is a list of words, not a dict: give each column its own in columns="
        )
    if isinstance(na_values, str) or not isinstance(na_values, Iterable):
        na_values = [na_values]
    return frozenset(word_key(word if isinstance(word, str) else str(word)) for word in na_values)


def resolve_words(words: object) -> dict[str, Part]:
    if words is None:
        return {}
    if not isinstance(words, Mapping):
        raise ValueError(f'words={quote(words)} must map each word to a number: {{"free": 0}}')
    parts: dict[str, Part] = {}
    for word, value in words.items():
        if not isinstance(word, str):
            raise ValueError(f"a word of words= must be a string, not {quote(word)}")
        part = _part(word, value)
        if parts.setdefault(word_key(word), part) != part:
            raise ValueError(f"the word {quote(word)} is given twice, with different values")
    return parts


def _part(word: str, value: object) -> Part:
    if is_missing(value):
        raise ValueError(f"the word {quote(word)} has no value: put it in na_values= instead")
    try:
        if isinstance(value, complex):
            raise TypeError("it is complex")
        (part,) = within_limit(shortest_part(value, exponents=True))
    except (TypeError, AttributeError, Refusal) as error:
        raise ValueError(f"the word {quote(word)} cannot be {quote(value)}: {error}") from None
    return part._replace(inexact=bool(part.places or part.special))
