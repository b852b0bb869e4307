"""A column in doubt keeps its result, and gives one warning that says how to settle it."""

import re

import pandas as pd
import pyarrow as pa
import pytest
from support import case_file, doubts

import pandas_numeral as pn

WARNED = [case for case in case_file("doubts.jsonl") if "warns" in case]


@pytest.mark.parametrize("case", WARNED, ids=lambda case: case["why"])
def test_each_argument_gives_its_reading_and_silences_the_warning(case):
    with doubts() as messages:
        pn.to_number(case["values"], **case["options"])
    (message,) = messages
    row = int(re.match(r"row (\d+)", message)[1])
    choices = re.findall(r"^If it is (\S+), pass (.*)$", message, re.MULTILINE)
    assert len({number for number, _ in choices}) == len(choices) > 0
    for number, arguments in choices:
        with doubts() as messages:
            options = case["options"] | eval(f"dict({arguments})") | {"errors": "coerce"}
            result = pn.to_number(case["values"], **options, dtype=object)
        assert (str(result[row]), messages) == (number, [])


@pytest.mark.parametrize(
    "call",
    [
        lambda column: column.numeral.to_number(),
        lambda column: column.pipe(pn.to_number),
        lambda column: column.to_frame().numeral.to_number(),
        lambda column: pn.to_number(pa.table({"price": column}), columns="price"),
    ],
)
def test_the_warning_names_the_column_and_points_at_the_caller(call):
    with pytest.warns(pn.AmbiguousFormatWarning, match="column 'price', row 1") as caught:
        call(pd.Series(["۷", "۲۴.۵۰۰", "۳/۵"][:2], name="price"))
    assert [each.filename for each in caught] == [__file__]


@pytest.mark.parametrize(
    ("texts", "options", "count"),
    [
        ("۲۴.۵۰۰", {}, 0),
        ("(۳)", {}, 0),
        (["۲۴.۵۰۰", "۳/۵", "5%"], {}, 1),
        (["24.512"] * 50 + ["3.25"], {}, 0),
        (["24.512"] * 51 + ["3.25"], {}, 1),
        (["۲۴.۵۱۲", "۳٫۲۵"], {}, 1),
        (["24.500"], {"thousands": ","}, 0),
        (["24.500"], {"locale": "en"}, 0),
        (["۲۴٫۵۰۰"], {"locale": "fa"}, 0),
        (["24.500"], {"zero": "0", "strict": True}, 0),
        (["12%", "0", "-0.0"], {}, 0),
        (["(3)", "4"], {}, 0),
        (["1억", "5000", "3만"], {"magnitudes": "ko"}, 0),
    ],
)
def test_how_many_warnings(texts, options, count):
    with doubts() as messages:
        pn.to_number(texts, **options)
    assert len(messages) == count


@pytest.mark.parametrize(
    ("text", "options", "warns"),
    [
        ("۶۴,۰۰۰", {"thousands": ".", "dtype": "Int64"}, True),
        ("64.000", {"thousands": ",", "dtype": "int32"}, True),
        ("64,000", {"thousands": ".", "decimal": ",", "dtype": "Int64"}, False),
        ("64,000", {"locale": "de", "dtype": "Int64"}, False),
        ("64,000", {"thousands": ".", "dtype": "float64"}, False),
        ("64,00", {"thousands": ".", "dtype": "Int64"}, False),
    ],
)
@pytest.mark.parametrize("rows", [1, 300])
def test_a_fraction_of_three_zeros_among_whole_numbers(text, options, warns, rows):
    with doubts() as messages:
        assert pn.to_number([text, "7"] * rows, **options) == [64, 7] * rows
    assert ["three zeros" in each for each in messages] == ([True] if warns else [])
