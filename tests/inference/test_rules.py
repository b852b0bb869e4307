"""Small columns that each turn on one rule, or stand on one side of a threshold.

In `cases/rules.jsonl`, `["5", 9]` is nine rows of `5`. A case names only what its rule decides.
"""

from fractions import Fraction

import pandas as pd
import pytest
from support import case_file, cells, doubts

import pandas_numeral as pn


def each_case_of(call):
    cases = [case for case in case_file("rules.jsonl") if case["call"] == call]
    return pytest.mark.parametrize("case", cases, ids=lambda case: case["why"])


def table_of(case):
    def rows(column):
        counted = (each if isinstance(each, list) else (each, 1) for each in column)
        return pd.Series([cell for cell, count in counted for _ in range(count)], dtype=object)

    return pd.DataFrame({label: rows(column) for label, column in case["table"].items()})


@each_case_of("clean")
def test_rule_of_clean(case):
    report = pn.report(table_of(case), **case.get("options", {}))
    frame = report.to_frame()
    for label, expected in case["expect"].items():
        found = {
            "status": frame["status"][label],
            "why": frame["why"][label],
            "options": report.options.get(label),
            "answer": report.answers.get(label),
            "questions": report.questions.get(label),
        }
        assert {name: found[name] for name in expected} == expected
    if "ends" in case:
        assert " ".join(str(report).split()).endswith(case["ends"])


@each_case_of("suggest")
def test_rule_of_suggest(case):
    suggested = pn.suggest(table_of(case), **case.get("options", {}))
    assert suggested.get("x") == case["expect"]["x"]["options"]


@each_case_of("extract")
def test_rule_of_extract(case):
    with doubts() as messages:
        parts = pn.extract(table_of(case)["x"], **case.get("options", {}))
    columns = (cells(parts[name]) for name in ("relation", "low", "high", "unit", "note"))
    assert [list(row) for row in zip(*columns, strict=True)] == case["expect"]["x"]["rows"]
    assert "\n".join(messages) == case["warns"]


@each_case_of("to_number")
def test_rule_of_a_doubt(case):
    with doubts() as messages:
        numbers = pn.to_number(table_of(case)["x"], errors="coerce", **case.get("options", {}))
    expected = case["expect"]["x"]["numbers"]
    assert cells(numbers) == [None if each is None else Fraction(each) for each in expected]
    assert "\n".join(messages) == case["warns"]
