"""`notes="all"` drops remarks in round brackets behind the value."""

import pandas as pd
import pytest
from support import cells

import pandas_numeral as pn


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("601 m (1,972 ft)", 601),
        ("529544 (1)", 529544),
        ("60.95m2（18.43坪）（登記）", 60.95),
        ("12 (est.) m", 12),
        ("7 (a (b))[2]*", 7),
        ("(5)", -5),
        ("$(5) (est.)", -5),
        ("(5) (3)", -5),
        ("(est.) 5", None),
        ("(est.)", None),
        ("5 (est.", None),
        ("5 (" + "x" * 198 + ")", 5),
        ("5 (" + "x" * 199 + ")", None),
    ],
    ids=lambda each: str(each)[:20],
)
def test_remarks(text, number):
    options = {"notes": "all", "unit": ["m", "m2", "$"], "parentheses": "negative"}
    assert pn.to_number(text, errors="coerce", **options) == number
    column = pd.Series([text] * 300).numeral.to_number(errors="coerce", **options)
    assert cells(column) == [number] * 300


def test_reference_marks_alone_leave_a_remark():
    assert pn.to_number(["5 (3)", "5[3]"], notes=True, errors="coerce") == [None, 5]


def test_a_word_may_have_a_remark():
    assert pn.to_number(["n/a (closed)", "free (today)"], notes="all", words={"free": 0}) == [
        None,
        0,
    ]


def test_suggest_looks_past_the_remarks():
    assert pn.suggest(["5 kg (11 lb)"], notes="all")["unit"] == ["kg"]


def test_no_other_word_is_an_option():
    with pytest.raises(ValueError, match="'all'"):
        pn.to_number("5", notes="some")
