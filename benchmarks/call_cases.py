"""The other places where people wait: small calls, reports, tables and DuckDB."""

from fractions import Fraction

import duckdb
import pandas as pd
import pyarrow as pa
import workloads as w
from babel.numbers import parse_decimal
from contenders import OURS, Case, ours
from workloads import ASCII, PERSIAN

import pandas_numeral as pn
from pandas_numeral.duckdb import register

TO_ASCII = str.maketrans(PERSIAN, ASCII)
SQL_READ = f"translate(x, '{PERSIAN}', '{ASCII}')::bigint"


def small_column(name, rows, calls):
    numbers = w.integers(rows)
    series = pd.Series(w.plain_text(numbers), dtype="str")
    contenders = {
        OURS: lambda: series.numeral.to_number("۰"),
        "pandas": lambda: pd.to_numeric(series.str.translate(TO_ASCII)),
    }
    return Case(name, numbers, contenders, calls)


def single_values(name, numbers, own, peer, convert):
    texts = w.plain_text(numbers)
    contenders = {OURS: lambda: list(map(own, texts)), peer: lambda: list(map(convert, texts))}
    return Case(name, numbers.tolist(), contenders)


def beside_a_read(name, texts, report, expected, **options):
    """`report` gives a list, and `options` read the column."""
    series = pd.Series(texts, dtype="str")
    contenders = ours(lambda: report(series))
    contenders["a read"] = lambda: series.numeral.to_number(**options)
    return Case(name, expected, contenders, yardstick="a read")


def inspecting_prose(name, rows, count_rows):
    """Next to no two rows have the same shape, as when a call is given the wrong column."""
    series = pd.Series(w.localize(w.prose(rows)), dtype="str")
    contenders = {
        OURS: lambda: [count_rows(series)],
        "str.extract": lambda: series.str.extract(r"(\d+)"),
    }
    return Case(name, [rows], contenders, yardstick="str.extract")


def choosing_columns(name, rows):
    numbers = w.integers(rows)
    columns = {"a": w.plain_text(numbers), "b": w.persian_style(numbers / 100)}
    frame = pd.DataFrame({**columns, "c": w.localize(w.prose(rows))}, dtype="str")
    contenders = ours(lambda: frame.numeral.to_number()["a"])
    contenders["with columns="] = lambda: frame.numeral.to_number(columns=["a", "b"])["a"]
    return Case(name, numbers, contenders)


def in_duckdb(name, values, expected, own, sql):
    """`own` is an expression, or a function of the relation."""
    connection = duckdb.connect()
    register(connection)
    connection.from_arrow(pa.table({"x": values})).create("t")

    def select(expression):
        return lambda: connection.sql(f"select {expression} from t").to_arrow_table().column(0)

    mine = select(own) if isinstance(own, str) else lambda: own(connection.table("t"))
    return Case(name, expected, {OURS: mine, "SQL": select(sql)})


def as_stream(relation):
    return pn.to_number(relation, columns="x", dtype="int64").read_all().column(0)


def cases(rows):
    whole, calls = w.integers(rows), max(rows // 1000, 1)
    values = w.integers(10 * calls)

    def of_prices(report, expected):
        return lambda n: beside_a_read(n, w.prices(abs(whole)), report, expected, unit="تومان")

    return {
        "100 rows, 1,000 calls": lambda n: small_column(n, 100, calls),
        "one value, 10,000 calls of to_number": lambda n: single_values(
            n, values, lambda t: pn.to_number(t, "۰"), "Babel", lambda t: parse_decimal(t, "fa")
        ),
        "one value, 10,000 calls of numeral_to_number": lambda n: single_values(
            n,
            values,
            lambda t: pn.numeral_to_number(t, "۰"),
            "Fraction",
            lambda t: Fraction(t.translate(TO_ASCII)),
        ),
        "problems, every row refused": of_prices(lambda s: [len(pn.problems(s))], [rows]),
        "suggest": of_prices(lambda s: pn.suggest(s)["unit"], ["تومان"]),
        "profile": of_prices(lambda s: [pn.profile(s)["count"].sum()], [rows]),
        "problems, prose": lambda n: inspecting_prose(n, rows // 20, lambda s: len(pn.problems(s))),
        "profile, prose": lambda n: inspecting_prose(
            n, rows // 20, lambda s: pn.profile(s)["count"].sum()
        ),
        "a table that chooses its columns": lambda n: choosing_columns(n, rows),
        "DuckDB numeral_to_bigint": lambda n: in_duckdb(
            n, w.plain_text(whole), whole, "numeral_to_bigint(x)", SQL_READ
        ),
        "DuckDB to_numeral": lambda n: in_duckdb(
            n,
            whole,
            w.plain_text(whole),
            "to_numeral(x, '۰')",
            f"translate(x::varchar, '{ASCII}', '{PERSIAN}')",
        ),
        "DuckDB relation as a stream": lambda n: in_duckdb(
            n, w.plain_text(whole), whole, as_stream, SQL_READ
        ),
    }
