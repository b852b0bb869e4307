"""Read by shape what ends as a Python object: rationals, complex numbers and wide integers."""

from fractions import Fraction

import numpy as np

from ..._core import ambiguity_flags
from ..._core.outcomes import Outcome
from ..._core.targets import Misfit, Target
from ..._standard.exact_complex import ExactComplex
from ..._standard.values import ratio
from .. import arithmetic
from ..arithmetic import POWERS, Decimals
from ..buffers import Array, Mask, Rows, object_array
from .cells import AMBIGUITIES, INT64, INTEGER, Cells
from .layout import Layout
from .plans import Form


def read_compounds(
    layout: Layout,
    digits: Array,
    ids: Rows,
    magnitude: Array,
    planned: Mask,
    rows: Rows,
    cells: Cells,
) -> None:
    """The arrays are about these pending `rows`. Those not `planned` failed a check."""
    target = layout.target
    first = layout.first.decimals(magnitude, digits, ids)
    second = layout.second.decimals(layout.second.digits.read(digits, ids), digits, ids)

    def of_form(form: Form) -> Mask:
        found: Mask = layout.lookup(lambda plan: plan.form is form).at(ids) & planned
        return found

    ratios = of_form(Form.RATIO) & (second.magnitude != 0)
    tidy = ratios & layout.lookup(lambda plan: plan.bare_ratio).at(ids)
    if tidy.any():
        tidy &= (magnitude >= layout.first.least.at(ids)) & (second.magnitude > 1)
        tidy &= second.magnitude >= layout.second.least.at(ids)
        tidy &= np.gcd(magnitude, second.magnitude) == 1
        cells.flags[rows[tidy]] &= ~np.uint32(ambiguity_flags.SLASH)
    denominators = second.magnitude
    if target.keeps_types and target.exact:
        decimals = of_form(Form.REAL) & (first.exponent < 0) & (first.exponent > -len(POWERS))
        denominators = np.where(decimals, POWERS.take(-first.exponent, mode="clip"), denominators)
        ratios |= decimals
    if ratios.any():
        _read_ratios(first.only(ratios), denominators[ratios], rows[ratios], target, cells)

    pairs = of_form(Form.COMPLEX)
    wide_complex = target.family == "complex" and target.bits == 64
    if pairs.any() and (target.keeps_types or wide_complex) and not target.exact:
        inexact = layout.first.inexact.at(ids[pairs]), layout.second.inexact.at(ids[pairs])
        parts = first.only(pairs), second.only(pairs)
        _read_complex(*parts, *inexact, rows[pairs], wide_complex, cells)

    wide = layout.lookup(lambda plan: plan.wide).at(ids)
    if target.keeps_types and wide.any():
        # Of 19 digits, those past int64 are pending. With more, the first must not be zero.
        high = second.magnitude
        wide &= np.where(high > 0, high >= layout.second.least.at(ids), of_form(Form.REAL))
        wide &= (high > 0) | layout.lookup(lambda plan: not plan.guard).at(ids)
        cells.flags[rows[wide]] = layout.flags.at(ids[wide])
        integers = high[wide].astype(object) * 10**19 + magnitude[wide].astype(object)
        cells.put_extras(rows[wide], np.negative(integers, integers, where=first.sign[wide] < 0))


def _read_ratios(
    numerators: Decimals, denominators: Array, rows: Rows, target: Target, cells: Cells
) -> None:
    small = numerators.magnitude <= np.uint64(INT64[-1])
    if target.keeps_types and small.all():
        quotients, remainders = np.divmod(numerators.magnitude, denominators)
        whole, signed = remainders == 0, numerators.magnitude.view(np.int64) * numerators.sign
        cells.slots[rows] = quotients.view(np.int64) * numerators.sign
        cells.flags[rows] = cells.flags[rows] & AMBIGUITIES | INTEGER
        if not whole.all():
            fractions = map(Fraction, signed[~whole].tolist(), denominators[~whole].tolist())
            cells.put_extras(rows[~whole], np.fromiter(fractions, object))
        return
    values = map(ratio, _python_integers(numerators), denominators.tolist())
    outcomes = []
    for value, ambiguity in zip(values, (cells.flags[rows] & AMBIGUITIES).tolist(), strict=True):
        try:
            number = value if target.keeps_types else target.from_number(value)
        except Misfit:
            number = None
        outcomes.append(Outcome(number, False, ambiguity))
    cells.put(rows, Cells.of(outcomes, target))


def _read_complex(
    real: Decimals,
    imag: Decimals,
    real_inexact: Mask,
    imag_inexact: Mask,
    rows: Rows,
    as_floats: bool,
    cells: Cells,
) -> None:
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
