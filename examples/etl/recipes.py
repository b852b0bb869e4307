"""Make the recipe of a first file, and hold the files of older releases to their rules."""

import re
import warnings
from pathlib import Path

from csv_header import Layout
from csv_source import open_csv
from text_blocks import InputError

import pandas_numeral as pn

# How the job's older files begin, which have options and have seen no table.
SUGGESTED = "# Suggested from the data. A run without --columns overwrites this file.\n"
ACCEPTED = "# Its questions were answered by --accept, so a doubt does not stop the job.\n"


def make_recipe(path: Path, encoding: str | None, layout: Layout, accept: bool) -> pn.Recipe:
    """Print the report, and return its recipe."""
    if path.exists() and not path.is_file():
        raise InputError(f"{path} is no file that can be read again: pass --columns")

    def report_with(answers: dict | None) -> pn.Report:
        with path.open("rb") as file:
            return pn.report(open_csv(file, (), encoding, layout).reader(), overrides=answers)

    report = report_with(None)
    if accept and report.answers:
        print(f"Accepted: overrides={report.answers}\n")
        report = report_with(report.answers)
    print(report, end="\n\n")
    try:
        recipe = report.cautious_recipe
    except ValueError as error:
        questions = str(error).rpartition("\n")[0]
        raise InputError(
            f"{questions}\nPass --accept for the first answers. Or write the marks in a recipe, "
            'such as thousands = ",", and pass it as --columns'
        ) from None
    for name in report.questions:
        result = "its odd cells are refused" if name in recipe.options else "it stays text"
        print(f"{name!r} has an open question, so {result}. --accept takes the first answer.\n")
    if not recipe.options:
        raise InputError(
            "no column is mostly amounts: pass --accept if there is a question, or name the "
            "columns in a recipe, and pass it as --columns"
        )
    if layout.header_line is None:
        _check_header(recipe)
    return recipe


def _check_header(recipe: pn.Recipe) -> None:
    """`csv_header` has judged bare digits, which may be a year."""
    for name, options in recipe.options.items():
        has_a_number = any(map(str.isdigit, name)) and not name.isdecimal()
        if has_a_number and pn.problems([name], **options).empty:
            raise InputError(
                f"the header has the number {name!r}, so it may be data: pass --header-line, or "
                "add a line that names the columns"
            )


def stop_at_doubts(recipe: pn.Recipe, path: Path) -> None:
    """Only an older file has doubts. Whoever accepted its answers or stated its marks is warned."""
    text = path.read_text("utf-8-sig")
    for name, options in recipe.options.items():
        is_by_hand = SUGGESTED not in text and options.keys() & {"locale", "decimal", "thousands"}
        if ACCEPTED not in text and not is_by_hand:
            start = re.escape(f"column {name!r}"[:40])  # a message cuts a long name short
            warnings.filterwarnings("error", start, pn.AmbiguousFormatWarning)
