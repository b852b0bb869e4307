"""Make sentences of observations. Users' text is kept apart from ours, for HTML."""

import re
from collections.abc import Hashable, Iterable
from fractions import Fraction
from string import Formatter
from typing import TypeAlias

from .._core.characters import SPACES
from .._inference.evidence.draft import Observation
from .._standard.errors import LONGEST_QUOTE, quote
from .pasting import shown_number

# Our words and the user's, in turns. Ours come first.
Sentence: TypeAlias = tuple[str, ...]

_MOST_LABELS = 8
# Persian and Indic words need their joiners to look right.
_SHOWN_AS_IT_IS = SPACES + "\u200c\u200d"
_MARK_NAMES = {",": "the comma", ".": "the point", "/": "the slash"}


def shown(value: object, longest: int = LONGEST_QUOTE) -> str:
    """Return a cell or a label, short and on one line. What cannot be seen is spelled out."""
    if not isinstance(value, str):
        return quote(value)
    start = value if len(value) <= longest else value[: longest - 1] + "…"
    return "".join(c if c.isprintable() or c in _SHOWN_AS_IT_IS else repr(c)[1:-1] for c in start)


def plain(sentence: Sentence) -> str:
    """Return the sentence as text, with quotes round the user's words."""
    return "".join(f"'{part}'" if at % 2 else part for at, part in enumerate(sentence))


def counted_noun(count: int, noun: str) -> str:
    return f"1 {noun}" if count == 1 else f"{count:,} {noun}s"


def subject_of(labels: list[Hashable]) -> str:
    """Return the start of a line about these columns: the first few labels, and a colon."""
    names = list(dict.fromkeys(quote(label) for label in labels if label is not None))
    more = f" and {len(names) - _MOST_LABELS} more" if len(names) > _MOST_LABELS else ""
    return f"{', '.join(names[:_MOST_LABELS])}{more}: " if names else ""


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


def as_sentence(words: Sentence) -> Sentence:
    first, *rest = joined([words, (".",)])
    return first[:1].upper() + first[1:], *rest
