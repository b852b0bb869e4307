"""Count a column's rows by shape and digit facts. Counts add up, whatever the batches are."""

import threading
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from numbers import Number
from typing import Any, NamedTuple, TypeAlias

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from .._columns.blocks import is_oversized, is_text, joined
from .._columns.buffers import Array, Rows, Text, values_of
from .._columns.by_shape import SEARCHED_ROWS, Where, map_shapes, rows_at, rows_of
from .._columns.reading.cells import INT64
from .._columns.reading.read import listed_rows
from .._columns.shapes import Grouped, cut_short, group_by_shape
from .._columns.sources import (
    Categories,
    Column,
    all_cells,
    cells_at,
    cells_of,
    length_of,
    only,
    split_text,
    text_if_valid,
)
from .._core.reader import Reader
from .._standard.digits import shape_table
from .._standard.limits import MAX_CHARACTERS
from .._standard.number_types import as_python, is_missing
from . import digit_facts
from .digit_facts import digit_layout_of, fact_reader, facts_of
from .number_sizes import Sizes, size_of, steps_of
from .shape_caps import NO_CEILINGS, Caps, Ceilings, first_shapes

# Up to this many rows, a Python loop is quicker than setting up the buffers.
SHORT_COLUMN = 128
# A census remembers every distinct text of a column that has at most this many.
_FEW_TEXTS = 16
# Small numbers and years recur in many columns, so the keys of texts this short are kept.
_SHORT_TEXT = 16
# Enough for the size of any first digits.
_SIZE_BITS = 10
_STATE_SHIFT = digit_facts.BITS
_ASCII_ZEROS = bytes.maketrans(b"123456789", b"0" * 9)
_NONE = np.empty(0, np.intp)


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
    # The first and the last of its texts in byte order, where they were asked for.
    ends: tuple[str, str] | None = None
    # Where they were asked for: those of its first digits, or of cells that are numbers already.
    sizes: Sizes | None = None


_Found: TypeAlias = list[tuple[Key, Tally]]

NULL = Key("missing", 0)


