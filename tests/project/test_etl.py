"""The ETL example, on files as people save them."""

import csv
import io
import os
import re
import signal
import subprocess
import sys
from decimal import Decimal
from functools import partial
from importlib import import_module
from unittest import mock

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
import tomlkit
from corpus import corpus_path, labelled_tables
from support import ROOT, run_python

import pandas_numeral as pn
from pandas_numeral._cli.outputs import SUGGESTED
from pandas_numeral._files import csv_rows, opening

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
    monkeypatch.setattr(csv_rows, "BATCH_ROWS", 2)
    return module


@pytest.fixture
def convert(job, tmp_path):
    def convert(content, encoding=None, columns=COLUMNS):
        source, output = tmp_path / "in.csv", tmp_path / "out.parquet"
        source.write_bytes(content if isinstance(content, bytes) else content.encode())
        words = [source, output, *(["--encoding", encoding] if encoding else [])]
        if columns is not None:
            recipe = tmp_path / "in.toml"
            recipe.write_text(
                columns if isinstance(columns, str) else tomlkit.dumps(columns), "utf-8"
            )
            words += ["--columns", recipe]
        job.convert_file(job.parse_arguments(list(map(str, words))))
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
        ("id,cost,area\n", "'price', absent"),
        ("id,price,area\n1,x,2\n", r"every row is refused, such as line 2 \(price: it has no"),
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
    with pytest.raises(ValueError, match=message):
        convert(content)
    assert outputs() == before


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ('locale = "fa"', "pass a fixed dtype"),
        ('dtype = "int64"\nlocale = "xx"', "unknown"),
        ('dtype = "int64"\nlocale = "fa"\nunits = "kg"', "units"),
    ],
)
def test_options_are_checked_first(convert, options, message):
    with pytest.raises(ValueError, match=message):
        convert(TEXT, columns=f"[price]\n{options}")


def test_the_command_will_not_overwrite_its_input(tmp_path):
    source = tmp_path / "in.csv"
    source.write_text(TEXT, "utf-8")
    result = run_python(
        ETL / "csv_to_parquet.py", source, source, "--columns", ETL / "listings.toml"
    )
    assert (result.returncode, source.read_text("utf-8")) == (1, TEXT)
    assert result.stderr.startswith("error: ")


@pytest.mark.parametrize(
    ("top", "first", "above"),
    [
        ('"id\nof, the row",price,area', "id\nof, the row", []),
        ("price\nid,price,area", "id", ["price"]),
        ("price,,\n\nid,price,area", "id", ["price,,"]),
        ('"Prices\nid,price,area', "id", ['"Prices']),
    ],
)
@pytest.mark.parametrize("columns", [{"price": COLUMNS["price"]}, None])
def test_odd_headers_and_titles(convert, top, first, above, columns):
    rows, refused = convert(f"{top}\n007,1.234.567,x\n008,5,y\n", columns=columns)
    assert [(row[first], row["price"]) for row in rows] == [("007", 1234567), ("008", 5)]
    assert [row[2] for row in refused] == above


MESSY = """name;price;share;phone
منطقه ۱;۷۵۰ میلیون تومان;12,5%;۰۹۱۲۳
منطقه ۲;۲۴.۵۰۰ تومان;7%;۰۹۱۲۴
منطقه ۳;توافقی;-;۰۹۱۲۵
منطقه ۴;۱.۳۵۰.۰۰۰;0;۰۹۱۲۶
"""


def test_the_first_run_saves_a_recipe_for_the_next(job, convert, tmp_path):
    rows, refused = convert(MESSY, columns=None)
    assert [list(row.values()) for row in rows] == [
        ["منطقه ۱", 750_000_000, 0.125, "۰۹۱۲۳"],
        ["منطقه ۲", 24_500, 0.07, "۰۹۱۲۴"],
        ["منطقه ۳", None, None, "۰۹۱۲۵"],
        ["منطقه ۴", 1_350_000, 0, "۰۹۱۲۶"],
    ]
    assert refused == []
    assert convert(MESSY, columns=(tmp_path / "out.columns.toml").read_text("utf-8")) == (rows, [])


