"""Which answer comes first, and the thresholds of that choice."""

import pandas as pd
import pytest
from support import cleaned

import pandas_numeral as pn


def answered(texts):
    """The numbers after the first answers, or None if the text is kept."""
    result, _ = cleaned(texts, overrides=pn.report(texts).answers)
    return None if result == texts else result


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        (
            ["16000- 元/㎡(均价)", "50000- 元/㎡(均价)", "27000- 元/㎡(均价)"],
            [16_000, 50_000, 27_000],
        ),
        (["764,831", "709,779", "899 854", "899 855"], [764_831, 709_779, 899_854, 899_855]),
        (["(2013– )", "(2020– )", "-2021"], None),
        (["Floor\n3/4", "Floor\n7/9", "Floor\n1"], None),
        (["5 ft", "6 ft", "2 m"], None),
        (["7 kg"] * 4 + ["1.4L"], [7, 7, 7, 7, None]),
        (["7 metres", "8 metres", "5 m"], [7, 8, 5]),
        (["1,204", "386", "12.5%"], [1204, 386, 0.125]),
        (["0.18", "0.3", "12%"], [0.18, 0.3, 0.12]),
        (["9.267 €", "9.010 €"], [9267, 9010]),
        (["۹.۲۶۷", "۹.۰۱۰"], [9267, 9010]),
        (["9.267%", "9.000%", "8.000%"], [0.09267, 0.09, 0.08]),
        (["R$ 5,899", "R$ 4,799"], [5.899, 4.799]),
        (["120 Soll", "80 Haben"], [-120, 80]),
        (["-18,20 D", "7,15 C"], None),
        (["1.5 km", "2 km", "500 m"], [1.5, 2, 0.5]),
        (["1.5 kg", "200 g", "500 g"], [1500, 200, 500]),
        (["529544 (1)", "8", "7", "6", "5"], [529_544, 8, 7, 6, 5]),
        (["5 kg (minus)", "7 kg (net)"], None),
    ],
)
def test_the_first_answer(texts, expected):
    assert answered(texts) == expected


@pytest.mark.parametrize(
    ("inside", "outside", "numbers"),
    [
        pytest.param(["<5", *"7777"], ["<5", *"777"], (None, "<5"), id="a fifth is lost"),
        pytest.param(["(100)", "7"], ["(99)", "7"], (-100, 99), id="a rank is under 100"),
        pytest.param(["(1998)", "748"], ["(1998)", "2001"], (-1998, 1998), id="years"),
        pytest.param(["9.267", "5", "6"], ["9.267", "5"], (9267, 9.267), id="two whole numbers"),
        pytest.param(["9.267", "1.000", "2.000"], ["9.267", "1.000"], (9267, 9.267), id="round"),
        pytest.param(["5%", "99"], ["5%", "100"], (5, 0.05), id="too large for a percentage"),
        pytest.param(["5+"] * 3, ["5+"] * 2, (5, "5+"), id="three with a plus"),
        pytest.param(["5+"] * 9 + ["4"], ["5+"] * 8 + ["4"], (5, "5+"), id="nine in ten a plus"),
        pytest.param(["5 (a)", *"7777"], ["5 (a)", *"777"], (5, "5 (a)"), id="a fifth remarked"),
        pytest.param(
            ["4.1/5", "3.8/5", "4.6/5"],
            ["4.1/5", "3.8/5", "3.8/5"],
            (4.1, "4.1/5"),
            id="three differ",
        ),
        pytest.param(
            [f"4.{each}/5" for each in range(9)] + ["new"],
            [f"4.{each}/5" for each in range(8)] + ["new"],
            (4.0, "4.0/5"),
            id="nine in ten are framed",
        ),
        pytest.param(
            ["4.5/5", "3/5", "2/5"],
            ["4.5/5", "3/5", "2/5", "1/5"],
            (4.5, "4.5/5"),
            id="a third marked",
        ),
        pytest.param(
            ["250-", "900+", *["500"] * 18],
            ["250-", "900+", *["500"] * 17],
            (None, -250),
            id="a scale",
        ),
    ],
)
def test_either_side_of_a_threshold(inside, outside, numbers):
    assert tuple((answered(each) or each)[0] for each in (inside, outside)) == numbers


def test_no_answer_makes_the_end_of_a_scale_negative():
    texts = ["2,500-", "250,000+", *["50100"] * 30]
    for answer in pn.report(texts).questions[None]:
        assert cleaned(texts, overrides={None: answer})[0][0] in (None, 2500, 2.5)


def test_an_answer_that_only_loses_more_is_not_offered():
    answers = pn.report(["18.1 u", "17.5 u", "3.2 b", "4.4 p", "5.5"]).questions[None]
    assert answers == [{"unit": ["b", "p", "u"]}, {}]


def test_answers_keep_the_users_own_override():
    table = pd.DataFrame({"a": ["41,250 zz", "38,900 zz"]})
    assert pn.report(table, overrides={"a": {"unit": "zz"}}).answers == {
        "a": {"unit": "zz", "thousands": ","}
    }
