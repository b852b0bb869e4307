"""Clean a small table of made-up Persian listings, with no option typed."""

import warnings
from pathlib import Path

import pandas_numeral as pn

text = pn.read_file(Path(__file__).with_name("listings.csv"))
print(text.numeral.report(), end="\n\n")

# The report has said all that the warning would.
warnings.simplefilter("ignore", pn.CleaningWarning)
# One price is a bound, "over 3 billion". The empty answer makes such cells missing.
listings = text.numeral.clean(overrides={"price": {}})
listings["id"] = listings["id"].numeral.translate()
listings["price in Bengali"] = listings["price"].numeral.to_numeral(locale="bn")
print(listings.drop(columns="district").to_string())
