"""With its options a row is right, refused or doubted; and so is one read as an error advises."""

import json
import re
import tomllib
from decimal import Decimal
from fractions import Fraction

import babel
import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
import strategies
from hypothesis import given
from hypothesis import strategies as st
from support import case_file, cells, doubts, expected_of, in_digits

import pandas_numeral as pn

MARKS = [
    (".", ","),
    (",", "."),
    (",", " "),
    (".", "'"),
    ("٫", "٬"),
    (".", "٬"),
    (".", ""),
    (",", ""),
]
FRAMES = ["{}", "{}", "${}", "€ {}", "{} kg", "{} تومان", "Price: {} EUR", "{} rooms", "{}[2]"]
MAGNITUDES = {" million": 10**6, " هزار": 10**3, " lakh": 10**5, " млн": 10**6}
# Each with its value, if it has one.
JUNK = {
    "n/a": None,
    "call us": None,
    "5-7": None,
    "△5": -5,
    "<5": None,
    "5K": 5000,
    "2020-01-02": None,
}


@st.composite
def columns(draw):
    """Pairs of a text and its value."""
    (point, group), frame = draw(st.sampled_from(MARKS)), draw(st.sampled_from(FRAMES))
    zero, places = draw(strategies.zeros), draw(st.sampled_from([0, 0, 1, 2, 3]))
    words = draw(st.sampled_from([[""], [""], ["", *MAGNITUDES], [*MAGNITUDES][:1]]))
    rows = []
    for number in draw(st.lists(st.integers(-999, 99_999) | st.integers(0, 10**9), min_size=1)):
        word, value = draw(st.sampled_from(words)), Decimal(number).scaleb(-places)
        text = f"{value:,f}".translate({ord("."): point, ord(","): group})
        rows.append(
            (frame.format(in_digits(text, zero) + word), Fraction(value) * MAGNITUDES.get(word, 1))
        )
    junk = draw(st.lists(st.sampled_from([*JUNK.items()]), max_size=2))
    # Released rules read a lone 9,999 in these digits as a group, without a doubt.
    is_guessed = point == "," and places == 3 and zero not in "0٠"
    return draw(st.permutations(rows + junk)) if not is_guessed else [*junk, ("1", 1)]


def read(texts, options):
    """None for a column in doubt."""
    try:
        with doubts() as messages:
            numbers = cells(pd.Series(texts).numeral.to_number(**options | {"errors": "coerce"}))
    except pn.AmbiguousFormatError:
        return None
    return None if messages else numbers


@given(columns())
def test_a_row_is_right_refused_or_doubted(rows):
    texts, values = zip(*rows, strict=True)
    numbers = read(texts, pn.suggest(texts))
    for text, value, number in zip(texts, values, numbers or (), strict=False):
        assert number is None or number == (float(value) if isinstance(number, float) else value), (
            text
        )
    # A label before a dash is never dropped, and junk lacks the text that the others have.
    if numbers and not any(text in JUNK or text.startswith("Price: -") for text in texts):
        assert None not in numbers


@pytest.mark.full
@given(strategies.messy_columns())
def test_any_text_gets_options_that_can_be_stored_and_whose_dtype_holds_it(texts):
    options = pn.suggest(texts)
    assert json.loads(json.dumps(options)) == options
    untyped = pn.problems(texts, **options | {"dtype": object})
    assert pn.problems(texts, **options).index.tolist() == untyped.index.tolist()


