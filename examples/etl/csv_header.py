"""Find the header and the delimiter among the first rows of a CSV file, or stop if in doubt."""

import csv
import re
from collections.abc import Collection, Iterator
from itertools import islice
from typing import NamedTuple

from text_blocks import InputError, TopLines

# On a tie the first wins: in a file of one column, a comma is part of the number.
DELIMITERS = "\t;,|"
# The rows below a header show how wide it should be.
ROWS_COMPARED = 60
# Gregorian, Persian or Islamic. Such a number may name a column.
YEARS = (*range(1300, 1500), *range(1800, 2100))
COMMAS_OF_A_NUMBER = re.compile(r"[^,]*?(?:(?<!\d)\d{1,3}(?:,\d{2,3})+|\d,\d+)(?!\d)[^,]*")


class Layout(NamedTuple):
    """What the user said about the file, if anything."""

    delimiter: str | None = None
    header_line: int | None = None


class Header(NamedTuple):
    """A row that may be the header. It stands on the lines from `line` up to `end`."""

    cells: list[str]
    delimiter: str
    line: int
    end: int

    @property
    def names(self) -> list[str]:
        return [cell or f"column {number}" for number, cell in enumerate(self.cells, 1)]

    @property
    def filled(self) -> int:
        return sum(map(bool, self.cells))

    @property
    def starts_with_a_label(self) -> bool:
        return self.cells[0].endswith((":", "："))

    def heads(self, row: "Header") -> bool:
        """Whether the row is as wide, but for empty cells at the end of either."""
        width = min(len(self.cells), len(row.cells))
        return not any(self.cells[width:]) and not any(row.cells[width:])


def find_header(top: TopLines, wanted: Collection[str], layout: Layout, within: int) -> Header:
    """The row that names the most wanted columns; or, if none does, that starts the table."""
    start = (layout.header_line or 1) - 1
    rows = [
        row
        for delimiter in layout.delimiter or DELIMITERS
        for row in islice(_rows(top, start, delimiter, wanted), ROWS_COMPARED)
    ]
    early = [row for row in rows if row.line <= (layout.header_line or within)]
    if layout.header_line and not early:
        raise InputError(f"line {layout.header_line} is blank, or past the end: it is no header")
    if not rows:
        raise InputError("the file is empty")
    candidates = early or rows
    header = max(candidates, key=lambda row: _likeness(row, rows))
    if any(name in wanted for row in candidates for name in row.names):
        # A title may be just the name of a column, so the fuller row wins.
        header = min(
            candidates,
            key=lambda r: (len({*wanted} - {*r.names}), -r.filled, r.line, -len(r.cells)),
        )
    else:
        _check_delimiter(header, candidates, rows)
        if not layout.header_line:
            header = _below_labels(header, candidates)
            _check_line(header, rows)
    names = header.names
    if repeated := [name for name in names if names.count(name) > 1]:
        raise InputError(f"line {header.line}: two columns are named {repeated[0]!r}: rename one")
    return header


def _rows(top: TopLines, start: int, delimiter: str, wanted: Collection[str]) -> Iterator[Header]:
    """Those that are not blank."""
    while line := next(top.since(start), ""):
        try:
            reader = csv.reader(top.since(start), delimiter=delimiter, strict=True)
            cells = next(reader)
        except csv.Error:  # a title may have a quote that is never closed
            reader = csv.reader([line], delimiter=delimiter)
            cells = next(reader)
        cells = _respelled([cell.strip() for cell in cells], wanted)
        if "".join(cells).strip(DELIMITERS + " ") and not line.startswith("sep="):
            yield Header(cells, delimiter, start + 1, start + 1 + reader.line_num)
        start += reader.line_num


def _respelled(cells: list[str], wanted: Collection[str]) -> list[str]:
    """A wanted name that no cell has may stand in another letter case."""
    spelling = {name.casefold(): name for name in {*wanted} - {*cells}}
    return [cell if cell in wanted else spelling.get(cell.casefold(), cell) for cell in cells]


def _below(header: Header, rows: list[Header]) -> list[Header]:
    return [row for row in rows if row.delimiter == header.delimiter and row.line > header.line]


