"""A small file cannot fill the memory, and a large honest one is still read."""

import gzip
import io
import zipfile

import openpyxl
import pytest

import pandas_numeral as pn
from pandas_numeral._files import size_limits as limits


def test_each_side_of_the_limit_of_a_cell():
    def with_a_cell_of(lines):
        return io.BytesIO(b'a,b\n1,"' + (b"x" * 1021 + b",1\n") * lines + b'"\n')

    most = limits.LONGEST_CELL // 1024
    assert len(pn.read_file(with_a_cell_of(most))["b"][0]) == limits.LONGEST_CELL
    with pytest.raises(ValueError, match=r"line 2: .* the limit of 16 MB"):
        pn.read_file(with_a_cell_of(most + 1))


def test_a_line_that_never_ends_is_not_read_to_its_end():
    file = io.BytesIO(b"a\n" + b"x" * 4 * limits.LONGEST_CELL)
    with pytest.raises(ValueError, match="line 2 is longer than the limit of 16 MB"):
        pn.read_file(file)
    assert file.tell() < 2 * limits.LONGEST_CELL


@pytest.mark.parametrize(("expanded", "compressed"), [(100 * 2**20, 1), (200 * 2**20, 2**20)])
def test_each_side_of_the_limit_of_expansion(expanded, compressed):
    limits.check_expansion(expanded, compressed)
    with pytest.raises(ValueError, match="expands to more than 200 times"):
        limits.check_expansion(expanded + 1, compressed)


def test_each_side_of_the_limit_of_a_sheet():
    limits.check_sheet_size(1_000_000, 50)
    with pytest.raises(ValueError, match="1,000,001 rows and 50 columns"):
        limits.check_sheet_size(1_000_001, 50)


def test_files_that_expand_are_refused(monkeypatch):
    monkeypatch.setattr(limits, "FREE_EXPANSION", 2**20)
    content, book = b"a,b\n" * 2**20, io.BytesIO()
    with zipfile.ZipFile(book, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", content)
    for data in (gzip.compress(content), book.getvalue()):
        with pytest.raises(ValueError, match="expands"):
            pn.read_file(io.BytesIO(data))


def test_a_stray_cell_or_a_huge_span_is_refused():
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active["A1"] = book.active["XFD1048576"] = "x"
    book.save(file)
    for data in (file.getvalue(), b"<table><tr><td colspan=99999999>x</td></tr></table>"):
        with pytest.raises(ValueError, match="the limit is 50,000,000 cells"):
            pn.read_file(io.BytesIO(data))