def test_saved_options_need_no_marks(job, convert, tmp_path):
    assert convert('"a ""b"".c"\n۱۲\n', columns=None)[0] == [{'a "b".c': 12}]
    assert pn.Recipe.load(tmp_path / "out.columns.toml").options == {'a "b".c': {"dtype": "Int64"}}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (
            "id,x\na,۷\n\nb,۲۴.۵۰۰\n",
            "'x': The point in '۲۴.۵۰۰' may be a thousands or a decimal.*\nPass --accept",
        ),
        ("x\n$7\n$7,500\n", "The comma in"),
        ("x\n۱/۵ میلیارد\n", "The slash in"),
        ("a,b\nx,y\n", "mostly amounts"),
        ("a,۱۲\nb,۱۳\n", "the header has the number"),
        (b"PK\x03\x04\x14\x00", "not a readable xlsx workbook"),
    ],
)
def test_a_doubt_stops_the_job(job, convert, tmp_path, content, message):
    with pytest.raises(ValueError, match=message):
        convert(content, columns=None)
    assert [path.name for path in tmp_path.iterdir()] == ["in.csv"]


def test_marks_stated_by_hand_turn_a_doubt_into_a_warning(convert):
    with pytest.warns(pn.AmbiguousFormatWarning, match="column 'x'"):
        rows, _ = convert("x\n۲۴.۵۰۰\n", columns={"x": {"locale": "fa", "dtype": "float64"}})
    assert rows == [{"x": 24.5}]


@pytest.fixture
def command(tmp_path):
    """Runs the job on this text. Gives its rows, or None; and what it printed."""

    def run(content, *flags, output="out.parquet"):
        source = tmp_path / "in.csv"
        source.write_bytes(content if isinstance(content, bytes) else content.encode())
        printed = io.TextIOWrapper(io.BytesIO(), "utf-8")
        arguments = ["job", *map(str, [source, tmp_path / output, *flags])]
        with mock.patch.multiple(sys, argv=arguments, stdout=printed), mock.patch("signal.signal"):
            try:
                import_module("csv_to_parquet").main()
            except SystemExit as stop:
                return None, str(stop)
        printed.seek(0)
        return pq.ParquetFile(tmp_path / output).read().to_pydict(), printed.read()

    return run


LONG_CELL = "a, b\n" * 100


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("Sales\n2021,2022,2023\n110,120,130\n", {"2021": [110], "2022": [120], "2023": [130]}),
        ("Sales\n۱۴۰۱;۱۴۰۲\n11;12\n", {"۱۴۰۱": [11], "۱۴۰۲": [12]}),
        ("amount\n110,120,130\n140,150,160\n", {"amount": [110_120_130, 140_150_160]}),
        (
            "city,price\nTehran,1500,\nQom,1200,,\n",
            {"city": ["Tehran", "Qom"], "price": [1500, 1200]},
        ),
        ("city,price,\nTehran,1500\n", {"city": ["Tehran"], "price": [1500], "column 3": [""]}),
        (
            'price;description\n5;"a, b\nc, d\ne, f"\n7;"g, h\ni, j\nk, l"\n',
            {"price": [5, 7], "description": ["a, b\nc, d\ne, f", "g, h\ni, j\nk, l"]},
        ),
        (f'price;text\n5;"{LONG_CELL}"\n7;x\n', {"price": [5, 7], "text": [LONG_CELL, "x"]}),
        (f'price,"{LONG_CELL}"\n5,x\n', {"price": [5], LONG_CELL.strip(): ["x"]}),
        ("name;price, EUR\nA;1,5\nB;2,5\n", {"name": ["A", "B"], "price, EUR": [1.5, 2.5]}),
    ],
    ids=lambda each: repr(each)[:30],
)
def test_ordinary_files_lose_no_row(job, command, content, expected):
    assert command(content)[0] == expected


