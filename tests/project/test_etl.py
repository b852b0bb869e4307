"""The ETL example, on files as people save them."""

import csv
import sys
from decimal import Decimal
from importlib import import_module

import pyarrow.parquet as pq
import pytest
from support import ROOT, run_python

ETL = ROOT / "examples/etl"
COLUMNS = {
    "price": {"dtype": "int64", "thousands": "."},
    "area": {"dtype": "decimal(6, 2)", "locale": "fa"},
}
TEXT = "id,price,area\n007,1.234,۲٫۵\n008,-,۳\n"
EXPECTED = [
    {"id": "007", "price": 1234, "area": Decimal("2.50")},
    {"id": "008", "price": None, "area": Decimal("3.00")},
]


@pytest.fixture
def job(monkeypatch):
    monkeypatch.setattr(sys, "path", [str(ETL), *sys.path])
    module = import_module("csv_to_parquet")
    monkeypatch.setattr(module, "BATCH_ROWS", 2)
    return module


@pytest.fixture
def convert(job, tmp_path):
    def convert(content, encoding=None, columns=COLUMNS):
        source, output = tmp_path / "in.csv", tmp_path / "out.parquet"
        source.write_bytes(content if isinstance(content, bytes) else content.encode())
        job.convert_file(source, output, columns, encoding)
        with (tmp_path / "out.refused.csv").open(encoding="utf-8-sig", newline="") as side:
            return pq.read_table(output).to_pylist(), list(csv.reader(side))[1:]

    return convert


@pytest.mark.parametrize(
    "content",
    [
        *(TEXT.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-32")),
        ("\ufeff" + TEXT).encode("utf-16-be"),
        *(TEXT.replace("\n", ending) for ending in ("\r\n", "\r", "\n\n", "\n , ,\n")),
        *(TEXT.replace(",", delimiter) for delimiter in ";\t|"),
        "sep=;\n" + TEXT.replace(",", ";"),
        "\n" + TEXT.replace("price", " PRICE ").strip(),
    ],
)
def test_reads_files_as_people_save_them(convert, content):
    assert convert(content) == (EXPECTED, [])


def test_a_named_encoding(convert):
    assert convert(TEXT.encode("utf-16-le"), "utf-16-le") == (EXPECTED, [])


def test_one_column_is_not_split_at_its_commas(convert):
    assert convert("n\n1,234\n", columns={"n": {"dtype": "int64", "locale": "en"}})[0] == [
        {"n": 1234}
    ]


def test_a_header_alone_gives_an_empty_table(convert):
    assert convert("price,area\n") == ([], [])


def test_refused_rows_keep_their_cells_their_line_and_every_reason(convert):
    rows, refused = convert(f'Prices\n{TEXT}\n"two\nlines",x,y\n1,2\n009,5,6\n')
    assert rows == [*EXPECTED, {"id": "009", "price": 5, "area": 6}]
    assert refused == [
        ["1", "it is above the header", "Prices"],
        ["6", "price: it has no digits; area: it has no digits", "two\nlines", "x", "y"],
        ["8", "it has 2 cells, and the header has 3", "1", "2"],
    ]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "empty"),
        ("id,cost,area\n", r"\['price'\]: line 1 has \['id', 'cost', 'area'\]"),
        ("price,area,area\n", "two columns are named 'area'"),
        (TEXT.encode("utf-16-le"), "line 1 is not utf-8 text"),
        (TEXT.encode("utf-16")[:-1], "not utf-16 text"),
        (TEXT.encode() + "قم,1,2".encode("cp1256"), "line 4 is not utf-8 text"),
        (TEXT + '"009,1,2\n010,3,4\n', "line 4: a quote is unclosed"),
    ],
)
def test_a_failure_says_why_and_leaves_earlier_output_whole(
    job, convert, tmp_path, content, message
):
    def outputs():
        return {path.name: path.read_bytes() for path in tmp_path.iterdir() if path.stem != "in"}

    convert(TEXT + "009,5,6\n")
    before = outputs()
    with pytest.raises(job.InputError, match=message):
        convert(content)
    assert outputs() == before


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ('locale = "fa"', "needs a dtype"),
        ('dtype = "int64"', "needs a locale"),
        ('dtype = "int64"\nlocale = "xx"', "unknown"),
        ('dtype = "int64"\nlocale = "fa"\nunits = "kg"', "units"),
    ],
)
def test_options_are_checked_first(job, tmp_path, options, message):
    (tmp_path / "columns.toml").write_text(f"[price]\n{options}")
    with pytest.raises(job.InputError, match=message):
        job.load_columns(tmp_path / "columns.toml")


def test_the_command_will_not_overwrite_its_input(tmp_path):
    source = tmp_path / "in.csv"
    source.write_text(TEXT, "utf-8")
    result = run_python(
        ETL / "csv_to_parquet.py", source, source, "--columns", ETL / "listings.toml"
    )
    assert (result.returncode, source.read_text("utf-8")) == (1, TEXT)
    assert result.stderr.startswith("error: ")
