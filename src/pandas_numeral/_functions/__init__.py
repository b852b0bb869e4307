"""The public functions."""

from .reading import to_number
from .reporting import problems, profile, suggest
from .translating import translate
from .writing import formatter, to_numeral

__all__ = ["formatter", "problems", "profile", "suggest", "to_number", "to_numeral", "translate"]
