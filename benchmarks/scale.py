"""Time and memory at ten times the rows, and the cost of importing. Reads Linux's /proc."""

import argparse
import compileall
import contextlib
import io
import multiprocessing
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
import warnings
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import engine_scale
import pandas as pd
import pyarrow as pa
import workloads

import pandas_numeral as pn
from pandas_numeral._cli.entry import main as command

WORK = {
    "read integers": ("text", "numbers", lambda s: s.numeral.to_number("۰")),
    "read grouped decimals": ("grouped", "cents", lambda s: s.numeral.to_number("۰")),
    "write integers": ("numbers", "text", lambda s: s.numeral.to_numeral("۰")),
    "translate": ("text", "ascii", lambda s: s.numeral.translate()),
    "read sums of magnitudes": (
        "sums",
        "totals",
        lambda s: s.numeral.to_number(unit="تومان", magnitudes="fa"),
    ),
    "suggest": ("sums", ["تومان"], lambda s: pd.Series(s.numeral.suggest()["unit"])),
    "clean": ("sums", "nullable totals", lambda s: s.to_frame().numeral.clean()["x"]),
    "clean, each row its own shape": (
        "shapes",
        "shapes",
        lambda s: s.to_frame().numeral.clean()["x"],
    ),
    "a stream": ("text", [True], lambda s: pd.Series(rows_of_stream(s) == len(s))),
    "read, each row its own shape": (
        "shapes",
        "nothing",
        lambda s: s.numeral.to_number(errors="coerce"),
    ),
    "suggest, each row its own shape": (
        "shapes",
        ["Int64"],
        lambda s: pd.Series(s.numeral.suggest()["dtype"]),
    ),
}
TIME_IMPORTS = """
import time
start = time.perf_counter()
import pandas
middle = time.perf_counter()
import pandas_numeral
imported = time.perf_counter()
prices = {"price": ["۱۲٬۵۰۰ تومان", "۹۰۰ تومان"], "area": ["۸۵٫۵", "۷۰"], "city": ["قم", "یزد"]}
pandas.DataFrame(prices).numeral.clean()
print((imported - middle) / (middle - start), (time.perf_counter() - imported) / (middle - start))
"""


def rows_of_stream(column):
    stream = pa.table({"x": column}).to_reader(max_chunksize=2**16)
    converted = pn.to_number(stream, columns="x", dtype="int64")
    return sum(len(batch) - batch["x"].null_count for batch in converted)


