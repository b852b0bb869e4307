"""Columns in the forms that real files have."""

import pandas as pd
import pytest
from support import case_file, cells, corpus_file, each_text_dtype, text_series

import pandas_numeral as pn


@each_text_dtype
@pytest.mark.parametrize("repeats", [1, 1500])
def test_reading_cases(form, repeats):
    for case in case_file("reading.jsonl"):
        values = case["values"] * repeats
        if form != "object":
            values = [value if value is None else str(value) for value in values]
        column = text_series(values, form)
        if "raises" in case:
            with pytest.raises(getattr(pn, case["raises"]), match=case.get("mentions", ".")):
                column.numeral.to_number(**case["options"])
        else:
            result = cells(column.numeral.to_number(**case["options"]))
            assert result == case["expect"] * repeats, case["why"]
            assert type(result[0]) is type(case["expect"][0]), case["why"]


def by_hand(text):
    """Python's own `float` knows the digits; only the marks are in its way."""
    plain = "" if pd.isna(text) else text.strip().replace(",", "").replace("٬", "")
    return float(plain) if plain.strip("-—") else None


@pytest.mark.parametrize(
    ("name", "converted"),
    [
        ("fa_births_deaths.tsv", [0, 1, 2]),
        ("ckb_demographics.tsv", [1, 2, 3, 4, 5]),
        ("bn_world_population.tsv", [0, 3]),
        ("my_regions.tsv", [5, 6]),
    ],
)
def test_tables_convert_with_no_arguments(name, converted):
    table = pd.read_csv(corpus_file(name), sep="\t")
    result = table.numeral.to_number()
    for position, label in enumerate(table):
        if position in converted:
            assert cells(result[label]) == list(map(by_hand, table[label]))
        else:
            pd.testing.assert_series_equal(result[label], table[label])


def test_municipalities_go_to_numbers_and_back():
    table = pd.read_json(corpus_file("ne_municipalities.json"), dtype=False)
    result = table.numeral.to_number()
    assert result.dtypes[result.dtypes != table.dtypes].astype(str).to_dict() == {
        "area_sq_km": "float64",
        "wards": "int64",
    }
    for label in ("area_sq_km", "wards"):
        assert cells(result[label]) == list(map(by_hand, table[label]))
        text = result[label].numeral.to_numeral("०")
        pd.testing.assert_series_equal(text.numeral.to_number("०"), result[label])
    assert cells(result.wards.numeral.to_numeral("०")) == cells(table.wards.str.strip())
