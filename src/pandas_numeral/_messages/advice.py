"""The ways out for a refused value: what `suggest` would pass, and what it cannot decide."""

from functools import cached_property
from itertools import islice
from typing import Any, NamedTuple

from .._columns.reading.census import Census
from .._core import doubts
from .._core.characters import ARABIC_THOUSANDS, COMMAS, GROUP_MARKS, POINTS, trim, word_key
from .._core.outcomes import convert
from .._core.reader import Reader
from .._core.targets import Misfit
from .._inference import infer
from .._inference.draft import Draft
from .._inference.dtype import suggest_dtype
from .._inference.objections import Objection, Risk, objections
from .._inference.samples import Sample, sample_of, samples_of
from .._inference.trials import (
    changed,
    is_read,
    outcome_of,
    with_magnitudes,
    with_na_values,
    with_units,
)
from .._inference.words import possible_values
from .._options import Options, Request
from .._standard.digits import sets_in
from .._standard.errors import quote
from .pasting import shown_number, spell

_MARK_NAMES = ("decimal", "thousands", "grouping")
_MOST_WORDS = 5
# Each choice takes a new survey. This bounds the time for a column of very many shapes.
_MOST_SAMPLES_TRIED = 10_000
_LONGEST_WORD = 30
_WHY_KEPT = {
    Risk.BOUND: "may be a bound, and then the row holds no exact number",
    Risk.DASH: "is joined to the number by a dash or a parenthesis, which may be no minus",
    Risk.NUMBER: "may be a part of the value",
    Risk.NAME: "makes the number a date",
}


class _Suggestion(NamedTuple):
    """`changes` are the arguments to add to the call, and `request` is the call with them."""

    changes: dict[str, Any]
    request: Request


def _suggest(samples: list[Sample], request: Request, marks: bool) -> _Suggestion:
    draft = infer(Draft(samples, request), marks)
    return _Suggestion(draft.changes, draft.request)


