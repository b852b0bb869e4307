"""Every example in the README, the docs and the docstrings gives what it shows."""

import doctest
import pkgutil
import re
import shlex
import shutil
from importlib import import_module

import pandas as pd
import pytest
from support import ROOT, output_of

import pandas_numeral as pn

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
FENCED = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def blocks(page, language):
    return [text for kind, text in FENCED.findall(page.read_text("utf-8")) if kind == language]


def assert_session_holds(page, **names):
    session = "\n".join(blocks(page, "pycon"))
    test = doctest.DocTestParser().get_doctest(session, names, page.name, str(page), 0)
    failed, attempted = doctest.DocTestRunner(optionflags=FLAGS).run(test)
    assert attempted
    assert not failed


@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if blocks(page, "pycon") and page.stem != "engines"],
    ids=lambda page: page.name,
)
def test_python_examples(page):
    assert_session_holds(page)


@pytest.mark.full
def test_engine_examples(spark):
    assert_session_holds(ROOT / "docs/engines.md", spark=spark)


def test_command_examples(tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    sessions = [text for page in PAGES for text in blocks(page, "console")]
    assert sessions
    for session in sessions:
        command, _, shown = session.replace("\\\n", "").partition("\n")
        assert output_of(*shlex.split(command.removeprefix("$ python")), cwd=tmp_path) == shown


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_no_block_escapes_the_tests_and_no_link_is_broken(page):
    text = page.read_text("utf-8")
    assert {kind for kind, _ in FENCED.findall(text)} <= {"pycon", "console", "text", "sh"}
    for command in "".join(blocks(page, "sh")).splitlines():
        assert command.split()[0] in (ROOT / ".ci/run").read_text("utf-8")
    for target in re.findall(r"\]\((?!https:)([^)#]+)", text):
        assert (page.parent / target).exists(), target


def test_docstrings():
    private = [each.name for each in pkgutil.walk_packages(pn.__path__, "pandas_numeral.")]
    modules = [pn, *(import_module(name) for name in private if "._" in name)]
    results = [
        doctest.testmod(module, extraglobs=vars(pn) | {"pd": pd}, optionflags=FLAGS)
        for module in modules
    ]
    assert sum(each.attempted for each in results) > 10
    assert not sum(each.failed for each in results)
