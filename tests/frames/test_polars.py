import engine_cases as case
import pyarrow as pa
import pytest
from support import cleaned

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


@pytest.mark.parametrize("rows", [1, 4, 6])
def test_a_suggested_table(pl, rows):
    whole = pl.from_pandas(case.TABLE)
    lazy = pl.concat([part.lazy() for part in whole.iter_slices(rows)])
    assert whole.numeral.suggest() == lazy.numeral.suggest() == case.OPTIONS
    assert whole["rent"].numeral.suggest() == case.OPTIONS["rent"]
    query = pn.to_number(lazy, columns=case.OPTIONS, errors="coerce")
    expressions = (pn.to_number(pl.col(n), errors="coerce", **o) for n, o in case.OPTIONS.items())
    for result in (
        pn.to_number(whole, columns=case.OPTIONS, errors="coerce"),
        query.collect(engine="streaming"),
        lazy.with_columns(expressions).collect(),
    ):
        assert result.to_dict(as_series=False) == case.CONVERTED
        assert result.schema == query.collect_schema()
    for table in (whole, lazy):
        assert case.refused(pn.problems(table, columns=case.OPTIONS)) == case.REFUSED
        assert pn.profile(table)["hint"].equals(pn.profile(case.TABLE)["hint"])


def test_a_frame_chooses_its_columns_and_a_lazy_one_cannot(pl):
    frame = pl.DataFrame({"a": ["۱۲", "۳"], "^b$": ["x", "۴y"], "c": [1.5, 2]})
    assert pn.to_number(frame).rows() == [(12, "x", 1.5), (3, "۴y", 2)]
    for table in (frame, frame.lazy()):
        assert pn.translate(pn.to_numeral(table, "۰"), "০").lazy().collect().row(1) == (
            "৩",
            "৪y",
            "২.০",
        )
    with pytest.raises(ValueError, match="pass columns="):
        pn.to_number(frame.lazy(), dtype="Int64")
    with pytest.raises(ValueError, match="pass a fixed dtype"):
        pn.to_number(frame.lazy(), columns="a")


def test_integers_of_128_bits(pl):
    numbers = pl.Series("x", [2**127 - 1, None, -(2**127), 7], pl.Int128)
    text = pn.to_numeral(numbers, "۰")
    assert text.to_list() == pn.to_numeral(numbers.to_list(), "۰")
    lazy = text.to_frame().lazy().select(pl.col("x").numeral.to_number(dtype=pl.Int128))
    for result in (
        text.numeral.to_number(dtype=pl.Int128),
        lazy.collect()["x"],
        pn.to_number(numbers),
    ):
        assert (result.dtype, result.to_list()) == (pl.Int128, numbers.to_list())
    assert numbers.to_frame().select(pl.col("x").numeral.to_numeral("۰"))["x"].equals(text)
    for bad in (str(2**127), "1.5"):
        with pytest.raises(pn.NumeralError, match=r"row 0.*Int128"):
            pn.to_number(pl.Series([bad]), dtype=pl.Int128)


def test_a_decimal_too_wide_for_polars(pl):
    column = pl.Series(["۱", "۹" * 50])
    with pytest.raises(pn.NumeralError, match=r"row 1.*38 digits"):
        pn.to_number(column, dtype="decimal")
    with pytest.raises(ValueError, match="Polars has no decimal"):
        pn.to_number(column, dtype="decimal(50, 0)")


def test_an_enum_keeps_its_order(pl):
    column = pl.Series("x", ["۱۰", "۹", None, "9"], pl.Enum(["۹", "9", "۱۰", "unused"]))
    for result in (pn.translate(column), pn.translate(column.to_frame().lazy()).collect()["x"]):
        assert result.dtype == pl.Enum(["9", "10", "unused"])
        assert result.sort().to_list() == [None, "9", "9", "10"]


@pytest.mark.parametrize("style", case.STYLES)
def test_styles(pl, style):
    written = pl.DataFrame({"n": case.NUMBERS}).select(
        pn.to_numeral(pl.col("n"), locale="fa", **style)
    )
    assert written["n"].to_list() == case.styled(style)


@pytest.mark.parametrize("is_lazy", [False, True])
def test_clean_and_report(pl, is_lazy):
    frame = pl.from_pandas(case.MESSY)
    data = frame.lazy() if is_lazy else frame
    result, message = cleaned(data)
    assert (type(result), message) == (type(data), case.MESSY_WARNING)
    assert (
        result.lazy().collect().to_dict(as_series=False)
        == frame.to_dict(as_series=False) | case.CLEANED
    )
    case.assert_is_the_report(data.numeral.report())
    assert cleaned(frame["total"])[0].to_list() == case.CLEANED["total"]
    assert cleaned(pl.Series([True]))[0].to_list() == [True]


def test_extract(pl):
    frame = pl.Series(["1-2 kg", None, "<3"]).numeral.extract()
    assert frame.rows() == [
        (None, 1, 2, "range", "kg", None),
        (None,) * 6,
        (None, None, 3, "<", None, None),
    ]


@pytest.mark.parametrize("call", ["clean", "extract", "problems", "report"])
def test_a_call_that_needs_rows_says_so_of_an_expression(call):
    import polars as pl

    import pandas_numeral.polars  # noqa: F401

    with pytest.raises(TypeError, match=r'Call it on the column, as in clean\(frame\["x"\]\)'):
        getattr(pl.col("x").numeral, call)()


def test_a_lazy_frame_on_a_stream_is_an_error_and_never_empty(pl):
    if not hasattr(pl, "scan_arrow_c_stream"):
        pytest.skip("this Polars cannot scan a stream")

    def frame():
        return pl.scan_arrow_c_stream(pa.table({"x": ["5 kg"] * 4}).to_reader(2))

    recipe = pn.report(frame()).recipe
    for call in (pn.clean, recipe.apply):
        with pytest.raises(ValueError, match=r"call collect\(\) first"):
            call(frame())
    assert pn.to_number(frame(), columns=recipe.options).collect()["x"].to_list() == [5] * 4


def test_an_enum_keeps_its_text_by_way_of_arrow(pl):
    table = pl.DataFrame({"x": pl.Series(["۱", "۲"], dtype=pl.Enum(["۱", "۲"]))}).to_arrow()
    assert pl.from_arrow(pn.translate(table))["x"].to_list() == ["1", "2"]
    assert pl.from_arrow(pn.clean(table))["x"].to_list() == [1, 2]
