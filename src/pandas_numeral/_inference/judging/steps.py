"""The steps by which a converted column's cells become numbers, as the real reader takes them."""

import re
from collections.abc import Iterator
from fractions import Fraction

from ..._core import ambiguity_flags
from ..._core.amounts import Amount
from ..._core.characters import as_written, lookalikes, trim, word_key
from ..._core.reader import Reading
from ..._core.units import Unit
from ..._standard.grammar import ONE
from ..cutting.row_groups import SCALING_SIGNS, RowGroup, examined_again
from ..cutting.vocabulary import is_currency, is_known_unit
from ..evidence import topics
from ..evidence.draft import Draft, Observation
from ..evidence.reader_calls import outcome_of, reading_of_text, stored_number

_BEFORE_A_DIGIT = re.compile(r"(?<![^\W\d])[^\w\s](?=\d)")


def steps_of(draft: Draft) -> list[Observation]:
    """Return an observation for each step that some cell takes, unless an assumption tells of it.

    >>> report(["75.2%", "(1,234.5)%"]).to_frame()["why"].item()
    "'%' multiplies by 0.01; the comma is the thousands separator; parentheses mean a
    negative number."
    """
    steps: dict[tuple[object, str], Observation] = {}
    for row_group in draft.row_groups:
        if row_group.text and outcome_of(row_group.cell, draft.request).number is not None:
            for step in _steps_of_cell(examined_again(row_group, draft.request), draft):
                steps.setdefault(_key(step), step)
    for observation in draft.evidence:
        if _key(observation) in steps:
            steps[_key(observation)] = observation
    assumed = set(map(_key, draft.assumptions))
    return [
        step for key, step in steps.items() if key not in assumed and not _is_usual(step, draft)
    ]


def _key(observation: Observation) -> tuple[object, str]:
    topic = observation.topic.step or observation.topic
    word = str(observation.word)
    return topic, lookalikes(word) if len(word) == 1 else word_key(word)


def _is_usual(step: Observation, draft: Draft) -> bool:
    """Whether the step needs no mention, as a decimal point does unless a separator is stated."""
    is_stated = draft.given.reader.settings.separators.any_stated
    return step.topic is topics.DECIMAL_SEPARATOR and step.word == "." and not is_stated


def _steps_of_cell(row_group: RowGroup, draft: Draft) -> Iterator[Observation]:
    reader, cell = draft.request.reader, row_group.example
    text = row_group.text
    if any(key in reader.words for key in reader.word_keys(word_key(text))):
        yield Observation(
            topics.WORD_VALUE, cell, trim(str(cell)), stored_number(cell, draft.request)
        )
        return
    reading = reading_of_text(text, draft.request)
    yield from (_step_of_unit(unit, cell) for unit in reading.peeled.units)
    if isinstance(reading.number, Amount):
        for word in row_group.magnitudes:
            if value := reader.settings.magnitudes.value_of(word_key(word)):
                yield Observation(topics.MULTIPLIER, cell, word, value)
    yield from _steps_of_separators(reading, cell, draft)
    yield from _steps_of_signs(reading, cell, draft)
    if reading.peeled.leading_note or reading.peeled.end_notes:
        yield Observation(topics.NOTES, cell)


def _step_of_unit(unit: Unit, cell: object) -> Observation:
    factor, written = unit.factor, as_written(unit.text, cell)
    if factor._replace(negative=False, inexact=False) != ONE:
        value = Fraction(factor.multiplier, factor.divisor) * Fraction(10) ** factor.shift
        return Observation(topics.FACTOR, cell, written, -value if factor.negative else value)
    if factor.negative:
        return Observation(topics.MINUS_WORD, cell, written)
    is_a_unit = (
        unit.text in ("m", "L", *SCALING_SIGNS)
        or is_currency(unit.text)
        or is_known_unit(unit.text)
    )
    return Observation(topics.UNIT if is_a_unit else topics.DROPPED, cell, written)


def _steps_of_separators(reading: Reading, cell: object, draft: Draft) -> Iterator[Observation]:
    body, separators = reading.peeled.body, draft.request.reader.settings.separators
    if reading.thousands_separator:
        yield Observation(topics.THOUSANDS_SEPARATOR, cell, reading.thousands_separator)
    decimals = "".join(map(lookalikes, separators.decimals))
    for separator in _BEFORE_A_DIGIT.findall(body):
        if separator != reading.thousands_separator and separator in decimals:
            yield Observation(topics.DECIMAL_SEPARATOR, cell, separator)
        elif separator == "/" and separator != reading.thousands_separator:
            yield Observation(topics.FRACTION, cell)


def _steps_of_signs(reading: Reading, cell: object, draft: Draft) -> Iterator[Observation]:
    if reading.peeled.enclosed:
        is_ignored = draft.request.reader.settings.parentheses == "ignore"
        yield Observation(
            topics.IGNORED_PARENTHESES if is_ignored else topics.MINUS_PARENTHESES, cell
        )
    if reading.ambiguity & ambiguity_flags.TRAILING_MINUS:
        yield Observation(topics.MINUS_DASH, cell)
    if reading.peeled.closing:
        yield Observation(topics.CLOSING_DASH, cell)
