"""Magnitudes, words, notes and the signs round them."""

import unicodedata
from collections import defaultdict
from decimal import Decimal
from fractions import Fraction

import pandas as pd
import pytest
import strategies
from babel.localedata import locale_identifiers
from hypothesis import given
from hypothesis import strategies as st
from support import in_digits

import pandas_numeral as pn
from pandas_numeral._core.characters import word_key
from pandas_numeral._core.magnitudes import all_patterns, case_key, of_locale

SYSTEMS = {
    "fa": (" و ", {" میلیارد": 10**9, " میلیون": 10**6, " هزار": 10**3}, 1000),
    "ja": ("", {"兆": 10**12, "億": 10**8, "万": 10**4}, 10_000),
    "ne": (" ", {" अरब": 10**9, " करोड": 10**7, " लाख": 10**5, " हजार": 10**3}, 100),
    "en": (" and ", {" Billion": 10**9, " million": 10**6, " THOUSAND": 10**3}, 1000),
}


@st.composite
def amounts(draw, locale):
    """A text, and its value."""
    joiner, words, step = SYSTEMS[locale]
    used = [word for word in words if draw(st.booleans())] or [*words][:1]
    counts = [Decimal(draw(st.integers(1, step - 1))) for _ in used]
    counts[0] *= draw(st.sampled_from([1, 1, 10**12]))
    counts[-1] += Decimal(draw(st.sampled_from(["0", "0", "0.5", "0.35", "0.12345"])))
    sign = draw(st.sampled_from([1, -1]))
    text = joiner.join(f"{count}{word}" for count, word in zip(counts, used, strict=True))
    value = sum(Fraction(count) * words[word] for count, word in zip(counts, used, strict=True))
    return "-" * (sign < 0) + in_digits(text, draw(strategies.zeros)), sign * value


@pytest.mark.full
@given(st.data(), st.sampled_from([*SYSTEMS]))
def test_an_amount_has_the_value_it_was_built_from(data, locale):
    texts, values = zip(*data.draw(st.lists(amounts(locale), min_size=1)), strict=True)
    options = {"magnitudes": locale, "decimal": ".", "dtype": object}
    assert pd.Series(texts).numeral.to_number(exact=True, **options).tolist() == list(values)
    rounded = [int(value) if value.denominator == 1 else float(value) for value in values]
    for result in (
        pn.to_number(list(texts), **options),
        [pn.to_number(t, **options) for t in texts],
    ):
        assert [(type(each), each) for each in result] == [(type(each), each) for each in rounded]


@pytest.mark.parametrize(
    ("text", "options", "value"),
    [
        ("۹۹۹۹۹۹۹۹۹۹۹ هزار میلیارد", {"magnitudes": "fa"}, 99_999_999_999 * 10**12),
        ("1,5 Mio", {"magnitudes": "de", "locale": "de"}, 1_500_000),
        ("2 Billionen", {"magnitudes": "de"}, 2 * 10**12),
        ("3 MİLYON", {"magnitudes": "tr"}, 3_000_000),
        (unicodedata.normalize("NFD", "2 tỷ 300 triệu"), {"magnitudes": "vi"}, 2_300_000_000),
        ("৫ শত কোটি", {"magnitudes": "bn"}, 5 * 10**9),
        ("2 Crores 5 Lacs", {"magnitudes": "en_IN"}, 20_500_000),
        ("2½ million", {"magnitudes": "en"}, 2_500_000),
        ("(۲ هزار)", {"magnitudes": "fa"}, -2000),
        ("5 a.*", {"magnitudes": {"a.*": 10}}, 50),
        ("۵\xa0هزار\u2009تومان جدید", {"magnitudes": "fa", "unit": "تومان\xa0جدید"}, 5000),
        ("رايگان", {"words": {"رایگان": 0}}, 0),
        ("free[2]", {"words": {"free": 0}, "notes": True}, 0),
        ("12[3] kg†", {"unit": "kg", "notes": True}, 12),
        ("۱۲٫-", {}, 12),
        ("-750.—", {}, -750),
        ("1,500.-", {}, 1500),
        ("۵۰ ر.س.-", {"unit": "ر.س."}, -50),
        ("700/-", {"unit": {"/-": 2}}, 1400),
        ("1’200", {"thousands": "'"}, 1200),
        ("۲۵؉", {}, 0.025),
    ],
)
def test_forms(text, options, value):
    assert pn.to_number(text, **options) == pn.to_number([text], **options)[0] == value


