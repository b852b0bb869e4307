"""Make sentences of observations. Users' text is kept apart from ours, for HTML."""

import re
from collections.abc import Hashable, Iterable
from fractions import Fraction
from string import Formatter

from .._core.characters import SPACES
from .._inference.evidence.draft import Observation
from .._inference.evidence.reader_calls import stored_number
from .._inference.evidence.topics import Question
from .._inference.judging.finding import Answer, Finding
from .._options.read_options import check_reading
from .entries import Counts, Entry, Offer, Sentence, counted_noun, shown
from .pasting import shown_number

TO_EXTRACT = "extract() can take such cells apart"
_MARK_NAMES = {",": "the comma", ".": "the point", "/": "the slash"}


def filled(template: str, **values: object) -> Sentence:
    parts: list[str] = []
    for ours, name, _, _ in Formatter().parse(template):
        parts += [ours, *([shown(values[name])] if name else [])]
    return (*parts, "") if len(parts) % 2 == 0 else tuple(parts)


def joined(sentences: Iterable[Sentence], between: str = "") -> Sentence:
    parts: list[str] = []
    for first, *rest in sentences:
        parts = [*parts[:-1], parts[-1] + between + first, *rest] if parts else [first, *rest]
    return tuple(parts)


def clause(observation: Observation) -> Sentence:
    """Return the words for this observation, without a capital or a full stop."""
    is_a_space = str(observation.word) in tuple(SPACES)
    mark = "the space" if is_a_space else _MARK_NAMES.get(str(observation.word), "{word}")
    template = observation.topic.words.replace("{mark}", mark)
    if "{value}" in template:
        template = template.replace("{value}", _value(observation.other))
    if observation.cell is None:  # the column has too many shapes to keep this one
        template = re.sub(r",? (such as|as) \{cell\}( does)?", "", template)
    return filled(template, cell=observation.cell, word=observation.word, other=observation.other)


def _value(number: object) -> str:
    """Return the value in digits. A factor is exact, and reads best as a decimal."""
    if isinstance(number, int | Fraction) and abs(number.numerator) < 10**30:
        if number.denominator == 1:
            return f"{number.numerator:,}"
        if Fraction(repr(float(number))) == number:
            return repr(float(number))
    return shown_number(number)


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


def as_sentence(words: Sentence) -> Sentence:
    first, *rest = joined([words, (".",)])
    return first[:1].upper() + first[1:], *rest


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
