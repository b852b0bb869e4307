"""Warnings that point at the user's own line."""

import inspect
import warnings

_LIBRARIES = ("pandas_numeral", "pandas", "contextlib")


def warn_caller(message: str, category: type[Warning] = UserWarning) -> None:
    """Point at the first line outside this package and the libraries that call into it."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__name__", "").split(".")[0] in _LIBRARIES:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, stacklevel=level)
