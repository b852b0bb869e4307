"""`Report`, which holds what `clean` decides, and gives its recipe."""

from typing import TYPE_CHECKING

from .._lazy_modules import importer

__all__ = ["reporting"]

if TYPE_CHECKING:
    from . import reporting
else:
    __getattr__ = importer(__name__, __all__)
