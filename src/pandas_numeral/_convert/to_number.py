"""`to_number` on a column: read it, judge it, and give the result a type."""

from fractions import Fraction
from typing import Any

import numpy as np
import pyarrow as pa

from .._columns.buffers import arrow_numbers
from .._columns.reading.assemble import Numbers, assemble, decimal_extents, rounded_integers
from .._columns.reading.cells import COMPLEX, FLOAT, OBJECT, Cells
from .._columns.reading.read import read_column
from .._columns.result_types import decimal_type, target_of
from .._columns.row_errors import error_at
from .._columns.sources import Column, Origin
from .._core.targets import MAX_DECIMAL_PRECISION, Target
from .._diagnostics.refusals import check, for_a_recipe
from .._options.read_options import Request
from .._standard.errors import NumeralError


def to_numbers(
    column: Column, request: Request, origin: Origin, cells: Cells | None = None
) -> Numbers:
    """Return the column's numbers. `cells` are for a column that was read already."""
    cells = cells or read_column(column, request.reader, request.target)
    target = request.target
    try:
        check(column, cells, request, origin)
        if target.family == "decimal" and not target.precision:
            target = _sized_decimal(column, cells, request.widest_decimal, origin)
        elif target.family == "auto" and request.arrow:
            _check_arrow_has_a_type(column, cells, origin)
    except NumeralError as error:
        error.args = (for_a_recipe(str(error)),) if request.in_recipe else error.args
        raise
    return assemble(cells, target)


def for_numeric(request: Request, data_type: Any, has_new_backend: bool = False) -> Request | None:
    """Return the request for a column of numbers, or None if it passes through as it is.

    Without `dtype`, it keeps its type.
    """
    if request.infers_dtype and not (has_new_backend or request.reader.missing_numbers):
        return None
    return request.into(target_of(data_type)) if request.infers_dtype else request


def to_arrow(numbers: Numbers) -> "pa.Array | pa.ChunkedArray":
    if isinstance(numbers.values, pa.ChunkedArray):
        return numbers.values
    return arrow_numbers(numbers.values, numbers.missing)


def _sized_decimal(column: Column, cells: Cells, widest: int, origin: Origin) -> Target:
    whole, places = decimal_extents(cells)
    scale = int(places.max(initial=0))
    precision = max(int(whole.max(initial=0)) + scale, 1)
    if precision > widest:
        rows = np.flatnonzero(whole + scale > widest)
        reason = f"with the column's {scale} decimal places, it needs more than {widest} digits"
        advice = [
            'To round, pass dtype="float64"',
            'To keep every digit, convert a pandas Series and pass exact=True, dtype="object"',
        ]
        raise error_at(column, rows, origin, reason, advice)
    bits = decimal_type(precision, scale).bit_width
    return Target("decimal", bits=bits, precision=precision, scale=scale)


def _check_arrow_has_a_type(column: Column, cells: Cells, origin: Origin) -> None:
    present = cells.present()
    if present & (COMPLEX | OBJECT):
        rows = np.flatnonzero(cells.having(COMPLEX | OBJECT))
        reason = "Arrow has no type for rationals, complex numbers or integers beyond int64"
    elif present & FLOAT and len(rows := rounded_integers(cells)):
        reason = "float64, which other rows need, would round it"
    else:
        return
    extras = [value for _, values in cells.extras for value in values]
    in_pandas = 'a pandas Series without the pyarrow backend, and pass dtype="object"'
    if any(value.imag for value in extras):
        advice = [f"Convert {in_pandas}"]
    else:
        denominators = (value.denominator for value in extras if isinstance(value, Fraction))
        are_decimals = all(10**MAX_DECIMAL_PRECISION % each == 0 for each in denominators)
        exactly = 'pass dtype="decimal"' if are_decimals else f"convert {in_pandas}"
        advice = ['To round, pass dtype="float64"', f"To keep every digit, {exactly}"]
    raise error_at(column, rows, origin, reason, advice)
