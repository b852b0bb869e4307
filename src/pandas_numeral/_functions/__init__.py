"""The public functions."""

from .cleaning import clean, report
from .extracting import extract
from .files import read_file
from .inspection import problems, profile, suggest
from .reading import to_number
from .tables import style
from .translating import translate
from .writing import formatter, to_numeral

__all__ = [
    "clean",
    "extract",
    "formatter",
    "problems",
    "profile",
    "read_file",
    "report",
    "style",
    "suggest",
    "to_number",
    "to_numeral",
    "translate",
]