@dataclass
class Census:
    """Rows whose shapes are past the `caps` are `unlisted`. Null rows have the key `NULL`.

    `few_texts` are all the different texts, or None if they are many.
    """

    caps: Caps = field(default_factory=Caps)
    # Find the ends of every tally, and not only of those that the inference needs.
    with_ends: bool = False
    with_sizes: bool = False
    few_texts: set[object] | None = field(default_factory=set)
    tallies: dict[Key, Tally] = field(default_factory=dict)
    length: int = 0
    unlisted_with_digits: int = 0
    _ceilings: Ceilings = NO_CEILINGS

    @property
    def unlisted(self) -> int:
        return self.length - sum(tally.rows for tally in self.tallies.values())

    @property
    def example(self) -> object:
        """The first listed cell that is not blank."""
        tallies = (each for key, each in self.tallies.items() if key != NULL and key.shape.strip())
        return min(tallies, key=lambda tally: tally.first_row, default=Tally(0, 0, None)).example

    def examples(self) -> list[object]:
        """Return the first cell of each tally, in the order of the rows."""
        return [each.example for each in sorted(self.tallies.values(), key=lambda t: t.first_row)]

    def rows_by_shape(self) -> Counter[bytes]:
        """Return the counts. A number object counts as a bare digit, any other object as a word."""
        rows: Counter[bytes] = Counter()
        for key, tally in self.tallies.items():
            if key.facts & digit_facts.LISTED:
                rows[shape_of(str(tally.example))] += tally.rows
            elif isinstance(key.shape, bytes):
                rows[key.shape] += tally.rows
            elif key != NULL:
                rows[b"0" if isinstance(tally.example, Number) else b""] += tally.rows
        return rows

    def add(self, column: Column, reader: Reader) -> "Census":
        """Count more rows. A word that the reader lists, such as `99.9`, gets its own tally."""
        listed = listed_rows(column, reader)
        if listed is not None:
            for cell, rows in Counter(all_cells(only(column, np.flatnonzero(listed)))).items():
                self._take([(_listed_key(cell), Tally(0, rows, cell))])
                self.length += rows
            column = only(column, np.flatnonzero(~listed))
        return self.add_apart(column, None)

    def add_apart(self, column: Column, states: Array | None) -> "Census":
        """Count more rows, and keep those of different `states` apart. Each is from 0 to 3."""
        if states is None and (cells := few_cells(column)):
            self._take(_tallies_of_cells(cells))
            self._note_texts(cell for cell in cells if isinstance(cell, str))
        elif isinstance(column, Categories):
            codes = column.codes.astype(np.intp) + 1
            counts = np.bincount(codes, minlength=1)
            firsts = np.sort(_first_rows(codes, len(counts))[counts > 0])
            chosen = None if states is None else states[firsts]
            self._count(cells_at(column, firsts), chosen, counts[codes[firsts]])
        else:
            is_numeric = isinstance(column, pa.ChunkedArray) and not is_text(column.type)
            self._count(cells_at(column, np.arange(len(column))) if is_numeric else column, states)
        self.length += length_of(column)
        return self

    def merge(self, later: "Census") -> "Census":
        self._take(later.tallies.items())
        self.length += later.length
        self.unlisted_with_digits += later.unlisted_with_digits
        self._note_texts(later.few_texts)
        return self

    def _note_texts(self, texts: Iterable[object] | None) -> None:
        if texts is not None and self.few_texts is not None:
            self.few_texts.update(texts)
        if texts is None or len(self.few_texts or ()) > _FEW_TEXTS:
            self.few_texts = None

    def _take(self, found: Iterable[tuple[Key, Tally]]) -> None:
        """Add tallies whose rows count from the end of those so far."""
        for key, tally in found:
            tally = (
                tally._replace(first_row=tally.first_row + self.length) if self.length else tally
            )
            if self.with_sizes and tally.sizes is None:  # all its rows are its example
                tally = tally._replace(sizes=_size_of_cell(key, tally))
            if known := self.tallies.get(key):
                tally = _joined(known, tally)
            if tally.ends and tally.example != tally.ends[1] and _has_no_model(key):
                tally = tally._replace(example=tally.ends[1])
            self.tallies[key] = tally
        if len(self.tallies) > min(self.caps):
            self._drop_past_caps()

    def _drop_past_caps(self) -> None:
        shapes = list({key.shape for key in self.tallies if isinstance(key.shape, bytes)})
        kept = first_shapes(pa.array(shapes, pa.large_binary()), self.caps, self._ceilings)
        self._ceilings = kept.ceilings
        dropped = {shapes[at]: kept.with_digits[at] for at in np.flatnonzero(~kept.shapes).tolist()}
        for key in [key for key in self.tallies if key.shape in dropped] if dropped else ():
            rows = self.tallies.pop(key).rows
            self.unlisted_with_digits += rows if dropped[key.shape] else 0  # type: ignore[index]

    def _count(self, column: Any, states: Array | None, weights: Array | None = None) -> None:
        """Count text, or Python objects. A row stands for as many as its entry in `weights`."""
        text, others = split_text(column) if isinstance(column, np.ndarray) else (column, _NONE)
        lock = threading.Lock()

        def count(block: pa.Array, grouped: Grouped | None, where: Where) -> None:
            rows = rows_of(where, len(block))
            some_states = None if states is None else states[rows]
            some_weights = None if weights is None else weights[rows]
            grouped, unlisted = self._capped(
                grouped or group_by_shape(Text.of(block)), some_weights
            )
            found = _count_block(block, grouped, where, some_states, some_weights, self)
            with lock:
                self.unlisted_with_digits += unlisted
                self._take(found)

        map_shapes(count, text)
        for some in (text[:SHORT_COLUMN], text):  # most columns have many texts at their start
            if self.few_texts is not None:
                self._note_texts(_few_texts(some))
        weights = np.broadcast_to(1, len(text)) if weights is None else weights
        if text.null_count > len(others):
            nulls = np.asarray(text.is_null(), np.bool_).copy()
            nulls[others] = False
            first = np.array([nulls.argmax()])
            tally = Tally(int(first[0]), int(weights[nulls].sum()), cells_at(column, first)[0])
            self._take([(NULL, tally)])
        if len(others):
            states = np.broadcast_to(0, len(text)) if states is None else states
            columns = others.tolist(), weights[others].tolist(), states[others].tolist()
            self._take(map(_tally_of, cells_at(column, others), *columns))

    def _capped(self, grouped: Grouped, weights: Array | None) -> tuple[Grouped, int]:
        """Leave out the shapes that cannot be kept. Also gives how many such rows have digits."""
        shapes = grouped.shapes
        if isinstance(shapes, tuple) or len(shapes) <= min(self.caps):
            return grouped, 0
        kept = first_shapes(shapes, self.caps, self._ceilings)
        counts = np.bincount(grouped.ids, weights, len(shapes) + 1)[:-1]
        left_out = np.count_nonzero(kept.shapes)
        renumbered = np.append(np.where(kept.shapes, kept.shapes.cumsum() - 1, left_out), left_out)
        grouped = grouped._replace(shapes=shapes.filter(kept.shapes), ids=renumbered[grouped.ids])
        return grouped, int(counts[kept.with_digits & ~kept.shapes].sum())


