"""CLDR's compact patterns, such as `0 million`, with their wrong powers of ten corrected."""

import re
from functools import lru_cache
from typing import NamedTuple

from .characters import word_key
from .locales import babel_locale

# By language: the true power of ten of a word that CLDR has at another, in one pattern or in all.
_TRUE_POWERS = {
    "as": {"নিঃ": 6},  # short for নিযুত, a million
    "bn": {"কো": 7, "শত কো": 9},  # a crore, and a hundred crore
    "ne": {"करोड": 7, "शंख": 17},  # a crore; and 10**13 is नील
}
_DIGITS = re.compile("0+")
MONEY = "money"


class Pattern(NamedTuple):
    """`prefix`, a number that counts `10**power`, and `suffix`.

    `negative` has `-` for the minus sign. A pattern such as French `mille` shows no number.
    """

    power: int
    positive: tuple[str, str]
    negative: tuple[str, str]
    shows_number: bool = True


PLAIN = Pattern(0, ("", ""), ("-", ""))


@lru_cache(maxsize=128)
def compact_patterns(locale: str, length: str) -> tuple[dict[str, Pattern], ...]:
    """Item `n` is for numbers from `10**n` on, by plural form. Each has the form "other".

    `length` is "long", "short" or `MONEY`, whose patterns have `¤` for the currency.
    """
    formats = babel_locale(locale).compact_decimal_formats
    forms = formats.get(length) or formats["short"]  # older Babel leaves that inheritance out
    if length == MONEY:
        forms = babel_locale(locale).compact_currency_formats["short"]
    table = [{"other": PLAIN}]
    for size in range(1, max(map(len, forms["other"]))):
        found = {form: each.get(str(10**size)) for form, each in forms.items()}
        texts = {form: pattern.pattern for form, pattern in found.items() if pattern}
        patterns = {form: _parse(text, size, locale) for form, text in texts.items()}
        if length == MONEY and "other" in patterns:
            patterns = _in_own_words(patterns, locale)
        power = patterns["other"].power if "other" in patterns else size + 1
        # A form at another power would write a wrong number: Venetian has 1 for a thousand.
        agreeing = {form: each for form, each in patterns.items() if each.power == power}
        table.append(agreeing if power <= size else table[-1])
    return tuple(table)


def _in_own_words(money: dict[str, Pattern], locale: str) -> dict[str, Pattern]:
    """Return the patterns that do not mislead. Some are left over from another language."""
    plain = (forms for length in ("long", "short") for forms in compact_patterns(locale, length))
    own = {_word_of(*each.positive): each.power for forms in plain for each in forms.values()}
    usual = money["other"]
    if own.get(_word_of(*usual.positive), usual.power) != usual.power:
        return {"other": PLAIN}  # Betawi inherits M for a million, and its own M is a billion
    known = {form: each for form, each in money.items() if _word_of(*each.positive) in own}
    return known | {"other": usual}  # Persian has 0K for exactly one thousand


def _word_of(prefix: str, suffix: str) -> str:
    return word_key((prefix + suffix).replace("¤", ""))


def unquote(affix: str) -> str:
    """CLDR puts quotes around what is not to be taken for a part of the pattern."""
    return "'".join(piece.replace("'", "") for piece in affix.split("''"))


def _parse(text: str, size: int, locale: str) -> Pattern:
    if text == "0":
        return PLAIN
    positive, _, negative = map(unquote, text.partition(";"))
    digits = _DIGITS.search(positive)
    if digits is None:
        return Pattern(size, (positive, ""), ("-" + positive, ""), shows_number=False)
    prefix, suffix = _DIGITS.split(positive, maxsplit=1)
    corrections = _TRUE_POWERS.get(babel_locale(locale).language, {})
    power = corrections.get(_word_of(prefix, suffix), size + 1 - len(digits[0]))
    negative_prefix, negative_suffix = _DIGITS.split(negative or "-" + positive, maxsplit=1)
    return Pattern(power, (prefix, suffix), (negative_prefix, negative_suffix))
