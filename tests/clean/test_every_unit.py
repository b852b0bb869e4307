"""No unit of SI or CLDR is scaled or negated, by `clean` or by its first answer."""

import importlib.util
import string
from itertools import combinations, product

import babel.localedata
import pandas as pd
import pytest
from support import ROOT, cells, cleaned, sweep

import pandas_numeral as pn
from pandas_numeral._inference.cutting.si_symbols import all_symbols
from pandas_numeral._inference.cutting.vocabulary import cldr_table
from pandas_numeral._words import listed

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
        if unit[0].isdecimal() and not space:  # its digits would become part of the number
            return False
        numbers = answered([f"{number}{space}{unit}" for number in NUMBERS])
        return any(each not in (None, n) for each, n in zip(numbers, NUMBERS, strict=True))

    units = [unit for unit in units if unit.removesuffix(".") not in USUAL]
    return [unit for unit in units if changes(unit, " ") or changes(unit, "")]


def test_every_si_symbol():
    assert changing(sorted(all_symbols())) == []


@pytest.mark.full
def test_the_units_that_hold_a_magnitude_or_a_sign():
    assert changing(cldr_table()["ambiguous units"].split("|")) == []


@pytest.mark.full
def test_every_unit_of_every_locale():
    path = ROOT / "tests/tools/generate_vocabulary.py"
    spec = importlib.util.spec_from_file_location(path.stem, path)
    spec.loader.exec_module(generator := importlib.util.module_from_spec(spec))
    locales = map(babel.Locale.parse, babel.localedata.locale_identifiers())
    units = [each for each in sorted(generator.unit_spellings(locales)) if "%" not in each]
    scaling = ("‰", "٪", "؉", "x10⁻⁶")
    assert changing(sweep([each for each in units if each not in scaling], 1000)) == []


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        (["12 ko", "5 ko"], [12, 5]),
        (["12 MN", "5 MN"], [12, 5]),
        (["$12 MN", "$5 MN"], [12_000_000, 5_000_000]),
        (["12 MN", "5 bn"], [12_000_000, 5_000_000_000]),
        (["S 12.5", "S 5.5"], [None, None]),
        (["12 míle", "5 míle"], [None, None]),
        (["12 mln", "5 mln"], [12_000_000, 5_000_000]),
        (["12.50 S", "5.25 H"], [-12.5, 5.25]),
    ],
)
def test_evidence_makes_it_a_magnitude_or_a_sign(texts, expected):
    assert answered(texts) == expected


def test_symbols_that_differ_in_letter_case_are_never_one_unit():
    by_letters = {}
    for symbol in sorted({*all_symbols(), "Mb", "MB", "NM", "Nm"}):
        by_letters.setdefault(symbol.lower(), {})[symbol.replace("L", "l")] = symbol
    pairs = [pair for each in by_letters.values() for pair in combinations(each.values(), 2)]
    assert len(pairs) > 250
    merged = [
        (first + rate, second + rate)
        for (first, second), rate in product(pairs, ("", "/s"))
        if answered([f"12 {first}{rate}", f"34 {first}{rate}", f"56 {second}{rate}"])
        == [12, 34, 56]
    ]
    # These are currencies, which people write in any case, and tonnes.
    assert {first.lower().removesuffix("/s") for first, _ in merged} == {
        "rs",
        "rm",
        "zl",
        "ks",
        "t",
    }


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        (["12 kN", "500 N", "3 kN"], [12, 0.5, 3]),
        (["10 mW", "500 µW", "3 mW"], [10, 0.5, 3]),
        (["2 MΩ", "470 kΩ", "1 MΩ"], [2, 0.47, 1]),
        (["2 T", "500 mT", "3 T"], [2, 0.5, 3]),
        (["2 T", "500 kg", "3 T"], [2, 0.5, 3]),
        (["5 mL", "7 ml", "9 mL"], [5, 7, 9]),
    ],
)
def test_prefixes_of_one_unit_have_exact_factors(texts, expected):
    assert answered(texts) == expected


@pytest.mark.parametrize(("joined", "factor"), [("T€", 1000), ("TEUR", 1000), ("MSEK", 10**6)])
def test_a_letter_joined_to_a_currency_is_a_question(joined, factor):
    texts = [f"12 {joined}", f"345 {joined}"]
    assert pn.report(texts).questions
    assert answered(texts) == [12 * factor, 345 * factor]


@pytest.mark.full
def test_no_magnitude_in_round_brackets_is_dropped():
    words = [*cldr_table()["magnitudes"], *listed("magnitudes"), *listed("possible_magnitudes")]
    words = ["MM", *sweep(sorted(set(words)), 400)]
    # Nearly any letter is a magnitude in some language; cr and dr are credit and debit.
    letters = set(string.ascii_letters) - set("KkMmBbTL")
    words = [word for word in words if word not in {*letters, "cr", "dr"}]
    for others in (["$200", "$500"], ["$200 ({})", "$500 ({})"]):
        columns = {w: [each.format(w) for each in ("$300 ({})", *others)] for w in words}
        assert ", ".join(word for word, texts in columns.items() if answered(texts)[0] == 300) == ""
