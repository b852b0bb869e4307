"""What the rows of a column are made of: figures, magnitudes and other text.

A *row group* stands for all rows that share a shape and its digit facts.
"""

import re
from collections.abc import Iterable
from functools import lru_cache
from numbers import Number
from typing import NamedTuple

from ..._census import digit_facts
from ..._census.census import Census, Key, Tally
from ..._census.number_sizes import Sizes
from ..._columns.shapes import LONGEST_SHAPE
from ..._core.characters import (
    PER_MILLE_SIGNS,
    PERCENT_SIGNS,
    POINTS,
    THOUSANDS_SEPARATORS,
    word_key,
)
from ..._core.locales import locale_style
from ..._core.reader import Reader
from ..._core.separators import Separators
from ..._options.read_options import Request
from ..._standard.digits import has_digits, sets_in, shape_table
from ..._standard.number_types import is_missing
from ..thresholds import LONGEST_CELL
from .cell_parts import CellParts, cut_cell
from .magnitude_search import MagnitudeWords, magnitudes_for

SCALING_SIGNS = tuple(PERCENT_SIGNS + PER_MILLE_SIGNS)


# Each trial of an option makes a new reader, and most cut a cell as the last one did.
_cut_cell = lru_cache(maxsize=8192)(cut_cell)


class RowGroup(NamedTuple):
    """The rules look at `cell`, a model of the rows. Messages show `example`, a real one.

    `parts` is None unless it looks like one number. Its texts are without the `magnitudes`, and
    without a percent sign.
    """

    cell: object
    example: object = None
    rows: int = 1
    facts: int = 0
    parts: CellParts | None = None
    magnitudes: tuple[str, ...] = ()
    # The first and the last of its texts in byte order, if the census has them.
    ends: tuple[str, str] | None = None
    # Those of its `Tally`.
    sizes: Sizes | None = None

    @property
    def is_text(self) -> bool:
        return isinstance(self.cell, str)

    @property
    def text(self) -> str:
        """The text is empty for any other object, which Python may be unable to print."""
        return self.cell if isinstance(self.cell, str) else ""

    @property
    def texts(self) -> tuple[str, str]:
        return (self.parts.prefix, self.parts.suffix) if self.parts else ("", "")

    @property
    def figure(self) -> str:
        return self.parts.figures[0] if self.parts else ""

    @property
    def end_sign(self) -> str:
        return self.parts.end_sign if self.parts else ""

    @property
    def suffix_words(self) -> str:
        """All that stands after the figure, whether or not it may be a magnitude."""
        return " ".join(filter(None, (*self.magnitudes, self.texts[1])))

    @property
    def is_a_number(self) -> bool:
        """Whether the cell looks like one number, or is an object that may be one."""
        return bool(self.parts) or not (self.is_text or is_missing(self.cell))

    @property
    def is_zero(self) -> bool:
        return bool(self.facts & digit_facts.ALL_ZERO)


def rows_in(row_groups: Iterable[RowGroup]) -> int:
    return sum(row_group.rows for row_group in row_groups)


def magnitude_words(request: Request) -> MagnitudeWords:
    """Return the finder of magnitudes for these options."""
    locale = request.options.get("locale")
    return magnitudes_for(
        request.reader.settings.magnitudes, locale_style(locale).name if locale else ""
    )


def row_groups_of(census: Census, request: Request) -> list[RowGroup]:
    """Return the row groups, the most common first.

    Ties are in a fixed order, so that no rule sees that of the rows.
    """
    words, reader = magnitude_words(request), request.reader
    row_groups = []
    for key, tally in sorted(census.tallies.items(), key=_rank):
        find = _cached_model if len(key.shape) <= LONGEST_SHAPE else _model
        model = find(key, reader) if isinstance(key.shape, bytes) else None
        cell = tally.example if model is None or _is_a_listed_word(tally.example, reader) else model
        if not isinstance(cell, str | bytes | Number) and not is_missing(cell):
            cell = object()  # it is refused alike, and can be compared, as an array cannot
        found = _examined(cell, reader, words) if isinstance(cell, str) else (None, ())
        row_groups.append(
            RowGroup(cell, tally.example, tally.rows, key.facts, *found, tally.ends, tally.sizes)
        )
    return row_groups


def examined_again(row_group: RowGroup, request: Request) -> RowGroup:
    """Return the row group as these options cut it."""
    cell = (
        row_group.example
        if _is_a_listed_word(row_group.example, request.reader)
        else row_group.cell
    )
    if not isinstance(cell, str):
        return row_group
    parts, magnitudes = _examined(cell, request.reader, magnitude_words(request))
    return row_group._replace(cell=cell, parts=parts, magnitudes=magnitudes)


