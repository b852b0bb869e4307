"""`clean` and `report`, on a column or a table of any kind."""

from collections.abc import Mapping
from functools import partial
from typing import Any, NamedTuple

from .._columns.reading.read import read_column
from .._inference.draft import Remark, Topic
from .._inference.finding import Finding, find_for_clean
from .._inference.table import judge_table
from .._messages.caller import warn_caller
from .._messages.cleaning_warning import Judged, cleaning_warning
from .._messages.entries import Counts
from .._messages.report import Report
from .._messages.sentences import entry_of
from .._operations.clean import counts_of_census, counts_of_rows, request_for
from .._options import Options, Request, check_reading
from .._standard.errors import CleaningWarning, quote
from . import column_jobs
from .call import Call
from .counting import Source, Whole, count, source_of
from .dispatch import is_a_stream


class Cleaning(NamedTuple):
    """The arguments of `clean` and `report`."""

    options: Options
    overrides: object = None


class CleaningPlan(NamedTuple):
    """What becomes of each text column. `converted` has the new columns of a table at hand."""

    columns: list[Judged]
    jobs: dict[int, Request]
    converted: dict[int, Any]


def clean(data: Any, cleaning: Cleaning) -> Any:
    if is_a_stream(data):
        raise TypeError(
            "clean reads its data twice, and a stream can be read once. Pass the stream to "
            'report(), then open it again for to_number(columns=report.options, errors="coerce")'
        )
    source = source_of(data)
    plan = plan_for(source, cleaning, converts=True)
    warn_of(plan)
    return (
        source.head.replaced(plan.converted)
        if isinstance(source, Whole)
        else source.lazy.converted(plan.jobs)
    )


def report(source: Source, cleaning: Cleaning) -> Report:
    return Report([entry_of(*each) for each in plan_for(source, cleaning).columns], source.is_table)


def warn_of(plan: CleaningPlan) -> None:
    if message := cleaning_warning(plan.columns):
        warn_caller(message, CleaningWarning)


def plan_for(source: Source, cleaning: Cleaning, converts: bool = False) -> CleaningPlan:
    head, request = source.head, check_reading(cleaning.options)
    forced, kept = _overrides(source, cleaning)
    text = column_jobs.holding(head, request)
    requests = {position: request for position in text if position not in kept} | forced
    counted = count(source, requests, forced)
    findings = judge_table(list(counted.values()), partial(find_for_clean, explains=not converts))
    plan = CleaningPlan([], {}, {})
    listed = {*text, *forced}
    for position, label in enumerate(head.labels):
        topic = Topic.KEPT if position in kept else Topic.OTHER_TYPE
        finding, counts = findings.get(label) or Finding("text", [Remark(topic)]), Counts()
        if finding.status == "converted":
            job = plan.jobs[position] = request_for(finding)
            if isinstance(source, Whole):
                column = source.head.source(position)[0]
                cells = read_column(column, job.reader, job.target)
                counts = counts_of_rows(column, cells)
                if converts:
                    plan.converted[position] = source.head.convert(position, job, cells)
            else:
                census = counted[label].parts[head.by_label[label].index(position)]
                counts = counts_of_census(census, counted[label].request, job)
        if position in listed or position in plan.jobs:
            plan.columns.append(Judged(label, finding, counts))
    return plan


def _overrides(source: Source, cleaning: Cleaning) -> tuple[dict[int, Request], set[int]]:
    """The columns with options of their own, and those that are kept as text."""
    overrides = {} if cleaning.overrides is None else cleaning.overrides
    if not isinstance(overrides, Mapping) or not all(
        each is None or isinstance(each, Mapping) for each in overrides.values()
    ):
        raise TypeError(
            f"overrides={quote(overrides)} must map each label to a dict of options, or to None: "
            '{"price": {"thousands": "."}, "id": None}'
        )
    own = {label: options for label, options in overrides.items() if options is not None}
    if any("errors" in options for options in own.values()):
        raise TypeError("overrides= has no errors: clean makes refused cells missing, and warns")
    call = Call(check_reading, cleaning.options, own)
    kept = (label for label, options in overrides.items() if options is None)
    return (
        column_jobs.named_jobs(source.head, call, "overrides"),
        {p for label in kept for p in column_jobs.positions_of(source.head, label, "overrides")},
    )
