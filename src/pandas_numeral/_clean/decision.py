"""The second step of `clean`: decide what becomes of each text column. It reads no row."""

from collections.abc import Hashable, Mapping
from dataclasses import replace
from typing import NamedTuple

from .._convert.counts import Counts
from .._convert.seen_forms import rows_by_form, stated_forms
from .._core.forms import LISTED_FORMS, MANY_DECIMALS, THREE_DECIMALS, implied_forms
from .._inference.answers.trying import Trials
from .._inference.evidence import topics
from .._inference.evidence.draft import Conventions, Observation
from .._inference.judging.column import judge_for_clean
from .._inference.judging.finding import Counted, Finding
from .._inference.judging.status import sort_row_groups
from .._inference.judging.table import Judge, judge_table, remembering
from .._options.read_options import Request, check_reading
from .cleaning_warning import Judged
from .explaining import with_pointer
from .scanning import Scan


class Decision(NamedTuple):
    """`jobs` has the request for each column that is converted, by its position."""

    findings: dict[Hashable, Finding]
    jobs: dict[int, Request]
    # These try other options on a column, as a report does.
    trials: dict[Hashable, Trials]
    judge: Judge
    conventions: Conventions


def decide(scan: Scan) -> Decision:
    judge = remembering(judge_for_clean)
    findings, conventions = judge_table(list(scan.counted.values()), judge)
    trials = {label: Trials(each, conventions, judge) for label, each in scan.counted.items()}
    jobs: dict[int, Request] = {}
    for label, finding in findings.items():
        if finding.status == "question":
            findings[label] = with_pointer(
                trials[label].with_answers(finding), trials[label].unlisted
            )
        elif finding.status == "converted":
            job = _request_for(finding, scan.counted[label])
            jobs |= dict.fromkeys(scan.frame.by_label[label], job)
    return Decision(findings, jobs, trials, judge, conventions)


def judged_columns(scan: Scan, decision: Decision, counts: Mapping[int, Counts]) -> list[Judged]:
    """Return the text columns, and any other that is converted, in the table's order."""
    columns = []
    for position in sorted({*scan.listed, *decision.jobs}):
        label = scan.frame.labels[position]
        topic = topics.KEPT if position in scan.kept else topics.OTHER_TYPE
        finding = decision.findings.get(label) or Finding("text", [Observation(topic)])
        columns.append(Judged(label, finding, counts.get(position, Counts())))
    return columns


def _request_for(finding: Finding, counted: Counted) -> Request:
    """Return the request that converts the column. It neither raises nor warns.

    No rule has judged the rows past the limit of shapes, so they must be like the others in form.
    """
    request = replace(check_reading({**finding.options, "errors": "coerce"}), quiet=True)
    if not counted.census.unlisted_with_digits or finding.draft is None:
        return request
    numbers = sort_row_groups(finding.draft).numbers
    seen = {*rows_by_form(numbers, request), *stated_forms(counted.request), THREE_DECIMALS}
    if request.target.family != "integer":
        seen |= implied_forms(seen)
    return request.refusing({*LISTED_FORMS, MANY_DECIMALS} - seen)
