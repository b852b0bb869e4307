"""The work on whole tables. One code serves every kind of them."""

from typing import TYPE_CHECKING

from .._lazy_modules import importer

__all__ = ["cleaning", "converting", "deciding", "inspecting", "sources"]

if TYPE_CHECKING:
    from . import cleaning, converting, deciding, inspecting, sources
else:
    __getattr__ = importer(__name__, __all__)
