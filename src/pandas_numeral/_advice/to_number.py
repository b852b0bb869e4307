"""`to_number` on a column: read it, judge it, and give the result a type."""

from dataclasses import replace

import numpy as np
import pyarrow as pa

from .._columns.reading.assemble import Numbers, assemble, decimal_extents, rounded_integers
from .._columns.reading.cells import COMPLEX, FLOAT, OBJECT, Cells
from .._columns.reading.read import read_column
from .._columns.result_types import decimal_type
from .._columns.row_errors import error_at
from .._columns.sources import Column, Origin
from .._core.targets import MAX_DECIMAL_PRECISION, Target
from .verdict import Request, check


def to_numbers(column: Column, request: Request, origin: Origin) -> Numbers:
    cells = read_column(column, request.reader, request.target)
    check(column, cells, request, origin)
    target = request.target
    if target.kind == "decimal" and not target.precision:
        target = _sized_decimal(column, cells, origin)
    elif target.kind == "auto" and request.arrow:
        _check_arrow_has_a_type(column, cells, origin)
    return assemble(cells, target)


def to_arrow(numbers: Numbers) -> pa.ChunkedArray:
    if isinstance(numbers.values, pa.ChunkedArray):
        return numbers.values
    return pa.chunked_array([pa.array(numbers.values, mask=numbers.missing)])


def for_arrow(request: Request) -> Request:
    """The request as it stands for a result that must be an Arrow array."""
    if request.target.kind in ("object", "complex"):
        raise ValueError(
            f"Arrow has no type for dtype={request.target.name!r}: pass an integer, float or "
            'decimal dtype such as dtype="float64", or convert a pandas Series'
        )
    return replace(request, arrow=True, refuse_missing=False)


def _sized_decimal(column: Column, cells: Cells, origin: Origin) -> Target:
    whole, places = decimal_extents(cells)
    scale = int(places.max(initial=0))
    precision = max(int(whole.max(initial=0)) + scale, 1)
    if precision > MAX_DECIMAL_PRECISION:
        rows = np.flatnonzero(whole + scale > MAX_DECIMAL_PRECISION)
        reason = f"with the {scale} places of other rows it passes {MAX_DECIMAL_PRECISION} digits"
        raise error_at(column, rows, origin, reason, 'Pass exact=True, dtype="object"')
    bits = decimal_type(precision, scale).bit_width
    return Target("decimal", bits=bits, precision=precision, scale=scale)


def _check_arrow_has_a_type(column: Column, cells: Cells, origin: Origin) -> None:
    present = cells.present()
    if present & (COMPLEX | OBJECT):
        rows = np.flatnonzero(cells.having(COMPLEX | OBJECT))
        reason = "Arrow has no type for rationals, complex numbers or integers past int64"
    elif present & FLOAT and len(rows := rounded_integers(cells)):
        reason = "float64, which other rows need, would round it"
    else:
        return
    if any(value.imag for _, values in cells.extras for value in values):
        remedy = 'Convert a pandas Series without the pyarrow backend, and pass dtype="object"'
    else:
        remedy = 'To round, pass dtype="float64"; to keep every digit, pass dtype="decimal"'
    raise error_at(column, rows, origin, reason, remedy)
