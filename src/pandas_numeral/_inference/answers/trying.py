"""Try moves on a column, with the same rules and the same reader that `clean` would use."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

from ..._options.read_options import Options, Request, check_reading
from ..._standard.digits import has_digits
from ..._standard.number_types import is_missing
from ..choosing.placeholders import is_a_word
from ..cutting.row_groups import RowGroup, row_groups_of, rows_in
from ..evidence import topics
from ..evidence.draft import Conventions, Draft, Observation, observation_on
from ..evidence.reader_calls import changed, outcome_of, stored_number, with_units
from ..judging.finding import Answer, Counted, Finding
from ..judging.leftovers import leftover_questions, question_about
from ..judging.status import sort_row_groups
from ..judging.table import Judge
from ..thresholds import MOST_ANSWERS, MOST_TRIALS
from .move import Move
from .moves import moves_for
from .ranking import likeliest, ranked
from .word_moves import moves_for_refused


class _Path(NamedTuple):
    """A move for each of these questions."""

    questions: tuple[Observation, ...] = ()
    moves: tuple[Move, ...] = ()

    def then(self, question: Observation, draft: Draft) -> list["_Path"]:
        moves = moves_for(question, draft)
        return [_Path((*self.questions, question), (*self.moves, move)) for move in moves]


def answered(counted: Counted, override: Options) -> Counted | None:
    """Return the column as `overrides` makes it, or None if the options contradict each other."""
    request = changed(counted.request, override)
    return counted._replace(request=request, override=override, text=None) if request else None


class Trials:
    """Finds the answers for one column."""

    def __init__(self, counted: Counted, conventions: Conventions, judge: Judge) -> None:
        self._counted, self._conventions, self._judge = counted, conventions, judge
        self.unlisted = counted.census.unlisted_with_digits

    @cached_property
    def _cells(self) -> list[RowGroup]:
        request = self._counted.request
        return [
            each
            for each in row_groups_of(self._counted.census, request)
            if _holds_a_number(each, request)
        ]

    def with_answers(self, finding: Finding) -> Finding:
        """Return the finding of a column with a question, and with its answers.

        If none reads a number, as when every cell is a bound, the column is text.

        >>> report(["41,250", "(6)"]).questions[None][0]
        {'thousands': ',', 'parentheses': 'negative'}
        """
        answers = self._distinct(ranked(list(self._answers(finding))))[:MOST_ANSWERS]
        if answers or self._counted.forced:
            return replace(
                finding, answers=answers, likeliest=likeliest(answers) if answers else None
            )
        reason = observation_on(topics.OTHER_TEXT, self._cells)
        return Finding("text", [reason], example=reason.cell, draft=finding.draft)

    def for_refused_cells(self, finding: Finding) -> list[Answer]:
        """Return an answer that reads the most common refused cell of a converted column, if any.

        It leaves every other number as it is.
        """
        assert finding.draft
        refused = sort_row_groups(finding.draft).others
        if not refused:
            return []
        question, before = question_about(refused, finding.draft), self._numbers(finding.options)
        for move in sorted(moves_for_refused(refused, finding.draft), key=lambda each: each.fit):
            path = _Path((question,), (move,))
            answer = self._answer(path, self._tried(path))
            reads_it = answer and answer.readings[-1][1] is not None
            if answer and reads_it and _covers(self._numbers(answer.all_options), before):
                return [answer._replace(readings=answer.readings[-1:])]
        return []

    def _answers(self, finding: Finding) -> Iterator[Answer]:
        """Yield each answer that converts the column.

        An answer may bring to light a question that the first one hid. That gets moves too.
        """
        assert finding.draft
        waiting = [_Path()]
        for question in finding.observations:
            waiting = [longer for path in waiting for longer in path.then(question, finding.draft)]
        waiting.sort(key=lambda path: max(move.fit for move in path.moves))
        for _ in range(MOST_TRIALS):
            if not waiting:
                return
            path = waiting.pop(0)
            found = self._tried(path)
            if found and found.draft and (hidden := self._hidden_question(path, found)):
                waiting[:0] = path.then(hidden, found.draft)
            elif answer := self._answer(path, found):
                yield answer

    def _options(self, path: _Path) -> dict[str, Any]:
        """Return one dict, with the user's own override and the units of all moves."""
        joined = dict(self._counted.override or {})
        for options in (move.options for move in path.moves):
            unit = options.get("unit", {})
            factors = unit if isinstance(unit, dict) else dict.fromkeys(unit, 1)
            joined |= {**options, "unit": with_units(joined, factors)} if unit else options
        return joined

    def _tried(self, path: _Path) -> Finding | None:
        counted = answered(self._counted, self._options(path))
        return counted and self._judge(counted, self._conventions)

    def _hidden_question(self, path: _Path, found: Finding) -> Observation | None:
        assert found.draft
        questions = list(found.draft.questions)
        were_separators = all(
            each.is_about_separators or each.topic in _WRAPPINGS for each in path.questions
        )
        if were_separators and found.status == "converted" and not self._counted.forced:
            questions += leftover_questions(found.draft, self.unlisted)
        asked = [each.topic for each in path.questions]
        if any(each.is_about_separators for each in path.questions):
            asked.append(topics.OTHER_SEPARATORS)  # its answer would undo theirs
        stated = self._options(path).keys()
        for question in questions:
            is_stated = question.is_about_separators and stated >= {"decimal", "thousands"}
            if question.topic not in asked and not is_stated:
                return question
        return None

    def _answer(self, path: _Path, found: Finding | None) -> Answer | None:
        """Return the answer; or None, unless it converts the column and reads some number."""
        if found is None or found.status != "converted":
            return None
        numbers = zip(self._cells, self._numbers(found.options), strict=True)
        read = rows_in(row_group for row_group, number in numbers if number is not None)
        if not read:
            return None
        request, cells = check_reading(found.options), rows_in(self._cells)
        cells += self.unlisted
        shown = [each.cell for each in path.questions if each.about]
        shown += [move.shown_by.example for move in path.moves if move.shown_by]
        return Answer(
            self._options(path),
            max(move.fit for move in path.moves),
            [(cell, stored_number(cell, request)) for cell in _each_once(shown)],
            lost=cells - read,
            cells=cells,
            unit="".join(move.unit for move in path.moves),
            all_options=found.options,
        )

    def _numbers(self, options: Options) -> list[object]:
        """Return what a real cell of each row group becomes."""
        request = check_reading(options)
        return [stored_number(each.example, request) for each in self._cells]

    def _distinct(self, answers: list[Answer]) -> list[Answer]:
        """Return the answers, but for those whose every number an earlier one gives too.

        Making the question's cell missing is a choice of its own, so that answer stays.
        """
        kept: list[tuple[Answer, list[object]]] = []
        for answer in answers:
            numbers = self._numbers(answer.all_options)
            rivals = (each for other, each in kept if other.readings[:1] == answer.readings[:1])
            if not any(_covers(each, numbers) for each in rivals):
                kept.append((answer, numbers))
        return [answer for answer, _ in kept]


def _covers(numbers: list[object], others: list[object]) -> bool:
    return all(
        other in (None, number) or is_missing(other)
        for number, other in zip(numbers, others, strict=True)
    )


# Until one of these is answered, nothing is known about the numbers inside.
_WRAPPINGS = (topics.REMARKS, topics.FRAME)


def _holds_a_number(row_group: RowGroup, request: Request) -> bool:
    """Whether the cell is text with digits, or an object that may be a number."""
    if outcome_of(row_group.cell, request).missing:
        return False
    return row_group.is_a_number or (has_digits(str(row_group.text)) and not is_a_word(row_group))


def _each_once(cells: Sequence[object]) -> list[object]:
    """Return the cells without repeats.

    Cells that are not text may not be hashable.
    """
    return [cell for at, cell in enumerate(cells) if not any(cell is c for c in cells[:at])]
