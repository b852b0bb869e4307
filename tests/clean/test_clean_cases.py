"""The test vectors for `clean`, on every form of text column."""

import json

import pandas as pd
import pytest
from support import cells, cleaned, each_case, text_series

import pandas_numeral as pn


@pytest.mark.parametrize("form", ["object", "str", "arrow string", "category"])
@each_case("clean.jsonl")
def test_cleaning(case, form):
    table = pd.DataFrame({name: text_series(texts, form) for name, texts in case["table"].items()})
    result, message = cleaned(table, **case["options"])
    report = table.numeral.report(**case["options"])
    for name, expected in case["expect"].items():
        status = report.to_frame()["status"][name]
        if isinstance(expected, list):
            assert (status, cells(result[name])) == ("converted", expected)
        else:
            assert status in (("question", "text") if expected == "stays" else (expected,))
            pd.testing.assert_series_equal(result[name], table[name])
    if "warns" in case:
        assert case["warns"] in message if case["warns"] else not message
    options = json.loads(json.dumps(report.options))
    pd.testing.assert_frame_equal(table.numeral.to_number(columns=options, errors="coerce"), result)


@each_case("clean.jsonl")
def test_each_answer_converts_its_column(case):
    table, options = pd.DataFrame(case["table"]), dict(case["options"])
    overrides = options.pop("overrides", {})
    for label, answers in pn.report(table, overrides=overrides, **options).questions.items():
        assert answers
        for answer in answers:
            found = pn.report(table, overrides=overrides | {label: answer}, **options).to_frame()
            assert found["status"][label] == "converted"
            assert found["read"][label]
