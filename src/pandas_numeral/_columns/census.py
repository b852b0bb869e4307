"""Count a column's rows by kind, and keep an example of each. Counts add up across batches.

Rows are of one kind if they share a shape, and the few facts about their digits that change what
marks and words mean. So whatever holds for the example holds for them all.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from .._standard.digits import shape_table
from .._standard.number_types import is_missing
from . import digit_facts
from .blocks import is_text
from .buffers import Array, Rows, Text
from .by_shape import Where, map_shapes, rows_at, rows_of
from .digit_facts import ROUND_DIGITS, fact_reader, probe_of
from .shapes import Grouped, group_by_shape
from .sources import Categories, Column, cells_at, cells_of, length_of, split_text

# More kinds than this are prose, of which the rarest and longest are only counted.
MOST_SHAPES = 4096
# Fewer still are listed for a block in which most rows have a shape of their own.
_SHAPES_OF_PROSE = 64
_STATE_SHIFT = digit_facts.BITS
_FACT_BITS = _STATE_SHIFT + 2


class Key(NamedTuple):
    """`shape` is the name of a type for cells that are not text."""

    shape: bytes | str
    facts: int

    @property
    def state(self) -> int:
        return self.facts >> _STATE_SHIFT


class Tally(NamedTuple):
    first_row: int
    rows: int
    example: Any


@dataclass
class Census:
    """`unlisted` rows are of kinds past the `limit`. Null rows are of the kind `NULL`."""

    limit: int | None = MOST_SHAPES
    tallies: dict[Key, Tally] = field(default_factory=dict)
    length: int = 0

    @property
    def unlisted(self) -> int:
        return self.length - sum(tally.rows for tally in self.tallies.values())

    def add(self, column: Column, states: Array | None = None) -> "Census":
        """Count more rows. Those of different `states`, each from 0 to 3, are kept apart."""
        found = _tallies_of(column, states, self.limit)
        return self.merge(Census(self.limit, _merged(found), length_of(column)))

    def merge(self, later: "Census") -> "Census":
        moved = (
            (k, v._replace(first_row=v.first_row + self.length)) for k, v in later.tallies.items()
        )
        tallies = _merged([*self.tallies.items(), *moved])
        if self.limit and len(tallies) > self.limit:
            ranked = sorted(tallies, key=lambda key: (-tallies[key].rows, len(key.shape)))
            tallies = {key: tallies[key] for key in ranked[: self.limit]}
        self.tallies = dict(sorted(tallies.items(), key=lambda item: item[1].first_row))
        self.length += later.length
        return self


NULL = Key("missing", 0)


def _merged(found: Iterable[tuple[Key, Tally]]) -> dict[Key, Tally]:
    tallies: dict[Key, Tally] = {}
    for key, tally in found:
        if known := tallies.get(key):
            first = min(known, tally, key=lambda each: each.first_row)
            example = max(known.example, tally.example) if _is_long(key) else first.example
            tally = Tally(first.first_row, known.rows + tally.rows, example)
        tallies[key] = tally
    return tallies


def _is_long(key: Key) -> bool:
    """If so, the largest value decides which types hold the kind, and is its example."""
    return isinstance(key.shape, bytes) and len(probe_of(key.shape).digits) > ROUND_DIGITS


def _tallies_of(
    column: Column, states: Array | None, limit: int | None, weights: Array | None = None
) -> list[tuple[Key, Tally]]:
    if isinstance(column, Categories):
        return _tallies_of_categories(column, states, limit)
    if isinstance(column, np.ndarray):
        text, others = split_text(column)
    elif is_text(column.type):
        text, others = column, np.empty(0, np.intp)
    else:
        return _tallies_of(_as_objects(column), states, limit, weights)

    def count(block: pa.Array, grouped: Grouped | None, where: Where) -> list[tuple[Key, Tally]]:
        rows = rows_of(where, len(block))
        chosen = (None if each is None else each[rows] for each in (states, weights))
        return _count_block(block, grouped or group_by_shape(Text.of(block)), where, limit, *chosen)

    found = [item for items in map_shapes(count, text) for item in items]
    if text.null_count:
        nulls = np.asarray(text.is_null(), np.bool_).copy()
        nulls[others] = False
        if len(rows := np.flatnonzero(nulls)):
            total = len(rows) if weights is None else int(weights[rows].sum())
            found.append((NULL, Tally(int(rows[0]), total, cells_at(column, rows[:1])[0])))
    for row, cell in (
        zip(others.tolist(), cells_at(column, others), strict=True) if len(others) else ()
    ):
        key = _key_of_object(cell, 0 if states is None else int(states[row]))
        found.append((key, Tally(row, 1 if weights is None else int(weights[row]), cell)))
    return found


def _as_objects(numbers: pa.ChunkedArray) -> Array:
    return cells_at(numbers, np.arange(len(numbers)))


def _tallies_of_categories(
    column: Categories, states: Array | None, limit: int | None
) -> list[tuple[Key, Tally]]:
    codes = column.codes.astype(np.intp) + 1
    counts = np.bincount(codes, minlength=1)
    firsts = np.sort(_first_rows(codes, len(counts))[counts > 0])
    cells, chosen = cells_at(column, firsts), None if states is None else states[firsts]
    found = _tallies_of(cells, chosen, limit, counts[codes[firsts]])
    return [(key, tally._replace(first_row=int(firsts[tally.first_row]))) for key, tally in found]


def _key_of_object(cell: Any, state: int) -> Key:
    """Numbers are of one kind if the same types hold them."""
    if isinstance(cell, str):  # with a lone surrogate
        shape = cell.translate(shape_table(0)).encode(errors="surrogatepass")
        return Key(shape, state << _STATE_SHIFT)
    if is_missing(cell):
        return NULL
    size: object = ""
    if isinstance(cell, int | np.integer):
        size = int(cell).bit_length(), cell < 0
    elif isinstance(cell, Decimal):
        size = cell.adjusted(), cell.as_tuple().exponent
    elif hasattr(cell, "denominator"):
        size = int(cell.numerator).bit_length(), cell.denominator == 1
    elif isinstance(cell, bytes):
        size = cell.decode(errors="replace").translate(shape_table(0))
    is_zero = isinstance(cell, int | float) and cell == 0
    return Key(
        f"{type(cell).__name__} {size}", state << _STATE_SHIFT | is_zero * digit_facts.ALL_ZERO
    )


def _count_block(
    block: pa.Array,
    grouped: Grouped,
    where: Where,
    limit: int | None,
    states: Array | None,
    weights: Array | None,
) -> list[tuple[Key, Tally]]:
    if limit and len(grouped.shapes) > limit:
        grouped = _commonest(grouped, limit, weights)
    shapes = grouped.listed()
    width = grouped.digits(0).shape[1] if isinstance(grouped.shapes, tuple) else 0
    reader = fact_reader(shapes, width, 2 if grouped.narrow else 1)
    facts = reader.read(grouped.digits(reader.width), grouped.ids)
    if states is not None:
        facts |= states << _STATE_SHIFT
    codes = grouped.ids << _FACT_BITS
    codes |= facts
    listed = len(shapes) << _FACT_BITS
    if listed > 8 * len(codes):  # tables with a place for every code would be mostly empty
        present, firsts, inverse = np.unique(codes, return_index=True, return_inverse=True)
        counts = np.bincount(inverse, weights)
    else:
        counts = np.bincount(codes, weights)
        present = np.flatnonzero(counts)
        firsts, counts = _first_rows(codes, len(counts))[present], counts[present]
    present, firsts, counts = (each[present < listed] for each in (present, firsts, counts))
    columns = present.tolist(), rows_at(where, firsts).tolist(), counts.tolist()
    found = []
    for code, row, count, example in zip(*columns, cells_of(block.take(firsts)), strict=True):
        key = Key(shapes[code >> _FACT_BITS], code % (1 << _FACT_BITS))
        if count > 1 and _is_long(key):
            example = pc.max(block.filter(codes == code)).as_py()
        found.append((key, Tally(row, int(count), example)))
    return found


def _commonest(grouped: Grouped, limit: int, weights: Array | None) -> Grouped:
    shapes: pa.Array = grouped.shapes
    counts = np.bincount(grouped.ids, weights, len(shapes) + 1)[:-1]
    ranked = np.lexsort((pc.binary_length(shapes).to_numpy(), -counts))
    is_prose = 2 * np.count_nonzero(counts == 1) > counts.sum()
    kept = ranked[: _SHAPES_OF_PROSE if is_prose else limit]
    renumbered = np.full(len(shapes) + 1, len(kept))
    renumbered[kept] = np.arange(len(kept))
    return grouped._replace(shapes=shapes.take(kept), ids=renumbered.take(grouped.ids))


def _first_rows(codes: Rows, size: int) -> Rows:
    firsts = np.full(size, len(codes))
    np.minimum.at(firsts, codes, np.arange(len(codes)))
    return firsts
