"""What a report adds to a finding: its steps, its kind of text, and whether `extract` helps."""

from dataclasses import replace
from itertools import compress

import pyarrow as pa

from .._census.digit_facts import DESCENDS
from .._columns.sources import Origin
from .._convert.counts import Counts
from .._extract.extraction import extract_column
from .._inference.answers.trying import Trials
from .._inference.cutting.row_groups import RowGroup, rows_in
from .._inference.evidence import topics
from .._inference.evidence.reader_calls import stored_number
from .._inference.evidence.topics import Topic
from .._inference.extracting.ranges import relation_in
from .._inference.judging.finding import Finding
from .._inference.judging.steps import steps_of
from .._inference.judging.text_kinds import named_kind
from .._inference.thresholds import REFUSED_ONE_IN
from .._options.read_options import Request, check_reading
from .._standard.digits import has_digits
from .._standard.errors import NumeralError

# The reasons for which `extract` may be the better call. The warning names it for the first two.
_IN_THE_WARNING = (topics.BOUNDS, topics.UNITS)
_IN_THE_REPORT = (topics.PAIRS, topics.INEXACT, topics.RANGES, topics.REMARKS)


def explained(finding: Finding, counts: Counts, trials: Trials | None) -> Finding:
    """Return the finding with all that a report says of it."""
    draft = finding.draft
    if draft is None or trials is None:
        return finding
    if finding.status == "text":
        reason = named_kind(finding.observations[0], draft.given.reader.settings)
        finding = replace(finding, observations=[reason], example=reason.cell)
    if finding.status != "converted":
        return with_pointer(finding, trials.unlisted, _IN_THE_REPORT)
    return replace(
        finding,
        observations=steps_of(draft),
        reading=stored_number(finding.example, check_reading(finding.options)),
        answers=trials.for_refused_cells(finding) if counts.refused else (),
    )


def with_pointer(
    finding: Finding, unlisted: int, wanted: tuple[Topic, ...] = _IN_THE_WARNING
) -> Finding:
    """Return the finding, with a pointer to `extract` if that would help."""
    draft = finding.draft
    if draft is None or not any(each.topic in wanted for each in finding.observations):
        return finding
    return replace(
        finding, suits_extract=_extract_reads_half(draft.row_groups, unlisted, draft.given)
    )


def _extract_reads_half(row_groups: list[RowGroup], unlisted: int, request: Request) -> bool:
    """Whether `extract` gets a number from at least half of the cells with digits. It is tried."""
    texts = [each for each in row_groups if has_digits(each.text)]
    cells = rows_in(texts) + unlisted
    if not _may_suit_extract(texts, cells, request):
        return False
    try:
        column = pa.chunked_array([[each.example for each in texts]], pa.large_string())
        parts = extract_column(column, replace(request, quiet=True), Origin(), for_arrow=False)
    except (NumeralError, UnicodeEncodeError):
        return False
    relations = parts.texts["relation"].to_pylist()
    return 2 * rows_in(compress(texts, relations)) >= cells


def _may_suit_extract(texts: list[RowGroup], cells: int, request: Request) -> bool:
    """Whether trying `extract` is worth the time. Scores such as 3-1 are never ranges."""
    found = [(each, relation_in(each.text, request.reader.settings)) for each in texts]
    falling = (each for each, relation in found if relation == "range" and each.facts & DESCENDS)
    understood = (each for each, relation in found if relation)
    return rows_in(falling) * REFUSED_ONE_IN <= cells and 2 * rows_in(understood) >= cells
