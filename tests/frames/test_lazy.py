"""A table in batches gives what the whole does: numbers, counts, answers and the warning."""

import pyarrow as pa
import pyarrow.dataset as ds
import pytest
import strategies
from differential import check_lazy_cleaning
from hypothesis import assume, given
from hypothesis import strategies as st
from support import cleaned, has_an_answer_for_pandas_alone

import pandas_numeral as pn

OPTIONS = [
    {},
    {"unit": ["$", "/100g"]},
    {"locale": "de"},
    {"na_values": ["7", "9.267"]},
    {"overrides": {"a": {}}},
    {"overrides": {"a": {"dtype": "Int8"}}},
]


@given(strategies.troubled_tables(), st.sampled_from(OPTIONS), st.integers(1, 5))
def test_lazy_equals_eager(columns, options, rows):
    check_lazy_cleaning(columns, rows, **options)


@pytest.mark.full
@given(strategies.messy_columns(), st.sampled_from([1, 40]), st.sampled_from([3, 1000]))
def test_lazy_equals_eager_on_any_text(texts, repeats, rows):
    assume(not has_an_answer_for_pandas_alone(texts * repeats))
    check_lazy_cleaning({"a": texts * repeats}, rows)


@pytest.mark.parametrize(
    ("texts", "options", "lost"),
    [
        (["2万4,064"] * 9 + ["1万0,803"], {}, "1万0,803"),
        (["$5/100g"] * 9 + ["$6/250g"], {"unit": ["$", "/100g"]}, "$6/250g"),
        (["100 kg", "300 kg", "101 kg"], {"overrides": {"a": {"dtype": "Int8"}}}, "300 kg"),
        (["1.0", "1.5", "2.0"], {"overrides": {"a": {"dtype": "Int64"}}}, "1.5"),
    ],
)
def test_a_cell_that_its_digits_lose_is_warned_of(texts, options, lost):
    message = check_lazy_cleaning({"a": texts}, 2, **options)
    assert f"1 cell was refused and made missing, such as {lost!r}" in message


def test_rows_past_the_listed_shapes_are_counted():
    padded = [" " * spaces + "N/A" for spaces in range(200)]
    assert check_lazy_cleaning({"a": ["5"] * 900 + padded}, 70) == ""


@pytest.fixture
def dataset(tmp_path):
    """Only the last file proves the mark, and has a magnitude."""
    table = pa.table(
        {"a.b [c]": ["24.500", "oops", "1.350.000", "2 million"], "year": [1, 1, 2, 2]}
    )
    ds.write_dataset(
        table, tmp_path, format="parquet", partitioning=["year"], partitioning_flavor="hive"
    )
    return ds.dataset(tmp_path, partitioning="hive")


def test_every_function_takes_a_dataset(dataset):
    stream, message = cleaned(dataset)
    expected = {"a.b [c]": [24_500, None, 1_350_000, 2_000_000], "year": [1, 1, 2, 2]}
    assert (stream.read_all().to_pydict(), "'oops'" in message) == (expected, True)
    options = pn.report(dataset).options
    assert pn.suggest(dataset) == options
    assert (
        pn.to_number(dataset, columns=options, errors="coerce").read_all().to_pydict() == expected
    )
    assert pn.problems(dataset, columns=options)["value"].to_dict() == {1: "oops"}
    assert pn.profile(dataset)["count"].sum() == 4
    assert pn.to_numeral(dataset, "۰").read_all()["year"].to_pylist() == [*"۱۱۲۲"]
    assert pn.translate(dataset, "۰").read_all()["a.b [c]"][0].as_py() == "۲۴.۵۰۰"
    assert pn.report(dataset.filter(ds.field("year") == 2)).to_frame()["read"].item() == 2
    assert "from 24500 to 2000000" in " ".join(str(pn.report(dataset)).split())


def test_a_dataset_that_changes_between_its_readings_is_an_error(tmp_path):
    path = tmp_path / "a.csv"
    path.write_text("a\n5 kg\n7 kg\n")
    stream, _ = cleaned(ds.dataset(path, format="csv"))
    path.write_text("a\n500000 kg\n")
    with pytest.raises(ValueError, match="2 rows when it was first read, and 1 now"):
        stream.read_all()


def test_a_second_reading_with_more_refused_cells_is_an_error(tmp_path):
    def write(cells):
        with pa.ipc.new_file(str(tmp_path / "part"), pa.schema({"x": pa.string()})) as file:
            file.write_table(pa.table({"x": cells}))

    write(["1", "2", "3"])
    result = pn.clean(ds.dataset(tmp_path, format="ipc"))
    write(["1", "2", "unknown"])
    with pytest.raises(pn.NumeralError, match=r"row 2: cannot read 'unknown'.*refused only 0"):
        result.read_all()


def test_cells_that_only_their_digits_tell_apart_are_counted():
    table = pa.table({"x": ["2×10^3"] * 20 + ["2×09^3", "2×08^3"]})
    result, message = cleaned(ds.dataset(table))
    assert (result.read_all()["x"].null_count, "2 cells were refused" in message) == (2, True)
