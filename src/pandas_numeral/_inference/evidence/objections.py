"""Whether text beside a number could be dropped without changing what the number says."""

import unicodedata
from enum import Enum, auto
from functools import cache, lru_cache
from itertools import pairwise, starmap
from typing import NamedTuple

from ..._core.characters import (
    APOSTROPHES,
    COMMAS,
    DASHES,
    MINUS_SIGNS,
    PER_MILLE_SIGNS,
    PERCENT_SIGNS,
    PLUS_SIGNS,
    POINTS,
    respell,
    trim,
)
from ..._core.units import could_be_in_a_number
from ..._standard.digits import has_digits
from ..._words import listed
from ..cutting.magnitude_search import hidden_magnitude
from ..cutting.number_words import digit_in_disguise, leading_number_word, trailing_number_word
from ..cutting.row_groups import RowGroup
from ..cutting.si_symbols import all_symbols
from ..cutting.vocabulary import (
    find_listed,
    is_a_longer_unit,
    is_ascii_letter,
    is_currency,
    is_known_unit,
    is_money,
    is_usual_currency,
    keys_of,
    longest_end,
    lookup_key,
    relation_of,
    words_in,
)
from ..thresholds import LONGEST_UNIT
from . import topics
from .lookalikes import QUOTES, topic_of_name

# In these, the other case is another unit.
_PREFIXED = ("w", "wh", "v", "a", "j", "pa", "hz", "n", "ω", "b", "bps", "bit")


class Risk(Enum):
    SIGN = auto()
    BOUND = auto()
    MAGNITUDE = auto()
    DASH = auto()
    # It holds more of the number itself, as the letters of `25OO` do.
    VALUE = auto()
    NUMBER = auto()
    NAME = auto()


class Objection(NamedTuple):
    risk: Risk
    word: str

    @property
    def changes_the_value(self) -> bool:
        return self.risk in (Risk.SIGN, Risk.MAGNITUDE, Risk.VALUE)


def objections(
    row_group: RowGroup, strictly: bool = False
) -> tuple[Objection | None, Objection | None]:
    """Return the objections to dropping the prefix and the suffix. `clean` objects `strictly`.

    >>> ["unit" in suggest([cell]) for cell in ("5 kg", "SKU-123", "over $5", "300 BC")]
    [True, False, False, False]
    """
    prefix, suffix = row_group.texts
    if not (prefix or suffix) or is_quoted(row_group, bare=True):
        return None, None
    first, second = _objection_to_prefix(row_group), _objection_to_suffix(row_group)
    topic = topic_of_name(row_group)
    if topic is topics.DATES or (topic and strictly):
        return first or Objection(Risk.NAME, prefix), second or Objection(Risk.NAME, suffix)
    return first or _bound_in(prefix, "prefix"), second or _bound_in(suffix, "suffix")


def risks_of(row_group: RowGroup) -> set[Risk]:
    """Return the reasons why dropping the texts of this row group could change its numbers."""
    return {each.risk for each in objections(row_group, strictly=True) if each}


def _objection_to_prefix(row_group: RowGroup) -> Objection | None:
    prefix = row_group.texts[0]
    if not prefix or row_group.parts is None:
        return None
    if is_a_leading_dash(prefix):
        return Objection(Risk.SIGN, prefix)
    is_dashed = row_group.parts.signed_prefix and not is_money(prefix.strip(QUOTES))
    objection = objection_to(prefix, beside_money=False)
    if not (objection and objection.changes_the_value) and (word := leading_number_word(prefix)):
        return Objection(Risk.VALUE, word)
    return objection or (Objection(Risk.DASH, prefix) if is_dashed else None)


def _objection_to_suffix(row_group: RowGroup) -> Objection | None:
    prefix, suffix = row_group.texts
    if not suffix or row_group.parts is None:
        return None
    is_dashed = row_group.parts.signed_suffix and not is_money(suffix)
    objection = objection_to_suffix(
        suffix, is_money(prefix), row_group.parts.joined, bool(row_group.magnitudes)
    )
    return objection or (Objection(Risk.DASH, suffix) if is_dashed else None)


