"""What a report says about one column, as plain data, and what its two views share."""

from collections import Counter
from collections.abc import Hashable
from typing import Any, TypeAlias, TypedDict

from .._convert.counts import Counts, Extremes
from .._diagnostics.pasting import shown_number
from .._diagnostics.sentences import (
    Sentence,
    as_sentence,
    clause,
    counted_noun,
    filled,
    joined,
    shown,
)
from .._inference.evidence.draft import Observation
from .._inference.evidence.reader_calls import stored_number
from .._inference.evidence.topics import Question
from .._inference.judging.finding import Answer, Finding
from .._options.read_options import check_reading
from .._standard.digits import has_digits

# What it does, and the value for `overrides`.
Offer: TypeAlias = tuple[str, dict[str, Any] | None]

TO_EXTRACT = "extract() can take such cells apart"
_KEYWORD = "overrides="
# In Chinese letters, a name of this length just fits a line.
_LONGEST_NAME = 32
_MOST_REFUSALS = 3


class Entry(TypedDict):
    label: Hashable
    status: str
    options: dict[str, Any]
    read: int
    missing: int
    refused: int
    refusals: list[tuple[str, int]]
    example: object
    reading: object
    extremes: Extremes | None
    why: Sentence
    is_assumed: bool
    # The likeliest first. For a converted column, they read the cell that is `rescued`.
    answers: list[Offer]
    rescued: str


def summary(entries: list[Entry]) -> str:
    if not entries:
        return "There is no text column, so clean() changes nothing."
    counts = Counter(entry["status"] for entry in entries)
    names = {"converted": "converted", "question": "with a question", "text": "left as text"}
    parts = [f"{count:,} {name}" for status, name in names.items() if (count := counts[status])]
    return f"{counted_noun(len(entries), 'text column')}: {', '.join(parts)}."


def groups_of(entries: list[Entry], status: str) -> list[list[Entry]]:
    """Return the entries of this status. Those with one question, or one reason, stand together."""
    groups: dict[object, list[Entry]] = {}
    for at, entry in enumerate(entries):
        if entry["status"] == status:
            alike = entry["why"][::2], repr([options for _, options in entry["answers"]])
            groups.setdefault(at if status == "converted" else alike, []).append(entry)
    return list(groups.values())


def why_of(group: list[Entry]) -> Sentence:
    """Return the first column's sentence, as it is said of them all."""
    first, *rest = group[0]["why"]
    if len(group) > 1 and group[0]["status"] == "question":
        return *group[0]["why"][:-1], group[0]["why"][-1] + " The same answers serve each column."
    if len(group) > 1 and first.startswith("It "):
        return first.replace("It", "Each", 1), *rest
    return first, *rest


def name_of(entry: Entry) -> str:
    return "(no name)" if entry["label"] is None else shown(entry["label"], _LONGEST_NAME)


def span_of(entry: Entry) -> str:
    """Return the extremes in words, or "" if they are not known or are the same."""
    if entry["extremes"] is None or entry["extremes"][0] == entry["extremes"][1]:
        return ""
    return "from {} to {}".format(*map(shown_number, entry["extremes"]))


def refusals_of(entry: Entry) -> Sentence:
    """Return the commonest refused cells. Rows with other digits count as like a cell."""
    parts, refusals = [""], entry["refusals"][:_MOST_REFUSALS]
    for cell, rows in refusals:
        count = f" ({rows:,} like it)" if has_digits(cell) else f" ({rows:,} rows)"
        parts += [cell, f"{count if rows > 1 else ''}, "]
    are_all = sum(rows for _, rows in refusals) >= entry["refused"]
    return *parts[:-1], parts[-1].removesuffix(", ") if are_all else parts[-1] + "and more"


def override(entry: Entry, options: dict[str, Any] | None, width: int) -> str:
    """Return an argument that is ready to paste, in lines of this width if it can be."""
    import pprint  # slow to import, and needed only here

    mapping = pprint.pformat(
        {entry["label"]: options}, width=width - len(_KEYWORD), compact=True, sort_dicts=False
    )
    return _KEYWORD + mapping.replace("\n", "\n" + " " * len(_KEYWORD))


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
