"""Errors and reports name the row and the cause, and say what to do next."""

import pickle
import re

import pandas as pd
import pytest
from support import each_text_dtype, text_series

import pandas_numeral as pn


def error_of(column, **options):
    with pytest.raises(pn.NumeralError) as caught:
        column.numeral.to_number(**options)
    return caught.value


@each_text_dtype
def test_an_error_names_the_column_the_row_the_text_and_the_count(form):
    column = text_series(["۱", "\u200f۲x", "y"], form, index=list("abc"), name="price")
    error = error_of(column)
    assert (error.value, error.label, error.count) == ("\u200f۲x", "b", 2)
    assert str(error).startswith("column 'price', row 'b': cannot read '\\u200f۲x': 'x' is next")
    assert "2 rows are refused" in str(error)


@pytest.mark.parametrize("texts", [["x"], ["1,234"]])
def test_errors_pickle(texts):
    error = error_of(pd.Series(texts, index=["k"]))
    copy = pickle.loads(pickle.dumps(error))
    assert (type(copy), str(copy), vars(copy)) == (type(error), str(error), vars(error))
    assert isinstance(copy, ValueError)


@pytest.mark.parametrize(
    ("texts", "options", "expected"),
    [
        (["۶۴.۵۰۰", "۳.۱۴۹.۰۰۰"], {}, [64500, 3149000]),
        (["۸۵۰٫۰۰۰", "۱٫۲۰۰٫۰۰۰"], {}, [850000, 1200000]),
        (["12,5"], {}, [12.5]),
        (["1.234,5"], {}, [1234.5]),
        (["12,500"], {}, [12500]),
        (["۹۰۰ تومان", "توافقی", "۵"], {}, [900, None, 5]),
        (['5"'], {}, [5]),
        (["۱٬۲۳۴"], {"thousands": ","}, [1234]),
        (["۱٫۲۳"], {"decimal": "."}, [1.23]),
        (["۲ هزار  تومان"], {"unit": {"هزار تومان": 1000}}, [2000]),
        (["۱۲", "12"], {"zero": "۰"}, [12, 12]),
        (["۱٬۲۳۴"], {"zero": "۰", "strict": True}, [1234]),
        (["۳۰۰", "۱"], {"dtype": "int8"}, [300, 1]),
        (["۲.۵", "۱"], {"dtype": "int64"}, [2.5, 1]),
    ],
)
def test_the_likeliest_arguments_read_the_column(texts, options, expected):
    message = str(error_of(pd.Series(texts), **options))
    readings = re.findall(r"^If .* is \S+, pass (.*)", message, re.MULTILINE)
    advice = readings[0] if readings else message.rpartition("pass ")[2]
    assert pn.to_number(texts, **options | eval(f"dict({advice})")) == expected


def test_advice_says_so_if_its_arguments_make_the_cell_missing():
    message = str(error_of(pd.Series(["2,500-", "250000+", *["120400"] * 18])))
    assert """If '2,500-' is missing, pass thousands=",", na_values=["2,500-"]""" in message


@pytest.mark.parametrize("text", ["{number}", "{cell}", "{}"])
def test_advice_quotes_braces_as_they_stand(text):
    assert f"If '{text}' means zero" in str(error_of(pd.Series([text])))


def test_a_suggested_unit_comes_with_a_word_on_factors():
    assert '"thousand" needs a factor' in str(error_of(pd.Series(["۸۵۰ هزار"])))


def test_writing_text_points_to_translate():
    with pytest.raises(TypeError, match=re.escape("row 'k'") + ".*translate"):
        pd.Series(["12"], index=["k"]).numeral.to_numeral("۰")


def test_translating_numbers_points_to_to_numeral():
    with pytest.raises(TypeError, match="to_numeral"):
        pd.Series([12]).numeral.translate("۰")


@each_text_dtype
def test_problems_lists_the_refused_rows(form):
    column = text_series(["۱", "x", None, "۲.۵"], form, index=list("abcd"))
    assert column.numeral.problems(dtype="Int64").to_dict("index") == {
        "b": {"value": "x", "reason": "it has no digits"},
        "d": {"value": "۲.۵", "reason": "it is not a whole number, and does not fit Int64"},
    }


def test_problems_lists_ambiguous_rows_and_does_not_raise():
    problems = pd.Series(["۶۴.۵۰۰", "۷", "۳.۱۴۹.۰۰۰"]).numeral.problems()
    assert problems.index.tolist() == [0, 2]
    assert "a thousand times off" in problems.reason[0]


@each_text_dtype
def test_profile_has_a_row_for_each_shape(form):
    column = text_series(["۵ kg", "۱۲", "۳۴", None, "۱۲/۵", "12"], form)
    profile = column.numeral.profile().set_index("shape")
    assert profile["count"].to_dict() == {"۹۹": 2, "۹ kg": 1, "<missing>": 1, "۹۹/۹": 1, "99": 1}
    assert profile.iloc[0].tolist() == [2, "۱۲", "persian", 12, ""]
    assert profile.hint["۹ kg"].endswith('unit="kg"')
    assert profile.hint["۹۹/۹"].endswith('decimal="/"')


def test_profile_gives_no_reading_for_a_value_in_doubt():
    (row,) = pd.Series(["1,234"]).numeral.profile().itertuples()
    assert row.reading is None
    assert 'decimal=","' in row.hint
