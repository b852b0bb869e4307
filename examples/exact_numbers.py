"""Rationals and complex numbers stay exact, from text to text."""

import pandas as pd

import pandas_numeral  # noqa: F401  (adds .numeral)

shares = pd.Series(["۱/۸", "۱/۶", "۱۷/۲۴"]).numeral.to_number(exact=True)
print("shares:", shares.tolist(), "sum:", shares.sum())

tenths = pd.Series(["০.১", "০.২"]).numeral.to_number(exact=True)
print("0.1 + 0.2 =", tenths.sum())

impedances = pd.Series(["๑/๒+๓i", "๒-๑/๓i"]).numeral.to_number()
print("squared:", (impedances * impedances).numeral.to_numeral("๐").tolist())
