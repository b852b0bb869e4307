import os
import pickle
import sys
from unittest import mock

import engine_cases as case
import pyarrow.dataset as ds
import pytest
import spark_checks
from support import ROOT, output_of

import pandas_numeral as pn
from pandas_numeral._frames import spark_data

pytestmark = pytest.mark.full


@pytest.fixture(scope="module")
def numeral():
    import pandas_numeral.spark

    return pandas_numeral.spark


@pytest.mark.parametrize("partitions", [pytest.param(1, marks=pytest.mark.sweep(0)), 12])
def test_equals_pandas(spark, numeral, partitions):
    rows = spark.sparkContext.parallelize(zip(case.TEXTS, case.NUMBERS, strict=True), partitions)
    result = spark.createDataFrame(rows, "t string, n double").select(
        *(numeral.to_number("t", **options) for options in case.READINGS),
        numeral.to_numeral("n", locale="fa"),
        numeral.translate("t", "deva"),
    )
    expected = [*map(case.read_by_pandas, case.READINGS), case.WRITTEN, case.TRANSLATED]
    assert list(map(list, zip(*result.collect(), strict=True))) == expected


def test_spark_types(spark, numeral):
    from pyspark.sql.types import DecimalType

    frame = spark.createDataFrame([("۱۲۳۴.۵۰",), (None,), ("-۰.۰۵",)], "t string")
    money = numeral.to_number(frame.t, dtype=DecimalType(9, 2))
    rows = frame.select(money, numeral.to_numeral(money, "۰")).collect()
    assert list(map(tuple, rows)) == list(zip(case.MONEY, ["۱۲۳۴.۵۰", None, "-۰.۰۵"], strict=True))


@pytest.mark.parametrize(
    ("texts", "message"), [(["۱", "junk"], case.BAD_ROW), (case.SPLIT_EVIDENCE, "Ambiguous")]
)
def test_a_bad_row_reaches_the_driver(spark, numeral, texts, message):
    from pyspark.errors import PythonException

    frame = spark.createDataFrame([(text,) for text in texts], "t string")
    with pytest.raises(PythonException, match=message):
        frame.select(numeral.to_number("t", dtype="int64")).collect()


@pytest.mark.parametrize("dtype", [None, "uint8", object])
def test_a_dtype_that_spark_cannot_have_is_refused_at_once(numeral, dtype):
    with pytest.raises(ValueError, match="pass a"):
        numeral.to_number("t", dtype=dtype)


@pytest.mark.parametrize("partitions", [pytest.param(1, marks=pytest.mark.sweep(0)), 6])
def test_tables_and_sql(spark, partitions):
    spark_checks.check_all(spark, partitions)


def test_spark_connect(tmp_path):
    """In a process of its own, as one process cannot hold both kinds of session."""
    environment = os.environ | {
        "PYTHONPATH": os.pathsep.join([str(ROOT / "tests"), str(ROOT / "tests/frames")]),
        "PYSPARK_PYTHON": sys.executable,
        "SPARK_LOCAL_IP": "127.0.0.1",
    }
    assert "pyspark.sql.connect" in output_of(spark_checks.__file__, cwd=tmp_path, env=environment)


@pytest.mark.parametrize("text_type", ["varchar(20)", "char(8)", "string default '۰'"])
def test_a_converted_table_can_be_saved_and_read(spark, numeral, text_type):
    for name in ("texts", "numbers"):
        spark.sql(f"drop table if exists {name}")
    spark.sql(f"create table texts (x {text_type} comment 'price') using parquet")
    spark.sql("insert into texts values ('۱۲')")
    numeral.to_number(spark.table("texts"), columns="x", dtype="bigint").write.saveAsTable(
        "numbers"
    )
    saved = spark.table("numbers")
    assert (saved.first().x, saved.schema["x"].metadata) == (12, {"comment": "price"})


def test_what_reaches_the_driver_does_not_grow_with_the_rows(spark, numeral):
    sizes = []
    for rows, partitions in [(2_000, 2), (400_000, 8)]:
        frame = spark.range(rows, numPartitions=partitions).selectExpr("id % 1000 || ' kg' as x")
        with mock.patch.object(spark_data, "pickle", wraps=pickle) as spy:
            assert numeral.report(frame).to_frame()["read"].item() == rows
        sizes.append(sum(len(call.args[0]) for call in spy.loads.call_args_list))
    assert 0 < sizes[1] < 1.1 * sizes[0]


@pytest.mark.parametrize("rescue", [None, "bad"])
def test_spark_reads_what_arrow_made_of_its_files(spark, tmp_path, rescue):
    frame = spark.sql("select '5 kg' collate UTF8_LCASE as x, '1.5' as y, 'a' as name")
    frame.withMetadata("name", {"comment": "kept"}).write.parquet(str(tmp_path / "text"))
    dataset = ds.dataset(tmp_path / "text")
    result = (
        pn.report(dataset).recipe.apply(dataset, rescue=rescue) if rescue else pn.clean(dataset)
    )
    ds.write_dataset(result, tmp_path / "numbers", format="parquet")
    saved = spark.read.parquet(str(tmp_path / "numbers"))
    assert tuple(saved.first()) == (5, 1.5, "a", *([None] if rescue else []))
    assert rescue or saved.schema["name"].metadata == {"comment": "kept"}
