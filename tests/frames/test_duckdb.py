import contextlib
import warnings
from unittest import mock

import engine_cases as case
import pyarrow as pa
import pytest
from support import cleaned, doubts, output_of

import pandas_numeral as pn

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


def test_a_suggested_table_through_functions_and_as_a_stream(connection):
    from pandas_numeral.duckdb import register_to_number

    table = pa.Table.from_pandas(case.TABLE)
    assert pn.suggest(connection.from_arrow(table)) == case.OPTIONS
    for name, options in case.OPTIONS.items():
        register_to_number(connection, f"read_{name}", errors="coerce", **options)
        assert select(connection, f"read_{name}(x)", table[name]) == case.CONVERTED[name]
    stream = pn.to_number(connection.from_arrow(table), columns=case.OPTIONS, errors="coerce")
    assert isinstance(stream, pa.RecordBatchReader)
    assert stream.read_all().to_pydict() == case.CONVERTED
    assert (
        case.refused(pn.problems(connection.from_arrow(table), columns=case.OPTIONS))
        == case.REFUSED
    )


@pytest.mark.parametrize("style", case.STYLES)
def test_styles(connection, style):
    from pandas_numeral.duckdb import register_to_numeral

    register_to_numeral(connection, "styled", locale="fa", **style)
    assert select(connection, "styled(x)", case.NUMBERS) == case.styled(style)


def test_a_function_outlives_the_cursor_that_made_it():
    script = """
import duckdb, gc
from pandas_numeral.duckdb import register, register_to_number
connection = duckdb.connect()
register_to_number(connection.cursor(), "f", dtype="int64")
register(connection.cursor())
gc.collect()
others = [lambda column: 1 / 0 for _ in range(100_000)]
print(connection.sql("select f('۵'), numeral_to_bigint('۶'), to_numeral(7, '0')").fetchall())
"""
    assert output_of("-c", script) == "[(5, 6, '7')]\n"


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("numeral_to_bigint", ["۱۲"]),
        ("try_numeral_to_double", ["۱۲.۵"]),
        ("to_numeral", [12, "۰"]),
        ("numeral_translate", ["۱۲ kg"]),
    ],
)
def test_a_result_is_in_memory_that_arrow_owns(name, arguments):
    """A result in Python's memory aborted some processes that exited right after a query."""
    import duckdb

    from pandas_numeral.duckdb import register

    with duckdb.connect() as connection:
        register(spy := mock.Mock(wraps=connection))
    function = dict(call.args[:2] for call in spy.create_function.call_args_list)[name]
    result = function(*(pa.chunked_array([[each] * 2048]) for each in arguments))
    size, allocated = result.nbytes, pa.total_allocated_bytes()
    del result
    assert allocated - pa.total_allocated_bytes() >= size > 0


def test_registering_again(connection):
    from pandas_numeral.duckdb import register, register_to_number

    register(connection)
    register(connection.cursor())
    register_to_number(connection, "f", dtype="BIGINT")
    register_to_number(connection, "f", dtype="DOUBLE", unit="kg")
    result = connection.sql("select f('۵ kg'), numeral_translate('۵ kg')")
    assert (result.fetchall(), str(result.types[0])) == ([(5.0, "5 kg")], "DOUBLE")


@pytest.mark.parametrize("number", ["5", "1.50", "(-5)::hugeint", f"{2**128 - 1}::uhugeint"])
def test_the_newest_arrow_types(connection, number):
    connection.sql(
        "set produce_arrow_string_view=true; set arrow_output_version='1.4'; "
        "set arrow_lossless_conversion=true"
    )
    query = f"select to_numeral({number}, z), numeral_translate('۵', z), ({number})::text from "
    rows = connection.sql(query + "(values ('0'), (null), ('0')) t(z)").fetchall()
    assert [row[:2] for row in rows] == [(rows[0][2], "5"), (None, None), (rows[0][2], "5")]


def test_every_batch_gives_the_same_warning(connection):
    texts = pn.to_numeral([number / 1000 for number in range(10_000, 20_000)], "۰", places=3)
    with doubts() as messages:
        select(connection, "numeral_to_double(x)", texts)
    (message,) = set(messages)
    assert 'thousands="."' in message


def test_the_options_of_a_report(connection):
    connection.from_df(case.MESSY.astype(object)).create("messy")
    report = pn.report(connection.table("messy"))
    case.assert_is_the_report(report)
    result = pn.to_number(connection.table("messy"), columns=report.options, errors="coerce")
    assert result.read_all().select(list(case.CLEANED)).to_pydict() == case.CLEANED


def test_clean_gives_a_stream_of_a_relation(connection):
    connection.from_arrow(pa.Table.from_pandas(case.MESSY)).create("messy")
    stream, message = cleaned(connection.table("messy"))
    assert isinstance(stream, pa.RecordBatchReader)
    assert stream.read_all().select(list(case.CLEANED)).to_pydict() == case.CLEANED
    assert message == case.MESSY_WARNING


def test_only_the_last_rows_of_a_long_relation_prove_its_options(connection):
    query = """select case i when 299998 then '1.350.000' when 299999 then '2 million'
        when 299997 then '3.200.000' else '24.500' end "a.b [c]" from range(299900, 300000) t(i)
        union all select '7' from range(3000000)"""
    numbers = pn.clean(connection.sql(query)).read_all()["a.b [c]"]
    assert pa.compute.sum(numbers).as_py() == 97 * 24_500 + 6_550_000 + 21_000_000


