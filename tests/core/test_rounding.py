"""`rounding`, ranges of digits, and `min_grouping`."""

import decimal
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
from hypothesis import given
from hypothesis import strategies as st

import pandas_numeral as pn
from pandas_numeral._core.writer import Writer

MODES = ["half_up", "half_even", "half_down", "up", "down", "ceiling", "floor"]
modes = st.sampled_from(MODES)
short_decimals = st.builds(
    lambda digits, last, exponent: Decimal(f"{digits}{last}e{exponent}"),
    st.integers(-(10**16), 10**16) | st.sampled_from([0, 9, 99, 999, -999, 99999]),
    st.sampled_from("05519"),
    st.integers(-24, 6),
)
neighbours = st.builds(np.nextafter, short_decimals.map(float), st.sampled_from([-np.inf, np.inf]))
floats = st.floats(allow_nan=False, allow_infinity=False) | short_decimals.map(float) | neighbours


def counts(least, most):
    count = st.integers(least, most)
    return count | st.tuples(count, count).map(sorted)


where_to_round = st.fixed_dictionaries(
    {"places": counts(0, 22) | counts(0, 42)}
) | st.fixed_dictionaries({"significant": counts(1, 17)})
styles = st.sampled_from(
    [
        {},
        {"percent": True},
        {"compact": "short"},
        {"sign": "except_zero"},
        {"min_grouping": 2},
        {"min_grouping": 6, "currency": "USD"},
    ]
)
columns = st.one_of(
    st.lists(floats, min_size=1).map(lambda each: pa.array(each, pa.float64())),
    st.lists(st.floats(width=32, allow_nan=False), min_size=1).map(
        lambda each: np.array(each, "f4")
    ),
    st.lists(st.floats(width=16, allow_nan=False), min_size=1).map(
        lambda each: np.array(each, "f2")
    ),
    st.lists(st.integers(-(2**63), 2**63 - 1), min_size=1).map(np.array),
    st.lists(short_decimals, min_size=1),
    st.lists(st.decimals(-(10**6), 10**6, places=3), min_size=1).map(pa.array),
)


def context(mode, digits=1000):
    return decimal.Context(digits, f"ROUND_{mode.upper()}")


@given(floats | short_decimals | st.integers(-(10**40), 10**40), st.integers(0, 25), modes)
def test_one_number_is_rounded_as_decimal_rounds(number, digits, mode):
    typed = Decimal(str(number))
    expected = typed.quantize(Decimal(1).scaleb(-digits), context=context(mode))
    assert pn.to_numeral(number, "0", places=digits, rounding=mode) == f"{expected:f}"
    text = pn.to_numeral(number, "0", significant=digits + 1, rounding=mode)
    assert Decimal(text) == context(mode, digits + 1).plus(typed)


@given(st.fractions(-1000, 1000, max_denominator=400), st.integers(0, 4), modes)
def test_a_fraction_is_rounded_exactly(number, places, mode):
    quotient = context(mode).divide(number.numerator, number.denominator)
    expected = quotient.quantize(Decimal(1).scaleb(-places), context=context(mode))
    assert pn.to_numeral(number, "0", places=places, rounding=mode) == f"{expected:f}"


@given(columns, where_to_round, modes | st.none(), styles)
def test_a_column_is_rounded_as_its_numbers_are(column, digits, mode, style):
    options = {"locale": "bn", "rounding": mode, **digits, **style}
    is_arrow = isinstance(column, pa.Array)
    written = pn.to_numeral(column, **options)
    one_by_one = map(pn.formatter(**options), column.to_pylist() if is_arrow else column)
    assert list(written.to_pylist() if is_arrow else written) == list(one_by_one)


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize("digits", [{"places": 2}, {"significant": 3}])
def test_ties_are_not_written_one_by_one(monkeypatch, mode, digits):
    ties = pd.Series(np.arange(1005, 9995, 10) / 1000)
    expected = [str(context(mode, 3).plus(Decimal(str(tie)))) for tie in ties]
    monkeypatch.setattr(Writer, "write", None)
    assert ties.numeral.to_numeral("0", rounding=mode, **digits).tolist() == expected


@pytest.mark.parametrize(
    ("number", "options", "text"),
    [
        (2.5, {"currency": "JPY", "rounding": "half_up"}, "¥3"),
        (0.29, {"places": 2, "rounding": "floor"}, "0.29"),
        (Decimal("1e-999999"), {"places": 2, "rounding": "up"}, "0.01"),
        (Decimal("-1e-999999"), {"places": 2, "rounding": "ceiling"}, "-0.00"),
        (999_999, {"compact": "short", "rounding": "down"}, "999K"),
        (999_001, {"compact": "short", "rounding": "up"}, "1M"),
        (2.5 - 2.5j, {"places": 0, "rounding": "floor"}, "2-3i"),
        (6000.0, {"places": (0, 2)}, "6,000"),
        (5, {"places": (1, 40)}, "5.0"),
        (0.999, {"places": (1, 2)}, "1.0"),
        (0, {"significant": (2, 4)}, "0.0"),
        (100.04, {"significant": (2, 4)}, "100"),
        (Fraction(1, 8), {"significant": (1, 5)}, "0.125"),
        (12.0, {"currency": "USD", "places": (0, 2)}, "$12"),
        (1_500_000, {"compact": "short", "places": (2, 3)}, "1.50M"),
        (1338, {"min_grouping": 2}, "1338"),
        (1338, {"min_grouping": 1}, "1,338"),
        (1338, {"min_grouping": 10_000}, "1338"),
        (-9999.4, {"min_grouping": 2, "places": 0}, "-9999"),
        (9999.5, {"min_grouping": 2, "places": 0}, "10,000"),
        (10**15, {"min_grouping": 1, "compact": "short"}, "1,000T"),
    ],
)
def test_examples(number, options, text):
    assert pn.to_numeral(number, locale="en", **options) == text
    assert pd.Series([number]).numeral.to_numeral(locale="en", **options).tolist() == [text]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"rounding": "half_up"}, "needs a precision"),
        ({"rounding": "nearest", "places": 1}, "half_up"),
        ({"places": (3, 1)}, r"at least 3 and at most 1: pass \(1, 3\)"),
        ({"places": (1, 2, 3)}, "a pair such as"),
        ({"places": (0, None)}, "a pair such as"),
        ({"significant": (0, 3)}, "from 1 to"),
        ({"min_grouping": 0, "thousands": ","}, "from 1 to"),
        ({"min_grouping": 2}, "needs a thousands separator"),
    ],
)
def test_an_option_that_makes_no_sense_is_refused(options, message):
    with pytest.raises(ValueError, match=message):
        pn.to_numeral(1, "0", **options)
