"""`clean`, on a column or a table of any kind."""

from dataclasses import replace
from typing import Any

from .._columns.reading.read import read_column
from .._frames.counters import ResultCounter
from .._frames.table_sources import Source, Whole
from .decision import Cleaning, Decision


def clean(source: Source, cleaning: Cleaning) -> Any:
    if not source.is_repeatable:
        raise TypeError(
            "clean reads its data twice, and a stream can be read once. Pass the stream to "
            "report(), then open it again for report.recipe.apply(), or for "
            "to_number(columns=report.options)"
        )
    decision = Decision(source, cleaning)
    if not isinstance(source, Whole):
        first = decision.counts()
        decision.warn(first)
        jobs = decision.jobs.items()
        return source.converted({p: replace(j, refused_before=first[p].refused) for p, j in jobs})
    table, counts, converted = source.head, {}, {}
    for position, job in decision.jobs.items():
        column, counter = table.source(position)[0], ResultCounter(job)
        cells = read_column(column, job.reader, job.target)
        counter.add_read(column, cells)
        counts[position] = decision.with_refusals(position, counter.counts)
        converted[position] = table.convert(position, job, cells)
    decision.warn(counts)
    return table.replaced(converted)