def _is_a_listed_word(example: object, reader: Reader) -> bool:
    """Whether `na_values` names this cell.

    An answer that names one row of a row group in `na_values` names them all.
    """
    return (
        bool(reader.settings.na_values) and isinstance(example, str) and _is_listed(example, reader)
    )


def row_group_of_cell(cell: object, request: Request) -> RowGroup:
    """Return the row group that stands for one real cell."""
    if not isinstance(cell, str):
        return RowGroup(cell, cell)
    return RowGroup(cell, cell, 1, 0, *_examined(cell, request.reader, magnitude_words(request)))


def _rank(item: tuple[Key, Tally]) -> tuple[int, bool, int, bytes | str, int]:
    key, tally = item
    return -tally.rows, isinstance(key.shape, str), len(key.shape), key.shape, key.facts


def _model(key: Key, reader: Reader) -> str | None:
    """Return a text of this shape, with the digits of a unit such as `l/100km`.

    It is never one of the reader's own words.
    """
    model = digit_facts.model_of(key.shape, key.facts)  # type: ignore[arg-type]
    if model is None or key.facts & digit_facts.LISTED:
        return model
    for unit in reader.settings.units:
        if sets_in(unit.text) and not key.facts & digit_facts.POWER:
            start = model.translate(shape_table(0)).find(unit.text.translate(shape_table(0)))
            model = (
                model if start < 0 else model[:start] + unit.text + model[start + len(unit.text) :]
            )
    for digit in range(2, 10):
        if not (sets_in(model) and _is_listed(model, reader)):
            break
        model = model.translate(
            {ord(each.zero) + digit - 1: each.digits[digit] for each in sets_in(model)}
        )
    return model


_cached_model = lru_cache(maxsize=8192)(_model)


def _is_listed(text: str, reader: Reader) -> bool:
    keys = reader.word_keys(word_key(text)) if reader.settings.na_values or reader.words else ()
    return any(key in reader.missing_words or key in reader.words for key in keys)


def _examined(
    text: str, reader: Reader, words: MagnitudeWords
) -> tuple[CellParts | None, tuple[str, ...]]:
    return _examine(text, reader, words) if len(text) <= LONGEST_CELL else (None, ())


@lru_cache(maxsize=8192)
def _examine(
    text: str, reader: Reader, words: MagnitudeWords
) -> tuple[CellParts | None, tuple[str, ...]]:
    """Return the parts and the magnitudes, if it is one number, as `₹1 crore 20 lakh` is."""
    parts = _cut_for_reader(text, reader)
    if parts is None or _is_listed(text, reader):
        return None, ()
    magnitudes: list[str] = []
    for between in parts.between:
        if (found := words.split_between(between)) is None:
            return None, ()
        magnitudes += found
    units = {unit.text for unit in reader.settings.units}
    prefix, suffix = parts.prefix, parts.suffix
    if suffix and word_key(suffix) not in units:
        found, suffix = words.split_trailing(suffix)
        magnitudes += found
    if prefix and word_key(prefix) not in units and not magnitudes:
        prefix, found = words.split_leading(prefix)
        magnitudes += found
    joined = parts.joined and suffix == parts.suffix
    prefix, suffix = ("" if each in SCALING_SIGNS else each for each in (prefix, suffix))
    return parts._replace(prefix=prefix, suffix=suffix, joined=joined), tuple(magnitudes)


def _cut_for_reader(text: str, reader: Reader) -> CellParts | None:
    """Return the cell's parts.

    The digits of a unit that the call names, such as `/100g`, are not figure.
    """
    settings = reader.settings
    text = _with_usual_separators(text, settings.separators)
    key = word_key(text)
    for unit in settings.units:
        if has_digits(unit.text) and key.endswith(unit.text):
            parts = cut_cell(key.removesuffix(unit.text), settings.notes)
            if parts and not parts.suffix:
                return parts._replace(suffix=unit.text)
    return _cut_cell(text, settings.notes)


def _with_usual_separators(text: str, separators: Separators) -> str:
    """Return the text with usual separators for those that only the call knows, as in `1_000`."""
    for separator in separators.stated.difference(POINTS, THOUSANDS_SEPARATORS, "/"):
        usual = "." if separator == separators.decimal else "'"
        text = re.sub(rf"(?<=\d){re.escape(separator)}(?=\d)", usual, text)
    return text
