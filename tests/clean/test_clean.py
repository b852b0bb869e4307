"""`clean` on tables of every kind that needs no engine."""

import io
import json
from fractions import Fraction
from functools import reduce

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
import strategies
from differential import check_cleaning
from hypothesis import assume, given
from hypothesis import strategies as st
from support import cells, cleaned, has_an_answer_for_pandas_alone

import pandas_numeral as pn
from pandas_numeral._columns.buffers import object_array

TABLE = pd.DataFrame(
    {
        "ward": ["منطقه ۱", "منطقه ۲", "منطقه ۳"],
        "price": ["۲ میلیون تومان", "توافقی", "۱.۳۵۰.۰۰۰ تومان"],
        "rent": ["24.500", "31.250", "-"],
        "rank": ["1", "(6)", "3"],
        "area": [1.5, 2.0, None],
        "sold": [True, False, True],
    }
)
NESTED = reduce(lambda inner, _: (inner,), range(5000), ())
CLEANED = {"price": [2_000_000, None, 1_350_000], "rent": [24_500, 31_250, None]}


@given(strategies.known_tables())
def test_a_converted_cell_is_right_or_was_warned_of(table):
    texts, values = table
    result, message, statuses = check_cleaning(texts)
    for label in statuses.index[statuses == "converted"]:
        for text, got, value in zip(texts[label], cells(result[label]), values[label], strict=True):
            is_right = got is value or (None not in (got, value) and float(got) == float(value))
            assert is_right or repr(label) in message, text


@pytest.mark.full
@given(strategies.messy_columns(), st.data())
def test_any_text_is_cleaned_alike_in_any_order_and_batches(texts, data):
    assume(not has_an_answer_for_pandas_alone(texts))
    _, _, statuses = check_cleaning({"x": texts})
    shuffled = pa.table({"x": pa.array(data.draw(st.permutations(texts)), pa.string())})
    report = pn.report(shuffled.to_reader(data.draw(st.integers(1, 5))))
    assert report.to_frame()["status"].equals(statuses)
    assert report.options == pn.report(pd.DataFrame({"x": texts})).options


@pytest.mark.parametrize("make", [pd.DataFrame, pa.Table.from_pandas, pa.RecordBatch.from_pandas])
def test_a_table_keeps_its_kind_and_its_other_columns(make):
    data = make(TABLE)
    result, message = cleaned(data)
    assert type(result) is type(data)
    for label in TABLE:
        assert cells(result[label]) == CLEANED.get(label, cells(data[label]))
    assert [line.partition(":")[0] for line in message.splitlines()[:-1]] == ["'rank'", "'price'"]


def test_the_warning_points_at_the_caller_and_is_a_user_warning():
    with pytest.warns(UserWarning, match="report") as caught:
        TABLE.numeral.clean()
    assert [(each.category, each.filename) for each in caught] == [(pn.CleaningWarning, __file__)]


def test_the_warning_stays_short_and_like_columns_share_a_line():
    asked = {f"q{at}": ["41,250", "38,901"] for at in range(30)}
    dropped = {f"w{at}": [f"5 z{'x' * at}z"] * 2 for at in range(4)}
    lines = cleaned(pd.DataFrame(asked | dropped | {"r": ["(5)", "7"]}))[1].splitlines()
    assert len(lines) == 7
    assert lines[4].startswith("'q0', 'q1', 'q2', 'q3', 'q4', 'q5', 'q6', 'q7' and 22 more:")
    assert lines[5].startswith("'r': more")


@pytest.mark.parametrize("make", [list, tuple, np.array, pd.Series, pd.Index, pd.array, pa.array])
def test_one_column(make):
    for texts, expected in ((["5 kg", "7 kg"], [5, 7]), (["a", "b"], ["a", "b"])):
        result, message = cleaned(make(texts))
        assert (list(cells(result) if make is pa.array else result), message) == (expected, "")
    assert pn.report(make(["5 kg"])).options == {"unit": ["kg"], "dtype": "Int64"}
    assert pn.report(make(["a"])).options == {}
    assert list(pn.report(make(["1,234"])).questions) == [None]
    assert len(pn.report(make([1.5, 2])).to_frame()) == (make in (list, tuple))


