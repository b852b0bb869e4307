"""`report`, `check` and `update`, and the advice and errors of every subcommand."""

import json
import re
from pathlib import Path

import pytest

import pandas_numeral as pn


def test_report_saves_the_recipe_of_the_library(run, recipe):
    expected = pn.read_file("jan.csv").numeral.report()
    assert run("report jan.csv --save r.toml")[:2] == (0, f"{expected}\n")
    assert pn.Recipe.load(recipe) == expected.recipe


def test_an_open_question_saves_a_page_but_no_recipe(run):
    Path("in.csv").write_text("<b>;n\n۶۴.۵۰۰;x\n۱۲.۲۵۰;y\n".replace("<b>", "a<b>"), "utf-8")
    assert run("report in.csv --save r.toml --html page.html").status == 1
    assert not Path("r.toml").exists()
    assert "a&lt;b&gt;" in Path("page.html").read_text("utf-8")
    for flags in ("--accept", "--locale de"):
        assert run(f"report in.csv --save r.toml --html page.html {flags}").status == 0
        assert pn.Recipe.load("r.toml").apply(pn.read_file("in.csv"))["a<b>"][0] == 64500


def test_check_lists_the_rows_of_recipe_check(run, recipe):
    assert run("check jan.csv --recipe r.toml")[:2] == (0, "0 changes.\n")
    assert run("check jan.csv --recipe r.toml --json")[:2] == (0, "[]\n")
    status, out, _ = run("check feb.csv --recipe r.toml --json")
    expected = pn.Recipe.load(recipe).check(pn.read_file("feb.csv")).to_dict("records")
    assert (status, json.loads(out)) == (1, expected)


@pytest.mark.parametrize(
    "content",
    [
        "id;town;Sales 'net'\n01;Kiel;$15K\n02;Ulm;$900K\n",
        "id;town;sales\n01;Kiel;€15K\n02;Ulm;€900K\n",
        "id;town;sales;tax=rate\n01;Kiel;$15K;5%\n02;Ulm;$900K;7%\n",
        "id;town\n01;Kiel\n02;Ulm\n",
        "id;town;sales\n01;Kiel;$2M\n02;Ulm;$0.5 per head\n",
    ],
)
@pytest.mark.parametrize("line", ["update {}", "convert {} out.parquet"])
def test_advice_is_a_command_that_works(run, recipe, content, line):
    Path("it's.csv").write_text(content, "utf-8")
    file = """"it's.csv" --recipe r.toml --delimiter ';'"""
    status, _, err = run(line.format(file))
    assert status == 1
    assert not re.search(r"\b(allow|overrides|rename)=|update\(", err)
    assert run(re.search("pandas-numeral update .*", err)[0]).status == 0
    assert run(f"convert {file} out.parquet --update").status == 0


@pytest.mark.parametrize(
    ("content", "flag"),
    [
        ("Ort;Fläche\nKöln;4,5\n".encode("cp1252"), "--encoding cp1252"),
        (b"410.25,71.5\n412.75,70.25\n", "--header none"),
        (b"a;b,n\nx;y,5\n", "--delimiter ,"),
    ],
)
def test_it_stops_where_read_file_would_guess(run, content, flag):
    Path("in.csv").write_bytes(content)
    status, _, err = run("convert in.csv out.parquet")
    assert (status, flag in err) == (2, True)
    assert run(f"convert in.csv out.parquet {flag}").status == 0


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("", "required"),
        ("report nothing.csv", "nothing.csv: No such file"),
        ("report .", "Is a directory"),
        ("report jan.csv --locale xx_YY", "xx_YY"),
        ("report jan.csv --encoding klingon", "not an encoding"),
        ("report jan.csv --header 0", "counted from 1"),
        ("report jan.csv --header 99", "past the end"),
        ("report jan.csv --sheet 2", "--sheet does not apply"),
        ("report jan.csv --override sales", "a label and JSON"),
        ("report jan.csv --override 'cost={}'", "'cost'"),
        ("""report jan.csv --override 'sales={"colour": 1}'""", "colour"),
        ("""report jan.csv --override 'sales={"unit": 5}'""", "unit"),
        ("""report jan.csv --override 'sales={"dtype": [1]}'""", "dtype"),
        ("check jan.csv", "--recipe"),
        ("check jan.csv --recipe feb.csv", "feb.csv"),
        ("update jan.csv --recipe nothing.toml", "nothing.toml: No such file"),
        ("update jan.csv --recipe r.toml --allow everything", "is unknown"),
        ("update jan.csv --recipe r.toml --rename town=cost", "'cost'"),
        ("convert jan.csv out.xls", "must end in .parquet or .csv"),
        ("convert jan.csv out.parquet --update", "--update needs --recipe"),
        ("convert jan.csv out.parquet --recipe r.toml --accept", "without --recipe"),
        ("convert jan.csv out.parquet --recipe r.toml --rename a=b", "need --update"),
    ],
)
def test_a_bad_file_or_argument_has_status_2(run, recipe, line, message):
    status, _, err = run(line)
    assert status == 2
    assert message in err
