import engine_cases as case
import pyarrow as pa
import pytest

pytestmark = pytest.mark.full


@pytest.fixture
def connection():
    import duckdb

    from pandas_numeral.duckdb import register

    with duckdb.connect() as connection:
        register(connection)
        yield connection


def select(connection, expression, values):
    return [
        row
        for (row,) in connection.from_arrow(pa.table({"x": values})).select(expression).fetchall()
    ]


@pytest.mark.parametrize("repeats", [0, 1, 700])
def test_equals_pandas(connection, repeats):
    from pandas_numeral.duckdb import register_to_number, register_to_numeral

    text = pa.array(case.TEXTS * repeats, pa.string())
    numbers = pa.array(case.NUMBERS * repeats, pa.float64())
    for index, options in enumerate(case.READINGS):
        register_to_number(connection, f"read{index}", **options)
        assert select(connection, f"read{index}(x)", text) == case.read_by_pandas(options) * repeats
    register_to_numeral(connection, "persian", locale="fa")
    assert select(connection, "persian(x)", numbers) == case.WRITTEN * repeats
    assert select(connection, "numeral_translate(x, 'deva')", text) == case.TRANSLATED * repeats


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("numeral_to_bigint('۹۰۰۷۱۹۹۲۵۴۷۴۰۹۹۳')", 9007199254740993),
        ("numeral_to_double('۱۸٪')", 0.18),
        ("numeral_to_double('-')", None),
        ("numeral_to_bigint(null)", None),
        ("try_numeral_to_bigint('۲.۵')", None),
        ("try_numeral_to_double('junk')", None),
        ("to_numeral(9007199254740993, 'persian')", "۹۰۰۷۱۹۹۲۵۴۷۴۰۹۹۳"),
        ("to_numeral(1.50, '০')", "১.৫০"),
        ("to_numeral(-170141183460469231731687303715884105727, '0')", str(1 - 2**127)),
        ("to_numeral(null, '০')", None),
        ("to_numeral(1, null)", None),
        ("numeral_translate(null, '0')", None),
    ],
)
def test_ready_made_functions(connection, expression, expected):
    assert connection.sql(f"select {expression}").fetchall() == [(expected,)]


def test_zero_may_differ_by_row(connection):
    assert select(connection, "to_numeral(12, x)", ["۰", None, "beng"]) == ["۱۲", None, "১২"]


def test_errors(connection):
    import duckdb

    with pytest.raises(duckdb.Error, match=case.BAD_ROW):
        select(connection, "numeral_to_bigint(x)", ["۱", "junk"])
    with pytest.raises(duckdb.Error, match="AmbiguousFormatError"):
        select(connection, "try_numeral_to_bigint(x)", case.SPLIT_EVIDENCE)
