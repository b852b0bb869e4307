"""A piece of work with its right answer, and the ways to run this library and its peers on it.

Every peer gets the column in its own native form, made before the clock starts.
"""

from collections.abc import Callable
from typing import NamedTuple

import duckdb
import polars as pl
import pyarrow as pa

OURS, ONE_THREAD = "ours", "ours, 1 thread"


class Case(NamedTuple):
    """A `yardstick` does other work than the rest, so its result is not compared."""

    name: str
    expected: object
    contenders: dict[str, Callable[[], object]]
    calls: int = 1
    yardstick: str = ""


def ours(call):
    def on_one_thread():
        threads = pa.cpu_count()
        pa.set_cpu_count(1)
        try:
            return call()
        finally:
            pa.set_cpu_count(threads)

    return {OURS: call, ONE_THREAD: on_one_thread}


def with_polars(values, expression):
    frame = pl.DataFrame({"x": values}).lazy()
    return lambda: frame.select(expression).collect(engine="streaming").to_series()


def with_duckdb(values, expression, *parameters):
    connection = duckdb.connect()
    connection.from_arrow(pa.table({"x": values})).create("t")
    query = f"select {expression} from t"
    return lambda: connection.sql(query, params=parameters).to_arrow_table().column(0)
