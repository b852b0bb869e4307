"""One module for each kind of data, and what all tables share.

Each is imported when it is first used, which halves the time of `import pandas_numeral`.
"""

import concurrent.futures.thread  # noqa: F401  (a first call at shutdown could not import it)
from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from . import clean_table, counting, dispatch, extract_frame, inspecting, sequences
else:

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(name)
        return import_module(f".{name}", __name__)


__all__ = ["clean_table", "counting", "dispatch", "extract_frame", "inspecting", "sequences"]
