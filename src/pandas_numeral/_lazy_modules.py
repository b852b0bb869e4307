"""Import the modules of a folder on first use, which halves the time of `import pandas_numeral`."""

from collections.abc import Callable, Collection
from importlib import import_module


def importer(package: str, modules: Collection[str]) -> Callable[[str], object]:
    """Return a `__getattr__` for the package."""

    def module_named(name: str) -> object:
        if name not in modules:
            raise AttributeError(name)
        return import_module(f".{name}", package)

    return module_named
