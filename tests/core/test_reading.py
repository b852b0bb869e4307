"""What people write, read one value at a time."""

import math
import re
from decimal import Decimal
from fractions import Fraction

import pytest
import strategies
from hypothesis import given
from support import identical, in_digits, is_nan

import pandas_numeral as pn


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        ("\u2067۱\u200c۲\u2069\u3000", {}, 12),
        ("＋５", {}, 5),
        ("۵−", {}, -5),
        ("(۱٬۲۰۰٫۵)", {}, -1200.5),
        ("-0.0", {}, -0.0),
        ("১২,৩৪,৫৬৭", {}, 1234567),
        ("1\u2e41234", {}, 1234),
        ("1,2345,6789", {"grouping": 4}, 123456789),
        ("0.123", {}, 0.123),
        ("1.234,5", {"thousands": "."}, 1234.5),
        ("1 234,5", {"locale": "fr"}, 1234.5),
        ("۱۲/۵", {}, Fraction(12, 5)),
        ("۱/۲+۳i", {}, pn.ExactComplex(Fraction(1, 2), 3)),
        ("-Infinity", {}, -math.inf),
        ("∞", {}, math.inf),
        ("+inf.0", {"decimal": ","}, math.inf),
        # Dividing the float 1.1 by 100 would give 0.011000000000000001.
        ("۱.۱٪", {}, 0.011),
        ("۱.۱٪", {"exact": True}, Fraction(11, 1000)),
        ("18%", {"unit": "٪"}, 18),
        ("1.1k", {"unit": {"k": 1000}}, 1100.0),
        ("3 dozen", {"unit": {"dozen": 12}}, 36),
        ("1 third", {"unit": {"third": Fraction(1, 3)}}, Fraction(1, 3)),
        ("7 c", {"unit": {"c": 0.01}}, 0.07),
        ("12 m2", {"unit": "m2"}, 12),
        ("5 (a|b)*", {"unit": "(a|b)*"}, 5),
        ("۱.۵۰", {"dtype": "decimal"}, Decimal("1.50")),
        ("۲.۰", {"dtype": "int64"}, 2),
        (" توافقی ", {"na_values": "توافقی"}, None),
        ("‒", {}, None),
    ],
)
def test_reads(text, options, expected):
    assert identical(pn.to_number(text, **options), expected)


@pytest.mark.parametrize(
    ("text", "options", "reason"),
    [
        ("12abc", {}, "'abc' is next to"),
        ("\x1f5", {}, "is next to"),
        ("5 ab", {"unit": "a."}, "'ab' is next to"),
        ("Rs.50", {"unit": "Rs"}, "is next to"),
        ("abc", {}, "no digits"),
        ("1-2", {}, "more than one number"),
        ("(-5)", {}, "more than one sign"),
        ("۰٬۱۲۳", {}, "starts with zero"),
        ("۱۲٬۳۴", {}, "wrong size"),
        ("12,34,567", {"grouping": 3}, "wrong size"),
        ("1.5", {"decimal": ","}, "wrong size"),
        ("1,234 567", {"decimal": "."}, "more than one kind"),
        ("1,234", {"thousands": ""}, "not the decimal or thousands separator"),
        ("1٫5", {"decimal": "."}, "ARABIC DECIMAL SEPARATOR"),
        ("1.2.3", {}, "more than one decimal separator"),
        ("12,5", {}, "swapped"),
        ("1/0", {}, "divides by zero"),
        ("12", {"zero": "۰"}, "ascii digits"),
        (" 1", {"zero": "0", "strict": True}, "strict=True"),
        ("inf", {"exact": True}, "no exact value"),
        ("1e39", {"dtype": "float32"}, "too large"),
        ("1+i", {"dtype": "float64"}, "complex"),
        ("-1", {"dtype": "uint8"}, "0 to 255"),
        ("1.125", {"dtype": "decimal(9, 2)"}, "too many decimal places"),
        (True, {}, "bool is not a number"),
    ],
)
def test_refuses_and_says_why(text, options, reason):
    with pytest.raises(pn.NumeralError) as caught:
        pn.to_number(text, **options)
    assert reason in caught.value.reason
    assert pn.to_number(text, errors="coerce", **options) is None


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"decimal": ",", "thousands": ","}, "they must differ"),
        ({"decimal": ".."}, "one character"),
        ({"thousands": "۵"}, "cannot be a separator"),
        ({"thousands": "", "grouping": 3}, "remove one"),
        ({"grouping": (3, 0)}, "group size"),
        ({"locale": "xx_YY"}, "unknown"),
        ({"strict": True}, "pass zero="),
        ({"strict": True, "zero": "0", "unit": "kg"}, "unit= would have no effect"),
        ({"unit": "00"}, "part of the number"),
        ({"unit": {"k": 0}}, "factor"),
        ({"unit": "/", "decimal": "/"}, "both as a unit and as a separator"),
        ({"na_values": {"a": ["-"]}}, "not a dict"),
        ({"errors": "ignore"}, "'raise' or 'coerce'"),
        ({"dtype": "str"}, "not a dtype for numbers"),
        ({"dtype": dict}, "not a dtype for numbers"),
        ({"dtype_backend": "arrow"}, "'numpy_nullable' or 'pyarrow'"),
        ({"dtype": "Int64", "dtype_backend": "pyarrow"}, "contradicts"),
    ],
)
def test_bad_options_are_refused_with_no_row_to_read(options, message):
    with pytest.raises(ValueError, match=re.escape(message)):
        pn.to_number([], **options)