def in_new_process(function, *arguments):
    """So that no memory is left over from earlier work."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(function, *arguments).result()


def megabytes(field):
    return int(re.search(rf"{field}:\s+(\d+)", Path("/proc/self/status").read_text())[1]) / 1024


def write_columns(folder, rows):
    numbers = workloads.integers(rows)
    columns = {"numbers": numbers, "cents": numbers / 100, "text": workloads.plain_text(numbers)}
    columns |= {"grouped": workloads.persian_style(numbers / 100), "ascii": numbers.astype(str)}
    columns["sums"], _, columns["totals"] = workloads.sums(rows)
    columns |= {"shapes": workloads.own_shapes(rows), "nothing": pd.array([None] * rows, "Int64")}
    columns["nullable totals"] = pd.array(columns["totals"], "Int64")
    for name, values in columns.items():
        pd.DataFrame({"x": values}).to_feather(folder / name, compression="uncompressed")


def load(path):
    column = pd.read_feather(path)["x"]
    pa.default_memory_pool().release_unused()
    return column


def measure(name, folder):
    """Median seconds at a tenth of the rows and at all; MB of input, and MB beyond the output."""
    source, expected, convert = WORK[name]
    column = load(folder / source)
    Path("/proc/self/clear_refs").write_text("5")  # resets the peak
    before = megabytes("VmRSS")
    result = convert(column)
    extra = megabytes("VmHWM") - before - result.memory_usage(deep=True) / 2**20
    if not result.equals(
        load(folder / expected) if isinstance(expected, str) else pd.Series(expected)
    ):
        raise ValueError(f"{name} gives a wrong result")
    times = [
        [seconds(convert, each) for each in (column[: len(column) // 10], column)] for _ in range(7)
    ]
    small, large = map(statistics.median, zip(*times, strict=True))
    return small, large, column.memory_usage(deep=True) / 2**20, max(extra, 0)


def measure_wide(width):
    """As `measure`, for `clean` on a table of 1,000 rows and a tenth of the columns, or all."""
    table = workloads.catalogue(1000, width).astype("str")
    warnings.simplefilter("ignore", pn.CleaningWarning)
    Path("/proc/self/clear_refs").write_text("5")
    before = megabytes("VmRSS")
    numbers = table.numeral.clean().select_dtypes("number")
    extra = megabytes("VmHWM") - before - numbers.memory_usage().sum() / 2**20
    if numbers.columns.tolist() != [label for label in table if label.startswith("n")]:
        raise ValueError("clean gives a wrong result")
    small, large = (seconds(pn.clean, table.iloc[:, :each]) for each in (width // 10, width))
    return small, large, table.memory_usage(deep=True).sum() / 2**20, max(extra, 0)


def seconds(convert, column):
    start = time.perf_counter()
    convert(column)
    return time.perf_counter() - start


def run_etl(source):
    """Seconds and peak MB."""
    files = [source, source.with_suffix(".parquet"), "--recipe", source.with_suffix(".toml")]
    start = time.perf_counter()
    with contextlib.redirect_stdout(io.StringIO()):
        if command(["convert", *map(str, files), "--allow", "refused"]):
            raise ValueError("the command failed")
    return time.perf_counter() - start, megabytes("VmHWM")


def run_dataset(folder, total, clean):
    """Seconds and peak MB."""
    return engine_scale.clean_dataset(folder, total, clean), megabytes("VmHWM")


def print_import():
    compileall.compile_dir(Path(pn.__file__).parent, quiet=1)  # as an installation does
    command = [sys.executable, "-c", TIME_IMPORTS]
    runs = [map(float, subprocess.check_output(command).split()) for _ in range(9)]
    importing, cleaning = map(statistics.median, zip(*runs, strict=True))
    print(f"Importing adds {importing:.0%} to importing pandas; the first clean, {cleaning:.0%}.")


def print_columns(folder, rows):
    in_new_process(write_columns, folder, rows)
    print("\n| Work | ms | Times that of a tenth | Input, MB | Peak beyond input and output, MB |")
    print("|---|--:|--:|--:|--:|")
    jobs = {name: (measure, name, folder) for name in WORK}
    jobs[f"clean, {rows // 5000:,} columns"] = measure_wide, max(rows // 5000, 10)
    for name, job in jobs.items():
        small, large, size, extra = in_new_process(*job)
        print(f"| {name} | {1000 * large:.0f} | {large / small:.1f} | {size:.0f} | {extra:.0f} |")


def print_etl(folder, rows):
    print("\n| The command convert, rows | File, MB | Seconds | Peak, MB |\n|--:|--:|--:|--:|")
    for count in (rows // 10, rows):
        source = folder / "listings.csv"
        in_new_process(workloads.write_listings, source, count)
        taken, peak = in_new_process(run_etl, source)
        print(f"| {count:,} | {source.stat().st_size / 2**20:.0f} | {taken:.1f} | {peak:.0f} |")


def print_dataset(folder, rows):
    print("\n| A Parquet dataset | Rows | Seconds | Peak, MB |\n|---|--:|--:|--:|")
    for count in (rows // 10, rows):
        source = folder / f"dataset{count}"
        total = in_new_process(engine_scale.write_prices, source, count)
        calls = {
            "clean": pn.clean,
            "a recipe": engine_scale.with_a_recipe,
            "update, then apply": engine_scale.with_an_update,
        }
        for name, clean in calls.items():
            taken, peak = in_new_process(run_dataset, source, total, clean)
            print(f"| {name} | {count:,} | {taken:.1f} | {peak:.0f} |")


def print_spark(folder, rows):
    if not shutil.which("java"):
        print("\nSpark is left out, as it needs Java.")
        return
    source, count = folder / "spark", rows // 5
    total = in_new_process(engine_scale.write_prices, source, count)
    times = in_new_process(engine_scale.time_spark, source, total)
    print(f"\n| Spark, {count:,} rows | Seconds | Times that of SQL |\n|---|--:|--:|")
    for name, taken in times.items():
        print(f"| {name} | {taken:.2f} | {taken / times['SQL']:.2f} |")


def main():
    parts = {"columns": print_columns, "etl": print_etl}
    parts |= {"dataset": print_dataset, "spark": print_spark}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=10_000_000)
    parser.add_argument("--only", nargs="+", choices=parts, default=parts)
    arguments = parser.parse_args()

    print_import()
    with tempfile.TemporaryDirectory() as temporary:
        for name in arguments.only:
            parts[name](Path(temporary), arguments.rows)


if __name__ == "__main__":
    main()
