"""`dtype=Fraction`, and advice about fractions."""

from fractions import Fraction

import pandas as pd
import pytest
from differential import check_reading
from support import cells

import pandas_numeral as pn

VALUES = ["۴", "1/3", "0.1", "6/3", "12%", "1" * 25, "7 1/2", None, 2, 0.1]


@pytest.mark.parametrize("times", [1, 100])
def test_every_number_is_a_fraction(times):
    values = VALUES * times
    result = pd.Series(values).numeral.to_number(dtype=Fraction)
    expected = [None if v is None else pn.to_number(v, exact=True) for v in values]
    assert (cells(result), result.dtype) == (expected, object)
    assert set(map(type, result.dropna())) == {Fraction}
    assert result[0] / result[3] / 3 == Fraction(2, 3)
    check_reading(pd.Series(values), values, {"dtype": Fraction})


def test_integers_and_single_values_become_fractions_too():
    assert type(pd.Series([1, 2]).numeral.to_number(dtype=Fraction)[0]) is Fraction
    assert type(pn.to_number("4", dtype=Fraction)) is Fraction


@pytest.mark.parametrize("text", ["2+5i", "(2+5j)", "+inf.0"])
def test_what_is_no_fraction_is_refused(text):
    with pytest.raises(pn.NumeralError, match="row 1"):
        pn.to_number(["1", text], dtype=Fraction)


def test_a_recipe_stores_the_dtype(tmp_path):
    table = pd.DataFrame({"share": ["1/3", "2"]})
    pn.report(table, overrides={"share": {"dtype": Fraction}}).recipe.save(tmp_path / "r.toml")
    result = pn.Recipe.load(tmp_path / "r.toml").apply(table)["share"]
    assert list(map(repr, result)) == ["Fraction(1, 3)", "Fraction(2, 1)"]


@pytest.mark.parametrize(("text", "is_a_decimal"), [("1/4", True), ("1/3", False)])
def test_a_decimal_is_advised_only_where_it_works(text, is_a_decimal):
    with pytest.raises(pn.NumeralError) as raised:
        pd.Series([text]).numeral.to_number(dtype_backend="pyarrow")
    assert ('dtype="decimal"' in str(raised.value)) == is_a_decimal
    assert ('dtype="object"' in str(raised.value)) != is_a_decimal
