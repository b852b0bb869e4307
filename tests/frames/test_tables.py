"""Tables of every kind that needs no engine, and what is no data at all."""

import hashlib
import itertools

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
from support import cells

import pandas_numeral as pn

FRAME = pd.DataFrame(
    {
        "name": ["منطقه ۱", "منطقه ۲", "منطقه ۳", "منطقه ۴"],
        "price": ["۲ میلیون تومان", "توافقی", "۱.۳۵۰.۰۰۰ تومان", "۲۴.۵۰۰"],
        "area": ["72.5", "80", None, "1,200.25"],
        "phone": ["+98 912 345 678", "+98 912 345 679", "+98 912 345 670", None],
        "mobile": ["9876543211", "9876543212", "9123456789", "9000000001"],
        "code": ["007", "123", "456", "789"],
        "floor": ["4/7", "2/5", "3", "1/9"],
        "date": ["2020-01-02", "12.05.2020", "1402/05/09", "1 May 2020"],
        "day": ["12 Jan", "13 Jan", "14 Jan", "5 Feb"],
        "prose": ["2 rooms and a view", "near the park", "built in 1990", "sunny"],
        "sold": [True, False, True, False],
    }
)
OPTIONS = {
    "price": {
        "thousands": ".",
        "unit": ["تومان"],
        "magnitudes": {"میلیون": 10**6},
        "dtype": "Int64",
    },
    "area": {"decimal": ".", "thousands": ",", "dtype": "float64"},
}


class Streamed:
    def __init__(self, table):
        self.table = table

    def __arrow_c_stream__(self, requested_schema=None):
        return self.table.to_reader(3).__arrow_c_stream__(requested_schema)


KINDS = {
    "pandas": lambda frame: frame,
    "table": pa.Table.from_pandas,
    "batch": pa.RecordBatch.from_pandas,
    "reader": lambda frame: pa.Table.from_pandas(frame).to_reader(1),
    "stream": lambda frame: Streamed(pa.Table.from_pandas(frame)),
}
each_kind = pytest.mark.parametrize("make", KINDS.values(), ids=KINDS)


def as_frame(table):
    table = table.read_all() if isinstance(table, pa.RecordBatchReader) else table
    return table if isinstance(table, pd.DataFrame) else table.to_pandas()


@each_kind
def test_a_table_needs_no_option_typed(make):
    assert pn.suggest(make(FRAME)) == OPTIONS
    data = make(FRAME)
    result = pn.to_number(data, columns=OPTIONS, errors="coerce")
    assert type(result) is (pa.RecordBatchReader if isinstance(data, Streamed) else type(data))
    frame = as_frame(result)
    assert cells(frame.price) == [2_000_000, None, 1_350_000, 24_500]
    assert cells(frame.area) == [72.5, 80, None, 1200.25]
    assert frame.dtypes[[*OPTIONS]].tolist() == ["Int64", "float64"]
    pd.testing.assert_frame_equal(frame.drop(columns=[*OPTIONS]), FRAME.drop(columns=[*OPTIONS]))
    with pytest.raises(pn.NumeralError, match="column 'price', row 1"):
        as_frame(pn.to_number(make(FRAME), columns=OPTIONS))


@each_kind
def test_reports(make):
    problems = pn.problems(make(FRAME), columns=OPTIONS)
    assert list(problems.itertuples()) == [(1, "price", "توافقی", "it has no digits")]
    profile = pn.profile(make(FRAME))
    assert [*profile][:3] == ["column", "shape", "count"]
    assert profile.groupby("column", sort=False)["count"].sum().to_dict() == dict.fromkeys(
        [*FRAME][:9], 4
    )


@each_kind
def test_each_column_is_written_with_its_own_options(make):
    frame = pd.DataFrame({"a": [0.5], "b": [1200], "c": [7]})
    columns = {"a": {"percent": True}, "b": {"locale": "bn"}}
    written = as_frame(pn.to_numeral(make(frame), locale="fa", columns=columns))
    assert written.iloc[0].tolist() == ["۵۰٪", "১,২০০", 7]
    assert as_frame(pn.translate(make(written))).iloc[0].tolist() == ["50٪", "1,200", 7]


@each_kind
def test_a_label_that_the_table_lacks(make):
    with pytest.raises(KeyError, match=r"'prise'.*did you mean .*'price'"):
        pn.to_number(make(FRAME), columns={"prise": {"dtype": "Int64"}})


