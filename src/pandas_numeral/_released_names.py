"""Pickles name a function by its module. This keeps the places where releases had them."""

import sys

from . import _functions
from ._core import formatter
from ._functions import inspection
from ._standard import digits, srfi218

sys.modules["pandas_numeral._core.digits"] = digits
sys.modules["pandas_numeral._core.srfi218"] = srfi218
sys.modules["pandas_numeral._functions.reporting"] = inspection
vars(formatter)["formatter"] = _functions.formatter
