"""Pickles of 0.1.0 name these functions here."""

from .._standard.srfi218 import number_to_numeral, numeral_to_number

__all__ = ["number_to_numeral", "numeral_to_number"]
