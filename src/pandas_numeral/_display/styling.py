"""Make the `Styler` of a table."""

import html
from collections.abc import Callable, Hashable, Mapping
from functools import partial
from typing import Any

import pandas as pd
from pandas.io.formats.style import Styler

from .._core.locales import babel_locale, locale_style
from .._options.read_options import Options, given
from .._standard.errors import quote
from .cell_writers import CellWriter, merged, plain_text
from .workbook import Presentation, write_sheet


class NumeralStyler(Styler):
    """A `Styler` whose workbook has real numbers, shown in local digits."""

    _presentation: Presentation

    def to_excel(self, excel_writer: Any, sheet_name: str = "Sheet1", **options: Any) -> None:  # type: ignore[override]
        """Write a sheet as `Styler.to_excel` does, with a number format for each cell."""
        write_sheet(super().to_excel, self._presentation, excel_writer, sheet_name, options)

    def __copy__(self) -> Any:
        return self._presented(super().__copy__())

    def __deepcopy__(self, memo: Any) -> Any:
        return self._presented(super().__deepcopy__(memo))

    def _presented(self, copy: Any) -> Any:
        copy._presentation = self._presentation
        return copy


def style(data: object, options: Options, columns: Any) -> Styler:
    if not isinstance(data, pd.DataFrame | pd.Series | pd.Index):
        raise TypeError(f"style takes a pandas DataFrame or Series, not a {type(data).__name__}")
    table = data if isinstance(data, pd.DataFrame) else pd.DataFrame(data)
    options = given(options)
    labels, writers = CellWriter.of(options), _writers(table, options, columns)
    styler = NumeralStyler(_with_safe_names(table, labels))
    cells = {label: _escaping(each.cell if each else plain_text) for label, each in writers.items()}
    styler.format(cells)  # type: ignore[arg-type]
    for axis in (0, 1):
        styler.format_index(_escaping(labels.label), axis=axis)
        if _CAN_FORMAT_NAMES:
            styler.format_index_names(_escaping(labels.label), axis=axis)  # type: ignore[attr-defined,unused-ignore]
    locale = locale_style(options["locale"]).name if "locale" in options else ""
    is_right_to_left = bool(locale) and babel_locale(locale).text_direction == "rtl"
    if is_right_to_left:
        styler.set_table_attributes('dir="rtl"')
    styler._presentation = Presentation(table, writers, labels, is_right_to_left)
    return styler


_CAN_FORMAT_NAMES = hasattr(Styler, "format_index_names")


def _with_safe_names(table: pd.DataFrame, labels: CellWriter) -> pd.DataFrame:
    """Before version 3, pandas cannot format the name of an axis, so it is escaped in the data."""
    if _CAN_FORMAT_NAMES:
        return table
    index, columns = (
        [name and _escaping(labels.label)(name) for name in axis.names] for axis in table.axes
    )
    return table.set_axis(table.index.set_names(index)).set_axis(
        table.columns.set_names(columns), axis=1
    )


def _escaping(write: Callable[[Any], str]) -> Callable[[Any], str]:
    return partial(_escaped, write)


def _escaped(write: Callable[[Any], str], value: Any) -> str:
    return html.escape(write(value))


def _writers(
    table: pd.DataFrame, options: Options, columns: Any
) -> dict[Hashable, CellWriter | None]:
    """Return the writer of each column; None for one that a list of `columns` leaves out."""
    general = CellWriter.of(options)
    if columns is None:
        return dict.fromkeys(table.columns, general)
    is_one = isinstance(columns, Hashable) and (
        columns in table.columns or not pd.api.types.is_list_like(columns)
    )
    named = [columns] if is_one else list(columns)
    if unknown := [label for label in named if label not in {*table.columns}]:
        raise KeyError(f"columns= names {quote(unknown[0])}, which the table does not have")
    if not isinstance(columns, Mapping):
        return dict.fromkeys(table.columns) | dict.fromkeys(named, general)
    own = {
        label: None if each is None else CellWriter.of(given(merged(options, each)))
        for label, each in columns.items()
    }
    return dict.fromkeys(table.columns, general) | own
