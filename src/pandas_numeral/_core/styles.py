"""Percent, currency and compact numbers: what a locale writes round the digits."""

import unicodedata
from decimal import Decimal
from typing import TYPE_CHECKING, NamedTuple

from .._standard.errors import quote
from .compact import compact_patterns, unquote
from .locales import LocaleStyle, babel_locale, grouping_of

if TYPE_CHECKING:
    from babel.numbers import NumberPattern

_NO_BREAK_SPACE = "\xa0"


class Affixes(NamedTuple):
    """The text in front of the digits and behind them, sign included."""

    front: str
    behind: str
    shows_number: bool = True


class Style(NamedTuple):
    """The value is multiplied by `10**shift`. `compact` is CLDR's length, "short" or "long"."""

    locale: str
    positive: Affixes
    negative: Affixes
    shift: int = 0
    compact: str = ""


def percent_style(locale: LocaleStyle) -> tuple[Style, LocaleStyle]:
    """The style, and the locale with the group sizes of its pattern."""
    pattern = babel_locale(locale.name).percent_formats[None]
    style = Style(locale.name, *_affixes(pattern, locale, {"%": locale.percent}), shift=2)
    return style, locale._replace(grouping=grouping_of(pattern))


def currency_style(locale: LocaleStyle, code: object) -> tuple[Style, LocaleStyle, int]:
    """As `percent_style`, and the currency's decimal places."""
    from babel import numbers

    if not isinstance(code, str) or not numbers.is_currency(code.upper()):
        raise ValueError(f"currency={quote(code)} is unknown: pass an ISO 4217 code such as 'EUR'")
    code = code.upper()
    pattern = babel_locale(locale.name).currency_formats["standard"]
    symbol = numbers.get_currency_symbol(code, locale.name)
    positive, negative = (_spaced(each, symbol) for each in _affixes(pattern, locale, {"¤": "\0"}))
    money = locale.for_money()._replace(grouping=grouping_of(pattern))
    return Style(locale.name, positive, negative), money, numbers.get_currency_precision(code)


def compact_style(locale: LocaleStyle, length: object) -> Style:
    if length not in ("short", "long"):
        raise ValueError(f"compact={quote(length)} must be 'short' or 'long'")
    return Style(locale.name, Affixes("", ""), Affixes(locale.minus, ""), compact=str(length))


def compact_powers(style: Style) -> list[int]:
    """Item `n` is the power of ten that a number from `10**n` on is counted in."""
    return [forms["other"].power for forms in compact_patterns(style.locale, style.compact)]


def has_plurals(style: Style) -> list[bool]:
    """Item `n` is whether the word for a number from `10**n` on depends on its digits."""
    return [len({*forms.values()}) > 1 for forms in compact_patterns(style.locale, style.compact)]


def compact_affixes(style: Style, size: int, shown: Decimal, negative: bool) -> Affixes:
    """For a number from `10**size` on, of which the digits `shown` are written, such as 1.2."""
    forms = compact_patterns(style.locale, style.compact)[size]
    pattern = forms.get(babel_locale(style.locale).plural_form(shown), forms["other"])
    # French has a pattern for exactly one thousand, which it does not use with a sign.
    if str(shown) == "1" and not negative:
        pattern = forms.get("1", pattern)
    if not pattern.shows_number and str(shown) != "1":
        pattern = forms["other"]
    front, behind = pattern.negative if negative else pattern.positive
    if negative:
        front = front.replace("-", style.negative.front, 1)
    return Affixes(front, behind, pattern.shows_number)


def _affixes(
    pattern: "NumberPattern", locale: LocaleStyle, symbols: dict[str, str]
) -> tuple[Affixes, Affixes]:
    table = str.maketrans(symbols | {"-": locale.minus})
    positive, negative = (
        Affixes(unquote(front).translate(table), unquote(behind).translate(table))
        for front, behind in zip(pattern.prefix, pattern.suffix, strict=True)
    )
    return positive, negative


def _spaced(affixes: Affixes, symbol: str) -> Affixes:
    """Put the symbol for NUL, with a space where one of its letters would touch a digit."""
    front, behind, _ = affixes
    if front.endswith("\0") and unicodedata.category(symbol[-1])[0] not in "SZ":
        front += _NO_BREAK_SPACE
    if behind.startswith("\0") and unicodedata.category(symbol[0])[0] not in "SZ":
        behind = _NO_BREAK_SPACE + behind
    return Affixes(front.replace("\0", symbol), behind.replace("\0", symbol))
