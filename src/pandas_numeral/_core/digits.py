"""Pickles of 0.1.0 name these functions here."""

from .._standard.digits import digit_sets, digit_value

__all__ = ["digit_sets", "digit_value"]
