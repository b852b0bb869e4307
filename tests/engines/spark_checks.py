"""What holds for a Spark session of either kind. As a script, this checks Spark Connect."""

import engine_cases as case
import pyarrow as pa
import pytest


def check_all(spark, partitions):
    frame = spark.createDataFrame(pa.Table.from_pandas(case.TABLE)).repartition(partitions)
    check_table(frame)
    check_report(spark, partitions)
    check_names(spark, frame)
    check_sql(spark)


def check_table(frame):
    from pandas_numeral import spark as numeral

    result = numeral.to_number(frame, columns=case.OPTIONS, errors="coerce")
    assert result.toArrow().sort_by("name").to_pydict() == case.CONVERTED
    assert result.schema.simpleString() == (
        "struct<name:string,price:bigint,rent:double,debt:decimal(38,0)>"
    )
    written = numeral.translate(numeral.to_numeral(result, locale="fa", compact="long"))
    first = written.toArrow().sort_by("name").to_pylist()[0]
    assert (first["name"], first["price"]) == ("منطقه 1", "750 میلیون")
    with pytest.raises(KeyError, match="did you mean 'price'"):
        numeral.to_number(frame, columns="prise", dtype="bigint")
    with pytest.raises(ValueError, match="pass columns="):
        numeral.to_number(frame, dtype="bigint")


def check_report(spark, partitions):
    from pandas_numeral import spark as numeral

    frame = spark.createDataFrame(pa.Table.from_pandas(case.MESSY)).repartition(partitions)
    result = numeral.to_number(frame, columns=case.MESSY_REPORT.options, errors="coerce")
    assert result.toArrow().sort_by("name").select(list(case.CLEANED)).to_pydict() == case.CLEANED


def check_names(spark, frame):
    from pyspark.sql import functions

    from pandas_numeral import spark as numeral

    columns = ("name", frame.price, functions.col("rent"))
    assert frame.select(*map(numeral.translate, columns)).columns == ["name", "price", "rent"]
    aliased = frame.alias("t")
    qualified = ("t.name", "`t`.`price`", functions.col("t.rent"), aliased.debt.alias("a.b"))
    result = aliased.select(*map(numeral.translate, qualified))
    assert result.columns == ["name", "price", "rent", "a.b"]
    assert result.select(numeral.translate("`a.b`")).columns == ["a.b"]
    odd = spark.createDataFrame([("۱", "۲", "۳")], ["Price (USD)", "Tax(%)", "U.S. (a)"]).alias("t")
    for columns in (
        [functions.col(name) for name in ("Price (USD)", "t.Tax(%)", "`U.S. (a)`")],
        [odd["Price (USD)"], "Tax(%)", functions.trim("Tax(%)").alias("U.S. (a)")],
    ):
        assert odd.select(*map(numeral.translate, columns)).columns == odd.columns
    dotted = spark.createDataFrame([("۱", "۲")], ["a.b", "c"])
    assert numeral.to_number(dotted, columns="a.b", dtype="int8").first().asDict() == {
        "a.b": 1,
        "c": "۲",
    }


def check_sql(spark):
    from pandas_numeral.spark import register

    register(spark)
    register(spark)
    calls = [
        "numeral_to_bigint('۱٬۲۰۰')",
        "numeral_to_double('۱۸٪')",
        "try_numeral_to_bigint('۲.۵')",
        "try_numeral_to_double('junk')",
        "to_numeral(1.50, '০')",
        "to_numeral(null, '০')",
        "numeral_translate('۵ kg')",
        "numeral_translate('۵ kg', 'deva')",
    ]
    row = spark.sql(f"select {', '.join(calls)}").first()
    assert tuple(row) == (1200, 0.18, None, None, "১.৫০", None, "5 kg", "५ kg")


if __name__ == "__main__":
    from pyspark.sql import SparkSession

    settings = {"spark.connect.grpc.binding.address": "127.0.0.1", "spark.ui.enabled": "false"}
    session = SparkSession.builder.remote("local[2]").config(map=settings).getOrCreate()
    try:
        check_all(session, 3)
        print(type(session))
    finally:
        session.stop()
