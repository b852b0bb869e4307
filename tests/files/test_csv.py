"""`read_file` on CSV files, as people and their programs save them."""

import gzip
import io
import warnings
from unittest import mock

import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import cells, each_case

import pandas_numeral as pn
from pandas_numeral._files import csv_rows, opening
from pandas_numeral._files.layout import InputError, Layout

pytestmark = pytest.mark.filterwarnings("error::pandas_numeral.AmbiguousFormatWarning")


def read(content, **options):
    data = content if isinstance(content, bytes) else content.encode()
    return pn.read_file(io.BytesIO(data), **options)


def rows_of(table):
    return [list(table.columns), *map(list, zip(*(cells(table[c]) for c in table), strict=True))]


@pytest.mark.parametrize("pack", [bytes, gzip.compress], ids=["plain", "gzip"])
@each_case("files.jsonl")
def test_cases(case, pack, tmp_path):
    path = tmp_path / "table.csv"
    path.write_bytes(pack(case["text"].encode(case["encoding"])))
    if "raises" in case:
        with pytest.raises(ValueError, match=case["raises"]):
            pn.read_file(path, **case["options"])
        return
    with warnings.catch_warnings(record=True, action="always") as caught:
        table = pn.read_file(str(path), **case["options"])
    assert rows_of(table) == [case["columns"], *case["rows"]]
    assert [case["warns"] in str(each.message) for each in caught] == [True] * ("warns" in case)
    assert all(each.filename == __file__ for each in caught)


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ('"a" "b"\n"1" 2,5 "x y"\n"2" 3,5 "z"\n', [["column 1", "a", "b"], ["1", "2,5", "x y"]]),
        ('"a";"b"\n"1";2,5;7\n"2";3,5;8\n', [["column 1", "a", "b"], ["1", "2,5", "7"]]),
        ("sep=;\na,b;c\n1,5;2\n", [["a,b", "c"], ["1,5", "2"]]),
        ("price\n1,250\n12,500\n", [["price"], ["1,250"]]),
        ("a,a,a.1,\n1,2,3,4\n", [["a", "a.2", "a.1", "column 4"], ["1", "2", "3", "4"]]),
        ("a,b\r x ,NULL\r", [["a", "b"], [" x ", "NULL"]]),
        ('a,b\n"x\r\ny",""\n', [["a", "b"], ["x\r\ny", None]]),
        ("town,1,2,3\nA,7,9,8\nB,5,4,6\n", [["town", "1", "2", "3"], ["A", "7", "9", "8"]]),
        ("Sales, north\ntown,2024,2025\nA,7,9\n", [["town", "2024", "2025"], ["A", "7", "9"]]),
    ],
)
def test_files_that_need_no_guess(content, expected):
    assert rows_of(read(content))[:2] == expected


@pytest.mark.parametrize(
    ("content", "advice", "options", "columns"),
    [
        (b"a;b,n\nx;y,5\n", "delimiter=','", {"delimiter": ","}, ["a;b", "n"]),
        (b"0,1\n5,6\n", "header=1", {"header": 1}, ["0", "1"]),
        (b"a,b\nx,1,5\ny,2,6\n", "header=1", {"header": 1}, ["column 1", "a", "b"]),
        (b"a,b\nx,1400,u\ny,2,v\nz,3,w\n", "header=2", {"header": 2}, ["x", "1400", "u"]),
        ("a,b\nx,1\n".encode("utf-16-le"), "utf-16-le", {"encoding": "utf-16-le"}, ["a", "b"]),
        (
            "Город;Цена\nМосква;5\nКазань;7\n".encode("cp1251"),
            "encoding='cp1251' if it says 'Город",
            {"encoding": "cp1251"},
            ["Город", "Цена"],
        ),
    ],
)
def test_a_guess_warns_and_its_advice_settles_it(content, advice, options, columns):
    with pytest.warns(pn.AmbiguousFormatWarning, match=advice):
        read(content)
    assert list(read(content, **options)) == columns


def test_lines_above_the_header_are_kept():
    table = read("Account;Main\nPeriod;March\n\nDate;Payee;Amount\n01.03.2026;Shop;-12,50\n")
    assert table.attrs["preamble"] == ["Account;Main", "Period;March"]
    assert read("x,y\n\na,b\nc,d\n", header=3).attrs["preamble"] == ["x,y"]


def test_the_text_has_the_dtype_that_pandas_gives_it():
    assert read("a\nx\n")["a"].dtype == pd.Series(["x"]).dtype
    assert read("a,b\n").shape == (0, 2)


def test_open_files_are_read_and_left_open():
    for file in (io.StringIO("نام\n۰۱\n"), io.BytesIO("نام\n۰۱\n".encode())):
        assert rows_of(pn.read_file(file)) == [["نام"], ["۰۱"]]
        assert not file.closed


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        (b"", {}, "the file is empty"),
        ("a\né\nü\n".encode() + b"\xff\n", {}, "line 4 is not utf-8 text.*encoding="),
        (b"a\n1\n", {"header": 0}, "counted from 1"),
        (b"a\n1\n", {"header": True}, "counted from 1"),
        (b"a\n1\n", {"header": 7}, "line 7 cannot be the header"),
        (b"a\n1\n", {"delimiter": ";;"}, "one character"),
        (b"a\n1\n", {"encoding": "hex"}, "is not an encoding"),
        (b"a\n1\n", {"sheet": 1}, "sheet= does not apply"),
        (b"%PDF-1.7", {}, "a PDF file"),
        (gzip.compress(b"a\n1\n", mtime=0)[:-6], {}, "cut short"),
    ],
)
def test_errors_say_what_to_change(content, options, message):
    with pytest.raises(ValueError, match=message):
        read(content, **options)


_PIECES = ["a", "۱", ",", ",", "\n", "\n", "\r\n", "\r", '"', '""', " ", "\x1c", "\ufeff", "\0"]
_ROWS = ["a,۱\n", '"a,b",""\n', '"a\nb",c\r\n', " ,\n", "x,y"]


@given(
    st.lists(st.sampled_from(_PIECES) | st.sampled_from(_ROWS)), st.integers(1, 60), st.booleans()
)
def test_both_readers_give_the_same_rows_however_blocks_split(pieces, size, is_verbatim):
    content = ("p,q\nx,y\n" + "".join(pieces)).encode()
    layout = Layout("utf-8", ",", 1, keeps_long_rows=True, is_verbatim=is_verbatim)

    def rows():
        try:
            with opening.opened(io.BytesIO(content), layout) as source:
                batches = list(source.batches)
        except InputError:
            return None
        found = [row for batch in batches for row in batch.misshapen]
        for text, lines, _ in batches:
            found += zip(lines, (list(row.values()) for row in text.to_pylist()), strict=True)
        return sorted(found)

    with mock.patch.object(csv_rows, "_read_plain", return_value=None):
        expected = rows()
    with (
        mock.patch.multiple(opening, BLOCK_BYTES=size, _START_BYTES=4),
        mock.patch.object(csv_rows, "ROWS_COMPARED", 2),
    ):
        assert rows() == expected


@pytest.mark.parametrize("end", ["\n", "\r\n"])
def test_blank_lines_keep_the_fast_reader_and_the_line_numbers(end):
    content = end.join(["p,q", "a,1", "", "", "b,2", ""]).encode()
    with (
        mock.patch.object(csv_rows, "_read_carefully", side_effect=AssertionError),
        opening.opened(io.BytesIO(content), Layout()) as source,
    ):
        (batch,) = source.batches
    assert (batch.text["p"].to_pylist(), batch.lines.tolist()) == (["a", "b"], [2, 5])
