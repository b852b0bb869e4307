"""Columns that once gave a wrong number. Each cell now gives its true number, or none."""

import math

import pandas as pd
import pytest
from support import cells, cleaned, doubts, each_case

import pandas_numeral as pn


def is_true(number, truth):
    allowed = truth if isinstance(truth, list) else [truth]
    return any(
        number == each if isinstance(each, int) else math.isclose(number, each, rel_tol=1e-12)
        for each in allowed
    )


def numbers_of(column):
    return [None if isinstance(each, str) else each for each in cells(column)]


def assert_none_is_wrong(numbers, truths):
    pairs = zip(numbers, truths, strict=True)
    assert [pair for pair in pairs if pair[0] is not None and not is_true(*pair)] == []


@each_case("never_wrong.jsonl")
def test_clean_and_its_first_answers(case):
    table, options = pd.DataFrame({"x": case["cells"]}), case["options"]
    report = pn.report(table, **options)
    if case["truth"] == "question":
        assert list(report.questions) == ["x"]
        return
    result, warning = cleaned(table, **options)
    if warning and case.get("or_warns"):
        return
    assert_none_is_wrong(numbers_of(result["x"]), case["truth"])
    answered = numbers_of(cleaned(table, overrides=report.answers, **options)[0]["x"])
    assert_none_is_wrong(answered, case["truth"])
    assert not case.get("reads") or None not in answered


@each_case("never_wrong.jsonl")
def test_extract(case):
    try:
        with doubts() as warned:
            parts = pn.extract(case["cells"], **case["options"])
    except pn.AmbiguousFormatError:
        return
    # With two units, each number is in its own.
    is_excused = warned or case.get("or_warns")
    if not is_excused and case["truth"] != "question" and parts["unit"].nunique() < 2:
        assert_none_is_wrong(cells(parts["number"]), case["truth"])


@pytest.mark.parametrize("sign", ["(0)", "(Tr)"])
def test_one_column_shows_that_a_food_table_has_estimates(sign):
    table = pd.DataFrame({"fat": ["12.7", "(9.7)", "5.1"], "iron": ["3", sign, "4"]})
    assert pn.report(table).answers["fat"] == {"parentheses": "ignore"}
    accounts = table.assign(sales=["1,200.50", "(3,400.25)", "8.10"])
    assert cleaned(accounts)[0]["fat"].tolist() == [12.7, -9.7, 5.1]
