"""`style`: the table in a page."""

import copy
import re
from decimal import Decimal
from fractions import Fraction

import pandas as pd
import pytest

import pandas_numeral as pn


def shown(styler, tag="td"):
    return re.findall(rf"<{tag} [^>]*>(.*?)</{tag}>", styler.to_html())


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (1395, "১৩৯৫"),
        (1234567.5, "১২,৩৪,৫৬৭.৫"),
        (2 / 3, "০.৬৭"),
        (Fraction(2, 3), "০.৬৭"),
        (Decimal("2.50"), "২.৫"),
        (0.0051, "০.০১"),
        (0.0049, "০.০০৪৯"),
        (-0.000_002, "-০.০০০০০২"),
        (0.0, "০"),
        (None, ""),
        (float("nan"), ""),
        (pd.NaT, ""),
        (True, "True"),
        ("SKU-12", "SKU-12"),
        (pd.Timestamp("2026-03-01"), "২০২৬-০৩-০১"),
        (pd.Interval(0, 10), "(০, ১০]"),
    ],
)
def test_the_defaults_suit_a_reader(value, text):
    assert shown(pd.Series([value]).numeral.style(locale="bn")) == [text]


def test_labels_get_the_digits_and_all_text_is_escaped():
    index = pd.MultiIndex.from_tuples([(20250, "<i>")], names=["<u>", "q1"])
    table = pd.DataFrame({"<b>2": ["<script>"], 2026: [5]}, index=index)
    styler = table.numeral.style("۰", unit="<s>")
    assert shown(styler) == ["&lt;script&gt;", "۵ &lt;s&gt;"]
    labels = [each for each in shown(styler, "th") if each != "&nbsp;"]
    assert labels == ["&lt;b&gt;۲", "۲۰۲۶", "&lt;u&gt;", "q۱", "۲۰۲۵۰", "&lt;i&gt;"]


@pytest.mark.parametrize(
    ("locale", "is_right_to_left"), [("fa", True), ("he", True), ("bn", False)]
)
def test_the_direction_is_that_of_the_locale(locale, is_right_to_left):
    assert ('dir="rtl"' in pn.style(pd.Series([1]), locale=locale).to_html()) == is_right_to_left


def test_columns():
    table = pd.DataFrame({"a": [0.125], "b": [0.125], "c": [0.125]})
    own = {"a": {"percent": True}, "b": {"significant": 1}}
    assert shown(table.numeral.style(locale="bn", places=3, columns=own)) == [
        "১২.৫০০%",
        "০.১",
        "০.১২৫",
    ]
    assert shown(table.numeral.style("০", columns="b")) == ["0.125", "০.১২", "0.125"]
    with pytest.raises(KeyError, match="'d'"):
        table.numeral.style("০", columns=["d"])


def test_other_methods_chain_and_the_table_is_unchanged():
    table = pd.DataFrame({"a": [1, 2]})
    styler = copy.deepcopy(table.numeral.style(locale="fa").highlight_max().set_caption("Sales"))
    assert all(each in styler.to_html() for each in ("yellow", "Sales", ">۲</td>"))
    assert table["a"].tolist() == [1, 2]
