"""The steps by which a converted column's cells become numbers, as the real reader takes them."""

import re
from collections.abc import Iterator
from fractions import Fraction

from ..._core import doubts
from ..._core.amounts import Amount
from ..._core.characters import as_written, lookalikes, trim, word_key
from ..._core.reader import Reading
from ..._core.units import Unit
from ..._standard.grammar import ONE
from ..cutting.row_groups import SCALING_SIGNS, RowGroup, examined_again
from ..cutting.vocabulary import is_currency, is_known_unit
from ..evidence.draft import Draft, Observation, Topic
from ..evidence.reader_calls import outcome_of, reading_of_text, stored_number

_BEFORE_A_DIGIT = re.compile(r"(?<![^\W\d])[^\w\s](?=\d)")
# Each of these tells of a step, and says more than the step itself.
_TELLS_OF = {
    Topic.GROUPS: Topic.GROUP_MARK,
    Topic.GROUPS_AT_HOME: Topic.GROUP_MARK,
    Topic.GROUPS_BESIDE_WHOLE: Topic.GROUP_MARK,
    Topic.GROUPS_BESIDE_DECIMAL: Topic.GROUP_MARK,
    Topic.GROUPS_ELSEWHERE: Topic.GROUP_MARK,
    Topic.BESIDE_HUNDREDS: Topic.GROUP_MARK,
    Topic.SPLITS: Topic.DECIMAL_MARK,
    Topic.SPLITS_ELSEWHERE: Topic.DECIMAL_MARK,
    Topic.ODD_ROW: Topic.DECIMAL_MARK,
    Topic.DROPPED_WORD: Topic.DROPPED,
    Topic.RARE_CURRENCY: Topic.UNIT,
    Topic.METRES: Topic.UNIT,
    Topic.DASH_IS_ZERO: Topic.WORD_VALUE,
}


def steps_of(draft: Draft) -> list[Observation]:
    """Return an observation for each step that some cell takes, unless an assumption tells of it.

    >>> report(["75.2%", "(1,234.5)%"]).to_frame()["why"].item()
    "'%' multiplies by 0.01; the comma groups thousands; parentheses are a minus."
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
    topic = _TELLS_OF.get(observation.topic, observation.topic)  # type: ignore[arg-type]
    word = str(observation.word)
    return topic, lookalikes(word) if len(word) == 1 else word_key(word)


def _is_usual(step: Observation, draft: Draft) -> bool:
    """Whether it needs no mention, as a decimal point does unless the user stated a mark."""
    is_stated = draft.given.reader.settings.marks.any_stated
    return step.topic is Topic.DECIMAL_MARK and step.word == "." and not is_stated


def _steps_of_cell(row_group: RowGroup, draft: Draft) -> Iterator[Observation]:
    reader, cell = draft.request.reader, row_group.example
    text = row_group.text
    if any(key in reader.words for key in reader.word_keys(word_key(text))):
        yield Observation(
            Topic.WORD_VALUE, cell, trim(str(cell)), stored_number(cell, draft.request)
        )
        return
    reading = reading_of_text(text, draft.request)
    yield from (_step_of_unit(unit, cell) for unit in reading.peeled.units)
    if isinstance(reading.number, Amount):
        for word in row_group.magnitudes:
            if value := reader.settings.magnitudes.value_of(word_key(word)):
                yield Observation(Topic.MULTIPLIER, cell, word, value)
    yield from _steps_of_marks(reading, cell, draft)
    yield from _steps_of_signs(reading, cell, draft)
    if reading.peeled.front_note or reading.peeled.end_notes:
        yield Observation(Topic.NOTES, cell)


def _step_of_unit(unit: Unit, cell: object) -> Observation:
    factor, written = unit.factor, as_written(unit.text, cell)
    if factor._replace(negative=False, inexact=False) != ONE:
        value = Fraction(factor.multiplier, factor.divisor) * Fraction(10) ** factor.shift
        return Observation(Topic.FACTOR, cell, written, -value if factor.negative else value)
    if factor.negative:
        return Observation(Topic.MINUS_WORD, cell, written)
    is_a_unit = (
        unit.text in ("m", "L", *SCALING_SIGNS)
        or is_currency(unit.text)
        or is_known_unit(unit.text)
    )
    return Observation(Topic.UNIT if is_a_unit else Topic.DROPPED, cell, written)


def _steps_of_marks(reading: Reading, cell: object, draft: Draft) -> Iterator[Observation]:
    body, marks = reading.peeled.body, draft.request.reader.settings.marks
    if reading.group_mark:
        yield Observation(Topic.GROUP_MARK, cell, reading.group_mark)
    decimals = "".join(map(lookalikes, marks.decimals))
    for mark in _BEFORE_A_DIGIT.findall(body):
        if mark != reading.group_mark and mark in decimals:
            yield Observation(Topic.DECIMAL_MARK, cell, mark)
        elif mark == "/" and mark != reading.group_mark:
            yield Observation(Topic.FRACTION, cell)


def _steps_of_signs(reading: Reading, cell: object, draft: Draft) -> Iterator[Observation]:
    if reading.peeled.enclosed:
        is_ignored = draft.request.reader.settings.parentheses == "ignore"
        yield Observation(
            Topic.IGNORED_PARENTHESES if is_ignored else Topic.MINUS_PARENTHESES, cell
        )
    if reading.doubt & doubts.MINUS_BEHIND:
        yield Observation(Topic.MINUS_DASH, cell)
    if reading.peeled.closing:
        yield Observation(Topic.CLOSING_DASH, cell)
