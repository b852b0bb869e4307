"""The errors that users catch, and how a value is shown in them."""

from collections.abc import Hashable
from fractions import Fraction
from typing import Any

LONGEST_QUOTE = 40
_LONGEST_PRINTED_BITS = 2000


class Refusal(Exception):
    """One value cannot be converted. The caller knows the row, and raises `NumeralError`."""


class NumeralError(ValueError):
    """A value cannot be converted.

    Every parameter except `message` is also an attribute.

    Parameters
    ----------
    message : str
        What went wrong, and what to do.
    value : object
        The first refused value, in full.
    label : hashable
        Its index label, or its position where there is no index.
    reason : str
        Why it is refused.
    count : int
        How many rows are refused.
    """

    __module__ = "pandas_numeral"

    def __init__(
        self,
        message: str,
        value: object = None,
        label: Hashable = None,
        reason: str = "",
        count: int = 1,
    ) -> None:
        super().__init__(message)
        self.value = value
        self.label = label
        self.reason = reason
        self.count = count


class AmbiguousFormatError(NumeralError):
    """It is ambiguous whether a point or comma is the decimal or the thousands separator.

    Parameters
    ----------
    message, value, label, reason, count : object
        As for `NumeralError`.
    """

    __module__ = "pandas_numeral"


class DriftError(ValueError):
    """A table differs from the one that its recipe was made from.

    Parameters
    ----------
    message : str
        What changed, and what to do.
    changes : DataFrame
        The changes that were not allowed, as `Recipe.check` lists them. Also an attribute.
    """

    __module__ = "pandas_numeral"

    def __init__(self, message: str, changes: Any = None) -> None:
        super().__init__(message)
        self.changes = changes


class AmbiguousFormatWarning(UserWarning):
    """The data was parsed, but it is written in a way that often means something else."""

    __module__ = "pandas_numeral"


class CleaningWarning(UserWarning):
    """`clean` has a question, refused a cell, or made an assumption. See `report` for details."""

    __module__ = "pandas_numeral"


def quote(value: object) -> str:
    """Show a value briefly, with its invisible characters spelled out."""
    if isinstance(value, str | bytes):
        start = value[:LONGEST_QUOTE]
        shown = repr(str(start) if isinstance(start, str) else start)
        return shown if len(start) == len(value) else f"{shown}... (length {len(value):,})"
    if isinstance(value, int | Fraction):
        bits = max(value.numerator.bit_length(), value.denominator.bit_length())
        if bits > _LONGEST_PRINTED_BITS:
            return f"a number of {bits:,} bits"
    try:
        shown = repr(value)
    except (ValueError, RecursionError):  # Python will not print it
        return f"a very large {type(value).__name__}"
    return shown if len(shown) <= 2 * LONGEST_QUOTE else f"{shown[:LONGEST_QUOTE]}..."
