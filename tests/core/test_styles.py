"""Percent, currency and compact numbers."""

import math
import re
import subprocess
import sys
from decimal import Context, Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
from babel.localedata import locale_identifiers
from babel.numbers import get_currency_symbol
from hypothesis import given, settings
from hypothesis import strategies as st
from support import case_file, sweep

import pandas_numeral as pn


@pytest.mark.parametrize(
    "case",
    case_file("icu_styles.jsonl") + case_file("icu_signs.jsonl") + case_file("icu_rounding.jsonl"),
    ids=lambda case: case["locale"],
)
def test_as_icu_writes(case):
    options = {"locale": case["locale"], **case["options"]}
    assert pd.Series(case["numbers"]).numeral.to_numeral(**options).tolist() == case["numerals"]
    assert list(map(pn.formatter(**options), case["numbers"])) == case["numerals"]


@pytest.mark.parametrize(
    ("number", "options", "text"),
    [
        (999_999, {"compact": "short"}, "1M"),
        (999.5, {"compact": "short"}, "1K"),
        (999_949, {"compact": "short", "places": 1}, "999.9K"),
        (999_950, {"compact": "short", "places": 1}, "1.0M"),
        (1250, {"compact": "long"}, "1.2 thousand"),
        (Fraction(10**7, 3), {"compact": "short"}, "3.3M"),
        (10**17, {"compact": "short"}, "100,000T"),
        (0.07, {"percent": True}, "7%"),
        (Decimal("0.125"), {"percent": True, "places": 0}, "12%"),
        (Fraction(1, 3), {"percent": True, "places": 2}, "33.33%"),
        (Decimal("-2.675"), {"currency": "usd"}, "-$2.68"),
        (1.5, {"currency": "KWD"}, "KWD\xa01.500"),
        (-math.inf, {"currency": "USD"}, "-$∞"),
        (1_000_000, {"locale": "ne", "compact": "long"}, "१० लाख"),
        (10_000_000, {"locale": "ne", "compact": "long"}, "१ करोड"),
        (5_000_000, {"locale": "ru", "compact": "long"}, "5 миллионов"),
        (21_000_000, {"locale": "ru", "compact": "long"}, "21 миллион"),
        (1e42, {"locale": "ar", "compact": "long", "thousands": ""}, f"{10**30} ترليون"),
        (1234.5, {"locale": "fa-u-nu-latn"}, "1,234.5"),
        (1234.5, {"locale": "fa@numbers=latn"}, "1,234.5"),
        (1234.5, {"locale": "fa", "zero": "0"}, "1٬234٫5"),
        (0, {"significant": 3}, "0.00"),
        (0.0, {"significant": 3, "percent": True}, "0.00%"),
        (2.675, {"significant": 3}, "2.67"),
        (Decimal("2.675"), {"significant": 3}, "2.68"),
        (12_250.0, {"significant": 3}, "12,200"),
        (0.09996, {"significant": 3}, "0.100"),
        (1.6e-30, {"significant": 1}, "0." + "0" * 29 + "2"),
        (Fraction(2, 3), {"significant": 20}, "0.66666666666666666667"),
        (125 * 10**30 + 1, {"significant": 2, "thousands": ""}, "13" + "0" * 31),
        (1.26 - 30j, {"significant": 2}, "1.3-30i"),
        (1234.5, {"significant": 2, "currency": "USD"}, "$1,200"),
        (999_999, {"significant": 3, "compact": "short"}, "1.00M"),
        (456_789, {"significant": 2, "compact": "short"}, "460K"),
        (-math.inf, {"significant": 2, "compact": "short"}, "-∞"),
        (-45e6, {"currency": "EUR", "compact": "short"}, "-€45M"),
        (12.34, {"currency": "KWD", "compact": "short"}, "KWD\xa012"),
        (-45e6, {"currency": "EUR", "compact": "short", "sign": "accounting"}, "(€45M)"),
        (-12, {"currency": "EUR", "compact": "short", "sign": "accounting"}, "(€12)"),
        (45e6, {"locale": "de", "currency": "EUR", "compact": "short"}, "45\xa0Mio.\xa0€"),
        (0, {"sign": "always"}, "+0"),
        (-0.0, {"sign": "always"}, "-0.0"),
        (-0.004, {"sign": "except_zero", "places": 2}, "0.00"),
        (0.006, {"sign": "except_zero", "places": 2}, "+0.01"),
        (-0.006, {"sign": "negative", "places": 2}, "-0.01"),
        (math.inf, {"sign": "except_zero"}, "+∞"),
        (Fraction(-1, 3), {"sign": "accounting"}, "(1/3)"),
        (-0.125, {"sign": "accounting", "percent": True}, "(12.5%)"),
        (-1234, {"sign": "accounting", "compact": "short"}, "(1.2K)"),
        (-0.4, {"sign": "accounting", "compact": "short", "places": 0}, "0"),
        (1234, {"sign": "always", "compact": "long"}, "+1.2 thousand"),
        (5, {"locale": "nl", "sign": "always", "currency": "EUR"}, "€\xa0+5,00"),
        (1e-7, {"locale": None, "zero": "۰", "sign": "always"}, "+۱.۰e-۷"),
        (1234567, {"locale": "hi-u-nu-deva"}, "१२,३४,५६७"),
    ],
)
def test_forms(number, options, text):
    options = {"locale": "en"} | options
    assert pn.to_numeral([number, None], **options) == [pn.to_numeral(number, **options), None]
    assert pn.to_numeral(number, **options) == text


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"locale": "en", "currency": "XYZ"}, "unknown"),
        ({"locale": "en", "percent": True, "compact": "long"}, "cannot be combined"),
        ({"locale": "en", "compact": True}, "'short' or 'long'"),
        ({"zero": "۰", "significant": 0}, "whole number from 1"),
        ({"zero": "۰", "significant": 2, "places": 2}, "pass one of them"),
        ({"locale": "en", "currency": "EUR", "compact": "long"}, "pass compact='short'"),
        ({"zero": "۰", "sign": "+"}, "must be 'always' or 'except_zero'"),
        ({"zero": "۰", "percent": True}, "pass locale="),
        ({"locale": "fa-u-nu-roman"}, "unknown"),
    ],
)
def test_options_are_checked_before_any_row(options, message):
    with pytest.raises(ValueError, match=message):
        pn.to_numeral([], **options)