@pytest.mark.parametrize(
    ("content", "flag", "value", "expected"),
    [
        ("Sales\n2021,2022\n110,120\n", "--header-line", 2, {"2021": [110], "2022": [120]}),
        ("city,price\nTehran,1400,x\nQom,12,y\nYazd,13,z\n", "--header-line", 1, None),
        ("Tehran,1400\nQom,1390\n", "--header-line", 1, {"Tehran": ["Qom"], "1400": [1390]}),
        ("0,1\n5,6\n", "--header-line", 1, {"0": [5], "1": [6]}),
        ("a;b,n\nx;y,5\n", "--delimiter", ",", {"a;b": ["x;y"], "n": [5]}),
    ],
)
def test_a_header_or_delimiter_in_doubt_stops_the_job(job, command, content, flag, value, expected):
    rows, message = command(content)
    assert rows is None
    assert flag in message
    assert command(content, flag, value)[0] == expected


@pytest.mark.parametrize("delimiter", [":", "؛", "tab"])
def test_any_delimiter_may_be_named(job, command, delimiter):
    content = "a_n\nx_5\n".replace("_", delimiter.replace("tab", "\t"))
    assert command(content, "--delimiter", delimiter)[0] == {"a": ["x"], "n": [5]}


@pytest.mark.parametrize(
    ("name", "output"),
    [
        ("jan.csv", "jan.csv"),
        ("out.columns.toml", "out.parquet"),
        ("out.refused.csv", "out.parquet"),
    ],
)
def test_it_replaces_only_what_it_could_have_written(job, command, tmp_path, name, output):
    (tmp_path / name).write_text('[n]\ndtype = "int64"\n')
    rows, message = command("n\n5\n", output=output)
    assert (rows, (tmp_path / name).read_text()) == (None, '[n]\ndtype = "int64"\n')
    assert f"{name} exists" in message


def test_it_replaces_its_own_files_until_they_are_annotated(job, command, tmp_path):
    assert [command(f"n\n{each} kg\n")[0] for each in (5, 6)] == [{"n": [5]}, {"n": [6]}]
    with (tmp_path / "out.columns.toml").open("a") as file:
        file.write("# Checked.\n")
    assert "pass it as --columns" in command("n\n7\n")[1]


def test_saved_options_serve_a_first_column_without_a_name(job, command, tmp_path):
    content, expected = ",price\n0,5 kg\n1,7 kg\n", {"column 1": [0, 1], "price": [5, 7]}
    assert command(content)[0] == expected
    assert command(content, "--columns", tmp_path / "out.columns.toml")[0] == expected


@pytest.mark.parametrize("ending", ["", "\n"])
@pytest.mark.parametrize(
    "rows", ["5%\n" * 100 + "18", "18\n" + "0\n" * 100 + "5%", "4-\n" + "7\n" * 100 + "5+ "]
)
def test_a_doubt_is_seen_across_batches(job, command, tmp_path, monkeypatch, rows, ending):
    monkeypatch.setattr(opening, "BLOCK_BYTES", 16)
    monkeypatch.setattr(opening, "_START_BYTES", 4)
    options = tmp_path / "saved.toml"
    options.write_text(SUGGESTED + '[x]\ndtype = "float64"')
    table, message = command("x\n" + rows + ending, "--columns", options)
    assert table is None
    assert "If it is" in message


@pytest.mark.parametrize(
    ("encoding", "cities"),
    [
        ("cp1251", "Москва Казань Новосибирск"),
        ("cp1252", "München Köln Düsseldorf"),
        ("cp1250", "Łódź Kraków Gdańsk"),
        ("cp1256", "تهران مشهد اصفهان"),
        ("cp932", "東京都 大阪府 さいたま市"),
        ("utf-16-be", "Oslo Bergen"),
    ],
)
def test_the_likely_code_page_is_named_first(job, command, encoding, cities):
    content = ("city,n\n" + "".join(f"{city},5\n" for city in cities.split())).encode(encoding)
    assert command(content)[1].partition("--encoding ")[2].split()[0] == encoding
    assert command(content, "--encoding", encoding)[0]["city"] == cities.split()


