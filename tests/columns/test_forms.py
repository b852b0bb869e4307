"""A recipe refuses a number for its form. The columns do so exactly as the core does."""

import numpy as np
import pyarrow as pa
import pytest
import strategies
from differential import READ_OPTIONS
from hypothesis import example, given
from hypothesis import strategies as st

from pandas_numeral._columns.reading.cells import BAD, DOUBTS, MISSING
from pandas_numeral._columns.reading.read import read_column
from pandas_numeral._core import forms
from pandas_numeral._core.outcomes import convert
from pandas_numeral._options.read_options import check_reading

EVERY_FORM = frozenset([*forms.LISTED_FORMS, forms.NO_PERCENT])
LENIENT = [options for options in READ_OPTIONS if "strict" not in options]


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        ("-12.5", {}, []),
        ("0.125", {}, []),
        ("1,250.125", {}, []),
        ("1234.567", {}, []),
        ("۱٬۲۵۰", {}, []),
        ("700/-", {}, []),
        ("2½", {}, []),
        ("64,000", {}, ["group comma"]),
        ("۶۴،۰۰۰", {}, ["group comma"]),
        ("64.000", {}, ["decimal point"]),
        ("64.000", {"thousands": "."}, ["group point"]),
        ("64,000", {"decimal": ","}, ["decimal comma"]),
        ("۶۴٫۰۰۰", {}, ["Arabic decimal point"]),
        ("1万12.250", {"magnitudes": "ja"}, ["decimal point"]),
        ("2082/83", {}, ["slash"]),
        ("(6)", {}, ["parentheses"]),
        ("1994-", {}, ["sign behind"]),
        ("18+", {"unit": "+"}, ["sign behind"]),
        ("007", {}, ["zeros in front"]),
        ("01.5", {}, ["zeros in front"]),
        ("1.2E+11", {}, ["exponent"]),
        ("1.2×10⁶", {}, ["exponent"]),
        ("1" * 15, {}, []),
        ("1" * 16, {}, ["many digits"]),
        ("0.00012345678901234567", {}, []),
        ("12.3456789012345678", {}, ["many digits"]),
        ("۵٪", {}, ["percent sign"]),
        ("5%", {"unit": "%"}, ["percent sign"]),
        ("5‰", {}, ["per mille sign"]),
    ],
)
def test_the_forms_of_a_number(text, options, expected):
    reading = check_reading(options).reader.read(text)
    found = set(forms.forms_of(reading.figures, reading.peeled)) - {forms.NO_PERCENT}
    assert sorted(found) == expected


@given(
    strategies.messy_columns(),
    st.sampled_from(LENIENT),
    st.frozensets(st.sampled_from(sorted(EVERY_FORM))),
)
@example(["0.0", "0.5", "5.0", "0", "7", "00", "5%", "-0"], {}, EVERY_FORM)
@example(["1万02.250", "1万12.250", "0万10", "0万00"], {"magnitudes": "ja"}, EVERY_FORM)
@example(["۱/۱۱", "۲/۲۲"], {"zero": "۰"}, frozenset())
@example(["0" * 30, "1" * 30, "0" + "1" * 29], {}, frozenset([forms.ZEROS_IN_FRONT]))
def test_columns_refuse_what_the_core_refuses(texts, options, refused):
    request = check_reading(options).refusing(refused)
    column = pa.chunked_array([texts], pa.string())
    flags = read_column(column, request.reader, request.target).flags
    outcomes = [convert(text, request.reader, request.target) for text in texts]
    assert not np.any(flags & DOUBTS)
    assert [not flag & (BAD | MISSING) for flag in flags] == [
        each.number is not None for each in outcomes
    ]
