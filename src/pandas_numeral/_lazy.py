"""The only place where the package imports its own modules lazily.

The public functions and `Recipe` reach the code that does the work through this module. That code
takes as long to import as the rest of the package, so it is loaded on first use.
"""

import concurrent.futures.thread  # noqa: F401  (a first call at shutdown could not import it)
from importlib import import_module
from typing import TYPE_CHECKING

_FOLDERS = {
    "applying": "_recipes",
    "pipeline": "_clean",
    "converting": "_frames",
    "result_frame": "_extract",
    "inspecting": "_frames",
    "reporting": "_clean",
    "sequences": "_frames",
    "styling": "_display",
    "suggesting": "_clean",
    "diffing": "_recipes",
    "drafts": "_files",
    "opening": "_files",
    "toml_reading": "_recipes",
    "toml_writing": "_recipes",
    "updating": "_recipes",
}

if TYPE_CHECKING:
    from ._clean import pipeline as pipeline
    from ._clean import reporting as reporting
    from ._clean import suggesting as suggesting
    from ._display import styling as styling
    from ._extract import result_frame as result_frame
    from ._files import drafts as drafts
    from ._files import opening as opening
    from ._frames import converting as converting
    from ._frames import inspecting as inspecting
    from ._frames import sequences as sequences
    from ._recipes import applying as applying
    from ._recipes import diffing as diffing
    from ._recipes import toml_reading as toml_reading
    from ._recipes import toml_writing as toml_writing
    from ._recipes import updating as updating
else:

    def __getattr__(name: str) -> object:
        if name not in _FOLDERS:
            raise AttributeError(name)
        module = globals()[name] = import_module(f".{_FOLDERS[name]}.{name}", __package__)
        return module
