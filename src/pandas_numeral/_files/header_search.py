"""Find the header among the first rows of a text file, a sheet or a page."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import count, takewhile
from typing import NamedTuple

from .._standard.errors import quote
from .cell_kinds import Evidence, evidence, is_a_year
from .layout import InputError, Layout

# Banks put up to a few dozen lines of details above a statement.
HEADER_WITHIN_LINES = 40
# The rows below a header show how wide it should be.
ROWS_COMPARED = 100
_COMMAS_OF_A_NUMBER = re.compile(r"[^,]*?(?:(?<!\d)\d{1,3}(?:,\d{2,3})+|\d,\d+)(?!\d)[^,]*")


class TopRow(NamedTuple):
    """One of the first rows, cut by one `delimiter`. It is on the lines from `line` up to `end`."""

    cells: list[str]
    delimiter: str
    line: int
    end: int

    @property
    def filled(self) -> int:
        return sum(map(bool, self.cells))

    @property
    def starts_with_a_label(self) -> bool:
        return self.cells[0].endswith((":", "："))

    @property
    def is_a_title(self) -> bool:
        """It has one text: at the start, in the middle of a wide row, or merged over the row."""
        texts = set(self.cells) - {""}
        is_spread = len(self.cells) > 2 and len(texts) == 1 and not min(texts)[0].isdigit()
        return not any(self.cells[1:]) or is_spread

    @property
    def holds_names(self) -> bool:
        return all(cell[0].isalpha() or is_a_year(cell) for cell in self.cells if cell)

    def heads(self, row: "TopRow") -> bool:
        """Whether the row is as wide, but for empty cells at the end of either."""
        width = min(len(self.cells), len(row.cells))
        return not any(self.cells[width:]) and not any(row.cells[width:])


class Header(NamedTuple):
    """The table starts on the line `start`, and its data on `first_line`."""

    names: list[str]
    delimiter: str
    start: int
    first_line: int
    # Most rows have this many cells, which may end in empty ones that are not columns.
    usual_width: int


def find_header(rows: Sequence[TopRow], layout: Layout) -> Header:
    """Return the header. The `rows` are not blank, and come once for each possible delimiter."""
    stated = layout.header if isinstance(layout.header, int) else None
    early = [row for row in rows if row.line <= (stated or HEADER_WITHIN_LINES)]
    if stated and not early:
        raise InputError(f"line {stated} cannot be the header: it is blank, or past the end")
    if not rows:
        raise InputError("the file is empty")
    candidates, wanted = early or list(rows), {name.casefold() for name in layout.wanted}

    def known(row: TopRow) -> int:
        return len(wanted.intersection(map(str.casefold, row.cells)))

    if layout.header is not None and any(map(known, candidates)):
        # A title may be just the name of a column, so the fuller row wins.
        top = max(candidates, key=lambda r: (known(r), r.filled, -r.line, len(r.cells)))
        return _header(top, _below(top, rows), layout)
    if stated:  # the line is known to be the header, though its rows may have another width
        candidates = [row for row in candidates if _cuts_most_rows(row, rows)] or candidates
    top = max(candidates, key=lambda row: _likeness(row, rows))
    _check_delimiter(top, candidates, rows, layout)
    rows = [row for row in rows if row.delimiter == top.delimiter]
    if layout.header is None:
        return _numbered(rows)
    if not stated:
        top = _below_details(_above_data(top, rows, layout), rows, layout)
        if _is_data(top, rows, layout):
            return _numbered([top, *_below(top, rows)])
    return _header(top, _below(top, rows), layout)


def _below(top: TopRow, rows: Sequence[TopRow]) -> list[TopRow]:
    return [row for row in rows if row.delimiter == top.delimiter and row.line > top.line]


def _evidence(row: TopRow, rows: Sequence[TopRow]) -> Evidence:
    return evidence(row.cells, [each.cells for each in _below(row, rows)])


def _cuts_most_rows(top: TopRow, rows: Sequence[TopRow]) -> bool:
    below = _below(top, rows)
    return top.filled > 1 and 2 * sum(len(row.cells) > 1 for row in below) > len(below)


def _likeness(row: TopRow, rows: Sequence[TopRow]) -> tuple[bool, int, int]:
    """Whether it heads several columns; how many lines it and its rows fill; how early it is.

    Lines count and not rows, since a wrong delimiter makes many rows of one quoted cell.
    """
    table = [row, *_below(row, rows)]
    alike = [each for each in table if row.heads(each)]
    # Under the header of a single column, 1,234 is a value.
    text = row.delimiter.join(row.cells)
    is_value = (
        row.line > rows[0].line and row.delimiter == "," and _COMMAS_OF_A_NUMBER.fullmatch(text)
    )
    # One row that fits only itself, far down, is a stray delimiter in a single column.
    has_rows = len(alike) > 1 or row.line == rows[0].line or row.holds_names
    heads_a_table = (
        not row.is_a_title and not is_value and has_rows and 2 * len(alike) >= len(table)
    )
    return heads_a_table, sum(each.end - each.line for each in alike), -row.line


def _check_delimiter(
    top: TopRow, candidates: list[TopRow], rows: Sequence[TopRow], layout: Layout
) -> None:
    """Guess if two delimiters fit every row. A tab, or a comma between digits, settles it."""

    def fits(row: TopRow) -> bool:
        return row.filled > 1 and all(map(row.heads, _below(row, rows)))

    cells = [cell for row in _below(top, rows) for cell in row.cells]
    for rival in candidates if top.delimiter != "\t" and fits(top) else ():
        is_rival = rival.line == top.line and rival.delimiter != top.delimiter
        escaped = re.escape(rival.delimiter)
        if (
            is_rival
            and fits(rival)
            and any(re.search(rf"(?<!\d){escaped}|{escaped}(?!\d)", c) for c in cells)
        ):
            both = top.delimiter, rival.delimiter
            ambiguity = "both {!r} and {!r} split every row evenly".format(*both)
            choices = [layout.spell("delimiter", each) for each in both]
            return layout.guess(ambiguity, f"It was split at {top.delimiter!r}.", choices)
    return None


def _above_data(top: TopRow, rows: Sequence[TopRow], layout: Layout) -> TopRow:
    """Return the names just above a row of data, though the rows have another width."""
    earlier = [row for row in rows if row.line < top.line and not row.is_a_title]
    if not earlier or earlier[-1].end < top.line or earlier[-1].starts_with_a_label:
        return top
    found, names = _evidence(top, rows), earlier[-1]
    is_wider = names.filled > top.filled and not found.names
    is_one_short = len(names.cells) + 1 == len(top.cells)
    if _evidence(names, rows).is_data:
        return top
    if found.is_data or is_wider or (is_one_short and not top.holds_names):
        return names
    # A single year may be a name, or a number that only looks like one.
    is_unsettled = is_one_short and len(found.names) == 1 and is_a_year(found.names[0])
    return _one_of(top, names, layout) if is_unsettled else top


def _below_details(first: TopRow, rows: Sequence[TopRow], layout: Layout) -> TopRow:
    """Return a later row of names, if the first rows are details such as `Account:,Main,`."""
    has_a_label, width = first.starts_with_a_label, len(first.cells)
    is_padded = has_a_label or not first.cells[-1] or (width > 2 and 2 * first.filled <= width)
    above = [first]
    for row in takewhile(lambda row: row.line <= HEADER_WITHIN_LINES, _below(first, rows)):
        is_fuller = is_padded and all(row.filled > each.filled for each in above)
        is_apart = row.line > above[-1].end and row.filled > 1 and not row.starts_with_a_label
        if is_apart and row.holds_names and (is_fuller or has_a_label or row.filled > width):
            return row
        is_next = len(above) == 1
        found = (
            _evidence(row, rows)
            if (is_apart or is_next or is_fuller) and not row.is_a_title
            else None
        )
        names_all = found and not found.values and len(found.names) == found.typed_columns > 0
        if names_all and is_apart and len(_below(row, rows)) > len(above) - 1:
            if not evidence(first.cells, [each.cells for each in above[1:]]).names:
                return row
            if not layout.is_verbatim:  # the first rows may be a table of their own
                return _one_of(row, first, layout)
        if is_fuller and (
            row.holds_names or has_a_label or (names_all and not _evidence(first, rows).names)
        ):
            return _one_of(row, first, layout)
        # Names under names are units, or else the first row is a title that has a delimiter.
        is_doubled = is_next and found and names_all and not layout.is_verbatim
        if (
            is_doubled
            and found
            and (found.typed_columns > 1 or not first.holds_names or _has_a_year(first))
        ):
            return _one_of(*((row, first) if _has_a_year(first) else (first, row)), layout)
        above.append(row)
    return first


def _has_a_year(row: TopRow) -> bool:
    """Whether a cell is like `March 2026`."""
    words = (cell.split() for cell in row.cells)
    return any(len(each) > 1 and is_a_year(each[-1]) for each in words)


def _one_of(likely: TopRow, other: TopRow, layout: Layout) -> TopRow:
    lines = sorted((likely.line, other.line))
    choices = [layout.spell("header", line) for line in lines]
    ambiguity = "line {} or line {} may be the header".format(*lines)
    layout.guess(ambiguity, f"Line {likely.line} was used.", choices)
    return likely


def _is_data(top: TopRow, rows: Sequence[TopRow], layout: Layout) -> bool:
    """Whether the row looks like those below it. That is always a guess, and so is a tie."""
    found, below = _evidence(top, rows), _below(top, rows)
    years = below[0].cells[0].split(",") if below and len(top.cells) == 1 else []
    if len(years) > 1 and all(map(is_a_year, years)):
        choices = [layout.spell("header", row.line) for row in (top, below[0])]
        ambiguity = f"line {below[0].line} may be one number, or years that head their columns"
        layout.guess(ambiguity, "It was read as a number.", choices)
    if not found.values or len(found.values) < len(found.names):
        return False
    noun = "number" if any(map(str.isdigit, found.values[0])) else "value"
    ambiguity = (
        f"line {top.line}: the header has the {noun} {quote(found.values[0])}, so it may be data"
    )
    choices = [layout.spell("header", each) for each in (None, top.line)]
    taken = "It was read as data." if found.is_data else "It was read as the header."
    layout.guess(ambiguity, taken, choices)
    return found.is_data


def _numbered(rows: Sequence[TopRow]) -> Header:
    """Return the header of a table that has none."""
    width = max(_width_in_use(row.cells) for row in rows)
    usual = Counter(len(row.cells) for row in rows).most_common(1)[0][0]
    # One row with more cells than most is too long, and makes no column.
    width = min(width, max(usual, len(rows[0].cells)))
    return Header(column_names([""] * width), rows[0].delimiter, rows[0].line, rows[0].line, usual)


def _header(top: TopRow, below: Sequence[TopRow], layout: Layout) -> Header:
    cells = top.cells
    usual = Counter(len(row.cells) for row in below or [top]).most_common(1)[0][0]
    if layout.is_verbatim:
        if repeated := [cell for cell, times in Counter(filter(None, cells)).items() if times > 1]:
            raise InputError(f"line {top.line}: two columns are named {repeated[0]!r}: rename one")
        is_short = bool(below) and all(_width_in_use(row.cells) > len(cells) for row in below)
        if is_short and layout.header == "infer" and not layout.wanted:
            layout.guess(
                f"line {top.line} has too few names", "", [layout.spell("header", top.line)]
            )
    elif _lacks_a_first_name(top, below, layout):
        cells = ["", *cells]
    else:  # a delimiter at the end of each line makes no column
        cells = cells[: max(_width_in_use(row.cells[: len(cells)]) for row in [top, *below])]
    return Header(column_names(cells), top.delimiter, top.line, top.end, usual)


def _lacks_a_first_name(top: TopRow, below: Sequence[TopRow], layout: Layout) -> bool:
    """R writes no name above the row names. Unless they are 1, 2, 3 and so on, that is a guess."""
    are_longer = all(len(row.cells) == len(top.cells) + 1 for row in below)
    if not (are_longer and any(row.cells[-1] for row in below)):
        return False
    firsts = [row.cells[0] for row in below]
    if len(set(firsts)) < len(firsts):
        return False
    if firsts != list(map(str, range(1, len(firsts) + 1))) and layout.header == "infer":
        ambiguity = f"line {top.line} has one name fewer than line {below[0].line} has cells"
        taken = "The first column was taken to have no name, as in a file from R."
        layout.guess(
            ambiguity,
            taken,
            [f"{layout.spell('header', top.line)} if the first column has no name"],
        )
    return True


def _width_in_use(cells: Sequence[str]) -> int:
    return max((at for at, cell in enumerate(cells, 1) if cell), default=0)


def column_names(cells: Sequence[str]) -> list[str]:
    """Return a name for each cell. One that is repeated gets `.1`, as in pandas."""
    names: dict[str, None] = {}
    given, suffixes = set(cells), {cell: count(1) for cell in cells}
    for number, cell in enumerate(cells, 1):
        name = base = cell or f"column {number}"
        while name in names or (name != cell and name in given):
            name = f"{base}.{next(suffixes[cell])}"
        names[name] = None
    return list(names)
