"""The ways to continue with a column that has changed. Each is tried on the column's census."""

import math
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from enum import IntEnum, auto
from fractions import Fraction
from typing import Any, NamedTuple

from .._census.number_sizes import median
from .._core import forms
from .._core.characters import COMMAS, DOTS, trim
from .._diagnostics.pasting import shown_number
from .._inference.answers.word_moves import moves_for_refused
from .._inference.cutting.row_groups import RowGroup
from .._inference.cutting.vocabulary import is_currency, is_known_unit
from .._inference.evidence.draft import Draft
from .._inference.evidence.reader_calls import outcome_of, reading_of_text, stored_outcome
from .._inference.judging.finding import Fit
from .._inference.judging.leftovers import unnamed_texts
from .._inference.thresholds import LONGEST_UNIT, MOST_ANSWERS
from .._options.read_options import Options, Request, check_reading
from .._standard.digits import ASCII, has_digits
from .._standard.errors import quote
from .changes import usual_size
from .column_update import Step
from .columns import Change, ColumnRecipe, forms_read, seen_of
from .comparison import Found
from .details import by_cause, times
from .learning import exact_product
from .overriding import merged_options, overridden, unit_factors
from .tolerances import NOTED_FACTOR, OFF_SCALE_FACTOR

# No feed changes its unit by more powers of ten than a trillion has.
_MOST_POWERS = 13


class Rank(IntEnum):
    KEEPS_SCALE = auto()
    LOSES_CELLS = auto()
    UNLIKELY = auto()
    MOVES_SCALE = auto()


class Choice(NamedTuple):
    """Arguments for `update`, and phrases that say what they do."""

    phrases: Sequence[str]
    allow: Mapping[Hashable, Sequence[Change]] = {}
    overrides: Mapping[Hashable, Options] = {}
    rename: Mapping[Hashable, Hashable] = {}
    rank: Rank = Rank.KEEPS_SCALE
    # What becomes of each converted column that it is about.
    steps: Mapping[Hashable, Step] = {}


class _Trial(NamedTuple):
    override: dict[str, Any]
    step: Step
    # The cells that it is about. A change of scale has none.
    cells: list[object]
    is_likely: bool = True


_ACCEPTING: dict[Change, str] = {
    "absent": "continue without {}",
    "new": "add the column {}",
    "type": "accept the new type of {}",
    "refused": "make the refused cells of {} missing",
    "unreadable": "accept more refused cells in {}",
    "emptied": "accept that {} is mostly empty or zero",
    "rows": "accept the number of rows",
    "dtype": "convert {}",
}


def accepting(found: Found) -> Choice:
    """Return the choice that allows a change which no option could fix."""
    return Choice(
        [_ACCEPTING[found.change].format(quote(found.label))], {found.label: [found.change]}
    )


