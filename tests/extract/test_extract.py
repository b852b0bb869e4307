"""`extract` keeps what does not fit in one number."""

from decimal import Decimal
from fractions import Fraction

import pandas as pd
import pyarrow as pa
import pytest
import strategies
from differential import READ_OPTIONS, check_extracting
from hypothesis import given
from hypothesis import strategies as st
from support import cells, corpus_file, doubts, each_case, json_lines, text_series

import pandas_numeral as pn

COLUMNS = ["number", "low", "high", "relation", "unit", "note"]


def rows_of(frame):
    return [
        dict(zip(COLUMNS, row, strict=True))
        for row in zip(*(cells(frame[c]) for c in COLUMNS), strict=True)
    ]


@pytest.mark.parametrize(
    ("form", "repeats"),
    [("object", 1), ("str", 1), ("arrow string_view", 1), ("category", 1), ("arrow string", 9000)],
)
@each_case("extract.jsonl")
def test_cases(case, form, repeats):
    with doubts() as messages:
        frame = text_series(case["values"] * repeats, form).numeral.extract(**case["options"])
    pairs = zip(rows_of(frame), case["expect"] * repeats, strict=True)
    assert all(expected.items() <= row.items() for row, expected in pairs), frame
    assert (
        [case["warns"] in each for each in messages] == [True] if "warns" in case else not messages
    )


def test_real_ranges():
    right = total = 0
    for case in json_lines(corpus_file("ranges.jsonl")):
        rows = rows_of(pn.extract(case["values"], locale=case["locale"]))
        for text, row, expected in zip(case["values"], rows, case["expect"], strict=True):
            is_right = [row["low"], row["high"]] == expected
            assert is_right or row["note"], text
            right, total = right + is_right, total + 1
    assert right >= 0.95 * total


@pytest.mark.parametrize(
    ("text", "low", "high", "relation", "unit", "note"),
    [
        ("between $5 and $10 million", 5e6, 10e6, "range", "$", None),
        ("between 2 million and 3 million", 2e6, 3e6, "range", None, None),
        ("500 employees or more", 500, None, ">=", None, "employees"),
        (">= 5 and < 10", 5, 10, "range", None, None),
        ("about 10-15", 10, 15, "range", None, "about"),
        ("$15/hr - $20/hr", 15, 20, "range", "$", "/hr"),
        ("5 in stock", 5, 5, "=", None, "in stock"),
        ("Change: -5", -5, -5, "=", None, "Change:"),
        ("41[2] kg", 41, 41, "=", "kg", "[2]"),
        ("50 m2 - 80 m2", 50, 80, "range", "m2", None),
        ("1.5-2 m", 1.5, 2, "range", "m", None),
        ("$1-2 m", 1e6, 2e6, "range", "$", None),
        ("7 1/2 - 8 3/4 in", 7.5, 8.75, "range", "in", None),
        ("1.3×10⁶ - 2×10⁶", 1.3e6, 2e6, "range", None, None),
        ("总价300", 300, 300, "=", None, "总价"),
        ("41[b]", 41, 41, "=", None, "[b]"),
        ("$9 ($2 million)", 9, 9, "=", "$", "($2 million)"),
        ("10 K to 20 K", 10_000, 20_000, "range", None, None),
        ("5 km - 8 km", 5, 8, "range", "km", None),
        ("½", 0.5, 0.5, "=", None, None),
        ("500,- bis 900,- €", 500, 900, "range", "€", None),
        ("1-1万5000", 10_000, 15_000, "range", None, None),
        ("3百-5百万", 3e6, 5e6, "range", None, None),
        ("100万円以上200万円未満", 1e6, 2e6, "range", "円", None),
        ("5千円未満", None, 5000, "<", "円", None),
        ("不超过500元", None, 500, "<=", "元", None),
        ("약 5만원", 50_000, 50_000, "~", "원", None),
        ("5 लाख से अधिक", 5e5, None, ">", None, None),
        ("৫০০ টাকার বেশি", 500, None, ">", "টাকার", None),
        ("من 5000 إلى 8000 ريال", 5000, 8000, "range", "ريال", None),
        ("۱ میلیارد و ۲۰۰ میلیون تا ۲ میلیارد تومان", 1.2e9, 2e9, "range", "تومان", None),
        ("\u200f۵ سال\u200cها به بالا", 5, None, ">=", None, "سال\u200cها"),
        ("до 1,5 млн ₽", None, 1.5e6, "<=", "₽", None),
        ("100 TL'den fazla", 100, None, ">", "TL", None),
        ("%5-10", 0.05, 0.1, "range", None, None),
        ("10 triệu trở lên", 1e7, None, ">=", None, None),
        ("antara 3 dan 5 juta", 3e6, 5e6, "range", None, None),
        ("20,000 บาทขึ้นไป", 20_000, None, ">=", "บาท", None),
        ("zwischen 10 und 20 €", 10, 20, "range", "€", None),
        ("entre 30k€ et 40k€", 30_000, 40_000, "range", "€", None),
        ("65 años o más", 65, None, ">=", "años", None),
        ("de R$ 1.500,00 a R$ 2.500,00", 1500, 2500, "range", "R$", None),
    ],
)
def test_cells(text, low, high, relation, unit, note):
    with doubts() as messages:
        (row,) = rows_of(pn.extract([text]))
    assert (list(row.values())[1:], messages) == ([low, high, relation, unit, note], [])


