"""`extract`, on a column of any kind."""

import sys
from typing import Any

import pandas as pd
import pyarrow as pa

from .._convert.to_number import to_arrow
from .._frames import arrow_data, polars_data
from .._frames import pandas_columns as series
from .._frames.call import Call
from .._frames.dispatch import as_local_table
from .._frames.single_columns import as_column
from .._options.read_options import Request
from .extraction import Extracted, extract_column


def extract(data: Any, call: Call[Request]) -> Any:
    if as_local_table(data):
        raise TypeError(
            'extract takes one column, not a table: call table["price"].numeral.extract()'
        )
    request = call.job()
    column, origin = as_column(data)
    is_polars = polars_data.is_a(data, "Series")
    for_arrow = is_polars or isinstance(data, pa.Array | pa.ChunkedArray)
    found = extract_column(column, request, origin, for_arrow)
    if not for_arrow:
        return _frame(found, data)
    numbers = {name: to_arrow(each) for name, each in found.numbers.items()}
    table = pa.table(
        numbers
        | {name: arrow_data.as_type(each, pa.string()) for name, each in found.texts.items()}
    )
    return sys.modules["polars"].from_arrow(table) if is_polars else table


def _frame(found: Extracted, data: Any) -> Any:
    """Any of the three columns may lack a number, and they share a dtype."""
    request = found.request
    is_whole = request.target.family == "integer" and request.backend == "numpy"
    backend = "numpy_nullable" if is_whole else request.backend or "numpy"
    columns = {name: series.number_array(each, backend) for name, each in found.numbers.items()}
    columns |= {name: series.default_text(each) for name, each in found.texts.items()}
    typed = {name: pd.Series(each, dtype=each.dtype, copy=False) for name, each in columns.items()}
    frame = pd.DataFrame(typed, copy=False)
    if not isinstance(data, pd.Series):
        return frame
    column: Any = data  # as in `.str.extract`, a subclass chooses the class of the table
    return column._constructor_expanddim(frame.set_axis(data.index)).__finalize__(data)