@pytest.mark.parametrize(
    ("text", "locale", "rule"),
    [
        ("۲ میلیون و ۱۵۰۰ هزار", "fa", "not smaller than the word before"),
        ("۲ هزار و ۳ هزار", "fa", "not smaller than the word before"),
        ("۲ میلیون و ۵۰۰", "fa", "follows one above 10,000"),
        ("1万5", "zh", "one digit without a magnitude"),
        ("3億5千", "ja", "ends in '千' after '億'"),
        ("1.5億2000万", "ja", "only the last part"),
        ("۲ میلیارد هزار", "fa", "has no number"),
        ("1e3 million", "en", "exponent"),
        ("1万" * 5000, "ja", "more than 40 magnitude words"),
    ],
)
def test_a_refused_amount_names_its_rule(text, locale, rule):
    with pytest.raises(pn.NumeralError, match=rule):
        pn.to_number([text], magnitudes=locale, decimal=".")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"magnitudes": "fa", "unit": "هزار"}, "both as a magnitude and as a unit"),
        ({"magnitudes": {"Cr": 10**7}, "na_values": ["CR"]}, "both as a magnitude"),
        ({"words": {"رايگان": 0}, "na_values": ["رایگان"]}, "both in words= and in na_values="),
        ({"words": {"k": 0}, "unit": "k"}, "both as a unit and in words="),
        *(({"magnitudes": {"k": bad}}, "whole number") for bad in (1, 0, -10, 2.5, True, "10")),
        ({"magnitudes": {"Cr": 10, "cr": 100}}, "twice"),
        ({"magnitudes": "xx"}, "unknown"),
        ({"words": {"free": "0"}}, "cannot be"),
        ({"parentheses": "yes"}, "'negative' or 'ignore'"),
        ({"notes": "no"}, "True or False"),
        ({"zero": "0", "strict": True, "notes": True}, "no effect"),
    ],
)
def test_options_are_checked_before_any_row(options, message):
    with pytest.raises(ValueError, match=message):
        pn.to_number([], **options)


@pytest.mark.full
def test_a_word_has_one_power_in_every_locale():
    for name in locale_identifiers():
        powers = defaultdict(set)
        for pattern in all_patterns(name):
            if pattern.shows_number:
                powers[case_key(word_key("".join(pattern.positive)))].add(pattern.power)
        assert {word: each for word, each in powers.items() if len(each) > 1} == {}, name
        assert all(value > 1 for _, value in of_locale(name).words)


@pytest.mark.parametrize(("word", "power"), [("करोड", 7), ("लाख", 5), ("अरब", 9), ("खरब", 11)])
def test_related_languages_agree(word, power):
    assert {of_locale(name).value_of(word) for name in ("ne", "hi")} == {10**power}


def test_a_dash_as_a_unit_is_dropped_behind_and_stays_a_minus_in_front():
    texts = ["2,500-", "250,000+", "-7"] * 100
    assert pn.to_number(texts, unit=["-", "+"], thousands=",") == [2500, 250_000, -7] * 100


@pytest.mark.parametrize("times", [1, 200])
def test_the_factor_of_a_number_without_a_unit(times):
    column = ["23.55", "-۷", "12%", "5 kg", "2 million", "1+2i"] * times
    options = {"unit": {"": 0.01, "kg": 1}, "magnitudes": "en", "errors": "coerce"}
    assert pn.to_number(column, **options) == [0.2355, -0.07, 0.12, 5, 20000, None] * times


def test_a_bare_number_too_long_for_the_buffers_gets_its_factor_too():
    assert pn.to_number(["1" + "0" * 22, "4"], unit={"": 0.01, "kg": 1}) == [1e20, 0.04]