def test_a_relation_over_a_used_up_reader_is_an_error(connection):
    reader = pa.table({"x": ["5 kg", "7 kg"]}).to_reader()
    with pytest.raises(ValueError, match="read only once: save it as a table first"):
        pn.clean(connection.from_arrow(reader)).read_all()


LONG = "select (i % 100)::varchar as x from range(500000) t(i)"
STREAMS = {
    "to_number": lambda relation: pn.to_number(relation, columns="x", dtype="int64"),
    "clean": pn.clean,
    "a recipe": pn.Recipe({"x": {"dtype": "int64"}}).apply,
}


@pytest.mark.parametrize("batches_before", [0, 1])
@pytest.mark.parametrize("call", STREAMS)
def test_another_query_never_makes_a_stream_short(call, batches_before):
    import duckdb

    connection = duckdb.connect()
    stream = STREAMS[call](connection.sql(LONG))
    rows = sum(len(stream.read_next_batch()) for _ in range(batches_before))
    with contextlib.suppress(duckdb.Error):  # DuckDB 2 refuses it
        connection.sql("select 1").fetchall()
    try:
        ending = rows + stream.read_all().num_rows
    except ValueError as error:
        ending = str(error).rpartition(" ")[2]
    assert ending in (500_000, "connection.cursor()")


@pytest.mark.parametrize("rows", [0, 200_000])
def test_a_relation_that_ends_behind_a_full_batch(connection, rows):
    assert STREAMS["to_number"](connection.sql(LONG).limit(rows)).read_all().num_rows == rows


def test_a_sample_never_loses_a_cell_in_silence(connection):
    connection.sql("create table words as select if(i < 20, 'junk', '5') x from range(1000) t(i)")
    for _ in range(30):
        with contextlib.suppress(ValueError):
            result, message = cleaned(connection.sql("from words using sample 30"))
            lost = result.read_all()["x"].null_count
            assert f"{lost} cell" in message if lost else not message


@pytest.mark.parametrize(
    "call",
    [
        lambda relation: pn.clean(relation, overrides={"y": {}}),
        lambda relation: pn.problems(relation, columns="y"),
        lambda relation: pn.to_number(relation, columns="x"),
        lambda relation: pn.to_number(relation, "۰", columns="x", dtype="int64").read_all(),
        pn.Recipe({"y": {"dtype": "int64"}}).apply,
    ],
)
def test_a_failed_call_leaves_the_connection_free(connection, call):
    with pytest.raises((KeyError, ValueError)) as kept:
        call(connection.sql(LONG))
    assert kept.tb
    assert connection.sql("select 1").fetchall() == [(1,)]


@pytest.mark.parametrize("name", ["length", "LENGTH", "nullif", "sum"])
def test_the_name_of_one_of_duckdbs_functions_is_refused(connection, name):
    from pandas_numeral.duckdb import register_to_number

    with pytest.raises(ValueError, match="pass another name"):
        register_to_number(connection, name, dtype="int64", unit="m")
    assert connection.sql("select length('1200 m')").fetchall() == [(6,)]


def test_a_second_cursor_keeps_its_transaction():
    import duckdb

    from pandas_numeral.duckdb import register, register_to_number

    register(first := duckdb.connect())
    register_to_number(first, "metres", dtype="int64", unit="m")
    second = first.cursor().begin()
    second.sql("create table t as select '5 m' as x")
    register(second)
    with pytest.raises(ValueError, match="another connection"):
        register_to_number(second, "metres", dtype="int64")
    assert second.sql("select to_numeral(metres(x), 'deva') from t").fetchall() == [("५",)]


def test_a_join_that_repeats_a_column(connection):
    connection.sql("create table a as select 1 id, '5 kg' x")
    connection.sql("create table b as select 1 id, '7 kg' x")
    join = connection.sql("select * from a join b on a.id = b.id")
    for call in (pn.clean, pn.report(join).recipe.apply):
        result = call(join).read_all()
        assert result.column_names == ["id", "x", "id", "x"]
        assert [column[0].as_py() for column in result.columns] == [1, 5, 1, 7]


@pytest.mark.parametrize(
    "value", [f"{2**128 - 1}::uhugeint", "'10:00:00+02'::timetz", "{'at': ['10:00:00+02'::timetz]}"]
)
def test_a_column_that_duckdb_cannot_export_is_warned_of(connection, value):
    def passes_through():
        query = f"select '5 kg' x, {value} y"
        result = connection.from_arrow(pn.clean(connection.sql(query)).read_all())
        as_text = "y::varchar"
        return (
            result.project(as_text).fetchall() == connection.sql(query).project(as_text).fetchall()
        )

    with warnings.catch_warnings(record=True, action="always") as caught:
        is_unchanged = passes_through()  # DuckDB 1.4 does export a UHUGEINT
    assert ["'y' may change" in str(each.message) for each in caught] == [True] * (not is_unchanged)
    connection.sql("set arrow_lossless_conversion = true")
    assert passes_through()
