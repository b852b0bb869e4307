"""One adapter for each kind of data."""

import concurrent.futures.thread  # noqa: F401  (a first call at shutdown could not import it)
from typing import TYPE_CHECKING

from .._lazy_modules import importer

__all__ = ["extract_frame", "sequences"]

if TYPE_CHECKING:
    from . import extract_frame, sequences
else:
    __getattr__ = importer(__name__, __all__)
