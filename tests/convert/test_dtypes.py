"""What comes out for what goes in."""

import pickle
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
from support import TEXT_DTYPES, cells, each_text_dtype, identical, text_series

import pandas_numeral as pn


@pytest.mark.parametrize(
    ("texts", "dtype", "expected"),
    [
        (["۱", "۲"], "int64", [1, 2]),
        (["۹۰۰۷۱۹۹۲۵۴۷۴۰۹۹۳", None], "Int64", [9007199254740993, None]),
        (["-۹۲۲۳۳۷۲۰۳۶۸۵۴۷۷۵۸۰۸"], "int64", [-(2**63)]),
        (["۱", "۲.۵", None], "float64", [1.0, 2.5, None]),
        (["۱", "۱.۵+۲i"], "complex128", [1 + 0j, 1.5 + 2j]),
        (["۱", "۱/۳", "۰.۵"], "object", [1, Fraction(1, 3), 0.5]),
        (["۱+۲i"], "object", [pn.ExactComplex(1, 2)]),
        (["۹۲۲۳۳۷۲۰۳۶۸۵۴۷۷۵۸۰۸", "۱"], "object", [2**63, 1]),
        (["۹۰۰۷۱۹۹۲۵۴۷۴۰۹۹۳", "۰.۵"], "object", [9007199254740993, 0.5]),
        ([], "int64", []),
        ([None, "-"], "Int64", [None, None]),
    ],
)
def test_no_value_is_changed_to_fit(texts, dtype, expected):
    result = text_series(texts).numeral.to_number()
    assert result.dtype == dtype
    assert len(result) == len(expected)
    assert all(map(identical, cells(result), expected))


@each_text_dtype
def test_the_backend_follows_the_input_unless_named(form):
    column = text_series(["۱.۵", None], form)
    by_input = {"arrow": "double[pyarrow]", "strin": "Float64"}.get(form[:5], "float64")
    assert column.numeral.to_number().dtype == by_input
    assert column.numeral.to_number(dtype_backend="pyarrow").dtype == "double[pyarrow]"
    assert column.numeral.to_number(dtype_backend="numpy_nullable").dtype == "Float64"


@pytest.mark.parametrize(
    "dtype", ["int8", "uint64", "Int16", "float32", "Float64", "complex64", "int32[pyarrow]", "O"]
)
def test_dtype_fixes_the_result(dtype):
    result = pd.Series(["۱", "۲.۰", "۶/۲"]).numeral.to_number(dtype=dtype)
    assert (result.dtype, result.tolist()) == (pd.api.types.pandas_dtype(dtype), [1, 2, 3])


def test_a_numpy_integer_dtype_has_no_missing_value():
    column = pd.Series(["۱", None])
    with pytest.raises(pn.NumeralError, match=r'dtype="Int32"$'):
        column.numeral.to_number(dtype="int32")
    assert column.numeral.to_number(dtype="int32", errors="coerce").dtype == "Int32"


@each_text_dtype
def test_labels_are_kept_the_input_is_untouched_and_the_result_is_writable(form):
    def make():
        column = text_series(["۱", None, "۳"], form, index=list("aab"), name="n")
        column.attrs["source"] = ["census"]
        return column

    column = make()
    numbers = column.numeral.to_number()
    for result in (numbers, numbers.numeral.to_numeral("০"), column.numeral.translate("০")):
        assert (list(result.index), result.name) == (list("aab"), "n")
        assert result.attrs == {"source": ["census"]}
        assert [cell is None for cell in cells(result)] == [False, True, False]
    numbers.iloc[0] = 5
    assert cells(numbers) == [5, None, 3]
    assert cells(column) == cells(make())


@each_text_dtype
@pytest.mark.parametrize("texts", [[], [None, None]])
def test_empty_and_all_missing(form, texts):
    column = text_series(texts, form)
    assert cells(column.numeral.to_number()) == texts
    assert cells(column.numeral.to_number(dtype="decimal")) == texts
    assert cells(column.numeral.to_numeral("۰")) == texts
    assert cells(column.numeral.translate()) == texts
    assert column.numeral.problems().empty
    assert column.numeral.profile()["count"].sum() == len(texts)


@pytest.mark.parametrize("dtype", ["int8", "uint64", "float32", "Int64", "complex128"])
def test_numeric_columns_pass_through(dtype):
    column = pd.Series([1, 2], dtype=dtype)
    result = column.numeral.to_number()
    pd.testing.assert_series_equal(result, column)
    result.iloc[0] = 9
    assert column[0] == 1


def test_equal_objects_of_different_types_stay_apart():
    values = [1, 1.0, "۱", 0.0, -0.0, Decimal("1.0"), Fraction(1, 2)]
    result = pd.Series(values, dtype=object).numeral.to_number()
    assert all(map(identical, result, [1, 1.0, 1, *values[3:]]))
    assert result.numeral.to_numeral("0").tolist() == ["1", "1.0", "1", "0.0", "-0.0", "1.0", "1/2"]