def test_the_forms_of_columns():
    frame = pd.DataFrame({"a": ["1 kg"], "b": ["2 g"]})
    assert frame.numeral.to_number(columns={"a": 0}, unit="kg").iloc[0].tolist() == [1, "2 g"]
    both = frame.numeral.to_number(columns={"a": {}, "b": {"unit": "g"}}, unit="kg")
    assert both.iloc[0].tolist() == [1, 2]
    pd.testing.assert_frame_equal(frame.numeral.to_number(columns={}), frame)
    assert FRAME.numeral.suggest(columns="code") == {"code": {"dtype": "Int64"}}
    with pytest.raises(TypeError, match=r"column 'b'.*'units'"):
        frame.numeral.to_number(columns={"a": {}, "b": {"units": "g"}})


def test_metadata_passes_through():
    schema = pa.schema([pa.field("a", pa.string(), False, {"k": "v"})], {"from": "census"})
    result = pn.to_number(pa.table({"a": ["۱", "-"]}, schema))
    assert (result.schema.metadata, result.field("a").metadata) == (schema.metadata, {b"k": b"v"})
    assert result.to_pydict() == {"a": [1, None]}


@pytest.mark.parametrize(
    ("convert", "cell"),
    [
        (lambda data: pn.to_number(data, columns="a", dtype="int64"), "۱۲"),
        (lambda data: pn.to_number(data, columns="a", dtype="float64"), "۱۲.۵"),
        (lambda data: pn.to_numeral(data, "۰", columns="a"), 12),
    ],
)
def test_a_converted_stream_is_in_memory_that_arrow_owns(convert, cell):
    """Batches in Python's memory aborted some processes that exited right after a query."""
    source = pa.table({"a": [cell] * 2048})
    result = convert(source.to_reader()).read_all()
    size, allocated = result.nbytes, pa.total_allocated_bytes()
    del result
    assert allocated - pa.total_allocated_bytes() >= size > 0


def test_a_stream_is_read_as_it_is_asked_for():
    taken = itertools.count()
    batches = (pa.record_batch({"a": [f"{row}"]}) for row in taken)
    endless = pa.RecordBatchReader.from_batches(pa.schema({"a": pa.string()}), batches)
    converted = pn.to_number(endless, columns="a", dtype="int8")
    assert [converted.read_next_batch()["a"][0].as_py() for _ in range(3)] == [0, 1, 2]
    assert next(taken) == 3
    with pytest.raises(ValueError, match="pass columns="):
        pn.to_number(endless, dtype="int8")
    with pytest.raises(ValueError, match="pass a fixed dtype"):
        pn.to_number(endless, columns="a")


def test_options_that_convert_nothing_point_to_suggest():
    frame = pd.DataFrame({"a": ["1.234,5"]})
    with pytest.warns(UserWarning, match=r"no column was converted.*\n.*suggest") as caught:
        pd.testing.assert_frame_equal(frame.numeral.to_number(locale="de"), frame)
    assert caught[0].filename == __file__
    with pytest.warns(UserWarning, match="no column was checked"):
        assert frame.numeral.problems().columns.tolist() == ["column", "value", "reason"]


def test_a_digit_in_a_heading_does_not_make_ascii_numbers_raise():
    frame = pd.DataFrame({"a": ["سال ۱۴۰۲", "1", "2", "3[۲]", "4"]})
    pd.testing.assert_frame_equal(frame.numeral.to_number(), frame)


def test_long_columns_are_chosen_as_short_ones_are():
    frame = FRAME[["name", "prose", "code"]].assign(
        n=["۱", "۲", "-", "۳٫۵"], id=["۰۱", "۰۲", "۱۳", "۰۴"]
    )
    repeats = 15_000
    long = frame.iloc[np.tile(np.arange(4), repeats)]
    assert long.numeral.to_number().dtypes.tolist() == frame.numeral.to_number().dtypes.tolist()
    assert long.numeral.to_number().n.sum() == 6.5 * repeats


@pytest.mark.skipif(not hasattr(pd, "col"), reason="pandas 3 has expressions")
def test_a_pandas_expression():
    result = FRAME.assign(
        area=pn.to_number(pd.col("area"), **OPTIONS["area"]) * 2,
        text=pn.translate(pn.to_numeral(pd.col("area"), "۰"), "০"),
    )
    assert (result.area[0], result.text[0]) == (145, "১৪৫.০")


