"""Judge one label of a table: its status, its options, and its questions."""

from collections import Counter
from dataclasses import replace
from typing import Any

from ..._census.census import shape_of
from ..choosing import infer
from ..choosing.batches import options_for_batches
from ..choosing.sign_rules import judge_signs, note_leading_plus
from ..choosing.storing import options_to_keep
from ..cutting.row_groups import RowGroup, row_groups_of
from ..evidence import topics
from ..evidence.column_ambiguities import ambiguities_of_row_groups, ambiguous_separator
from ..evidence.draft import Conventions, Draft, Observation, observation_on
from ..evidence.topics import Ambiguity
from .exact_numbers import exact_numbers_question
from .finding import Counted, Finding
from .leftovers import leftover_questions
from .lost_floats import warn_of_lost_floats
from .slashes import ask_about_slashes, stray_slash_forms
from .status import mostly_pairs, observation_on_text, sort_row_groups, why_plainly_text, why_text
from .wrappings import frame_question, remarks_question


def judge_for_suggest(counted: Counted, conventions: Conventions) -> Finding:
    """Return the finding. An ambiguous column gets its options too, without the open choice.

    >>> suggest(pd.DataFrame({"price": ["$41,250"], "ward": ["Ward 5"]}))
    {'price': {'unit': ['$'], 'dtype': 'Int64'}}
    """
    if reason := _plain_reason_of_label(counted):
        return Finding("text", [reason])
    draft = infer(
        Draft(
            row_groups_of(counted.census, counted.request),
            counted.request,
            conventions=conventions,
        )
    )
    if reason := _reason_of_label(counted, draft):
        return Finding("text", [reason])
    ambiguities = ambiguities_of_row_groups(draft.row_groups, draft.request)
    draft.add(**options_for_batches(draft.row_groups, draft.request, ambiguities))
    options = options_to_keep(draft.row_groups, draft.request)
    return Finding("question" if ambiguities else "converted", options=options, draft=draft)


def judge_for_clean(counted: Counted, conventions: Conventions) -> Finding:
    """Return the finding, without answers. Each step may end it.

    >>> [report([cell]).to_frame()["status"].item() for cell in ("5 kg", "41,250", "007")]
    ['converted', 'question', 'text']
    """
    # 1. Prose and names need no closer look.
    if reason := _plain_reason_of_label(counted):
        return Finding("text", [reason], example=reason.cell)
    row_groups = row_groups_of(counted.census, counted.request)
    draft = Draft(
        row_groups, counted.request, cleaning=True, forced=counted.forced, conventions=conventions
    )
    # 2. Find the options, and see whether they leave quantities.
    if reason := mostly_pairs(draft) or _reason_of_label(counted, infer(draft)):
        return _text_or_wrapped_numbers(counted, draft, reason)
    # 3. Ask what the data cannot decide.
    numbers = _ask_questions(counted, draft)
    options = _options_for_every_engine(draft, numbers)
    if any(question.is_about_separators or not counted.forced for question in draft.questions):
        return Finding("question", draft.questions, example=draft.questions[0].cell, draft=draft)
    # 4. Convert. Where the user's options left a question open, that is an assumption.
    note_leading_plus(draft, numbers)
    warn_of_lost_floats(draft, numbers, options)
    return Finding(
        "converted",
        assumptions=[*draft.assumptions, *draft.questions],
        options=options,
        example=_typical_cell(numbers) if numbers else counted.census.example,
        draft=draft,
    )


def _plain_reason_of_label(counted: Counted) -> Observation | None:
    if counted.forced or counted.text:
        return counted.text
    for census in counted.parts:
        shapes = census.rows_by_shape()
        notes = counted.request.reader.settings.notes
        if topic := why_plainly_text(shapes, census.unlisted, census.unlisted_with_digits, notes):
            return observation_on_text(topic, census.examples(), counted.request)
    return None


