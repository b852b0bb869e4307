"""The test vectors for `Report.answers`."""

import pandas as pd
import pytest
from support import cells, cleaned, each_case, text_series

import pandas_numeral as pn


def is_allowed(number, expected):
    return number in (expected if isinstance(expected, list) else [expected])


@pytest.mark.parametrize("form", ["object", "str", "category"])
@each_case("answers.jsonl")
def test_the_first_answers(case, form):
    table = pd.DataFrame({name: text_series(texts, form) for name, texts in case["table"].items()})
    answers = pn.report(table, **case["options"]).answers
    result, _ = cleaned(table, overrides=answers, **case["options"])
    assert not pn.report(table, overrides=answers, **case["options"]).questions
    for name, expected in case["expect"].items():
        if expected == "stays":
            pd.testing.assert_series_equal(result[name], table[name])
        else:
            assert all(map(is_allowed, cells(result[name]), expected)), result[name]


@each_case("answers.jsonl")
def test_without_the_answers_there_is_no_other_number(case):
    result, _ = cleaned(pd.DataFrame(case["table"]), **case["options"])
    for name, expected in case["expect"].items():
        got = cells(result[name])
        if got != case["table"][name]:
            assert expected != "stays"
            pairs = zip(got, expected, strict=True)
            assert all(number is None or is_allowed(number, each) for number, each in pairs)
