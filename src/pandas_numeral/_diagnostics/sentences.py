"""Make sentences of observations."""

import re
from collections.abc import Iterable
from fractions import Fraction
from string import Formatter

from .._core.characters import SPACES
from .._inference.evidence.draft import Observation
from .pasting import shown_number
from .quoting import Sentence, shown

_SEPARATOR_NAMES = {",": "the comma", ".": "the point", "/": "the slash"}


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
    name = "the space" if is_a_space else _SEPARATOR_NAMES.get(str(observation.word), "{word}")
    template = observation.topic.words.replace("{separator}", name)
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