@pytest.mark.parametrize(
    ("texts", "given", "expected"),
    [
        (["5 Mio. €", "1,2 Mrd. €"], {}, [5e6, 1.2e9]),
        (["1,5 млн ₽", "900 тыс. ₽"], {}, [1.5e6, 9e5]),
        (["۵۰۰ هزارتومان", "۲ میلیون\u200cتومان"], {}, [5e5, 2e6]),
        (["500千人", "3万人"], {}, [5e5, 3e4]),
        (["1억 2,000만원", "9,500만원"], {}, [1.2e8, 9.5e7]),
        (["သိန်း ၈၅၀"], {}, [8.5e7]),
        (["120 m²", "80 m2", "75", "9 m3"], {}, [120, 80, 75, None]),
        (["5 MW", "6 mW", "7 MW"], {}, [5, None, 7]),
        (["5 GBp", "6 GBP", "7 GBp"], {}, [5, None, 7]),
        (["Rs.500", "Rs 600", "Rs. 1,200/-"], {}, [500, 600, 1200]),
        (["$5 per month", "$7 per month", "$9"], {}, [None, None, 9]),
        (["€6.56 + VAT"], {}, [6.56]),
        (["5 h", "6 h", "7 H"], {}, [5, 6, None]),
        (["12.5°N", "3.2°S"], {}, [12.5, None]),
        (["SKU 1", "SKU 2", "SKU-3"], {}, [None] * 3),
        (["5 mil"], {"locale": "es"}, [5000]),
        (["5K"], {"locale": "en"}, [5000]),
        (["2 Billion"], {}, [2e9]),
        (["2 Billion"], {"locale": "de"}, [2e12]),
        (["۸۵۰٫۰۰۰", "۱٫۲۰۰٫۰۰۰"], {"locale": "fa"}, [850_000, 1_200_000]),
        (["24.512", "3.5"], {"locale": "de"}, [24.512, 3.5]),
        (["5 kg", "6 g", "7 g"], {"unit": "kg"}, [5, None, None]),
        (["△5円", "6円"], {"unit": {"△": -1}}, [-5, 6]),
        (["۱.۳۵۰.۰۰۰"] * 30 + ["۱۲,۵۰۰"], {}, [1_350_000] * 30 + [None]),
        (["۳.۲۵", "۱/۵"], {}, None),
        (["1,234,567", "24.500"], {}, None),
        (["1.250 KM"], {}, None),
    ],
)
def test_columns(texts, given, expected):
    assert read(texts, pn.suggest(texts, **given)) == expected


@pytest.mark.parametrize(
    "text",
    [
        *("1.200 TEUR", "5m", "$5 MM", "R$ 5 mi", "5 EUR m", "5 bin TL", "5 tn", "5 bilion", "5w"),
        *(
            "5百分点",
            "5[million]",
            "2 میلیون و نیم",
            "5 dozen",
            "100 Dr",
            "5 H",
            "minus 5",
            "منفی ۵",
        ),
        *(
            "~5",
            "≥5",
            "▼5",
            "3-room",
            "5+ years",
            "less than 5 kg",
            "5 kg or more",
            "5% off",
            "10²",
            "1O",
            "၁ဝ",
            "$,50",
        ),
        "1" + "億" * 190 + "x",
    ],
)
def test_text_that_may_change_the_number_is_never_dropped(text):
    assert read([text] * 2, pn.suggest([text] * 2)) == [None] * 2


@pytest.mark.parametrize(
    ("values", "dtype"),
    [
        ([], "Int64"),
        (["4.35 lakh", "9223372036854775807"], "Int64"),
        (["1.2345 thousand"], "float64"),
        (["12%"], "float64"),
        (["۲½", "1e5"], "float64"),
        (["1000000000000000000", "9223372036854775808"], "decimal(38, 0)"),
        (["1.5", "9007199254740993"], "decimal(38, 1)"),
        (["1/2", "1/3"], "object"),
        (["9" * 39], "object"),
        (["." + "9" * 39], "object"),
        (["1+2i"], "object"),
        (["۱", 2.5], "float64"),
        (["0.1234567890123456"], "float64"),
        (["۱", Decimal("1.234567890123456")], "decimal(38, 15)"),
        (["۱", Decimal("1.23456789012345")], "float64"),
        (["۱", 2**70], "decimal(38, 0)"),
        (np.array([1, 2]), "Int64"),
    ],
)
def test_the_dtype(values, dtype):
    assert pn.suggest(values)["dtype"] == dtype