def _likeness(row: Header, rows: list[Header]) -> tuple[bool, int, int]:
    """Whether it heads several columns; how many lines it and its rows fill; how early it is.

    Lines count and not rows, since a wrong delimiter makes many rows of one quoted cell.
    """
    table = [row, *_below(row, rows)]
    alike = [each for each in table if row.heads(each)]
    is_title = not any(row.cells[1:])
    # Under the header of a single column, 1,234 is a value.
    is_value = row.line > rows[0].line and COMMAS_OF_A_NUMBER.fullmatch(
        row.delimiter.join(row.cells)
    )
    heads_a_table = not is_title and not is_value and 2 * len(alike) >= len(table)
    return heads_a_table, sum(each.end - each.line for each in alike), -row.line


def _check_delimiter(header: Header, candidates: list[Header], rows: list[Header]) -> None:
    """Stop if two delimiters fit every row. A tab, or a comma between digits, leaves no doubt."""

    def fits(row: Header) -> bool:
        return row.filled > 1 and all(map(row.heads, _below(row, rows)))

    cells = [cell for row in _below(header, rows) for cell in row.cells]
    for rival in candidates if header.delimiter != "\t" and fits(header) else ():
        is_rival = rival.line == header.line and rival.delimiter != header.delimiter
        apart = re.compile(
            rf"(?<!\d){re.escape(rival.delimiter)}|{re.escape(rival.delimiter)}(?!\d)"
        )
        if is_rival and fits(rival) and any(map(apart.search, cells)):
            first, second = header.delimiter, rival.delimiter
            raise InputError(
                f"both {first!r} and {second!r} cut every row alike: pass --delimiter {first!r} "
                f"or --delimiter {second!r}"
            )


def _is_a_year(cell: str) -> bool:
    return cell.isdecimal() and len(cell) == 4 and int(cell) in YEARS


def _below_labels(first: Header, rows: list[Header]) -> Header:
    """Lines such as `Account:,Main,` are as wide as the table, and may stand above its header.

    So if the first row is padded or starts with a label, look for a later row of names.
    """
    has_a_label = first.starts_with_a_label
    if first.cells[-1] and not has_a_label:
        return first
    above = [first]
    for row in _below(first, rows):
        is_fuller = all(row.filled > each.filled for each in above)
        follows_a_blank = row.line > above[-1].end
        is_set_apart = follows_a_blank and (is_fuller or has_a_label) and row.filled > 1
        if is_set_apart and _holds_names(row) and not row.starts_with_a_label:
            return row
        if is_fuller and (_holds_names(row) or has_a_label):
            raise InputError(
                f"line {first.line} or line {row.line} may be the header: pass --header-line "
                f"{first.line} or --header-line {row.line}"
            )
        above.append(row)
    return first


def _holds_names(row: Header) -> bool:
    return all(cell[0].isalpha() or _is_a_year(cell) for cell in row.cells if cell)


def _check_line(header: Header, rows: list[Header]) -> None:
    """Stop if the header may be a row of data, or if a row of data may be the header."""
    below = [row for row in _below(header, rows) if len(row.cells) == len(header.cells)]
    above = [r for r in rows if r.delimiter == header.delimiter and r.line < header.line]
    numbers = [at for at, cell in enumerate(header.cells) if cell.isdecimal()]
    for at in numbers:
        is_like_its_column = below and all(_is_a_year(row.cells[at]) for row in below)
        is_alone_under_names = len(numbers) == 1 and any(row.filled > 1 for row in above)
        if not _is_a_year(header.cells[at]) or is_like_its_column or is_alone_under_names:
            raise InputError(
                f"line {header.line}: the header has the number {header.cells[at]!r}, so it may be "
                "data: pass --header-line, or add a line that names the columns"
            )
    second = next((r for r in rows if r.delimiter == "," and r.line > header.line), None)
    if (
        len(header.cells) == 1
        and second
        and len(second.cells) > 1
        and all(map(_is_a_year, second.cells))
    ):
        raise InputError(
            f"line {second.line} may be one number, or years that head their columns: pass "
            f"--header-line {header.line} or --header-line {second.line}"
        )
