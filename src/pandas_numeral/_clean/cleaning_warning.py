"""The one warning of `clean`: a line for each of the first few columns."""

from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple

from .._convert.counts import Counts
from .._diagnostics.pasting import spell
from .._diagnostics.quoting import plain, shown, subject_of
from .._diagnostics.sentences import clause
from .._inference.judging.finding import Finding
from .finding_words import TO_EXTRACT, assumed

_MOST_LINES = 5
_MOST_ANSWERS = 2


class Judged(NamedTuple):
    """One column of a table."""

    label: Hashable
    finding: Finding
    counts: Counts


def cleaning_warning(columns: Sequence[Judged], loader_note: str) -> str:
    """Return the text, or "" if there is nothing to say. Risks to a number come first."""
    alike: dict[tuple[int, object], tuple[str, list[Hashable]]] = {}
    for column in columns:
        for rank, key, text in _lines(column):
            alike.setdefault((rank, key), (text, []))[1].append(column.label)
    if not alike:
        return loader_note
    lines = [alike[key] for key in sorted(alike, key=lambda key: key[0])]
    told = [subject_of(labels) + text for text, labels in lines[:_MOST_LINES]]
    if rest := [label for _, labels in lines[_MOST_LINES:] for label in labels]:
        told.append(subject_of(rest) + "more refused cells, questions or assumptions.")
    told.append("report() explains each column. Pass its answers as overrides=")
    return "\n".join([loader_note, *told] if loader_note else told)


def _lines(column: Judged) -> Iterator[tuple[int, object, str]]:
    """Yield each line with its rank, and with a key that similar columns share."""
    _, finding, counts = column
    for observation in finding.assumptions:
        yield (
            0,
            (observation.topic, repr(observation.word)),
            f"assumed: {plain(assumed(observation, finding))}.",
        )
    if finding.status == "question":
        question, ways = finding.observations[0], _ways(finding)
        pointer = f"; {TO_EXTRACT}" if finding.suits_extract else ""
        text = f"left as text: {plain(clause(question))}{pointer}.{ways}"
        yield 1, (question.topic, pointer, ways), text
    if counts.refused:
        cell = shown(counts.refusals[0][0]) if counts.refusals else None
        number = "1 cell was" if counts.refused == 1 else f"{counts.refused:,} cells were"
        such = "" if cell is None else f", such as '{cell}'"
        yield 2, (counts.refused, cell), f"{number} refused and made missing{such}."


def _ways(finding: Finding) -> str:
    """Return the first answers; or nothing, if keeping the text is likelier."""
    answers = [spell(each.options) for each in finding.answers[:_MOST_ANSWERS]]
    if finding.likeliest is None or not answers[0]:
        return ""
    return f" Answer {' or '.join(filter(None, answers))}"
