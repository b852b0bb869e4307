"""`unit=` for writing."""

from decimal import Decimal
from fractions import Fraction

import pandas as pd
import pyarrow as pa
import pytest
from support import cells

import pandas_numeral as pn

NUMBERS = [1250, -3.5, Fraction(1, 3), Decimal("2.50"), 10**30, None]


@pytest.mark.parametrize("unit", ["تومان", "m2", "€ / kg"])
@pytest.mark.parametrize("options", [{"zero": "০"}, {"locale": "fa"}, {"locale": "de"}])
def test_columns_agree_with_the_core_and_read_back(options, unit):
    expected = [None if n is None else f"{pn.to_numeral(n, **options)} {unit}" for n in NUMBERS]
    written = pd.Series(NUMBERS * 50).numeral.to_numeral(unit=unit, **options)
    assert cells(written) == expected * 50
    assert pn.formatter(unit=unit, **options)(NUMBERS[0]) == expected[0]
    assert pn.to_number(expected, unit=unit, exact=True, **options) == NUMBERS


def test_it_follows_a_style():
    written = pn.to_numeral(pa.array([1_200_000, None]), locale="en", compact="long", unit="kg")
    assert cells(written) == ["1.2 million kg", None]
    assert pn.to_numeral([-5], "0", sign="accounting", unit="kg") == ["(5) kg"]


@pytest.mark.full
def test_other_engines(spark):
    import dask.dataframe as dd
    import duckdb
    import polars as pl

    import pandas_numeral.dask
    import pandas_numeral.polars
    import pandas_numeral.spark

    table, options = pd.DataFrame({"x": [12]}), {"zero": "۰", "unit": "kg"}
    results = [
        pl.LazyFrame(table).select(pl.col("x").numeral.to_numeral(**options)).collect().item(),
        pn.to_numeral(duckdb.from_df(table), **options).read_all()["x"][0].as_py(),
        dd.from_pandas(table)["x"].numeral.to_numeral(**options).compute()[0],
        spark.range(12, 13).select(pandas_numeral.spark.to_numeral("id", **options)).first()[0],
    ]
    assert results == ["۱۲ kg"] * 4


@pytest.mark.parametrize("unit", [["kg"], " ", "1", ""])
def test_a_unit_that_could_not_be_read_back_is_refused(unit):
    with pytest.raises(ValueError, match="unit"):
        pn.to_numeral(1, "0", unit=unit)
