"""Whatever objects go in, the options that come out are plain data, with a dtype that fits."""

import json
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest

import pandas_numeral as pn


@pytest.mark.parametrize(
    ("cell", "dtype"),
    [
        (Decimal("1.25"), "float64"),
        (Decimal("1E+3"), "Int64"),
        (Decimal("0.1234567890123456"), "decimal(38, 16)"),
        (Decimal("12345678901234.5"), "float64"),
        (Fraction(4, 2), "Int64"),
        (Fraction(1, 3), "object"),
        (1 + 2j, "object"),
    ],
)
def test_the_dtype_holds_a_cell_that_is_a_number_already(cell, dtype):
    assert pn.suggest(pd.Series([cell, "5"], dtype=object))["dtype"] == dtype


@pytest.mark.parametrize(
    ("text", "unit", "dtype"),
    [
        ("5 ft", {"ft": Fraction(1, 3)}, "object"),
        ("9223372036854775808 down", {"down": -1}, "Int64"),
    ],
)
def test_the_dtype_holds_what_a_factor_makes(text, unit, dtype):
    assert pn.suggest([text], unit=unit)["dtype"] == dtype


@pytest.mark.parametrize(
    ("dtype", "name"),
    [
        (np.dtype("float32"), "float32"),
        (pd.ArrowDtype(pa.int16()), "int16[pyarrow]"),
        (pd.ArrowDtype(pa.decimal128(9, 2)), "decimal128(9, 2)"),
    ],
)
def test_a_dtype_is_stored_by_its_name(dtype, name):
    assert pn.suggest(["5"], dtype=dtype) == {"dtype": name}
    assert pn.to_number(pd.Series(["5"]), dtype=name).dtype == dtype


def test_numpy_scalars_become_plain_numbers():
    options = pn.suggest(["5 dozen"], unit={"dozen": np.int64(12)})
    assert json.dumps(options) == '{"unit": {"dozen": 12}, "dtype": "Int64"}'