def rows_by_shape(column: Column) -> Mapping[bytes, int] | None:
    """Return a quick count of one block of text, with no digit facts; or None for other columns."""
    if isinstance(column, Categories) or length_of(column) > SEARCHED_ROWS:
        return None
    text, others = split_text(column) if isinstance(column, np.ndarray) else (column, _NONE)
    if len(others) or not is_text(text.type) or is_oversized(block := joined(text)):
        return None
    cells = [cell for cell in few_cells(text) if cell is not None]
    if cells and bytes not in set(map(type, cells)):
        return Counter(_shapes_of(cells))
    grouped = group_by_shape(Text.of(block))
    return {
        shape: rows
        for shape, rows in zip(grouped.listed(), grouped.counts().tolist(), strict=True)
        if rows
    }


def few_cells(column: Column) -> list[Any]:
    """The cells of a short column. It is empty for a long one, or if a cell is huge."""
    cells = all_cells(column) if length_of(column) <= SHORT_COLUMN else []
    if isinstance(column, pa.ChunkedArray) and column.get_total_buffer_size() <= MAX_CHARACTERS:
        return cells
    is_huge = any(isinstance(cell, str | bytes) and len(cell) > MAX_CHARACTERS for cell in cells)
    return [] if is_huge else cells


def shape_of(text: str) -> bytes:
    if text.isascii():
        return text.encode().translate(_ASCII_ZEROS)
    return text.translate(shape_table(0)).encode(errors="surrogatepass")


def _shapes_of(texts: list[str]) -> list[bytes]:
    """Return each text's shape. One call for all is several times as quick as one for each."""
    shapes = shape_of("\0".join(texts)).split(b"\0")
    return shapes if len(shapes) == len(texts) else list(map(shape_of, texts))


def _has_no_model(key: Key) -> bool:
    return isinstance(key.shape, bytes) and digit_layout_of(key.shape).has_no_model


def _listed_key(cell: object) -> Key:
    if is_missing(cell):
        return NULL
    text = cell.decode() if isinstance(cell, bytes) else cell
    shape = text.encode(errors="surrogatepass") if isinstance(text, str) else repr(text)
    return Key(shape, digit_facts.LISTED)


def _tallies_of_cells(cells: list[Any]) -> _Found:
    """Equal texts are looked at once. Other cells may be unhashable, or equal as 1 and True are."""
    texts = Counter(cell for cell in cells if type(cell) is str)
    return [
        _tally_of(cell, row, texts.pop(cell) if type(cell) is str else 1)
        for row, cell in enumerate(cells)
        if type(cell) is not str or cell in texts
    ]


def _tally_of(cell: Any, row: int, rows: int, state: int = 0) -> tuple[Key, Tally]:
    """Return the key and the tally of one cell, of any type."""
    if isinstance(cell, bytes):
        cell = text_if_valid(cell)
    if isinstance(cell, str):
        key = _cached_key(cell, state) if len(cell) <= _SHORT_TEXT else _key_of_text(cell, state)
        return key, Tally(row, rows, cell, (cell, cell))
    if isinstance(cell, bytes):  # not valid UTF-8
        masked = cell.decode(errors="surrogateescape").translate(shape_table(0))
        key = Key(masked.encode(errors="surrogateescape"), state << _STATE_SHIFT)
    else:
        key = NULL if is_missing(cell) else _key_of_object(cell, state)
    return key, Tally(row, rows, cell)


def _key_of_text(text: str, state: int) -> Key:
    shape = shape_of(text)
    return Key(shape, facts_of(text, shape) | state << _STATE_SHIFT)


_cached_key = lru_cache(maxsize=1 << 14)(_key_of_text)


def _key_of_object(cell: object, state: int) -> Key:
    """Numbers share a key if the same types hold them."""
    try:
        number: object = as_python(cell)
    except TypeError:
        number = None
    size: object = ""
    if isinstance(number, Decimal):
        fits = number.is_finite() and INT64.start <= number < INT64.stop
        size = number.adjusted(), number.as_tuple().exponent, fits
    elif isinstance(number, int | Fraction):
        size = number.numerator.bit_length(), number < 0, number.denominator == 1
    facts = digit_facts.ALL_ZERO if isinstance(number, int | float) and number == 0 else 0
    return Key(f"{type(cell).__name__} {size}", facts | state << _STATE_SHIFT)