class ColumnAdviser:
    def __init__(self, column: ColumnRecipe, tried: Callable[[ColumnRecipe], Step]) -> None:
        self._column, self._tried, self._seen = column, tried, seen_of(column)
        self._label, self._name = column["label"], quote(column["label"])
        self._plain = _Trial({}, tried(column), [])

    def as_it_is(self) -> Choice:
        return self._choice(self._plain, None)

    def choices(self) -> list[Choice]:
        """Return the choices, with one that keeps the remembered scale first."""
        trials = [self._completed(each) for each in self._extensions(self._plain)]
        trials += filter(None, map(self._rescaled, [self._plain, *trials[:1]]))
        distinct = {repr(self._readings(each)): each for each in reversed(trials)}
        ranked = sorted([*reversed(distinct.values()), self._plain], key=self._rank)
        return [self._choice(each, ranked[0]) for each in ranked]

    def _extensions(self, trial: _Trial) -> Iterator[_Trial]:
        """Yield the trials that also parse the most common refused cells, for any one cause."""
        counter = trial.step.counter
        for groups in list(by_cause(counter.refused_groups, counter.request).values())[
            :MOST_ANSWERS
        ]:
            found = [
                extended
                for options, is_likely in _moves(groups, trial.step)
                if (extended := self._extended(trial, options, groups[0].example, is_likely))
            ]
            if found:
                yield from found
                return

    def _extended(
        self, trial: _Trial, options: Options, cell: object, is_likely: bool
    ) -> _Trial | None:
        override = merged_options(trial.override, options)
        if (step := self._step(override)) is None:
            return None
        outcome = stored_outcome(cell, step.counter.request)
        if outcome.number is None and not outcome.missing:
            return None
        return _Trial(override, step, [*trial.cells, cell], trial.is_likely and is_likely)

    def _step(self, override: Options) -> Step | None:
        try:
            return self._tried(overridden(self._column, override))
        except ValueError:  # the options contradict each other
            return None

    def _completed(self, trial: _Trial) -> _Trial:
        """Return the trial with the best answer to each further cause."""
        for _ in range(MOST_ANSWERS):
            refused = trial.step.counter.unexpected
            better = [
                each for each in self._extensions(trial) if each.step.counter.unexpected < refused
            ]
            best = min(better, key=self._rank, default=None)
            if best is None or self._rank(best)[0] > max(self._rank(trial)[0], Rank.LOSES_CELLS):
                return trial
            trial = best
        return trial

    def _rescaled(self, trial: _Trial) -> _Trial | None:
        """Return the trial that undoes a change of size, if that is near a power of ten."""
        step = trial.step
        if not _has(step, "size"):
            return None
        exponent = math.log10(median(step.counter.sizes)) - math.log10(usual_size(self._seen) or 1)
        if not 0 < abs(round(exponent)) < _MOST_POWERS or abs(
            exponent - round(exponent)
        ) > math.log10(2):
            return None
        factors = {"": 1} | unit_factors(step.column["options"] or {})
        if forms.PERCENT in forms_read(step.column) and not any(map(forms.form_of_unit, factors)):
            factors["%"] = 0.01
        ratio = Fraction(10) ** -round(exponent)
        units = {name: exact_product(factor, ratio) for name, factor in factors.items()}
        override = merged_options(trial.override, {"unit": units})
        rescaled = self._step(override)
        if (
            rescaled is None
            or _has(rescaled, "size")
            or rescaled.counter.refused > step.counter.refused
        ):
            return None
        return _Trial(override, rescaled, [], trial.is_likely)

    def _readings(self, trial: _Trial) -> list[object]:
        return [stored_outcome(cell, trial.step.counter.request).number for cell in trial.cells]

    def _distance(self, step: Step) -> float:
        """Return the factor by which the newly parsed cells lie outside the remembered range."""
        usual = usual_size(self._seen)
        if not step.reread or usual is None:
            return 1
        lowest, size = self._seen.get("quartiles", [usual])[0], median(step.reread)
        return max(lowest / size, size / self._seen.get("largest", usual), 1)

    def _rank(self, trial: _Trial) -> tuple[Rank, float]:
        distance = self._distance(trial.step) if trial.override else 1
        if _has(trial.step, "size") or distance > OFF_SCALE_FACTOR:
            return Rank.MOVES_SCALE, distance
        if not trial.is_likely:
            return Rank.UNLIKELY, 1
        loses_cells = not trial.override and _has(trial.step, "refused")
        return Rank.LOSES_CELLS if loses_cells else Rank.KEEPS_SCALE, distance

    def _choice(self, trial: _Trial, best: _Trial | None) -> Choice:
        step, name, phrases = trial.step, self._name, []
        for cell, number in zip(trial.cells, self._readings(trial), strict=True):
            reading = "missing" if number is None else shown_number(number)
            phrases.append(f"read {quote(cell)} as {reading} in {name}")
        if trial.override and not trial.cells:
            factor = unit_factors(trial.override)[""] / unit_factors(
                self._column["options"] or {}
            ).get("", 1)
            phrases.append(
                f"keep the scale of {name} by multiplying it by {factor} (older files too)"
            )
        for found in step.changes:
            if found.change == "dtype":
                phrases.append(f"give {name} the dtype {step.counter.request.target.name}")
            elif found.change == "size":
                ratio = median(step.counter.sizes) / (usual_size(self._seen) or 1)
                phrases.append(f"accept that the numbers of {name} are {times(ratio)}")
            elif found.change != "unreadable" or not _has(step, "refused"):
                phrases += accepting(found).phrases
        if not _has(step, "size") and (ratio := self._scale_ratio(trial, best)):
            phrases = phrases or [f"read {name}"]
            phrases[0] += f" ({times(ratio)} than the column's scale)"
        allow = {self._label: [each.change for each in step.changes]} if step.changes else {}
        overrides = {self._label: trial.override} if trial.override else {}
        return Choice(phrases, allow, overrides, {}, self._rank(trial)[0], {self._label: step})

    def _scale_ratio(self, trial: _Trial, best: _Trial | None) -> float:
        """Return how far the newly parsed cells, or else all cells, are off the scale; or 0."""
        step, usual = trial.step, usual_size(self._seen)
        is_answered = bool(step.reread) and (bool(trial.override) or _has(step, "dtype"))
        is_rival = best is not None and best is not trial and best.cells == trial.cells
        if (
            is_answered
            and best
            and is_rival
            and best.step.reread
            and self._rank(best)[0] == Rank.KEEPS_SCALE
        ):
            ratio = median(step.reread) / median(best.step.reread)  # the same cells, so it is exact
        elif usual is None or not step.counter.sizes:
            return 0
        elif is_answered and self._distance(step) >= NOTED_FACTOR:
            ratio = median(step.reread) / usual
        else:
            ratio = median(step.counter.sizes) / usual
        return 0 if 1 / NOTED_FACTOR < ratio < NOTED_FACTOR else ratio


