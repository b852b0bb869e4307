"""Convert columns of numbers written in any of the world's digits.

Importing this package adds `.numeral` to pandas' Series, Index and DataFrame:

>>> import pandas as pd
>>> pd.Series(["۱۲", "۳٬۴۰۰"]).numeral.to_number().tolist()
[12, 3400]
>>> pd.DataFrame({"price": ["۲ هزار تومان"]}).numeral.clean()["price"].tolist()
[2000]
"""

from . import _accessors, _released_names  # noqa: F401
from ._clean.report import Report
from ._functions import (
    clean,
    extract,
    formatter,
    problems,
    profile,
    read_file,
    report,
    style,
    suggest,
    to_number,
    to_numeral,
    translate,
)
from ._recipes.recipe import Recipe
from ._standard.digits import DigitSet, digit_sets, digit_value
from ._standard.errors import (
    AmbiguousFormatError,
    AmbiguousFormatWarning,
    CleaningWarning,
    DriftError,
    NumeralError,
)
from ._standard.exact_complex import ExactComplex
from ._standard.srfi218 import number_to_numeral, numeral_to_number

__version__ = "0.6.0"

__all__ = [
    "AmbiguousFormatError",
    "AmbiguousFormatWarning",
    "CleaningWarning",
    "DigitSet",
    "DriftError",
    "ExactComplex",
    "NumeralError",
    "Recipe",
    "Report",
    "clean",
    "digit_sets",
    "digit_value",
    "extract",
    "formatter",
    "number_to_numeral",
    "numeral_to_number",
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
