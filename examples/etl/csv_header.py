"""Find the header and the delimiter among the first lines of a CSV file."""

import csv
from collections.abc import Collection, Iterator
from typing import NamedTuple

from text_blocks import InputError

# On a tie the first wins: in a file of one column, a comma is part of the number.
DELIMITERS = "\t;,|"
HEADER_WITHIN_LINES = 20


class Header(NamedTuple):
    """It stands on the lines from `line` up to `end`."""

    names: list[str]
    delimiter: str
    line: int
    end: int


def find_header(top: list[str], wanted: Collection[str]) -> Header:
    """The row that names every wanted column; or, with none wanted, that starts the table."""
    rows = [row for delimiter in DELIMITERS for row in _rows(top, delimiter, wanted)]
    if not rows:
        raise InputError("the file is empty")
    early = [row for row in rows if row.line <= HEADER_WITHIN_LINES] or rows
    if wanted:
        # A title may be just the name of a column, so the fuller row wins.
        header = min(
            early, key=lambda r: (len({*wanted} - {*r.names}), -_filled(r), r.line, -len(r.names))
        )
    else:
        header = max(early, key=lambda row: _likeness(row, rows))
    if absent := [name for name in wanted if name not in header.names]:
        first = (
            max(early, key=lambda row: _likeness(row, rows))
            if len(absent) == len(wanted)
            else header
        )
        raise InputError(
            f"no header names the columns {absent}: line {first.line} has {first.names[:20]}"
        )
    names = [name or f"column {number}" for number, name in enumerate(header.names, 1)]
    if repeated := [name for name in names if names.count(name) > 1]:
        raise InputError(f"line {header.line}: two columns are named {repeated[0]!r}: rename one")
    return header._replace(names=names)


def _rows(top: list[str], delimiter: str, wanted: Collection[str]) -> Iterator[Header]:
    """A wanted column may be padded, or in another case."""
    spelling = {name.casefold(): name for name in wanted}
    start = 0
    while start < len(top):
        try:
            reader = csv.reader(top[start:], delimiter=delimiter, strict=True)
            cells = next(reader)
        except csv.Error:  # a title may have a quote that is never closed
            reader = csv.reader(top[start : start + 1], delimiter=delimiter)
            cells = next(reader)
        names = [cell.strip() for cell in cells]
        names = [name if name in wanted else spelling.get(name.casefold(), name) for name in names]
        if "".join(names).strip(DELIMITERS + " ") and not top[start].startswith("sep="):
            yield Header(names, delimiter, start + 1, start + 1 + reader.line_num)
        start += reader.line_num


def _filled(row: Header) -> int:
    return sum(map(bool, row.names))


def _likeness(row: Header, rows: list[Header]) -> tuple[bool, int, int]:
    """Whether it heads several columns; how many rows below are as wide; and how early it is."""
    below = [each for each in rows if each.delimiter == row.delimiter and each.line >= row.line]
    alike = sum(len(each.names) == len(row.names) for each in below)
    is_title = not any(row.names[1:])
    # Under the header of a single column, 1,234 is a value.
    is_value = row.line > rows[0].line and all(any(map(str.isdigit, name)) for name in row.names)
    return not is_title and not is_value and 2 * alike >= len(below), alike, -row.line
