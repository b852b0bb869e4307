"""The test vectors for signs, doubts, amounts and suggestions, on every form of text column."""

import json
import re

import pytest
from support import case_file, cells, doubts, each_case, expected_of, text_series

import pandas_numeral as pn

# The long ones are read by matching shapes, and the short ones by a search for digits.
each_column = pytest.mark.parametrize(
    ("form", "repeats"),
    [
        ("object", 1),
        ("str", 1),
        ("arrow string_view", 1),
        ("category", 1),
        ("arrow string", 17_000),
    ],
)


@each_column
@pytest.mark.parametrize(
    "case", case_file("doubts.jsonl") + case_file("amounts.jsonl"), ids=lambda case: case["why"]
)
def test_reading(case, form, repeats):
    column = text_series(case["values"] * repeats, form)
    if "raises" in case:
        with pytest.raises(
            getattr(pn, case["raises"]), match=re.escape(case.get("mentions", "row"))
        ):
            column.numeral.to_number(**case["options"])
        return
    with doubts() as messages:
        result = column.numeral.to_number(**case["options"])
    assert cells(result) == expected_of(case) * repeats
    assert (
        [case["warns"] in each for each in messages] == [True] if "warns" in case else not messages
    )


@each_column
@each_case("suggest.jsonl")
def test_suggesting(case, form, repeats):
    repeats = -(-repeats // len(case["values"]))
    column = text_series(case["values"] * repeats, form)
    options = column.numeral.suggest(**case["options"])
    assert json.loads(json.dumps(options)) == options
    try:
        with doubts() as messages:
            result = column.numeral.to_number(**options, errors="coerce")
    except pn.AmbiguousFormatError as error:
        messages = [error]
    assert bool(messages) == case.get("doubt", False)
    if not messages:
        assert cells(result) == expected_of(case) * repeats
