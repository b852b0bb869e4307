"""Read a sheet of a workbook or a table of a web page, through pandas' own readers."""

import importlib
import io
import re
import warnings
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from .._columns.arithmetic import EXACT_FLOAT_INTEGERS
from .._columns.buffers import Array
from .._frames.pandas_columns import default_text
from .._standard.errors import quote
from .cell_kinds import is_a_number
from .header_search import ROWS_COMPARED, TopRow, column_names, find_header
from .layout import InputError, Layout
from .size_limits import check_expansion, check_sheet_size
from .source import Batch, Row, Source

# A cell of a sheet that is not empty, with its column and its row.
_FILLED_CELL = re.compile(rb'<(?:\w+:)?c\b[^>]*?\br="([A-Z]{1,3})([0-9]{1,10})"[^>]*(?<!/)>')
# pandas would make the names of these, and change them.
_HEADER_TAG = re.compile(r"<(/?)t(h|head)\b", re.IGNORECASE)
_SPAN = re.compile(r"""\b(col|row)span\s*=\s*["']?\s*([0-9]{1,18})""", re.IGNORECASE)


def open_workbook(data: bytes, layout: Layout) -> Source:
    _require("openpyxl", "excel", "a workbook")
    try:
        has_booleans = _inspect_workbook(data)
        # openpyxl warns of styles and extensions that it skips, which hold no cell.
        with (
            warnings.catch_warnings(action="ignore"),
            pd.ExcelFile(io.BytesIO(data), "openpyxl") as book,
        ):
            names = list(book.sheet_names)
            cells = _sheet_cells(book, _chosen(names, layout, "sheet"), has_booleans)
    except InputError:
        raise
    except Exception as error:  # each library that it goes through has errors of its own
        raise InputError(
            f"the file is a zip file, but not a readable xlsx workbook ({error})"
        ) from error
    if layout.sheet == 0 and len(names) > 1 and _is_a_cover(cells):
        choices = [layout.spell("sheet", name) for name in names]
        if not cells.size:
            raise InputError(f"the first sheet is empty: pass {' or '.join(choices[1:])}")
        layout.guess("the first sheet may be a cover page", "It was read anyway.", choices)
    return _source(cells, layout)


def _is_a_cover(cells: Array) -> bool:
    """Whether the sheet has no number, and at most one column."""
    is_filled = cells != ""
    return is_filled.any(axis=0).sum() <= 1 and not any(
        map(is_a_number, map(str, cells[is_filled]))
    )


def _inspect_workbook(data: bytes) -> bool:
    """Raise if the workbook is too large. Return whether it has a cell that is TRUE or FALSE."""
    has_booleans = False
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        check_expansion(sum(each.file_size for each in archive.infolist()), len(data))
        for name in (name for name in archive.namelist() if "worksheets/" in name):
            sheet = archive.read(name)
            has_booleans = has_booleans or b' t="b"' in sheet
            if places := _FILLED_CELL.findall(sheet):
                last = max({letters for letters, _ in places}, key=lambda each: (len(each), each))
                columns = sum((letter - 64) * 26**at for at, letter in enumerate(reversed(last)))
                check_sheet_size(max(int(row) for _, row in places), columns)
    return has_booleans


def _sheet_cells(book: Any, name: str, has_booleans: bool) -> Array:
    options = {"header": None, "dtype": object, "na_filter": False}
    cells: Array = book.parse(name, **options).to_numpy(object, copy=True)
    # pandas drops the text of #N/A, and version 2.2 mixes up TRUE and 1.
    is_changed = pd.isna(cells) | (has_booleans and (cells == 0) | (cells == 1))
    if is_changed.any():
        for row, values in enumerate(
            book.book[name].iter_rows(values_only=True, max_row=len(cells))
        ):
            for column in np.flatnonzero(is_changed[row]).tolist():
                cells[row, column] = values[column] if column < len(values) else ""
    return cells