class Adviser:
    """Advice for one column. Every argument is tried on the value before it is offered."""

    def __init__(self, census: Census, request: Request) -> None:
        self._census, self._request = census, request
        self._suggestions: dict[str, _Suggestion] = {}
        self._counts: dict[Reader, int] = {}

    @cached_property
    def _samples(self) -> list[Sample]:
        return samples_of(self._census, self._request)

    @cached_property
    def suggestion(self) -> _Suggestion:
        """One batch proves nothing about the marks of the others."""
        return _suggest(self._samples, self._request, marks=not self._request.batch)

    def for_column(self, first_bad: object) -> list[str]:
        """The last line reads the most."""
        lines = self.for_value(first_bad)
        if lines and not is_read(first_bad, self.suggestion.request):
            gains = (s for s in self._samples if not is_read(s.cell, self._request))
            helps = any(is_read(sample.cell, self.suggestion.request) for sample in gains)
            needed = helps and not any("pass " in line for line in lines)
            return lines + [f"To read other rows, pass {spell(self.suggestion.changes)}"] * needed
        other = next((cell for cell in self._refused if isinstance(cell, str)), None)
        is_told = other is None or (isinstance(first_bad, str) and other == first_bad)
        return lines + ([] if is_told else self.for_value(other))

    def for_value(self, cell: object) -> list[str]:
        outcome = convert(cell, self._request.reader, self._request.target)
        if outcome.missing or isinstance(outcome.refusal, Misfit):
            return self._for_dtype(cell, outcome.missing)
        if not isinstance(cell, str) or outcome.refusal:
            return []
        changes = self.suggestion.changes
        if is_read(cell, self.suggestion.request):
            lead = 'A word such as "thousand" needs a factor:' * ("magnitudes" in changes)
            return [f"{lead or 'To read such values,'} pass {spell(changes)}"]
        if not sets_in(cell[:_LONGEST_WORD]):
            return self._for_word(cell)
        return self._for_limits(cell) or self._for_text(cell) or self._for_marks(cell)

    def for_ambiguity(self, cell: object) -> list[str]:
        """For a value whose point or comma has two readings, or one that swaps them."""
        changes = self.suggestion.changes
        if changes.keys() & _MARK_NAMES:
            return [f"The column shows which role each mark has: pass {spell(changes)}"]
        return self._mark_choices(cell)

    def _with(self, choice: Options) -> _Suggestion | None:
        """What would be suggested once the user has made this choice."""
        if choice.keys() <= {"words", "na_values"}:  # they change nothing for other rows
            changes, request = self.suggestion
            chosen = changed(request, choice)
            return _Suggestion({**changes, **choice}, chosen) if chosen else None
        key = repr(choice)
        has_time = len(self._suggestions) * len(self._samples) <= _MOST_SAMPLES_TRIED
        if key not in self._suggestions and has_time and (chosen := changed(self._request, choice)):
            is_open = not (self._request.batch or any(map(choice.get, _MARK_NAMES)))
            found = _suggest(samples_of(self._census, chosen), chosen, marks=is_open)
            self._suggestions[key] = found._replace(changes={**choice, **found.changes})
        return self._suggestions.get(key)

    @cached_property
    def _refused(self) -> list[object]:
        """An example of each sample that the suggestion does not read."""
        return [s.example for s in self._samples if not is_read(s.cell, self.suggestion.request)]

    def _offer(self, cell: object, lead: str, choice: Options) -> list[str]:
        """`lead` may hold `{number}` for the number that the cell would be."""
        found = self._with(choice)
        if found is None or not is_read(cell, found.request):
            return []
        number = shown_number(outcome_of(cell, found.request).number)
        return [f"{lead.replace('{number}', number)} pass {spell(found.changes)}"]

    def _for_dtype(self, cell: object, missing: bool) -> list[str]:
        request, target = self._request, self._request.target
        if missing:
            return [f'To keep it missing, pass dtype="{"U" * (not target.signed)}Int{target.bits}"']
        if target.family == "decimal":
            request = request.into(target._replace(exact=True))
        dtype, lead = suggest_dtype(self._samples, request), "To hold such values,"
        if dtype == "object" and (request.arrow or request.batch):
            dtype, lead = "float64", "To round such values,"
        wider = changed(request, {"dtype": dtype})
        fits = wider and convert(cell, wider.reader, wider.target).number is not None
        return [f'{lead} pass dtype="{dtype}"'] if fits else []

    def _for_word(self, cell: str) -> list[str]:
        """Only the user knows whether "free" is missing or zero."""
        if not _is_a_word(cell):
            return []
        others = islice(filter(_is_a_word, self._refused), _MOST_WORDS + 1)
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
        """The call's own `strict` and `zero`."""
        options = self._request.options
        limits = [(n, off) for n, off in (("strict", False), ("zero", None)) if n in options]
        for count in range(1, len(limits) + 1):
            if lines := self._offer(cell, "To read such values,", dict(limits[:count])):
                return lines
        return []

    def _for_text(self, cell: str) -> list[str]:
        request = self.suggestion.request
        sample = sample_of(cell, self._request)
        settings = request.reader.settings
        for word in sample.magnitudes:
            if not settings.magnitudes.value_of(word_key(word)):
                return self._magnitude_choices(cell, word)
        known = {unit.text for unit in settings.units}
        for text, objection in zip(sample.texts, objections(sample), strict=True):
            if text and word_key(text) not in known:
                return self._text_choices(cell, text, objection)
        if sample.parts and sample.parts.end_sign == "+":
            lead = "If the plus is only a sign,"
            return self._offer(cell, lead, self._unit("+", 1))
        return []

    def _magnitude_choices(self, cell: str, word: str) -> list[str]:
        lines = []
        for value in possible_values(word):
            choice = {"magnitudes": with_magnitudes(self._request, {word: value})}
            lines += self._offer(cell, f"{quote(word)} may be a magnitude:", choice)
        lines = lines or [f"{quote(word)} may be a magnitude: give its value in magnitudes="]
        return lines + self._offer(cell, "Or it may mean nothing:", self._unit(word, 1))

    def _text_choices(self, cell: str, text: str, objection: Objection | None) -> list[str]:
        if objection is None:
            why = "may be a second unit, or a qualifier"
            return [f"{quote(text)} {why}: give each unit its factor, or use extract()"]
        word = quote(objection.word)
        if objection.risk in _WHY_KEPT:
            return [f"{word} {_WHY_KEPT[objection.risk]}: use extract(), or mend such rows first"]
        if objection.risk is Risk.SIGN:
            lines = self._offer(cell, f"{word} may be a sign:", self._unit(text, -1))
            return lines + self._offer(cell, "Or it may mean nothing:", self._unit(text, 1))
        return [f"{word} may be a magnitude: give {quote(text)} its factor in unit="]

    def _for_marks(self, cell: str) -> list[str]:
        """One odd row is no reason to change the marks of a column."""
        if self._request.batch:
            return self._mark_choices(cell)
        stated = {name: None for name in _MARK_NAMES if name in self._request.options}
        two_ways, fours = self._roles(cell), {"grouping": 4}
        if len(two_ways) > 1 and any(map(self._reads_more, two_ways)):
            return self._mark_choices(cell)
        if stated and self._reads_more(stated):
            return self._offer(cell, "If the column has other marks than those stated,", stated)
        return self._offer(cell, "If it is {number},", fours) if self._reads_more(fours) else []

    def _mark_choices(self, cell: object) -> list[str]:
        lead = f"If {quote(cell)} is {{number}},"
        lines = [line for role in self._roles(cell) for line in self._offer(cell, lead, role)]
        if len(lines) == 1 and outcome_of(cell, self._request).doubt & doubts.CONTRARY:
            lines.insert(0, 'If such values are mistakes, pass decimal="."')
        return lines

    def _roles(self, cell: object) -> list[Options]:
        """Each role of its last mark under which the cell reads. The usual one comes last."""
        parts = sample_of(cell, self._request).parts
        figure = "".join(parts.figures) if parts else ""
        marks = [each for each in figure if each in POINTS + COMMAS + ARABIC_THOUSANDS]
        if not marks:
            return []
        mark, options = marks[-1], self._request.options
        freed = {name: None for name in _MARK_NAMES if options.get(name) == mark}
        roles = ("decimal", "thousands") if mark in GROUP_MARKS else ("thousands", "decimal")
        choices: list[Options] = [freed | {role: mark} for role in roles]
        return [
            each for each in choices if (found := self._with(each)) and is_read(cell, found.request)
        ]

    def _reads_more(self, choice: Options) -> bool:
        found = self._with(choice)
        return bool(
            found and self._rows_read(found.request) > self._rows_read(self.suggestion.request)
        )

    def _unit(self, text: str, factor: int) -> dict[str, Any]:
        return {"unit": with_units(self._request.options, {text: factor})}

    def _rows_read(self, request: Request) -> int:
        if request.reader not in self._counts:
            read = (sample.rows for sample in self._samples if is_read(sample.cell, request))
            self._counts[request.reader] = sum(read)
        return self._counts[request.reader]


def _is_a_word(cell: object) -> bool:
    """A numeral such as 五 or ² has a value of its own."""
    if not isinstance(cell, str) or not 0 < len(cell) <= _LONGEST_WORD:
        return False
    return not any(each.isnumeric() for each in cell) and not sets_in(cell)
