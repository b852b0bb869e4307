"""Take a small table of made-up Persian listings to typed columns, with no option typed."""

from pathlib import Path

import pandas as pd

import pandas_numeral  # noqa: F401  (adds .numeral)

text = pd.read_csv(Path(__file__).with_name("listings.csv"), dtype=str)
options = text.numeral.suggest()
print("What the columns give evidence for:")
for column, found in options.items():
    print(f"  {column}: {found}")

print("\nWhat is refused, and why:")
print(text.numeral.problems(columns=options).to_string(), end="\n\n")

listings = text.numeral.to_number(columns=options, errors="coerce")
listings["id"] = listings["id"].numeral.translate()
listings["price in Bengali"] = listings["price"].numeral.to_numeral(locale="bn")
print(listings.drop(columns="district").to_string())
