"""What users stored with 0.2.0 opens and works. That release wrote the files in `format_2`."""

import json
import pickle
from pathlib import Path

import pandas as pd
import pyarrow.parquet as pq
import pytest
from support import ROOT, cells, json_lines, output_of

import pandas_numeral as pn

STORED = Path(__file__).with_name("format_2")
PRICES = [8450, 9200, 3900, None, 950, 1620, 2750, None, 5100, 4400]


def load(name):
    return pickle.loads((STORED / f"{name}.pickle").read_bytes())


@pytest.mark.parametrize("stored", json_lines(STORED / "column_options.jsonl"))
def test_the_options_of_a_column(stored):
    numbers = pn.to_number(stored["values"], errors="coerce", **stored["options"])
    assert [None if each is None else str(each) for each in numbers] == stored["numbers"]


def test_the_options_of_a_table():
    options = json.loads((STORED / "table_options.json").read_text("utf-8"))
    table = pd.read_csv(STORED / "listings.csv", dtype=str)
    numbers = table.numeral.to_number(columns=options, errors="coerce")
    assert cells(numbers.price) == [each and each * 10**6 for each in PRICES]
    assert numbers.iloc[2].tolist()[3:] == [74, -0.025]


def test_the_toml_that_the_etl_example_wrote(tmp_path):
    job, output = ROOT / "examples/etl/csv_to_parquet.py", tmp_path / "out.parquet"
    output_of(job, STORED / "listings.csv", output, "--columns", STORED / "listings.toml")
    table = pq.read_table(output).to_pydict()
    assert table["price"] == [each * 10**6 for each in PRICES if each]
    assert (table["area"][0], table["change"][0]) == (112.5, 0.045)


@pytest.mark.parametrize(
    ("style", "number", "text"),
    [
        ("percent", 0.125, "۱۲٫۵٪"),
        ("currency", 1234567.5, "১২,৩৪,৫৬৭.৫০€"),
        ("currency", None, "?"),
        ("long", 2_000_000, "2 миллиона"),
        ("short", 23_500_000, "2350万"),
    ],
)
def test_a_styled_formatter(style, number, text):
    assert load("formatters")[style](number) == text


def test_the_warning():
    warning = load("ambiguous_format_warning")
    assert type(warning) is pn.AmbiguousFormatWarning
    assert str(warning).startswith("row 0: '۲۴.۵۰۰' was read as 24.5")


def test_every_public_name():
    stored = load("public_names")
    assert len(stored) == 16
    assert stored == {name: getattr(pn, name) for name in stored}
    assert stored["suggest"](["۵ kg"]) == {"unit": ["kg"], "dtype": "Int64"}
    assert stored["problems"](["۵", "x"]).index.tolist() == [1]
    assert stored["profile"](["۵", "۶"])["count"].tolist() == [2]
