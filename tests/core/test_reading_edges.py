"""One value on each side of the reader's small rules."""

import math
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
from support import doubts, identical

import pandas_numeral as pn
from pandas_numeral._options.read_options import check_reading

JAPANESE = {"magnitudes": {"十": 10, "百": 100, "千": 1000, "万": 10**4, "億": 10**8}}
ENGLISH = {"magnitudes": {"thousand": 1000, "million": 10**6}}


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        # What stands round the number.
        ("7/=", {}, 7),
        ("12 ,-", {}, 12),
        ("12 Fr.-", {"unit": "Fr."}, 12),
        ("1.200.-", {"thousands": "."}, 1200),
        ("US$.50", {"unit": "US$"}, 0.5),
        ("5 2x", {"unit": "2x"}, 5),
        ("No1 5", {"unit": "No1"}, 5),
        ("5[a] kg[b]", {"unit": "kg", "notes": True}, 5),
        ("6100※2", {"notes": True}, 6100),
        ("61 ※", {"notes": True}, 61),
        ("※2 6100", {"notes": True}, 6100),
        ("5" + "\u200e" * 1000, {}, 5),
        # Marks.
        ("1,234,5", {"grouping": (1, 3), "thousands": ","}, 12345),
        ("1.5,5", {"thousands": ".", "grouping": 1}, 15.5),
        ("1.234,5", {"decimal": ","}, 1234.5),
        ("1,234.5", {"locale": "de", "thousands": ","}, 1234.5),
        ("1،5×10³", {"decimal": ","}, 1500.0),
        ("1,5 CHF", {"locale": "fr_CH", "unit": "CHF"}, 1.5),
        # Fractions.
        ("2 ½", {}, Fraction(5, 2)),
        ("1 98/99", {}, Fraction(197, 99)),
        # Factors.
        ("1 x", {"unit": {"x": 0.5}}, 0.5),
        ("3 x", {"unit": {"x": Fraction(1, 5)}, "dtype": "decimal"}, Decimal("0.6")),
        ("3 x", {"unit": {"x": Fraction(1, 4)}, "dtype": "decimal"}, Decimal("0.75")),
        ("1.5 x", {"unit": {"x": 2}}, 3.0),
        ("1.5 x", {"unit": {"x": Fraction(1, 3)}}, 0.5),
        ("3 x", {"unit": {"x": 110}}, 330),
        ("3 km2", {"unit": {"km": 1, "km2": 5}}, 15),
        ("x", {"words": {"x": 0.5}}, 0.5),
        ("x", {"words": {"x": math.inf}}, math.inf),
        # Magnitudes.
        ("1.23456 thousand", ENGLISH, 1234.56),
        ("1.2345000 thousand", ENGLISH | {"dtype": "decimal"}, Decimal("1234.5")),
        ("1.0005 thousand", ENGLISH, 1000.5),
        ("1.2345 thousand", ENGLISH, 1234.5),
        ("1.500 thousand", ENGLISH, 1500),
        ("1/3 thousand", ENGLISH, Fraction(1000, 3)),
        ("1/16 thousand", ENGLISH, Fraction(125, 2)),
        ("1/2 thousand", ENGLISH, 500),
        ("-2 million", ENGLISH, -2_000_000),
        ("million -25", ENGLISH, -25_000_000),
        ("1 million 999 thousand", ENGLISH, 1_999_000),
        ("1万25", JAPANESE, 10_025),
        ("1万2千", JAPANESE, 12_000),
        ("mille", {"magnitudes": "fr"}, 1000),
        ("3 pairs", {"magnitudes": {"pairs": 2}}, 6),
        ("1 x", {"magnitudes": {"x": 1e22}}, 10**22),
        ("2 lakh", {"magnitudes": "hi"}, 200_000),
        (
            "2千5百万",
            {"magnitudes": {"百": 100, "千": 1000, "万": 10**4, "百万": 10**6}},
            25_000_000,
        ),
        ("5 ab", {"magnitudes": {"a": 10, "b": 100, "ab": 7}}, 35),
        # SRFI 218 alone.
        ("۱/۲", {"zero": "۰", "strict": True}, Fraction(1, 2)),
    ],
    ids=lambda each: ascii(each)[:24],
)
def test_reads(text, options, expected):
    assert identical(pn.to_number(text, **options), expected)


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("152x", {"unit": "2x"}),
        ("No15", {"unit": "No1"}),
        ("$a.50", {"unit": "$a"}),
        ("1.200.-", {}),
        ("5[a] kg[b]-[c]", {"unit": "kg", "notes": True}),
        ("※a 6100", {"notes": True}),
        ("5]", {"notes": True}),
        ("1٫5", {"decimal": "."}),
        ("1'234", {"thousands": ","}),
        ("1.234", {"decimal": "٫"}),
        ("1.234,5", {"decimal": ",", "thousands": " "}),
        ("1 2/2", {}),
        ("1 100/101", {}),
        ("1 250/500", {}),
        ("1 -1/2", {}),
        ("1 million 1000 thousand", ENGLISH),
        ("1 million 2 million", ENGLISH),
        ("1 million and", ENGLISH),
        ("1 million x 2 thousand", ENGLISH),
        ("2 and 1 million", ENGLISH),
        ("-million -2", ENGLISH),
        ("1万2.5", JAPANESE),
        ("2 lakh", {"magnitudes": "de"}),
        ("-", {"zero": "0", "strict": True}),
    ],
    ids=lambda each: ascii(each)[:24],
)
def test_refuses(text, options):
    with pytest.raises(pn.NumeralError):
        pn.to_number(text, **options)


