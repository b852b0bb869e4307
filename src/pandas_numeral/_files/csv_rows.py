"""Read a CSV file as people save it, as text, with the line on which each row starts.

Arrow's reader takes the blocks in which each line is one whole row. Python's takes the others: it
is slower, but it knows line numbers and refuses an unclosed quote, where Arrow's would take the
following rows into the cell.
"""

import codecs
import csv
import re
from collections import deque
from collections.abc import Iterator
from itertools import islice

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from .._columns.buffers import Mask, Rows, to_mask
from .header_search import ROWS_COMPARED, Header, TopRow, find_header
from .layout import InputError, Layout
from .size_limits import LONGEST_CELL
from .source import Batch, Row, Source
from .text_blocks import Blocks, TopLines

BATCH_ROWS = 100_000
# On a tie the first wins: in a file of one column, a comma is part of the number.
_DELIMITERS = "\t;,|"
# R puts a space between quoted names. Elsewhere, a space is part of a cell.
_SPACED_NAMES = re.compile(r'"[^"]*"(?: "[^"]*")+\s*')


def open_csv(blocks: Blocks, layout: Layout) -> Source:
    top = TopLines(blocks)
    start = layout.header - 1 if isinstance(layout.header, int) else 0
    first_line = next(top.since(start), "")
    named = re.fullmatch(r"sep=([^\r\n\"])\s*", first_line)  # as Excel reads it
    spaces = " " if _SPACED_NAMES.fullmatch(first_line) else ""
    delimiters = layout.delimiter or (named and named[1]) or spaces or _DELIMITERS
    rows = [
        row for each in delimiters for row in islice(_top_rows(top, start, each), ROWS_COMPARED)
    ]
    header = find_header(rows, layout)
    try:
        next(csv.reader(top.since(header.start - 1), delimiter=header.delimiter, strict=True))
    except csv.Error as error:
        raise _quote_error(header.start, error) from None
    above = enumerate(islice(top.since(0), header.start - 1), 1)
    preamble = [Row(number, [text.strip()]) for number, text in above if _has_content(text)]
    top.put_back(header.first_line)
    schema = pa.schema([(name, pa.string()) for name in header.names])
    return Source(schema, preamble, _batches(blocks, header, schema, layout))


def _has_content(line: str) -> bool:
    return bool(line.strip(_DELIMITERS + ' "\r\n')) and not line.startswith("sep=")


def _top_rows(top: TopLines, start: int, delimiter: str) -> Iterator[TopRow]:
    """Yield the rows that are not blank."""
    while line := next(top.since(start), ""):
        try:
            reader = csv.reader(top.since(start), delimiter=delimiter, strict=True)
            cells = next(reader)
        except csv.Error:  # a title may have a quote that is never closed
            reader = csv.reader([line[:LONGEST_CELL]], delimiter=delimiter)
            cells = next(reader)
        cells = [cell.strip() for cell in cells]
        if _has_content("".join(cells)) and not line.startswith("sep="):
            yield TopRow(cells, delimiter, start + 1, start + 1 + reader.line_num)
        start += reader.line_num


def _batches(blocks: Blocks, header: Header, schema: pa.Schema, layout: Layout) -> Iterator[Batch]:
    width, empty = len(schema), "" if layout.is_verbatim else None
    while block := blocks.take():
        plain = block.removeprefix(codecs.BOM_UTF8) if blocks.line == 1 else block
        if (text := _read_plain(plain, header, schema, layout)) is not None:
            lines = np.arange(blocks.line, blocks.line + len(text))
            blocks.line += len(text)
            yield _without_blank_rows(text, lines)
            continue
        rows = (
            _fitted(row, header, layout) for row in _read_carefully(block, blocks, header.delimiter)
        )
        while some := list(islice(rows, BATCH_ROWS)):
            whole = [row for row in some if len(row.cells) == width]
            columns = [[row.cells[at] or empty for row in whole] for at in range(width)]
            misshapen = [row for row in some if len(row.cells) != width]
            lines = np.array([row.line for row in whole], np.intp)
            yield Batch(pa.record_batch(columns, schema=schema), lines, misshapen)


