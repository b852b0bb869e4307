"""The options of writing, checked once for every kind of data, before any row is written."""

from typing import Literal, TypeAlias, cast, get_args

import pandas as pd

from .._core import styles
from .._core.affix_forms import Sign
from .._core.locales import LocaleStyle, locale_style
from .._core.rounding import Rounding
from .._core.separators import resolve_separators, whole_number
from .._core.units import resolve_units
from .._core.writer import Writer
from .._standard.digits import resolve_zero
from .._standard.errors import quote
from .._standard.limits import MAX_DIGITS
from .read_options import Options, SeparatorOptions, check_names, choice, given

Compact: TypeAlias = Literal["short", "long"]
DigitCount: TypeAlias = int | tuple[int, int] | list[int]


class WriteOptions(SeparatorOptions, total=False):
    places: DigitCount | None
    significant: DigitCount | None
    rounding: Rounding | None
    min_grouping: int | None
    percent: bool
    currency: str | None
    compact: Compact | None
    sign: Sign | None
    unit: str | None


WRITE_NAMES = ("zero", *WriteOptions.__annotations__)


def check_writing(options: Options) -> Writer:
    """The options of `to_numeral`."""
    options = given(options)
    check_names(options, WRITE_NAMES, "to_numeral")
    locale = locale_style(options["locale"]) if "locale" in options else None
    places, spare_places = _digit_range(options, "places", least=0)
    significant, spare_digits = _digit_range(options, "significant", least=1)
    if "places" in options and "significant" in options:
        raise ValueError("places= and significant= cannot be combined: pass one of them")
    style, locale, usual_places = _style(options, locale)
    if places is None and significant is None:
        places = usual_places
    if "rounding" in options and not options.keys() & {
        "places",
        "significant",
        "currency",
        "compact",
    }:
        raise ValueError("rounding= needs a precision: pass places= or significant= too")
    if "zero" in options:
        digit_set = resolve_zero(options["zero"])
    elif locale:
        digit_set = locale.digit_set
    else:
        raise ValueError("say which digits to write: pass zero= (such as '۰') or locale= ('fa')")
    separators = resolve_separators(
        locale, *(options.get(n) for n in ("decimal", "thousands", "grouping"))
    )
    return Writer(
        digit_set,
        separators.decimal,
        separators.thousands,
        separators.grouping,
        locale.minus if locale else "-",
        places,
        positional=bool(
            options.keys() & {"locale", "thousands", "grouping", "places", "significant"}
        ),
        infinity_sign=locale is not None,
        style=style,
        significant=significant,
        rounding=cast("Rounding | None", choice(options, "rounding", *get_args(Rounding))),
        spare_zeros=spare_places or spare_digits,
        has_usual_places=places is not None and "places" not in options,
        min_grouping=_min_grouping(options),
        unit=_unit(options),
    )


def _unit(options: Options) -> str:
    unit = options.get("unit")
    if unit is not None and not isinstance(unit, str):
        raise ValueError(f"unit={quote(unit)} must be a string, such as 'kg'")
    resolve_units(unit)  # it refuses what could not be read back
    return unit or ""


def _digit_range(options: Options, name: str, least: int) -> tuple[int | None, int]:
    """Return the most digits, and how many of those are written only if they are needed."""
    if name not in options:
        return None, 0
    value = options[name]
    is_pair = isinstance(value, tuple | list) and len(value) == 2
    fewest, most = (
        whole_number(end, least, MAX_DIGITS - 1) for end in (value if is_pair else (value, value))
    )
    if fewest is None or most is None:
        raise ValueError(
            f"{name}={quote(value)} must be a whole number from {least} to {MAX_DIGITS - 1:,}, or "
            f"a pair such as (1, 3): the limit is {MAX_DIGITS:,} digits in a number"
        )
    if fewest > most:
        raise ValueError(
            f"{name}={quote(value)} means at least {fewest} and at most {most}: "
            f"pass ({most}, {fewest})"
        )
    return most, most - fewest


def _min_grouping(options: Options) -> int | None:
    if "min_grouping" not in options:
        return None
    count = whole_number(options["min_grouping"], 1, MAX_DIGITS)
    if count is None:
        raise ValueError(
            f"min_grouping={quote(options['min_grouping'])} must be a whole number "
            f"from 1 to {MAX_DIGITS:,}"
        )
    if not options.keys() & {"locale", "thousands", "grouping"}:
        raise ValueError("min_grouping= needs a thousands separator: pass locale= or thousands=")
    return count


def _style(
    options: Options, locale: LocaleStyle | None
) -> tuple[styles.Style | None, LocaleStyle | None, int | None]:
    """Return the style, the locale with the separators of that style, and its usual places."""
    signs = styles.signs_of(locale, choice(options, "sign", *get_args(Sign)))
    asked = [f"{name}=" for name in ("percent", "currency", "compact") if name in options]
    if not asked:
        return styles.plain_style(locale, signs) if signs.option else None, locale, None
    if "percent" in options and len(asked) > 1:
        raise ValueError(f"{' and '.join(asked[:2])} cannot be combined: pass one of them")
    if locale is None:
        raise ValueError(f"{asked[0]} needs a locale: pass locale=, such as 'fa'")
    if _switch(options, "percent"):
        return *styles.percent_style(locale, signs), None
    style, usual_places = styles.plain_style(locale, signs), None
    if "currency" in options:
        style, locale, usual_places = styles.currency_style(locale, signs, options["currency"])
    if "compact" in options:
        return styles.compact_style(style, options["compact"]), locale, None
    return style, locale, usual_places


def _switch(options: Options, name: str) -> bool:
    value = options.get(name, False)
    if not pd.api.types.is_bool(value):
        raise ValueError(f"{name}={quote(value)} must be True or False")
    return bool(value)
