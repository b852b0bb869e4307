"""All that is found about one label of a table: its status, its options, and the reasons."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice, product
from typing import Any, NamedTuple

from .._columns.reading.census import Census
from .._options import Options, Request
from . import infer
from .batches import options_for_batches
from .choices import choices_for
from .doubts import Doubt, doubts_of_samples
from .draft import Draft, Lesson, Lessons, Remark, Topic
from .leftovers import ask_about_leftovers
from .samples import Sample, rows_in, samples_of
from .signs import judge_signs
from .slashes import stray_slash_forms
from .status import Status, mostly_pairs, sort_samples, why_plainly_text, why_text
from .storing import options_to_keep
from .thresholds import MOST_ANSWERS
from .trials import changed, outcome_of, with_units


class Counted(NamedTuple):
    """The columns that share a label. They are `forced` if the user said that they hold numbers."""

    label: Hashable
    parts: Sequence[Census]
    request: Request
    forced: bool = False
    # Why one of them is plainly text, if that was seen before it was counted.
    text: Remark | None = None

    @property
    def census(self) -> Census:
        if len(self.parts) == 1:
            return self.parts[0]
        merged = Census()
        for part in self.parts:
            merged.merge(part)
        return merged


class Answer(NamedTuple):
    """`number` is what it makes of the cell that the question shows: None, if missing."""

    options: dict[str, Any]
    number: object
    # How many cells with digits it refuses.
    lost: int


@dataclass
class Finding:
    """`remarks` say why it is text, or are its questions, or its evidence."""

    status: Status
    remarks: Sequence[Remark] = ()
    assumptions: Sequence[Remark] = ()
    answers: Sequence[Answer] = ()
    options: dict[str, Any] = field(default_factory=dict)
    example: object = None
    reading: object = None
    has_numbers: bool = False
    lost: int = 0
    proves: frozenset[Lesson] = frozenset()
    wants_lessons: bool = False


def find_for_suggest(counted: Counted, lessons: Lessons) -> Finding:
    """A column in doubt gets its options too, without the choice that is open."""
    if not counted.forced and (text := _plainly_text(counted)):
        return text
    draft = infer(
        Draft(samples_of(counted.census, counted.request), counted.request, lessons=lessons)
    )
    if not counted.forced and (remark := _why_text(counted, draft)[0]):
        return Finding("text", [remark])
    doubts = doubts_of_samples(draft.samples, draft.request)
    draft.add(**options_for_batches(draft.samples, draft.request, doubts))
    return Finding(
        "question" if doubts else "converted",
        options=options_to_keep(draft.samples, draft.request),
        proves=frozenset(draft.proves),
        wants_lessons=draft.wants_lessons,
    )


def find_for_clean(counted: Counted, lessons: Lessons, explains: bool) -> Finding:
    finding = _judged(counted, lessons, explains)
    if finding.status != "question":
        return finding
    answers = _answers(counted, lessons, finding.remarks)
    if not answers and not counted.forced:  # every cell is a bound, say
        remark = Remark(Topic.BOUNDS_ONLY, finding.example)
        return Finding("text", [remark], example=finding.example)
    return replace(finding, answers=answers)


def _plainly_text(counted: Counted) -> Finding | None:
    remark = counted.text
    for census in () if remark else counted.parts:
        rows = census.rows_by_shape(), census.unlisted, census.unlisted_with_digits
        if topic := why_plainly_text(*rows):
            remark = Remark(topic, census.example)
    return remark and Finding("text", [remark], example=remark.cell)


def _why_text(counted: Counted, draft: Draft) -> tuple[Remark | None, list[Sample]]:
    """Columns that share a label share their options, so each has to hold quantities."""
    for census in counted.parts if len(counted.parts) > 1 else ():
        part = replace(draft, samples=samples_of(census, counted.request))
        part.request = draft.request
        if remark := why_text(part, sort_samples(part), census.unlisted)[0]:
            return remark, []
    return why_text(draft, sort_samples(draft), counted.census.unlisted)


def _judged(counted: Counted, lessons: Lessons, explains: bool = False) -> Finding:
    """As `find_for_clean`, without the answers."""
    if not counted.forced and (text := _plainly_text(counted)):
        return text
    census, request = counted.census, counted.request
    draft = Draft(samples_of(census, request), request, True, counted.forced, lessons, explains)
    quantities: list[Sample] = []
    remark = None if counted.forced else mostly_pairs(draft)
    if remark is None:
        infer(draft)
        remark, quantities = (None, []) if counted.forced else _why_text(counted, draft)
    if remark:
        return Finding("text", [remark], example=remark.cell or census.example)
    numbers, _, _, others = sort_samples(draft)
    doubts = doubts_of_samples(draft.samples, draft.request)
    _ask_about_doubts(draft, doubts)
    judge_signs(draft, numbers)
    strays = stray_slash_forms(draft, numbers)
    numbers = [each for each in numbers if each not in strays]
    # Where the marks are in doubt, that is why rows are refused.
    if not counted.forced and not any(doubt.is_about_marks for doubt in doubts):
        with_digits = rows_in(numbers + strays + others) + census.unlisted_with_digits
        ask_about_leftovers(
            draft, quantities, others + strays, with_digits, census.unlisted_with_digits
        )
    if not draft.questions or counted.forced:
        has_unlisted = bool(census.unlisted_with_digits)
        draft.add(**options_for_batches(draft.samples, draft.request, doubts, has_unlisted))
    options = _options(draft, numbers)
    found = Finding(
        "question",
        draft.questions,
        proves=frozenset(draft.proves),
        wants_lessons=draft.wants_lessons,
    )
    if any(_stops(question, counted.forced) for question in draft.questions):
        return replace(found, example=draft.questions[0].cell)
    shown = max(numbers[:MOST_ANSWERS], key=lambda each: len(str(each.cell)), default=None)
    example = shown.example if shown else census.example
    return replace(
        found,
        status="converted",
        remarks=draft.evidence,
        # A question that the user's options left open was decided by the rules of `to_number`.
        assumptions=[*draft.assumptions, *draft.questions],
        options=options,
        example=example,
        reading=outcome_of(example, draft.request).number,
        has_numbers=bool(numbers),
        lost=rows_in(others + strays),
    )


def _ask_about_doubts(draft: Draft, doubts: Mapping[Doubt, Sample]) -> None:
    for doubt, sample in doubts.items():
        if not (doubt.is_about_marks and any(_is_about_marks(each) for each in draft.questions)):
            choices = choices_for(doubt, str(sample.cell), draft.request)
            if doubt is Doubt.SLASH:  # here a decimal mark is the likelier
                choices = [{"decimal": "/"}, {"decimal": "."}]
            elif doubt in (Doubt.PLUS, Doubt.MYRIAD):
                choices.append({})
            draft.questions.append(Remark(doubt, sample.example, choices=choices))


def _is_about_marks(question: Remark) -> bool:
    return isinstance(question.topic, Doubt) and question.topic.is_about_marks


def _stops(question: Remark, forced: bool) -> bool:
    return not forced or _is_about_marks(question)


def _options(draft: Draft, numbers: list[Sample]) -> dict[str, Any]:
    """They must serve every engine, and only pandas has a type for a third."""
    options = options_to_keep(numbers, draft.request)
    if options["dtype"] == "object" and "dtype" not in draft.given.options:
        alone = (s for s in numbers if options_to_keep([s], draft.request)["dtype"] == "object")
        example = next(alone, numbers[0]).example
        if not any(map(_is_about_marks, draft.questions)):
            draft.questions.append(Remark(Topic.NO_TYPE, example, choices=[{"dtype": "float64"}]))
        options["dtype"] = "float64"
    return options


def _answers(counted: Counted, lessons: Lessons, questions: Sequence[Remark]) -> list[Answer]:
    """A choice for each question. Every answer is tried, and kept if it converts the column."""
    waiting = [
        _joined(each) for each in islice(product(*(q.choices for q in questions)), 2 * MOST_ANSWERS)
    ]
    answers: list[Answer] = []
    for options in waiting:
        request = changed(counted.request, options)
        if request is None or options in [each.options for each in answers]:
            continue
        found = _judged(counted._replace(request=request, forced=True), lessons)
        asked = [each.topic for each in questions]
        # An answer may bring to light a question that the first one hid.
        hidden = [
            q
            for q in (found.remarks if found.status == "question" else found.assumptions)
            if q.choices and q.topic not in asked
        ]
        if (
            hidden
            and len(waiting) < 4 * MOST_ANSWERS
            and not any(c.keys() <= options.keys() for c in hidden[0].choices)
        ):
            waiting += [_joined([options, choice]) for choice in hidden[0].choices]
        elif found.has_numbers:
            reader = changed(request, {k: v for k, v in found.options.items() if k != "dtype"})
            answers.append(
                Answer(options, outcome_of(questions[0].cell, reader).number, found.lost)
            )
    return answers[:MOST_ANSWERS]


def _joined(choices: Sequence[Options]) -> dict[str, Any]:
    """One dict, with the units of them all."""
    joined: dict[str, Any] = {}
    for choice in choices:
        unit = choice.get("unit", {})
        factors = unit if isinstance(unit, dict) else dict.fromkeys(unit, 1)
        joined |= {**choice, "unit": with_units(joined, factors)} if unit else choice
    return joined
