"""Write numbers as UTF-8 by looking up groups of digits in tables.

Each run of digits (whole part, fraction, exponent) is right-aligned in its own columns of a
byte matrix, preceded by its sign or separator.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
import pyarrow as pa

from ..._core.affix_forms import Affixes
from ..._core.separators import Grouping
from ..._core.writer import Writer
from ..._standard.digits import DigitSet
from ..arithmetic import POWERS, count_digits
from ..buffers import Array, Mask, records
from .padding import columns_of, without_padding

# A table of 10,000 entries still fits the cache.
LARGEST_GROUP = 4


class Digits(NamedTuple):
    """Numbers ready to write: `places` digits of `fraction`, and an `exponent` unless it is 0.

    The last `zeros` of those places are left out. `form` picks the text around each number, and is
    the sign unless the style is compact.
    """

    form: Array
    whole: Array
    fraction: Array
    places: Array
    exponent: Array | None = None
    zeros: Array | None = None


class _Run(NamedTuple):
    """The last `counts` digits of `values`, less `dropped` at their end.

    `prefixes` precede some rows, nearest first.
    """

    values: Array
    counts: Array
    prefixes: list[tuple[str, Mask]]
    separator: str = ""
    grouping: Grouping = (LARGEST_GROUP, LARGEST_GROUP)
    dropped: Array | None = None

    def fills_its_columns(self) -> bool:
        counts = self.counts
        return counts.min() == counts.max() and all(rows.all() for _, rows in self.prefixes)


def spell(digits: Digits, forms: Sequence[Affixes], writer: Writer, nulls: Mask | None) -> pa.Array:
    runs, length = _runs(digits, forms, writer), len(digits.whole)
    prefixes, suffixes = _affix_tables(tuple(forms))
    tables = [_tables(run, writer.digit_set) for run in runs]
    widths = [
        sum(table.itemsize for _, table in groups) + len(_all_prefixes(run))
        for run, groups in zip(runs, tables, strict=True)
    ]
    widths[0] += prefixes.width
    matrix = np.empty((length, sum(widths) + suffixes.width), np.uint8)
    row_starts = np.arange(0, matrix.size, matrix.shape[1])
    bounds: list[Array] = []
    for index, (run, groups) in enumerate(zip(runs, tables, strict=True)):
        end = sum(widths[: index + 1])
        _fill(matrix, end, run.values, groups)
        ends, lengths = row_starts + end, _byte_lengths(run, writer.digit_set)
        if run.separator and writer.least_grouped > run.grouping[0] + 1:
            _ungroup_short_rows(matrix, end, lengths, run, writer)
        if index == 1 and run.fills_its_columns():
            # With no padding between them, the whole part and the fraction are one piece.
            prefix = _all_prefixes(run)
            for offset, byte in enumerate(prefix, end - widths[index]):
                matrix[:, offset] = byte
            bounds.pop()
        else:
            bounds.append(_prefix(matrix, ends - lengths, run))
        if run.dropped is not None:
            ends -= run.dropped * np.uint8(len(writer.digit_set.zero.encode()))
        bounds.append(ends)
    if prefixes.width and (prefixes.lengths[0] or digits.form.any()):
        bounds[0] -= prefixes.put(matrix, bounds[0] - prefixes.width, digits.form)
    if suffixes.width:
        bounds[-1] += suffixes.put(matrix, bounds[-1], digits.form)
    return without_padding(matrix, bounds)._replace(nulls=nulls).to_arrow()


class _AffixTable:
    """Texts of one width, padded on the side away from the number."""

    def __init__(self, texts: list[bytes], pad: Callable[[bytes, int], bytes]) -> None:
        self.lengths = np.array([len(text) for text in texts], np.intp)
        self.width = int(self.lengths.max())
        padded = b"".join(pad(text, self.width) for text in texts)
        self._entries = np.frombuffer(padded, f"V{self.width}") if self.width else np.empty(0)
        # If there is one text, every row gets it: that is quicker than choosing.
        self._only = int(self.lengths.argmax()) if len({*texts} - {b""}) == 1 else None

    def put(self, matrix: Array, starts: Array, forms: Array) -> Array:
        """Write each row's text, and return its length."""
        chosen = self._entries.take(forms) if self._only is None else self._entries[self._only]
        records(matrix, self.width)[starts] = chosen
        lengths: Array = self.lengths.take(forms, mode="clip")
        return lengths


@lru_cache(maxsize=32)
def _affix_tables(forms: tuple[Affixes, ...]) -> tuple[_AffixTable, _AffixTable]:
    prefixes = _AffixTable([form.prefix.encode() for form in forms], bytes.rjust)
    return prefixes, _AffixTable([form.suffix.encode() for form in forms], bytes.ljust)


