"""Write numbers as UTF-8 by looking up groups of digits in tables.

Each run of digits (whole part, fraction, exponent) is right-aligned in its own columns of a
byte matrix, with its sign or mark put in front. Seen as Arrow strings, the matrix alternates
padding and content, and one `take` drops the padding.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
import pyarrow as pa

from .._core.digits import DigitSet
from .._core.marks import Grouping
from .._core.writer import Writer
from .arithmetic import POWERS, count_digits
from .buffers import Array, Mask, Text, records

# A table of 10,000 entries still fits the cache.
LARGEST_GROUP = 4


class Digits(NamedTuple):
    """Numbers ready to write: `places` digits of `fraction`, and an `exponent` unless it is 0."""

    negative: Mask
    whole: Array
    fraction: Array
    places: Array
    exponent: Array | None = None


class _Run(NamedTuple):
    """The last `counts` digits of `values`. `prefixes` go in front, nearest first, in some rows."""

    values: Array
    counts: Array
    prefixes: list[tuple[str, Mask]]
    mark: str = ""
    grouping: Grouping = (LARGEST_GROUP, LARGEST_GROUP)


def spell(digits: Digits, writer: Writer, nulls: Mask | None) -> pa.Array:
    whole = _Run(digits.whole, count_digits(digits.whole), [(writer.minus, digits.negative)])
    runs = [
        whole._replace(mark=writer.thousands, grouping=writer.grouping)
        if writer.thousands
        else whole
    ]
    if digits.places.any():
        runs.append(_Run(digits.fraction, digits.places, [(writer.decimal, digits.places > 0)]))
    if digits.exponent is not None:
        size, written = np.abs(digits.exponent).astype(np.uint64), digits.exponent != 0
        prefixes = [("-", digits.exponent < 0), ("e", written)]
        runs.append(_Run(size, count_digits(size) * written, prefixes))

    length = len(digits.whole)
    tables = [_tables(run, writer.digit_set) for run in runs]
    widths = [
        sum(table.itemsize for _, table in groups) + sum(len(p.encode()) for p, _ in run.prefixes)
        for run, groups in zip(runs, tables, strict=True)
    ]
    matrix = np.empty((length, sum(widths)), np.uint8)
    row_starts = np.arange(0, matrix.size, matrix.shape[1])
    offsets = np.zeros(2 * len(runs) * length + 1, np.int64)
    bounds = offsets[1:].reshape(length, len(runs), 2)
    for index, (run, groups) in enumerate(zip(runs, tables, strict=True)):
        end = sum(widths[: index + 1])
        _fill(matrix, end, run.values, groups)
        ends = row_starts + end
        bounds[:, index, 1] = ends
        bounds[:, index, 0] = _prefix(matrix, ends - _byte_lengths(run, writer.digit_set), run)

    pieces = Text(offsets, matrix.ravel()).to_arrow().take(np.arange(1, len(offsets) - 1, 2))
    content = Text.of(pieces)
    return Text(np.ascontiguousarray(content.offsets[:: len(runs)]), content.data, nulls).to_arrow()


def _tables(run: _Run, digit_set: DigitSet) -> list[tuple[int, Array]]:
    """The size and table of each group, from the right, as far as the longest row needs."""
    last, others = run.grouping
    rest = max(0, int(run.counts.max()) - last)
    sizes = [last] + [others] * -(-rest // others)
    return [(size, _table(digit_set, size, run.mark)) for size in sizes]


@lru_cache(maxsize=32)
def _table(digit_set: DigitSet, size: int, mark: str) -> Array:
    """Item `n` is the mark and then `n` with `size` digits, encoded."""
    encoded = np.frombuffer(digit_set.digits.encode(), np.uint8).reshape(10, -1)
    digits = encoded[np.indices((10,) * size).reshape(size, -1).T].reshape(10**size, -1)
    marks = np.tile(np.frombuffer(mark.encode(), np.uint8), (10**size, 1))
    entries = np.ascontiguousarray(np.hstack([marks, digits]))
    return entries.view(f"V{entries.shape[1]}").ravel()


def _fill(matrix: Array, end: int, values: Array, groups: list[tuple[int, Array]]) -> None:
    for size, table in groups:
        rest = values // POWERS[size]
        group = (values - rest * POWERS[size]).view(np.int64)
        end -= table.itemsize
        column = np.ndarray(len(matrix), table.dtype, matrix, end, matrix.strides[:1])
        column[:] = table.take(group, mode="clip")
        values = rest


def _byte_lengths(run: _Run, digit_set: DigitSet) -> Array:
    last, others = run.grouping
    counts = np.arange(int(run.counts.max()) + 1)
    marks = np.maximum(0, -((last - counts) // others))
    lengths = counts * len(digit_set.zero.encode()) + marks * len(run.mark.encode())
    per_row: Array = lengths.take(run.counts, mode="clip")
    return per_row


def _prefix(matrix: Array, starts: Array, run: _Run) -> Array:
    """Put the prefixes in front of the digits, and return where the rows then start."""
    for prefix, wanted in run.prefixes:
        if wanted.any():
            encoded = prefix.encode()
            # Every row gets it, as that is quicker than choosing; in the others it is padding.
            records(matrix, len(encoded))[starts - len(encoded)] = np.void(encoded)
            starts -= wanted * np.uint8(len(encoded))
    return starts
