"""The example in each docstring gives what it shows."""

import ast
import doctest
import pkgutil
from importlib import import_module
from pathlib import Path

import pandas as pd
import pytest

import pandas_numeral as pn

PRIVATE = [each.name for each in pkgutil.walk_packages(pn.__path__, "pandas_numeral.")]
MODULES = [pn, *(import_module(name) for name in PRIVATE if "._" in name and "__" not in name)]
NAMES = {name: getattr(pn, name) for name in pn.__all__} | {"pd": pd}


def examples_in(module):
    """From the source, as doctest passes over a class that names the package as its module."""
    nodes = ast.walk(ast.parse(Path(module.__file__).read_text("utf-8")))
    owners = (n for n in nodes if isinstance(n, ast.Module | ast.ClassDef | ast.FunctionDef))
    return sorted({text for text in map(ast.get_docstring, owners) if text and ">>>" in text})


EXAMPLES = [
    pytest.param(module, text, id=f"{module.__name__}-{at}")
    for module in MODULES
    for at, text in enumerate(examples_in(module))
]


@pytest.mark.parametrize(("module", "text"), EXAMPLES)
def test_example(module, text, tmp_path):
    names = vars(module) | NAMES | {"folder": tmp_path}
    test = doctest.DocTestParser().get_doctest(text, names, module.__name__, None, 0)
    runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)
    failed, attempted = runner.run(test)
    assert attempted
    assert not failed
