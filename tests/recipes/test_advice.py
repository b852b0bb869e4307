"""Advice can be pasted. The first keeps the scale, and one that moves it says by how much."""

from collections import Counter

import pandas as pd
import pyarrow as pa
import pytest
from pasting import error_of, followed
from support import cells

import pandas_numeral as pn

pytestmark = pytest.mark.filterwarnings("error::pandas_numeral.AmbiguousFormatWarning")


def outcomes(first, later, method="update", **options):
    first, later = (pd.DataFrame({"x": each}) for each in (first, later))
    recipe = pn.report(first, **options).recipe
    advice = followed(error_of(getattr(recipe, method), later), recipe, later)
    return [(words, cells(updated.apply(later)["x"])[0]) for words, updated in advice]


@pytest.mark.parametrize("method", ["apply", "update"])
@pytest.mark.parametrize(
    ("first", "later", "numbers", "factor"),
    [
        (["37.48%", "12.5%", "80.1%"], ["23.55"], [0.2355, None, 23.55], "100 times larger"),
        (["37.48%", "12.5%", "80.1%"], ["0.25"], [0.25, 0.0025, None], "100 times smaller"),
        (["4‰", "18‰", "25‰"], ["16"], [0.016, None, 16], "1,000 times larger"),
        (["9.71", "4.25"], ["11.18%"], [11.18, 0.1118, None], "100 times smaller"),
        (["0.0971", "0.0425"], ["11.18%"], [0.1118, None, 11.18], "100 times larger"),
        (["1,250,000", "48,000"], ["48.000"], [48000, None, 48], "1,000 times smaller"),
        (["3", "12"], ["1.250"], [1.25, None, 1250], "1,000 times larger"),
        (["125 تومان"] * 20, ["125000 تومان"] * 20, [125, 125000], "1,000 times larger"),
        (["12.5%"] * 20, ["0.0125%"] * 20, [0.125, 0.000125], "1,000 times smaller"),
    ],
)
def test_the_scale(first, later, numbers, factor, method):
    found = outcomes(first, later, method)
    assert found[0][1] == numbers[0]
    assert Counter(number for _, number in found) == Counter(numbers)
    for words, number in found:
        assert (factor in words) == (number not in (None, numbers[0]))


def test_a_change_of_size_far_from_a_power_of_ten_is_not_undone():
    assert outcomes(["10"] * 20, ["300"] * 20) == [
        ("To accept that the numbers of 'x' are about 30 times larger", 300)
    ]


def test_another_currency_is_not_the_first_choice():
    assert [number for _, number in outcomes(["$5"], ["€7"])] == [None, 7]
    assert [number for _, number in outcomes(["5"], ["€7"])] == [7, None]


def test_apply_says_when_update_would_learn_the_change():
    assert outcomes(["$980K"], ["$1.2M"], "apply") == [
        ("To learn this change, which is harmless", 1200000)
    ]


def test_one_call_settles_every_cause_and_repeats_the_arguments():
    first = pd.DataFrame({"Open": ["$5"] * 3, "a": "5", pd.Period("2026"): "5", "n": "5"})
    later = pd.DataFrame({"Open Price": "$7", "a": ["(6)", "sold", "<5"], pd.Period("2026"): "1.5"})
    later["count"] = ["free", "1", "2"]
    recipe = pn.report(first).recipe
    arguments = {"rename": {"count": "n"}, "overrides": {"n": {"words": {"free": 0}}}}
    _, updated = next(followed(error_of(recipe.update, later, **arguments), recipe, later))
    result = updated.apply(later)
    assert [cells(each)[0] for _, each in result.items()] == [7, -6, 1.5, 0]
    assert list(result) == list(first)


@pytest.mark.parametrize(("cell", "is_offered"), [("$7", True), ("7 kg", False)])
def test_a_column_in_the_same_place_may_be_renamed_if_it_reads_alike(cell, is_offered):
    recipe = pn.report(pd.DataFrame({"price": ["$5"]})).recipe
    assert ("rename=" in str(error_of(recipe.apply, pd.DataFrame({"قیمت": [cell]})))) == is_offered


def test_a_stream_gets_advice_too():
    recipe = pn.report(pd.DataFrame({"x": ["5%", "6%", "7%"]})).recipe
    later = pa.table({"x": ["8", "9", "1%"]})
    error = error_of(lambda stream: recipe.apply(stream).read_all(), later.to_reader(1))
    _, updated = next(followed(error, recipe, later))
    assert updated.apply(later)["x"].to_pylist() == [0.08, 0.09, 0.01]


def test_an_answer_that_leaves_only_zeros_allows_that_too():
    assert outcomes(["5"] * 20, ["$0"] * 20)[0] == (
        "To read '$0' as 0 in 'x', and accept that 'x' is mostly empty or zero",
        0,
    )