@pytest.mark.parametrize("data", [1 + 2j, [1 + 2j], pd.Series([1 + 2j])])
def test_a_complex_number_has_no_sign(data):
    with pytest.raises(ValueError, match="has no single sign"):
        pn.to_numeral(data, "۰", sign="always")


@pytest.mark.parametrize("count", range(1, 17))
def test_floats_at_ties_and_powers_of_ten_round_as_format_does(count):
    starts = ("1", "1." + "2" * (count - 1) + "5", "9." + "9" * (count - 1) + "5")
    edges = np.array([float(f"{start}e{size}") for start in starts for size in range(-26, 41)])
    floats = np.concatenate([edges, np.nextafter(edges, 0), np.nextafter(edges, np.inf)])
    expected = [f"{Decimal(f'{each:.{count - 1}e}'):f}" for each in floats]
    assert pn.to_numeral(floats, "0", significant=count).tolist() == expected


def test_a_numbering_system_gives_the_marks_that_are_read():
    assert pn.to_number("1.234,5", locale="ar-MA-u-nu-latn") == 1234.5
    assert pn.to_number(["1,234"], locale="fa@numbers=latn") == [1234]


# Their patterns for money have words, mostly K and M, that their other patterns lack.
OTHER_WORDS_FOR_MONEY = re.compile(
    "ak|bew|bgn|bqi|fy|kaa|kea|kl|ksh|lb|lij|mi|mn|oc|ps|quc|sat|se|ug|xh"
)


def check_reads_back(locale, numbers):
    def read_back(written, **options):
        return pn.to_number(written, locale=locale, exact=True, **options)

    cents = [Fraction(number, 100) for number in numbers]
    assert read_back(pn.to_numeral(cents, locale=locale, percent=True, places=0)) == cents
    symbol = get_currency_symbol("EUR", locale)
    assert read_back(pn.to_numeral(cents, locale=locale, currency="EUR"), unit=symbol) == cents
    two_digits = [int(re.sub(r"(?<=\d\d)\d", "0", str(number))) for number in numbers]
    for length in ("short", "long"):
        written = pn.to_numeral(two_digits, locale=locale, compact=length)
        assert read_back(written, magnitudes=locale) == two_digits, (locale, written)
    for sign in ("always", "accounting"):
        written = pn.to_numeral(two_digits, locale=locale, compact="long", sign=sign)
        assert read_back(written, magnitudes=locale, parentheses="negative") == two_digits
    written = pn.to_numeral(cents, locale=locale, currency="EUR", sign="accounting")
    assert read_back(written, unit=symbol, parentheses="negative") == cents
    written = pn.to_numeral(two_digits, locale=locale, currency="EUR", compact="short")
    read = read_back(written, unit=symbol, magnitudes=locale, errors="coerce")
    has_other_words = OTHER_WORDS_FOR_MONEY.fullmatch(locale.split("_")[0])
    for number, back in zip(two_digits, read, strict=True):
        assert back == number or (back is None and has_other_words)


