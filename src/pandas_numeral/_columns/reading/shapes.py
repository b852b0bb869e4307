"""Group the rows of a block by shape, and read the digits that each shape's plan points to."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from ..._core.reader import Reader
from ..arithmetic import Decimals
from ..buffers import Array, Mask, Rows, Text, to_mask
from ..digit_search import find_digits
from ..fields import PADDING, Field, read_field
from . import plans
from .plans import Plan, Term

# Above this many shapes, it pays to reject prose before Python sees it.
_FEW_SHAPES = 128
# A plan costs about as much as eight calls of the core. Above this many, only those pay off.
_MOST_PLANS = 2048
_ROWS_WORTH_A_PLAN = 8


@dataclass(frozen=True)
class Shaped:
    """Row `i` starts at byte `starts[i]` and follows `plans[ids[i]]`."""

    plans: list[Plan]
    ids: Rows
    starts: Rows
    digit_values: Array
    spread: int

    def only(self, rows: Rows) -> "Shaped":
        return replace(self, ids=self.ids[rows], starts=self.starts[rows])

    def per_row(self, table: Sequence[Any], dtype: type[np.generic]) -> Array:
        """Spread one entry per plan over the rows."""
        if len(set(table)) == 1:
            return np.full(len(self.ids), table[0], dtype)
        return np.array(table, dtype).take(self.ids, mode="clip")

    def field(self, fields: Sequence[Field]) -> Array:
        return read_field(self.digit_values, self.spread, self.starts, self.ids, fields)

    def term(self, pick: Callable[[Plan], Term]) -> Decimals:
        terms = [pick(plan) for plan in self.plans]
        magnitude = self.field([term.digits for term in terms])
        if any(term.multiplier != 1 for term in terms):
            magnitude *= self.per_row([term.multiplier for term in terms], np.uint64)
        exponent = self.per_row([term.shift for term in terms], np.int32)
        if any(term.exponent for term in terms):
            written = self.field([term.exponent for term in terms]).astype(np.int32)
            exponent += written * self.per_row([term.exponent_sign for term in terms], np.int8)
        return Decimals(magnitude, exponent, self.per_row([term.sign for term in terms], np.int8))

    def unplanned(self, first: Decimals) -> Mask | None:
        """The rows that fail a check of their plan, if any plan has one."""
        reserved = {value for plan in self.plans for value in plan.reserved}
        if not reserved and not any(plan.guard for plan in self.plans):
            return None
        expected = self.per_row([plan.guard_value for plan in self.plans], np.uint64)
        failed: Mask = self.field([plan.guard for plan in self.plans]) != expected
        if reserved:
            failed |= np.isin(first.magnitude, np.fromiter(reserved, np.uint64))
        return failed


def mask_digits(text: Text) -> tuple[pa.DictionaryArray, Array, int]:
    """The shape of each row, the value of each digit at its last byte, and the narrowest digit."""
    padded = np.zeros(len(text.data) + 2 * PADDING, np.uint8)
    values = padded[PADDING:-PADDING]
    narrowest = 4
    for found in find_digits(text.data):
        np.multiply(found.values, found.starts.view(np.uint8), out=found.values)
        values[found.width - 1 :] |= found.values
        narrowest = min(narrowest, found.width)
    masked = Text(text.offsets, text.data - values).to_arrow(binary=True)
    return masked.dictionary_encode(), padded, narrowest


def find_shapes(text: Text, reader: Reader) -> Shaped:
    encoded, values, narrowest = mask_digits(text)
    shapes, ids = encoded.dictionary, encoded.indices.to_numpy().astype(np.intp)
    starts = text.offsets[:-1]
    if len(shapes) <= _FEW_SHAPES:
        chosen = [plans.plan_for(reader, shape) for shape in shapes.to_pylist()]
    else:
        chosen, ids = _plan_many(shapes, ids, reader)
    if text.nulls is not None:
        ids[text.nulls] = len(chosen)
        chosen.append(plans.MISSING)
    if any(plan.if_zero_leads for plan in chosen):
        ids = _divert_zero_led(chosen, ids, starts, values[PADDING:])
    if narrowest == 1:  # `read_field` needs digits two bytes apart
        return Shaped(chosen, ids, starts, values.astype("<u2"), 2)
    return Shaped(chosen, ids, starts, values, 1)


def _plan_many(shapes: pa.Array, ids: Rows, reader: Reader) -> tuple[list[Plan], Rows]:
    hopeful = ~_has_foreign_character(shapes, reader)
    planned = hopeful.copy()
    if np.count_nonzero(hopeful) > _MOST_PLANS:
        planned &= np.bincount(ids) >= _ROWS_WORTH_A_PLAN
    chosen = [plans.plan_for(reader, shape) for shape in shapes.filter(planned).to_pylist()]
    renumbered = np.where(planned, planned.cumsum() + 1, hopeful)
    return [plans.BAD, plans.ASK_CORE, *chosen], renumbered.take(ids)


def _has_foreign_character(shapes: pa.Array, reader: Reader) -> Mask:
    alphabet = "".join(reader.alphabet).encode(errors="ignore")
    try:
        rest = pc.utf8_ltrim(shapes.cast(pa.large_string()), alphabet)
    except pa.ArrowInvalid:  # invalid UTF-8, which the plans deal with
        return np.zeros(len(shapes), np.bool_)
    return to_mask(pc.greater(pc.binary_length(rest), 0))


def _divert_zero_led(chosen: list[Plan], ids: Rows, starts: Rows, values: Array) -> Rows:
    """Point the rows whose first digit is zero to the plan for that case, where there is one."""
    first_digits = np.array([plan.first_digit for plan in chosen]).take(ids, mode="clip")
    first_digits += starts
    choices = np.arange(len(chosen)).repeat(2)
    for index, plan in enumerate(list(chosen)):
        if plan.if_zero_leads:
            choices[2 * index + 1] = len(chosen)
            chosen.append(plan.if_zero_leads)
    ids <<= 1
    ids += values.take(first_digits, mode="clip") == 0
    return choices.take(ids, mode="clip")