def _reason_of_label(counted: Counted, draft: Draft) -> Observation | None:
    """Return why the column is text, or None.

    Columns that share a label share their options, so each has to hold quantities.
    """
    if counted.forced:
        return None
    if len(counted.parts) > 1:
        for census in counted.parts:
            part = replace(draft, row_groups=row_groups_of(census, counted.request))
            part.request = draft.request
            if reason := why_text(part, census.unlisted):
                return reason
    return why_text(draft, counted.census.unlisted)


def _text_or_wrapped_numbers(counted: Counted, draft: Draft, reason: Observation) -> Finding:
    """Return text; or a question, if it is exact numbers, or numbers with remarks or in a frame."""
    question = None
    if reason.topic in (topics.OTHER_TEXT, topics.PAIRS) and len(counted.parts) == 1:
        question = (
            exact_numbers_question(counted, draft)
            or remarks_question(draft)
            or frame_question(draft, counted.census)
        )
    if question:
        return Finding("question", [question], example=question.cell, draft=draft)
    example = counted.census.example if reason.cell is None else reason.cell
    return Finding("text", [reason._replace(cell=example)], example=example, draft=draft)


def _ask_questions(counted: Counted, draft: Draft) -> list[RowGroup]:
    """Add the questions to the draft. Return the row groups that it reads as numbers."""
    numbers = sort_row_groups(draft).numbers
    ambiguities = ambiguities_of_row_groups(draft.row_groups, draft.request)
    _ask_about_ambiguities(draft, ambiguities)
    judge_signs(draft, numbers)
    ask_about_slashes(draft, numbers)
    # Where the separators are ambiguous, that is why rows are refused.
    if not counted.forced and not any(ambiguity.is_about_separators for ambiguity in ambiguities):
        draft.questions += leftover_questions(draft, counted.census.unlisted_with_digits)
    if counted.forced or not draft.questions:
        has_unlisted = bool(counted.census.unlisted_with_digits)
        draft.add(**options_for_batches(draft.row_groups, draft.request, ambiguities, has_unlisted))
    strays = stray_slash_forms(draft, numbers)
    return [each for each in numbers if each not in strays]


def _ask_about_ambiguities(draft: Draft, ambiguities: dict[Ambiguity, list[RowGroup]]) -> None:
    """One question settles all the separators of a column."""
    for ambiguity, row_groups in ambiguities.items():
        is_asked = ambiguity.is_about_separators and any(
            each.is_about_separators for each in draft.questions
        )
        if not is_asked:
            separator = ambiguous_separator(ambiguity, row_groups[0].text, draft.request)
            other = _other_cell(draft, ambiguity, row_groups)
            draft.questions.append(observation_on(ambiguity, row_groups, separator, other))


def _other_cell(draft: Draft, ambiguity: Ambiguity, row_groups: list[RowGroup]) -> object:
    """Return the number without a percent sign that makes the percentages ambiguous, or None."""
    if ambiguity is not topics.PERCENT:
        return None
    others = (each for each in sort_row_groups(draft).numbers if each not in row_groups)
    return min(others, key=lambda each: each.is_zero).example


def _options_for_every_engine(draft: Draft, numbers: list[RowGroup]) -> dict[str, Any]:
    """Return the options with a dtype. Only pandas has one for a third, so that is a question."""
    options = options_to_keep(numbers, draft.request)
    if options["dtype"] != "object" or "dtype" in draft.given.options:
        return options
    if not any(question.is_about_separators for question in draft.questions):
        alone = [
            each for each in numbers if options_to_keep([each], draft.request)["dtype"] == "object"
        ]
        draft.questions.append(observation_on(topics.NO_TYPE, alone or numbers))
    return options | {"dtype": "float64"}


def _typical_cell(numbers: list[RowGroup]) -> object:
    """Return a cell of the most common shape. On a tie, the longest shows the most steps."""
    rows = Counter[bytes]()
    for row_group in numbers:
        rows[shape_of(row_group.text)] += row_group.rows
    return max(numbers, key=lambda each: (rows[shape_of(each.text)], len(each.text))).example
