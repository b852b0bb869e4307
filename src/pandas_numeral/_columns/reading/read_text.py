"""Read one block of text: apply each row's plan, and pass the rest to the core."""

import numpy as np
import pyarrow as pa

from ..._core import ambiguity_flags
from ..._core.reader import Reader
from ..._core.targets import MAX_DECIMAL_PRECISION, Target
from .. import arithmetic
from ..arithmetic import POWERS, Decimals
from ..buffers import Array, Mask, Rows
from ..shapes import Grouped
from ..sources import cells_of
from .cells import AMBIGUITIES, BY_VALUE, FLOAT, INT64, INTEGER, PENDING, REFUSED, Cells
from .compounds import read_compounds
from .layout import Layout, layout_for
from .long_numbers import convert_all

_DIGITS_IN_INT64 = 18
_TEN = np.uint64(10)


def read_block(
    block: pa.Array, grouped: Grouped | None, reader: Reader, target: Target, cells: Cells
) -> None:
    if grouped is None:
        return ask_core(block, np.arange(len(block)), reader, target, cells)
    layout, ids, digits = layout_for(grouped, reader, target)
    cells.flags[:] = layout.flags.operand(ids)
    written = layout.first.digits.read(digits, ids)
    unplanned = _unplanned(layout, digits, ids, written)
    if layout.zero_led is not None:
        rows = np.flatnonzero(written < layout.least.operand(ids))
        cells.flags[rows] = layout.zero_led.take(ids[rows])
    magnitude, last, misplaced = _add_parts(layout, digits, ids, written)
    if layout.ambiguities & ambiguity_flags.UNSURE_POINT:
        rows = np.flatnonzero(cells.having(ambiguity_flags.UNSURE_POINT))
        cells.flags[rows[last[rows] % _TEN == 0]] |= ambiguity_flags.ENDS_IN_ZERO

    declined = _read_reals(layout, digits, ids, magnitude, cells)
    checks = [rows for rows in (unplanned, misplaced) if rows is not None]
    for failed in checks:
        cells.flags[failed] = PENDING
    may_wait = declined or checks or PENDING in layout.results or layout.zero_led is not None
    if may_wait and cells.present() & PENDING:
        rows = np.flatnonzero(cells.having(PENDING))
        planned = written[rows] >= layout.least.operand(ids[rows])
        for failed in checks:
            planned &= ~failed[rows]
        read_compounds(layout, digits[rows], ids[rows], magnitude[rows], planned, rows, cells)
        ask_core(block, np.flatnonzero(cells.having(PENDING)), reader, target, cells)
    return None


def ask_core(block: pa.Array, rows: Rows, reader: Reader, target: Target, cells: Cells) -> None:
    """One call for each distinct text in these rows."""
    if len(rows):
        encoded = block.take(rows).dictionary_encode(null_encoding="encode")
        outcomes = convert_all(cells_of(encoded.dictionary), reader, target)
        cells.put(rows, Cells.of(outcomes, target).take(encoded.indices.to_numpy()))


def _unplanned(layout: Layout, digits: Array, ids: Rows, written: Array) -> Mask | None:
    """The rows that fail the guard of their plan, or that may be one of the words."""
    if not layout.guard and not len(layout.reserved):
        return None
    failed: Mask = layout.guard.read(digits, ids) != layout.guard_value.operand(ids)
    if len(layout.reserved):
        has_word = layout.lookup(lambda plan: bool(plan.reserved)).operand(ids)
        failed |= np.isin(written, layout.reserved) & has_word
    return failed


def _add_parts(
    layout: Layout, digits: Array, ids: Rows, first: Array
) -> tuple[Array, Array, Mask | None]:
    """Each row's magnitude; the digits of its last part; and the sums that break a rule."""
    multiplier = layout.first.multiplier
    magnitude = first if multiplier.only == 1 else first * multiplier.operand(ids)
    if not layout.addends:
        return magnitude, first, None
    later, misplaced = np.zeros(len(ids), np.uint64), np.zeros(len(ids), np.bool_)
    parts = [addend.digits.read(digits, ids) for addend in layout.addends]
    for addend, part in zip(reversed(layout.addends), reversed(parts), strict=True):
        later += part * addend.multiplier.operand(ids)
        misplaced |= later >= addend.limit.operand(ids)
        if addend.least.only != 0:
            misplaced |= part < addend.least.operand(ids)
    last = first
    for addend, part in zip(layout.addends, parts, strict=True):
        if layout.ambiguities & ambiguity_flags.UNSURE_POINT:
            last = np.where(addend.multiplier.operand(ids) != 0, part, last)
    return np.add(magnitude, later, out=later), last, misplaced


