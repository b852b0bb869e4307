"""Work that is timed as whole processes, imports included: a CSV file to Parquet."""

import compileall
import subprocess
import sys
import tempfile
from pathlib import Path

import pyarrow.parquet as pq
import workloads as w
from contenders import OURS, Case

import pandas_numeral as pn

CONVERT = "-m pandas_numeral convert in.csv out.parquet --recipe in.toml"
POLARS = f"""
import polars as pl
plain = pl.col("price", "area", "views").str.replace_many([*"{w.PERSIAN}٫٬"], [*"{w.ASCII}.", ""])
table = pl.scan_csv("in.csv", infer_schema=False).with_columns(plain)
table.cast(dict(price=pl.Int64, area=pl.Float64, views=pl.Int64)).sink_parquet("out.parquet")
"""
DUCKDB = f"""
import duckdb
duckdb.sql('''
    create macro plain(x) as translate(x, '{w.PERSIAN}٫٬', '{w.ASCII}.');
    copy (
        select code, title, plain(price)::bigint price, plain(area)::double area,
            plain(views)::bigint "views"
        from read_csv('in.csv', all_varchar = true)
    ) to 'out.parquet'
''')
"""


def csv_to_parquet(name, rows):
    compileall.compile_dir(Path(pn.__file__).parent, quiet=1)  # as an installation does
    folder = tempfile.TemporaryDirectory()
    expected = w.write_flats(Path(folder.name, "in.csv"), rows)

    def job(*arguments):
        command, output = [sys.executable, *arguments], Path(folder.name, "out.parquet")

        def run():
            subprocess.run(command, cwd=folder.name, check=True, capture_output=True)
            return Rows(output)

        return run

    contenders = {
        OURS: job(*CONVERT.split()),
        "Polars": job("-c", POLARS),
        "DuckDB": job("-c", DUCKDB),
    }
    return Case(name, expected, contenders)


class Rows:
    """The numbers of a Parquet file. They are loaded only for the check, after the clock stops."""

    def __init__(self, path):
        self._path = path

    def __iter__(self):
        table = pq.read_table(self._path, columns=["price", "area", "views"])
        return (number for column in table.columns for number in column.to_pylist())


def cases(rows):
    return {"convert, CSV to Parquet": lambda n: csv_to_parquet(n, 3 * rows)}
