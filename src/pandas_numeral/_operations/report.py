"""What a report adds to a finding: its steps, its kind of text, and whether `extract` helps."""

from dataclasses import replace

import pyarrow as pa

from .._columns.sources import Origin
from .._inference.answers.trying import Trials
from .._inference.draft import Topic
from .._inference.finding import Finding
from .._inference.ranges import relation_in
from .._inference.samples import Sample, rows_in
from .._inference.steps import steps_of
from .._inference.text_kinds import named_kind
from .._inference.trials import stored_number
from .._messages.entries import Counts
from .._options import Request, check_reading
from .._standard.digits import has_digits
from .._standard.errors import NumeralError
from .extract import extract_column

# The reasons for which `extract` may be the better call.
_FOR_EXTRACT = (
    Topic.PAIRS,
    Topic.INEXACT,
    Topic.BOUNDS,
    Topic.UNITS,
    Topic.REMARKS,
    Topic.LEFTOVER,
)


def explained(finding: Finding, counts: Counts, trials: Trials | None) -> Finding:
    """Return the finding with all that a report says of it."""
    draft = finding.draft
    if draft is None or trials is None or finding.status == "question":
        return finding
    if finding.status == "text":
        reason = named_kind(finding.remarks[0], draft.given.reader.settings)
        return with_pointer(
            replace(finding, remarks=[reason], example=reason.cell), trials.unlisted
        )
    return replace(
        finding,
        remarks=steps_of(draft),
        reading=stored_number(finding.example, check_reading(finding.options)),
        answers=trials.for_refused_cells(finding) if counts.refused else (),
    )


def with_pointer(finding: Finding, unlisted: int) -> Finding:
    """Return the finding, with a pointer to `extract` if that would help."""
    draft = finding.draft
    if draft is None or not any(remark.topic in _FOR_EXTRACT for remark in finding.remarks):
        return finding
    return replace(finding, suits_extract=_extract_reads_half(draft.samples, unlisted, draft.given))


def _extract_reads_half(samples: list[Sample], unlisted: int, request: Request) -> bool:
    """Whether `extract` gets a number from at least half of the cells with digits. It is tried."""
    texts = [s for s in samples if isinstance(s.example, str) and has_digits(s.example)]
    needed = (rows_in(texts) + unlisted) / 2
    settings = request.reader.settings
    # Most columns fail this test, which takes far less time than the call.
    if rows_in(each for each in texts if relation_in(str(each.example), settings)) < needed:
        return False
    try:
        column = pa.chunked_array([[each.example for each in texts]], pa.large_string())
        found = extract_column(column, replace(request, quiet=True), Origin(), for_arrow=False)
    except (NumeralError, UnicodeEncodeError):
        return False
    relations = found.texts["relation"].to_pylist()
    return rows_in(s for s, relation in zip(texts, relations, strict=True) if relation) >= needed
