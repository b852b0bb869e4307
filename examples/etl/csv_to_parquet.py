"""Stream a CSV of localized numbers to typed Parquet, or stop and say what has changed.

The first run saves a recipe. Pass that as --columns from then on.
"""

import argparse
import os
import signal
import sys
from pathlib import Path
from typing import BinaryIO

import pyarrow.parquet as pq
from csv_header import Layout
from csv_source import Source, open_csv
from outputs import all_or_nothing, check_replaceable
from recipes import make_recipe, stop_at_doubts
from side_file import SideFile
from text_blocks import InputError
from tqdm import tqdm

import pandas_numeral as pn


def convert_file(arguments: argparse.Namespace) -> str:
    """Return what was written."""
    source, output, is_first = arguments.input, arguments.output, not arguments.columns
    layout = Layout(arguments.delimiter, arguments.header_line)
    side_file, recipe_file = output.with_suffix(".refused.csv"), output.with_suffix(".columns.toml")
    outputs = [side_file, output, recipe_file] if is_first else [side_file, output]
    check_replaceable(source, output, side_file, recipe_file if is_first else None)
    with all_or_nothing(*outputs) as (side_draft, draft, *recipe_draft):
        if is_first:
            recipe = make_recipe(source, arguments.encoding, layout, arguments.accept)
            recipe.save(*recipe_draft)
        else:
            recipe = pn.Recipe.load(arguments.columns)
            stop_at_doubts(recipe, arguments.columns)
        with (
            source.open("rb") as file,
            side_draft.open("w", encoding="utf-8-sig", newline="") as text,
        ):
            wanted = () if is_first else list(map(str, recipe.options))
            table = open_csv(file, wanted, arguments.encoding, layout)
            side = SideFile(text, table, recipe)
            written = write_rows(table, recipe, arguments.allow, draft, side, file)
        if side.first_reason and not written and "unreadable" not in arguments.allow:
            raise InputError(
                f"every row is refused, such as {side.first_reason}. Edit the recipe, or make a "
                "new one by a run without --columns"
            )
    saved = f", the recipe to {recipe_file}" if is_first else ""
    return f"{written:,} rows written to {output}, {side.rows:,} to {side_file}{saved}"


def write_rows(
    source: Source,
    recipe: pn.Recipe,
    allow: list[str],
    output: Path,
    side: SideFile,
    file: BinaryIO,
) -> int:
    """Return how many rows were written."""
    changes = recipe.check(source.schema.empty_table())
    for name in changes["column"][changes["change"] == "new"]:
        print(f"The column {name!r} is new, and stays text.")
    # The recipe gives one batch for each that it takes, so `source.latest` is the same rows.
    rescue = "refused " + "_" * max(map(len, [*source.schema.names, *map(str, recipe.options)]))
    batches = recipe.apply(source.reader(), allow=["new", *allow], rescue=rescue)
    schema, written = batches.schema.remove(len(batches.schema) - 1), 0
    size = os.fstat(file.fileno()).st_size
    with (
        pq.ParquetWriter(output, schema) as parquet,
        tqdm(total=size, unit="B", unit_scale=True, disable=None) as progress,
    ):
        for batch in batches:
            side.add(source.latest, batch[rescue])
            good = batch.filter(batch[rescue].is_null()).select(schema.names)
            parquet.write_batch(good)
            written += len(good)
            progress.update(file.tell() - progress.n if file.seekable() else 0)
    return written


def delimiter(text: str) -> str:
    character = "\t" if text in ("tab", r"\t") else text
    if len(character) != 1 or character in '"\r\n':
        raise ValueError(text)
    return character


def line_number(text: str) -> int:
    if int(text) < 1:
        raise ValueError(text)
    return int(text)


def parse_arguments(words: list[str] | None = None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("input", type=Path)
    parser.add_argument("output", type=Path, help="refused rows go to OUTPUT.refused.csv")
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument("--columns", type=Path, help="a recipe. By default, one is made")
    choice.add_argument(
        "--accept", action="store_true", help="take the likeliest answer to each question"
    )
    parser.add_argument(
        "--allow",
        nargs="+",
        action="extend",
        default=[],
        help="changes to go on with, such as size",
    )
    parser.add_argument("--encoding", help="by default UTF-8, or what a byte-order mark says")
    parser.add_argument("--delimiter", type=delimiter, help="one character, or 'tab'")
    parser.add_argument("--header-line", type=line_number, help="counted from 1")
    arguments = parser.parse_args(words)
    arguments.allow = " ".join(arguments.allow).replace(",", " ").split()
    return arguments


def main() -> None:
    arguments = parse_arguments()
    # These signals then remove the drafts, as Ctrl-C does. Under nohup, SIGHUP stays ignored.
    for each in (signal.SIGTERM, getattr(signal, "SIGHUP", signal.SIGTERM)):
        if signal.getsignal(each) != signal.SIG_IGN:
            signal.signal(each, lambda *_: sys.exit("stopped: nothing was written"))
    sys.stdout.reconfigure(errors="backslashreplace")  # for a console that lacks the units' script
    try:
        print(convert_file(arguments))
    except pn.DriftError as error:
        names = " ".join(dict.fromkeys([*arguments.allow, *error.changes["change"]]))
        changes = "\n".join(str(error).split("\n")[: 1 + len(error.changes)])
        sys.exit(
            f"error: {changes}\nNothing was written. For a new recipe, run without --columns. "
            f"To go on all the same, pass --allow {names}"
        )
    except (pn.AmbiguousFormatError, pn.AmbiguousFormatWarning) as doubt:
        sys.exit(f"error: {doubt}\nPut that in the recipe, or run with --accept in its place")
    except (InputError, OSError, ValueError) as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()
