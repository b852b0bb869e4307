"""Recipes: what a report saw of a table, and what differs in the next one."""

from typing import TYPE_CHECKING

from .._lazy_modules import importer

__all__ = ["applying", "toml_file"]

if TYPE_CHECKING:
    from . import applying, toml_file
else:
    __getattr__ = importer(__name__, __all__)