def test_what_the_user_gave_is_kept_in_a_form_that_can_be_stored():
    given = {"zero": pn.digit_sets()[2], "locale": babel.Locale("fa"), "grouping": (3, 3)}
    options = pn.suggest(["۵ kg"], dtype=np.int16, na_values=iter(["x"]), **given)
    stored = tomllib.loads("\n".join(f"{name} = {json.dumps(v)}" for name, v in options.items()))
    assert stored == {
        "zero": "۰",
        "locale": "fa",
        "grouping": [3, 3],
        "unit": ["kg"],
        "na_values": ["x"],
        "dtype": "int16",
    }


def advice_for(texts, **options):
    """The message's lines, and the arguments at the end of each that has some."""
    with pytest.raises(pn.NumeralError) as caught:
        pd.Series(texts).numeral.to_number(**options)
    lines = str(caught.value).split("\n")
    assert "pass " not in lines[0]
    calls = [match[1] for line in lines if (match := re.search(r"pass (\w+=.*)$", line))]
    return lines, [eval(f"dict({call})") for call in calls if "coerce" not in call]


_REFUSED = [
    case
    for case in case_file("suggest.jsonl")
    if any(case.get("expect", ())) and len(pn.problems(case["values"], **case["options"]))
]


@pytest.mark.parametrize("case", _REFUSED, ids=lambda case: case["why"])
def test_the_advised_call_gives_the_right_numbers(case):
    lines, calls = advice_for(case["values"], **case["options"])
    sure = [line for line in lines if line.startswith(("To read", "A word", "The column"))]
    expected = expected_of(case)
    if not sure:  # an answer reads the first bad row too
        results = [read(case["values"], case["options"] | call) for call in calls]
        assert all(
            want in (None, got)
            for each in results
            for got, want in zip(each, expected, strict=True)
        )
    elif expected != read(case["values"], case["options"]):
        (line,) = sure
        advised = eval(f"dict({line.rpartition('pass ')[2]})")
        assert advised in calls
        assert read(case["values"], case["options"] | advised) == expected


@pytest.mark.parametrize(
    ("texts", "results"),
    [
        (["۸۰۰ میلیون تومان"], [[800_000_000]]),
        (["△2,468百万円", "1円"], [[-2_468_000_000, 1], [2_468_000_000, 1]]),
        (["$5", "$6", "7 €"], [[5, 6, None]]),
        (["$5K", "$7"], [[5000, 7]]),
        (["5K", "7"], [[5000, 7], [5, 7]]),
        (["۵+"], [[5]]),
        (["5", "free"], [[5, 0], [5, None]]),
        (["45,125"] * 60 + ["12,5"], [[45_125] * 60 + [None], [45.125] * 60 + [12.5]]),
        (["12,5"] + ["1,234,567"] * 30, []),
        (["<5"], []),
        (["less than 5 kg", "less than 7 kg"], []),
        (["2 kg", "500 g", "1 kg"], [[2, None, 1], [2, 0.5, 1]]),
        (["1.4L", "2.0L"], [[1.4, 2], [140_000, 200_000]]),
        (["5 TEUR"], [[5000], [5 * 10**12]]),
        (["قبل از ۱۳۷۰", "۱۳۸۵"], []),
    ],
)
def test_every_way_out(texts, results):
    assert [read(texts, call) for call in advice_for(texts)[1]] == results


@pytest.mark.full
def test_the_vocabulary_is_what_its_generator_writes():
    from tools import generate_vocabulary as generator

    stored = json.loads(generator.TABLE.read_text("utf-8"))
    if stored["cldr"] != babel.core.get_cldr_version():
        pytest.skip("the table is from another version of CLDR")
    assert stored == generator.vocabulary()


@pytest.mark.parametrize(
    "dtype",
    [
        *(getattr(pa, f"decimal{bits}", pa.decimal128)(9, 2) for bits in (32, 64, 128, 256)),
        *(pa.int8(), pa.float32(), pd.ArrowDtype(pa.uint16()), pd.Int32Dtype(), np.float16),
    ],
    ids=str,
)
def test_the_name_of_a_given_dtype_gives_that_dtype(dtype):
    column = pd.Series(["12"])
    named = column.numeral.to_number(**column.numeral.suggest(dtype=dtype))
    pd.testing.assert_series_equal(named, column.numeral.to_number(dtype=dtype))
