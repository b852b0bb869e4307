"""Stream a CSV to typed Parquet. For a new job, use the command `pandas-numeral convert`.

This keeps the flags, outputs and statuses of the earlier example, on that command's own code.
The first run saves a recipe. Pass that as --columns from then on.
"""

import argparse
import re
import sys
import warnings
from contextlib import ExitStack
from pathlib import Path

import pyarrow.parquet as pq

import pandas_numeral as pn
from pandas_numeral._cli import entry, flags, outputs, parser, side_file, table_writing
from pandas_numeral._files import drafts, layout


def spell(name, value=...):
    if name == "header" and value is None:
        return "a file with a line that names the columns"
    return flags.as_flag(name.replace("header", "header-line"), value)


def open_input(options, wanted=()):
    given = options.encoding, options.delimiter, options.header_line or "infer"
    how = layout.Layout(*given, 0, wanted, spell, True, keeps_long_rows=True, is_verbatim=True)
    return table_writing.with_progress(options.input, how, "reading")


def make_recipe(options):
    def report_with(answers):
        if options.input.exists() and not options.input.is_file():
            raise ValueError(f"{options.input} cannot be read twice: pass --columns")
        with open_input(options) as source:
            return pn.report(source.data(), overrides=answers)

    report = report_with(None)
    if options.accept and report.answers:
        print(f"Accepted: overrides={report.answers}\n")
        report = report_with(report.answers)
    print(report, end="\n\n")
    try:
        recipe = report.cautious_recipe
    except ValueError as error:
        questions = str(error).rpartition("\n")[0]
        raise ValueError(f"{questions}\nPass --accept, or a recipe as --columns") from None
    for name in report.questions:
        result = "its odd cells are refused" if name in recipe.options else "it stays text"
        print(f"{name!r} has an open question, so {result}. --accept takes the first answer.\n")
    if not recipe.options:
        raise ValueError("no column is mostly amounts: pass --accept, or a recipe as --columns")
    return recipe


def load_recipe(path):
    """An ambiguity stops the job, unless the file has accepted answers or states the separators."""
    recipe, text = pn.Recipe.load(path), path.read_text("utf-8-sig")
    for name, given in recipe.options.items():
        by_hand = outputs.SUGGESTED not in text and given.keys() & {
            "locale",
            "decimal",
            "thousands",
        }
        if outputs.ACCEPTED not in text and not by_hand:
            warnings.filterwarnings("error", re.escape(f"column {name!r}"[:40]), UserWarning)
    return recipe


def convert_file(options):
    output, inputs = options.output, [options.input]
    side_path, saved = output.with_suffix(".refused.csv"), output.with_suffix(".columns.toml")
    outputs.check_replaceable(side_path, outputs.SIDE_FILE, inputs)
    outputs.check_replaceable(output, outputs.PARQUET, inputs)
    with ExitStack() as stack:
        side_draft, draft = (stack.enter_context(drafts.draft_of(p)) for p in (side_path, output))
        if options.columns:
            recipe = load_recipe(options.columns)
        else:
            outputs.check_replaceable(saved, outputs.RECIPE, inputs, ", or pass it as --columns")
            (recipe := make_recipe(options)).save(stack.enter_context(drafts.draft_of(saved)))
        wanted = list(map(str, recipe.options)) if options.columns else ()
        source = stack.enter_context(open_input(options, wanted))
        for name in recipe.check(source.schema.empty_table()).query("change == 'new'")["column"]:
            print(f"The column {name!r} is new, and stays text.")
        text = stack.enter_context(side_draft.open("w", encoding="utf-8-sig", newline=""))
        (side := side_file.SideFile(text, source, recipe.options)).add_preamble(source)
        allow, writer = ["new", *options.allow], lambda schema: pq.ParquetWriter(draft, schema)
        rows = table_writing.write_table(source, recipe, allow, writer, side, lambda *_: [])
        if side.first_reason and not rows and "unreadable" not in allow:
            raise ValueError(f"every row is refused, such as {side.first_reason}")
    more = "" if options.columns else f", the recipe to {saved}"
    return f"{rows:,} rows written to {output}, {side.rows:,} to {side_path}{more}"


def parse_arguments(words=None):
    command = argparse.ArgumentParser(description=__doc__)
    command.add_argument("input", type=Path)
    command.add_argument("output", type=Path, help="refused rows go to OUTPUT.refused.csv")
    choice = command.add_mutually_exclusive_group()
    choice.add_argument("--columns", type=Path, help="a recipe. By default, one is made")
    choice.add_argument("--accept", action="store_true", help="take the likeliest answers")
    command.add_argument("--allow", nargs="+", action="extend", default=[], help="such as size")
    command.add_argument("--encoding", help="by default UTF-8, or what a byte-order mark says")
    command.add_argument("--delimiter", type=parser.delimiter, help="one character, or 'tab'")
    command.add_argument("--header-line", type=parser.line_number, help="counted from 1")
    options = command.parse_args(words)
    options.allow = " ".join(options.allow).replace(",", " ").split()
    return options


def main():
    options = parse_arguments()
    entry.stop_at_signals(lambda _: "stopped: nothing was written")
    sys.stdout.reconfigure(errors="backslashreplace")
    try:
        print(convert_file(options))
    except pn.DriftError as error:
        names = " ".join(dict.fromkeys([*options.allow, *error.changes["change"]]))
        sys.exit(f"error: {error}\nNothing was written. To continue anyway, pass --allow {names}")
    except (OSError, ValueError, ImportError, pn.AmbiguousFormatWarning) as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()
