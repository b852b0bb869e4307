"""Tables that come one batch at a time, and are never held whole."""

from collections.abc import Callable, Generator, Iterable, Iterator, Mapping
from contextlib import closing
from functools import partial
from itertools import starmap
from typing import Any, TypeAlias

import numpy as np
import pyarrow as pa

from .._columns.reading.cells import BAD, Cells
from .._columns.reading.read import read_column
from .._diagnostics.refusals import CHANGED_BETWEEN_READINGS
from .._options.read_options import Request
from .._standard.errors import quote
from .arrow_data import ArrowTable
from .call import Job, for_batches
from .interfaces import Selection, Table
from .stream_sources import (
    RUN_ROWS,
    as_reader,
    dataset_batches,
    is_a_dataset,
    is_a_relation,
    relation_batches,
    schema_of_relation,
)

# Long cells end a run before it has all its rows.
_RUN_ROWS, _RUN_BYTES = RUN_ROWS, 1 << 25
_SAVE_IT = "It may stand on a stream, which can be read once: save it as a table first"


Watch: TypeAlias = Callable[[Iterator[Table]], Iterator[tuple[Table, Mapping[int, Cells]]]]


class Stream:
    """A RecordBatchReader, anything else with `__arrow_c_stream__`, or a pyarrow Dataset."""

    def __init__(self, data: Any) -> None:
        self.is_repeatable = is_a_dataset(data) or is_a_relation(data)
        self._data = data if self.is_repeatable else as_reader(data)
        self._rows_before: int | None = None
        schema = schema_of_relation(data) if is_a_relation(data) else self._data.schema
        empty = [pa.nulls(0, field.type) for field in schema]
        self.head: Table = ArrowTable(pa.RecordBatch.from_arrays(empty, schema=schema))

    def batches(self) -> Iterator[Table]:
        """Yield every batch, as a report reads them."""
        with closing(self._opened()) as batches:
            yield from _numbered(in_runs(self._with_as_many_rows(batches)))

    def converted(self, jobs: Mapping[int, Job]) -> pa.RecordBatchReader:
        fixed = {position: for_batches(job) for position, job in jobs.items()}
        watch = partial(_with_as_many_refused, fixed)
        return self._result(lambda table, cells: table.converted(fixed, cells), watch)

    def selected(self, selection: Selection, watch: Watch | None = None) -> pa.RecordBatchReader:
        """`watch` sees the batches first. It yields each with the cells that it has read."""
        fixed = selection.with_jobs(lambda job: job.for_batches().for_arrow())
        watch = watch or partial(_with_as_many_refused, fixed.jobs)
        return self._result(lambda table, cells: table.selected(fixed, cells), watch)

    def _result(
        self, convert: Callable[[Table, Mapping[int, Cells]], Any], watch: Watch
    ) -> pa.RecordBatchReader:
        schema, batches = convert(self.head, {}).schema, self._opened()

        def converted() -> Iterator[pa.RecordBatch]:
            with closing(batches):  # or a traceback would keep a connection busy
                yield from starmap(convert, watch(_numbered(self._with_as_many_rows(batches))))

        return pa.RecordBatchReader.from_batches(schema, converted())

    def _opened(self) -> Generator[pa.RecordBatch, None, None]:
        if is_a_dataset(self._data):
            return dataset_batches(self._data)
        if not is_a_relation(self._data):
            return (batch for batch in self._data)
        try:
            return relation_batches(self._data)
        except Exception as error:  # DuckDB has classes of its own
            if self._rows_before is None:
                raise
            raise ValueError(f"the data cannot be read again ({error}). {_SAVE_IT}") from error

    def _with_as_many_rows(self, batches: Iterable[pa.RecordBatch]) -> Iterator[pa.RecordBatch]:
        rows = 0
        for batch in batches:
            rows += batch.num_rows
            yield batch
        if self._rows_before not in (None, rows):
            raise ValueError(
                f"the data had {self._rows_before:,} rows when it was first read, and {rows:,} "
                f"now. {_SAVE_IT}"
            )
        self._rows_before = rows


def _numbered(batches: Iterable[Any]) -> Iterator[Table]:
    first_row = 0
    for batch in batches:
        yield ArrowTable(batch, first_row)
        first_row += batch.num_rows


def _with_as_many_refused(
    jobs: Mapping[int, Job], tables: Iterator[Table]
) -> Iterator[tuple[Table, Mapping[int, Cells]]]:
    """Yield each batch with the cells of the columns that an earlier reading has counted."""
    counted = {
        position: job
        for position, job in jobs.items()
        if isinstance(job, Request) and job.refused_before is not None
    }
    refused, labels = dict.fromkeys(counted, 0), []
    for table in tables:
        cells, labels = {}, list(table.labels)
        for position, job in counted.items():
            cells[position] = read_column(table.source(position)[0], job.reader, job.target)
            refused[position] += int(np.count_nonzero(cells[position].having(BAD)))
        yield table, cells
    for position, job in counted.items() if labels else ():
        if refused[position] != job.refused_before:
            raise ValueError(
                f"column {quote(labels[position])} had {job.refused_before:,} refused cells when "
                f"it was first read, and {refused[position]:,} now. {CHANGED_BETWEEN_READINGS}"
            )


def in_runs(batches: Iterable[pa.RecordBatch]) -> Iterator[pa.Table]:
    """Join short batches, as each has a fixed cost."""
    run, rows, size = [], 0, 0
    for batch in batches:
        run.append(batch)
        rows, size = rows + batch.num_rows, size + _bytes_of(batch)
        if rows >= _RUN_ROWS or size >= _RUN_BYTES:
            yield pa.Table.from_batches(run)
            run, rows, size = [], 0, 0
    if run:
        yield pa.Table.from_batches(run)


def _bytes_of(batch: pa.RecordBatch) -> int:
    try:
        return int(batch.nbytes)
    except pa.ArrowTypeError:  # pyarrow 18 cannot measure a slice of views
        return int(batch.get_total_buffer_size())
