"""Stream a CSV of localized numbers to typed Parquet. Refused rows go to OUTPUT.refused.csv."""

import argparse
import csv
import signal
import sys
import tempfile
import tomllib
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import Any, TypeAlias

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
from csv_source import InputError, Row, open_csv
from tqdm import tqdm

import pandas_numeral as pn

# For each column of numbers, the options of `to_number`.
Columns: TypeAlias = dict[str, dict[str, Any]]
Refused: TypeAlias = list[tuple[Row, str]]

BATCH_ROWS = 100_000


def load_columns(path: Path) -> Columns:
    try:
        columns = tomllib.loads(path.read_text("utf-8-sig"))
    except ValueError as error:
        raise InputError(f"{path} is not TOML in UTF-8: {error}") from None
    if not columns:
        raise InputError(f"{path} names no column")
    for name, options in columns.items():
        # What one batch holds must decide neither a type, nor what a point or a comma means.
        if not isinstance(options, dict) or options.get("dtype", "decimal") == "decimal":
            raise InputError(f'{path}: [{name}] needs a dtype, such as "int64" or "decimal(12, 2)"')
        if not options.keys() & {"locale", "decimal", "thousands"}:
            raise InputError(f"{path}: [{name}] needs a locale, a decimal or a thousands mark")
        try:
            pn.to_number(pa.array([], pa.string()), errors="coerce", **options)
        except (TypeError, ValueError) as error:
            raise InputError(f"{path}: [{name}]: {error}") from None
    return columns


def convert_batch(rows: list[Row], header: list[str], columns: Columns) -> tuple[pa.Table, Refused]:
    refused = [
        (row, f"it has {len(row.cells)} cells, and the header has {len(header)}")
        for row in rows
        if len(row.cells) != len(header)
    ]
    rows = [row for row in rows if len(row.cells) == len(header)]
    arrays: dict[str, pa.Array] = {}
    reasons: dict[int, list[str]] = {}
    for position, name in enumerate(header):
        arrays[name] = text = pa.array([row.cells[position] for row in rows], pa.string())
        if name in columns:
            arrays[name] = pn.to_number(text, errors="coerce", **columns[name])
            for index, reason in problems(text, arrays[name], columns[name]).items():
                reasons.setdefault(index, []).append(f"{name}: {reason}")
    refused += [(rows[index], "; ".join(found)) for index, found in reasons.items()]
    kept = pa.array([index not in reasons for index in range(len(rows))], pa.bool_())
    return pa.table(arrays).filter(kept), sorted(refused)


def problems(text: pa.Array, numbers: pa.Array, options: dict[str, Any]) -> dict[int, str]:
    """Of the rows that came out null, those that are bad and not just missing."""
    nulls = numbers.is_null().to_numpy(zero_copy_only=False)
    suspects = pd.Series(pd.arrays.ArrowExtensionArray(text))[nulls]
    return dict(suspects.numeral.problems(**options | {"dtype": numbers.type})["reason"].items())


@contextmanager
def all_or_nothing(*paths: Path) -> Iterator[list[Path]]:
    """Drafts that take the place of these files of one folder, unless there is an error."""
    with tempfile.TemporaryDirectory(prefix=".draft-", dir=paths[0].parent) as folder:
        drafts = [Path(folder, path.name) for path in paths]
        yield drafts
        for draft, path in zip(drafts, paths, strict=True):
            draft.replace(path)


def convert_file(source: Path, output: Path, columns: Columns, encoding: str | None) -> str:
    side_file = output.with_suffix(".refused.csv")
    if source.resolve() in (output.resolve(), side_file.resolve()) or output.is_dir():
        raise InputError(f"{output} is a folder, or would overwrite the input: name another output")
    written = refusals = 0
    with (
        source.open("rb") as file,
        all_or_nothing(side_file, output) as (side_draft, draft),
        side_draft.open("w", encoding="utf-8-sig", newline="") as side,
        tqdm(total=source.stat().st_size, unit="B", unit_scale=True, disable=None) as progress,
    ):
        header, preamble, rows = open_csv(file, columns, encoding)
        side_writer = csv.writer(side)
        side_writer.writerow(["line", "reason", *header])
        side_writer.writerows([row.line, "it is above the header", *row.cells] for row in preamble)
        with pq.ParquetWriter(draft, convert_batch([], header, columns)[0].schema) as parquet:
            while batch := list(islice(rows, BATCH_ROWS)):
                table, refused = convert_batch(batch, header, columns)
                parquet.write_table(table)
                side_writer.writerows([row.line, reason, *row.cells] for row, reason in refused)
                written, refusals = written + len(table), refusals + len(refused)
                progress.update((progress.total if file.closed else file.tell()) - progress.n)
    return f"{written:,} rows written to {output}, {refusals + len(preamble):,} to {side_file}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("input", type=Path)
    parser.add_argument("output", type=Path)
    parser.add_argument("--columns", type=Path, required=True, help="TOML: see listings.toml")
    parser.add_argument("--encoding", help="by default UTF-8, or what a byte-order mark says")
    arguments = parser.parse_args()
    # A scheduler's SIGTERM then removes the drafts, as Ctrl-C does.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit("stopped: nothing was written"))
    try:
        columns = load_columns(arguments.columns)
        print(convert_file(arguments.input, arguments.output, columns, arguments.encoding))
    except (InputError, OSError) as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()
