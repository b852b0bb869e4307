"""Each public docstring is valid numpydoc, as the API page is built from them."""

import inspect
from importlib import import_module

import pytest
from support import ROOT

# An extended summary and "See Also" are optional, and the summary starts beside the quotes.
NOT_ASKED = {"ES01", "SA01", "GL01"}
MODULES = ["pandas_numeral", *(f"pandas_numeral.{each}" for each in ("duckdb", "spark", "sklearn"))]


def public_objects(module):
    for name in import_module(module).__all__:
        found = getattr(import_module(module), name)
        yield f"{module}.{name}", found
        for method, each in vars(found).items() if inspect.isclass(found) else ():
            if not method.startswith("_") and (
                inspect.isfunction(each) or isinstance(each, classmethod)
            ):
                yield f"{module}.{name}.{method}", each


@pytest.mark.full
@pytest.mark.parametrize("module", MODULES)
def test_docstrings(module):
    from numpydoc.validate import validate

    faults = []
    for name, found in public_objects(module):
        excused = set(NOT_ASKED)
        if inspect.isclass(found) and issubclass(found, Exception):
            excused.add("EX01")  # the functions that raise it have the examples
        if name == "pandas_numeral.Report":
            excused.add("PR01")  # only `report` makes one
        faults += [(name, text) for code, text in validate(name)["errors"] if code not in excused]
    assert faults == []


@pytest.mark.parametrize("module", MODULES)
def test_the_api_page_has_the_module(module):
    assert f".. automodule:: {module}\n" in (ROOT / "docs/reference/api.rst").read_text("utf-8")
