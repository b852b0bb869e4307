"""Stream a CSV of localized numbers to typed Parquet. Refused rows go to OUTPUT.refused.csv."""

import argparse
import csv
import os
import re
import signal
import sys
import tempfile
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, BinaryIO, TextIO, TypeAlias

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq
from column_options import MARKS, Columns, as_toml, is_suggested, load_columns, suggest_columns
from csv_source import Batch, Row, Source, open_csv
from text_blocks import InputError
from tqdm import tqdm

import pandas_numeral as pn

Refused: TypeAlias = list[tuple[Row, str]]

BATCH_ROWS = 100_000


def convert_batch(batch: Batch, columns: Columns, suggested: bool) -> tuple[pa.Table, Refused]:
    text, table = batch.text, batch.text
    reasons: dict[int, list[str]] = {}
    for position, name in enumerate(text.column_names):
        if name in columns:
            # Whoever stated the marks by hand is warned of a doubt, and not stopped.
            stops = suggested or not columns[name].keys() & MARKS
            numbers = convert_column(batch, name, columns[name], stops)
            table = table.set_column(position, name, numbers)
            for index, reason in problems(text[name], numbers, columns[name]).items():
                reasons.setdefault(index, []).append(f"{name}: {reason}")
    refused = [
        (row, f"it has {len(row.cells)} cells, and the header has {text.num_columns}")
        for row in batch.misshapen
    ]
    if reasons:
        cells = text.take(list(reasons)).to_pylist()
        for (index, found), row in zip(reasons.items(), cells, strict=True):
            refused.append((Row(int(batch.lines[index]), list(row.values())), "; ".join(found)))
        kept = np.ones(len(text), bool)
        kept[list(reasons)] = False
        table = table.filter(kept)
    return table, sorted(refused)


def convert_column(
    batch: Batch, name: str, options: dict[str, Any], stops: bool
) -> pa.ChunkedArray:
    """As a stream, so that no row relies on what other rows of its batch show."""

    def by_line(doubt: Exception) -> str:
        return re.sub(
            r"\brow (\d+)(?=:| could)", lambda row: f"line {batch.lines[int(row[1])]}", str(doubt)
        )

    stream = batch.text.select([name]).combine_chunks().to_reader()
    with warnings.catch_warnings(record=True) as doubts:
        warnings.simplefilter("error" if stops else "always", pn.AmbiguousFormatWarning)
        try:
            converted = pn.to_number(stream, columns={name: options}, errors="coerce").read_all()
        except (pn.AmbiguousFormatError, pn.AmbiguousFormatWarning) as doubt:
            advice = "Put that in the column's table of a TOML file, and pass it as --columns"
            raise InputError(f"{by_line(doubt)}\n{advice}") from None
    for each in doubts:
        tqdm.write(f"warning: {by_line(each.message)}", sys.stderr)
    return converted[name]


def problems(
    text: pa.ChunkedArray, numbers: pa.ChunkedArray, options: dict[str, Any]
) -> dict[int, str]:
    """Of the rows that came out null, those that are bad and not just missing."""
    if not numbers.null_count:
        return {}
    nulls = np.flatnonzero(numbers.is_null())
    reasons = pn.problems(text.take(nulls), **options | {"dtype": numbers.type})["reason"]
    return dict(zip(nulls[reasons.index].tolist(), reasons, strict=True))


@contextmanager
def all_or_nothing(*paths: Path) -> Iterator[list[Path]]:
    """Drafts that take the place of these files of one folder, unless there is an error."""
    with tempfile.TemporaryDirectory(prefix=".draft-", dir=paths[0].parent) as folder:
        drafts = [Path(folder, path.name) for path in paths]
        yield drafts
        for draft, path in zip(drafts, paths, strict=True):
            draft.replace(path)


def convert_file(
    source: Path,
    output: Path,
    columns: Columns | None,
    encoding: str | None,
    suggested: bool = False,
) -> str:
    """Without `columns`, the file is read twice: first to suggest them."""
    side_file, toml_file = output.with_suffix(".refused.csv"), output.with_suffix(".columns.toml")
    outputs = [side_file, output, *([toml_file] if columns is None else [])]
    if source.resolve() in map(Path.resolve, outputs) or output.is_dir():
        raise InputError(f"{output} is a folder, or would overwrite the input: name another output")
    with all_or_nothing(*outputs) as (side_draft, draft, *toml_draft):
        wanted = columns or {}
        if columns is None:
            columns, suggested = suggest_from(source, encoding), True
            print(as_toml(columns))
            toml_draft[0].write_text(as_toml(columns), "utf-8")
        with (
            source.open("rb") as file,
            side_draft.open("w", encoding="utf-8-sig", newline="") as side,
        ):
            table = open_csv(file, wanted, encoding, BATCH_ROWS)
            written, refused = write_rows(table, columns, suggested, draft, side, file)
    saved = f", options to {toml_file}" * len(toml_draft)
    return f"{written:,} rows written to {output}, {refused:,} to {side_file}{saved}"


def suggest_from(source: Path, encoding: str | None) -> Columns:
    if source.exists() and not source.is_file():
        raise InputError(f"{source} is no file that can be read twice: pass --columns")
    with source.open("rb") as file:
        return suggest_columns(open_csv(file, (), encoding, BATCH_ROWS))


def write_rows(
    source: Source, columns: Columns, suggested: bool, output: Path, side: TextIO, file: BinaryIO
) -> tuple[int, int]:
    """How many rows were written, and how many refused."""
    side_writer = csv.writer(side)
    side_writer.writerow(["line", "reason", *source.schema.names])
    side_writer.writerows([r.line, "it is above the header", *r.cells] for r in source.preamble)
    written, refusals = 0, len(source.preamble)
    empty = Batch(source.schema.empty_table(), np.empty(0, int), [])
    size = os.fstat(file.fileno()).st_size
    with (
        pq.ParquetWriter(output, convert_batch(empty, columns, suggested)[0].schema) as parquet,
        tqdm(total=size, unit="B", unit_scale=True, disable=None) as progress,
    ):
        for batch in source.batches:
            table, refused = convert_batch(batch, columns, suggested)
            parquet.write_table(table)
            side_writer.writerows([row.line, reason, *row.cells] for row, reason in refused)
            written, refusals = written + len(table), refusals + len(refused)
            progress.update(file.tell() - progress.n if file.seekable() else 0)
    return written, refusals


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("input", type=Path)
    parser.add_argument("output", type=Path)
    parser.add_argument(
        "--columns", type=Path, help="TOML: see listings.toml. By default, suggested"
    )
    parser.add_argument("--encoding", help="by default UTF-8, or what a byte-order mark says")
    arguments = parser.parse_args()
    # A scheduler's SIGTERM then removes the drafts, as Ctrl-C does.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit("stopped: nothing was written"))
    sys.stdout.reconfigure(errors="backslashreplace")  # for a console that lacks the units' script
    try:
        columns = arguments.columns and load_columns(arguments.columns)
        suggested = bool(columns) and is_suggested(arguments.columns)
        print(
            convert_file(arguments.input, arguments.output, columns, arguments.encoding, suggested)
        )
    except (InputError, OSError) as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()
