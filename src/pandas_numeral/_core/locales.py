"""How a locale writes numbers, from Babel's copy of CLDR."""

from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from .._standard.digits import DigitSet, resolve_zero
from .._standard.errors import quote

if TYPE_CHECKING:
    from babel import Locale

LocaleName: TypeAlias = "str | Locale"

# Babel's group size for a pattern that has no groups.
_UNGROUPED = 1000


class LocaleStyle(NamedTuple):
    digit_set: DigitSet
    decimal: str
    thousands: str
    grouping: tuple[int, int] | None
    minus: str


def locale_style(locale: object) -> LocaleStyle:
    import babel  # on first use, to keep `import pandas_numeral` quick

    if not isinstance(locale, str | babel.Locale):
        raise ValueError(f"locale={quote(locale)} is not a locale name such as 'fa' or 'bn_IN'")
    return _load(str(locale))


@lru_cache(maxsize=64)
def _load(name: str) -> LocaleStyle:
    import babel

    try:
        locale = babel.Locale.parse(name.replace("-", "_"))
    except (ValueError, babel.UnknownLocaleError):
        raise ValueError(
            f"locale={quote(name)} is unknown: pass a CLDR name such as 'fa', 'ar_EG' or 'bn-IN' "
            "(babel.localedata.locale_identifiers() lists them), or name only the digits with zero="
        ) from None
    system = locale.default_numbering_system
    # A native system often lists only the symbols in which it differs from `latn`.
    symbols = {**locale.number_symbols["latn"], **locale.number_symbols.get(system, {})}
    last, others = locale.decimal_formats[None].grouping
    return LocaleStyle(
        resolve_zero(system),
        symbols["decimal"],
        symbols["group"],
        None if last == _UNGROUPED else (last, others),
        symbols["minusSign"],
    )
