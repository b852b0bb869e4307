"""Decide which columns to convert and how, and print that decision."""

import warnings
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.dataset as ds
from column_options import Columns
from csv_source import Source
from text_blocks import InputError

import pandas_numeral as pn

ADVICE = "name the columns in a TOML file, and pass it as --columns"


def decide(source: Source, scratch: Path, accept: bool, trusts_header: bool) -> Columns:
    """Text stays text, and a converted column takes the options of the report."""
    table = _spooled(source, scratch)
    report = pn.report(table)
    if accept and (answers := report.answers):
        print(f"Accepted: overrides={answers}\n")
        report = pn.report(table, overrides=answers)
    print(report, end="\n\n")
    found = report.options | _readings_of_questions(table, report)
    columns = {name: found[name] for name in table.schema.names if name in found}
    if not columns:
        has_answers = any(answer is not None for answer in report.answers.values())
        advice = f"pass --accept for the first answers, or {ADVICE}" if has_answers else ADVICE
        raise InputError(f"none of {table.schema.names[:20]} is mostly amounts: {advice}")
    for name, options in columns.items():
        _check(name, options, trusts_header)
    return columns


def _spooled(source: Source, path: Path) -> ds.Dataset:
    """A question takes another look at the rows, and Arrow's file is quicker than the CSV."""
    options = pa.ipc.IpcWriteOptions(compression="lz4")
    with pa.ipc.new_file(path, source.schema, options=options) as file:
        for batch in source.batches:
            file.write_table(batch.text)
    return ds.dataset(path, format="ipc")


def _readings_of_questions(table: ds.Dataset, report: pn.Report) -> Columns:
    """Return the options of `suggest` for the columns with a question, and print what they do."""
    if not report.questions:
        return {}
    suggested, examples = pn.suggest(table), report.to_frame()["example"]
    print("READINGS TAKEN (--accept takes the first answers instead)")
    for name in report.questions:
        if name in suggested:
            print(f"  {name}: converted; {_reading(examples[name], suggested[name])}.")
        else:
            print(f"  {name}: left as text.")
    print()
    return {name: suggested[name] for name in report.questions if name in suggested}


def _reading(cell: str, options: dict[str, Any]) -> str:
    with warnings.catch_warnings(action="ignore"):  # the conversion stops at a doubt, and says why
        try:
            (number,) = pn.to_number([cell], **options)
        except pn.AmbiguousFormatError:
            return f"{cell!r} is in doubt"
        except pn.NumeralError:
            return f"{cell!r} is refused"
    return f"{cell!r} is {'missing' if number is None else number}"


def _check(name: str, options: dict[str, Any], trusts_header: bool) -> None:
    if options["dtype"] == "object":
        raise InputError(
            f"Parquet has no type for the rationals or the huge numbers of {name!r}: {ADVICE}"
        )
    # `csv_header` has judged bare digits, which may be a year.
    is_a_value = any(map(str.isdigit, name)) and pn.problems([name], **options).empty
    if is_a_value and not name.isdecimal() and not trusts_header:
        raise InputError(
            f"the header has the number {name!r}, so it may be data: pass --header-line, or "
            "add a line that names the columns"
        )
