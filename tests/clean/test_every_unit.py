"""No unit of SI or CLDR is scaled or negated, by `clean` or by its first answer."""

import importlib.util

import babel.localedata
import pandas as pd
import pytest
from support import ROOT, cells, cleaned, sweep

import pandas_numeral as pn
from pandas_numeral._inference.cutting.si_symbols import all_symbols
from pandas_numeral._inference.cutting.vocabulary import cldr_table

USUAL = [
    "K",
    "k",
    "M",
    "m",
    "B",
    "b",
    "T",
    "mn",
    "tn",
    "mil",
    "bln",
    "tr",
    "md",
    "w",
    "dr",
    "εκ",
    "mln",
    "tsd",
    "bil",
    "jt",
]
NUMBERS = [12, 34, 56.5]


def answered(texts):
    """Return the numbers that `clean` gives with its first answers."""
    table = pd.DataFrame({"x": texts})
    result = cleaned(table, overrides=pn.report(table).answers)[0]["x"]
    return [None if isinstance(each, str) else each for each in cells(result)]


def changing(units):
    def changes(unit, space):
        numbers = answered([f"{number}{space}{unit}" for number in NUMBERS])
        return any(each not in (None, n) for each, n in zip(numbers, NUMBERS, strict=True))

    units = [unit for unit in units if unit.removesuffix(".") not in USUAL]
    return [unit for unit in units if changes(unit, " ") or changes(unit, "")]


def test_every_si_symbol():
    assert changing(sorted(all_symbols())) == []


@pytest.mark.full
def test_the_units_that_hold_a_magnitude_or_a_sign():
    assert changing(cldr_table()["doubtful units"].split("|")) == []


@pytest.mark.full
def test_every_unit_of_every_locale():
    path = ROOT / "tests/tools/generate_vocabulary.py"
    spec = importlib.util.spec_from_file_location(path.stem, path)
    spec.loader.exec_module(generator := importlib.util.module_from_spec(spec))
    locales = map(babel.Locale.parse, babel.localedata.locale_identifiers())
    units = [each for each in sorted(generator.unit_spellings(locales)) if "%" not in each]
    scaling = ("‰", "٪", "؉")
    assert changing(sweep([each for each in units if each not in scaling], 1000)) == []


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        (["12 ko", "5 ko"], [12, 5]),
        (["12 MN", "5 MN"], [12, 5]),
        (["$12 MN", "$5 MN"], [12_000_000, 5_000_000]),
        (["12 MN", "5 bn"], [12_000_000, 5_000_000_000]),
        (["12 míle", "5 míle"], [None, None]),
        (["12 mln", "5 mln"], [12_000_000, 5_000_000]),
        (["12.50 S", "5.25 H"], [-12.5, 5.25]),
    ],
)
def test_evidence_makes_it_a_magnitude_or_a_sign(texts, expected):
    assert answered(texts) == expected
