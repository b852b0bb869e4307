"""The words for each remark about a column. Users' text is kept apart from ours, for HTML."""

from collections.abc import Hashable, Iterable
from string import Formatter

from .._inference.doubts import Doubt
from .._inference.draft import Remark, Topic
from .._inference.finding import Answer, Finding
from .entries import Counts, Entry, Sentence, shown
from .pasting import shown_number

_MOST_WORDS = 3
_MARK_NAMES = {",": "the comma", ".": "the point"}
_TEMPLATES: dict[Topic | Doubt, str] = {
    Topic.NO_DIGITS: "it has no digits",
    Topic.WORDS: "it holds more words, names or codes than numbers",
    Topic.NAMES: "its numbers are parts of names, as in {cell}",
    Topic.CODES: "it holds codes, such as {cell}",
    Topic.IDENTIFIERS: "it has zeros in front, as identifiers do: {cell}",
    Topic.PHONES: "it looks like phone numbers or identifiers, such as {cell}",
    Topic.ADDRESSES: "it holds addresses of machines, such as {cell}",
    Topic.DATES: "it holds dates or times, such as {cell}",
    Topic.ORDINALS: "it holds places in an order, such as {cell}",
    Topic.PAIRS: "it holds ranges, bounds or pairs, such as {cell}, which extract() can take apart",
    Topic.BOUNDS_ONLY: "no cell is an exact number, and extract() can take {cell} apart",
    Topic.KEPT: "overrides= keeps it as text",
    Topic.OTHER_TYPE: "it shares its label with a column that holds neither text nor numbers",
    Topic.GROUPS: "{word} groups thousands, as {cell} shows",
    Topic.SPLITS: "{word} is the decimal mark, as {cell} shows",
    Topic.GROUPS_ELSEWHERE: "the mark in {cell} groups thousands, going by column {word}",
    Topic.SPLITS_ELSEWHERE: "the mark in {cell} is a decimal mark, going by column {word}",
    Topic.DROPPED_WORD: "{word} in {cell} is no known unit, and was dropped",
    Topic.BESIDE_HUNDREDS: "the mark in {cell} groups thousands, as the other numbers are whole",
    Topic.METRES: "the m in {cell} is metres, not millions",
    Topic.LOCAL_LETTER: "{word} in {cell} has the locale's value, not the English one",
    Topic.DASH_IS_ZERO: "{cell} is zero, as in accounts",
    Topic.MAGNITUDE: "{word} in {cell} may multiply the number",
    Topic.ENCLOSED: "the parentheses in {cell} may be a minus, or no sign at all",
    Topic.MINUS_BEHIND: "the dash in {cell} may be a minus, or an open end",
    Topic.SLASH_FORM: "{cell} may be two numbers, or a fraction",
    Topic.SIGN: "{word} in {cell} may be a sign",
    Topic.BOUNDS: "{cell} is a bound and no exact number, which extract() would keep",
    Topic.UNITS: "{cell} may be in another unit than other cells, which extract() would keep",
    Topic.LEFTOVER: "many cells hold more than a number, as {cell} does: extract() keeps it",
    Topic.OTHER_MARKS: "many cells have other marks than the rest, as {cell} does",
    Topic.NO_TYPE: "no type of a table holds {cell} exactly",
    Doubt.SWAPPED_MARKS: "the mark in {cell} may group thousands, or be a decimal mark",
    Doubt.POINT: "the point in {cell} may group thousands, or be a decimal mark",
    Doubt.ARABIC_POINT: "the point in {cell} may group thousands, or be a decimal mark",
    Doubt.OTHER_COMMA: "the comma in {cell} may group thousands, or be a decimal mark",
    Doubt.SEPARATOR: "the mark in {cell} may group thousands, or be a decimal mark",
    Doubt.SLASH: "the slash in {cell} may be a decimal mark, or make a fraction",
    Doubt.PERCENT: "{cell} has a percent sign, and other numbers may be percentages without one",
    Doubt.PARENTHESES: "every number is in parentheses, as {cell} is, so they may be no minus",
    Doubt.PLUS: "the plus in {cell} may be a sign, or mean 'or more', which extract() would keep",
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


def clause(remark: Remark) -> Sentence:
    template = _TEMPLATES[remark.topic]
    if remark.topic in (Topic.GROUPS, Topic.SPLITS):
        template = template.replace("{word}", _MARK_NAMES.get(str(remark.word), "{word}"))
    return filled(template, cell=remark.cell, word=remark.word)


def assumed(remark: Remark) -> Sentence:
    """A question is among the assumptions if `overrides` forced the column and left it open."""
    if remark.topic is Topic.NO_TYPE:
        return joined([clause(remark), (", so it was rounded, or refused",)])
    return joined(
        [clause(remark), (", and it was read as to_number reads it" * bool(remark.choices),)]
    )


def why(finding: Finding) -> Sentence:
    """One sentence, with the evidence or the questions."""
    clauses = [*map(clause, finding.remarks)]
    if finding.status == "converted":
        clauses += _about_options(finding)
        clauses += [joined([("assumed: ",), assumed(each)]) for each in finding.assumptions]
    first, *rest = joined([joined(clauses, "; ") or ("it holds numbers and nothing more",), (".",)])
    return (first[:1].upper() + first[1:] if not first.startswith("overrides") else first, *rest)


def _about_options(finding: Finding) -> list[Sentence]:
    options, clauses = finding.options, []
    assumed_words = [each.word for each in finding.assumptions]
    unit = options.get("unit", [])
    if units := [
        each for each in ([unit] if isinstance(unit, str) else unit) if each not in assumed_words
    ]:
        names = joined((filled("{word}", word=each) for each in units[:_MOST_WORDS]), " or ")
        clauses.append(joined([("the unit is ",), names]))
    magnitudes = options.get("magnitudes")
    for word, value in (
        list(magnitudes.items())[:_MOST_WORDS] if isinstance(magnitudes, dict) else ()
    ):
        clauses.append(filled(f"{{word}} is {int(value):,}", word=word))
    if options.get("parentheses") == "negative":
        clauses.append(("parentheses are a minus",))
    return clauses + [("reference marks are dropped",)] * bool(options.get("notes"))


def effect(answer: Answer) -> str:
    """What an answer makes of the cell that the question shows."""
    if answer.number is None:
        return "to make such cells missing"
    lost = f", and refuse {answer.lost:,} other{'s' * (answer.lost > 1)}" * bool(answer.lost)
    return f"to read it as {shown_number(answer.number)}{lost}"


def entry_of(label: Hashable, finding: Finding, counts: Counts) -> Entry:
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
        why=why(finding),
        is_assumed=bool(finding.assumptions),
        answers=[(effect(each), each.options) for each in finding.answers],
    )
