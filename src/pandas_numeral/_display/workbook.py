"""Write a styled table to a sheet: real numbers that show local digits, and no formula."""

import copy
import datetime
import io
import math
import re
from collections.abc import Callable, Hashable, Mapping, Sequence
from contextlib import nullcontext
from decimal import Decimal
from numbers import Integral, Real
from typing import Any, NamedTuple

import pandas as pd

from .._core.forms import WHOLE_DIGITS
from .._diagnostics.caller import warn_caller
from .._standard.number_types import is_missing
from .cell_writers import CellWriter, is_a_number
from .number_formats import digits_code, number_format, what_is_not_shown

# Widths count ASCII digits, and those of most scripts are wider.
_WIDTH_OF_A_CHARACTER, _WIDEST = 1.3, 60
# The parts of a number format that take no room.
_CODES = re.compile(r'\[[^]]*\]|#,##|"')


class Presentation(NamedTuple):
    table: pd.DataFrame
    writers: Mapping[Hashable, CellWriter | None]
    labels: CellWriter
    is_right_to_left: bool


def write_sheet(
    write: Callable[..., None], how: Presentation, target: Any, name: str, options: dict[str, Any]
) -> None:
    """Let pandas `write` the cells and their styles, and then give each its format."""
    is_open = isinstance(target, pd.ExcelWriter)
    engine = target.engine if is_open else options.get("engine") or "openpyxl"
    if engine != "openpyxl":
        raise ValueError(f'local digits need engine="openpyxl", and not {engine!r}')
    storage = options.pop("storage_options", None)
    options.pop("engine", None)
    with nullcontext(target) if is_open else _excel_writer(target, storage) as book:
        write(book, sheet_name=name, **options)
        sheet = book.sheets[name]
        sheet.sheet_view.rightToLeft = how.is_right_to_left or sheet.sheet_view.rightToLeft
        lacking = _format_cells(sheet, how, options)
    if lacking:
        names = ", ".join(sorted(lacking))
        warn_caller(f"A spreadsheet cannot show {names}. The cells still hold the numbers.")


def _excel_writer(target: Any, storage: Any = None) -> "pd.ExcelWriter[Any]":
    try:
        return pd.ExcelWriter(target, engine="openpyxl", storage_options=storage)
    except ImportError as error:
        advice = "pip install 'pandas-numeral[excel]'"
        raise ImportError(f"writing a workbook needs openpyxl: {advice}") from error


def _format_cells(sheet: Any, how: Presentation, options: dict[str, Any]) -> set[str]:
    """Return what could not be shown."""
    chosen = options.get("columns")
    table = how.table if chosen is None else how.table[list(chosen)]
    bottom, right, labels = _first_row_of(how.table, options)
    top, left = bottom + table.empty, right - table.shape[1] + 1
    for cell in labels:  # with the names of the axes as the user gave them
        if cell.row < top and cell.value is not None:
            sheet.cell(cell.row, cell.column).value = cell.value
    corner = {"min_row": options.get("startrow", 0) + 1, "min_col": options.get("startcol", 0) + 1}
    for row in sheet.iter_rows(**corner, max_row=top + len(table) - 1, max_col=right):
        for cell in (each for each in row if each.value is not None):
            if cell.row < top or cell.column < left:
                _format_label(cell, how.labels)
            _keep_as_text(cell)
    lacking = set()
    for at, (label, column) in enumerate(table.items(), left):
        if writer := how.writers[label]:
            for row, value in enumerate(column, top):
                lacking.update(_format_value(sheet.cell(row, at), value, writer))
    for cells in sheet.iter_cols(**corner, max_row=top + len(table) - 1, max_col=right):
        _widen(sheet, cells)
        _align_header(cells, top)
    return lacking


def _align_header(cells: Sequence[Any], top: int) -> None:
    """In a wide column, a header at the left would seem to belong to the numbers beside it."""
    if any(cell.row >= top and cell.number_format != "General" for cell in cells):
        for cell in (each for each in cells if each.row < top and not each.alignment.horizontal):
            alignment = copy.copy(cell.alignment)
            alignment.horizontal = "right"
            cell.alignment = alignment


def _widen(sheet: Any, cells: Sequence[Any]) -> None:
    """A spreadsheet shows `###` for a number or a date that does not fit its column."""
    if filled := [cell for cell in cells if cell.value not in (None, "")]:
        column = sheet.column_dimensions[filled[0].column_letter]
        needed = min(max(map(_length_shown, filled)) * _WIDTH_OF_A_CHARACTER, _WIDEST)
        column.width = max(column.width, needed)


def _length_shown(cell: Any) -> int:
    """Return at least the number of characters: all the whole digits, and the longest section."""
    if isinstance(cell.value, str):
        return len(cell.value)
    sections = _CODES.sub("", cell.number_format).split(";")
    whole = f"{cell.value:,.0f}" if is_a_number(cell.value) else ""
    return len(whole) + max(map(len, sections))


def _first_row_of(table: pd.DataFrame, options: dict[str, Any]) -> tuple[int, int, list[Any]]:
    """Return the last row and column, and the cells, of a table that ends after its first row.

    Many options move the cells, so pandas is asked where it puts them.
    """
    with _excel_writer(io.BytesIO()) as book:
        table.iloc[:1].style.to_excel(book, sheet_name="a", **options)
        sheet = book.sheets["a"]
        return sheet.max_row, sheet.max_column, [cell for row in sheet for cell in row]


def _format_label(cell: Any, labels: CellWriter) -> None:
    if isinstance(cell.value, str):
        cell.value = labels.label(cell.value)
    elif cell.is_date:
        _format_date(cell, labels)
    elif is_a_number(cell.value):
        cell.number_format = digits_code(labels.usual.digit_set) + "General"


def _format_date(cell: Any, writer: CellWriter) -> None:
    is_a_day = isinstance(cell.value, datetime.datetime) and cell.value.time() == datetime.time()
    pattern = "YYYY-MM-DD" if is_a_day else cell.number_format
    cell.number_format = digits_code(writer.usual.digit_set) + pattern


def _keep_as_text(cell: Any) -> None:
    """openpyxl takes `=1+1` for a formula, and `#N/A` for an error."""
    if isinstance(cell.value, str):
        cell.data_type = "s"


def _format_value(cell: Any, value: Any, writer: CellWriter) -> list[str]:
    """Return what could not be shown of the value."""
    if is_missing(value) or isinstance(value, str | bool):
        return []
    if cell.is_date:
        _format_date(cell, writer)
        return []
    if not (isinstance(value, Real | Decimal) and _fits_a_float(value)):
        cell.value = writer.cell(value)
        _keep_as_text(cell)
        return []
    cell.value = int(value) if isinstance(value, Integral) else float(value)
    if cell.number_format == "General":  # a `number-format` of the user's own comes first
        cell.number_format = number_format(writer.writer_for(value), value)
    is_too_long = abs(cell.value) >= 10**WHOLE_DIGITS
    return what_is_not_shown(writer.usual) + [f"more than {WHOLE_DIGITS} digits"] * is_too_long


def _fits_a_float(value: Any) -> bool:
    try:
        return math.isfinite(value)
    except OverflowError:
        return False
