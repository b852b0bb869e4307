import cmath
import math
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
import strategies
from differential import check_reading
from hypothesis import given
from hypothesis import strategies as st
from support import ZEROS, case_file, corpus_file, identical, in_digits, json_lines

from pandas_numeral import ExactComplex, number_to_numeral, numeral_to_number


def listed_value(value):
    def part(each):
        if "float" in each:
            return float.fromhex(each["float"])
        exact = Fraction(each["exact"])
        return exact.numerator if exact.denominator == 1 else exact

    if value is None or "im" not in value:
        return value and part(value["re"])
    real, imag = part(value["re"]), part(value["im"])
    inexact = isinstance(real, float) or isinstance(imag, float)
    return complex(real, imag) if inexact else ExactComplex(real, imag)


@pytest.mark.full
@pytest.mark.parametrize("zero", ZEROS)
@pytest.mark.parametrize("source", ["cases", "corpus"])
def test_agrees_with_other_schemes(source, zero):
    if source == "cases":
        rows = case_file("scheme_numbers.jsonl")
    else:
        rows = json_lines(corpus_file("scheme_suites.jsonl"))
    texts = [in_digits(row["text"], zero) for row in rows]
    assert len(texts) > 500
    for text, row in zip(texts, rows, strict=True):
        number, expected = numeral_to_number(text, zero), listed_value(row["value"])
        close = "@" in text and type(number) is type(expected) is complex
        assert identical(number, expected) or (close and cmath.isclose(number, expected)), text
        if number is not None:
            assert identical(numeral_to_number(number_to_numeral(number, zero), zero), number)
    check_reading(pd.Series(texts), texts, {"zero": zero, "strict": True})


@pytest.mark.parametrize("zero", ZEROS)
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        *[("12", 12), ("-0", 0), ("4/2", 2), ("#e1e3", 1000), ("#d#e1.0", 1), ("#E#D1.0", 1)],
        *[("1/3", Fraction(1, 3)), ("#e1.5", Fraction(3, 2)), ("#e1e-3", Fraction(1, 1000))],
        *[("1.", 1.0), (".5", 0.5), ("1E3", 1e3), ("#i1/3", 1 / 3), ("-0.0", -0.0), ("#i-0", -0.0)],
        *[("1e400", math.inf), ("-inf.0", -math.inf), ("+NaN.0", math.nan), ("1e-400", 0.0)],
        *[("+i", ExactComplex(0, 1)), ("1+2I", ExactComplex(1, 2))],
        ("1/2-3/4i", ExactComplex(Fraction(1, 2), Fraction(-3, 4))),
        ("#e1.5+2.5i", ExactComplex(Fraction(3, 2), Fraction(5, 2))),
        *[("1.5+2i", 1.5 + 2j), ("1.0+0.0i", 1 + 0j), ("2@1", cmath.rect(2, 1))],
        *[("1+0i", 1), ("1.0+0i", 1.0), ("1@0", 1), ("0@1", 0)],
        *[("#i1/0", math.inf), ("#i0/0", math.nan)],
    ],
)
def test_reads(text, expected, zero):
    assert identical(numeral_to_number(in_digits(text, zero), zero), expected)


NOT_NUMBERS = {
    "no value": ["1/0", "#e+inf.0", "#e1@1", "#e+nan.0"],
    "not in the grammar": ["", ".", "+", "2i", "1_0", "inf", "inf.0", "+inf.1", "1/2.0", "1e"],
    "padding": [" 1", "1 ", "1\n", "\u200e1"],
    "other exponent markers": ["1s2", "1f2", "1d2", "1l2"],
    "other radixes": ["#b1", "#o7", "#x10", "#e#x10"],
    "prefixes twice": ["#e#e1", "#e#i1", "#d#d1"],
    "letters that only fold to ASCII": ["+İ", "+ı", "+İnf.0", "#İ1"],
    "other digits": ["۱", "1۲", "²", "\ud800"],
}


@pytest.mark.parametrize("texts", NOT_NUMBERS.values(), ids=NOT_NUMBERS)
def test_gives_none(texts):
    assert [numeral_to_number(text, "0") for text in texts] == [None] * len(texts)


@pytest.mark.parametrize("text", ["1", "۱2", "+inf.0", "۱e3", "١"])
def test_admits_one_set_only(text):
    assert numeral_to_number(text, "۰") is None


@pytest.mark.parametrize(
    ("number", "expected"),
    [
        *[(-12, "-12"), (Fraction(-1, 3), "-1/3"), (Fraction(4, 2), "2"), (np.uint8(7), "7")],
        *[(100.0, "100.0"), (1e16, "1.0e16"), (1.5e-7, "1.5e-7"), (1e-4, "0.0001")],
        *[(-0.0, "-0.0"), (math.inf, "+inf.0"), (-math.inf, "-inf.0"), (math.nan, "+nan.0")],
        *[(np.float32(0.1), "0.1"), (np.float16(0.1), "0.1"), (np.complex64(0.1), "0.1+0.0i")],
        *[(Decimal("1.50"), "1.50"), (Decimal("1e3"), "1000"), (Decimal("0e-8"), "0.00000000")],
        *[(1.5 - 2j, "1.5-2.0i"), (ExactComplex(0, -1), "-i"), (ExactComplex(3), "3")],
        (ExactComplex(Fraction(1, 2), 2), "1/2+2i"),
    ],
)
def test_writes(number, expected):
    assert number_to_numeral(number, "๐") == in_digits(expected, "๐")


@pytest.mark.parametrize("value", [True, np.True_, "1", None, [1], np.timedelta64(1, "s")])
def test_writes_numbers_only(value):
    with pytest.raises(TypeError, match="not a number"):
        number_to_numeral(value, "0")


@given(st.integers() | st.floats() | st.complex_numbers(), strategies.digit_sets)
def test_built_in_numbers_read_back_identical(number, digit_set):
    assert identical(numeral_to_number(number_to_numeral(number, digit_set), digit_set), number)


@given(st.fractions() | strategies.exact_complexes, strategies.digit_sets)
def test_exact_numbers_read_back_exact(number, digit_set):
    back = numeral_to_number(number_to_numeral(number, digit_set), digit_set)
    assert back == number
    assert not isinstance(back, float | complex)


@given(strategies.decimals.map(Decimal), strategies.digit_sets)
def test_decimals_read_back_when_read_exactly(number, digit_set):
    assert numeral_to_number("#e" + number_to_numeral(number, digit_set), digit_set) == number


@given(st.floats(allow_nan=False, allow_infinity=False))
def test_a_float_has_the_digits_and_the_exponent_switch_of_repr(number):
    text = number_to_numeral(number, "0")
    assert Decimal(text) == Decimal(repr(number))
    assert ("e" in text) == ("e" in repr(number))
    assert "." in text
