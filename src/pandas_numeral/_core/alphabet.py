"""The characters that a reader has any use for, so that prose can be refused in bulk."""

import re
import unicodedata
from functools import cache, lru_cache

from .._words import listed
from . import characters
from .affixes import CLOSING_DASHES, CLOSING_SEPARATORS, PARENTHESES, SLASH_AND_EQUALS
from .notes import note_starts
from .reader import Reader

_SYNTAX = "".join(
    (
        "#@^deinfatyDEINFATY",
        *PARENTHESES,
        *SLASH_AND_EQUALS,
        CLOSING_DASHES,
        CLOSING_SEPARATORS,
        characters.PLUS_SIGNS,
        characters.INFINITY_SIGN,
        characters.FRACTION_SLASH,
        characters.VULGAR_FRACTIONS,
        characters.TIMES_SIGNS,
        characters.SUPERSCRIPTS,
        characters.THOUSANDS_SEPARATORS,
        characters.WHITE_SPACE,
        characters.INVISIBLE,
    )
)
# Past this, no character has a case or a decomposition.
_LAST_VARIABLE = 0x2FFFF


@lru_cache(maxsize=32)
def alphabet(reader: Reader) -> str:
    """Any other character before a `note_starts` makes a text refused, and never ambiguous."""
    settings = reader.settings
    words = [*reader.missing_words, *reader.words, *(unit.text for unit in settings.units)]
    if settings.magnitudes.words:
        words += [w for each in settings.magnitudes for *ws, _ in each for w in ws]
        words += listed("joiners")
    letters = "".join([_SYNTAX, *words, *map(chr, reader.figures.table)])
    letters += "".join(old for old, new in characters.ARABIC_SPELLINGS.items() if new in letters)
    letters += unicodedata.normalize("NFD", letters)
    # The letters in any case, and whatever else decomposes into them.
    pattern = re.compile(f"[{re.escape(''.join(sorted(set(letters))))}]+", re.IGNORECASE)
    letters += "".join(each for each, parts in _variable() if pattern.fullmatch(parts))
    return "".join(set(letters).difference(note_starts(settings.notes)))


@cache
def _variable() -> list[tuple[str, str]]:
    """Each character that has a case or a decomposition, and its decomposed form."""
    everything = "".join(map(chr, range(_LAST_VARIABLE)))
    # Most blocks have no such character, and one call shows that for a whole block.
    blocks = (everything[start : start + 256] for start in range(0, len(everything), 256))
    found = filter(_is_variable, "".join(filter(_is_variable, blocks)))
    return [(each, unicodedata.normalize("NFD", each)) for each in found]


def _is_variable(text: str) -> bool:
    return text.swapcase() != text or not unicodedata.is_normalized("NFD", text)
