import sys
from decimal import Decimal
from fractions import Fraction

import pandas as pd
import pytest

import pandas_numeral as pn

LARGEST = 10**10_000 - 1


@pytest.fixture(autouse=True)
def lowest_interpreter_limit():
    before = sys.get_int_max_str_digits()
    sys.set_int_max_str_digits(640)
    yield
    after = sys.get_int_max_str_digits()
    sys.set_int_max_str_digits(before)
    assert after == 640


def test_ten_thousand_digits_work():
    text = "۹" * 10_000
    assert pn.numeral_to_number(text, "۰") == LARGEST
    assert pn.numeral_to_number("#e1e9999", "0") == 10**9999
    assert pn.numeral_to_number("0." + "3" * 9999, "0") == 1 / 3
    assert pn.number_to_numeral(LARGEST, "۰") == text
    column = pd.Series([text, "۱"]).numeral.to_number()
    assert column.tolist() == [LARGEST, 1]
    assert column.numeral.to_numeral("۰").tolist() == [text, "۱"]
    assert pn.to_number(pn.to_numeral(-LARGEST, locale="bn"), locale="bn") == -LARGEST


@pytest.mark.parametrize(
    "text",
    ["9" * 10_001, "0." + "3" * 10_000, "#e1e10000", "#e1e-10001", "1" * 5001 + "/" + "3" * 5000],
    ids=len,
)
def test_reading_stops_past_the_limit(text):
    assert pn.numeral_to_number(text, "0") is None
    for data in (text, pd.Series([text])):
        with pytest.raises(pn.NumeralError, match="10,000 digits"):
            pn.to_number(data)


@pytest.mark.parametrize(
    "number",
    [LARGEST + 1, Fraction(1, LARGEST + 1), Decimal("1e10000"), pn.ExactComplex(1, LARGEST + 1)],
    ids=lambda number: type(number).__name__,
)
def test_writing_stops_past_the_limit(number):
    with pytest.raises(pn.NumeralError, match="10,000 digits"):
        pn.number_to_numeral(number, "0")
    with pytest.raises(pn.NumeralError, match=r"row 1.*10,000 digits"):
        pn.to_numeral([1, number], "0")


def test_a_factor_counts_towards_the_limit():
    assert pn.to_number("9" * 9999 + " x", unit={"x": 2}) == 2 * (10**9999 - 1)
    with pytest.raises(pn.NumeralError, match="10,000 digits"):
        pn.to_number("9" * 10_000 + " x", unit={"x": 2})


def test_numbers_just_past_the_limit_of_the_interpreter_are_written():
    assert pn.number_to_numeral(10**641, "0") == "1" + "0" * 641


@pytest.mark.parametrize("cell", ["x" * 5000, b"x" * 5000, (0,) * 5000], ids=type)
def test_an_error_quotes_only_the_start_of_a_long_cell(cell):
    with pytest.raises(pn.NumeralError, match=r"\.\.\.") as caught:
        pn.to_number(pd.Series([cell]))
    assert len(str(caught.value).partition("\n")[0]) < 200


def test_an_inexact_exponent_is_not_expanded():
    assert pn.numeral_to_number("1e999999999", "0") == float("inf")
    assert pn.numeral_to_number("1e-999999999", "0") == 0
    assert pn.numeral_to_number("#e0e999999999", "0") == 0
