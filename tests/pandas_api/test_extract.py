"""`extract` keeps what does not fit in one number."""

import pytest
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
    assert rows_of(frame) == case["expect"] * repeats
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
