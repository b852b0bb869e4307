"""Stream a CSV of localized numbers to typed Parquet. Refused rows go to OUTPUT.refused.csv."""

import argparse
import csv
import os
import signal
import sys
from pathlib import Path
from typing import BinaryIO, TextIO

import numpy as np
import pyarrow.parquet as pq
from column_options import Columns, as_toml, is_accepted, is_suggested, load_columns
from converting import Converters, convert_batch, converters_for
from csv_header import Layout
from csv_source import Batch, Source, open_csv
from deciding import decide
from outputs import all_or_nothing, check_replaceable
from text_blocks import InputError
from tqdm import tqdm

BATCH_ROWS = 100_000
UNKNOWN_LAYOUT = Layout()


def convert_file(
    source: Path,
    output: Path,
    columns: Columns | None,
    encoding: str | None,
    suggested: bool = False,
    layout: Layout = UNKNOWN_LAYOUT,
    accept: bool = False,
) -> str:
    """Without `columns`, the file is first read to decide on them."""
    side_file, toml_file = output.with_suffix(".refused.csv"), output.with_suffix(".columns.toml")
    outputs = [side_file, output, *([toml_file] if columns is None else [])]
    check_replaceable(source, output, side_file, toml_file if columns is None else None)
    with all_or_nothing(*outputs) as (side_draft, draft, *toml_draft):
        wanted = columns or {}
        if columns is None:
            scratch = draft.with_name(f"{draft.name}.text")
            columns, suggested = decide_from(source, encoding, layout, scratch, accept), True
            scratch.unlink()
            print(as_toml(columns, accept))
            toml_draft[0].write_text(as_toml(columns, accept), "utf-8")
        converters = converters_for(columns, suggested, accept)
        with (
            source.open("rb") as file,
            side_draft.open("w", encoding="utf-8-sig", newline="") as side,
        ):
            table = open_csv(file, wanted, encoding, BATCH_ROWS, layout)
            written, refused = write_rows(table, converters, draft, side, file)
    saved = f", options to {toml_file}" if toml_draft else ""
    return f"{written:,} rows written to {output}, {refused:,} to {side_file}{saved}"


def decide_from(
    source: Path, encoding: str | None, layout: Layout, scratch: Path, accept: bool
) -> Columns:
    if source.exists() and not source.is_file():
        raise InputError(f"{source} is no file that can be read again: pass --columns")
    with source.open("rb") as file:
        table = open_csv(file, (), encoding, BATCH_ROWS, layout)
        return decide(table, scratch, accept, trusts_header=layout.header_line is not None)


def write_rows(
    source: Source, converters: Converters, output: Path, side: TextIO, file: BinaryIO
) -> tuple[int, int]:
    """How many rows were written, and how many refused."""
    side_writer = csv.writer(side)
    side_writer.writerow(["line", "reason", *source.schema.names])
    side_writer.writerows([r.line, "it is above the header", *r.cells] for r in source.preamble)
    written, refusals = 0, len(source.preamble)
    empty = Batch(source.schema.empty_table(), np.empty(0, int), [])
    size = os.fstat(file.fileno()).st_size
    with (
        pq.ParquetWriter(output, convert_batch(empty, converters)[0].schema) as parquet,
        tqdm(total=size, unit="B", unit_scale=True, disable=None) as progress,
    ):
        for batch in source.batches:
            table, refused = convert_batch(batch, converters)
            parquet.write_table(table)
            side_writer.writerows([row.line, reason, *row.cells] for row, reason in refused)
            written, refusals = written + len(table), refusals + len(refused)
            progress.update(file.tell() - progress.n if file.seekable() else 0)
    return written, refusals


def delimiter(text: str) -> str:
    character = "\t" if text in ("tab", r"\t") else text
    if len(character) != 1 or character in '"\r\n':
        raise ValueError(text)
    return character


def line_number(text: str) -> int:
    if int(text) < 1:
        raise ValueError(text)
    return int(text)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("input", type=Path)
    parser.add_argument("output", type=Path)
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument("--columns", type=Path, help="TOML: see listings.toml. By default, found")
    choice.add_argument(
        "--accept", action="store_true", help="take the likeliest answer to each question"
    )
    parser.add_argument("--encoding", help="by default UTF-8, or what a byte-order mark says")
    parser.add_argument("--delimiter", type=delimiter, help="one character, or 'tab'")
    parser.add_argument("--header-line", type=line_number, help="counted from 1")
    arguments = parser.parse_args()
    layout = Layout(arguments.delimiter, arguments.header_line)
    # A scheduler's SIGTERM then removes the drafts, as Ctrl-C does.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit("stopped: nothing was written"))
    sys.stdout.reconfigure(errors="backslashreplace")  # for a console that lacks the units' script
    try:
        columns, suggested, accept = None, False, arguments.accept
        if toml := arguments.columns:
            columns, suggested, accept = load_columns(toml), is_suggested(toml), is_accepted(toml)
        files = arguments.input, arguments.output
        print(convert_file(*files, columns, arguments.encoding, suggested, layout, accept))
    except (InputError, OSError) as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()
