"""Converted, a question, or text; and the thresholds between them."""

import pandas as pd
import pytest
from support import cells, cleaned, status_of

import pandas_numeral as pn


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        (["R5", "R1,500.50"], [5, 1500.5]),
        ([",05", "-,07", "1,5"], [0.05, -0.07, 1.5]),
        (["INR 50", "INR 7"], [50, 7]),
        (["5g", "12g"], [5, 12]),
        (["RM2", "RM3"], [2, 3]),
        (["۳خوابه", "۲خوابه"], [3, 2]),
        (["'33.9'", "'-4.25'"], [33.9, -4.25]),
        (["Price: $5", "Price: $7"], [5, 7]),
        (["1998 kg", "2002 kg"], [1998, 2002]),
        (["30s", "45s"], [30, 45]),
        (["1/2", "7 1/2", "3/4"], [0.5, 7.5, 0.75]),
        (["1.250.300.400", "2.100.256.100"], [1_250_300_400, 2_100_256_100]),
        (["$5 per square foot", "$7 per square foot"], [5, 7]),
        (["年収400万円", "年収350万円"], [4_000_000, 3_500_000]),
    ],
)
def test_quantities(texts, expected):
    assert cells(cleaned(pd.Series(texts))[0]) == expected


@pytest.mark.parametrize(
    ("texts", "why"),
    [
        (["12V", "24V"], "codes"),
        (["5a", "5b", "6a"], "codes"),
        (["728iL", "750iL"], "codes"),
        (["S.400", "S.397"], "codes"),
        (["TOP10", "TOP5"], "codes"),
        (["HTML 2.0", "HTML 3.2"], "names"),
        (["1 Duke", "2 Kansas", "3 Texas"], "names"),
        (["35 mm short film"] * 2, "other text"),
        (["۱۷ مهر", "۳ مهر"], "dates"),
        (["١٥ رمضان", "٢٧ رمضان"], "dates"),
        (["3 de mayo", "5 de mayo"], "dates"),
        (["80s", "90s"], "dates"),
        (["2020年", "2021年"], "dates"),
        (["2020-01-02", "2021-03-04"], "dates"),
        (["۱۴۰۲/۰۵", "۱۴۰۲/۰۶"], "pairs"),
        (["第3", "第12"], "ordinal"),
        (["+98 912 345 678"] * 2, "phone"),
        (["yes", "no"], "no digits"),
        (["yes", "no", "maybe", "yes", "1"], "other text, such as 'yes'"),
    ],
)
def test_text(texts, why):
    (row,) = pn.report(texts).to_frame().itertuples()
    assert row.status == "text"
    assert why in row.why


@pytest.mark.parametrize(
    ("texts", "first_answer"),
    [
        (["۱۲/۵", "۳/۲۵"], {"decimal": "/"}),
        (["12%", "18"], {"unit": ["%"]}),
        (["1억", "5000"], {}),
        (["▲1.5", "▼2.5"], {"unit": {"▲": 1, "▼": -1}}),
        (["120 Dr", "80 Cr"], {"unit": {"Cr": 1, "Dr": -1}}),
        (["Rp 1,4 M"], {"magnitudes": {"M": 10**9}}),
        (["$5MM", "$750M"], {"magnitudes": {"MM": 10**6, "M": 1000}}),
        (["4 rooms", "3 rooms", "2"], {"unit": ["rooms"]}),
        (["7 1/3", "2"], {"dtype": "float64"}),
        (["12,5", "3,25", "1.5"], {"decimal": ","}),
        (["1912"] * 30 + ["1998/2"], {"na_values": ["1998/2"]}),
    ],
)
def test_questions(texts, first_answer):
    assert pn.report(texts).questions[None][0] == first_answer


@pytest.mark.parametrize(
    ("inside", "outside"),
    [
        pytest.param(["7"] * 9 + ["5-6"], ["7"] * 8 + ["5-6"], id="a tenth refused"),
        pytest.param(["7 owls"] * 9 + ["5"], ["7 owls"] * 8 + ["5"], id="nine in ten have a word"),
        pytest.param(["7+"] * 8 + ["4-", "5"], ["7+"] * 7 + ["4-", "5"], id="nine in ten a sign"),
        pytest.param(["1,459"] * 9 + ["1,5"], ["1,459"] * 10 + ["1,5"], id="a slip against ten"),
        pytest.param(["785"] * 5 + ["1,238"], ["785"] * 4 + ["1,238"], id="five hundreds"),
        pytest.param(["785"] * 6 + ["1,238"] * 6, ["785"] * 6 + ["1,238"] * 7, id="most are"),
        pytest.param(["5 g"] * 3 + [*"aabb" * 5], ["5 g"] * 3 + [*"aabbcc" * 3], id="two words"),
        pytest.param([*"567", *"ab" * 6], [*"567", *"ab" * 6, "a"], id="four fifths are words"),
        pytest.param(["7"] * 40 + ["2C"] * 2, ["7"] * 40 + ["2C"] * 3, id="three classes"),
        pytest.param(["7"] * 298 + ["C2"] * 3, ["7"] * 297 + ["C2"] * 3, id="one in a hundred"),
        pytest.param(["7.5"] * 40 + ["2C"] * 3, ["75"] * 40 + ["2C"] * 3, id="whole classes"),
        pytest.param(["5", "6", "7", *"a" * 9], ["5", "6", *"a" * 9], id="three numbers"),
        pytest.param(["5", "6", *"a" * 6], ["5", "6", *"a" * 7], id="or two of eight cells"),
        pytest.param(["120R"], ["12R"], id="two digits in a code"),
        pytest.param(["5 big owls"], ["5 big old owls"], id="two words in a unit"),
        pytest.param(["1299 owls"], ["1300 owls"], id="the first year"),
        pytest.param(["2100 owls"], ["2099 owls"], id="the last year"),
    ],
)
def test_what_is_still_converted(inside, outside):
    assert status_of(inside) == "converted"
    assert status_of(outside) != "converted"


@pytest.mark.parametrize(("text", "others"), [("$5", 49), ("5 kg", 3)])
def test_how_rare_a_known_unit_may_be(text, others):
    assert "unit" in pn.report([text] + ["7"] * others).options
    assert "unit" not in pn.report([text] + ["7"] * (others + 1)).options


@pytest.mark.parametrize(("currencies", "status"), [(15, "question"), (16, "text")])
def test_half_the_cells_have_one_of_eight_wordings(currencies, status):
    codes = [
        "USD",
        "EUR",
        "GBP",
        "JPY",
        "CHF",
        "CAD",
        "AUD",
        "NZD",
        "SEK",
        "NOK",
        "DKK",
        "PLN",
        "CZK",
        "HUF",
        "RON",
        "MXN",
    ]
    assert status_of([f"500 {code}" for code in codes[:currencies]]) == status


def test_a_locale_makes_no_billions_of_codes():
    assert status_of(["1", "2", "3B"], locale="en") != "converted"
    assert cells(cleaned(pd.Series(["950", "800", "12K"]), locale="en")[0]) == [950, 800, 12_000]


def test_for_clean_your_words_for_missing_match_in_any_case():
    assert cleaned(["5", "UNKNOWN", "Unknown"], na_values="unknown") == ([5, None, None], "")
    assert len(pn.problems(["5", "UNKNOWN"], na_values="unknown")) == 1