def _runs(digits: Digits, forms: Sequence[Affixes], writer: Writer) -> list[_Run]:
    whole = _Run(digits.whole, count_digits(digits.whole), [])
    if not all(form.shows_number for form in forms):
        whole.counts[~np.array([form.shows_number for form in forms]).take(digits.form)] = 0
    if writer.thousands:
        whole = whole._replace(separator=writer.thousands, grouping=writer.grouping)
    runs = [whole]
    if digits.places.any():
        shown = digits.places if digits.zeros is None else digits.places - digits.zeros
        point = [(writer.decimal, shown > 0)]
        runs.append(_Run(digits.fraction, digits.places, point, dropped=digits.zeros))
    if digits.exponent is not None:
        size, written = np.abs(digits.exponent).astype(np.uint64), digits.exponent != 0
        prefixes = [("-", digits.exponent < 0), ("e", written)]
        runs.append(_Run(size, count_digits(size) * written, prefixes))
    return runs


def _all_prefixes(run: _Run) -> bytes:
    return "".join(prefix for prefix, _ in reversed(run.prefixes)).encode()


def _tables(run: _Run, digit_set: DigitSet) -> list[tuple[int, Array]]:
    """The size and table of each group, from the right, as far as the longest row needs."""
    sizes: list[int] = []
    rest = int(run.counts.max())
    while rest > 0:
        sizes.append(min(rest, run.grouping[1 if sizes else 0]))
        rest -= sizes[-1]
    return [(size, _table(digit_set, size, run.separator)) for size in sizes]


@lru_cache(maxsize=32)
def _table(digit_set: DigitSet, size: int, separator: str) -> Array:
    """Item `n` is the separator and then `n` with `size` digits, encoded."""
    encoded = np.frombuffer(digit_set.digits.encode(), np.uint8).reshape(10, -1)
    digits = encoded[np.indices((10,) * size).reshape(size, -1).T].reshape(10**size, -1)
    separators = np.tile(np.frombuffer(separator.encode(), np.uint8), (10**size, 1))
    entries = np.ascontiguousarray(np.hstack([separators, digits]))
    return entries.view(f"V{entries.shape[1]}").ravel()


def _fill(matrix: Array, end: int, values: Array, groups: list[tuple[int, Array]]) -> None:
    for index, (size, table) in enumerate(groups):
        group = values
        if index + 1 < len(groups):
            values = values // POWERS[size]
            group = group - values * POWERS[size]
        end -= table.itemsize
        columns_of(matrix, end, table.itemsize)[:] = table.take(group.view(np.int64), mode="clip")


def _ungroup_short_rows(matrix: Array, end: int, lengths: Array, run: _Run, writer: Writer) -> None:
    """Rewrite the rows that are too short for a thousands separator, and fix their `lengths`."""
    rows = np.flatnonzero((run.counts > run.grouping[0]) & (run.counts < writer.least_grouped))
    if not len(rows):
        return
    plain = _Run(run.values[rows], run.counts[rows], [])
    groups = _tables(plain, writer.digit_set)
    width = sum(table.itemsize for _, table in groups)
    written = np.empty((len(rows), width), np.uint8)
    _fill(written, width, plain.values, groups)
    columns_of(matrix, end - width, width)[rows] = columns_of(written, 0, width)
    lengths[rows] = _byte_lengths(plain, writer.digit_set)


def _byte_lengths(run: _Run, digit_set: DigitSet) -> Array:
    table = _length_table(len(digit_set.zero.encode()), len(run.separator.encode()), run.grouping)
    per_row: Array = table.take(run.counts, mode="clip")
    return per_row


@lru_cache(maxsize=32)
def _length_table(digit: int, separator: int, grouping: Grouping) -> Array:
    """Item `n` is the length of `n` digits, given that of one digit and that of one separator."""
    counts = np.arange(256)
    lengths: Array = (
        counts * digit + np.maximum(0, -((grouping[0] - counts) // grouping[1])) * separator
    )
    return lengths


def _prefix(matrix: Array, starts: Array, run: _Run) -> Array:
    """Put the prefixes before the digits, and return where the rows then start."""
    for prefix, wanted in run.prefixes:
        if wanted.any():
            encoded = prefix.encode()
            # Every row gets it, as that is quicker than choosing; in the others it is padding.
            records(matrix, len(encoded))[starts - len(encoded)] = np.void(encoded)
            starts -= wanted * np.uint8(len(encoded))
    return starts