class Unequal:
    def __ne__(self, other):
        return self


@pytest.mark.parametrize("convert", [pn.to_number, pn.translate, pn.suggest])
@pytest.mark.parametrize("data", [Unequal(), {"a": "1"}, object()])
def test_nothing_unsupported_passes_as_missing(convert, data):
    with pytest.raises(TypeError, match="cannot convert"):
        convert(data)


def test_a_sparse_float32_keeps_its_own_digits():
    column = pd.Series(pd.arrays.SparseArray(np.array([0.1, 0], np.float32), fill_value=0))
    assert column.numeral.to_numeral("0").tolist() == ["0.1", "0.0"]


def test_flags_are_kept():
    frame = pd.DataFrame({"a": ["۱"]}).set_flags(allows_duplicate_labels=False)
    for data in (frame, frame.a):
        assert not data.numeral.to_number().flags.allows_duplicate_labels
        assert not data.numeral.translate().flags.allows_duplicate_labels


def test_reports_on_a_multiindex():
    index = pd.MultiIndex.from_arrays([["a", "b", "c"], ["۱", "۲", "x"]], names=["k", "n"])
    assert list(index.numeral.problems().itertuples()) == [(2, "n", "x", "it has no digits")]
    assert index.numeral.profile()["count"].tolist() == [2, 1]


def test_a_numpy_label_is_shown_plainly():
    frame = pd.DataFrame([["۱"], ["۲"], ["x"]], columns=np.array([2]))
    with pytest.raises(pn.NumeralError, match="column 2, row 2"):
        frame.numeral.to_number()


def test_cells_that_are_neither_text_nor_numbers():
    column = pd.Series([np.array([1, 2]), "x", True])
    with pytest.raises(pn.NumeralError, match=r"row 0.*ndarray is not a number"):
        column.numeral.to_number()
    assert column.to_frame().numeral.profile().empty


@pytest.mark.parametrize("label", [np.nan, np.float32("nan"), pd.NaT, pd.NA, None, ("a", np.nan)])
@pytest.mark.parametrize("other", ["name", 2.5])
def test_a_missing_value_as_a_label(label, other):
    labels = pd.Index([label, other, label], tupleize_cols=False)
    frame = pd.DataFrame([["5 kg", "x", "7.5 kg"]], columns=labels)
    options = frame.numeral.suggest()
    assert [each["unit"] for each in options.values()] == [["kg"]]
    assert frame.numeral.to_number(columns=options).iloc[0].tolist() == [5, "x", 7.5]
    assert frame.numeral.problems(columns=options).empty
    assert len(frame.numeral.profile()) == 2


@pytest.mark.parametrize(
    "odd", [np.timedelta64(1, "D"), np.datetime64("2020"), pd.Timedelta(1), np.True_, [1], {}]
)
@pytest.mark.parametrize("repeats", [2, 200])
def test_an_object_that_is_no_number_among_text(odd, repeats):
    column = pd.Series(["5 kg"] * repeats + [odd], dtype=object)
    assert column.numeral.suggest() == {"unit": ["kg"], "dtype": "Int64"}
    assert column.numeral.problems(unit="kg").index.tolist() == [repeats]


@pytest.mark.parametrize("rows", [500, 3000])
def test_the_profile_of_a_table_sums_up_the_rare_shapes_of_hashes(rows):
    hashes = [hashlib.md5(b"%d" % row).hexdigest() for row in range(rows)]
    frame = pd.DataFrame({"hash": hashes})
    frame["n"] = ["5" * (1 + row % 150) for row in range(rows)]
    lines = dict(iter(frame.numeral.profile().groupby("column")))
    assert lines["hash"]["shape"].tolist()[20:] == ["<other shapes>"]
    assert (lines["hash"]["count"].sum(), len(lines["n"])) == (rows, 150)
    assert len(frame["hash"][:500].numeral.profile()) == 500


def test_problems_warns_if_it_chose_no_column():
    with pytest.warns(UserWarning, match="no column was checked(.|\n)*columns="):
        assert pn.problems(pd.DataFrame({"price": ["12", "oops"]})).empty
    assert pn.problems(pd.DataFrame({"price": ["۱۲"]})).empty