def _fitted(row: Row, header: Header, layout: Layout) -> Row:
    """Pad a short row. A delimiter at the end of a row adds no cell."""
    width, cells = len(header.names), row.cells
    if len(cells) == width:
        return row
    if "".join(cells[width:]).strip():
        if layout.keeps_long_rows:
            return row
        raise InputError(
            f"line {row.line} has {len(cells)} cells, and the header has {width}. If a cell has "
            f"a {header.delimiter!r} in it, put that cell in quotes. If another line is the "
            f"header, pass its number as {layout.spell('header')}"
        )
    lacks_a_name = any(not name.startswith("column ") for name in header.names[len(cells) :])
    return (
        row
        if layout.is_verbatim and lacks_a_name
        else Row(row.line, (cells + [""] * width)[:width])
    )


def _read_plain(
    block: bytes, header: Header, schema: pa.Schema, layout: Layout
) -> pa.RecordBatch | None:
    """Return None unless each line is one row, which Python's reader would cut in the same way."""
    delimiter = header.delimiter
    if not delimiter.isascii():
        return None
    if b"\0" in block or block.startswith(codecs.BOM_UTF8) or len(block) > LONGEST_CELL:
        return None
    if b"\r" in block and _has_a_lone_return(block):
        return None
    if b'"' in block:
        escaped = f"\\x{ord(delimiter):02x}"
        cell = f'(?:"(?:[^"\\r\\n]|"")*"|[^"{escaped}\\r\\n]*)'
        cells = f"\\A(?:{cell}(?:{escaped}|\\r?\\n))*{cell}\\z"
        if not pc.match_substring_regex(pa.array([block]), cells)[0].as_py():
            return None
    names = list(map(str, range(max(header.usual_width, len(schema)))))
    try:
        text = pyarrow.csv.read_csv(
            pa.py_buffer(block),
            # One chunk, which the recipe then takes without a copy.
            pyarrow.csv.ReadOptions(
                column_names=names, block_size=len(block) + 1, use_threads=False
            ),
            pyarrow.csv.ParseOptions(delimiter=delimiter, ignore_empty_lines=False),
            pyarrow.csv.ConvertOptions(
                column_types=dict.fromkeys(names, pa.string()),
                null_values=[""],
                strings_can_be_null=not layout.is_verbatim,
            ),
        )
    except pa.ArrowInvalid:  # the wrong number of cells, or bytes that are not UTF-8
        return None
    columns = [
        column.chunk(0) if column.num_chunks == 1 else column.combine_chunks()
        for column in text.columns
    ]
    if not all(_is_blank(each).all() for each in columns[len(schema) :]):
        return None
    return pa.record_batch(columns[: len(schema)], schema=schema)


def _has_a_lone_return(block: bytes) -> bool:
    """Whether a line ends in a bare CR. NumPy is quicker than `count`, and releases the GIL."""
    data = np.frombuffer(block, np.uint8)
    returns = np.flatnonzero(data == ord("\r"))
    return bool((data.take(returns + 1, mode="clip") != ord("\n")).any())


def _is_blank(column: pa.Array) -> Mask:
    return to_mask(pc.or_(pc.equal(column, ""), pc.utf8_is_space(column)).fill_null(True))


def _without_blank_rows(text: pa.RecordBatch, lines: Rows) -> Batch:
    blank = np.ones(len(text), np.bool_)
    for column in text.columns:
        blank &= _is_blank(column)
        if not blank.any():
            return Batch(text, lines, [])
    return Batch(text.filter(~blank), lines[~blank], [])


def _read_carefully(block: bytes, blocks: Blocks, delimiter: str) -> Iterator[Row]:
    """Yield the rows of this block; and of the next ones, while a quoted cell runs into them."""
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
    if "field limit" in str(error):
        limit = f"{LONGEST_CELL >> 20} MB"
        return InputError(
            f"line {line}: a quote is unclosed, or a cell is past the limit of {limit}"
        )
    return InputError(f"line {line}: a quote is unclosed or out of place ({error})")
