"""A recipe refuses a number for its form. The columns do so exactly as the core does."""

import numpy as np
import pyarrow as pa
import pytest
import strategies
from differential import READ_OPTIONS
from hypothesis import example, given
from hypothesis import strategies as st
from support import identical

from pandas_numeral._columns.buffers import object_array
from pandas_numeral._columns.reading.cells import AMBIGUITIES, MISSING, REFUSED
from pandas_numeral._columns.reading.read import read_column
from pandas_numeral._core import forms
from pandas_numeral._core.outcomes import convert
from pandas_numeral._options.read_options import check_reading

EVERY_FORM = frozenset([*forms.LISTED_FORMS, forms.NO_PERCENT, forms.MANY_DECIMALS])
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
        ("64.000", {}, ["decimal point", "three decimals"]),
        ("1.250 kg", {"unit": {"kg": 1000}}, ["decimal point"]),
        ("-5 DR", {"unit": {"DR": -1}}, ["two minus signs"]),
        ("-5 CR", {"unit": {"CR": 1}}, []),
        ("64.000", {"thousands": "."}, ["group point"]),
        ("64,000", {"decimal": ","}, ["decimal comma", "three decimals"]),
        ("۶۴٫۰۰۰", {}, ["Arabic decimal point", "three decimals"]),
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
        ("12.3456789012345678", {}, ["many decimals"]),
        ("۵٪", {}, ["percent sign"]),
        ("5%", {"unit": "%"}, ["percent sign"]),
        ("5‰", {}, ["per mille sign"]),
    ],
)
def test_the_forms_of_a_number(text, options, expected):
    reading = check_reading(options).reader.read(text)
    found = set(forms.forms_of(reading.number, reading.figures, reading.peeled)) - {
        forms.NO_PERCENT
    }
    assert sorted(found) == expected


@given(
    strategies.messy_columns(),
    st.sampled_from(LENIENT),
    st.frozensets(st.sampled_from(sorted(EVERY_FORM))),
)
@example(["0.0", "0.5", "5.0", "0", "7", "00", "5%", "-0"], {}, EVERY_FORM)
@example(["1万02.250", "1万12.250", "0万10", "0万00"], {"magnitudes": "ja"}, EVERY_FORM)
@example(["۱/۱۱", "۲/۲۲"], {"zero": "۰"}, frozenset())
@example(["0" * 30, "1" * 30, "0" + "1" * 29], {}, frozenset([forms.LEADING_ZEROS]))
@example(
    ["1.963", "0.963", "12,5", "1,000,000", "1.234.567", "..", "1,963"],
    {},
    EVERY_FORM - {"group point"},
)
def test_columns_refuse_what_the_core_refuses(texts, options, refused):
    request = check_reading({"dtype": "float64"} | options).refusing(refused, is_recipe=True)
    column = pa.chunked_array([texts], pa.string())
    cells = read_column(column, request.reader, request.target)
    flags = cells.flags
    outcomes = [convert(text, request.reader, request.target) for text in texts]
    assert not np.any(flags & AMBIGUITIES)
    assert [not flag & (REFUSED | MISSING) for flag in flags] == [
        each.number is not None for each in outcomes
    ]
    read = [
        (got, each.number) for got, each in zip(cells.slots.view(np.float64), outcomes, strict=True)
    ]
    assert all(identical(float(got), number) for got, number in read if number is not None)


@given(
    st.lists(st.integers() | st.floats() | st.decimals(), max_size=6),
    st.sampled_from([{}, {"unit": "%"}]),
    st.sampled_from([forms.NO_PERCENT, forms.MANY_DIGITS]),
)
def test_columns_refuse_the_real_numbers_that_the_core_refuses(numbers, options, form):
    request = check_reading({"dtype": "float64"} | options).refusing([form], is_recipe=True)
    flags = read_column(object_array(numbers), request.reader, request.target).flags
    outcomes = [convert(number, request.reader, request.target) for number in numbers]
    assert [bool(flag & REFUSED) for flag in flags] == [bool(each.refusal) for each in outcomes]