@pytest.mark.parametrize(
    "text",
    [
        *("10 ± 2", "120/80", "12:30", "10-15 May", "۱۷ مهر", "5 - 10 - 15", "5 m5", "5 m2 - 9 m3"),
        *("3 and 5", "from 5 or less", "1/0", "5 kg " + "x" * 196, "-inf.0", "#x10"),
        *("A4", "Т34 танк", "MP3-5", "(12 months)", "(Season 2)"),
    ],
)
def test_what_is_not_understood_is_the_note(text):
    assert rows_of(pn.extract([text])) == [dict.fromkeys(COLUMNS) | {"note": text}]


@pytest.mark.parametrize(
    "text",
    [
        "SR-14",
        "1994-",
        "4.52m",
        "5-8k",
        "100 € Dr",
        "2 millones y medio",
        "5百分点",
        "$12 (million)",
        "7 [тыс.]",
    ],
)
def test_a_note_that_may_change_the_number_warns_once(text):
    column = pd.Series(["7", text, text], index=list("abc"), name="x")
    with pytest.warns(pn.AmbiguousFormatWarning, match="column 'x', row 'b'.*1 more row") as caught:
        assert column.numeral.extract()["note"]["b"]
    assert [each.filename for each in caught] == [__file__]


def test_marks_in_doubt_raise_or_warn_as_in_to_number():
    column = pd.Series(["5", "90-1,250"], index=["a", "b"])
    with pytest.raises(pn.AmbiguousFormatError, match="row 'b'"):
        column.numeral.extract()
    with pytest.warns(pn.AmbiguousFormatWarning, match='thousands="."'):
        pn.extract(["۲۴.۵۰۰ تا ۳۰.۰۰۰"])
    assert cells(column.numeral.extract(thousands=",")["high"]) == [5, 1250]


@pytest.mark.parametrize(
    ("texts", "options", "dtype", "highs"),
    [
        (["1.5-2万", "<3"], {}, "Int64", [20_000, 3]),
        (["1-2.5"], {}, "float64", [2.5]),
        (["1-2", "2.5"], {"dtype": "int8"}, "Int8", [2, None]),
        (["1-" + "9" * 20], {}, "decimal128(38, 0)[pyarrow]", [10**20 - 1]),
        (["0.1-0.25"], {"dtype": "decimal"}, "decimal128(38, 2)[pyarrow]", [Decimal("0.25")]),
        (["1/3-2/3"], {}, "object", [Fraction(2, 3)]),
        (
            ["1-2 kg", "free", "99-99"],
            {"unit": {"kg": 1000}, "words": {"free": 0}, "na_values": "99-99"},
            "Int64",
            [2000, 0, None],
        ),
        ([7, 2.5, "1-3", None], {}, "float64", [7, 2.5, 3, None]),
        ([], {}, "Int64", []),
    ],
)
def test_the_three_numbers_share_a_dtype(texts, options, dtype, highs):
    frame = pn.extract(texts, **options)
    assert frame.dtypes[:3].astype(str).tolist() == [dtype] * 3
    assert cells(frame["high"]) == highs


