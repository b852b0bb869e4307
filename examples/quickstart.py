"""Read a small table of made-up Persian listings, and write it back in Bengali digits."""

from pathlib import Path

import pandas as pd

import pandas_numeral  # noqa: F401  (adds .numeral)

listings = pd.read_csv(Path(__file__).with_name("listings.csv"), dtype=str)
listings = listings.numeral.to_number(columns=["area", "change"])
listings["id"] = listings["id"].numeral.translate()

price_options = {
    "unit": {"تومان": 1, "میلیون تومان": 10**6, "میلیارد تومان": 10**9},
    "na_values": ["توافقی"],
    "dtype": "Int64",
}
print("Prices that are not numbers:")
print(listings["price"].numeral.problems(**price_options).to_string(), end="\n\n")

listings["price"] = listings["price"].numeral.to_number(errors="coerce", **price_options)
listings["price in Bengali"] = listings["price"].numeral.to_numeral(locale="bn")
print(listings.drop(columns="district").to_string())
