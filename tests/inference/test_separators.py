"""What proves the role of a point or a comma, in a column and across a table."""

import pandas as pd
import pytest
from support import cells, cleaned, in_digits

import pandas_numeral as pn

CROWDS = [
    "17,189",
    "6,902",
    "3,943",
    "12,076",
    "8,311",
    "9,457",
    "14,263",
    "5,128",
    "7,734",
    "1,592",
]


@pytest.mark.parametrize(
    ("texts", "options", "marks"),
    [
        (["987", "1,200"], {}, {"thousands": ","}),
        (["۹۸۷ تومان", "۱.۲۰۰ تومان"], {}, {"thousands": "."}),
        (["100%", "1.250%"], {}, {}),
        (["900 million", "1.250 billion"], {}, {}),
        (["987", "1.200", "1.5"], {}, {}),
        ([*CROWDS, "13,5000"], {}, {}),
        ([*CROWDS, "0,987"], {}, {"decimal": ","}),
        (["0.18", "1.25"], {"locale": "de"}, {"decimal": "."}),
        (["7.5", "1,000"], {"locale": "vi"}, {"decimal": ".", "thousands": ","}),
        (["30"] * 9 + ["5,10"], {"locale": "en"}, {"decimal": ","}),
        (["30"] * 10 + ["5,10"], {"locale": "en"}, {}),
        (["1.000", "7.5"], {"locale": "vi"}, {}),
        (["7,4", "3,25"], {"thousands": ","}, {"thousands": ","}),
        (["1,234,567", "12,345", "12 345"], {}, {"decimal": "."}),
    ],
)
def test_one_column(texts, options, marks):
    found = pn.suggest(texts, **options)
    assert {name: found[name] for name in ("decimal", "thousands") if name in found} == marks


@pytest.mark.parametrize(
    ("other", "text", "number", "is_assumed"),
    [
        (["1,250,000"], "41,250", 41_250, False),
        (["1.250.000"], "41.250", 41_250, False),
        (["1,250.5"], "41.250", 41.25, False),
        (["۱٬۲۵۰٫۵"], "۴۱٫۲۵۰", 41.25, False),
        (["4.5"], "41,250", 41_250, True),
        (["0.125"], "41.250", 41.25, True),
        (["7,4"], "41.250", 41_250, True),
        (["7,4"], "41,250", 41.25, True),
    ],
)
def test_another_column_settles_it_and_suggest_takes_only_proof(other, text, number, is_assumed):
    table = pd.DataFrame({"other": other, "x": [text]})
    result, message = cleaned(table)
    assert (cells(result["x"]), "'other'" in message) == ([number], is_assumed)
    assert (pn.suggest(table)["x"].keys() == {"dtype"}) is is_assumed


@pytest.mark.parametrize(
    ("other", "texts"),
    [
        (["41.008238", "41.04"], ["1,459", "1,512"]),
        (["5"] * 10 + ["5,10"], ["1,459"] * 11),
        (["1,250,000"] * 11, [*CROWDS, "13,5000"]),
        (["Ward 1,250,000", "x"], ["1,459", "1,512"]),
    ],
)
def test_what_settles_nothing(other, texts):
    assert list(pn.report(pd.DataFrame({"other": other, "x": texts})).questions) == ["x"]


def test_persian_commas_group_unless_the_table_shows_otherwise():
    assert cleaned(["۱,۲۵۰"]) == ([1250], "")
    result, message = cleaned(pd.DataFrame({"x": ["۱,۲۵۰"], "other": ["۷,۴"]}))
    assert (cells(result["x"]), "assumed" in message) == ([1.25], True)


@pytest.mark.parametrize(
    ("texts", "options", "expected"),
    [
        (["1_000.5 kg", "25_300 kg"], {"thousands": "_"}, [1000.5, 25_300]),
        (["$1·5 million", "$1,200·25"], {"decimal": "·"}, [1_500_000, 1200.25]),
        (["1|000$50", "7$25"], {"thousands": "|", "decimal": "$"}, [1000.5, 7.25]),
    ],
)
def test_clean_uses_any_mark_that_the_call_states(texts, options, expected):
    assert cleaned(texts, **options) == (expected, "")


@pytest.mark.parametrize(("proofs", "is_proven"), [(10, True), (9, False)])
def test_how_many_values_with_several_groups_prove_any_column(proofs, is_proven):
    assert ("thousands" in pn.suggest(["11.101"] * 5000 + ["2.182.763"] * proofs)) is is_proven


@pytest.mark.parametrize(("others", "warns"), [(2, False), (3, True), (9, True)])
def test_one_odd_comma_against_a_few_is_an_assumption(others, warns):
    numbers, message = cleaned(["1,085"] * others + ["1,0875"])
    assert (numbers[0], "1,0875" in message) == (1.085, warns)
    assert cleaned(["1,085"] * others + ["1,0875"], decimal=",")[1] == ""


@pytest.mark.parametrize("zero", ["০", "۰", "०"])
def test_in_other_digits_one_odd_comma_proves_nothing_against_a_group(zero):
    group, odd = in_digits("15,139", zero), in_digits("24,4131", zero)
    assert pn.report([group, odd]).questions
    assert "decimal" not in pn.suggest([group, odd])
    assert pn.suggest([group, odd, odd])["decimal"] == pn.suggest([odd])["decimal"] == ","
