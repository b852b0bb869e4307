"""Writing for people: locales, groups and places."""

import math
from decimal import Decimal
from fractions import Fraction

import babel.localedata
import pandas as pd
import pyarrow as pa
import pytest
from babel import Locale
from hypothesis import given
from hypothesis import strategies as st
from support import case_file, cells

import pandas_numeral as pn


@pytest.mark.parametrize(
    ("number", "options", "expected"),
    [
        (1234567, {"locale": "hi", "zero": "deva"}, "१२,३४,५६७"),
        (1234567, {"zero": "0", "grouping": (3, 2)}, "12,34,567"),
        (1234.5, {"zero": "0", "decimal": ","}, "1234,5"),
        (1234.5, {"zero": "0", "thousands": "."}, "1.234,5"),
        (-1234.5, {"locale": "fa", "thousands": ""}, "\u200e−۱۲۳۴٫۵"),
        (1e21, {"locale": "en"}, "1,000,000,000,000,000,000,000.0"),
        (1.5e-7, {"zero": "0", "thousands": " "}, "0.00000015"),
        (2.675, {"zero": "0", "places": 2}, "2.67"),
        (Decimal("2.675"), {"zero": "0", "places": 2}, "2.68"),
        (Fraction(1, 8), {"zero": "0", "places": 2}, "0.12"),
        (7, {"zero": "۰", "places": 1}, "۷.۰"),
        (-math.inf, {"locale": "en"}, "-∞"),
        (-math.inf, {"zero": "۰"}, "-inf.۰"),
        (math.nan, {"zero": "۰"}, None),
    ],
)
def test_writes(number, options, expected):
    assert pn.to_numeral(number, **options) == expected


@given(st.floats(allow_nan=False, allow_infinity=False), st.integers(0, 20))
def test_places_round_as_format_does(number, places):
    written = pn.to_numeral(pd.Series([number]), "0", thousands=",", places=places)
    assert written[0] == format(number, f",.{places}f")


@pytest.mark.parametrize("case", case_file("icu_locales.jsonl"), ids=lambda case: case["locale"])
def test_agrees_with_icu(case):
    locale, numbers, numerals = case["locale"], case["numbers"], case["numerals"]
    write = pn.formatter(locale=locale, places=case["places"])
    assert list(map(write, numbers)) == numerals
    assert cells(pn.to_numeral(pd.Series(numbers), locale=locale, places=2)) == numerals
    assert cells(pn.to_number(pd.Series(numerals), locale=locale)) == numbers


@pytest.mark.full
def test_every_locale_reads_back_what_it_writes():
    money = [Decimal("-1234567.80"), Decimal("1234.00"), Decimal("0.05")]
    columns = [
        pa.array([0, -7, 1234, -123456789012]),
        pa.array([1.234, -1234.5, 1e-7, 1e22, -math.inf]),
        pa.array(money),
    ]
    locales = babel.localedata.locale_identifiers()
    assert len(locales) > 800
    for locale in locales:
        for column in columns:
            text = pn.to_numeral(column, locale=locale)
            dtype = "decimal" if pa.types.is_decimal(column.type) else None
            assert pn.to_number(text, locale=locale, dtype=dtype).equals(column), locale


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({}, "say which digits"),
        ({"zero": "0", "places": -1}, "whole number"),
        ({"zero": "0", "places": 2.0}, "whole number"),
        ({"locale": "klingon"}, "unknown"),
    ],
)
def test_bad_options_are_refused(options, message):
    with pytest.raises(ValueError, match=message):
        pn.to_numeral([], **options)


def test_formatter_suits_styler_and_to_string():
    frame = pd.DataFrame({"city": ["a", "b"], "price": [1250.5, None]})
    write = pn.formatter(locale="fa", places=0, na_rep="؟")
    html = frame.style.format(write).to_html()
    assert all(f">{cell}</td>" in html for cell in ("a", "۱٬۲۵۰", "؟"))
    assert "۱٬۲۵۰" in frame.to_string(formatters={"price": write})


@pytest.mark.full
def test_formatter_suits_matplotlib():
    from matplotlib.figure import Figure

    axes = Figure().subplots()
    axes.set_yticks([-1000, 2500])
    axes.yaxis.set_major_formatter(pn.formatter(locale="fa"))
    assert [label.get_text() for label in axes.get_yticklabels()] == ["\u200e−۱٬۰۰۰", "۲٬۵۰۰"]


def test_each_digit_set_has_an_id_that_names_it():
    for digit_set in pn.digit_sets():
        assert pn.to_numeral(0, digit_set.id) == digit_set.zero
        assert pn.to_numeral(0, locale=f"en-u-nu-{digit_set.id}") == digit_set.zero
    assert pn.to_number("\U00011de7", "tols") == 7
    assert {*Locale("en").number_symbols} - {each.id for each in pn.digit_sets()} <= {"hanidec"}
