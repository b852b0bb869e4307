"""One column and its conversions, which every engine must give as pandas does."""

from decimal import Decimal

import pandas as pd
from support import cells

import pandas_numeral as pn

TEXTS = [None, "-", "۱٬۲۵۰", "(۳)", "۹۰۰۷۱۹۹۲۵۴۷۴۰۹۹۳", "১২,৩৪,৫৬৭", None, "۷ kg", "junk", "۲٫۵"]
NUMBERS = [None, None, 1234.5, -0.25, 1e16, 7.0, None, 0.1 + 0.2, 3.0, 4.0]
MONEY = [Decimal("1234.50"), None, Decimal("-0.05")]
READINGS = [
    {"dtype": dtype, "unit": "kg", "errors": "coerce"}
    for dtype in ("int64", "float64", "decimal(20, 2)")
]
BAD_ROW = r"cannot read 'junk': it has no digits"
# The last value shows pandas that commas group. An engine may see the first without it.
SPLIT_EVIDENCE = ["1,234", "1,234,567"]


def read_by_pandas(options):
    return cells(pn.to_number(pd.Series(TEXTS), **options))


WRITTEN = cells(pn.to_numeral(pd.Series(NUMBERS), locale="fa"))
TRANSLATED = cells(pn.translate(pd.Series(TEXTS), "deva"))