def test_a_question_refuses_the_odd_cells_or_keeps_the_text(job, command):
    rows, printed = command("rank,price\n1,$5\n2,€7\n(6),€8\n")
    assert rows == {"rank": [1, 2], "price": ["$5", "€7"]}
    assert "The parentheses in '(6)' may or may not" in printed
    assert "'rank' has an open question, so its odd cells are refused" in printed
    assert "'price' has an open question, so it stays text" in printed


@pytest.mark.parametrize("header", ["ID,id", "id,ID"])
def test_saved_options_serve_names_that_differ_only_in_case(job, command, tmp_path, header):
    content = f"{header}\n5 kg,a\n7 kg,b\n"
    expected = dict(zip(header.split(","), ([5, 7], ["a", "b"]), strict=True))
    assert command(content)[0] == expected
    assert command(content, "--columns", tmp_path / "out.columns.toml")[0] == expected


STATEMENT = "date,text,amt\n2026-01-05,rent,$500\n2026-01-06,tea,$3\n"


@pytest.mark.parametrize(
    "top",
    [
        "Account:,Main,\nPeriod:,Jan,\n\n",
        "Account,Main,\nPeriod,2026-01,\n,,\n",
        "Account:,Main,EUR\n\nPeriod:,Jan,Feb\n\n",
        "Statement,,\nAccount:,4711,\n\n",
    ],
)
def test_the_header_is_found_below_padded_labels(job, command, top):
    assert command(top + STATEMENT)[0]["amt"] == [500, 3]


def test_padded_labels_without_a_blank_row_stop_the_job(job, command):
    content = "Account:,Main,\nPeriod:,Jan,\n" + STATEMENT
    assert "--header-line 1 or --header-line 3" in command(content)[1]
    assert command(content, "--header-line", 3)[0]["amt"] == [500, 3]


def test_a_row_of_data_is_no_header_for_being_fuller(job, command):
    assert command("city,n,\nQom,5,\n\nYazd,7,new\n")[0]["n"] == [5, 7]


def test_it_does_what_it_prints(job, command):
    rows, printed = command("model,height,n\n728iL,1.82 m,5\n740i,1.75 m,..\n750iL,1.9 m,7\n")
    assert rows == {
        "model": ["728iL", "740i", "750iL"],
        "height": [1.82, 1.75, 1.9],
        "n": [5, None, 7],
    }
    assert "model" in printed.partition("LEFT AS TEXT")[2]


def test_accept_takes_the_first_answers_and_its_options_serve_again(job, command, tmp_path):
    content = 'rank,votes,price,share\n1,"41,250",$5,12%\n2,"38,900",€7,18\n(6),"7,000",€8,5%\n'
    assert "--accept" in command(content)[1]
    rows, printed = command(content, "--accept")
    assert rows == {
        "rank": [1, 2, 6],
        "votes": [41_250, 38_900, 7000],
        "price": ["$5", "€7", "€8"],
        "share": [12, 18, 5],
    }
    assert "QUESTIONS" not in printed
    assert command(content, "--columns", tmp_path / "out.columns.toml")[0] == rows
    assert command(content, "--accept")[0] == rows


JANUARY = "id,price,share\n" + "".join(f"0{n},{n}.{n:03} تومان,{n}%\n" for n in range(10, 40))
JANUARY += "099,3.149.000 تومان,no data\n"