def _has(step: Step, change: Change) -> bool:
    return any(found.change == change for found in step.changes)


def _moves(groups: list[RowGroup], step: Step) -> Iterator[tuple[Options, bool]]:
    """Yield options that may read these refused cells, each with whether it is likely."""
    first, request = groups[0], step.counter.request
    if not isinstance(first.example, str):
        return
    lenient = check_reading(request.options)
    if not has_digits(first.example):
        words = [trim(each.text) for each in groups if 0 < len(each.text) <= LONGEST_UNIT]
        if 0 < len(words) <= MOST_ANSWERS and all(map(str.isprintable, words)):
            yield {"na_values": words}, True
        return
    form = reading_of_text(first.example, request).refused_form
    draft = Draft(groups + step.counter.other_groups, lenient, cleaning=True, forced=True)
    texts = unnamed_texts(first, draft)
    if form and form not in (*forms.SEPARATOR_FORMS, forms.THREE_DECIMALS):
        yield from _moves_for_form(form, first.example, lenient, forms_read(step.column))
    elif first.parts and not texts:
        for separator in sorted(set(first.figure).intersection(COMMAS + DOTS)):
            yield {"thousands": separator}, True
            yield {"decimal": separator}, True
            yield {"decimal": separator, "forms": [forms.THREE_DECIMALS]}, True
    if not form:
        # Another unit or currency is rarely on the scale of the recipe's own.
        is_a_rival = any(map(_is_a_unit, texts)) and any(
            map(_is_a_unit, unit_factors(request.options))
        )
        for move in moves_for_refused(groups, draft):
            yield move.options, move.fit != Fit.NEVER_FIRST and not is_a_rival


def _is_a_unit(text: str) -> bool:
    return bool(text) and (is_currency(text) or is_known_unit(text))


def _moves_for_form(
    form: str, cell: str, request: Request, known: set[str]
) -> Iterator[tuple[Options, bool]]:
    if form == forms.NO_PERCENT:
        sign = "%" if forms.PERCENT in known else "‰"
        one = request.reader.settings.digit_set or ASCII
        yield {"unit": {"": outcome_of(one.digits[1] + sign, request).number}}, True
        yield {"unit": {"": 1}}, True
    elif form == forms.PARENTHESES:
        yield {"parentheses": "negative"}, True
        yield {"parentheses": "ignore"}, True
    else:
        signs = [each for each in cell if forms.form_of_unit(each) == form]
        if form in (forms.PERCENT, forms.PER_MILLE):
            yield {"unit": {signs[0]: 1}}, True
        # The others are refused because they often mean something else, as `1994-` does.
        yield {"forms": [form]}, bool(signs)
