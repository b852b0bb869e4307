"""The state of every row of a column that is being read."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..._core.ambiguity_flags import BITS
from ..._core.outcomes import Outcome
from ..._core.targets import Target
from ..buffers import Array, Mask, Rows, object_array

# A row's result is one of the first six flags, beside its ambiguity flags. None is left PENDING.
MISSING, REFUSED, INTEGER, FLOAT, COMPLEX, OBJECT, PENDING = (1 << (BITS + bit) for bit in range(7))
# Beside BAD: the digits decide why, and not the shape alone. Rows with one slot, if it is not
# zero, are refused for the same reason.
BY_VALUE = PENDING << 1
AMBIGUITIES = MISSING - 1
NUMBER = INTEGER | FLOAT | COMPLEX | OBJECT
INT64 = Target().integer_range


@dataclass
class Cells:
    """`slots` holds an INTEGER, or the bits of a FLOAT. COMPLEX and OBJECT values are `extras`.

    For a decimal target, an INTEGER is multiplied by ten to its entry in `exponents`.
    """

    flags: Array
    slots: Array
    exponents: Array | None
    extras: list[tuple[Rows, Array]] = field(default_factory=list)
    first_row: int = 0

    @classmethod
    def blank(cls, length: int, target: Target) -> "Cells":
        """The caller sets the flag and the slot of every row."""
        exponents = np.zeros(length, np.int8) if target.family == "decimal" else None
        return cls(np.empty(length, np.uint32), np.empty(length, np.int64), exponents)

    @classmethod
    def of(cls, outcomes: Sequence[Outcome], target: Target) -> "Cells":
        cells = cls.blank(len(outcomes), target)
        cells.slots[:] = 0  # or stale memory would lie under the result's missing values
        bounds = target.integer_range if target.family == "integer" else INT64
        results = np.array([_result(outcome, bounds) for outcome in outcomes], np.uint32)
        numbers = object_array([outcome.number for outcome in outcomes])
        cells.flags[:] = results | np.array([outcome.ambiguity for outcome in outcomes], np.uint32)
        integers = cells.slots if bounds[0] else cells.slots.view(np.uint64)
        integers[results == INTEGER] = numbers[results == INTEGER]
        cells.slots.view(np.float64)[results == FLOAT] = numbers[results == FLOAT]
        for result, dtype in ((COMPLEX, np.complex128), (OBJECT, np.object_)):
            if len(rows := np.flatnonzero(results == result)):
                cells.extras.append((rows, numbers[rows].astype(dtype)))
        return cells

    def block(self, start: int, length: int) -> "Cells":
        """A view that one thread fills."""
        rows = slice(start, start + length)
        exponents = None if self.exponents is None else self.exponents[rows]
        return Cells(self.flags[rows], self.slots[rows], exponents, self.extras, start)

    def present(self) -> int:
        """Every flag that some row has."""
        return int(np.bitwise_or.reduce(self.flags))

    def having(self, flags: int) -> Mask:
        found = np.empty(len(self.flags), np.bool_)  # with no temporary as large as the flags
        np.bitwise_and(self.flags, np.uint32(flags), out=found, casting="unsafe")
        return found

    def put(self, rows: Rows, source: "Cells") -> None:
        self.flags[rows], self.slots[rows] = source.flags, source.slots
        if self.exponents is not None:
            self.exponents[rows] = source.exponents
        for where, values in source.extras:
            self.extras.append((rows[where] + self.first_row, values))

    def put_extras(self, rows: Rows, values: Array) -> None:
        result = OBJECT if values.dtype == object else COMPLEX
        self.flags[rows] = self.flags[rows] & AMBIGUITIES | result
        self.extras.append((rows + self.first_row, values))

    def take(self, codes: Array) -> "Cells":
        """Row `i` is row `codes[i]` of these cells; -1 gives a missing row."""
        codes = codes.astype(np.intp, copy=False)

        def taken(array: Array, blank: Any) -> Array:
            return np.append(array, np.array(blank, array.dtype)).take(codes)

        exponents = None if self.exponents is None else taken(self.exponents, 0)
        cells = Cells(taken(self.flags, MISSING), taken(self.slots, 0), exponents)
        for result, dtype in ((COMPLEX, np.complex128), (OBJECT, np.object_)):
            if pieces := [piece for piece in self.extras if piece[1].dtype == dtype]:
                dense = np.empty(len(self.flags), dtype)
                for where, values in pieces:
                    dense[where] = values
                rows = np.flatnonzero(cells.having(result))
                cells.extras += [(rows, dense[codes[rows]])] if len(rows) else []
        return cells


def _result(outcome: Outcome, bounds: range) -> int:
    number: object = outcome.number
    if number is None:
        return MISSING if outcome.missing else REFUSED | BY_VALUE
    if type(number) is int:
        return INTEGER if number in bounds else OBJECT
    return FLOAT if type(number) is float else COMPLEX if type(number) is complex else OBJECT
