"""The rows that are refused, each with its line, its reasons and its cells."""

import csv
import json
from collections import defaultdict
from collections.abc import Mapping
from typing import Any, TextIO

import numpy as np
import pyarrow as pa

from .._columns.buffers import to_mask
from .._files.source import Batch, Row, Source
from .._functions import problems
from .spreadsheet_safety import guarded_cells

# Finding a reason is slow, and nobody reads more than this many in a batch.
_MOST_REASONS = 1000


class SideFile:
    """`options` are those of each converted column, by its name."""

    def __init__(
        self, file: TextIO, source: Source, options: Mapping[str, Mapping[str, Any]]
    ) -> None:
        self._writer, self._options = csv.writer(file), options
        self._write_cells(["line", "reason", *source.schema.names])
        self.rows, self.first_reason = 0, ""

    def add_preamble(self, source: Source) -> None:
        for row in source.preamble:
            self._write_cells([str(row.line), "it is above the header", *row.cells])
        self.rows += len(source.preamble)

    def add(self, batch: Batch, rescued: pa.Array) -> None:
        """`rescued` has the refused cells of each row of the batch, as JSON."""
        width = batch.text.num_columns
        refused = [
            (row, f"it has {len(row.cells)} cells, and the header has {width}")
            for row in batch.misshapen
        ]
        at = np.flatnonzero(to_mask(rescued.is_valid()))
        rows = ([cell or "" for cell in each.values()] for each in batch.text.take(at).to_pylist())
        reasons = self._reasons(list(map(json.loads, rescued.drop_null().to_pylist())))
        refused += zip(map(Row, batch.lines[at].tolist(), rows), reasons, strict=True)
        for row, reason in sorted(refused):
            self._write_cells([str(row.line), reason, *row.cells])
            self.first_reason = self.first_reason or f"line {row.line} ({reason})"
        self.rows += len(refused)

    def _reasons(self, rows: list[dict[str, str]]) -> list[str]:
        by_column: dict[str, dict[str, str]] = defaultdict(dict)
        for name, cell in (pair for row in rows for pair in row.items()):
            by_column[name][cell] = "the recipe cannot read it"
        for name, reasons in by_column.items():
            cells = list(reasons)[:_MOST_REASONS]
            reasons |= dict.fromkeys(cells, "the recipe has not seen this form")
            found = problems(cells, **self._options.get(name, {}))
            reasons |= zip(found["value"], found["reason"], strict=True)
        return ["; ".join(f"{n}: {by_column[n][cell]}" for n, cell in row.items()) for row in rows]

    def _write_cells(self, cells: list[str]) -> None:
        self._writer.writerow(guarded_cells(cells))