@pytest.mark.parametrize("values", [[1.5], [True], [pd.Timestamp("2020")], [1j]])
def test_a_column_that_holds_no_text_is_left_alone(values):
    column = pd.Series(values)
    pd.testing.assert_series_equal(column.numeral.clean(), column)
    assert column.numeral.report().to_frame().empty


@pytest.mark.parametrize(
    "values",
    [
        *([], [None], [[1], {}], [b"12", b"\xff"], ["5\ud800", "7\ud800"], [True, "1"]),
        *(["1/3", "7 1/3"], ["1+2i"], ["9" * 50], ["9" * 20_000], ["1e999", "inf"], [2**70, 1.5]),
        *([10**5000], ["5 kg", 10**5000], ["1,234", "(5)", "2%", Fraction(1, 10**5000)]),
        *([NESTED], ["5 kg"] * 9 + [NESTED], ["1,234", "x", "4-", "5K", NESTED, (10**5000,)]),
    ],
)
def test_no_cell_makes_it_raise(values):
    column = pd.Series([None] * len(values), dtype=object)
    for row, value in enumerate(values):
        column.array[row : row + 1] = object_array([value])
    for options in ({}, {"overrides": {None: {}}}, {"dtype_backend": "pyarrow"}):
        assert len(cleaned(column, **options)[0]) == len(values)
        assert pn.report(column, **options)._repr_html_()


def test_a_stream_is_for_report_and_to_number():
    table = pa.Table.from_pandas(TABLE)
    stream = table.to_reader(1)
    with pytest.raises(TypeError, match=r"report\(\).*to_number"):
        pn.clean(stream)
    report = pn.report(stream)
    counts = ["status", "read", "missing", "refused"]
    pd.testing.assert_frame_equal(report.to_frame()[counts], pn.report(table).to_frame()[counts])
    result = pn.to_number(table.to_reader(1), columns=report.options, errors="coerce").read_all()
    assert result.equals(cleaned(table)[0])


def test_overrides():
    overrides = {
        "rank": {"parentheses": "ignore"},
        "price": None,
        "ward": {},
        "area": {"na_values": 2},
    }
    result, message = cleaned(TABLE, overrides=overrides, thousands=".")
    assert cells(result["rank"]) == [1, 6, 3]
    assert cells(result["price"]) == cells(TABLE["price"])
    assert (cells(result["ward"]), cells(result["area"])) == ([1, 2, 3], [1.5, None, None])
    assert message.startswith("'ward': assumed")


def test_an_override_settles_only_what_it_names():
    table = pd.DataFrame({"a": ["41,250", "(6)"], "b": ["41,250", "38,900"]})
    result, message = cleaned(table, overrides={"a": {"thousands": ","}, "b": {"unit": "kg"}})
    assert (cells(result["a"]), cells(result["b"])) == ([41_250, -6], ["41,250", "38,900"])
    assert "assumed: the parentheses" in message
    assert pn.report(table).questions["a"][0] == {"thousands": ",", "parentheses": "negative"}


@pytest.mark.parametrize(
    ("overrides", "error", "message"),
    [
        ({"prise": {}}, KeyError, "overrides=.*did you mean 'price'"),
        ({"prise": None}, KeyError, "did you mean 'price'"),
        ({"price": "kg"}, TypeError, "a dict of options, or to None"),
        (["price"], TypeError, "must map each label"),
        ({"price": {"units": "kg"}}, TypeError, "column 'price'.*'units'"),
        ({"price": {"errors": "raise"}}, TypeError, "has no errors"),
    ],
)
def test_bad_overrides(overrides, error, message):
    with pytest.raises(error, match=message):
        TABLE.numeral.clean(overrides=overrides)


@pytest.mark.parametrize(
    ("other", "expected"),
    [(["2.5", "7"], [2.5, 7]), ([2.5, 7], [2.5, 7]), (["a", "b"], None), ([True, False], None)],
)
@pytest.mark.parametrize("label", ["x", np.nan, ("x", 1)])
def test_columns_with_one_label_share_a_status(label, other, expected):
    table = pd.DataFrame({0: ["1", "2"], 1: other}).set_axis([label, label], axis=1)
    result, _ = cleaned(table)
    assert [cells(result.iloc[:, at]) for at in (0, 1)] == (
        [[1, 2], expected] if expected else [["1", "2"], other]
    )
    assert len(set(pn.report(table).to_frame()["status"])) == 1


