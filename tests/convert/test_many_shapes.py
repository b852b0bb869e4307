"""`problems` and `profile` on a column in which nearly every row has a shape of its own."""

import itertools

import pandas as pd
import pytest

import pandas_numeral as pn
from pandas_numeral._convert.problems import MOST_SHAPES_EXPLAINED

GENERAL = "pass fewer rows"
WORDS = ["".join(letters) for letters in itertools.product("bcgklmpqrs", repeat=4)]


def prose(rows):
    return [f"a flat near {word} street {row}" for row, word in enumerate(WORDS[:rows])]


@pytest.mark.parametrize("excess", [0, 1])
def test_a_general_reason_is_given_only_past_the_limit(excess):
    found = pn.problems(prose(MOST_SHAPES_EXPLAINED + excess))
    assert len(found) == MOST_SHAPES_EXPLAINED + excess
    assert found["reason"].str.contains(GENERAL).any() == bool(excess)


def test_the_same_rows_are_listed_and_those_like_numbers_keep_their_reasons():
    odd = ["12 kg", "1,2,3", "120 m2", [1], "12 kg\udc80"]
    column = pd.Series([*prose(2000), "5", None, *odd, *WORDS[:300]], dtype=object)
    found = column.numeral.problems()
    assert found.index.tolist() == [*range(2000), *range(2002, len(column))]
    alone = pd.Series(odd, dtype=object).numeral.problems()
    assert found["reason"].loc[2002:2006].tolist() == alone["reason"].tolist()
    assert set(found["reason"].iloc[-300:]) == {"it has no digits"}


def test_the_advice_to_pass_fewer_rows_works():
    found = pn.problems(prose(2000))
    general = found[found["reason"].str.contains(GENERAL)]["value"].head()
    assert pn.problems(general)["reason"].str.contains("a flat near").tolist() == [True] * 5


@pytest.mark.parametrize(("rows", "lines"), [(1024, 1024), (1025, 21)])
def test_the_profile_of_prose_sums_up_its_shapes_past_the_limit(rows, lines):
    found = pn.profile(prose(rows))
    assert (len(found), found["count"].sum()) == (lines, rows)
