"""The first step of `clean`: read the table once, and count what its columns hold."""

from collections.abc import Hashable
from typing import Any, NamedTuple

from .._census.census import Census
from .._frames import column_jobs
from .._frames.call import Call
from .._frames.counters import FilledCounter, FloatCounter, ShapeCounter
from .._frames.interfaces import Frame
from .._inference.judging.finding import Counted
from .._options.read_options import Options, check_overrides, check_reading
from .survey import Survey


class Scan(NamedTuple):
    """What one reading of a table shows. The sets hold the positions of columns."""

    frame: Frame
    counted: dict[Hashable, Counted]
    # The text columns, and any other that has an override.
    listed: set[int]
    # Those that an override keeps as text.
    kept: set[int]
    # Columns of a numeric dtype that have no value.
    empty: set[int]
    # Float columns whose thousands separator a loader may have taken for a decimal point.
    suspects: dict[Hashable, float]
    # Plain text may have no census. For a recipe, a column that is kept has one too.
    censuses: dict[int, Census]
    rows: int

    def counted_at(self, position: int) -> Counted:
        return self.counted[self.frame.labels[position]]


def scan_table(frame: Frame, options: Options, overrides: object, for_report: bool = False) -> Scan:
    call = Call(check_reading, options)
    request = call.job()
    own, kept = _overrides(frame, {} if overrides is None else overrides)
    text = column_jobs.holding(frame, request)
    requests = {position: request for position in text if position not in kept}
    requests |= {p: column_jobs.job_for(frame.labels[p], call, each) for p, each in own.items()}
    survey = Survey(frame, requests, own, for_report)
    counters: dict[int, Any] = dict(survey.counters)
    for position in sorted({*range(len(frame.labels))} - counters.keys()):
        if survey.counters and position not in kept and frame.holds(position, "floats"):
            counters[position] = FloatCounter()
        elif for_report and frame.holds_only_numbers(position):  # a recipe notes empty columns
            counters[position] = FilledCounter()
        elif for_report and position in kept and frame.holds(position, "text"):
            counters[position] = ShapeCounter(request.reader)
    if for_report and frame.labels and not counters:
        counters[0] = FilledCounter()
    filled = frame.filled(counters)
    censuses = {p: each.census for p, each in filled.items() if isinstance(each, ShapeCounter)}
    numeric = {p: each for p, each in filled.items() if p not in censuses}
    rows = max((each.rows for each in filled.values()), default=0)
    empty = {p for p, each in numeric.items() if not each.filled}
    suspects = {frame.labels[p]: each.example for p, each in numeric.items() if each.example}
    return Scan(frame, survey.counted(filled), {*text, *own}, kept, empty, suspects, censuses, rows)


def _overrides(frame: Frame, overrides: object) -> tuple[dict[int, Options], set[int]]:
    """Return the columns with options of their own, and those that are kept as text."""
    overrides = check_overrides(overrides, "clean makes refused cells missing, and warns")
    own: dict[int, Options] = {}
    kept: set[int] = set()
    for label, options in overrides.items():
        positions = column_jobs.positions_of(frame, label, "overrides")
        if options is None:
            kept.update(positions)
        else:
            own.update((position, options) for position in positions)
    return own, kept
