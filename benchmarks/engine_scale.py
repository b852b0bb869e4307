"""`clean` on tables that need not fit in memory: a Parquet dataset, and Spark."""

import os
import statistics
import sys
import time

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.dataset as ds
import pyarrow.parquet as pq
import workloads

import pandas_numeral as pn

ROW_GROUP = 100_000
ROUNDS = 5


def write_prices(folder, rows):
    """Write two files of Persian prices. Return their sum."""
    numbers = abs(workloads.integers(rows))
    table = pa.table({"price": workloads.prices(numbers)})
    folder.mkdir()
    for name, half in (("a", table[: rows // 2]), ("b", table[rows // 2 :])):
        pq.write_table(half, folder / f"{name}.parquet", row_group_size=ROW_GROUP)
    return int(numbers.sum())


def first_recipe(dataset):
    # `dataset.head` reads far ahead, and would set the peak of memory itself.
    first = next(pq.ParquetFile(dataset.files[0], pre_buffer=False).iter_batches(1000))
    return pn.report(first).recipe


def with_a_recipe(dataset):
    return first_recipe(dataset).apply(dataset)


def with_an_update(dataset):
    return first_recipe(dataset).update(dataset).apply(dataset)


def clean_dataset(folder, total, clean):
    """Clean the files into a new one. Return the seconds."""
    start, found = time.perf_counter(), 0
    batches = clean(ds.dataset(folder))
    with pq.ParquetWriter(folder.with_suffix(".parquet"), batches.schema) as writer:
        for batch in batches:
            writer.write_batch(batch)
            found += pc.sum(batch["price"]).as_py()
    if found != total:
        raise ValueError("clean gives a wrong result")
    return time.perf_counter() - start


def time_spark(folder, total):
    """Return the median seconds of deciding, of converting, and of Spark's own SQL."""
    from pyspark.sql import SparkSession

    from pandas_numeral.spark import clean

    os.environ.update(SPARK_LOCAL_IP="127.0.0.1", PYSPARK_PYTHON=sys.executable)
    settings = {"spark.ui.enabled": "false", "spark.ui.showConsoleProgress": "false"}
    spark = SparkSession.builder.master("local[*]").config(map=settings).getOrCreate()
    frame = spark.read.parquet(str(folder))
    swaps = {"old": workloads.PERSIAN + "٬ تومان", "new": workloads.ASCII}
    query = "select cast(translate(price, :old, :new) as bigint) as price from {frame}"
    by_sql, by_us = spark.sql(query, swaps, frame=frame), clean(frame)

    def check_sum(numbers):
        if numbers.agg({"price": "sum"}).first()[0] != total:
            raise ValueError("Spark gives a wrong result")

    steps = {
        "Decide": lambda: clean(frame),
        "Convert": lambda: check_sum(by_us),
        "SQL": lambda: check_sum(by_sql),
    }
    times = {name: [] for name in steps}
    for _ in range(ROUNDS):
        for name, step in steps.items():
            start = time.perf_counter()
            step()
            times[name].append(time.perf_counter() - start)
    spark.stop()
    return {name: statistics.median(each) for name, each in times.items()}
