"""Put a finding into words, for the report and for the warning of `clean`."""

from collections.abc import Hashable

from .._convert.counts import Counts
from .._diagnostics.pasting import shown_number
from .._diagnostics.quoting import Sentence, counted_noun, shown
from .._diagnostics.sentences import as_sentence, clause, filled, joined
from .._inference.evidence.draft import Observation
from .._inference.evidence.reader_calls import stored_number
from .._inference.evidence.topics import Question
from .._inference.judging.finding import Answer, Finding
from .._options.read_options import check_reading
from .entries import Entry, Offer

TO_EXTRACT = "extract() can split such cells"


def assumed(observation: Observation, finding: Finding) -> Sentence:
    """Return the words for an assumption.

    A question is among the assumptions if `overrides` forced the column and left it open.
    """
    if not isinstance(observation.topic, Question):
        return clause(observation)
    number = stored_number(observation.cell, check_reading(finding.options))
    result = "made missing" if number is None else f"read as {shown_number(number)}"
    return joined(
        [clause(observation), filled(f", and {{cell}} was {result}", cell=observation.cell)]
    )


def why(finding: Finding) -> Sentence:
    """Return one sentence, with the reason, the questions or the steps."""
    clauses = [*map(clause, finding.observations)]
    clauses += [joined([("assumed: ",), assumed(each, finding)]) for each in finding.assumptions]
    if finding.suits_extract:
        clauses.append((TO_EXTRACT,))
    return as_sentence(joined(clauses, "; ") or ("each is read as it is written",))


def effect(answer: Answer) -> str:
    """Return what an answer makes of the cell that the question shows, and what it costs."""
    number = answer.readings[0][1] if answer.readings else None
    if number is None:
        return f"to make it missing{_others(answer.lost - 1, ', with')}"
    unit = f" in {shown(answer.unit)}" if answer.unit else ""
    return f"to read it as {shown_number(number)}{unit}{_others(answer.lost, ', and refuse')}"


def _others(count: int, lead: str) -> str:
    return f"{lead} {counted_noun(count, 'other')}" if count > 0 else ""


def _offers(finding: Finding) -> list[Offer]:
    offers: list[Offer] = [(effect(each), each.options) for each in finding.answers]
    if finding.status == "question" and finding.likeliest is None:
        return [("to keep the text", None), *offers]
    return offers


def entry_of(label: Hashable, finding: Finding, counts: Counts) -> Entry:
    """Return all that a report says of one column."""
    is_rescued = finding.status == "converted" and finding.answers
    return Entry(
        label=label,
        status=finding.status,
        options=finding.options,
        read=counts.read,
        missing=counts.missing,
        refused=counts.refused,
        refusals=[(shown(cell), rows) for cell, rows in counts.refusals],
        example=finding.example,
        reading=finding.reading,
        extremes=counts.extremes,
        why=why(finding),
        is_assumed=bool(finding.assumptions),
        answers=_offers(finding),
        rescued=shown(finding.answers[0].readings[0][0]) if is_rescued else "",
    )
