"""A recipe gives the same on every kind of table."""

import datetime
import json

import pandas as pd
import pyarrow as pa
import pyarrow.dataset as ds
import pytest
from kinds import as_lists, changes_of
from support import each_case

import pandas_numeral as pn

pytestmark = pytest.mark.filterwarnings("error::pandas_numeral.AmbiguousFormatWarning")
JANUARY = {"id": ["007", "012"], "Min price": ["$5", "$7"], "share": ["5%", "7.5%"]}


def recipe_of(columns, **options):
    return pn.report(pd.DataFrame(columns), **options).recipe


@each_case("recipes.jsonl")
def test_case(case, make):
    def repeated(name):
        return {label: column * case["times"] for label, column in case[name].items()}

    recipe = pn.report(make(repeated("first")), **case["options"]).recipe
    assert recipe == recipe_of(repeated("first"), **case["options"])
    found = recipe.check(make(repeated("next")))
    assert changes_of(found) == case["changes"]
    pd.testing.assert_frame_equal(found, recipe.check(pd.DataFrame(repeated("next"))))
    if case["changes"]:
        with pytest.raises(pn.DriftError) as caught:
            as_lists(recipe.apply(make(repeated("next"))))
        pd.testing.assert_frame_equal(caught.value.changes, found)
    if "expect" in case:
        result = as_lists(recipe.apply(make(repeated("next")), allow=found["change"]))
        assert list(result.items()) == list(repeated("expect").items())


def test_rescue_loses_no_row_and_no_cell(make):
    february = {
        "tax": ["a", "b", "c", "d"],
        "share": ["1%", '"x"\n', "2", None],
        "min price": ["$1", "€2", "$3", "۹۰۰ ریال"],
        "id": ["1", "2", "3", "4"],
    }
    result = as_lists(recipe_of(JANUARY).apply(make(february), allow="new", rescue="bad"))
    assert list(result) == ["id", "Min price", "share", "tax", "bad"]
    assert (result["Min price"], result["share"]) == ([1, None, 3, None], [0.01, None, 2, None])
    assert [each and json.loads(each) for each in result["bad"]] == [
        None,
        {"Min price": "€2", "share": '"x"\n'},
        None,
        {"Min price": "۹۰۰ ریال"},
    ]
    assert "۹۰۰" in result["bad"][-1]


def test_rescue_where_no_column_is_converted(make):
    result = recipe_of({"id": ["007"]}).apply(make({"id": ["008"]}), rescue="bad")
    assert as_lists(result) == {"id": ["008"], "bad": [None]}


@pytest.mark.parametrize("data_type", [pa.float64(), pa.int32(), pa.timestamp("us"), pa.string()])
def test_an_empty_column_has_any_type(make, data_type):
    recipe = recipe_of({"x": ["5 kg"] * 20, "n": [1] * 20})
    empty = {"x": pa.nulls(20, data_type), "n": pa.nulls(20, pa.string())}
    assert changes_of(recipe.check(make(empty))) == {"x": ["emptied"]}
    assert as_lists(recipe.apply(make(empty), allow="emptied"))["x"] == [None] * 20


def test_a_column_that_was_empty_had_any_type(make):
    first = {"a": pa.nulls(1, pa.float64()), "b": pa.nulls(1, pa.int64()), "c": [1], "d": [1.5]}
    found = pn.report(make(first)).recipe.check(make(dict.fromkeys("abcd", ("x",))))
    assert changes_of(found) == {"c": ["type"], "d": ["type"]}


def test_dates_where_text_was(make):
    recipe, dates = recipe_of({"x": ["5 kg"]}), {"x": [datetime.datetime(2026, 1, 2)]}
    assert changes_of(recipe.check(make(dates))) == {"x": ["type"]}
    assert as_lists(recipe.apply(make(dates), allow="type"))["x"][0].year == 2026


def test_a_table_without_rows(make):
    empty = {label: pa.array([], pa.string()) for label in JANUARY}
    result = recipe_of(JANUARY).apply(make(empty), rescue="bad")
    assert as_lists(result) == {label: [] for label in [*JANUARY, "bad"]}


def test_a_recipe_from_options_keeps_the_order_of_the_table(make):
    recipe = pn.Recipe({"b": {"unit": "kg", "dtype": "Int64"}, "a": {"dtype": "float64"}})
    result = recipe.apply(make({"A": ["(1.5)", "2"], "z": ["x", "y"], "b": ["007", "2 kg"]}))
    assert list(as_lists(result).items()) == [("a", [-1.5, 2]), ("z", ["x", "y"]), ("b", [7, 2])]


def test_a_stream_gives_no_batch_with_a_refused_cell_and_lists_every_change():
    stream = pa.table({"x": ["1", "2", "?x", *["y"] * 20]}).to_reader(2)
    result = recipe_of({"x": ["5"]}).apply(stream)
    assert result.read_next_batch().to_pydict() == {"x": [1, 2]}
    with pytest.raises(pn.DriftError) as caught:
        result.read_next_batch()
    assert caught.value.changes[["change", "cells"]].to_numpy().tolist() == [
        ["refused", 21],
        ["unreadable", 21],
    ]


def test_a_doubt_of_two_batches_is_told():
    stream = pa.table({"x": ["5%", "0", "0", "18"]}).to_reader(2)
    with pytest.warns(pn.AmbiguousFormatWarning, match="other numbers lack such a sign"):
        pn.Recipe({"x": {"dtype": "float64"}}).apply(stream).read_all()


@pytest.mark.parametrize("later", [["1", "2", "x", "y"], ["x", "2", "3", "y"], ["1", "2", "3"]])
def test_a_second_reading_is_held_to_the_first(tmp_path, later):
    def write(cells):
        with pa.ipc.new_file(str(tmp_path / "part"), pa.schema({"x": pa.string()})) as file:
            file.write_table(pa.table({"x": cells}), max_chunksize=2)

    write(["1", "2", "3", "y"])
    result = recipe_of({"x": ["5"]}).apply(ds.dataset(tmp_path, format="ipc"), allow="refused")
    write(later)
    with pytest.raises(ValueError, match="save it as a table first"):
        result.read_all()


def test_the_pandas_metadata_of_an_arrow_table_follows_its_labels():
    table = pa.Table.from_pandas(pd.DataFrame({"X": ["5", None]}, pd.Index(["a", "b"], name="KEY")))
    frame = recipe_of({"key": ["a"], "x": ["5"]}).apply(table).to_pandas()
    assert (frame.index.name, str(frame["x"].dtype)) == ("key", "Int64")