@pytest.mark.parametrize(
    "options",
    [
        {"magnitudes": {"x2": 100}},
        {"magnitudes": {"-": 100}},
        {"magnitudes": {"x": 1e23}},
        {"magnitudes": {"x": 1}},
        {"thousands": "x"},
        {"thousands": "\0"},
    ],
    ids=ascii,
)
def test_options_that_could_make_a_wrong_number(options):
    with pytest.raises(ValueError, match=r"magnitude|cannot be a separator"):
        pn.to_number("5", **options)


@pytest.mark.parametrize(
    ("texts", "options", "is_unsettled"),
    [
        (["۳/۴"], {}, True),
        (["3/4 kg"], {"unit": "kg"}, False),
        (["3/4 متر"], {"unit": "متر"}, True),
        (["24.500"], {}, True),
        (["24.500"], {"locale": "en"}, False),
        (["24.500"], {"thousands": ","}, False),
        # Swiss French has a decimal comma, but a point in money.
        (["24.500 CHF"], {"locale": "fr_CH", "unit": "CHF"}, False),
        (["24.500 €"], {"locale": "fr_CH", "unit": "€"}, False),
        (["24.500 kg"], {"locale": "fr_CH", "unit": "kg"}, True),
        (["24.500 Lit"], {"locale": "fr_CH", "unit": "Lit"}, True),
        (["24.500 TONS"], {"locale": "fr_CH", "unit": "TONS"}, True),
        (["24.500", "2.5"], {}, True),
        (["24.500", "0.125"], {}, False),
        (["24.500", "1,234.5"], {}, False),
        (["24.500", "1.5e3"], {}, False),
        (["24.500", "1.5×10³"], {}, False),
        (["24.500", "2×10³"], {}, True),
        (["24.500", "0٫125"], {}, True),
        (["24.500", "0.125", "1.234.567"], {"locale": "fr", "errors": "coerce"}, True),
        (["24.500", "0.125", "1٫234٫567"], {"locale": "fr", "errors": "coerce"}, False),
        (["24.500", "1٫5×10³"], {}, True),
        (["۱۴٬۵", "۲٬۲۵۰"], {"errors": "coerce"}, True),
        (["۱۴٬۵", "۲,۲۵۰"], {"errors": "coerce"}, False),
        (["x٬", "۲٬۲۵۰"], {"errors": "coerce"}, False),
        (["8+", "4-"], {"errors": "coerce"}, True),
        (["x+", "4-"], {"errors": "coerce"}, False),
        (["64,000"], {"thousands": ".", "dtype": "Int64"}, True),
        (["64,000"], {"thousands": ".", "decimal": ",", "dtype": "Int64"}, False),
        (["64,000"], {"thousands": ".", "locale": "de", "dtype": "Int64"}, False),
    ],
    ids=ascii,
)
def test_doubts(texts, options, is_unsettled):
    with doubts() as messages:
        pn.to_number(texts, **options)
    assert bool(messages) == is_unsettled