def objection_to_suffix(
    text: str, beside_money: bool, joined: bool, beside_a_magnitude: bool
) -> Objection | None:
    """Return the objection to dropping the text that follows an amount."""
    objection = objection_to(text, beside_money, joined)
    if objection and objection.changes_the_value:
        return objection
    more_digits = digit_in_disguise(text) if joined else ""
    if word := more_digits or trailing_number_word(text, beside_a_magnitude):
        return Objection(Risk.VALUE, word)
    # The J of `RM 10.8J` is juta, and no joule. A longer measure makes a rate: `$5 kg`.
    if beside_money and is_ascii_letter(text) and is_known_unit(text):
        return Objection(Risk.MAGNITUDE, text)
    return objection


def is_a_leading_dash(text: str) -> bool:
    """Whether the text is a dash, perhaps with a currency, that is not parsed as a minus."""
    rest = text.strip(DASHES + " ")
    return rest != text and (not rest or is_money(rest))


def is_guarded(row_group: RowGroup) -> bool:
    """Whether the cell is like `'-0.35`. The apostrophe stops a spreadsheet from computing it."""
    has_an_apostrophe = row_group.texts[0] in tuple(APOSTROPHES)
    return has_an_apostrophe and trim(row_group.text)[1:2] in (*MINUS_SIGNS, "+")


def is_a_sign(text: str) -> bool:
    """Whether the text may be a sign. With digits of its own, it would differ from row to row."""
    objection = objection_to(text, False) if text and not has_digits(text) else None
    return is_a_leading_dash(text) or (objection is not None and objection.risk is Risk.SIGN)


def is_quoted(row_group: RowGroup, bare: bool = False) -> bool:
    """Whether the cell is like `"5"`; or, unless it must be `bare`, like `"$5"`."""
    prefix, suffix = row_group.texts
    is_enclosed = prefix[:1] in tuple(QUOTES) and suffix[-1:] in tuple(QUOTES)
    return is_enclosed and (len(prefix + suffix) == 2 or not bare)


@lru_cache(maxsize=4096)
def _bound_in(text: str, side: str) -> Objection | None:
    """Return the objection to the "over" of `over $5`, or the "or more" of `5 rooms or more`."""
    if not text or (is_known_unit(text) and side == "suffix"):
        return None
    if side == "prefix":
        text = text[: len(text) - longest_end(text, is_currency)].rstrip(" :")
    length = longest_end(text, lambda end: relation_of(end, side))
    return Objection(Risk.BOUND, text[-length:]) if length else None


@lru_cache(maxsize=4096)
def objection_to(text: str, beside_money: bool, joined: bool = False) -> Objection | None:
    """Return the first objection to dropping the text. If `joined`, it touches a digit.

    >>> [objection_to(text, beside_money=False).risk.name for text in ("△", "<", "TEUR", "% off")]
    ['SIGN', 'BOUND', 'MAGNITUDE', 'NUMBER']
    """
    if len(text) > LONGEST_UNIT or could_be_in_a_number(text) or not text.isprintable():
        return Objection(Risk.NUMBER, text)
    if is_a_longer_unit(text):
        return None
    if objection := _symbol_in(text, beside_money, joined):
        return objection
    if word := find_listed(text, keys_of("signs", "word")) or _sign_letter(text):
        return Objection(Risk.SIGN, word)
    if word := hidden_magnitude(text, beside_money):
        return Objection(Risk.MAGNITUDE, word)
    if is_known_unit(text) and lookup_key(text) not in keys_of("values"):
        return None
    if text[0] in DASHES or text[-1] in DASHES:
        return Objection(Risk.DASH, text)
    if word := find_listed(text, keys_of("values")):
        return Objection(Risk.VALUE, word)
    return Objection(Risk.NUMBER, text) if _looks_numeric(text) else None


