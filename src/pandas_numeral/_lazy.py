"""The only place where the package imports its own modules lazily.

The public functions and `Recipe` reach the code that does the work through this module. That code
takes as long to import as the rest of the package, so it is loaded on first use.
"""

import concurrent.futures.thread  # noqa: F401  (a first call at shutdown could not import it)
from importlib import import_module
from typing import TYPE_CHECKING

_FOLDERS = {
    "applying": "_recipes",
    "cleaning": "_tables",
    "converting": "_tables",
    "deciding": "_tables",
    "extract_frame": "_kinds",
    "inspecting": "_tables",
    "reporting": "_reports",
    "sequences": "_kinds",
    "sources": "_tables",
    "toml_file": "_recipes",
}

if TYPE_CHECKING:
    from ._kinds import extract_frame as extract_frame
    from ._kinds import sequences as sequences
    from ._recipes import applying as applying
    from ._recipes import toml_file as toml_file
    from ._reports import reporting as reporting
    from ._tables import cleaning as cleaning
    from ._tables import converting as converting
    from ._tables import deciding as deciding
    from ._tables import inspecting as inspecting
    from ._tables import sources as sources
else:

    def __getattr__(name: str) -> object:
        if name not in _FOLDERS:
            raise AttributeError(name)
        module = globals()[name] = import_module(f".{_FOLDERS[name]}.{name}", __package__)
        return module