@pytest.mark.parametrize("text", ["۳/۴", "-۳/۴", "۲/۴", "۳/۱", "۰۳/۴", "-۰۳/۴", "۳/۰۴"], ids=ascii)
def test_a_persian_fraction_is_sure_only_as_to_numeral_writes_it(text):
    is_unsettled = pn.to_numeral(pn.to_number(text), "۰") != text
    with doubts() as messages:
        pn.to_number([text], "۰")
    assert bool(messages) == is_unsettled
    # A column has its own code for this, so ask the core too.
    assert bool(check_reading({"zero": "۰"}).reader.read(text).ambiguity) == is_unsettled


@pytest.mark.parametrize(
    ("cell", "options", "expected"),
    [
        ("999.99", {"dtype": "decimal(5, 2)"}, Decimal("999.99")),
        ("1/8", {"dtype": "decimal"}, Decimal("0.125")),
        ("12", {"dtype": "decimal"}, Decimal("12")),
        ("1+2i", {"dtype": "complex128"}, 1 + 2j),
        ("0.1+0.0i", {"dtype": "complex64"}, complex(np.float32(0.1), 0)),
        ("1.0+2.0i", {"dtype": "complex64"}, 1 + 2j),
        (0.1, {"exact": True}, Fraction(1, 10)),
        (0.1, {"dtype": "decimal"}, Decimal("0.1")),
        (0.5 + 0.1j, {"exact": True}, pn.ExactComplex(Fraction(1, 2), Fraction(1, 10))),
        (Fraction(1, 3), {"exact": True}, Fraction(1, 3)),
        (Decimal("0.10"), {}, Decimal("0.10")),
        (Decimal("0.10"), {"exact": True}, Fraction(1, 10)),
        (np.float32(0.5), {}, 0.5),
        (np.float32("nan"), {}, None),
        (pd.NA, {}, None),
        (-99, {"na_values": ["-99"]}, None),
        (99, {"na_values": ["-99"]}, 99),
    ],
    ids=ascii,
)
def test_result_types(cell, options, expected):
    assert identical(pn.to_number(cell, **options), expected)


@pytest.mark.parametrize(
    ("text", "dtype", "reason"),
    [
        ("1000", "decimal(5, 2)", "too large"),
        ("0.125", "decimal(5, 2)", "too many decimal places"),
        ("1/3", "decimal", "too many decimal places"),
        ("1" + "0" * 76, "decimal", "too large"),
    ],
    ids=lambda each: each[:16],
)
def test_what_a_decimal_cannot_hold(text, dtype, reason):
    with pytest.raises(pn.NumeralError, match=reason):
        pn.to_number(text, dtype=dtype)


@pytest.mark.skipif(np.finfo(np.longdouble).nmant <= 52, reason="a long double is a double here")
def test_a_long_double_is_not_rounded():
    assert pn.to_number(1 + np.longdouble(2) ** -60) == 1 + Fraction(1, 2**60)


@pytest.mark.parametrize(("sign", "real"), [("", math.inf), ("-", -math.inf)])
def test_an_exact_part_past_the_floats_keeps_its_sign(sign, real):
    assert pn.numeral_to_number(f"{sign}{10**400}+1.0i", "0") == complex(real, 1)