@settings(max_examples=60)
@given(st.sampled_from(sorted(locale_identifiers())), st.lists(st.integers(-(10**16), 10**16)))
def test_what_is_written_reads_back(locale, numbers):
    check_reads_back(locale, numbers)


@given(
    st.lists(st.floats(-1e25, 1e25) | st.integers() | st.decimals(-1e9, 1e9, places=4)),
    st.integers(1, 17),
    st.sampled_from(["always", "except_zero", "negative", "accounting"]),
    st.sampled_from(["en", "fa", "de", "bn"]),
)
def test_significant_digits_read_back(numbers, count, sign, locale):
    written = pn.to_numeral(numbers, locale=locale, significant=count, sign=sign)
    expected = [Fraction(Context(prec=count).create_decimal(Decimal(each))) for each in numbers]
    assert pn.to_number(written, locale=locale, exact=True, parentheses="negative") == expected


@pytest.mark.full
def test_every_size_reads_back_in_every_locale():
    numbers = [first * 10**size for size in range(17) for first in (1, -1, 2, 5, 12, -21)]
    for locale in sweep(sorted(locale_identifiers()), 40):
        check_reads_back(locale, numbers)


@pytest.mark.parametrize(
    ("tick", "options", "text"),
    [
        (0.1 * 3, {"locale": "fa"}, "۰٫۳"),
        (np.float64(2), {"locale": "fa"}, "۲"),
        (np.float32(0.3), {}, "0.3"),
        (2.05, {}, "2.05"),
        (1050.0, {"locale": "de"}, "1.050"),
        (-2.0, {"sign": "accounting"}, "(2)"),
        (-0.0, {}, "0"),
        (0.3 - 0.1 * 3, {}, "0"),
        (0.3 - 0.1 * 3, {"currency": "USD"}, "$0.00"),
        (0.1 * 3 - 0.3, {"significant": 2}, "0.0"),
        (0.1 * 3, {"percent": True}, "30%"),
        (2.675, {"places": 2}, "2.67"),
        (1.997301e-13, {"locale": None, "zero": "0"}, "1.997301e-13"),
        ((2**16 - 1) * 2.0**-60, {}, "0"),
        ((2**16 + 1) * 2.0**-60, {"significant": 1}, "0.00000000000006"),
        (2.0**-40, {}, "0"),
        (2.0**-39, {"significant": 1}, "0.000000000002"),
        (1_250_000.0, {"compact": "short"}, "1.25M"),
        (np.int64(1_025_000), {"compact": "long"}, "1.025 million"),
        (2e6, {"compact": "short", "currency": "USD"}, "$2M"),
        (0.0, {"compact": "short"}, "0"),
        (1_250_000.0, {"compact": "short", "places": 0}, "1M"),
        (1_250_000.0, {"compact": "short", "rounding": "up"}, "1.3M"),
        (0.002, {"currency": "USD"}, "$0.002"),
        (0.002, {"currency": "USD", "places": 2}, "$0.00"),
        (3 * 1e-30, {"locale": None, "zero": "0"}, "3e-30"),
        (1e6 + 1e-6, {}, "1,000,000.000001"),
        (1e6 + 1e-7, {}, "1,000,000"),
        (2.0**53, {"thousands": ""}, "9007199254740992"),
        (2.0**53 + 2, {"thousands": ""}, "9007199254741000"),
        (math.inf, {}, "∞"),
    ],
)
def test_a_tick_has_no_noise(tick, options, text):
    assert pn.formatter(**{"locale": "en"} | options)(tick, 0) == text


def test_a_value_that_is_no_tick_keeps_each_digit():
    assert list(map(pn.formatter("0"), [0.1 * 3, 2.0])) == ["0.30000000000000004", "2.0"]


def test_the_pattern_for_accounts_does_not_depend_on_what_was_used_before():
    # Babel's data is loaded once in a process.
    script = (
        "import babel.numbers, pandas_numeral as pn\n"
        "babel.numbers.format_currency(1, 'MXN', locale='es', format_type='accounting')\n"
        "print(pn.to_numeral(-5, locale='es_MX', currency='MXN', sign='accounting'))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "-$5.00"
