"""Imports point one way, and cost nothing that was not asked for."""

import ast
import sys
from importlib.util import resolve_name

import pytest
from support import ROOT, output_of, run_python

import pandas_numeral as pn

ENGINES = {"dask": "dask", "duckdb": "duckdb", "polars": "polars", "spark": "pyspark"}
LAYERS = {
    "_standard": {"_standard"},
    "_core": {"_standard", "_core", "babel"},
}


def imported_by(layer):
    for path in (ROOT / "src/pandas_numeral" / layer).glob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                name = "." * node.level + (node.module or "")
                yield resolve_name(name, f"pandas_numeral.{layer}").removeprefix("pandas_numeral.")


@pytest.mark.parametrize("layer", LAYERS)
def test_a_layer_imports_only_what_lies_below_it(layer):
    packages = {name.partition(".")[0] for name in imported_by(layer)}
    assert packages - sys.stdlib_module_names == LAYERS[layer]


def test_importing_loads_no_engine_and_no_locale_data():
    loaded = output_of("-c", "import sys, pandas_numeral; print(*sys.modules)").split()
    assert "pandas_numeral" in loaded
    assert not {"babel", *ENGINES.values()}.intersection(loaded)


@pytest.mark.parametrize(("extra", "engine"), ENGINES.items())
def test_an_adapter_without_its_engine_names_the_extra(extra, engine):
    result = run_python(
        "-c", f"import sys; sys.modules[{engine!r}] = None; import pandas_numeral.{extra}"
    )
    assert f"pip install 'pandas-numeral[{extra}]'" in result.stderr


def test_every_public_name_is_listed():
    assert {name for name in vars(pn) if name[0] != "_"} - set(ENGINES) == set(pn.__all__)
