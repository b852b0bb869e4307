"""`clean` on one column: whether it needs a census, and how many cells its options read."""

from collections.abc import Iterator
from dataclasses import replace

from .._census.census import SHORT_COLUMN, rows_by_shape
from .._columns.sources import Column, all_cells, length_of
from .._convert.seen_forms import rows_by_form
from .._core.forms import NO_PERCENT
from .._inference.evidence.draft import Observation
from .._inference.judging.finding import Counted, Finding
from .._inference.judging.status import observation_on_text, sort_row_groups, why_plainly_text
from .._options.read_options import Request, check_reading
from .._standard.digits import has_digits


def why_no_census(column: Column, request: Request) -> Observation | None:
    """Return the reason, if a column that is all at hand is plainly text."""
    shapes, notes = rows_by_shape(column), request.reader.settings.notes
    topic = None if shapes is None else why_plainly_text(shapes, notes=notes)
    return observation_on_text(topic, _cells(column), request) if topic else None


def _cells(column: Column) -> Iterator[object]:
    for start in range(0, length_of(column), SHORT_COLUMN):
        yield from all_cells(column[start : start + SHORT_COLUMN])


def request_for(finding: Finding, counted: Counted) -> Request:
    """Return the request that converts the column. It neither raises nor warns.

    No rule has judged the rows past the limit of shapes, so they must be like the others in form.
    """
    request = replace(check_reading({**finding.options, "errors": "coerce"}), quiet=True)
    if not counted.census.unlisted_with_digits or finding.draft is None:
        return request
    numbers = sort_row_groups(finding.draft).numbers
    return request.refusing_all_but([*rows_by_form(numbers, counted.request, request), NO_PERCENT])


def census_tells_results(counted: Counted) -> bool:
    """Whether all rows of a row group are read or refused together, and every row has a row group.

    The user's own `dtype`, or digits in the user's `unit`, may tell two such rows apart.
    """
    units = counted.request.reader.settings.units
    may_split = "dtype" in counted.request.options or any(has_digits(u.text) for u in units)
    return not may_split and not counted.census.unlisted
