"""State what a whole column shows, so that each batch of it reads as the whole does.

`1,234` is read beside `1,234,567`, but a batch that lacks the second would raise.
"""

from collections.abc import Collection
from typing import Any

from ..._core import ambiguity_flags as bits
from ..._core.characters import COMMAS, POINTS
from ..._core.outcomes import Outcome
from ..._options.read_options import Request
from ..._standard.number_types import is_missing
from ..cutting.cell_parts import separators_of
from ..cutting.row_groups import RowGroup
from ..evidence import topics
from ..evidence.reader_calls import changed, outcome_of
from ..evidence.topics import Ambiguity

_AMBIGUOUS_SEPARATORS = bits.CONTRARY | bits.AMBIGUOUS_COMMA | bits.UNSURE_POINT


def options_for_batches(
    row_groups: list[RowGroup],
    request: Request,
    ambiguities: Collection[Ambiguity],
    has_unlisted: bool = False,
) -> dict[str, Any]:
    """Return the separators and parentheses to state. They change no row's value.

    >>> suggest(["1,234", "1,234,567"])
    {'thousands': ',', 'dtype': 'Int64'}
    """
    flags = bits.CONTRARY if has_unlisted else 0  # such rows may be anything
    for row_group in row_groups:
        flags |= outcome_of(row_group.cell, request).ambiguity
    options: dict[str, Any] = {}
    if flags & _AMBIGUOUS_SEPARATORS and not any(
        ambiguity.is_about_separators for ambiguity in ambiguities
    ):
        options |= _separators_used(row_groups, request)
    if flags & bits.PARENTHESES and topics.PARENTHESES not in ambiguities:
        options["parentheses"] = "negative"
    return options


def _separators_used(row_groups: list[RowGroup], request: Request) -> dict[str, str]:
    """Return the first statement that leaves no ambiguity, and changes no number."""
    before = [outcome_of(row_group.cell, request) for row_group in row_groups]
    read = [
        each for each, outcome in zip(row_groups, before, strict=True) if outcome.number is not None
    ]
    for statement in _statements(read):
        stated = None if statement.keys() & request.options else changed(request, statement)
        after = (outcome_of(row_group.cell, stated) for row_group in row_groups)
        if stated and all(map(_is_settled_alike, before, after)):
            return statement
    return {}


def _statements(read: list[RowGroup]) -> list[dict[str, str]]:
    """Return the column's own separators first. Only a locale has two of each kind."""
    seen = dict.fromkeys(
        separator for row_group in read for separator in separators_of(row_group.figure)
    )
    own = [{"decimal": separator} for separator in seen if separator in POINTS]
    own += [{"thousands": separator} for separator in seen if separator in COMMAS]
    return [*own, {"decimal": "."}, {"thousands": ","}, {"locale": "en"}]


def _is_settled_alike(before: Outcome, after: Outcome) -> bool:
    are_missing = is_missing(after.number) and is_missing(before.number)
    is_same = are_missing or after.number == before.number
    return is_same and not after.ambiguity & (_AMBIGUOUS_SEPARATORS | bits.OTHER_COMMA)
