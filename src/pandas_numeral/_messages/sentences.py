"""The words for each observation. Users' text is kept apart from ours, for HTML."""

import re
from collections.abc import Hashable, Iterable
from fractions import Fraction
from string import Formatter

from .._core.characters import SPACES
from .._inference.evidence.column_doubts import Doubt
from .._inference.evidence.draft import Observation, Topic
from .._inference.evidence.reader_calls import stored_number
from .._inference.judging.finding import Answer, Finding
from .._options import check_reading
from .entries import Counts, Entry, Offer, Sentence, counted_noun, shown
from .pasting import shown_number

TO_EXTRACT = "extract() can take such cells apart"
_MARK_NAMES = {",": "the comma", ".": "the point", "/": "the slash"}
_EITHER_ROLE = "{mark} in {cell} may group thousands, or be a decimal mark"
# `cell`, `word` and `other` are the user's text. `mark` is the word by its name, and `value` is
# `other` as a number.
# The words of an assumption are the whole of it. A question's are followed by what was done.
_ASSUMPTIONS: dict[Topic | Doubt, str] = {
    Topic.GROUPS_ELSEWHERE: "{mark} in {cell} groups thousands, going by column {other}",
    Topic.SPLITS_ELSEWHERE: "{mark} in {cell} is a decimal mark, going by column {other}",
    Topic.BESIDE_HUNDREDS: "{mark} in {cell} groups thousands, as many like {other} are whole",
    Topic.ODD_ROW: "{mark} is the decimal mark, though only {cell} shows it",
    Topic.DROPPED_WORD: "{word} in {cell} is no known unit, and was dropped",
    Topic.RARE_CURRENCY: "{word} in {cell} is seldom a currency, but was dropped as a unit",
    Topic.METRES: "the m in {cell} is metres, not millions",
    Topic.LOCAL_LETTER: "{word} in {cell} has the locale's value, not the English one",
    Topic.DASH_IS_ZERO: "{cell} is zero, as in accounts",
    Topic.PAST_FLOATS: "{cell} is past the range of a float, and was read as {value}",
    Topic.PLUS_IN_FRONT: "the plus in {cell} is a sign, and does not mean “or more”",
}
_TEMPLATES: dict[Topic | Doubt, str] = {
    **_ASSUMPTIONS,
    Topic.NO_DIGITS: "it has no digits",
    Topic.OTHER_OBJECTS: "it holds neither text nor numbers, but objects such as {cell}",
    Topic.OTHER_TEXT: "it holds other text, such as {cell}",
    Topic.NAMES: "its numbers are parts of names, as in {cell}",
    Topic.CODES: "it holds codes, such as {cell}",
    Topic.IDENTIFIERS: "it has zeros in front, as identifiers do: {cell}",
    Topic.PHONES: "it looks like phone numbers or identifiers, such as {cell}",
    Topic.ADDRESSES: "it holds addresses of machines, such as {cell}",
    Topic.DATES: "it holds dates or times, such as {cell}",
    Topic.TITLES: "it holds years with words behind them, such as {cell}",
    Topic.ORDINALS: "it holds places in an order, such as {cell}",
    Topic.PAIRS: "it holds ranges or pairs of numbers, such as {cell}",
    Topic.INEXACT: "it holds bounds or rough numbers, such as {cell}",
    Topic.CATEGORY: "it is mostly a few words, such as {cell} and {other}",
    Topic.CLASSES: "it holds classes, some with a letter, such as {cell}",
    Topic.KEPT: "your override keeps it as text",
    Topic.OTHER_TYPE: "it shares its label with a column that holds neither text nor numbers",
    Topic.GROUPS: "{mark} groups thousands, as {cell} shows",
    Topic.SPLITS: "{mark} is the decimal mark, as {cell} shows",
    Topic.GROUPS_BESIDE_WHOLE: "{mark} in {cell} groups thousands, as {other} has no places",
    Topic.GROUPS_BESIDE_DECIMAL: "{mark} in {cell} groups thousands, as {other} shows",
    Topic.GROUPS_AT_HOME: "{mark} in {cell} groups thousands, as is usual beside {other}",
    Topic.GROUP_MARK: "{mark} groups thousands",
    Topic.DECIMAL_MARK: "{mark} is the decimal mark",
    Topic.UNIT: "the unit is {word}",
    Topic.DROPPED: "{word} is dropped",
    Topic.MULTIPLIER: "{word} is {value}",
    Topic.FACTOR: "{word} multiplies by {value}",
    Topic.MINUS_WORD: "{word} is a minus",
    Topic.MINUS_PARENTHESES: "parentheses are a minus",
    Topic.IGNORED_PARENTHESES: "parentheses are dropped",
    Topic.MINUS_DASH: "the dash behind {cell} is a minus",
    Topic.CLOSING_DASH: "the end of {cell} says that it is whole",
    Topic.FRACTION: "{cell} is a fraction",
    Topic.NOTES: "notes are dropped, as in {cell}",
    Topic.WORD_VALUE: "{word} stands for {value}",
    Topic.MAGNITUDE: "{word} in {cell} may multiply the number",
    Topic.ENCLOSED: "the parentheses in {cell} may be a minus, or no sign at all",
    Topic.MINUS_BEHIND: "the dash in {cell} may be a minus, or an open end",
    Topic.SCALE_END: "{cell} and {other} may be the two ends of a scale",
    Topic.SLASH_FORM: "{cell} may be two numbers, or a fraction",
    Topic.SIGN: "{word} in {cell} may be a sign",
    Topic.BOUNDS: "{cell} may be a bound, and no exact number",
    Topic.RANGES: "some cells hold two numbers, as {cell} does",
    Topic.UNITS: "{cell} may be in another unit than {other}",
    Topic.CENTS: "{cell} may be hundredths of the unit of {other}",
    Topic.REMARKS: "{cell} has a remark in brackets",
    Topic.FRAME: "the same text stands round each number, as in {cell}",
    Topic.LEFTOVER: "some cells hold more than a number, as {cell} does",
    Topic.OTHER_MARKS: "{cell} cannot be read with the marks of the other cells",
    Topic.NO_TYPE: "no type of a table holds {cell} exactly",
    Doubt.SWAPPED_MARKS: _EITHER_ROLE,
    Doubt.POINT: _EITHER_ROLE,
    Doubt.ARABIC_POINT: _EITHER_ROLE,
    Doubt.OTHER_COMMA: _EITHER_ROLE,
    Doubt.SEPARATOR: _EITHER_ROLE,
    Doubt.SLASH: "the slash in {cell} may be a decimal mark, or make a fraction",
    Doubt.PERCENT: "{cell} has a percent sign, and {other} has none",
    Doubt.PARENTHESES: "every number is like {cell}, so the parentheses may not mean minus",
    Doubt.PLUS: "the plus in {cell} may be a sign, or mean “or more”",
    Doubt.MYRIAD: "beside 억, 億 or 亿, a bare number such as {cell} may count in 만 or 万",
}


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
    template = _TEMPLATES[observation.topic].replace("{mark}", mark)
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
    if observation.topic in _ASSUMPTIONS:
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