@pytest.mark.parametrize("column", [pd.Series([True]), pd.Series(pd.to_datetime(["2024-01-01"]))])
def test_other_columns_are_refused(column):
    with pytest.raises(TypeError, match="neither text nor numbers"):
        column.numeral.to_number()


def test_decimals_keep_every_digit_both_ways():
    texts = ["۱۲۳٬۴۵۶٬۷۸۹٬۰۱۲٬۳۴۵٬۶۷۸٬۹۰۱٫۱۰", "\u200e−۰٫۰۵", "۰٫۰۰", None]
    money = pd.Series(texts).numeral.to_number(dtype="decimal")
    assert money.dtype == pd.ArrowDtype(pa.decimal128(23, 2))
    assert cells(money) == [Decimal("123456789012345678901.10"), Decimal("-0.05"), 0, None]
    assert cells(money.numeral.to_numeral(locale="fa")) == texts


def test_a_decimal_does_not_wrap():
    with pytest.raises(pn.NumeralError, match="too large"):
        pn.to_number(pa.array([str(2**128 + 5)]), dtype=pa.decimal128(38, 0))


@pytest.mark.parametrize("texts", [["۱/۳"], ["۹" * 20], ["۹۰۰۷۱۹۹۲۵۴۷۴۰۹۹۳", "۰.۵"]])
def test_where_arrow_has_no_type_the_error_names_a_dtype(texts):
    with pytest.raises(pn.NumeralError, match='dtype="float64"'):
        pn.to_number(pa.array(texts))


def test_exact_columns_pickle():
    column = pd.Series(["۱/۲-۳i", "۰.۱"]).numeral.to_number(exact=True)
    expected = [pn.ExactComplex(Fraction(1, 2), -3), Fraction(1, 10)]
    assert pickle.loads(pickle.dumps(column)).tolist() == expected


@pytest.mark.parametrize(
    "make",
    [
        list,
        tuple,
        np.array,
        pd.Series,
        pd.Index,
        pd.array,
        pa.array,
        lambda v: pa.chunked_array([v]),
    ],
)
def test_the_same_kind_comes_back(make):
    def listed(result):
        return result.to_pylist() if hasattr(result, "to_pylist") else list(result)

    numbers, text = make([12, -3]), make(["۱۲", "-۳"])
    for result, like in [
        (pn.to_number(text), numbers),
        (pn.to_numeral(numbers, "۰"), text),
        (pn.translate(make(["12", "-3"]), "۰"), text),
    ]:
        assert (type(result), listed(result)) == (type(like), listed(like))


def test_numpy_arrays_keep_their_shape_and_their_integers():
    assert pn.to_number(np.array([["۱", "۲"], ["۳", "۴"]])).tolist() == [[1, 2], [3, 4]]
    assert pn.to_number(np.array([str(2**53 + 1), "-"])).tolist() == [2**53 + 1, None]
    assert pn.to_numeral(np.ma.array([1, 2], mask=[0, 1]), "۰").tolist() == ["۱", None]


@pytest.mark.parametrize("data", [{"۱"}, {"a": "۱"}, iter(["۱"])])
def test_other_kinds_are_refused(data):
    with pytest.raises(TypeError, match="pass one value, a list"):
        pn.to_number(data)


@each_text_dtype
def test_translate_keeps_the_dtype_and_everything_but_digits(form):
    column = text_series(["۰۹۱۲-۳۴ و ²", None, "০৭/12"], form)
    result = column.numeral.translate("deva")
    assert cells(result) == ["०९१२-३४ و ²", None, "०७/१२"]
    assert result.dtype == TEXT_DTYPES[form]


def test_categories_that_become_equal_are_merged():
    column = pd.Series(["1", "١", None, "۲"], dtype="category")
    assert list(column.numeral.translate().cat.categories) == ["1", "2"]
    assert cells(column.numeral.translate()) == ["1", "1", None, "2"]
    assert cells(column.numeral.to_number()) == [1, 1, None, 2]


def test_an_unused_category_is_not_a_bad_value():
    assert pd.Series(["۱", "junk"], dtype="category")[:1].numeral.to_number().tolist() == [1]


def test_translate_leaves_other_objects_as_they_are():
    values = ["۱", 2, None, b"\xdb\xb1", Decimal(3)]
    assert pn.translate(values) == ["1", *values[1:]]
    assert pn.translate(values[3:4]) == values[3:4]


@pytest.mark.parametrize("fill", [0, 7])
@pytest.mark.parametrize("subtype", ["uint64", "int64"])
def test_sparse_integers_are_exact(subtype, fill):
    column = pd.Series(
        pd.arrays.SparseArray(np.array([2**53 + 1, 12, 7], subtype), fill_value=fill)
    )
    assert cells(column.numeral.to_number(dtype="UInt64")) == [2**53 + 1, 12, 7]
    assert cells(column.numeral.to_numeral("0")) == ["9007199254740993", "12", "7"]


def test_sparse_integers_beside_missing_values():
    floats = pd.arrays.SparseArray([np.nan, 12])
    column = pd.Series(floats.astype(pd.SparseDtype("int64", np.nan)))
    assert cells(column.numeral.to_numeral("0")) == [None, "12"]
