"""`clean` asks about fractions and complex numbers, and its first answer reads them."""

from fractions import Fraction

import pandas as pd
import pyarrow as pa
import pytest
from support import ZEROS, cells, cleaned, in_digits

import pandas_numeral as pn


def answered(table):
    report = pn.report(table)
    assert list(report.questions) == ["x"]
    result = cleaned(table, overrides=report.answers)[0]["x"]
    assert cells(pn.report(table, overrides=report.answers).recipe.apply(table)["x"]) == cells(
        result
    )
    return cells(result)


@pytest.mark.parametrize("zero", [each for each in ZEROS if each != "۰"])
@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        (["1/2", "3/4", "63/64", "-"], [0.5, 0.75, 63 / 64, None]),
        (["1/3", "2/3", "2"], [Fraction(1, 3), Fraction(2, 3), 2]),
        (["2.0+5.0i", "1.5-2.0i"], [2 + 5j, 1.5 - 2j]),
        (["(2+5j)", "(1.5-2j)", "4j"], [2 + 5j, 1.5 - 2j, 4j]),
        (["1/3+2i", "2 + 5i"], [pn.ExactComplex(Fraction(1, 3), 2), pn.ExactComplex(2, 5)]),
    ],
)
def test_the_first_answer_reads_them(texts, expected, zero):
    assert answered(pd.DataFrame({"x": [in_digits(each, zero) for each in texts]})) == expected


@pytest.mark.parametrize("other", ["2/4", "3/2", "1/5", "1/128", "01/02", "1/2/3"])
def test_any_other_slash_keeps_the_column_as_text(other):
    assert pn.report(["1/2", "3/4", other]).to_frame()["status"].item() == "text"


def test_arrow_gets_only_answers_that_it_has_a_type_for():
    assert answered(pa.table({"x": ["1/3", "1/2"]})) == [1 / 3, 0.5]
    assert pn.report(pa.table({"x": ["2+5i", "1-2i"]})).questions == {}


def test_a_dropped_j_may_be_imaginary():
    result, warning = cleaned(pd.DataFrame({"x": ["3j", "10j", "120j"]}))
    assert (cells(result["x"]), "imaginary" in warning) == ([3, 10, 120], True)
