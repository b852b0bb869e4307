"""The one warning of `clean`: a line for each of the first few columns."""

from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple

from .._inference.finding import Finding
from .._standard.errors import quote
from .entries import Counts, plain, shown
from .pasting import spell
from .sentences import assumed, clause

_MOST_LINES = 5
_MOST_LABELS = 8
_MOST_ANSWERS = 2


class Judged(NamedTuple):
    """One column of a table."""

    label: Hashable
    finding: Finding
    counts: Counts


def cleaning_warning(columns: Sequence[Judged]) -> str:
    """Empty if there is nothing to tell. What can change a number comes first."""
    alike: dict[tuple[int, object], tuple[str, list[Hashable]]] = {}
    for column in columns:
        for rank, key, text in _lines(column):
            alike.setdefault((rank, key), (text, []))[1].append(column.label)
    if not alike:
        return ""
    lines = [alike[key] for key in sorted(alike, key=lambda key: key[0])]
    told = [_subject(labels) + text for text, labels in lines[:_MOST_LINES]]
    if rest := [label for _, labels in lines[_MOST_LINES:] for label in labels]:
        told.append(_subject(rest) + "more refused cells, questions or assumptions.")
    return "\n".join([*told, "report() shows each column, and how to answer with overrides="])


def _lines(column: Judged) -> Iterator[tuple[int, object, str]]:
    """Each with its rank, and what like columns share."""
    _, finding, counts = column
    for remark in finding.assumptions:
        yield 0, (remark.topic, repr(remark.word)), f"assumed: {plain(assumed(remark))}."
    if finding.status == "question":
        question = finding.remarks[0]
        answers = [spell(each.options) for each in finding.answers if each.options]
        ways = f" Answer {' or '.join(answers[:_MOST_ANSWERS])}" * bool(answers)
        yield 1, (question.topic, ways), f"left as text: {plain(clause(question))}.{ways}"
    if counts.refused:
        cell = shown(counts.refusals[0][0]) if counts.refusals else None
        number = "1 cell was" if counts.refused == 1 else f"{counts.refused:,} cells were"
        such = f", such as '{cell}'" * (cell is not None)
        yield 2, (counts.refused, cell), f"{number} refused and made missing{such}."


def _subject(labels: list[Hashable]) -> str:
    names = list(dict.fromkeys(quote(label) for label in labels if label is not None))
    more = f" and {len(names) - _MOST_LABELS} more" * (len(names) > _MOST_LABELS)
    return f"{', '.join(names[:_MOST_LABELS])}{more}: " * bool(names)
