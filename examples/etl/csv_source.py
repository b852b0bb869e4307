"""Read a CSV file as people save it, as text, with the line on which each row starts.

Python's reader is slower than Arrow's, but it knows line numbers and refuses an unclosed quote,
where Arrow's takes the following rows into the cell.
"""

import codecs
import csv
import io
import re
from collections.abc import Collection, Iterator
from itertools import chain, islice
from typing import NamedTuple

# On a tie the first wins: in a file of one column, a comma is part of the number.
DELIMITERS = "\t;,|"
HEADER_WITHIN_LINES = 20
# The mark of UTF-32 starts with that of UTF-16.
BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
LONGEST_CELL = 2**24
# Bytes that did not decode, and the NUL of UTF-16 that was taken for UTF-8.
UNDECODED = re.compile("[\0\udc80-\udcff]")


class InputError(Exception):
    """The job cannot go on. The message says what to change."""


class Row(NamedTuple):
    line: int
    cells: list[str]


class Source(NamedTuple):
    """`rows` has no blank ones. `preamble` is what stands above the header, such as a title."""

    header: list[str]
    preamble: list[Row]
    rows: Iterator[Row]


def open_csv(file: io.BufferedReader, wanted: Collection[str], encoding: str | None) -> Source:
    """The header is the first row that names every wanted column, and it shows the delimiter."""
    csv.field_size_limit(LONGEST_CELL)
    lines = _lines(file, encoding or _marked_encoding(file))
    top = list(islice(lines, HEADER_WITHIN_LINES))
    header_line, delimiter = _find_header(top, wanted)
    preamble = [
        Row(number, [text.strip()])
        for number, text in enumerate(top[: header_line - 1], 1)
        if text.strip(DELIMITERS + " \r\n") and not text.startswith("sep=")
    ]
    rows = _rows(chain(top[header_line - 1 :], lines), delimiter, header_line)
    names = _names(next(rows).cells, wanted)
    header = [name or f"column {number}" for number, name in enumerate(names, 1)]
    if repeated := [name for name in header if header.count(name) > 1]:
        raise InputError(f"line {header_line}: two columns are named {repeated[0]!r}: rename one")
    return Source(header, preamble, rows)


def _marked_encoding(file: io.BufferedReader) -> str:
    start = file.peek(4)
    marked = (name for mark, name in BYTE_ORDER_MARKS.items() if start.startswith(mark))
    return next(marked, "utf-8")


def _lines(file: io.BufferedReader, encoding: str) -> Iterator[str]:
    advice = "pass its encoding, such as --encoding cp1256 or --encoding utf-16-le"
    number = 0
    try:
        with io.TextIOWrapper(file, encoding, "surrogateescape", newline="") as text:
            for number, line in enumerate(text, 1):
                if UNDECODED.search(line):
                    raise InputError(f"line {number} is not {encoding} text: {advice}")
                yield line.lstrip("\ufeff") if number == 1 else line
    except UnicodeError:
        raise InputError(f"after line {number} the file is not {encoding} text: {advice}") from None
    except LookupError:
        raise InputError(f"{encoding!r} is not an encoding: {advice}") from None


def _names(cells: list[str], wanted: Collection[str]) -> list[str]:
    """A wanted column may be padded, or in another case."""
    spelling = {name.casefold(): name for name in wanted}
    names = [cell.strip() for cell in cells]
    return [name if name in wanted else spelling.get(name.casefold(), name) for name in names]


def _find_header(top: list[str], wanted: Collection[str]) -> tuple[int, str]:
    candidates = [
        (number, delimiter, _names(next(csv.reader([line], delimiter=delimiter)), wanted))
        for number, line in enumerate(top, 1)
        for delimiter in DELIMITERS
        if line.strip()
    ]
    if not candidates:
        raise InputError("the file is empty")
    number, delimiter, names = min(
        candidates, key=lambda each: (len({*wanted} - {*each[2]}), each[0], -len(each[2]))
    )
    if absent := [name for name in wanted if name not in names]:
        raise InputError(f"no header names the columns {absent}: line {number} has {names[:20]}")
    return number, delimiter


def _rows(lines: Iterator[str], delimiter: str, first_line: int) -> Iterator[Row]:
    reader = csv.reader(lines, delimiter=delimiter, strict=True)
    line = first_line
    try:
        for cells in reader:
            if any(map(str.strip, cells)):
                yield Row(line, cells)
            line = first_line + reader.line_num
    except csv.Error as error:
        raise InputError(f"line {line}: a quote is unclosed or out of place ({error})") from None