def test_the_backend():
    result, _ = cleaned(pd.DataFrame({"a": ["1"], "b": ["1.5"]}), dtype_backend="pyarrow")
    assert result.dtypes.astype(str).tolist() == ["int64[pyarrow]", "double[pyarrow]"]


@pytest.mark.parametrize("label", [2023, 1.5, True, None, np.nan])
def test_a_recipe_finds_its_label_after_a_trip_through_json(label):
    table = pd.DataFrame([["5 kg", "a"]], columns=pd.Index([label, "other"], dtype=object))
    recipe = json.loads(json.dumps(pn.report(table).options))
    assert pn.to_number(table, columns=recipe).iloc[0, 0] == 5
    assert pn.clean(table, overrides=dict.fromkeys(recipe)).iloc[0, 0] == "5 kg"


def test_a_text_label_comes_before_one_that_prints_so():
    table = pd.DataFrame({2023: ["1"], "2023": ["2"]})
    assert pn.to_number(table, columns="2023").iloc[0].tolist() == ["1", 2]


@pytest.mark.parametrize(
    ("call", "hint"),
    [
        (
            lambda: TABLE.numeral.clean(columns=["price"]),
            r'clean\(table\[\["price"\]\]\).*overrides=',
        ),
        (lambda: pn.report(TABLE, columns=["price"]), r"report\(table"),
        (lambda: TABLE.numeral.suggest(overrides={}), r"columns=.*report\(overrides="),
        (lambda: TABLE.numeral.extract("price"), r'table\["price"\].numeral.extract\(\)'),
    ],
)
def test_a_mixed_up_call_says_what_to_call_instead(call, hint):
    with pytest.raises(TypeError, match=hint):
        call()


@pytest.mark.parametrize("text", ["-0,85%", "3.149.000"])
def test_floats_that_a_loader_may_have_made_of_groups(text):
    table = pd.read_csv(io.StringIO(f"price;other\n8.700;{text}\n12.345;{text}"), sep=";")
    for data in (table, table.astype({"price": "float32"}), pa.Table.from_pandas(table)):
        message = cleaned(data)[1]
        assert message.startswith("'price': the loader made floats, and 12.345 may have been 12345")
        assert "dtype=str" in message
    report = pn.report(pa.Table.from_pandas(table).to_reader(1))
    assert "12345" in str(report)
    assert "dtype=str" in report._repr_html_()
    assert cleaned(table, overrides={"price": None})[1] == ""


@pytest.mark.parametrize(
    ("floats", "text", "warns"),
    [
        ([1.234, -999.999, None], "0,5", True),
        ([1.234, 1000], "0,5", False),
        ([1.234] * 200 + [1.2345], "0,5", False),
        ([1.23] * 200 + [1.234], "0,5", True),
        ([1.23, 8.7], "0,5", False),
        ([1.234], "0.5", False),
    ],
)
def test_which_floats_could_have_been_groups(floats, text, warns):
    assert bool(cleaned(pd.DataFrame({"a": floats, "b": text}))[1]) is warns


ODD_OBJECTS = [
    10**5000,
    NESTED,
    np.arange(3),
    [1],
    {},
    b"\xff",
    1j,
    Fraction(1, 3),
    pd.Timestamp(0),
]


@given(
    strategies.messy_columns(),
    st.lists(st.integers(0, len(ODD_OBJECTS) - 1), min_size=1, max_size=3),
)
def test_no_object_among_any_text_makes_it_raise(texts, chosen):
    column = pd.Series(
        object_array([*texts, *(ODD_OBJECTS[each] for each in chosen)]), dtype=object
    )
    report = pn.report(column)
    assert str(report)
    assert len(cleaned(column, overrides=report.answers)[0]) == len(column)


@pytest.mark.parametrize(
    ("texts", "warns"),
    [
        (["۱", "۲", "+۴"], True),
        (["1", "2", "+4"], True),
        (["1", "-2", "+4"], False),
        (["0", "+2", "+4"], False),
        (["1.5", "2", "+4"], False),
    ],
)
def test_a_plus_among_whole_numbers_keeps_its_value_and_warns(texts, warns):
    numbers, message = cleaned(texts)
    assert (numbers[-1], "“or more”" in message) == (4, warns)
