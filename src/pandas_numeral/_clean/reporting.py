"""`report`, on a column or a table of any kind."""

from dataclasses import replace
from typing import Any

from .._frames.dispatch import as_frame
from .._inference.answers.together import joint_answers
from .._inference.judging.finding import Finding
from .._options.read_options import Options
from .decision import decide, judged_columns
from .explaining import explained
from .finding_words import entry_of
from .loader_notes import loader_note
from .report import Report
from .report_recipe import labels_with_ambiguous_separators, recipe_columns, table_facts
from .result_counts import count_results
from .scanning import scan_table


def report_on(data: Any, options: Options, overrides: object) -> Report:
    scan = scan_table(as_frame(data), options, overrides, for_report=True)
    decision = decide(scan)
    answers = joint_answers(list(scan.counted.values()), decision.findings, decision.judge)
    entries, counts_at = [], count_results(scan, decision.jobs, for_report=True)
    for label, finding, counts in judged_columns(scan, decision, counts_at):
        if finding.status == "question":
            finding = _with_first_answer(finding, answers[label])
        entries.append(
            entry_of(label, explained(finding, counts, decision.trials.get(label)), counts)
        )
    columns = recipe_columns(scan, decision, counts_at)
    note, unsettled = (
        loader_note(scan, decision.findings),
        labels_with_ambiguous_separators(decision),
    )
    return Report(
        entries, scan.frame.is_table, answers, note, columns, unsettled, table_facts(scan, columns)
    )


def _with_first_answer(finding: Finding, options: dict[str, Any] | None) -> Finding:
    """Beside the answers of other columns, the first may have to state more."""
    if options is None:
        return replace(finding, likeliest=None)
    first, *others = finding.answers
    return replace(finding, answers=[first._replace(options=options), *others], likeliest=options)