def test_each_kind_of_column_gives_its_own_kind_of_table():
    table = pn.extract(pa.chunked_array([["1-2 kg"], [None, "1/3"]]))
    assert table.to_pydict()["high"] == [2, None, None]
    assert table.to_pydict()["note"] == [None, None, "1/3"]
    assert pn.extract(pd.Series([1.5], index=["k"])).loc["k", "relation"] == "="
    with pytest.raises(TypeError, match="one column"):
        pd.DataFrame({"x": ["1"]}).numeral.extract()


def test_cells_that_are_no_text_are_noted():
    column = pd.Series(["1-2", True, "5\ud800", b"\xff", pd.Timestamp("2020")], dtype=object)
    assert cells(column.numeral.extract()["note"]) == [
        None,
        "True",
        "5\\ud800",
        "\\xff",
        "2020-01-01 00:00:00",
    ]


@pytest.mark.parametrize(("shapes", "is_cut"), [(1024, True), (1025, False)])
def test_in_a_column_of_prose_sentences_stay_whole(shapes, is_cut):
    letters = str.maketrans("0123456789", "acdfghjnoq")
    texts = [f"z{str(row).translate(letters)} had a house with 3 rooms" for row in range(shapes)]
    numbers = cells(pn.extract([*texts, "5 kg"])["number"])
    assert numbers == [3 if is_cut else None] * shapes + [5]


@given(strategies.ranges())
def test_ranges_of_known_ends(ranges):
    texts, options, expected = ranges
    frame = pn.extract(texts, dtype=object, **options)
    found = zip(cells(frame["low"]), cells(frame["high"]), strict=True)
    assert [
        tuple(each if each is None else float(each) for each in pair) for pair in found
    ] == expected
    assert frame["note"].isna().all()


@given(strategies.wordy_cells, st.sampled_from(READ_OPTIONS))
def test_no_word_is_lost(text, options):
    check_extracting([text], options)


def test_parentheses_round_an_amount_are_a_minus():
    assert pn.extract(["($5 million)", "(5) net", "7"])["number"].tolist() == [-5e6, -5, 7]


def test_either_end_may_have_the_unit_with_a_factor():
    parts = pn.extract(["1 kg - 1500 g", "200-300 g", "2 g - 5 g"], unit={"kg": 1, "g": 0.001})
    assert parts[["low", "high"]].to_numpy().tolist() == [[1, 1.5], [0.2, 0.3], [0.002, 0.005]]


@pytest.mark.parametrize(
    "cell",
    [
        *("nicht über 50", "not above $50", "pas plus de 50", "não mais de 50", "не выше 50"),
        *("tidak lebih dari 50", "không dưới 50", "未超过50", "50 से अधिक नहीं", "50以上ではない"),
        *("قبل از ۱۳۷۰", "أصغر من ٥٠", "antes de 1990", "sebelum dari 50", "1990 से पहले"),
    ],
)
def test_a_bound_that_may_be_turned_round_is_not_understood(cell):
    parts = pn.extract([cell])
    assert (cells(parts["relation"]), cells(parts["note"])) == ([None], [cell])


@pytest.mark.parametrize(
    ("cell", "relation"),
    [
        ("قیمت: از ۵۰", ">="),
        ("Preis über 50", ">"),
        ("no more than 5", "<="),
        ("5万以上 不含税", ">="),
    ],
)
def test_other_words_turn_no_bound(cell, relation):
    assert cells(pn.extract([cell])["relation"]) == [relation]
