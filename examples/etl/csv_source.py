"""Read a CSV file as people save it, as text, with the line on which each row starts.

Arrow's reader takes the blocks in which each line is one whole row. Python's takes the others: it
is slower, but it knows line numbers and refuses an unclosed quote, where Arrow's would take the
following rows into the cell.
"""

import codecs
import csv
import io
from collections import deque
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv
from csv_header import DELIMITERS, Header, Layout, find_header
from text_blocks import Blocks, InputError, TopLines

BATCH_ROWS = 100_000
LONGEST_CELL = 2**24
HEADER_WITHIN_LINES = 20


class Row(NamedTuple):
    line: int
    cells: list[str]


class Batch(NamedTuple):
    """`text` has no blank rows. Those with the wrong number of cells are `misshapen`."""

    text: pa.Table
    lines: np.ndarray
    misshapen: list[Row]


@dataclass
class Source:
    """`preamble` is what stands above the header, such as a title."""

    schema: pa.Schema
    preamble: list[Row]
    batches: Iterator[Batch]
    latest: Batch | None = None

    def reader(self) -> pa.RecordBatchReader:
        """Return the text as a stream. `latest` is the batch that it gave last."""

        def record_batches() -> Iterator[pa.RecordBatch]:
            for batch in self.batches:
                self.latest = batch
                columns = [column.combine_chunks() for column in batch.text.columns]
                yield pa.record_batch(columns, schema=self.schema)

        return pa.RecordBatchReader.from_batches(self.schema, record_batches())


def open_csv(
    file: io.BufferedReader, wanted: Collection[str], encoding: str | None, layout: Layout
) -> Source:
    csv.field_size_limit(LONGEST_CELL)
    blocks = Blocks(file, encoding)
    top = TopLines(blocks)
    header = find_header(top, wanted, layout, HEADER_WITHIN_LINES)
    _check_quotes(top, header)
    preamble = [
        Row(number, [text.strip()])
        for number, text in enumerate(islice(top.since(0), header.line - 1), 1)
        if text.strip(DELIMITERS + " \r\n") and not text.startswith("sep=")
    ]
    top.put_back(header.end)
    schema = pa.schema([(name, pa.string()) for name in header.names])
    return Source(schema, preamble, _batches(blocks, header, schema))


def _check_quotes(top: TopLines, header: Header) -> None:
    try:
        next(csv.reader(top.since(header.line - 1), delimiter=header.delimiter, strict=True))
    except csv.Error as error:
        raise _quote_error(header.line, error) from None


def _batches(blocks: Blocks, header: Header, schema: pa.Schema) -> Iterator[Batch]:
    while block := blocks.take():
        if (text := _read_plain(block, header.delimiter, schema)) is not None:
            lines = np.arange(blocks.line, blocks.line + len(text))
            blocks.line += len(text)
            yield _without_blank_rows(text, lines)
            continue
        rows = (_fitted(row, header) for row in _read_carefully(block, blocks, header.delimiter))
        while some := list(islice(rows, BATCH_ROWS)):
            whole = [row for row in some if len(row.cells) == len(schema)]
            columns = [[row.cells[at] for row in whole] for at in range(len(schema))]
            misshapen = [row for row in some if len(row.cells) != len(schema)]
            lines = np.array([row.line for row in whole], int)
            yield Batch(pa.table(columns, schema=schema), lines, misshapen)


def _fitted(row: Row, header: Header) -> Row:
    """A separator at the end of the row, or of the header, adds no cell."""
    width, cells = len(header.cells), row.cells
    if len(cells) == width or "".join(cells[width:] + header.cells[len(cells) :]).strip():
        return row
    return Row(row.line, (cells + [""] * width)[:width])


def _read_plain(block: bytes, delimiter: str, schema: pa.Schema) -> pa.Table | None:
    """None unless each line is one row, which Python's reader would cut into the same cells."""
    if not delimiter.isascii():
        return None
    if b"\0" in block or block.startswith(codecs.BOM_UTF8) or len(block) > LONGEST_CELL:
        return None
    if b"\r" in block and block.count(b"\r") != block.count(b"\r\n"):
        return None
    if b'"' in block:
        mark = f"\\x{ord(delimiter):02x}"
        cell = f'(?:"(?:[^"\\r\\n]|"")*"|[^"{mark}\\r\\n]*)'
        cells = f"\\A(?:{cell}(?:{mark}|\\r?\\n))*{cell}\\z"
        if not pc.match_substring_regex(pa.array([block]), cells)[0].as_py():
            return None
    try:
        text = pyarrow.csv.read_csv(
            pa.py_buffer(block),
            pyarrow.csv.ReadOptions(column_names=schema.names),
            pyarrow.csv.ParseOptions(delimiter=delimiter),
            pyarrow.csv.ConvertOptions(column_types=schema),
        )
    except pa.ArrowInvalid:  # the wrong number of cells, or bytes that are not UTF-8
        return None
    lines = block.count(b"\n") + (0 if block.endswith(b"\n") else 1)
    return text if len(text) == lines else None


def _without_blank_rows(text: pa.Table, lines: np.ndarray) -> Batch:
    blank = np.ones(len(text), bool)
    for column in text.columns:
        blank &= pc.or_(pc.equal(column, ""), pc.utf8_is_space(column)).to_numpy()
        if not blank.any():
            return Batch(text, lines, [])
    return Batch(text.filter(~blank), lines[~blank], [])


def _read_carefully(block: bytes, blocks: Blocks, delimiter: str) -> Iterator[Row]:
    """The rows of this block; and of the next ones, while a quoted cell runs into them."""
    waiting = deque(block.splitlines(keepends=True))

    def lines() -> Iterator[str]:
        while True:
            if not waiting:
                waiting.extend(blocks.take().splitlines(keepends=True))
            if not waiting:
                return
            blocks.line += 1
            yield blocks.decode(waiting.popleft(), blocks.line - 1)

    reader = csv.reader(lines(), delimiter=delimiter, strict=True)
    while waiting:
        line = blocks.line
        try:
            cells = next(reader)
        except csv.Error as error:
            raise _quote_error(line, error) from None
        if any(map(str.strip, cells)):
            yield Row(line, cells)


def _quote_error(line: int, error: csv.Error) -> InputError:
    return InputError(f"line {line}: a quote is unclosed or out of place ({error})")
