"""Whole tables, beside the time of loading them; and `extract`, beside pandas' own."""

import io
import warnings
from itertools import cycle

import pandas as pd
import pyarrow as pa
import workloads as w
from contenders import OURS, Case
from corpus import corpus_path, labelled_tables

import pandas_numeral as pn

SMALL_TABLES = 150


def load(text):
    return pd.read_csv(io.BytesIO(text), dtype=str)


def clean(table):
    with warnings.catch_warnings(action="ignore", category=pn.CleaningWarning):
        return table.numeral.clean()


def count_numeric(table):
    return sum(dtype.kind in "if" for dtype in table.dtypes)


def cleaning(name, frames):
    """Each made-up column of numbers has a label that starts with n."""
    files = [frame.to_csv(index=False).encode() for frame in frames]
    tables = list(map(load, files))
    contenders = {
        OURS: lambda: [count_numeric(clean(table)) for table in tables],
        "read_csv": lambda: list(map(load, files)),
    }
    expected = [sum(label.startswith("n") for label in frame) for frame in frames]
    return Case(name, expected, contenders, yardstick="read_csv")


def cleaning_small_tables(name):
    """Each round has other tables than the six before it, as a loop over files has."""
    files = [table.to_csv(index=False).encode() for _, table, _ in labelled_tables(corpus_path())]
    starts = range(0, len(files) - SMALL_TABLES + 1, SMALL_TABLES)
    batches = [files[start : start + SMALL_TABLES] for start in starts]
    to_load, to_clean = cycle(batches), cycle([list(map(load, each)) for each in batches])
    next(to_load)  # checking our result takes a round
    contenders = {
        OURS: lambda: [len([clean(table) for table in next(to_clean)])],
        "read_csv": lambda: list(map(load, next(to_load))),
    }
    return Case(name, [SMALL_TABLES], contenders, yardstick="read_csv")


def reporting_on_a_stream(name, rows, batch_rows):
    table = pa.Table.from_pandas(w.with_hashes(rows))
    contenders = {
        OURS: lambda: list(pn.report(table.to_reader(batch_rows)).options),
        "one table": lambda: list(pn.report(table).options),
    }
    return Case(name, ["n price", "n count"], contenders)


def profiling(name, rows):
    table = w.with_hashes(rows)
    contenders = {
        OURS: lambda: [table.numeral.profile()["count"].sum()],
        "report": table.numeral.report,
    }
    return Case(name, [table.size], contenders, yardstick="report")


def applying(name, first, later, calls=1):
    """`to_number` has the same options, and checks nothing."""
    report = pn.report(pd.DataFrame({"x": first}, dtype="str"))
    recipe, table = report.recipe, pd.DataFrame({"x": later}, dtype="str")
    options = report.options

    def to_number():
        return pn.to_number(table, columns=options, errors="coerce")["x"]

    contenders = {OURS: lambda: recipe.apply(table)["x"], "to_number": to_number}
    return Case(name, to_number(), contenders, calls)


def applying_to_prices(name, rows, calls=1):
    prices = w.prices(abs(w.integers(max(rows, 1000))))
    return applying(name, prices[:1000], prices[:rows], calls)


def applying_to_integers(name, rows):
    integers = w.plain_text(w.integers(max(rows, 1000)))
    return applying(name, integers[:1000], integers[:rows])


def updating(name, rows):
    """There is nothing to learn."""
    table = pd.DataFrame({"x": w.prices(abs(w.integers(max(rows, 1000))))[:rows]}, dtype="str")
    recipe = pn.report(table).recipe
    contenders = {
        OURS: lambda: [len(recipe.update(table).options)],
        "apply": lambda: [recipe.apply(table).shape[1]],
    }
    return Case(name, [1], contenders, yardstick="apply")


def refusing_prose(name, rows):
    """Footnote markers are the hard case, as any text may stand in one."""
    recipe = pn.report(pd.DataFrame({"x": ["5[a]", "7"]})).recipe
    table = pd.DataFrame({"x": w.prose(rows)}, dtype="str")
    file = table.to_csv(index=False).encode()
    contenders = {OURS: lambda: recipe.check(table)["cells"], "read_csv": lambda: load(file)}
    return Case(name, [rows, rows], contenders, yardstick="read_csv")


def extracting_salaries(name, rows):
    texts, highs = w.salaries(rows)
    series = pd.Series(texts, dtype="str")
    contenders = {
        OURS: lambda: series.numeral.extract()["high"],
        "str.extract": lambda: series.str.extract(r"\$(\d+)K-\$(\d+)K").astype(int)[1] * 1000,
    }
    return Case(name, highs, contenders)


def extracting_prose(name, rows):
    series = pd.Series(w.prose(rows), dtype="str")
    contenders = {
        OURS: lambda: [series.numeral.extract()["note"].count()],
        "str.extract": lambda: series.str.extract(r"(\d+)-(\d+)"),
    }
    return Case(name, [rows], contenders, yardstick="str.extract")


def cases(rows):
    fifth = rows // 5
    sizes = [(1000, 10), (1000, 70), (3000, 30), (10_000, 10), (10_000, 70)]
    found = {"clean, 150 small tables": cleaning_small_tables} if corpus_path() else {}
    for length, width in sizes:
        found[f"clean, {length:,} rows of {width} columns"] = lambda n, a=length, b=width: cleaning(
            n, [w.catalogue(min(a, rows), b)]
        )
    return found | {
        "clean, hashes and prose": lambda n: cleaning(
            n, [w.with_hashes(fifth).assign(prose=w.localize(w.prose(fifth)))]
        ),
        "report, batches of 4,096 rows": lambda n: reporting_on_a_stream(n, fifth, 4096),
        "report, batches of 100 rows": lambda n: reporting_on_a_stream(n, fifth, 100),
        "profile, hashes": lambda n: profiling(n, fifth),
        "apply a recipe, integers": lambda n: applying_to_integers(n, rows),
        "apply a recipe, prices": lambda n: applying_to_prices(n, rows),
        "apply a recipe, one row, 1,000 times": lambda n: applying_to_prices(n, 1, calls=1000),
        "update a recipe, prices": lambda n: updating(n, rows),
        "check a recipe, prose": lambda n: refusing_prose(n, rows),
        "extract salary ranges": lambda n: extracting_salaries(n, rows),
        "extract from prose": lambda n: extracting_prose(n, fifth),
    }
