"""Make one typed array of the cells that were read, without changing any value to fit."""

from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from ..._core.targets import Target
from .. import arithmetic
from ..arithmetic import EXACT_FLOAT_INTEGERS, Decimals
from ..blocks import row_ranges
from ..buffers import Array, Mask
from ..result_types import decimal_type, numpy_dtype
from .cells import COMPLEX, FLOAT, INT64, INTEGER, MISSING, OBJECT, REFUSED, Cells


class Numbers(NamedTuple):
    """Missing rows hold NaN, None, null or (for integers) anything."""

    values: "Array | pa.ChunkedArray"
    missing: Mask | None


def assemble(cells: Cells, target: Target) -> Numbers:
    """Bad rows become missing. The cells are used up."""
    present = cells.present()
    missing = cells.having(MISSING | REFUSED) if present & (MISSING | REFUSED) else None
    if target.family == "decimal":
        return Numbers(_decimals(cells, target, missing), missing)
    dtype = _inferred_dtype(cells, present) if target.family == "auto" else numpy_dtype(target)
    if dtype.kind in "iu":
        return Numbers(cells.slots.astype(dtype, copy=False), missing)
    floats = cells.slots.view(np.float64)
    values: Array
    if dtype.kind == "O":
        values = np.full(len(floats), None)
        for result, slots in ((INTEGER, cells.slots), (FLOAT, floats)):
            rows = np.flatnonzero(cells.having(result))
            values[rows] = slots[rows]
    else:
        if present & INTEGER:
            rows = np.flatnonzero(cells.having(INTEGER))
            floats[rows] = cells.slots[rows]
        if missing is not None:
            floats[missing] = np.nan
        if present & COMPLEX:
            floats[cells.having(COMPLEX)] = 0
        values = floats.astype(dtype, copy=False)
    for rows, extra in cells.extras:
        values[rows] = extra
    if target.makes_fractions:  # the fast paths give an int for a whole number
        values = np.frompyfunc(lambda each: each if each is None else Fraction(each), 1, 1)(values)
    return Numbers(values, missing)


def _inferred_dtype(cells: Cells, present: int) -> np.dtype[np.generic]:
    if not present & (FLOAT | COMPLEX | OBJECT):
        return np.dtype(np.int64)
    if present & OBJECT or (present & INTEGER and len(rounded_integers(cells))):
        return np.dtype(object)
    return np.dtype(np.complex128 if present & COMPLEX else np.float64)


def rounded_integers(cells: Cells) -> Array:
    """The INTEGER rows that a double would not hold exactly."""
    large = (cells.slots > EXACT_FLOAT_INTEGERS) | (cells.slots < -EXACT_FLOAT_INTEGERS)
    rows = np.flatnonzero(large & cells.having(INTEGER))
    magnitude = np.abs(cells.slots[rows]).view(np.uint64)
    return rows.compress(magnitude.astype(np.float64).astype(np.uint64) != magnitude)


def decimal_extents(cells: Cells) -> tuple[Array, Array]:
    """Return how many digits each row has before the point, and how many after."""
    assert cells.exponents is not None
    coefficients = np.where(cells.having(INTEGER), np.abs(cells.slots), 0)
    places = np.where(cells.having(INTEGER), -cells.exponents, 0).astype(np.int16)
    digits = arithmetic.count_digits(coefficients.view(np.uint64)) * (coefficients != 0)
    whole = digits - places
    for rows, values in cells.extras:
        places[rows] = [-value.as_tuple().exponent for value in values]
        whole[rows] = [value.adjusted() + 1 if value else 0 for value in values]
    return np.maximum(whole, 0), places


def _decimals(cells: Cells, target: Target, missing: Mask | None) -> pa.ChunkedArray:
    assert cells.exponents is not None
    data_type = decimal_type(target.precision, target.scale, max(target.bits, 128))
    is_large = cells.having(OBJECT)
    large = np.full(len(is_large) if cells.extras else 0, Decimal(0))
    for where, values in cells.extras:
        large[where] = values
    chunks = []
    for rows in row_ranges(len(is_large)):
        small = (cells.flags[rows] & INTEGER) != 0
        exponents = np.where(small, cells.exponents[rows], np.int32(-target.scale))
        chunk = _decimal_chunk(cells.slots[rows] * small, exponents, data_type)
        if is_large[rows].any():
            replacements = pa.array(large[rows][is_large[rows]], data_type)
            chunk = pc.replace_with_mask(chunk, is_large[rows], replacements)
        chunks.append(chunk if missing is None else pc.if_else(missing[rows], None, chunk))
    column = pa.chunked_array(chunks, data_type)
    return column.cast(decimal_type(target.precision, target.scale, target.bits))


def _decimal_chunk(coefficients: Array, exponents: Array, data_type: pa.DataType) -> pa.Array:
    """Every value is known to fit: Arrow's casts would wrap one that does not."""
    numbers = Decimals(
        np.abs(coefficients).view(np.uint64), exponents + data_type.scale, np.sign(coefficients)
    )
    unscaled, overflowed = arithmetic.to_integers(numbers, INT64)
    if overflowed.any():
        return arithmetic.scientific(coefficients, exponents).cast(data_type)
    return pa.array(unscaled).cast(decimal_type(19, 0, data_type.bit_width)).view(data_type)
