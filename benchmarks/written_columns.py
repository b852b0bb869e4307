"""Write seeded columns in every locale, and count the wrong numbers that `clean` reads back."""

import random
import warnings
from collections import Counter, defaultdict
from decimal import Decimal

import babel
import pandas as pd
from babel.core import get_global
from babel.localedata import locale_identifiers
from babel.numbers import get_territory_currencies

import pandas_numeral as pn

ROWS = 6
# The options of `to_numeral`, and the powers of ten of the numbers. These have three digits,
# which no style rounds, so each cell stands for its number exactly.
STYLES = {
    "thousands": ({}, (3, 5)),
    "whole": ({}, (2, 8)),
    "decimals": ({"places": 2}, (0, 5)),
    "percent": ({"percent": True}, (-2, -1)),
    "currency": ({"currency": None}, (2, 6)),
    "accounting": ({"currency": None, "sign": "accounting"}, (2, 5)),
    "signs": ({"sign": "always"}, (0, 5)),
    "compact short": ({"compact": "short", "significant": 3}, (3, 10)),
    "compact long": ({"compact": "long", "significant": 3}, (3, 13)),
    "compact currency": ({"currency": None, "compact": "short", "significant": 3}, (3, 10)),
}
# Locales that write these alike have the same style.
SPECIMENS = [-1234567.5, 1200, 3.4e6, 5.6e9, 7.8e12]


def home_currency(name):
    locale = babel.Locale.parse(name)
    likely = get_global("likely_subtags").get(locale.language, "")
    territory = locale.territory or likely.rpartition("_")[2]
    return next(iter(get_territory_currencies(territory)), "USD")


def columns(locales=None):
    """Yield the locale, style, cells and numbers. Locales that write alike come once."""
    seen = set()
    for name in locales or sorted(locale_identifiers()):
        for style, (options, powers) in STYLES.items():
            options = options | ({"currency": home_currency(name)} if "currency" in options else {})
            written = style, *pn.to_numeral(SPECIMENS, locale=name, **options)
            if written in seen:
                continue
            seen.add(written)
            draw = random.Random(f"{name} {style}")
            signs = (1, -1) if "sign" in options else (1,)
            numbers = [
                Decimal(draw.choice(signs) * draw.randint(100, 999)).scaleb(
                    draw.randint(*powers) - 2
                )
                for _ in range(ROWS)
            ]
            yield name, style, pn.to_numeral(numbers, locale=name, **options), numbers


def outcome(cells, numbers, **options):
    with warnings.catch_warnings(record=True, action="always") as warned:
        found = pn.clean(cells, **options)
    read = [(got, want) for got, want in zip(found, numbers, strict=True) if is_a_number(got)]
    if any(abs(Decimal(got) / want - 1) > 1e-9 for got, want in read):
        return "wrong, with a warning" if warned else "wrong, with no warning"
    return "read" if len(read) == len(cells) else "not read"


def is_a_number(cell):
    return not isinstance(cell, str) and not pd.isna(cell)


def score(written):
    """Return the count of each outcome for each contender, and the columns behind them."""
    counts, listed = Counter(), defaultdict(list)
    for name, style, cells, numbers in written:
        answers, plain = pn.report(cells).answers, outcome(cells, numbers)
        answered = outcome(cells, numbers, overrides=answers) if answers else plain
        for key in (("clean", plain), ("with answers", answered)):
            counts[key] += 1
            listed[key].append(f"{name}, {style}: {cells[:4]}")
    return counts, listed


def print_scores(lists_wrong):
    counts, listed = score(columns())
    print("| Columns | clean | With answers |\n|---|--:|--:|")
    for row in ("read", "not read", "wrong, with a warning", "wrong, with no warning"):
        print(f"| {row} | {counts['clean', row]} | {counts['with answers', row]} |")
    for key in sorted(listed) if lists_wrong else ():
        if key[1].startswith("wrong"):
            print(f"\n{', '.join(key)}", *listed[key], sep="\n  ")
