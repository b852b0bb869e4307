import engine_cases as case
import pytest

import pandas_numeral as pn

pytestmark = pytest.mark.full


@pytest.fixture(scope="module")
def pl():
    import polars

    import pandas_numeral.polars  # noqa: F401

    return polars


@pytest.mark.parametrize("engine", ["in-memory", "streaming"])
@pytest.mark.parametrize("rows", [1, 3, 10])
def test_equals_pandas(pl, engine, rows):
    whole = pl.DataFrame({"t": case.TEXTS, "n": case.NUMBERS})
    frame = pl.concat([part.lazy() for part in (whole.clear(), *whole.iter_slices(rows))])
    text = pl.col("t").numeral
    for expression, expected in [
        *((text.to_number(**each), case.read_by_pandas(each)) for each in case.READINGS),
        (pl.col("n").numeral.to_numeral(locale="fa"), case.WRITTEN),
        (text.translate("deva"), case.TRANSLATED),
    ]:
        query = frame.select(expression)
        result = query.collect(engine=engine)
        assert (result.to_series().to_list(), result.schema) == (expected, query.collect_schema())
        assert frame.head(0).select(expression).collect(engine=engine).schema == result.schema


def test_polars_dtypes_and_categories(pl):
    frame = pl.DataFrame({"t": ["۱۲۳۴.۵۰", None, "-۰.۰۵"]}, {"t": pl.Categorical})
    money = frame.select(pl.col("t").numeral.to_number(dtype=pl.Decimal(9, 2)))
    assert money["t"].to_list() == case.MONEY
    assert frame.select(pl.col("t").numeral.translate())["t"][0] == "1234.50"
    assert frame.select(pl.col("t").numeral.to_number(dtype=pl.Float32))["t"].dtype == pl.Float32


def test_a_series_goes_through_the_plain_functions(pl):
    numbers = pn.to_number(pl.Series("x", ["۱۲", None]))
    assert (numbers.name, numbers.dtype, numbers.to_list()) == ("x", pl.Int64, [12, None])
    assert pn.translate(pn.to_numeral(numbers, "۰"), "০").to_list() == ["১২", None]
    assert pn.to_number(numbers, dtype=pl.Int8).dtype == pl.Int8


def test_errors(pl):
    text = pl.col("t").numeral
    with pytest.raises(pn.NumeralError, match=case.BAD_ROW):
        pl.LazyFrame({"t": ["junk"]}).select(text.to_number(dtype=int)).collect(engine="streaming")
    with pytest.raises(pn.AmbiguousFormatError):
        pl.DataFrame({"t": case.SPLIT_EVIDENCE}).select(text.to_number(dtype=int))
    with pytest.raises(ValueError, match="pass a fixed dtype"):
        text.to_number(dtype="decimal")