def _symbol_in(text: str, beside_money: bool, joined: bool) -> Objection | None:
    """Return the objection to the text's first character that is a sign or a bound."""
    for character in text:
        is_or_more = character in PLUS_SIGNS and not _adds_a_tax(text, beside_money, joined)
        if character in listed("signs", "symbol"):
            return Objection(Risk.SIGN, character)
        if character in listed("signs", "bound") or is_or_more:
            return Objection(Risk.BOUND, character)
    return None


def _adds_a_tax(text: str, beside_money: bool, joined: bool) -> bool:
    """Whether the plus is as in `$5 + VAT` or `5 € + IVA`, and no bound as in `$5+ each`."""
    before, _, suffix = text.partition("+")
    is_price = is_currency(before.strip()) if before else beside_money and not joined
    return is_price and suffix.strip()[:1].isalpha()


def _sign_letter(text: str) -> str:
    """Return the S of `3.2°S`, or the H of `120 H`; or ""."""
    letters = (word for word in words_in(text) if word in listed("signs", "letter"))
    names_a_currency = len(text) > 1 and is_currency(text)  # S$ and S/
    return "" if names_a_currency else next(letters, "")


def _looks_numeric(text: str) -> bool:
    """Whether the text has a symbol or a numeral: `% off`, and `²` but not `m²`."""
    if text[0] in POINTS + COMMAS or text[-1] in COMMAS + POINTS[1:]:
        return True
    return any(starmap(_is_numeric, pairwise(" " + text)))


def _is_numeric(before: str, character: str) -> bool:
    is_a_power_of_a_unit = before.isalpha() and character in "23²³"
    is_a_numeral = unicodedata.numeric(character, None) is not None and not is_a_power_of_a_unit
    return is_a_numeral or character in PERCENT_SIGNS + PER_MILLE_SIGNS + "‱٭×^"


@lru_cache(maxsize=4096)
def unit_key(text: str) -> str:
    """Return what the spellings of one unit share, whatever their letter case or plural in s.

    Where the other case is another unit, it counts, also on each side of a rate.

    >>> [unit_key(each) for each in ("KG", "kgs", "mW", "MW", "Mb/s", "NM")]
    ['kg', 'kg', 'mw', 'Mw', 'mbit/s', 'NM']
    """
    parts = [_with_small_litre(part) for part in text.split("/")]
    return "/".join(each if each in _keeping_case() else _loose_key(each) for each in parts)


def _with_small_litre(symbol: str) -> str:
    return symbol[:-1] + "l" if symbol.endswith("L") and symbol in all_symbols() else symbol


@cache
def _keeping_case() -> frozenset[str]:
    """Return the symbols that would share a key with another that has fewer capitals."""
    symbols = {_with_small_litre(each).replace("µ", "μ") for each in all_symbols()}
    by_capitals = sorted(symbols, key=lambda each: (-sum(map(str.isupper, each)), each))
    plainest = {_loose_key(each): each for each in by_capitals}
    found = [each for each in symbols - {*plainest.values()} if not is_usual_currency(each)]  # Rs
    return frozenset(
        [*found, *(each.replace("μ", "µ") for each in found), *listed("measures", "cased")]
    )


def _loose_key(text: str) -> str:
    spelled = respell(text).removesuffix(".")
    if spelled in ("GBp", "ZAc", "ILa"):  # hundredths of GBP, ZAR and ILS
        return spelled
    key = lookup_key(unicodedata.normalize("NFKC", text))
    if key[:1] in tuple("kmgtp") and key[1:] in _PREFIXED:
        if key[1:] == "b":  # Mb is bits, and MB or mb bytes
            return key + "it" if spelled[0].isupper() and spelled[-1] == "b" else key
        return spelled[0] + key[1:] if key[0] in "mp" else key
    return " ".join(word.removesuffix("s") if _has_plural(word) else word for word in key.split())


def _has_plural(word: str) -> bool:
    """Whether a last s would make a plural. ms is not a plural of m, nor m/s of m/."""
    return len(word) > 2 and word[-2].isalpha()
