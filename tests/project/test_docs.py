"""Every example in the README, the docs and the docstrings gives what it shows."""

import ast
import doctest
import inspect
import json
import re
import shlex
import shutil
import subprocess
import sys
from fractions import Fraction
from importlib import import_module

import pandas as pd
import pytest
from support import ROOT, run_python

import pandas_numeral as pn

PAGES = [*sorted(ROOT.glob("*.md")), *sorted(ROOT.glob("docs/**/*.md"))]
FENCED = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def blocks(page, language):
    return [text for kind, text in FENCED.findall(page.read_text("utf-8")) if kind == language]


def assert_session_holds(page, session=None, **names):
    session = session or "\n".join(blocks(page, "pycon"))
    test = doctest.DocTestParser().get_doctest(session, names, page.name, str(page), 0)
    failed, attempted = doctest.DocTestRunner(optionflags=FLAGS).run(test)
    assert attempted
    assert not failed


@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if blocks(page, "pycon") and page.stem != "engines"],
    ids=lambda page: page.name,
)
def test_python_examples(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert_session_holds(page)


@pytest.mark.full
def test_engine_examples(spark):
    assert_session_holds(ROOT / "docs/guides/engines.md", spark=spark)


@pytest.mark.full
def test_duckdb_examples():
    """By themselves, so that they also run with the oldest DuckDB, where there is no Spark."""
    page = ROOT / "docs/guides/engines.md"
    session = "\n".join(each for each in blocks(page, "pycon") if "duckdb" in each)
    assert_session_holds(page, session, pandas_numeral=pn)


@pytest.mark.full
def test_command_examples(tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    sessions = [text for page in PAGES for text in blocks(page, "console")]
    assert sessions
    for session in sessions:
        command, _, shown = session.replace("\\\n", "").partition("\n")
        result = run_python(*words_of(command.removeprefix("$ ")), cwd=tmp_path)
        assert result.stdout + result.stderr == shown
        assert (result.returncode == 0) == (not result.stderr)


def words_of(command):
    program, *words = shlex.split(command)
    return words if program == "python" else ["-m", program.replace("-", "_"), *words]


@pytest.mark.full
def test_the_line_for_cron(tmp_path):
    (line,) = (each for each in blocks(ROOT / "docs/guides/nightly.md", "text") if "* *" in each)
    shutil.copy(ROOT / "examples/listings.csv", tmp_path / "today.csv")
    shutil.copy(ROOT / "examples/etl/listings.toml", tmp_path)
    command = line.split(maxsplit=5)[-1].replace("/srv/listings", shlex.quote(str(tmp_path)))
    (tmp_path / ".venv").symlink_to(sys.prefix)
    result = subprocess.run(command, shell=True, capture_output=True, check=True)
    assert (result.stdout + result.stderr, len(pd.read_parquet(tmp_path / "today.parquet"))) == (
        b"",
        10,
    )


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_no_block_escapes_the_tests_and_no_link_is_broken(page):
    text = page.read_text("utf-8")
    assert {kind for kind, _ in FENCED.findall(text)} <= {"pycon", "console", "text", "sh"}
    for command in "".join(blocks(page, "sh")).splitlines():
        assert command.split()[0] in ".ci/run\n" + (ROOT / ".ci/run").read_text("utf-8")
    for file, anchor in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", text):
        target = page.parent / file if file else page
        assert target.exists(), file
        assert not anchor or anchor in anchors_of(target), (file, anchor)


def anchors_of(page):
    headings = re.findall("^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    return [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings]


def test_the_cases_that_contributors_are_shown():
    reading, writing = map(json.loads, blocks(ROOT / "CONTRIBUTING.md", "text"))
    numbers = pn.clean(pd.DataFrame(reading["table"]), **reading["options"])
    assert numbers.to_dict("list") == reading["expect"]
    options = {"locale": writing["locale"], **writing["options"]}
    assert pn.to_numeral(writing["numbers"], **options) == writing["numerals"]


def test_the_table_of_signs():
    page = (ROOT / "docs/reference/formatting.md").read_text("utf-8")
    rows = re.findall(r'^\| (?:Not given|`"(\w+)"`) \| (`.*`) \|$', page, re.MULTILINE)
    assert len(rows) == 5
    for sign, shown in rows:
        written = pn.to_numeral([2.5, 0, -0.001, -2.5], "0", places=1, sign=sign or None)
        assert written == re.findall("`(.*?)`", shown)


def assert_documented(module, **names):
    """Each public function has examples, and they give what they show."""
    functions = filter(inspect.isfunction, (getattr(module, name) for name in module.__all__))
    for function in functions:
        text = inspect.getdoc(function)
        assert ">>>" in text, function
        test = doctest.DocTestParser().get_doctest(
            text, vars(module) | names, function.__name__, None, 0
        )
        assert not doctest.DocTestRunner(optionflags=FLAGS).run(test).failed


def test_public_functions():
    assert_documented(pn, pd=pd, Fraction=Fraction)


@pytest.mark.full
@pytest.mark.parametrize("engine", ["duckdb", "spark"])
def test_public_functions_of_engines(engine, spark):
    assert_documented(import_module(f"pandas_numeral.{engine}"), spark=spark)


def test_editors_see_a_docstring_on_each_method():
    tree = ast.parse(inspect.getsource(type(pd.Series([""]).numeral)))
    methods = [each for each in tree.body[0].body if isinstance(each, ast.FunctionDef)]
    assert [each.name for each in methods if not ast.get_docstring(each)] == ["__init__"]


def test_each_source_file_that_the_docs_name_exists():
    text = "".join(page.read_text("utf-8") for page in PAGES)
    names = re.findall(r"`([\w/]+\.(?:py|txt|jsonl))`", text)
    folders = [ROOT, ROOT / "src/pandas_numeral", ROOT / "src/pandas_numeral/_inference"]
    paths = [name for name in names if "/" in name]
    assert paths
    assert [path for path in paths if not any((each / path).exists() for each in folders)] == []


@pytest.mark.parametrize("page", sorted(ROOT.glob("docs/guides/*.md")), ids=lambda page: page.name)
def test_guides_leave_out_what_is_rarely_needed(page):
    assert not re.findall(r"suggest[`(]|profile[`(]|cautious_recipe", page.read_text("utf-8"))
