"""What holds for a Spark session of either kind. As a script, this checks Spark Connect."""

import warnings

import engine_cases as case
import pyarrow as pa
import pytest

import pandas_numeral as pn


def check_all(spark, partitions):
    frame = spark.createDataFrame(pa.Table.from_pandas(case.TABLE)).repartition(partitions)
    check_table(frame)
    check_report(spark, partitions)
    check_every_row_counts(spark)
    check_names(spark, frame)
    check_sql(spark)
    check_other_columns_stay(spark)
    check_collation(spark)
    check_names_are_no_patterns(spark)


def check_other_columns_stay(spark):
    from pandas_numeral import spark as numeral

    frame = spark.createDataFrame([(1, "5 kg")], "id int, x string")
    other = spark.createDataFrame([(1, "a")], "id int, name string")
    recipe = numeral.report(frame).recipe
    for call in (numeral.clean, recipe.apply, lambda each: recipe.apply(each, rescue="bad")):
        assert call(frame).select(frame["id"], "x").collect() == [(1, 5)]
        assert call(frame.alias("t")).select("t.id").collect() == [(1,)]
        assert call(frame).join(other, frame["id"] == other["id"]).first()["name"] == "a"
    joined = numeral.clean(frame.join(other, frame["id"] == other["id"]))
    assert joined.select(other["id"], "x").collect() == [(1, 5)]


def check_names_are_no_patterns(spark):
    frame = spark.createDataFrame([("5 kg", "a", "b")], ["a.*", "ab", "Price (USD)"])
    recipe = pn.report(frame).recipe
    spark.conf.set("spark.sql.parser.quotedRegexColumnNames", "true")
    try:
        assert recipe.apply(frame).collect() == [(5, "a", "b")]
        assert recipe.apply(frame, rescue="bad").collect() == [(5, "a", "b", None)]
    finally:
        spark.conf.unset("spark.sql.parser.quotedRegexColumnNames")


def check_collation(spark):
    from pandas_numeral import spark as numeral

    frame = spark.sql("select 'A۱' collate UTF8_LCASE as x, 'A۱' as y")
    columns = numeral.translate("x"), numeral.translate(frame["y"])
    for result in (numeral.translate(frame), frame.select(*columns)):
        assert [each.dataType for each in result.schema] == [each.dataType for each in frame.schema]
        assert tuple(result.selectExpr("x = 'a1'", "y = 'a1'").first()) == (True, False)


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
    result, message = with_warning(numeral.clean, frame)
    assert result.toArrow().sort_by("name").select(list(case.CLEANED)).to_pydict() == case.CLEANED
    assert message.splitlines()[0] == case.MESSY_WARNING.splitlines()[0]
    assert numeral.report(frame).answers == case.MESSY_REPORT.answers
    assert numeral.clean(frame.where("false")).collect() == []
    with pytest.raises(TypeError, match="takes a Spark DataFrame, not a str"):
        numeral.clean("total")


def check_every_row_counts(spark):
    """Only the last rows prove the mark and have a magnitude. The second partition is empty."""
    from pandas_numeral import spark as numeral

    price = """case id when 29997 then '1.350.000' when 29998 then '3.200.000'
        when 29999 then '2 million' when 29000 then 'oops' else '24.500' end"""
    rows = spark.range(30_000, numPartitions=4)
    rows = rows.where("id < 50 or id >= 29950 or id in (15000, 29000)")
    frame = rows.selectExpr(price, "if(id > 0, '41 kg', '5 lb')", "id / 8", "'x'", "'y'")
    frame = frame.toDF("a.b [c]", "Mass (kg)", "eighths", "twice", "twice")
    table = frame.toArrow()
    expected, warning = with_warning(pn.clean, table)
    result, message = with_warning(numeral.clean, frame)
    assert (result.toArrow().columns, message) == (expected.columns, warning)
    assert result.columns == frame.columns
    assert expected[0].to_pylist()[-4:] == [24_500, 1_350_000, 3_200_000, 2_000_000]
    assert str(numeral.report(frame)) == str(pn.report(table.to_reader()))
    overrides = {"Mass (kg)": {"unit": ["kg", "lb"], "dtype": "int8"}}
    assert numeral.clean(frame.select("`Mass (kg)`"), overrides=overrides).first()[0] == 5


def with_warning(clean, table):
    with warnings.catch_warnings(record=True, action="ignore") as caught:
        warnings.simplefilter("always", pn.CleaningWarning)
        result = clean(table)
    (warning,) = caught
    return result, str(warning.message)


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
