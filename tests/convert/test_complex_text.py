"""Complex numbers as other programs write them."""

import io

import pandas as pd
import pytest
from differential import check_reading
from hypothesis import given
from hypothesis import strategies as st
from support import ZEROS, identical, in_digits

import pandas_numeral as pn

PYTHON = ["(2+5j)", "2+5j", "(-0-5j)", "(2+0j)", "( 1e+20-1.5e-05J )", "(inf-infj)", "-.5-2.j"]
OTHERS = {"2 + 5i": "2+5i", "(2.5 - 5i)": "2.5-5i", "2 − 5i": "2-5i"}
NEAR_MISSES = ["(2+5j", "2+5j)", "2 5j", "2+5 j", "1/2+3j", "-(2+5j)", "4j", "-4j", "(4j)", "4i"]


@pytest.mark.parametrize("zero", ZEROS)
def test_each_form_in_each_digit_set(zero):
    for text in PYTHON:
        assert identical(pn.to_number(in_digits(text, zero)), complex(text))
    for text, standard in OTHERS.items():
        assert identical(pn.to_number(in_digits(text, zero)), pn.numeral_to_number(standard, "0"))
    for text in NEAR_MISSES:
        assert pn.to_number(in_digits(text, zero), errors="coerce") is None


@pytest.mark.parametrize(
    "options",
    [{}, {"dtype": "complex128"}, {"dtype": "float64"}, {"exact": True}, {"strict": True}],
)
@pytest.mark.parametrize("zero", ZEROS)
def test_columns_agree_with_the_core(zero, options):
    texts = [in_digits(text, zero) for text in [*PYTHON, *OTHERS, *NEAR_MISSES]] * 30
    check_reading(pd.Series(texts, dtype="str"), texts, {"zero": zero, **options})


def test_a_bare_imaginary_number_needs_a_complex_dtype():
    assert pn.to_number(["4j", "-4j", "4i"], dtype="complex128") == [4j, -4j, 4j]


def test_the_standard_has_none_of_these_forms():
    for text in [*PYTHON, *OTHERS]:
        assert pn.numeral_to_number(text, "0") is None
        assert pn.to_number(text, "0", strict=True, errors="coerce") is None


@given(
    st.lists(st.complex_numbers(allow_nan=False, allow_infinity=False), min_size=1),
    st.sampled_from(ZEROS),
)
def test_round_trip_through_to_csv(numbers, zero):
    file = pd.DataFrame({"z": numbers}).to_csv(index=False)
    column = pd.read_csv(io.StringIO(in_digits(file, zero)), dtype=str)["z"]
    read = column.numeral.to_number(dtype="complex128").tolist()
    assert all(map(identical, read, numbers))


def test_a_range_of_days_is_no_complex_number():
    assert pn.to_number(["3j", "2-5j"], unit="j", errors="coerce") == [3, None]
