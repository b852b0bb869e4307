"""Rules that one wrong character in the source would break."""

from decimal import Decimal, localcontext

import pandas as pd
import pyarrow as pa
import pytest

import pandas_numeral as pn
from pandas_numeral._census.census import Census
from pandas_numeral._options.read_options import check_reading


@pytest.mark.parametrize("cell", ["5[×1000]", "5[%]", "5[+2]", "5[€]", "5[ ]"])
def test_a_reference_mark_holds_nothing_about_the_value(cell):
    assert pn.to_number("5[note 1]", notes=True) == 5
    with pytest.raises(pn.NumeralError):
        pn.to_number(cell, notes=True)


@pytest.mark.parametrize("nudge", [Decimal("1e-40"), Decimal(0.9 * 2.0**-52)], ids=float)
@pytest.mark.parametrize(
    ("steps", "side", "expected"), [("0.5", 1, 1), ("0.5", -1, 0), ("1.5", 1, 2), ("1.5", -1, 1)]
)
def test_a_float32_is_rounded_once(steps, side, expected, nudge):
    """As a double, each of these is exactly between two float32 values, or next to that."""
    step = 2.0**-23
    with localcontext(prec=60):
        text = str(1 + Decimal(steps) * Decimal(step) + side * nudge)
    assert abs(float(text) - (1 + float(steps) * step)) <= 2.0**-52
    assert pd.Series([text]).numeral.to_number(dtype="float32").tolist() == [1 + expected * step]


def test_a_merged_census_keeps_each_count():
    reader = check_reading({}).reader
    cells = [f"{chr(0x4E00 + index)} 1" for index in range(20_000)]
    first, second = (
        Census().add(pa.chunked_array([half]), reader) for half in (cells[::2], cells[1::2])
    )
    assert second.unlisted_with_digits
    merged = first.merge(second)
    listed = sum(tally.rows for tally in merged.tallies.values())
    assert (merged.length, merged.unlisted_with_digits) == (len(cells), len(cells) - listed)