@pytest.mark.parametrize(
    ("old", "new", "change"),
    [
        ("share", "part", "absent"),
        ("%", "", "unreadable"),
        (" تومان", ".000 تومان", "size"),
        ("%", "‰", "unreadable"),
        (r",\d+%", ",", "emptied"),
    ],
)
def test_a_change_stops_the_job_unless_it_is_allowed(job, command, tmp_path, old, new, change):
    assert len(command(JANUARY)[0]["id"]) == 31
    recipe = ["--columns", tmp_path / "out.columns.toml"]
    rows, message = command(re.sub(old, new, JANUARY), *recipe, output="feb.parquet")
    assert (rows, list(tmp_path.glob("feb*"))) == (None, [])
    assert message.endswith(f"pass --allow {change}")
    assert command(re.sub(old, new, JANUARY), *recipe, "--allow", change)[0]


def test_a_new_column_is_reported_and_a_refused_row_stays_text(job, command, tmp_path):
    command(JANUARY)
    february = 'SHARE,=x,id,price\n1%,a,7,"64,000 تومان"\n=1+1,-5,@a,5\n2%,-b,8,9\n'
    rows, printed = command(february, "--columns", tmp_path / "out.columns.toml")
    assert rows == {"id": ["8"], "price": [9], "share": [0.02], "=x": ["-b"]}
    assert "The column '=x' is new" in printed
    with (tmp_path / "out.refused.csv").open(encoding="utf-8-sig", newline="") as side:
        header, first, second = csv.reader(side)
    assert (header[3], second[2:]) == ("'=x", ["'=1+1", "-5", "'@a", "5"])
    assert first[:2] == ["2", "price: the recipe has not seen this form"]


def test_names_that_arrow_keeps_for_itself(job, command):
    assert command("__filename,n\na,5 kg\n")[0] == {"__filename": ["a"], "n": [5]}


@pytest.mark.full
@pytest.mark.parametrize("name", ["SIGHUP", "SIGTERM"])
def test_a_signal_leaves_no_draft(tmp_path, name):
    os.mkfifo(pipe := tmp_path / "in.csv")
    words = [ETL / "csv_to_parquet.py", pipe, tmp_path / "out", "--columns", ETL / "listings.toml"]
    reset = partial(signal.signal, signal.SIGHUP, signal.SIG_DFL)  # the tests may run under nohup
    with subprocess.Popen([sys.executable, *words], preexec_fn=reset) as job, pipe.open("w"):
        assert list(tmp_path.glob(".draft-*"))
        job.send_signal(getattr(signal, name))
        assert job.wait(60) == 1
    assert list(tmp_path.iterdir()) == [pipe]


@pytest.mark.full
@pytest.mark.skipif(not corpus_path(), reason="NUMERAL_CORPUS is not set")
@pytest.mark.parametrize("flags", [[], ["--accept"]])
def test_each_table_of_the_world_is_stored_as_printed(job, command, tmp_path, monkeypatch, flags):
    monkeypatch.setattr(csv_rows, "BATCH_ROWS", 50)
    stored = 0
    for name, table, _ in labelled_tables(corpus_path("World")):
        table = table.fillna("").rename(columns="c{}".format)
        table = table[table.map(str.strip).any(axis=1)].reset_index(drop=True)
        rows, printed = command(table.to_csv(index=False), "--delimiter", ",", *flags)
        if rows is None:
            assert printed.startswith("error: "), name
            assert "--columns" in printed, name
        else:
            recipe = pn.Recipe.load(tmp_path / "out.columns.toml")
            check_stored_as_printed(table, bool(flags), recipe, rows, printed)
            stored += 1
    assert stored > 40


def check_stored_as_printed(table, accepts, recipe, rows, printed):
    text = pa.Table.from_pandas(table)
    report = pn.report(text, overrides=pn.report(text).answers if accepts else None)
    assert str(report).splitlines()[0] in printed
    assert recipe == report.cautious_recipe
    result = recipe.apply(text, rescue="bad")
    kept = result.filter(result["bad"].is_null()).drop_columns("bad")
    assert rows == kept.to_pydict()
    assert f"{len(kept):,} rows written" in printed