def _read_reals(layout: Layout, digits: Array, ids: Rows, magnitude: Array, cells: Cells) -> bool:
    """Fill the slots of the INTEGER and FLOAT rows. True if some are now PENDING or BAD instead."""
    target = layout.target
    if layout.integer_scale:
        np.multiply(magnitude.view(np.int64), layout.integer_scale.operand(ids), out=cells.slots)
        return False
    if layout.float_divisor:
        floats = cells.slots.view(np.float64)
        with np.errstate(invalid="ignore", divide="ignore"):  # in the rows that are not numbers
            np.divide(magnitude.view(np.int64), layout.float_divisor.operand(ids), out=floats)
        if layout.unsigned_zero.only is not False:
            np.add(floats, 0.0, out=floats, where=layout.unsigned_zero.at(ids))
        return False
    numbers = layout.first.decimals(magnitude, digits, ids)
    results = layout.results
    if layout.may_be_whole.only is not False:
        numbers, results = (
            _make_whole(numbers, layout.may_be_whole.at(ids), target, cells),
            {*results},
        )
        results |= {INTEGER} if target.keeps_types else set()
    declined = _fit(numbers, target, cells, results)
    if not declined.any():
        return False
    rows = np.flatnonzero(declined & cells.having(INTEGER | FLOAT))
    causes = _misfit_causes(numbers.only(rows), target)
    cells.slots[rows] = causes
    verdicts = np.where(causes, np.uint32(REFUSED | BY_VALUE), np.uint32(PENDING))
    cells.flags[rows] = cells.flags[rows] & AMBIGUITIES | verdicts
    return True


def _make_whole(numbers: Decimals, amounts: Mask, target: Target, cells: Cells) -> Decimals:
    """Drop the zeros that end the fraction of an amount. With none left, it is an integer."""
    magnitude, exponent = numbers.magnitude.copy(), numbers.exponent
    rows = np.flatnonzero(amounts)
    while len(rows := rows[(magnitude[rows] % _TEN == 0) & (exponent[rows] < 0)]):
        magnitude[rows] //= _TEN
        exponent[rows] += 1
    if target.keeps_types:
        whole = amounts & (exponent == 0) & cells.having(FLOAT)
        cells.flags[whole] ^= FLOAT | INTEGER
    return numbers._replace(magnitude=magnitude)


def _fit(numbers: Decimals, target: Target, cells: Cells, results: set[int]) -> Mask:
    """Fill the slots, and return the rows that could not be."""
    if cells.exponents is not None:
        cells.slots[:], cells.exponents[:], declined = _decimals(numbers, target)
        return declined
    if FLOAT not in results:
        bounds = target.integer_range if target.family == "integer" else INT64
        cells.slots[:], declined = arithmetic.to_integers(numbers, bounds)
        return declined
    floats, declined = arithmetic.to_floats(numbers)
    if not target.keeps_types:
        # Whether -0 keeps its sign depends on how it is written.
        declined |= (numbers.magnitude == 0) & (numbers.sign < 0)
        if target.bits < 64:
            floats, unsure = arithmetic.narrow(floats, target.bits)
            declined |= unsure
    cells.slots[:] = floats.view(np.int64)
    if INTEGER in results:
        rows = np.flatnonzero(cells.having(INTEGER))
        cells.slots[rows], declined[rows] = arithmetic.to_integers(numbers.only(rows), INT64)
    return declined


def _misfit_causes(declined: Decimals, target: Target) -> Array:
    """1 or 2 for a row that surely does not fit, by the reason; 0 if the core must decide.

    Asking the core about each row would take many seconds to refuse a wrong dtype.
    """
    magnitude, exponent, _ = declined
    # Far from these, the limit on digits may be the reason.
    judged = (magnitude != 0) & (np.abs(exponent) < 999)
    if target.family == "integer":
        fractional = arithmetic.shift_digits(magnitude, np.minimum(exponent, 0))[1]
        return np.where(judged, 1 + fractional, 0)
    if not target.precision or abs(target.scale) > MAX_DECIMAL_PRECISION:
        return np.zeros(len(magnitude), np.int64)
    if target.precision > _DIGITS_IN_INT64:
        # A wider decimal may hold what overflowed here, but never places beyond its scale.
        judged &= exponent < -target.scale
    too_large = arithmetic.count_digits(magnitude) + exponent > target.precision - target.scale
    return np.where(judged, 1 + too_large, 0)


def _decimals(numbers: Decimals, target: Target) -> tuple[Array, Array, Mask]:
    """Coefficients, exponents, and the rows that may not fit."""
    magnitude, written, sign = numbers
    if target.precision:
        exponent = np.maximum(np.minimum(written, 0), -target.scale)
    else:
        exponent = np.minimum(written, 0)
    bounds = range(-INT64[-1] if target.signed else 0, INT64.stop)
    scaled = Decimals(magnitude, written - exponent, sign)
    coefficients, declined = arithmetic.to_integers(scaled, bounds)
    declined |= np.abs(exponent) > MAX_DECIMAL_PRECISION
    if target.precision:
        room = target.precision - target.scale - exponent
        declined |= np.abs(coefficients).view(np.uint64) >= POWERS.take(room, mode="clip")
    return coefficients, exponent, declined
