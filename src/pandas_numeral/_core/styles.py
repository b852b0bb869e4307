"""Signs, percent, currency and compact numbers: the prefix and suffix that a locale writes."""

import unicodedata
from decimal import MAX_PREC, Context, Decimal, localcontext
from typing import TYPE_CHECKING, NamedTuple

from .._standard.errors import quote
from .affix_forms import NEGATIVE, Affixes, Signs
from .compact import MONEY, PLAIN, compact_patterns, unquote
from .locales import LocaleStyle, babel_locale, currency_pattern, grouping_of

if TYPE_CHECKING:
    from babel.numbers import NumberPattern

_NO_BREAK_SPACE = "\xa0"


class Style(NamedTuple):
    """The value is multiplied by `10**shift`. `compact` is a length of `compact_patterns`.

    Pickles hold these fields in order, so a new one goes last, with a default.
    """

    locale: str
    positive: Affixes
    negative: Affixes
    shift: int = 0
    compact: str = ""
    zero: Affixes | None = None
    signs: Signs | None = None
    symbol: str = ""

    @property
    def forms(self) -> tuple[Affixes, ...]:
        both = self.positive, self.negative
        return both if self.zero is None else (*both, self.zero)

    @classmethod
    def of(
        cls, locale: str, signs: Signs, bare: Affixes, signed: Affixes, symbol: str = ""
    ) -> "Style":
        positive, negative, *zero = (_with_symbol(e, symbol) for e in signs.forms(bare, signed))
        return cls(
            locale, positive, negative, zero=zero[0] if zero else None, signs=signs, symbol=symbol
        )


def signs_of(locale: LocaleStyle | None, option: str | None) -> Signs:
    symbols = (locale.minus, locale.plus) if locale else ("-", "+")
    return Signs(option, *symbols, in_parentheses=option == "accounting")


def plain_style(locale: LocaleStyle | None, signs: Signs) -> Style:
    return Style.of(locale.name if locale else "", signs, Affixes("", ""), Affixes("-", ""))


def percent_style(locale: LocaleStyle, signs: Signs) -> tuple[Style, LocaleStyle]:
    """Return the style, and the locale with the group sizes of its pattern."""
    pattern = babel_locale(locale.name).percent_formats[None]
    style = Style.of(locale.name, signs, *_halves(pattern, {"%": locale.percent}))
    return style._replace(shift=2), locale._replace(grouping=grouping_of(pattern))


def currency_style(
    locale: LocaleStyle, signs: Signs, code: object
) -> tuple[Style, LocaleStyle, int]:
    """Return what `percent_style` does, and the currency's decimal places."""
    from babel import numbers

    if not isinstance(code, str) or not numbers.is_currency(code.upper()):
        raise ValueError(f"currency={quote(code)} is unknown: pass an ISO 4217 code such as 'EUR'")
    code, kind = code.upper(), "accounting" if signs.option == "accounting" else "standard"
    pattern = currency_pattern(locale.name, kind)
    symbol = numbers.get_currency_symbol(code, locale.name)
    # The pattern has the parentheses, if the locale's accounts do.
    style = Style.of(
        locale.name, signs._replace(in_parentheses=False), *_halves(pattern, {}), symbol
    )
    money = locale.for_money()._replace(grouping=grouping_of(pattern))
    return style, money, numbers.get_currency_precision(code)


def compact_style(small: Style, length: object) -> Style:
    """`small` is the style of the numbers that are too small for a word."""
    if length not in ("short", "long"):
        raise ValueError(f"compact={quote(length)} must be 'short' or 'long'")
    if not small.symbol:
        return small._replace(compact=str(length))
    if length == "long":
        raise ValueError("locales have no long form for money: pass compact='short' with currency=")
    # CLDR has no compact pattern for accounts, so these follow the small numbers.
    signs = (small.signs or Signs())._replace(in_parentheses="(" in small.negative.prefix)
    return small._replace(compact=MONEY, signs=signs)


def compact_powers(style: Style) -> list[int]:
    """Item `n` is the power of ten that a number from `10**n` on is counted in."""
    return [forms["other"].power for forms in compact_patterns(style.locale, style.compact)]


def has_plurals(style: Style) -> list[bool]:
    """Item `n` is whether the word for a number from `10**n` on depends on its digits."""
    return [len({*forms.values()}) > 1 for forms in compact_patterns(style.locale, style.compact)]


def compact_affixes(style: Style, size: int, shown: Decimal, form: int) -> Affixes:
    """Return the text around a number from `10**size` on, whose digits `shown` are such as 1.2."""
    forms = compact_patterns(style.locale, style.compact)[size]
    pattern = forms.get(_plural_form(style.locale, shown), forms["other"])
    # French has a pattern for exactly one thousand, which it does not use with a sign.
    if str(shown) == "1" and form != NEGATIVE:
        pattern = forms.get("1", pattern)
    if not pattern.shows_number and str(shown) != "1":
        pattern = forms["other"]
    if pattern == PLAIN:
        return style.forms[form]
    signs = style.signs or Signs(minus=style.negative.prefix)  # an old pickle has none
    halves = (Affixes(*each, pattern.shows_number) for each in (pattern.positive, pattern.negative))
    return _with_symbol(signs.forms(*halves)[form], style.symbol)


def _plural_form(locale: str, shown: Decimal) -> str:
    # Babel takes remainders, which the caller's decimal context may be too small for.
    with localcontext(Context(prec=MAX_PREC)):
        return babel_locale(locale).plural_form(shown)


def _halves(pattern: "NumberPattern", symbols: dict[str, str]) -> tuple[Affixes, Affixes]:
    """Return the half of a pattern for positive numbers, and that for negative ones."""
    table = str.maketrans(symbols)
    positive, negative = (
        Affixes(unquote(prefix).translate(table), unquote(suffix).translate(table))
        for prefix, suffix in zip(pattern.prefix, pattern.suffix, strict=True)
    )
    return positive, negative


def _with_symbol(affixes: Affixes, symbol: str) -> Affixes:
    """Put the symbol for `¤`, with a space where one of its letters would touch a digit."""
    prefix, suffix, shows_number = affixes
    if prefix.endswith("¤") and unicodedata.category(symbol[-1])[0] not in "SZ":
        prefix += _NO_BREAK_SPACE
    if suffix.startswith("¤") and unicodedata.category(symbol[0])[0] not in "SZ":
        suffix = _NO_BREAK_SPACE + suffix
    return Affixes(prefix.replace("¤", symbol), suffix.replace("¤", symbol), shows_number)
