"""How many cells the chosen options read, make missing and refuse in each column."""

from collections.abc import Mapping

from .._convert.counts import Counts, counts_of_census
from .._frames.counters import ResultCounter
from .._inference.judging.finding import Counted
from .._options.read_options import Request
from .._standard.digits import has_digits
from .scanning import Scan


def count_results(
    scan: Scan, jobs: Mapping[int, Request], for_report: bool = False
) -> dict[int, Counts]:
    """Return each column's counts. A lazy table is read again only if its census cannot tell."""
    frame = scan.frame

    def estimate(position: int) -> Counts:
        given = scan.counted_at(position).request
        return counts_of_census(scan.censuses[position], given, jobs[position], for_report)

    def must_be_read(position: int) -> bool:
        # `clean` parses a table in memory anyway, and a report wants its extremes.
        if frame.is_in_memory and (not for_report or _lacks_extremes(counts[position])):
            return True
        return frame.is_repeatable and not _census_tells_results(scan.counted_at(position))

    counts = {p: estimate(p) for p in jobs if for_report or not frame.is_in_memory}
    counters = {
        p: ResultCounter(job, with_extremes=for_report)
        for p, job in jobs.items()
        if must_be_read(p)
    }
    for position, counter in frame.filled(counters).items():
        # The census has the same examples on every engine.
        refusals = estimate(position).refusals if counter.refused else ()
        if not _census_tells_results(scan.counted_at(position)):
            refusals = [(cell, 1) for cell, _ in refusals]
        counts[position] = counter.counts(refusals)
    return counts


def _lacks_extremes(counts: Counts) -> bool:
    return bool(counts.read) and counts.extremes is None


def _census_tells_results(counted: Counted) -> bool:
    """Whether every row has a row group, and the rows of each are all parsed or all refused.

    The user's own `dtype`, or digits in the user's `unit`, may tell two such rows apart.
    """
    units = counted.request.reader.settings.units
    may_split = "dtype" in counted.request.options or any(has_digits(u.text) for u in units)
    return not may_split and not counted.census.unlisted
