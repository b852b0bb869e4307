"""The DataFrame and Index accessors."""

import pandas as pd
import pytest
from support import cells

import pandas_numeral as pn


@pytest.fixture
def table():
    return pd.DataFrame(
        {
            "name": ["منطقه ۱", "منطقه ۲", "منطقه ۳"],
            "price": ["۱٬۲۰۰", "-", "۹۵۰"],
            "phone": ["۰۹۱۲۳", "۰۹۱۲۴", "۰۹۳۵۰"],
            "month": ["۱۴۰۲/۰۵", "۱۴۰۲/۰۶", "۱۴۰۲/۱۲"],
            "date": ["১ জুলাই ২০১৯"] * 3,
            "code": ["1", "2", "3"],
            "area": [1.5, 2.0, None],
            "sold": [True, False, True],
        }
    )


def test_only_amounts_are_converted(table):
    before = table.copy()
    expected = table.assign(price=pd.array([1200, None, 950], "Int64"))
    pd.testing.assert_frame_equal(table.numeral.to_number(), expected)
    pd.testing.assert_frame_equal(table, before)


def test_named_columns_are_converted_whatever_they_look_like(table):
    result = table.numeral.to_number(columns=["phone", "code"])
    assert (result.phone[0], result.code[0], result.price[0]) == (9123, 1, "۱٬۲۰۰")
    with pytest.raises(KeyError, match="prise"):
        table.numeral.to_number(columns="prise")
    with pytest.raises(TypeError, match="for a DataFrame"):
        table.price.numeral.to_number(columns="price")


def test_a_column_that_is_mostly_numbers_raises():
    with pytest.raises(pn.NumeralError, match="column 'x', row 2"):
        pd.DataFrame({"x": ["۱", "۲", "توافقی"]}).numeral.to_number()
    with pytest.raises(pn.AmbiguousFormatError):
        pd.DataFrame({"x": ["۶۴.۵۰۰", "۳.۱۴۹.۰۰۰", "۲.۰۰۰.۰۰۰"]}).numeral.to_number()


@pytest.mark.parametrize(
    ("texts", "message"),
    [
        (["۱ تومان", "۲۰ تومان", "۳"], "may be a unit="),
        (["۱۲", "۳۴۵", "۰۷"], "leading zeros"),
        (["۱۲", "۳۴۵", "۱/۲"], "slash"),
        (["۱۲", "توافقی"], "only 1 of its 2"),
    ],
)
def test_a_near_miss_is_not_skipped_in_silence(texts, message):
    with pytest.warns(UserWarning, match=message) as caught:
        result = pd.DataFrame({"x": texts}).numeral.to_number()
    assert result.x.tolist() == texts
    assert caught[0].filename == __file__


def test_options_count_in_the_choice_of_columns():
    frame = pd.DataFrame({"a": ["۱۲/۵", "۳/۲۵"], "b": ["۱ kg", "۲ kg"]})
    result = frame.numeral.to_number(decimal="/", unit="kg")
    assert result.to_dict("list") == {"a": [12.5, 3.25], "b": [1, 2]}


def test_to_numeral_takes_the_numbers_and_translate_the_text(table):
    written = table.numeral.to_numeral("০")
    assert cells(written.area) == ["১.৫", "২.০", None]
    pd.testing.assert_frame_equal(written.drop(columns="area"), table.drop(columns="area"))
    first_row = ["منطقه 1", "1٬200", "09123", "1402/05", "1 জুলাই 2019", "1", 1.5, True]
    assert table.numeral.translate().iloc[0].tolist() == first_row


def test_duplicate_labels_and_attrs():
    frame = pd.DataFrame([["۱", "x", "۲"], ["۳", "y", "۴"]], [7, 7], ["a", "b", "a"])
    frame.attrs["unit"] = "rial"
    for result in (frame.numeral.to_number(), frame.numeral.to_number(columns="a")):
        assert result.to_numpy().tolist() == [[1, "x", 2], [3, "y", 4]]
        assert result.attrs == {"unit": "rial"}


def test_multiindex_columns():
    labels = pd.MultiIndex.from_tuples([("z", "a"), ("y", "a"), ("z", "b")])
    frame = pd.DataFrame([["۱", "۲", "۳"]], columns=labels)
    assert frame.numeral.to_number().iloc[0].tolist() == [1, 2, 3]
    assert frame.numeral.to_number(columns="z").iloc[0].tolist() == [1, "۲", 3]
    assert frame.numeral.to_number(columns=("y", "a")).iloc[0].tolist() == ["۱", 2, "۳"]


def test_index():
    years = pd.Index(["۱۴۰۱", "۱۴۰۲"], name="year")
    numbers = years.numeral.to_number()
    pd.testing.assert_index_equal(numbers, pd.Index([1401, 1402], name="year"))
    pd.testing.assert_index_equal(numbers.numeral.to_numeral("۰"), years)
    assert pd.RangeIndex(2).numeral.to_numeral("۰").tolist() == ["۰", "۱"]
    assert pd.Index(["۱", "x"]).numeral.problems().index.tolist() == [1]


def test_multiindex_rows():
    index = pd.MultiIndex.from_arrays([["a", "b"], ["۱", "۲"]], names=["k", "n"])
    converted = index.numeral.to_number()
    assert (converted.tolist(), converted.names) == ([("a", 1), ("b", 2)], ["k", "n"])
    with pytest.raises(pn.NumeralError) as caught:
        pd.Series(["۱", "x"], converted).numeral.to_number()
    assert caught.value.label == ("b", 2)


def test_the_accessor_sees_later_changes():
    column = pd.Series(["۱"])
    assert column.numeral.to_number()[0] == 1
    column[0] = "۲"
    assert column.numeral.to_number()[0] == column.pipe(pn.to_number)[0] == 2