@given(strategies.strict_text, strategies.zeros)
def test_what_strict_reads_the_default_reads_alike(text, zero):
    text = in_digits(text, zero)
    expected = pn.numeral_to_number(text, zero)
    if expected is not None:
        assert identical(pn.to_number(text), expected) or is_nan(expected)


@pytest.mark.parametrize(
    "column",
    [["9,999"], ["٩,٩٩٩"], ["1.234", "12,5"], ["۱,۲۳۴", "۱.۲۳۴.۵۶۷"], ["1,234", "1.5"]],
)
def test_ambiguous_even_under_coerce(column):
    with pytest.raises(pn.AmbiguousFormatError):
        pn.to_number(column, errors="coerce")


@pytest.mark.parametrize(
    ("column", "options", "expected"),
    [
        (["9,999", "1,234.5"], {}, [9999, 1234.5]),
        (["۹,۹۹۹"], {}, [9999]),
        (["٩٬٩٩٩"], {}, [9999]),
        (["9.999"], {}, [9.999]),
        (["0.999", "12,5"], {}, [0.999, None]),
        (["9,999"], {"locale": "en"}, [9999]),
        (["9,999"], {"decimal": ","}, [9.999]),
    ],
)
def test_not_ambiguous(column, options, expected):
    assert pn.to_number(column, errors="coerce", **options) == expected


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        ("৭০০/=", {}, 700),
        ("Tk 1,20,000/=", {"unit": "Tk"}, 120_000),
        ("700/=", {"unit": {"/=": 2}}, 1400),
        ("7.5/=", {}, None),
        ("700=", {}, None),
    ],
)
def test_a_closing_equals_sign(text, options, expected):
    assert pn.to_number([text] * 2, errors="coerce", **options) == [expected] * 2


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        ("7 1/2", {}, Fraction(15, 2)),
        ("-১২\xa0১৫/১৬ in", {"unit": "in"}, Fraction(-207, 16)),
        ("1,200 3/4", {"thousands": ","}, Fraction(4803, 4)),
        ("7 3/2", {}, None),
        ("7 1/0", {}, None),
        ("7.5 1/2", {}, None),
        ("1 250/500", {}, None),
        ("7 1/2", {"decimal": "/"}, None),
        ("1 250/5", {"decimal": "/"}, 1250.5),
        ("1.3×10⁶", {}, 1.3e6),
        ("-2.5 × 10^-3", {}, -0.0025),
        ("4.25x10⁻²", {}, 0.0425),
        ("۳٫۱ · ۱۰^−۲", {"zero": "۰"}, 0.031),
        ("1,3×10³", {"locale": "de"}, 1300.0),
        ("1.1×10⁻¹", {"exact": True}, Fraction(11, 100)),
        ("2×10³", {"unit": {"×10³": 1000}}, 2000),
        ("۳×10³", {"zero": "۰"}, None),
        ("2×12³", {}, None),
        ("2×10", {}, None),
        ("10⁶", {}, None),
        ("1e2×10³", {}, None),
        ("1/2×10³", {}, None),
        ("2×10³×10³", {}, None),
    ],
)
def test_mixed_fractions_and_powers_of_ten(text, options, expected):
    assert identical(pn.to_number(text, errors="coerce", **options), expected)
    assert pn.to_number([text] * 200, errors="coerce", **options) == [expected] * 200
