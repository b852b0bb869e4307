"""The plans for the shapes of a block as tables, each with one entry for each shape."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import zip_longest
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from ..._core.alphabet import alphabet
from ..._core.notes import note_starts
from ..._core.reader import Reader
from ..._core.targets import Target
from ..arithmetic import Decimals
from ..buffers import Array, Mask, Rows, to_mask
from ..fields import Field, FieldReader, width_for
from ..shapes import Grouped, cut_short
from . import plans
from .cells import FLOAT, INT64, INTEGER, MISSING, PENDING, REFUSED
from .plans import Addend, Component, Form, Plan

# Above this many shapes, it pays to reject prose before Python sees it.
_FEW_SHAPES = 128
# A plan costs about as much as eight calls of the core. Above this many, only those pay off.
_MOST_PLANS = 2048
_ROWS_WORTH_A_PLAN = 8
_FLAG_OF_FORM = {Form.MISSING: MISSING, Form.REFUSED: REFUSED}


class Lookup:
    """One value for each plan. Plans that read no digits get whatever the others share."""

    def __init__(self, values: Sequence[Any], dtype: type[np.generic]) -> None:
        distinct = set(values) - {None}
        self.only = distinct.pop() if len(distinct) == 1 else None if distinct else 0
        self._table = np.array([self.only or 0 if each is None else each for each in values], dtype)

    def at(self, ids: Rows) -> Array:
        if self.only is None:
            return self._table.take(ids, mode="clip")
        return np.full(len(ids), self.only, self._table.dtype)

    def operand(self, ids: Rows) -> Any:
        """Return what `at` does, or a scalar if that will do."""
        return self._table.take(ids, mode="clip") if self.only is None else self._table[0]


class ComponentReader:
    def __init__(
        self, components: list[Component], fields: Callable[[list[Field]], FieldReader]
    ) -> None:
        nothing = Component()
        read = [
            component if component.sign and component != nothing else None
            for component in components
        ]

        def lookup(name: str, dtype: type[np.generic]) -> Lookup:
            return Lookup([component and getattr(component, name) for component in read], dtype)

        self.digits = fields([component.digits for component in components])
        self.exponent = fields([component.exponent for component in components])
        self.multiplier, self.shift = lookup("multiplier", np.uint64), lookup("shift", np.int32)
        self.sign, self.exponent_sign = lookup("sign", np.int64), lookup("exponent_sign", np.int32)
        self.inexact = Lookup([component.inexact for component in components], np.bool_)
        # Digits below this start with zero.
        self.least = Lookup(
            [10 ** (len(t.digits) - 1) if t.digits else 0 for t in components], np.uint64
        )

    def decimals(self, magnitude: Array, digits: Array, ids: Rows) -> Decimals:
        exponent = self.shift.at(ids)
        if self.exponent:
            unsigned = self.exponent.read(digits, ids).astype(np.int32)
            exponent += unsigned * self.exponent_sign.at(ids)
        return Decimals(magnitude, exponent, self.sign.at(ids))


@dataclass
class AddendReader:
    digits: FieldReader
    multiplier: Lookup
    least: Lookup
    limit: Lookup


class Layout:
    """The last plan is for the rows that are left out of a grouping."""

    def __init__(self, chosen: list[Plan], target: Target, width: int, spread: int) -> None:
        self.plans, self.target, self.spread = [*chosen, plans.MISSING], target, spread
        backs = (field[0] for plan in chosen for field in _fields(plan) if field)
        self.width = width or width_for(max(backs, default=0) + 1)
        flags = [self._flag(plan, plan.form, plan.ambiguity) for plan in self.plans]
        self.flags = Lookup(flags, np.uint32)
        self.results = {flag & (INTEGER | FLOAT | PENDING) for flag in flags}
        self.ambiguities = int(np.bitwise_or.reduce([plan.ambiguity for plan in self.plans]))
        self.first = ComponentReader([plan.first for plan in self.plans], self.fields)
        self.reserved = np.array([*{v for plan in chosen for v in plan.reserved}], np.uint64)
        self.guard = self.fields([plan.guard for plan in self.plans])
        self.least = self.lookup(lambda plan: plan.least, np.uint64)
        self.zero_led = None
        if any(plan.zero_led for plan in chosen):
            variants = [(plan, *(plan.zero_led or plan[:2])) for plan in self.plans]
            self.zero_led = np.array([self._flag(*each) for each in variants], np.uint32)
        columns = zip_longest(*(plan.addends for plan in self.plans), fillvalue=Addend())
        self.addends = [self._addend_reader(column) for column in columns]

    def fields(self, fields: list[Field]) -> FieldReader:
        return FieldReader(fields, self.width, self.spread)

    def lookup(self, value: Callable[[Plan], Any], dtype: type[np.generic] = np.bool_) -> Lookup:
        return Lookup([value(plan) for plan in self.plans], dtype)

    @cached_property
    def second(self) -> ComponentReader:
        return ComponentReader([plan.second for plan in self.plans], self.fields)

    @cached_property
    def guard_value(self) -> Lookup:
        return self.lookup(lambda plan: plan.guard_value, np.uint64)

    @cached_property
    def may_be_whole(self) -> Lookup:
        return self.lookup(lambda plan: plan.may_be_whole)

    @cached_property
    def integer_scale(self) -> Lookup | None:
        """What makes each row an int64, if the shapes alone show that all are."""
        reals = self._plain_reals()
        target = self.target
        takes_any = target.keeps_types or (
            target.family == "integer" and target.integer_range == INT64
        )
        if reals is None or FLOAT in self.results or not takes_any:
            return None
        if any(
            plan.first.shift < 0 or _largest(plan) * 10**plan.first.shift >= 2**63 for plan in reals
        ):
            return None
        return self.lookup(lambda plan: _scale(plan, 1), np.int64)

    @cached_property
    def float_divisor(self) -> Lookup | None:
        """The same for doubles: where both operands are exact, one division rounds correctly."""
        reals = self._plain_reals()
        if reals is None or INTEGER in self.results or self.target.bits < 64 or self.target.exact:
            return None
        if any(not -22 <= plan.first.shift <= 0 or _largest(plan) > 2**53 for plan in reals):
            return None
        return self.lookup(lambda plan: _scale(plan, -1), np.float64)

    @cached_property
    def unsigned_zero(self) -> Lookup:
        """The rows that are negative integers as written: their zero has no sign."""
        return self.lookup(lambda plan: plan.first.sign < 0 and not plan.first.inexact)

    def _plain_reals(self) -> list[Plan] | None:
        reals = [plan for plan in self.plans if plan.form is Form.REAL]
        return None if any(plan.first.exponent or plan.may_be_whole for plan in reals) else reals

    def _flag(self, plan: Plan, form: Form, ambiguity: int) -> int:
        target = self.target
        if form is not Form.REAL:
            return _FLAG_OF_FORM.get(form, PENDING) | ambiguity
        if target.keeps_types:
            return (FLOAT if plan.first.inexact and not target.exact else INTEGER) | ambiguity
        return (FLOAT if target.family in ("float", "complex") else INTEGER) | ambiguity

    def _addend_reader(self, addends: Sequence[Addend]) -> AddendReader:
        fields, *numbers = zip(*addends, strict=True)
        return AddendReader(self.fields([*fields]), *(Lookup(each, np.uint64) for each in numbers))


def _fields(plan: Plan) -> list[Field]:
    return [plan.first.digits, plan.first.exponent, plan.second.digits, plan.guard]


def _largest(plan: Plan) -> int:
    parts: list[Component | Addend] = [plan.first, *plan.addends]
    return sum(10 ** len(each.digits) * each.multiplier for each in parts)


def _scale(plan: Plan, direction: int) -> int | None:
    if plan.form is not Form.REAL:
        return None
    return int(plan.first.sign * 10 ** (direction * plan.first.shift))


def layout_for(grouped: Grouped, reader: Reader, target: Target) -> tuple[Layout, Rows, Array]:
    """The layout, each row's entry in it, and the matrix of digit values that it reads."""
    shapes, ids, spread = grouped.shapes, grouped.ids, 2 if grouped.narrow else 1
    if isinstance(shapes, tuple):
        layout = _of_shapes(shapes, reader, target, grouped.digits(0).shape[1], spread)
    elif len(shapes) <= _FEW_SHAPES:
        layout = _of_shapes(cut_short(grouped.listed()), reader, target, 0, spread)
    else:
        chosen, ids = _plan_many(grouped, reader)
        layout = Layout(chosen, target, 0, spread)
    digits = grouped.digits(layout.width)
    return layout, ids, digits.astype("<u2") if grouped.narrow else digits


