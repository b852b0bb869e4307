"""`report`, on a column or a table of any kind."""

from dataclasses import replace
from typing import Any

from .._frames.interfaces import Frame
from .._inference.answers.together import joint_answers
from .._inference.judging.finding import Finding
from .decision import Cleaning, Decision
from .explaining import explained
from .finding_words import entry_of
from .report import Report
from .report_recipe import labels_with_marks_in_doubt, recipe_columns


def report_on(frame: Frame, cleaning: Cleaning) -> Report:
    decision = Decision(frame, cleaning, for_report=True)
    answers = joint_answers(list(decision.counted.values()), decision.findings, decision.judge)
    entries, counts_at = [], decision.counts()
    for label, finding, counts in decision.judged(counts_at):
        if finding.status == "question":
            finding = _with_first_answer(finding, answers[label])
        entries.append(
            entry_of(label, explained(finding, counts, decision.trials.get(label)), counts)
        )
    columns = recipe_columns(frame, decision, counts_at)
    in_doubt = labels_with_marks_in_doubt(decision)
    return Report(entries, frame.is_table, answers, decision.loader_note, columns, in_doubt)


def _with_first_answer(finding: Finding, options: dict[str, Any] | None) -> Finding:
    """Beside the answers of other columns, the first may have to state more."""
    if options is None:
        return replace(finding, likeliest=None)
    first, *others = finding.answers
    return replace(finding, answers=[first._replace(options=options), *others], likeliest=options)
