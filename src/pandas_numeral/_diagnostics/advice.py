"""Advice for a refused value: the options of `suggest`, and the answers of `clean`.

The moves come from `clean`, but they are tried separately here. The trials of `clean` need a whole
column, and may make assumptions or lose cells. An error may see only one batch, and cannot warn.
"""

from collections.abc import Iterable
from functools import cached_property
from itertools import islice
from typing import Any, NamedTuple

from .._census.census import Census
from .._core import ambiguity_flags
from .._core.characters import ARABIC_THOUSANDS, COMMAS, POINTS, trim
from .._core.outcomes import convert
from .._core.reader import Reader
from .._core.targets import Misfit
from .._inference.answers.moves import options_for
from .._inference.answers.word_moves import moves_for_refused
from .._inference.choosing import infer
from .._inference.choosing.dtype import suggest_dtype
from .._inference.choosing.magnitude_rules import open_magnitudes
from .._inference.cutting.row_groups import RowGroup, row_group_of_cell, row_groups_of
from .._inference.evidence import topics
from .._inference.evidence.draft import Draft, observation_on
from .._inference.evidence.objections import Risk, objections
from .._inference.evidence.reader_calls import changed, is_read, outcome_of, with_na_values
from .._inference.evidence.topics import Topic
from .._inference.judging.leftovers import question_about, unnamed_texts
from .._options.read_options import Options, Request
from .._standard.digits import sets_in
from .._standard.errors import quote
from .pasting import shown_number, spell
from .quoting import plain
from .sentences import as_sentence, clause

_SEPARATOR_NAMES = ("decimal", "thousands", "grouping")
_MOST_WORDS = 5
# The rules run again for each choice. This bounds the time for a column of very many shapes.
_MOST_ROW_GROUPS_TRIED = 10_000
# At most this many other refused row groups are checked for an answer that also parses them.
_MOST_REFUSED = 50
_LONGEST_WORD = 30


class _Suggestion(NamedTuple):
    """`changes` are the arguments to add to the call, and `request` is the call with them."""

    changes: dict[str, Any]
    request: Request


