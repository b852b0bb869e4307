"""How a locale writes numbers, from Babel's copy of CLDR."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from .._standard.digits import DigitSet, digit_sets
from .._standard.errors import quote

if TYPE_CHECKING:
    from babel import Locale
    from babel.numbers import NumberPattern

LocaleName: TypeAlias = "str | Locale"

# Babel's group size for a pattern that has no groups.
_UNGROUPED = 1000
# `fa@numbers=latn`, or `fa-u-nu-latn` among other keywords.
_EXTENSION = re.compile("@|_u_", re.IGNORECASE)
_NUMBERING_SYSTEM = re.compile(r"(?:^|[_;])(?:nu_|numbers=)([^_;]*)", re.IGNORECASE)


class LocaleStyle(NamedTuple):
    """`name` is Babel's, without the numbering system. Money may have its own separators."""

    name: str
    digit_set: DigitSet
    decimal: str
    thousands: str
    grouping: tuple[int, int] | None
    minus: str
    plus: str
    percent: str
    money_separators: tuple[str, str]
    # Those of its patterns for percent and currency.
    other_groupings: frozenset[tuple[int, int]]

    def for_money(self) -> "LocaleStyle":
        return self._replace(decimal=self.money_separators[0], thousands=self.money_separators[1])


def locale_style(locale: object, option: str = "locale") -> LocaleStyle:
    import babel  # on first use, to keep `import pandas_numeral` quick

    if not isinstance(locale, str | babel.Locale):
        raise ValueError(f"{option}={quote(locale)} is not a locale name such as 'fa' or 'bn_IN'")
    try:
        return _load(str(locale))
    except (ValueError, babel.UnknownLocaleError):
        raise ValueError(
            f"{option}={quote(locale)} is unknown: pass a CLDR name such as 'fa', 'bn-IN' or "
            "'fa-u-nu-latn' (babel.localedata.locale_identifiers() lists them)"
            + (", or name only the digits with zero=" if option == "locale" else "")
        ) from None


@lru_cache(maxsize=64)
def babel_locale(name: str) -> "Locale":
    import babel

    return babel.Locale.parse(name)


def currency_pattern(name: str, kind: str) -> "NumberPattern":
    """Return the "standard" or the "accounting" pattern.

    A locale with no pattern for accounts uses its standard one. Before 2.19, Babel gives it a
    parent's standard pattern instead, once that parent has been used.
    """
    formats = babel_locale(name).currency_formats
    of_parents = (babel_locale(parent).currency_formats["standard"] for parent in _parents(name))
    is_leaked = any(formats[kind] is pattern for pattern in of_parents)
    pattern: NumberPattern = formats["standard" if is_leaked else kind]
    return pattern


def _parents(name: str) -> Iterator[str]:
    from babel.core import get_global

    while name != "root":
        name = get_global("parent_exceptions").get(name) or name.rpartition("_")[0] or "root"
        yield name


def grouping_of(pattern: "NumberPattern") -> tuple[int, int] | None:
    last, others = pattern.grouping
    return None if last == _UNGROUPED else (last, others)


@lru_cache(maxsize=64)
def _load(name: str) -> LocaleStyle:
    base, *keywords = _EXTENSION.split(name.replace("-", "_"), maxsplit=1)
    locale = babel_locale(base)
    named = _NUMBERING_SYSTEM.search("".join(keywords))
    system = named[1].lower() if named else locale.default_numbering_system
    if system == "native":
        system = locale.other_numbering_systems.get(system, "latn")
    # A system that is not positional, such as `roman`, is a ValueError here.
    (digit_set,) = (each for each in digit_sets() if each.id == system)
    # A native system often lists only the symbols in which it differs from `latn`.
    own = locale.number_symbols.get(system, {})
    symbols = {**locale.number_symbols["latn"], **own}
    decimal, thousands = symbols["decimal"], symbols["group"]
    styled = locale.percent_formats[None], locale.currency_formats["standard"]
    return LocaleStyle(
        str(locale),
        digit_set,
        decimal,
        thousands,
        grouping_of(locale.decimal_formats[None]),
        symbols["minusSign"],
        symbols["plusSign"],
        symbols["percentSign"],
        (own.get("currencyDecimal", decimal), own.get("currencyGroup", thousands)),
        frozenset(filter(None, map(grouping_of, styled))),
    )
