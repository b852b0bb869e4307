"""Read one block of text: apply each row's plan, and pass the rest to the core."""

import numpy as np
import pyarrow as pa

from ..._core.outcomes import Outcome, convert
from ..._core.reader import Reader
from ..._core.targets import MAX_DECIMAL_PRECISION, Misfit, Target
from ..._standard.exact_complex import ExactComplex
from ..._standard.values import ratio
from .. import arithmetic
from ..arithmetic import POWERS, Decimals
from ..blocks import is_oversized
from ..buffers import Array, Mask, Rows, Text, object_array
from ..sources import cells_of
from .cells import BAD, DOUBTS, FLOAT, INT64, INTEGER, MISSING, OBJECT, Cells
from .plans import Form, Plan
from .shapes import Shaped, find_shapes

# A flag for rows that are not read yet. None is left when a block is done.
_PENDING = OBJECT << 1
_DIGITS_IN_INT64 = 18
_FLAG_OF_FORM = {Form.MISSING: MISSING, Form.BAD: BAD}


def read_block(block: pa.Array, reader: Reader, target: Target, cells: Cells) -> None:
    if is_oversized(block):  # one huge cell
        return ask_core(block, np.arange(len(block)), reader, target, cells)
    shaped = find_shapes(Text.of(block), reader)
    flags = [_flag(plan, target) for plan in shaped.plans]
    cells.flags[:] = shaped.per_row(flags, np.uint16)
    first = shaped.term(lambda plan: plan.first)

    declined = _read_reals(first, target, cells, {flag & ~DOUBTS for flag in flags})
    if declined.any():
        rows = np.flatnonzero(declined & cells.having(INTEGER | FLOAT))
        verdicts = np.where(_surely_misfits(first.only(rows), target), BAD, _PENDING)
        cells.flags[rows] = cells.flags[rows] & DOUBTS | verdicts
    unplanned = shaped.unplanned(first)
    if unplanned is not None:
        cells.flags[unplanned] = _PENDING
    if cells.present() & _PENDING:
        pending = cells.having(_PENDING)
        rows = np.flatnonzero(pending if unplanned is None else pending & ~unplanned)
        _read_compounds(shaped.only(rows), first.only(rows), rows, target, cells)
        ask_core(block, np.flatnonzero(cells.having(_PENDING)), reader, target, cells)
    return None


def ask_core(block: pa.Array, rows: Rows, reader: Reader, target: Target, cells: Cells) -> None:
    """One call for each distinct text in these rows."""
    if len(rows):
        encoded = block.take(rows).dictionary_encode(null_encoding="encode")
        outcomes = [convert(cell, reader, target) for cell in cells_of(encoded.dictionary)]
        cells.put(rows, Cells.of(outcomes, target).take(encoded.indices.to_numpy()))


def _flag(plan: Plan, target: Target) -> int:
    if plan.form is not Form.REAL:
        return _FLAG_OF_FORM.get(plan.form, _PENDING) | plan.doubt
    if target.keeps_types:
        return (FLOAT if plan.first.inexact and not target.exact else INTEGER) | plan.doubt
    return (FLOAT if target.kind in ("float", "complex") else INTEGER) | plan.doubt


def _read_reals(numbers: Decimals, target: Target, cells: Cells, kinds: set[int]) -> Mask:
    """Fill the slots of the INTEGER and FLOAT rows, and return those that could not be."""
    if cells.exponents is not None:
        cells.slots[:], cells.exponents[:], declined = _decimals(numbers, target)
        return declined
    if FLOAT not in kinds:
        cells.slots[:], declined = arithmetic.to_integers(numbers, _bounds(target))
        return declined
    floats, declined = arithmetic.to_floats(numbers)
    if not target.keeps_types:
        # Whether -0 keeps its sign depends on how it is written.
        declined |= (numbers.magnitude == 0) & (numbers.sign < 0)
        if target.bits < 64:
            floats, unsure = arithmetic.narrow(floats, target.bits)
            declined |= unsure
    cells.slots[:] = floats.view(np.int64)
    if INTEGER in kinds:
        rows = np.flatnonzero(cells.having(INTEGER))
        cells.slots[rows], declined[rows] = arithmetic.to_integers(numbers.only(rows), INT64)
    return declined