@lru_cache(maxsize=128)
def _of_shapes(
    shapes: tuple[bytes, ...], reader: Reader, target: Target, width: int, spread: int
) -> Layout:
    return Layout([plans.plan_for(reader, shape) for shape in shapes], target, width, spread)


def _plan_many(grouped: Grouped, reader: Reader) -> tuple[list[Plan], Rows]:
    shapes: pa.Array = grouped.shapes
    hopeful = ~_has_foreign_character(shapes, reader)
    planned = hopeful.copy()
    if np.count_nonzero(hopeful) > _MOST_PLANS:
        planned &= grouped.counts() >= _ROWS_WORTH_A_PLAN
    chosen = [plans.plan_for(reader, shape) for shape in shapes.filter(planned).to_pylist()]
    renumbered = np.append(np.where(planned, planned.cumsum() + 1, hopeful), len(chosen) + 2)
    return [plans.REFUSED, plans.ASK_CORE, *chosen], renumbered.take(grouped.ids)


def _has_foreign_character(shapes: pa.Array, reader: Reader) -> Mask:
    try:
        text = shapes.cast(pa.large_string())
    except pa.ArrowInvalid:  # invalid UTF-8, which the plans deal with
        return np.zeros(len(shapes), np.bool_)
    rest = pc.utf8_ltrim(text, alphabet(reader).encode(errors="ignore"))
    harmless = pa.array(["", *note_starts(reader.settings.notes)], pa.large_string())
    return ~to_mask(pc.is_in(pc.utf8_slice_codeunits(rest, 0, 1), harmless))
