"""Turn each batch of text into numbers, and sort out the rows that are refused."""

import re
import sys
import warnings
from typing import Any, TypeAlias

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from column_options import MARKS, Columns
from csv_source import Batch, Row
from text_blocks import InputError
from tqdm import tqdm

import pandas_numeral as pn

Refused: TypeAlias = list[tuple[Row, str]]


class ColumnConverter:
    """A doubt may need two rows, such as `5%` and `18`, that fall in different batches.

    So a few rows of earlier batches go along: a positive, a negative and a refused one.
    """

    def __init__(self, name: str, options: dict[str, Any], stops: bool) -> None:
        self._name, self._options, self._stops = name, options, stops
        self._carried: dict[str, Row] = {}
        self._told: set[str] = set()

    def convert(self, batch: Batch) -> tuple[pa.ChunkedArray, dict[int, str]]:
        """The numbers, and the reason for each row that is refused."""
        text, carried = batch.text[self._name], list(self._carried.values())
        earlier = pa.array([row.cells[0] for row in carried], pa.string())
        lines = np.concatenate([np.array([row.line for row in carried], int), batch.lines])
        numbers = self._numbers(pa.concat_arrays([earlier, *text.chunks]), lines)[len(carried) :]
        reasons = self._reasons(text, numbers)
        rows = {"refused": next(iter(reasons), -1)}
        for name, test in (("positive", pc.greater), ("negative", pc.less)):
            if name not in self._carried:
                rows[name] = pc.index(test(numbers.cast("float64", safe=False), 0), True).as_py()
        for name, row in rows.items():
            if row >= 0:
                self._carried.setdefault(name, Row(int(batch.lines[row]), [text[row].as_py()]))
        return numbers, reasons

    def _numbers(self, text: pa.Array, lines: np.ndarray) -> pa.ChunkedArray:
        """As a stream, so that no row relies on what other rows of its batch show."""

        def by_line(doubt: Exception) -> str:
            return re.sub(
                r"\brow (\d+)(?=:| could)", lambda r: f"line {lines[int(r[1])]}", str(doubt)
            )

        stream, columns = pa.table({self._name: text}).to_reader(), {self._name: self._options}
        with warnings.catch_warnings(record=True) as doubts:
            warnings.simplefilter("error" if self._stops else "always", pn.AmbiguousFormatWarning)
            try:
                converted = pn.to_number(stream, columns=columns, errors="coerce").read_all()
            except (pn.AmbiguousFormatError, pn.AmbiguousFormatWarning) as doubt:
                advice = (
                    "Put that in the column's table of a TOML file, and pass it as --columns. "
                    "Or run with --accept alone, for the likeliest answers"
                )
                raise InputError(f"{by_line(doubt)}\n{advice}") from None
        for message in {by_line(each.message) for each in doubts} - self._told:
            tqdm.write(f"warning: {message}", sys.stderr)
            self._told.add(message)
        return converted[self._name]

    def _reasons(self, text: pa.ChunkedArray, numbers: pa.ChunkedArray) -> dict[int, str]:
        """Of the rows that came out null, those that are bad and not just missing."""
        if not numbers.null_count:
            return {}
        nulls = np.flatnonzero(numbers.is_null())
        reasons = pn.problems(text.take(nulls), **self._options | {"dtype": numbers.type})["reason"]
        return dict(zip(nulls[reasons.index].tolist(), reasons, strict=True))


Converters: TypeAlias = dict[str, ColumnConverter]


def converters_for(columns: Columns, suggested: bool, accepted: bool) -> Converters:
    """Whoever accepted the answers, or stated the marks by hand, is only warned of a doubt."""
    converters = {}
    for name, options in columns.items():
        has_stated_marks = not suggested and bool(options.keys() & MARKS)
        converters[name] = ColumnConverter(name, options, stops=not (accepted or has_stated_marks))
    return converters


def convert_batch(batch: Batch, converters: Converters) -> tuple[pa.Table, Refused]:
    text, table = batch.text, batch.text
    reasons: dict[int, list[str]] = {}
    for position, name in enumerate(text.column_names):
        if name in converters:
            numbers, found = converters[name].convert(batch)
            table = table.set_column(position, name, numbers)
            for index, reason in found.items():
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
