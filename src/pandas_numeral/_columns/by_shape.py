"""Work through a text column one shape at a time, by the quickest way to group its rows."""

from collections.abc import Callable
from functools import lru_cache
from typing import TypeAlias, TypeVar

import numpy as np
import pyarrow as pa

from .._standard.digits import shape_table
from .blocks import is_oversized, map_blocks
from .buffers import Rows, Text
from .shape_matching import LONGEST_MATCHED, MOST_MATCHED, ShapeMatcher, can_match, matcher_for
from .shapes import Grouped, group_by_shape

Result = TypeVar("Result")
# The rows of the column that a block holds: those from a first one on, or just these.
Where: TypeAlias = int | Rows

# From this many rows on, a column repays learning its shapes from a sample.
LONG_COLUMN = 1 << 14
_SAMPLE_RUNS, _RUN_ROWS = 16, 256
# So few rows of other shapes wait for those of all blocks, to share one search.
_FEW_STRAYS = 2048
_CALLS_BEFORE_LEARNING = 4
# A search takes several times the memory of a match, most of all if each row has its own shape.
SEARCHED_ROWS = 50_000


def map_shapes(
    work: Callable[[pa.Array, Grouped | None, Where], Result], column: pa.ChunkedArray
) -> list[Result]:
    """A row that one call leaves out, and that is not null, is in a later call.

    There is no grouping for a block that is one huge cell.
    """
    learned = _learned_for(column) if len(column) < LONG_COLUMN else None
    matcher = learned.matcher if learned else _from_sample(column)
    strays: list[tuple[pa.Array, Rows]] = []

    def search(block: pa.Array, where: Where) -> Result:
        grouped = None if is_oversized(block) else group_by_shape(Text.of(block))
        if learned and grouped:
            learned.learn(grouped)
        return work(block, grouped, where)

    def match(block: pa.Array, start: int) -> list[Result]:
        if matcher is None or is_oversized(block):
            firsts = range(0, len(block), SEARCHED_ROWS)
            return [search(block.slice(first, SEARCHED_ROWS), start + first) for first in firsts]
        grouped, others = matcher.group(Text.of(block))
        results = [work(block, grouped, start)]
        if len(others) > _FEW_STRAYS:
            results.append(search(block.take(others), others + start))
        elif len(others):
            strays.append((block.take(others), others + start))
        return results

    results = [result for block in map_blocks(match, column) for result in block]
    if strays:
        blocks, places = zip(*sorted(strays, key=lambda stray: stray[1][0]), strict=True)
        rows = np.concatenate(places)
        rest = pa.chunked_array([block.cast(pa.large_string()) for block in blocks])
        results += map_blocks(lambda block, at: search(block, rows[at : at + len(block)]), rest)
    return results


def rows_of(where: Where, length: int) -> slice | Rows:
    """The rows of the column that a block of this length holds."""
    return slice(where, where + length) if isinstance(where, int) else where


def rows_at(where: Where, rows: Rows) -> Rows:
    """The column's numbers for these rows of a block."""
    return rows + where if isinstance(where, int) else where[rows]


def _from_sample(column: pa.ChunkedArray) -> ShapeMatcher | None:
    """Return a matcher; or None where a few shapes do not cover most rows, as in prose."""
    starts = range(0, len(column), len(column) // _SAMPLE_RUNS + 1)
    runs = [chunk for start in starts for chunk in column.slice(start, _RUN_ROWS).chunks]
    runs = [run for run in runs if not is_oversized(run)]
    if not runs:
        return None
    grouped = group_by_shape(Text.of(pa.concat_arrays(runs)))
    counts = grouped.counts()
    ranked = np.argsort(-counts, kind="stable")[:MOST_MATCHED]
    common = zip(grouped.shapes.take(ranked).to_pylist(), counts[ranked].tolist(), strict=True)  # type: ignore[union-attr]
    # A rare shape would make every row pay for its length, and for the step that tells it apart.
    least = max(2, counts.sum() // 500)
    chosen = {shape: count for shape, count in common if count >= least and can_match(shape)}
    covered = sum(chosen.values())
    # Sorted, so that the batches of a stream share a matcher.
    return (
        matcher_for(tuple(sorted(chosen))) if covered and 4 * covered >= 3 * counts.sum() else None
    )


class _LearnedShapes:
    """The shapes of short columns that start alike: the batches of an engine, or groups."""

    def __init__(self) -> None:
        self.matcher: ShapeMatcher | None = None
        self._shapes: tuple[bytes, ...] = ()
        self._searches = 0

    def learn(self, grouped: Grouped) -> None:
        if len(self._shapes) + len(grouped.shapes) > 2 * MOST_MATCHED:
            return
        seen = dict.fromkeys((*self._shapes, *filter(can_match, grouped.listed())))
        self._shapes, self._searches = tuple(seen)[:MOST_MATCHED], self._searches + 1
        # Planting a tree costs as much as a few searches.
        known = self.matcher.shapes if self.matcher else ()
        if self._searches >= _CALLS_BEFORE_LEARNING and self._shapes != known:
            self.matcher, self._searches = ShapeMatcher(self._shapes), 0


def _learned_for(column: pa.ChunkedArray) -> _LearnedShapes:
    first = column[0].as_buffer() if len(column) else None
    start = b"" if first is None else first[:LONGEST_MATCHED].to_pybytes()
    return _learned_shapes(frozenset(start.decode(errors="ignore").translate(shape_table(0))))


@lru_cache(maxsize=64)
def _learned_shapes(characters: frozenset[str]) -> _LearnedShapes:
    return _LearnedShapes()
