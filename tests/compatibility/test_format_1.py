"""What users stored with 0.1.0 opens and works. That release wrote the files in `format_1`."""

import pickle
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import numpy as np
import pyarrow.parquet as pq
import pytest
from support import ROOT, output_of

import pandas_numeral as pn

STORED = Path(__file__).with_name("format_1")


def load(name):
    return pickle.loads((STORED / f"{name}.pickle").read_bytes())


@pytest.mark.skipif(np.__version__ < "2", reason="NumPy 2 and pandas 3 wrote the Series")
def test_a_series_of_exact_complex_numbers():
    column = load("exact_complex_series")
    assert column.tolist() == [pn.ExactComplex(Fraction(1, 2), -3), pn.ExactComplex(2, 1)]
    assert (column * 2).numeral.to_numeral("۰").tolist() == ["۱-۶i", "۴+۲i"]


def test_a_digit_set():
    persian = load("digit_set")
    assert persian == pn.digit_sets()[2]
    assert pn.to_numeral(12, persian) == "۱۲"


@pytest.mark.parametrize(
    ("name", "kind", "value"),
    [
        ("numeral_error", pn.NumeralError, "x"),
        ("ambiguous_format_error", pn.AmbiguousFormatError, "1,234"),
    ],
)
def test_an_error(name, kind, value):
    error = load(name)
    assert (type(error), error.value, error.label, error.count) == (kind, value, "k", 1)
    assert error.reason in str(error)


def test_a_formatter():
    write = load("formatter")
    assert [write(-1234.56), write(None), write("a")] == ["\u200e−۱٬۲۳۴٫۶", "؟", "a"]
    assert write == pn.formatter(locale="fa", places=1, na_rep="؟")


def test_the_function_to_number():
    assert load("to_number")(["۱۲ kg"], unit="kg") == [12]


def test_every_public_name():
    stored = load("public_names")
    assert len(stored) == 12
    assert stored == {name: getattr(pn, name) for name in stored}


def test_the_columns_of_the_etl_example(tmp_path):
    job, output = ROOT / "examples/etl/csv_to_parquet.py", tmp_path / "out.parquet"
    output_of(job, STORED / "listings.csv", output, "--columns", STORED / "listings.toml")
    rows = pq.read_table(output).to_pylist()
    assert len(rows) == 9
    assert list(rows[1].values())[2:] == [9_200_000_000, Decimal("128.00"), 0.06]
