"""Imports point one way, and cost nothing that was not asked for."""

import ast
import inspect
import sys
from importlib.metadata import version
from importlib.util import resolve_name

import pytest
from support import ROOT, output_of, run_python

import pandas_numeral as pn
from pandas_numeral._options.read_options import CLEAN_NAMES, READ_NAMES, ExtractOptions
from pandas_numeral._options.write_options import WRITE_NAMES

ENGINES = {"dask": "dask", "duckdb": "duckdb", "polars": "polars", "spark": "pyspark"}
ENGINES |= {"sklearn": "sklearn"}
PACKAGE = ROOT / "src/pandas_numeral"
# Each may import those before it.
LAYERS = [
    *("_lazy", "_standard", "_words", "_core", "_columns", "_census", "_options", "_inference"),
    *(
        "_diagnostics",
        "_convert",
        "_frames",
        "_files",
        "_display",
        "_extract",
        "_recipes",
        "_clean",
    ),
    *("_functions", "_accessors", "_released_names", "_cli", "__main__"),
    *(*ENGINES, "__init__"),
]
LIBRARIES = {
    "_standard": set(),
    "_words": set(),
    "_core": {"babel"},
    "_columns": {"numpy", "pandas", "pyarrow"},
}
INFERENCE = ["thresholds", "cutting", "evidence", "choosing", "extracting", "judging", "answers"]
JOBS = {"reading", "writing", "translating"}


def imports():
    """Pairs of a module and what it imports, each as the parts of its name."""
    for path in PACKAGE.rglob("*.py"):
        parts = path.relative_to(PACKAGE.parent).with_suffix("").parts
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                yield from ((parts[1:], alias.name.split(".")) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                base = resolve_name("." * node.level + (node.module or ""), ".".join(parts[:-1]))
                yield from ((parts[1:], [*base.split("."), alias.name]) for alias in node.names)


def test_a_layer_imports_only_what_lies_below_it():
    own = [(module, name[1:]) for module, name in imports() if name[0] == "pandas_numeral"]
    own = [(module, name) for module, name in own if module != ("_lazy",)]
    assert len(own) > 100
    for module, name in own:
        assert LAYERS.index(name[0]) <= LAYERS.index(module[0]), (module, name)
        if module[0] == name[0] == "_columns" and name[1] in JOBS:
            assert module[1] == name[1], (module, name)
        if module[0] == name[0] == "_inference":
            assert INFERENCE.index(name[1]) <= INFERENCE.index(module[1]), (module, name)


@pytest.mark.parametrize("layer", LIBRARIES)
def test_the_lowest_layers_stand_on_little(layer):
    packages = {name[0] for module, name in imports() if module[0] == layer}
    assert packages - sys.stdlib_module_names - {"pandas_numeral"} == LIBRARIES[layer]


def test_importing_loads_no_engine_and_no_locale_data():
    loaded = output_of("-c", "import sys, pandas_numeral; print(*sys.modules)").split()
    assert "pandas_numeral" in loaded
    assert not {"babel", "pandas_numeral._inference", *ENGINES.values()}.intersection(loaded)


@pytest.mark.full
@pytest.mark.parametrize(("extra", "engine"), ENGINES.items())
def test_an_adapter_without_its_engine_names_the_extra(extra, engine):
    result = run_python(
        "-c", f"import sys; sys.modules[{engine!r}] = None; import pandas_numeral.{extra}"
    )
    assert f"pip install 'pandas-numeral[{extra}]'" in result.stderr


def test_every_public_name_is_listed():
    assert {name for name in vars(pn) if name[0] != "_"} - set(ENGINES) == set(pn.__all__)


def test_the_version():
    assert pn.__version__ == version("pandas-numeral")


@pytest.mark.parametrize(
    ("names", "functions"),
    [
        (READ_NAMES, [pn.to_number, pn.suggest, pn.problems, pn.profile]),
        (CLEAN_NAMES, [pn.clean, pn.report]),
        (("zero", *ExtractOptions.__annotations__), [pn.extract]),
        (WRITE_NAMES, [pn.to_numeral, pn.formatter]),
    ],
)
def test_the_signatures_have_the_options_that_are_checked(names, functions):
    signatures = [inspect.signature(function).parameters for function in functions]
    defaults = [{name: each[name].default for name in names} for each in signatures]
    assert defaults == defaults[:1] * len(functions)
    assert all(
        each.keys() - {"data", "columns", "overrides", "na_rep"} == {*names} for each in signatures
    )
