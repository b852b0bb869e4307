"""What `check` says of each change: how many cells, which one, and what to do."""

import pandas as pd
import pytest

import pandas_numeral as pn

FIVES = ["5"] * 20


def found(first, later):
    first, later = (pd.DataFrame({"x": each}) for each in (first, later))
    return pn.report(first).recipe.check(later).set_index("change")


@pytest.mark.parametrize(
    ("first", "later", "change", "cells", "words"),
    [
        (FIVES, [6.5, None], "type", 1, "now holds another type, such as 6.5. Load it with"),
        ([5], ["six"], "type", 1, "now holds text, such as 'six'"),
        (FIVES, ["ask"], "refused", 1, "'ask': it has no digits"),
        (FIVES, ["5 lb"], "refused", 1, "does not list the unit 'lb'"),
        (FIVES, ["(6)"], "refused", 1, "'(6)': the recipe has not seen the form 'parentheses'"),
        (FIVES, ["6,000"], "refused", 1, "it is ambiguous"),
        (["5%"] * 3, ["7"], "refused", 1, "'7': it has no percent"),
        (["$980K"], ["$1.2M"], "refused", 1, "does not list the unit or magnitude 'M'"),
        (FIVES, ["(6)", "(7)", "ask"], "refused", 3, "form 'parentheses'. Also 'ask': it has no"),
        (FIVES, ["x"] * 5 + ["5"] * 15, "unreadable", 5, "from 0% of the rows to 25%"),
        (FIVES, ["5"] + ["-"] * 19, "emptied", 19, "from 100% of the rows to 5%"),
        (FIVES, ["9000", "8000"] * 10, "size", 20, "The largest is '9000'"),
    ],
)
def test_the_row_of_a_change(first, later, change, cells, words):
    row = found(first, later).loc[change]
    assert row["cells"] == cells
    assert words in row["detail"]


@pytest.mark.parametrize(("labels", "count"), [("ab", "1 change:"), ("a", "2 changes:")])
def test_the_error_counts_the_changes(labels, count):
    recipe = pn.report(pd.DataFrame(dict.fromkeys("abc", ("5",)))).recipe
    with pytest.raises(pn.DriftError, match=f"by {count}") as caught:
        recipe.apply(pd.DataFrame(dict.fromkeys(labels, ("5",))))
    assert set(caught.value.changes["cells"]) == {0}
