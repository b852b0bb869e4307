"""Small columns that each turn on one rule, or stand on one side of a threshold.

In `cases/rules.jsonl`, `["5", 9]` is nine rows of `5`. A case names only what its rule decides, and
the numbers. Wording is in `snapshots/rules.json`: `NUMERAL_RENEW=1 tests/run -k wording` renews it.
"""

import json
import os
import warnings
from fractions import Fraction

import pandas as pd
import pytest
from support import ROOT, case_file, cells, doubts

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
    table, options = table_of(case), case.get("options", {})
    report = pn.report(table, **options)
    frame = report.to_frame()
    with warnings.catch_warnings(action="ignore", category=pn.CleaningWarning):
        cleaned = pn.clean(table, **options)
    for label, expected in case["expect"].items():
        found = {
            "status": frame["status"][label],
            "numbers": {
                text: None if number is None else str(number)
                for text, number in zip(table[label], cells(cleaned[label]), strict=True)
                if isinstance(text, str)
            },
            "options": report.options.get(label),
            "answer": report.answers.get(label),
            "questions": report.questions.get(label),
        }
        assert {name: found[name] for name in expected} == expected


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
    assert bool(messages) == case["warns"]


@each_case_of("to_number")
def test_rule_of_a_doubt(case):
    with doubts() as messages:
        numbers = pn.to_number(table_of(case)["x"], errors="coerce", **case.get("options", {}))
    expected = case["expect"]["x"]["numbers"]
    assert cells(numbers) == [None if each is None else Fraction(each) for each in expected]
    assert bool(messages) == case["warns"]


def wording_of(case):
    table, options = table_of(case), case.get("options", {})
    if case["call"] == "clean":
        return " ".join(str(pn.report(table, **options)).split())
    with doubts() as messages:
        if case["call"] == "extract":
            pn.extract(table["x"], **options)
        else:
            pn.to_number(table["x"], errors="coerce", **options)
    return "\n".join(messages)


def test_wording():
    path = ROOT / "tests/snapshots/rules.json"
    cases = (case for case in case_file("rules.jsonl") if case.get("snapshot") or case.get("warns"))
    found = {case["why"]: wording_of(case) for case in cases}
    if os.environ.get("NUMERAL_RENEW"):
        path.write_text(json.dumps(found, ensure_ascii=False, indent=1) + "\n", "utf-8")
    assert found == json.loads(path.read_text("utf-8"))