class Adviser:
    """Advice for one column. Every argument is tried on the value before it is offered."""

    def __init__(self, census: Census, request: Request) -> None:
        self._census, self._request = census, request
        self._suggestions: dict[str, _Suggestion] = {}
        self._counts: dict[Reader, int] = {}

    @cached_property
    def _row_groups(self) -> list[RowGroup]:
        return row_groups_of(self._census, self._request)

    @cached_property
    def _draft(self) -> Draft:
        """Return the draft for advice. One batch proves nothing about the separators of others."""
        return infer(Draft(self._row_groups, self._request), separators=not self._request.batch)

    @property
    def suggestion(self) -> _Suggestion:
        return _Suggestion(self._draft.changes, self._draft.request)

    def for_column(self, first_refused: object) -> list[str]:
        """Return the lines for this value, and for one more that the suggestion does not read."""
        lines = self.for_value(first_refused)
        if is_read(first_refused, self.suggestion.request):
            other = next((each.example for each in self._refused if each.text), None)
            return lines if other is None else lines + self.for_value(other)
        helps = self._rows_read(self.suggestion.request) > self._rows_read(self._request)
        if helps and not any("pass " in line for line in lines):
            lines.append(f"To read other rows, pass {spell(self.suggestion.changes)}")
        return lines

    def for_value(self, cell: object) -> list[str]:
        outcome = convert(cell, self._request.reader, self._request.target)
        if outcome.missing or isinstance(outcome.refusal, Misfit):
            return self._for_dtype(cell, outcome.missing)
        if not isinstance(cell, str) or outcome.refusal:
            return []
        changes = self.suggestion.changes
        if is_read(cell, self.suggestion.request):
            if "magnitudes" in changes:
                return [f'A word such as "thousand" needs a factor: pass {spell(changes)}']
            return [f"To read such values, pass {spell(changes)}"]
        if not sets_in(cell[:_LONGEST_WORD]):
            return self._for_word(cell)
        return self._for_limits(cell) or self._for_text(cell) or self._for_separators(cell)

    def for_ambiguity(self, cell: object) -> list[str]:
        """Return the lines for a value whose point or comma is ambiguous, or seems swapped."""
        changes = self.suggestion.changes
        if changes.keys() & _SEPARATOR_NAMES:
            return [f"Other rows show which separator is which: pass {spell(changes)}"]
        return self._separator_choices(cell)

    def _with(self, choice: Options) -> _Suggestion | None:
        """Return what would be suggested once the user has made this choice."""
        if choice.keys() <= {"words", "na_values"}:  # they change nothing for other rows
            changes, request = self.suggestion
            chosen = changed(request, choice)
            return _Suggestion({**changes, **choice}, chosen) if chosen else None
        key = repr(choice)
        has_time = len(self._suggestions) * len(self._row_groups) <= _MOST_ROW_GROUPS_TRIED
        if key not in self._suggestions and has_time and (chosen := changed(self._request, choice)):
            is_open = not (self._request.batch or any(map(choice.get, _SEPARATOR_NAMES)))
            found = infer(Draft(row_groups_of(self._census, chosen), chosen), separators=is_open)
            self._suggestions[key] = _Suggestion({**choice, **found.changes}, found.request)
        return self._suggestions.get(key)

    @cached_property
    def _refused(self) -> list[RowGroup]:
        return [
            each for each in self._draft.row_groups if not is_read(each.cell, self._draft.request)
        ]

    def _offer(self, cell: object, lead: str, choice: Options) -> list[str]:
        """Return the line that offers this choice, if it reads the cell."""
        found = self._reading(cell, choice)
        return [f"{lead} pass {spell(found.changes)}"] if found else []

    def _reading(self, cell: object, choice: Options) -> _Suggestion | None:
        """Return the suggestion with this choice, if it reads the cell."""
        found = self._with(choice)
        return found if found and is_read(cell, found.request) else None

    def _for_dtype(self, cell: object, missing: bool) -> list[str]:
        request, target = self._request, self._request.target
        if missing:
            nullable = f"Int{target.bits}" if target.signed else f"UInt{target.bits}"
            return [f'To keep it missing, pass dtype="{nullable}"']
        if target.family == "decimal":
            request = request.into(target._replace(exact=True))
        dtype, lead = suggest_dtype(self._row_groups, request), "To hold such values,"
        if dtype == "object" and (request.arrow or request.batch):
            dtype, lead = "float64", "To round such values,"
        wider = changed(request, {"dtype": dtype})
        fits = wider and convert(cell, wider.reader, wider.target).number is not None
        return [f'{lead} pass dtype="{dtype}"'] if fits else []

    def _for_word(self, cell: str) -> list[str]:
        """Return a line for each meaning. Only the user knows whether "free" is missing or zero."""
        if not _may_be_a_placeholder(cell):
            return []
        others = islice(
            filter(_may_be_a_placeholder, (each.example for each in self._refused)), _MOST_WORDS + 1
        )
        words = list(dict.fromkeys(trim(str(each)) for each in (cell, *others)))
        options, named = self._request.options, words if len(words) <= _MOST_WORDS else words[:1]
        zero = {"words": {**options.get("words", {}), words[0]: 0}}
        subject = "such words mean" if len(named) > 1 else "it means"
        return [
            *self._offer(cell, f"If {quote(words[0])} means zero,", zero),
            *self._offer(
                cell, f"If {subject} missing,", {"na_values": with_na_values(options, named)}
            ),
        ]

    def _for_limits(self, cell: str) -> list[str]:
        """Return the line that lifts the call's own `strict` and `zero`, if that reads the cell."""
        options = self._request.options
        limits = [(n, off) for n, off in (("strict", False), ("zero", None)) if n in options]
        for count in range(1, len(limits) + 1):
            if lines := self._offer(cell, "To read such values,", dict(limits[:count])):
                return lines
        return []

    def _for_text(self, cell: str) -> list[str]:
        """Return the question that `clean` would ask about the text beside it, and its answers."""
        row_group, draft = row_group_of_cell(cell, self._request), self._draft
        has_text = unnamed_texts(row_group, draft) or row_group.end_sign == "+"
        if not has_text and not cell.rstrip().endswith((")", "）")):
            return []
        refused = [row_group, *self._refused[:_MOST_REFUSED]]
        moves = sorted(moves_for_refused(refused, draft), key=lambda move: move.fit)
        answers = self._offers(cell, (m.options for m in moves if self._loses_no_row(m.options)))
        if magnitudes := open_magnitudes(row_group, draft):
            question = observation_on(topics.MAGNITUDE, refused, magnitudes[0])
        else:
            question = question_about(refused, draft)
        is_told = question.topic in (topics.LEFTOVER, topics.RANGES)  # by the cause
        lines = [] if is_told else [plain(as_sentence(clause(question)))]
        return lines + (answers or _without_answer(row_group, question.topic))

    def _offers(self, cell: object, choices: Iterable[Options]) -> list[str]:
        """Return a line for each number that a choice makes of the cell."""
        lines: dict[str, str] = {}
        for found in filter(None, (self._reading(cell, choice) for choice in choices)):
            number = outcome_of(cell, found.request).number
            result = "missing" if number is None else shown_number(number)
            lines.setdefault(result, f"If {quote(cell)} is {result}, pass {spell(found.changes)}")
        return list(lines.values())

    def _loses_no_row(self, choice: Options) -> bool:
        found, before = self._with(choice), self.suggestion.request
        read = (each for each in self._row_groups if is_read(each.cell, before))
        return found is not None and all(is_read(each.cell, found.request) for each in read)

    def _for_separators(self, cell: str) -> list[str]:
        """Return the lines for other separators.

        One odd row is not a reason to change the separators of a column.
        """
        if self._request.batch:
            return self._separator_choices(cell)
        stated = {name: None for name in _SEPARATOR_NAMES if name in self._request.options}
        two_ways, fours = self._roles(cell), {"grouping": 4}
        if len(two_ways) > 1 and any(map(self._reads_more, two_ways)):
            return self._separator_choices(cell)
        if stated and self._reads_more(stated):
            return self._offer(cell, "If the column uses different separators,", stated)
        return self._offers(cell, [fours]) if self._reads_more(fours) else []

    def _separator_choices(self, cell: object) -> list[str]:
        lines = self._offers(cell, self._roles(cell))
        if len(lines) == 1 and outcome_of(cell, self._request).ambiguity & ambiguity_flags.CONTRARY:
            lines.insert(0, 'If such values are mistakes, pass decimal="."')
        return lines

    def _roles(self, cell: object) -> list[Options]:
        """Return each role of the cell's last separator that lets it parse, the likelier first."""
        row_group = row_group_of_cell(cell, self._request)
        figure = "".join(row_group.parts.figures) if row_group.parts else ""
        separators = [each for each in figure if each in POINTS + COMMAS + ARABIC_THOUSANDS]
        if not separators:
            return []
        separator, options = separators[-1], self._request.options
        freed = {name: None for name in _SEPARATOR_NAMES if options.get(name) == separator}
        unsettled = [each for each in self._row_groups if separator in each.figure] or [row_group]
        question = observation_on(topics.SWAPPED_SEPARATORS, unsettled, separator)
        choices = [{**freed, **each} for each in options_for(question, self._draft)]
        return [each for each in choices if self._reading(cell, each)]

    def _reads_more(self, choice: Options) -> bool:
        found = self._with(choice)
        return bool(
            found and self._rows_read(found.request) > self._rows_read(self.suggestion.request)
        )

    def _rows_read(self, request: Request) -> int:
        if request.reader not in self._counts:
            read = (
                row_group.rows for row_group in self._row_groups if is_read(row_group.cell, request)
            )
            self._counts[request.reader] = sum(read)
        return self._counts[request.reader]


def _without_answer(row_group: RowGroup, topic: Topic) -> list[str]:
    """Return what only the user can supply."""
    for text, objection in zip(row_group.texts, objections(row_group), strict=True):
        if objection and objection.risk is Risk.MAGNITUDE:
            return [f"{quote(objection.word)} may multiply: give {quote(text)} its factor in unit="]
    if topic is topics.MAGNITUDE:
        return ["If it does, give its value in magnitudes="]
    return ["If you want both, give each unit its factor in unit="] if topic is topics.UNITS else []


def _may_be_a_placeholder(cell: object) -> bool:
    """Whether the cell is a short word. A numeral such as 五 or ² has a value of its own."""
    if not isinstance(cell, str) or not 0 < len(cell) <= _LONGEST_WORD:
        return False
    return not any(each.isnumeric() for each in cell) and not sets_in(cell)
