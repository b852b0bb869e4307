"""Single values, which the core writes without the code for columns."""

import math
from decimal import Decimal
from fractions import Fraction

import pytest

import pandas_numeral as pn

SHORT = {"locale": "en", "compact": "short"}
FRENCH = {"locale": "fr", "compact": "long"}
PERCENT = {"locale": "en", "percent": True}


@pytest.mark.parametrize(
    ("number", "options", "text"),
    [
        (3, PERCENT, "300%"),
        (Fraction(1, 3), PERCENT, "100/3%"),
        (-math.inf, PERCENT, "-∞%"),
        (0.1234, PERCENT | {"significant": 2}, "12%"),
        (0, PERCENT | {"significant": 2}, "0.0%"),
        (5, {"locale": "bn", "currency": "CHF", "zero": "0"}, "5.00\xa0CHF"),
        (0.5, SHORT, "0.5"),
        (10**14, SHORT, "100T"),
        (math.inf, SHORT, "∞"),
        (-math.inf, SHORT, "-∞"),
        (-2500, SHORT | {"currency": "USD", "sign": "accounting"}, "($2.5K)"),
        (2500, SHORT | {"currency": "USD", "sign": "always"}, "+$2.5K"),
        (1000, FRENCH, "mille"),
        (-1000, FRENCH, "-1 millier"),
        (2000, FRENCH, "2 mille"),
        (Fraction(1, 10), {"zero": "0", "significant": 2}, "0.10"),
        (Decimal("0E+3"), {"zero": "0"}, "0"),
        (Decimal("0.00"), {"zero": "0"}, "0.00"),
        (Decimal("1e-30"), {"zero": "0", "places": 1, "rounding": "up"}, "0.1"),
        (Decimal("0.05"), {"zero": "0", "places": 1, "rounding": "half_up"}, "0.1"),
        (Decimal("0.009"), {"zero": "0", "places": 1, "rounding": "half_up"}, "0.0"),
        (1j, {"zero": "0"}, "0.0+1.0i"),
        (pn.ExactComplex(2, 1), {"zero": "0", "locale": "fa"}, "2+i"),
        (pn.ExactComplex(2, -1), {"zero": "0", "locale": "fa"}, "2\u200e−i"),
        (pn.ExactComplex(0, -1), {"zero": "0"}, "-i"),
        (pn.ExactComplex(0, 1), {"zero": "0", "places": 1}, "0.0+1.0i"),
        (1234, {"locale": "en_US_POSIX"}, "1234"),
        (1234.5, {"zero": "0", "decimal": ",", "grouping": 3}, "1.234,5"),
    ],
    ids=ascii,
)
def test_writes(number, options, text):
    assert pn.to_numeral(number, **options) == text


@pytest.mark.parametrize(
    ("rounding", "texts"),
    [("ceiling", ["3", "-2"]), ("floor", ["2", "-3"]), ("up", ["3", "-3"]), ("down", ["2", "-2"])],
)
def test_the_direction_of_rounding(rounding, texts):
    assert [pn.to_numeral(each, "0", places=0, rounding=rounding) for each in (2.1, -2.1)] == texts


def test_a_tick_loses_its_zero_before_a_word_and_in_a_currency_without_places():
    assert pn.formatter(locale="en", percent=True)(0.5, 0) == "50%"
    assert pn.formatter(locale="en", currency="JPY")(500.0, 0) == "¥500"
