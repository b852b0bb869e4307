"""Decide what becomes of each text column of a table, for `clean` and `report`."""

from collections.abc import Hashable, Mapping
from typing import Any, NamedTuple

from .._census.census import Census
from .._convert.counts import Counts, counts_of_census
from .._diagnostics.caller import warn_caller
from .._frames import column_jobs
from .._frames.call import Call
from .._frames.counters import FilledCounter, FloatCounter, ResultCounter
from .._frames.interfaces import Frame
from .._inference.answers.trying import Trials
from .._inference.evidence import topics
from .._inference.evidence.draft import Observation
from .._inference.judging.column import judge_for_clean
from .._inference.judging.finding import Counted, Finding
from .._inference.judging.table import judge_table, remembering
from .._options.read_options import CLEAN_NAMES, Options, Request, check_names, check_reading, given
from .._standard.errors import CleaningWarning, quote
from .clean_counts import census_tells_results, request_for
from .cleaning_warning import Judged, cleaning_warning
from .explaining import with_pointer
from .loader_notes import floats_note, separator_note
from .survey import Survey


class Cleaning(NamedTuple):
    """The arguments of `clean` and `report`."""

    options: Options
    overrides: object = None

    @classmethod
    def of(cls, zero: object, overrides: object, options: Options) -> "Cleaning":
        """Return the arguments of an adapter, whose signature does not check its keywords."""
        return cls(given(check_names({"zero": zero, **options}, CLEAN_NAMES, "clean")), overrides)


class Decision:
    """What becomes of each text column of a table. Making it reads the table once."""

    def __init__(self, frame: Frame, cleaning: Cleaning, for_report: bool = False) -> None:
        self._frame, self._for_report = frame, for_report
        head, request = frame, check_reading(cleaning.options)
        overrides, self._kept = _overrides(frame, cleaning)
        text = column_jobs.holding(head, request)
        self._listed = {*text, *overrides}
        requests = {position: request for position in text if position not in self._kept}
        for position, options in overrides.items():
            call = Call(check_reading, cleaning.options)
            requests[position] = column_jobs.job_for(head.labels[position], call, options)
        survey = Survey(frame, requests, overrides, for_report)
        floats = _float_counters(head, {*self._kept, *survey.counters}) if survey.counters else {}
        # A recipe has to know which columns of numbers were empty.
        others = _filled_counters(head, {*floats, *survey.counters}) if for_report else {}
        counters: dict[int, Any] = floats | others | survey.counters
        filled = frame.filled(counters)
        self.empty = {p for p in floats if filled[p].is_empty}
        self.empty |= {p for p in others if not filled[p].filled}
        self.counted: dict[Hashable, Counted] = survey.counted(filled)
        self.judge = remembering(judge_for_clean)
        self.findings, self.proven_marks = judge_table(list(self.counted.values()), self.judge)
        suspects = {
            head.labels[position]: filled[position].example
            for position in floats
            if filled[position].may_be_groups and filled[position].example is not None
        }
        separator = separator_note(head.labels, self.findings) if frame.is_table else ""
        self.loader_note = separator or floats_note(suspects, self.findings)
        self.trials = {
            label: Trials(each, self.proven_marks, self.judge)
            for label, each in self.counted.items()
        }
        self.jobs: dict[int, Request] = {}
        for label, finding in self.findings.items():
            if finding.status == "question":
                trials = self.trials[label]
                self.findings[label] = with_pointer(trials.with_answers(finding), trials.unlisted)
            elif finding.status == "converted":
                job = request_for(finding, self.counted[label])
                self.jobs |= dict.fromkeys(head.by_label[label], job)

    def counts(self) -> dict[int, Counts]:
        """Return each converted column's counts. It is read only if the census cannot tell."""
        counts = {position: self._counts_of_census(position) for position in self.jobs}
        counters = {
            position: ResultCounter(job, self._for_report)
            for position, job in self.jobs.items()
            if self._must_be_read(position, counts[position])
        }
        exact = self._frame.filled(counters)
        return counts | {p: self.with_refusals(p, each.counts) for p, each in exact.items()}

    def _must_be_read(self, position: int, counts: Counts) -> bool:
        """Extremes alone are worth a second reading only if the rows are at hand."""
        if self._frame.is_in_memory and not self._for_report:
            return True
        if self._frame.is_in_memory and counts.read and counts.extremes is None:
            return True
        return self._frame.is_repeatable and not census_tells_results(self._counted_at(position))

    def with_refusals(self, position: int, counts: Counts) -> Counts:
        """Return the counts with the census's refused cells, which are the same on every engine."""
        refusals = self._counts_of_census(position).refusals if counts.refused else ()
        is_sure = census_tells_results(self._counted_at(position))
        shown = refusals if is_sure else [(cell, 1) for cell, _ in refusals]
        return counts._replace(refusals=shown or counts.refusals)

    def judged(self, counts: Mapping[int, Counts]) -> list[Judged]:
        """Return the text columns, and any other that is converted, in the table's order."""
        return [
            Judged(label, self._finding_at(position), counts.get(position, Counts()))
            for position, label in enumerate(self._frame.labels)
            if position in self._listed or position in self.jobs
        ]

    def warn(self, counts: Mapping[int, Counts]) -> None:
        if message := cleaning_warning(self.judged(counts), self.loader_note):
            warn_caller(message, CleaningWarning)

    def _finding_at(self, position: int) -> Finding:
        topic = topics.KEPT if position in self._kept else topics.OTHER_TYPE
        label = self._frame.labels[position]
        return self.findings.get(label) or Finding("text", [Observation(topic)])

    def census_at(self, position: int) -> Census:
        counted = self._counted_at(position)
        return counted.parts[self._frame.by_label[counted.label].index(position)]

    def _counted_at(self, position: int) -> Counted:
        return self.counted[self._frame.labels[position]]

    def _counts_of_census(self, position: int) -> Counts:
        census, given = self.census_at(position), self._counted_at(position).request
        return counts_of_census(census, given, self.jobs[position], self._for_report)


def _float_counters(head: Frame, taken: set[int]) -> dict[int, FloatCounter]:
    others = (position for position in range(len(head.labels)) if position not in taken)
    return {position: FloatCounter() for position in others if head.holds(position, "floats")}


def _filled_counters(head: Frame, taken: set[int]) -> dict[int, FilledCounter]:
    others = (position for position in range(len(head.labels)) if position not in taken)
    return {position: FilledCounter() for position in others if head.holds_only_numbers(position)}


def _overrides(frame: Frame, cleaning: Cleaning) -> tuple[dict[int, Options], set[int]]:
    """Return the columns with options of their own, and those that are kept as text."""
    overrides = {} if cleaning.overrides is None else cleaning.overrides
    if not isinstance(overrides, Mapping) or not all(
        each is None or isinstance(each, Mapping) for each in overrides.values()
    ):
        raise TypeError(
            f"overrides={quote(overrides)} must map each label to a dict of options, or to None: "
            '{"price": {"thousands": "."}, "id": None}'
        )
    if any("errors" in options for options in overrides.values() if options):
        raise TypeError("overrides= has no errors: clean makes refused cells missing, and warns")
    own: dict[int, Options] = {}
    kept: set[int] = set()
    for label, options in overrides.items():
        positions = column_jobs.positions_of(frame, label, "overrides")
        if options is None:
            kept.update(positions)
        else:
            own.update((position, options) for position in positions)
    return own, kept
