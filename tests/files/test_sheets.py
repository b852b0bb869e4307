"""`read_file` on workbooks and web pages."""

import datetime
import io
import sys
from unittest import mock

import openpyxl
import pytest
from support import cells

import pandas_numeral as pn

pytestmark = pytest.mark.filterwarnings("error::pandas_numeral.AmbiguousFormatWarning")


def workbook(**sheets):
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(file)
    return io.BytesIO(file.getvalue())


def page(html, encoding="utf-8"):
    return io.BytesIO(html.encode(encoding))


def columns_of(table):
    return {name: cells(column) for name, column in table.items()}


@pytest.mark.parametrize(
    ("column", "dtype"),
    [
        (["64.500", 1.234, "NA"], "object"),
        ([1, 2, 3], "int64"),
        ([1, None, 3], "Int64"),
        ([1.5, 2.5, 3.5], "float64"),
        ([1, True, "y"], "object"),
        ([False, 0, "y"], "object"),
        ([1.5, "#N/A", "#DIV/0!"], "object"),
    ],
)
def test_a_workbook_keeps_each_cell_and_its_type(column, dtype):
    table = pn.read_file(workbook(one=[["id", "x"], *zip("abc", column, strict=True)]))
    assert list(map(repr, cells(table["x"]))) == list(map(repr, column))
    assert table["x"].dtype == dtype


def test_a_real_number_is_not_read_again_as_text():
    table = pn.read_file(workbook(one=[["x"], ["3.149.000"], [1.234], ["64.500"]]))
    assert pn.clean(table)["x"].tolist() == [3149000, 1.234, 64500]


def test_a_sheet_shares_the_search_for_the_header():
    day = datetime.datetime(2026, 3, 1)
    rows = [[], [None, "Sales"], [], [None, "day", 2025, 2025], [None, day, "007", 4]]
    table = pn.read_file(workbook(one=rows))
    assert columns_of(table) == {"day": [day], "2025": ["007"], "2025.1": [4]}
    assert table.attrs["preamble"] == ["Sales"]
    assert pn.read_file(workbook(one=rows), header=2).columns[0] == "Sales"


@pytest.mark.parametrize("sheet", [1, "two"])
def test_a_sheet_is_chosen_by_name_or_position(sheet):
    book = workbook(one=[["a"], [1]], two=[["b"], [2]])
    assert columns_of(pn.read_file(book, sheet=sheet)) == {"b": [2]}


def test_a_cover_page_before_the_table_gives_a_warning():
    sheets = {"cover": [["Sales of 2026"], ["Exported on Monday"]], "data": [["b"], [2]]}
    with pytest.warns(pn.AmbiguousFormatWarning, match="sheet='cover' or sheet='data'"):
        pn.read_file(workbook(**sheets))
    assert list(pn.read_file(workbook(**sheets), sheet="cover")) == ["Sales of 2026"]
    assert list(pn.read_file(workbook(data=sheets["data"], cover=sheets["cover"]))) == ["b"]


@pytest.mark.parametrize(
    ("file", "sheet", "message"),
    [
        (workbook(one=[], two=[["a"]]), 0, "the first sheet is empty: pass sheet='two'"),
        (workbook(one=[["a"]]), "two", "sheet='two' names no sheet.*'one'"),
        (workbook(one=[]), 0, "the file is empty"),
        (io.BytesIO(b"PK\x03\x04\x14\x00"), 0, "not a readable xlsx workbook"),
        (page("<html><p>Closed today</p></html>"), 0, "no table"),
        (page("<table><tr><td>a</td></tr></table>"), 1, "sheet=1 names no table"),
    ],
)
def test_errors_say_what_the_file_has(file, sheet, message):
    with pytest.raises(ValueError, match=message):
        pn.read_file(file, sheet=sheet)


def test_a_page_keeps_its_text():
    html = """<table><thead><tr><th colspan=3>Prices</th></tr>
        <tr><th>id</th><th>2.500</th><th>note</th></tr></thead>
        <tr><th>007</th><td>61,4</td><td rowspan=2>NA</td></tr>
        <tr><th>012</th><td></td></tr></table>"""
    table = pn.read_file(page(html), header=2)
    expected = {"id": ["007", "012"], "2.500": ["61,4", None], "note": ["NA", "NA"]}
    assert (columns_of(table), table.attrs["preamble"]) == (expected, ["Prices"])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "windows-1251"])
def test_a_page_says_what_its_encoding_is(encoding):
    tables = "<table><tr><td>Меню</table><table><tr><td>Цена<tr><td>1 250,5</table>"
    file = page(f'<html><meta charset="{encoding}">{tables}', encoding)
    assert columns_of(pn.read_file(file, sheet=1)) == {"Цена": ["1 250,5"]}


@pytest.mark.parametrize(
    ("file", "module", "extra"),
    [(workbook(one=[["a"]]), "openpyxl", "excel"), (page("<table>"), "lxml", "html")],
)
def test_a_missing_extra_is_named(file, module, extra):
    with (
        mock.patch.dict(sys.modules, {module: None}),
        pytest.raises(ImportError, match=rf"pandas-numeral\[{extra}\]"),
    ):
        pn.read_file(file)