def _surely_misfits(declined: Decimals, target: Target) -> Mask:
    """Asking the core about each row would take many seconds to refuse a wrong dtype."""
    judged: Mask = (declined.magnitude != 0) & (abs(target.scale) <= MAX_DECIMAL_PRECISION)
    if target.kind == "integer" or 0 < target.precision <= _DIGITS_IN_INT64:
        return judged
    # A wider decimal may hold what overflowed here, but never places beyond its scale.
    return judged & (declined.exponent < -target.scale) & (target.precision > 0)


def _bounds(target: Target) -> range:
    return target.integer_range if target.kind == "integer" else INT64


def _decimals(numbers: Decimals, target: Target) -> tuple[Array, Array, Mask]:
    """Coefficients, exponents, and the rows that may not fit."""
    magnitude, written, sign = numbers
    if target.precision:
        exponent = np.maximum(np.minimum(written, 0), -target.scale)
    else:
        exponent = np.minimum(written, 0)
    coefficients, declined = arithmetic.to_integers(
        Decimals(magnitude, written - exponent, sign), range(-INT64[-1], INT64.stop)
    )
    declined |= np.abs(exponent) > MAX_DECIMAL_PRECISION
    if target.precision:
        room = target.precision - target.scale - exponent
        declined |= np.abs(coefficients).view(np.uint64) >= POWERS.take(room, mode="clip")
    return coefficients, exponent, declined


def _read_compounds(
    shaped: Shaped, first: Decimals, rows: Rows, target: Target, cells: Cells
) -> None:
    """Read the rationals and complex numbers among the pending rows."""
    second = shaped.term(lambda plan: plan.second)

    def of_form(form: Form) -> Mask:
        return shaped.per_row([plan.form is form for plan in shaped.plans], np.bool_)

    ratios = of_form(Form.RATIO) & (second.magnitude != 0)
    denominators = second.magnitude
    if target.keeps_types and target.exact:
        decimals = of_form(Form.REAL) & (first.exponent < 0) & (first.exponent > -len(POWERS))
        denominators = np.where(decimals, POWERS.take(-first.exponent, mode="clip"), denominators)
        ratios |= decimals
    if ratios.any():
        _read_ratios(first.only(ratios), denominators[ratios], rows[ratios], target, cells)

    pairs = of_form(Form.COMPLEX)
    wide_complex = target.kind == "complex" and target.bits == 64
    if pairs.any() and (target.keeps_types or wide_complex) and not target.exact:
        parts = first.only(pairs), second.only(pairs)
        _read_complex(shaped.only(np.flatnonzero(pairs)), *parts, rows[pairs], wide_complex, cells)


def _read_ratios(
    numerators: Decimals, denominators: Array, rows: Rows, target: Target, cells: Cells
) -> None:
    quotients = map(ratio, _python_integers(numerators), denominators.tolist())
    outcomes = []
    for quotient, doubt in zip(quotients, (cells.flags[rows] & DOUBTS).tolist(), strict=True):
        try:
            number = quotient if target.keeps_types else target.from_number(quotient)
        except Misfit:
            number = None
        outcomes.append(Outcome(number, False, doubt))
    cells.put(rows, Cells.of(outcomes, target))


def _read_complex(
    shaped: Shaped, real: Decimals, imag: Decimals, rows: Rows, as_floats: bool, cells: Cells
) -> None:
    real_inexact = shaped.per_row([plan.first.inexact for plan in shaped.plans], np.bool_)
    imag_inexact = shaped.per_row([plan.second.inexact for plan in shaped.plans], np.bool_)
    truly_complex = imag_inexact | (imag.magnitude != 0)  # 1+0i is real
    inexact = real_inexact | imag_inexact | as_floats

    values = np.empty(len(rows), np.complex128)
    values.real, real_declined = arithmetic.to_floats(real)
    values.imag, imag_declined = arithmetic.to_floats(imag)
    values.real[~real_inexact & (real.magnitude == 0)] = 0  # an exact zero has no sign
    done = truly_complex & inexact & ~real_declined & ~imag_declined
    if done.any():
        cells.put_extras(rows[done], values[done])

    done = truly_complex & ~inexact & (real.exponent == 0) & (imag.exponent == 0)
    if done.any():
        parts = _python_integers(real.only(done)), _python_integers(imag.only(done))
        cells.put_extras(rows[done], object_array(list(map(ExactComplex, *parts))))


def _python_integers(numbers: Decimals) -> list[int]:
    return list(numbers.magnitude.astype(object) * numbers.sign.astype(object))
