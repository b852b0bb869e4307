"""Whether text beside a number could be dropped without changing what the number says."""

import unicodedata
from enum import Enum, auto
from typing import NamedTuple

from .._core.characters import (
    COMMAS,
    DASHES,
    PER_MILLE_SIGNS,
    PERCENT_SIGNS,
    PLUS_SIGNS,
    POINTS,
    respell,
)
from .._core.units import could_be_in_a_number
from .._words import listed
from .magnitude_search import hidden_magnitude
from .thresholds import LONGEST_UNIT
from .words import find_listed, is_currency, is_known_unit, keys_of, lookup_key, words_in

# Letters that people type for a zero. The last is Burmese.
_LIKE_ZERO = "OoОоဝ"
# In these, the other case is another unit.
_PREFIXED = ("w", "wh", "v", "a", "j", "pa", "hz", "n", "ω", "b", "bps", "bit")


class Risk(Enum):
    SIGN = auto()
    BOUND = auto()
    MAGNITUDE = auto()
    DASH = auto()
    NUMBER = auto()


class Objection(NamedTuple):
    risk: Risk
    word: str


def objection_to(text: str, beside_money: bool, joined: bool = False) -> Objection | None:
    """`joined` says that the text stands straight behind a digit."""
    if len(text) > LONGEST_UNIT or could_be_in_a_number(text) or not text.isprintable():
        return Objection(Risk.NUMBER, text)
    for character in text:
        if character in listed("signs", "symbol"):
            return Objection(Risk.SIGN, character)
        # 5+ years is a bound, and $5 + VAT is not.
        if character in listed("signs", "bound") or (
            character in PLUS_SIGNS and not _adds_a_tax(text, beside_money, joined)
        ):
            return Objection(Risk.BOUND, character)
    if word := find_listed(text, keys_of("signs", "word")) or _sign_letter(text):
        return Objection(Risk.SIGN, word)
    if word := hidden_magnitude(text, beside_money):
        return Objection(Risk.MAGNITUDE, word)
    if is_known_unit(text):
        return None
    if text[0] in DASHES or text[-1] in DASHES:
        return Objection(Risk.DASH, text)
    is_zero = joined and text[0] in _LIKE_ZERO and not "".join(words_in(text)[:1]).strip(_LIKE_ZERO)
    if is_zero or _has_a_value(text) or find_listed(text, keys_of("values")):
        return Objection(Risk.NUMBER, text)
    return None


def _adds_a_tax(text: str, beside_money: bool, joined: bool) -> bool:
    before, _, behind = text.partition("+")
    is_price = is_currency(before.strip()) if before else beside_money and not joined
    return is_price and behind.strip()[:1].isalpha()


def _sign_letter(text: str) -> str:
    letters = (word for word in words_in(text) if word in listed("signs", "letter"))
    is_money = len(text) > 1 and is_currency(text)  # S$ and S/
    return "" if is_money else next(letters, "")


def _has_a_value(text: str) -> bool:
    """A percent sign, a numeral of any kind but the 2 of m², or a mark next to the digits."""
    if text[0] in POINTS + COMMAS or text[-1] in COMMAS + POINTS[1:]:
        return True
    return any(
        each in PERCENT_SIGNS + PER_MILLE_SIGNS + "‱٭×^"
        or (_is_numeral(each) and not (before.isalpha() and each in "23²³"))
        for before, each in zip(" " + text, text, strict=False)
    )


def _is_numeral(character: str) -> bool:
    return unicodedata.numeric(character, None) is not None


def unit_key(text: str) -> str:
    """What the spellings of one unit share, whatever their letter case or plural in s."""
    spelled = respell(text).removesuffix(".")
    if spelled in ("GBp", "ZAc", "ILa"):  # hundredths of GBP, ZAR and ILS
        return spelled
    key = lookup_key(unicodedata.normalize("NFKC", text))
    if key[:1] in tuple("kmgtp") and key[1:] in _PREFIXED:
        if key[1:] == "b":  # Mb is bits, and MB or mb bytes
            return key + "it" * (spelled[0].isupper() and spelled[-1] == "b")
        return spelled[0] + key[1:] if key[0] in "mp" else key
    return " ".join(word.removesuffix("s") if _has_plural(word) else word for word in key.split())


def _has_plural(word: str) -> bool:
    """ms is no plural of m, nor m/s of m/."""
    return len(word) > 2 and word[-2].isalpha()
