"""Add to a call's options, and try them on a value with the real reader."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

from ..._census.census import needs_ends, shape_of
from ..._core.ambiguity_flags import PERCENT
from ..._core.characters import trim, word_key
from ..._core.outcomes import Outcome, convert, convert_reading
from ..._core.reader import Reader, Reading
from ..._core.targets import Target
from ..._options.read_options import Options, Request, check_reading
from ..cutting.row_groups import RowGroup
from ..thresholds import LONGEST_CELL, MOST_ANSWERS

_ANY_TYPE = Target()
# Each rule asks about the same few models, and so do the columns of a table.
_cached_reading = lru_cache(maxsize=4096)(Reader.read)


def changed(request: Request, changes: Options) -> Request | None:
    """Return the request with these changes, or None if its options would contradict each other."""
    try:
        return check_reading({**request.options, **changes})
    except ValueError:
        return None


def with_magnitudes(request: Request, found: Mapping[str, int]) -> dict[str, int]:
    """Return the request's `magnitudes`, with the `found` words that it lacks."""
    given, known = request.options.get("magnitudes"), request.reader.settings.magnitudes
    new = {word: value for word, value in found.items() if not known.value_of(word_key(word))}
    return dict(given if isinstance(given, Mapping) else known.words) | new


def with_units(options: Options, factors: Mapping[str, float]) -> list[str] | dict[str, Any]:
    """Return the `unit` of these options, and more."""
    given = options.get("unit", [])
    given = [given] if isinstance(given, str) else given
    units = dict(given if isinstance(given, Mapping) else dict.fromkeys(given, 1)) | dict(factors)
    is_plain = not isinstance(given, Mapping) and all(factor == 1 for factor in units.values())
    return list(units) if is_plain else units


def with_na_values(options: Options, words: Iterable[str]) -> list[object]:
    """Return the `na_values` of these options, and more."""
    given = options.get("na_values", [])
    return [*(given if isinstance(given, list) else [given]), *words]


def texts_of_rows(row_groups: Iterable[RowGroup]) -> list[str]:
    """Return every text of these rows; or none, unless they are all known and few."""
    texts: list[str] = []
    for row_group in row_groups:
        if row_group.ends is None or not needs_ends(shape_of(row_group.text)):
            return []
        if row_group.rows > 2 and len({*row_group.ends}) > 1:  # other texts may lie between
            return []
        texts += map(trim, row_group.ends)
    texts = list(dict.fromkeys(texts))
    return texts if len(texts) <= MOST_ANSWERS else []


def outcome_of(cell: object, request: Request | None) -> Outcome:
    """Return what the options make of the cell, whatever the dtype."""
    return Outcome() if request is None else _outcome(cell, request.reader, _ANY_TYPE)


def stored_number(cell: object, request: Request) -> object:
    """Return what the cell is in the call's dtype, or None."""
    return stored_outcome(cell, request).number


def stored_outcome(cell: object, request: Request) -> Outcome:
    return _outcome(cell, request.reader, request.target)


def _outcome(cell: object, reader: Reader, target: Target) -> Outcome:
    is_short_text = isinstance(cell, str) and len(cell) <= LONGEST_CELL
    return (_cached_outcome if is_short_text else convert)(cell, reader, target)


@lru_cache(maxsize=1 << 14)
def _cached_outcome(text: str, reader: Reader, target: Target) -> Outcome:
    return convert_reading(_cached_reading(reader, text), target)


def is_read(cell: object, request: Request | None) -> bool:
    outcome = outcome_of(cell, request)
    return outcome.missing or outcome.number is not None


def has_a_percent_sign(row_group: RowGroup, request: Request) -> bool:
    """Whether the cell is divided by a percent sign that the call does not name."""
    return bool(outcome_of(row_group.cell, request).ambiguity & PERCENT)


def reading_of(row_group: RowGroup, request: Request) -> Reading:
    """Return how the reader took the row group apart."""
    return (
        reading_of_text(row_group.text, request)
        if row_group.text and row_group.parts
        else Reading()
    )


def reading_of_text(text: str, request: Request) -> Reading:
    read = _cached_reading if len(text) <= LONGEST_CELL else Reader.read
    return read(request.reader, text)
