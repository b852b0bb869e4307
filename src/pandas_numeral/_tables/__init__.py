"""The work on whole tables. One code serves every kind of them."""

from typing import TYPE_CHECKING

from .._lazy_modules import importer

__all__ = ["cleaning", "converting", "counting", "inspecting"]

if TYPE_CHECKING:
    from . import cleaning, converting, counting, inspecting
else:
    __getattr__ = importer(__name__, __all__)