def _count_block(
    block: pa.Array,
    grouped: Grouped,
    where: Where,
    states: Array | None,
    weights: Array | None,
    census: Census,
) -> _Found:
    shapes = grouped.listed()
    if not shapes:
        return []
    width = grouped.digits(0).shape[1] if isinstance(grouped.shapes, tuple) else 0
    reader = fact_reader(cut_short(shapes), width, 2 if grouped.narrow else 1)
    digits = grouped.digits(reader.width)
    facts = reader.read(digits, grouped.ids)
    if states is not None:
        facts |= states.astype(np.uint32) << _STATE_SHIFT
    bits = int(facts.max()).bit_length()
    codes = grouped.ids << bits
    codes |= facts
    listed = len(shapes) << bits
    if listed > 8 * len(codes):  # tables with a place for every code would be mostly empty
        present, firsts, inverse = np.unique(codes, return_index=True, return_inverse=True)
        counts = np.bincount(inverse, weights)
    else:
        counts = np.bincount(codes, weights)
        present = np.flatnonzero(counts)
        firsts, counts = _first_rows(codes, len(counts))[present], counts[present]
    present, firsts, counts = (each[present < listed] for each in (present, firsts, counts))
    ends = _ends_by_code(
        block, grouped.ids, codes, [census.with_ends or needs_ends(each) for each in shapes]
    )
    sizes = {}
    if census.with_sizes:
        sizes = _sizes_by_code(reader.first_digits(digits, grouped.ids), codes, weights)
    columns = present.tolist(), rows_at(where, firsts).tolist(), counts.tolist()
    return [
        (
            Key(shapes[code >> bits], code % (1 << bits)),
            Tally(row, int(rows), first, ends.get(code), sizes.get(code)),
        )
        for code, row, rows, first in zip(*columns, cells_of(block.take(firsts)), strict=True)
    ]


def _size_of_cell(key: Key, tally: Tally) -> Sizes:
    if isinstance(tally.example, str) and isinstance(key.shape, bytes):
        return size_of(digit_facts.first_digits_of(tally.example, key.shape), tally.rows)
    return size_of(tally.example, tally.rows) if isinstance(tally.example, Number) else Sizes()


def _sizes_by_code(first_digits: Array, codes: Rows, weights: Array | None) -> dict[int, Sizes]:
    steps = steps_of(np.maximum(first_digits.view(np.int64), 1)) + (first_digits != 0)
    pairs = pa.array(codes << _SIZE_BITS | steps).dictionary_encode()
    counts = np.bincount(values_of(pairs.indices), weights)
    found: dict[int, Sizes] = {}
    for pair, rows in zip(pairs.dictionary.to_pylist(), counts.tolist(), strict=True):
        code, step = divmod(pair, 1 << _SIZE_BITS)
        found.setdefault(code, Sizes()).update({step - 1: int(rows)} if step else {})
    return found


def needs_ends(shape: bytes) -> bool:
    """Whether every census has the ends of this shape, however long its batches are."""
    layout = digit_layout_of(shape)
    return layout.has_no_model or layout.may_be_named


def _ends_by_code(
    block: pa.Array, ids: Rows, codes: Rows, is_wanted: list[bool]
) -> dict[int, tuple[Any, Any]]:
    """The first and the last text with each code, for the shapes that are wanted."""
    if not any(is_wanted):
        return {}
    rows = pa.table({"code": codes, "text": block}).filter(np.array([*is_wanted, False]).take(ids))
    ends = rows.group_by("code", use_threads=False).aggregate([("text", "min"), ("text", "max")])
    pairs = zip(all_cells(ends["text_min"]), all_cells(ends["text_max"]), strict=True)
    return dict(zip(ends["code"].to_pylist(), pairs, strict=True))


def _joined(one: Tally, other: Tally) -> Tally:
    first = one if one.first_row <= other.first_row else other
    ends = None
    if one.ends and other.ends:
        ends = min(one.ends[0], other.ends[0]), max(one.ends[1], other.ends[1])
    sizes = None if one.sizes is None or other.sizes is None else one.sizes + other.sizes
    return Tally(first.first_row, one.rows + other.rows, first.example, ends, sizes)


def _few_texts(text: pa.ChunkedArray) -> list[Any] | None:
    distinct = pc.unique(text).drop_null()
    return cells_of(distinct) if len(distinct) <= _FEW_TEXTS else None


def _first_rows(codes: Rows, size: int) -> Rows:
    firsts = np.full(size, len(codes))
    np.minimum.at(firsts, codes, np.arange(len(codes)))
    return firsts
