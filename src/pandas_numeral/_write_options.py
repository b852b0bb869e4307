"""The options of writing, checked once for every kind of data, before any row is written."""

from typing import Literal, TypeAlias

import pandas as pd

from ._core import styles
from ._core.locales import locale_style
from ._core.marks import resolve_marks, whole_number
from ._core.writer import Writer
from ._options import MarkOptions, Options, check_names, given
from ._standard.digits import resolve_zero
from ._standard.errors import quote
from ._standard.limits import MAX_DIGITS

Compact: TypeAlias = Literal["short", "long"]


class WriteOptions(MarkOptions, total=False):
    places: int | None
    percent: bool
    currency: str | None
    compact: Compact | None


WRITE_NAMES = ("zero", *WriteOptions.__annotations__)


def check_writing(options: Options) -> Writer:
    """The options of `to_numeral`."""
    options = given(options)
    check_names(options, WRITE_NAMES, "to_numeral")
    locale = locale_style(options["locale"]) if "locale" in options else None
    places = whole_number(options.get("places"), 0, MAX_DIGITS - 1)
    if "places" in options and places is None:
        raise ValueError(
            f"places={quote(options['places'])} must be a whole number from 0 to "
            f"{MAX_DIGITS - 1:,}: the limit is {MAX_DIGITS:,} digits in a number"
        )
    asked = [f"{name}=" for name in ("percent", "currency", "compact") if name in options]
    if len(asked) > 1:
        raise ValueError(f"{' and '.join(asked)} exclude each other: pass one of them")
    style = None
    if locale is None:
        if asked:
            raise ValueError(f"{asked[0]} writes a locale's pattern: pass locale=, such as 'fa'")
    elif _switch(options, "percent"):
        style, locale = styles.percent_style(locale)
    elif "currency" in options:
        style, locale, usual_places = styles.currency_style(locale, options["currency"])
        places = usual_places if places is None else places
    elif "compact" in options:
        style = styles.compact_style(locale, options["compact"])
    if "zero" in options:
        digit_set = resolve_zero(options["zero"])
    elif locale:
        digit_set = locale.digit_set
    else:
        raise ValueError("say which digits to write: pass zero= (such as '۰') or locale= ('fa')")
    marks = resolve_marks(locale, *(options.get(n) for n in ("decimal", "thousands", "grouping")))
    return Writer(
        digit_set,
        marks.decimal,
        marks.thousands,
        marks.grouping,
        locale.minus if locale else "-",
        places,
        positional=bool(options.keys() & {"locale", "thousands", "grouping", "places"}),
        infinity_sign=locale is not None,
        style=style,
    )


def _switch(options: Options, name: str) -> bool:
    value = options.get(name, False)
    if not pd.api.types.is_bool(value):
        raise ValueError(f"{name}={quote(value)} must be True or False")
    return bool(value)
