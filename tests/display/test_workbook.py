"""`style(...).to_excel`: real numbers that show local digits."""

import csv
import io
import shutil
import subprocess
from decimal import Decimal
from fractions import Fraction

import openpyxl
import pandas as pd
import pytest
from support import in_digits

import pandas_numeral as pn


def sheet_of(styler, **options):
    styler.to_excel(file := io.BytesIO(), **options)
    return openpyxl.load_workbook(file).active


@pytest.mark.parametrize(
    ("value", "options", "expected"),
    [
        (1395, {}, "0"),
        (64500, {}, "#,##0"),
        (Fraction(2, 3), {}, "0.00"),
        (Decimal("0.0012"), {}, "0.0000"),
        (5, {"places": 1, "unit": 'in"; =x'}, '0.0" in"\\""; =x"'),
        (0.125, {"percent": True}, '0.0%;"-"0.0%'),
        (5, {"currency": "EUR"}, '"€\xa0"0.00;"-€\xa0"0.00'),
        (5, {"sign": "except_zero"}, '"+"0;"-"0;0'),
        (5, {"sign": "accounting"}, '0;"("0")";0'),
    ],
)
def test_the_format_follows_the_options(value, options, expected):
    sheet = sheet_of(pn.style(pd.Series([value]), locale="fa", **options))
    assert (sheet["B2"].value, sheet.sheet_view.rightToLeft) == (float(value), True)
    assert sheet["B2"].number_format.startswith("[$-3000429]")
    assert sheet["B2"].number_format.replace("[$-3000429]", "") == expected


def test_a_column_is_wide_enough_for_its_numbers():
    sheet = sheet_of(pn.style(pd.Series([1_234_567_890]), locale="fa", unit="تومان"))
    assert sheet.column_dimensions["B"].width > len("۱٬۲۳۴٬۵۶۷٬۸۹۰ تومان")
    assert sheet["B1"].alignment.horizontal in ("right", "center")


def test_text_stays_text():
    table = pd.DataFrame({"=a": ["=1+1", "#N/A"]}, index=pd.Index(["=x", "=y"], name="=<n>"))
    cells = [cell for row in sheet_of(table.numeral.style("۰")) for cell in row]
    assert [cell.value for cell in cells] == ["=<n>", "=a", "=x", "=1+1", "=y", "#N/A"]
    assert {cell.data_type for cell in cells} == {"s"}


@pytest.mark.parametrize(
    "options", [{}, {"index": False}, {"header": False, "startrow": 2, "startcol": 3}]
)
@pytest.mark.parametrize("has_levels", [False, True])
def test_each_cell_gets_its_own_format_wherever_it_stands(options, has_levels):
    table = pd.DataFrame([[0.5, 7], [0.25, 8]], columns=["a", "b"], index=["x", "x"])
    if has_levels:
        table, options = pd.concat({"all": table}, axis=1), options | {"index": True}
    styler = table.numeral.style(locale="en", columns={table.columns[0]: {"percent": True}})
    numbers = [
        c for row in sheet_of(styler, **options) for c in row if c.data_type == "n" and c.value
    ]
    formats = {cell.value: cell.number_format.partition(";")[0] for cell in numbers}
    assert formats == {0.5: "0%", 7: "0", 0.25: "0%", 8: "0"}


def test_several_sheets_and_other_styles(tmp_path):
    table = pd.DataFrame({"a": [1, 2]})
    with pd.ExcelWriter(tmp_path / "a.xlsx", engine="openpyxl") as book:
        table.numeral.style("۰").highlight_max().to_excel(book, sheet_name="fa")
        table.iloc[:0].numeral.style("০").to_excel(book, sheet_name="empty")
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    assert book["fa"]["B3"].fill.fgColor.rgb.endswith("FFFF00")
    assert book["empty"]["B1"].value == "a"


def test_what_cannot_be_shown_warns_once_and_stays_a_number():
    table = pd.DataFrame({"a": [1_250_000, 10**16], "b": [1, 2]})
    with pytest.warns(UserWarning, match="Adlam digits, compact=, more than 15 digits") as caught:
        sheet = sheet_of(table.numeral.style("\U0001e950", locale="en", compact="short"))
    assert (len(caught), sheet["B2"].value) == (1, 1_250_000)


@pytest.mark.full
@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_libreoffice_shows_the_local_digits(tmp_path):
    table = pd.DataFrame(
        {"year": [1395], "price": [-64500.5], "share": [0.125], "note": ["=1+1"]},
        index=pd.to_datetime(["2026-03-01"]),
    )
    columns = {"price": {"unit": "kWh"}, "share": {"percent": True, "sign": "always"}}
    zeros = {"fa": "۰", "ar-EG": "٠", "bn": "০", "ne": "०", "th-u-nu-thai": "๐"}
    for locale in zeros:
        table.numeral.style(locale=locale, columns=columns).to_excel(tmp_path / f"{locale}.xlsx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    for kind in ("csv:Text - txt - csv (StarCalc):44,34,76", "pdf"):
        books = [f"{locale}.xlsx" for locale in zeros]
        command = ["soffice", profile, "--headless", "--convert-to", kind, *books]
        subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=300)
    for locale, zero in zeros.items():
        _, row = csv.reader((tmp_path / f"{locale}.csv").read_text("utf-8").splitlines())
        # The separators and the minus are the spreadsheet's own choice.
        shown = [each.replace("٫", ".").replace("٬", ",").replace("−", "-") for each in row]
        numbers = ["2026-03-01", "1395", "-64,500.5 kWh", "+12.5%"]
        assert shown == [*(in_digits(each, zero) for each in numbers), "=1+1"]
        assert (tmp_path / f"{locale}.pdf").read_bytes().startswith(b"%PDF")
