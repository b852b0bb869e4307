"""Convert columns of numbers written in any of the world's digits.

Importing this package adds `.numeral` to pandas' Series, Index and DataFrame:

>>> import pandas as pd
>>> pd.Series(["۱۲", "۳٬۴۰۰"]).numeral.to_number().tolist()
[12, 3400]
"""

from . import _accessors  # noqa: F401
from ._core.formatter import formatter
from ._functions import to_number, to_numeral, translate
from ._standard.digits import DigitSet, digit_sets, digit_value
from ._standard.errors import AmbiguousFormatError, NumeralError
from ._standard.exact_complex import ExactComplex
from ._standard.srfi218 import number_to_numeral, numeral_to_number

__all__ = [
    "AmbiguousFormatError",
    "DigitSet",
    "ExactComplex",
    "NumeralError",
    "digit_sets",
    "digit_value",
    "formatter",
    "number_to_numeral",
    "numeral_to_number",
    "to_number",
    "to_numeral",
    "translate",
]