def open_page(text: str, layout: Layout) -> Source:
    _require("lxml", "html", "a web page")
    spans = [(axis.lower(), int(size)) for axis, size in _SPAN.findall(text)]
    widest, tallest = (
        max((n for axis, n in spans if axis == each), default=1) for each in ("col", "row")
    )
    check_sheet_size(max(tallest, text.lower().count("<tr")), widest)
    body = _HEADER_TAG.sub(lambda tag: f"<{tag[1]}{'td' if len(tag[2]) == 1 else 'tbody'}", text)
    options: dict[str, Any] = {"converters": defaultdict(lambda: str), "thousands": None}
    try:
        page = io.StringIO(re.sub(r"\A\s*<\?xml[^>]*>", "", body))
        tables = pd.read_html(page, flavor="lxml", keep_default_na=False, **options)
    except (ValueError, SyntaxError) as error:  # lxml's error is a SyntaxError
        raise InputError(f"the page has no table that can be read ({error})") from error
    chosen = tables[_chosen(list(range(len(tables))), layout, "table")]
    return _source(chosen.fillna("").to_numpy(object), layout)


def _require(module: str, extra: str, what: str) -> None:
    try:
        importlib.import_module(module)
    except ImportError as error:
        advice = f"pip install 'pandas-numeral[{extra}]'"
        raise ImportError(f"reading {what} needs {module}: {advice}") from error


def _chosen(names: list[Any], layout: Layout, noun: str) -> Any:
    sheet = layout.sheet
    if isinstance(sheet, int) and 0 <= sheet < len(names):
        return names[sheet]
    if str(sheet) in names:  # a sheet may be named 2026
        return str(sheet)
    raise InputError(
        f"{layout.spell('sheet', sheet)} names no {noun}. They count from 0, and the file has "
        f"{', '.join(map(quote, names))}"
    )


def _source(cells: Array, layout: Layout) -> Source:
    """Return the table of these cells, in which an empty one is ""."""
    is_filled = np.frompyfunc(lambda cell: not isinstance(cell, str) or bool(cell.strip()), 1, 1)(
        cells
    ).astype(np.bool_)
    # A table may start in any column.
    cells = cells[:, is_filled.any(axis=0).argmax() :] if is_filled.any() else cells
    lines = np.flatnonzero(is_filled.any(axis=1)) + 1
    start = layout.header if isinstance(layout.header, int) else 1
    top = [
        TopRow([str(cell).strip() for cell in cells[line - 1]], "", line, line + 1)
        for line in lines[lines >= start][:ROWS_COMPARED].tolist()
    ]
    header = find_header(top, layout._replace(is_verbatim=False))
    above = lines[lines < header.start].tolist()
    preamble = [Row(line, [_as_line(cells[line - 1])]) for line in above]
    lines = lines[lines >= header.first_line]
    rows = cells[lines - 1]
    # Further down, a cell may stand in a column that the first rows leave empty.
    width = max(
        len(header.names), int(np.flatnonzero((rows != "").any(axis=0)).max(initial=-1)) + 1
    )
    names = column_names([*header.names, *[""] * (width - len(header.names))])
    frame = pd.DataFrame({name: _typed(rows[:, at]) for at, name in enumerate(names)})
    schema = pa.schema([(name, pa.string()) for name in names])

    def batches() -> Iterator[Batch]:
        columns = [[str(cell) or None for cell in rows[:, at]] for at in range(width)]
        yield Batch(pa.record_batch(columns, schema=schema), lines, [])

    return Source(schema, preamble, batches(), frame)


def _as_line(cells: Array) -> str:
    """A merged cell comes once for each column that it covers."""
    return "\t".join(text for text, _ in groupby(str(cell).strip() for cell in cells) if text)


def _typed(cells: Array) -> "pd.Series[Any]":
    """Return the column with a dtype that changes no cell. Mixed cells stay objects."""
    values: Any = pd.Series([None if cell == "" else cell for cell in cells], dtype=object)
    kinds = set(map(type, values.dropna()))
    if kinds <= {str}:
        text = default_text(pa.chunked_array([pa.array(values, pa.large_string())]))
        return pd.Series(text, dtype=text.dtype)
    if kinds <= {int, float} and all(abs(each) <= EXACT_FLOAT_INTEGERS for each in values.dropna()):
        dtype = "float64" if float in kinds else "Int64" if values.hasnans else "int64"
        return pd.Series(values.astype(dtype))
    return pd.Series(values if kinds & {int, float, str} else values.infer_objects())
