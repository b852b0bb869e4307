"""Tables that come one batch at a time, and are never held whole."""

from abc import abstractmethod
from collections.abc import Callable, Generator, Iterable, Iterator, Mapping
from contextlib import closing
from functools import partial
from typing import Any, TypeAlias

import pyarrow as pa

from .._columns.blocks import BLOCK_ROWS, in_arrow_memory, is_text
from .._columns.sources import is_numeric
from .._diagnostics.refusals import CHANGED_BETWEEN_READINGS
from .._options.read_options import Request
from .._standard.errors import quote
from .arrow_data import ArrowTable
from .call import Job, for_batches
from .counters import CellCounter
from .interfaces import LazyTable, Table
from .selection import Selection

# Enough to keep both cores busy, and little beside the memory of any job.
RUN_ROWS = 2 * BLOCK_ROWS
# Long cells end a run before it has all its rows.
_RUN_BYTES = 1 << 25
SAVE_IT = "Its source may be a stream, which can be read only once: save it as a table first"

Batches: TypeAlias = Generator[pa.RecordBatch, None, None]
# Sees the batches before they are converted, and passes them on.
Watch: TypeAlias = Callable[[Iterator[Table]], Iterator[Table]]


class ArrowBatches(LazyTable):
    """A source of Arrow batches. Its result is a RecordBatchReader."""

    def __init__(self, schema: pa.Schema) -> None:
        empty = [pa.nulls(0, field.type) for field in schema]
        super().__init__(ArrowTable(pa.RecordBatch.from_arrays(empty, schema=schema)))
        self._schema = schema
        self._rows_before: int | None = None

    @abstractmethod
    def _opened(self) -> Batches: ...

    def batches(self) -> Iterator[Table]:
        """Yield every batch, as a report reads them."""
        with closing(self._opened()) as batches:
            yield from _numbered(in_runs(self._with_as_many_rows(batches)))

    def converted(self, jobs: Mapping[int, Job]) -> pa.RecordBatchReader:
        fixed = {position: for_batches(job) for position, job in jobs.items()}
        watch = partial(_with_as_many_refused, fixed)
        return self._result(lambda table: table.converted(fixed), watch)

    def try_converting(self, jobs: Mapping[int, Job]) -> None:
        self.head.converted({position: for_batches(job) for position, job in jobs.items()})

    def selected(self, selection: Selection, watch: Watch | None = None) -> pa.RecordBatchReader:
        fixed = selection.with_jobs(lambda job: job.for_batches().for_arrow())
        watch = watch or partial(_with_as_many_refused, fixed.jobs)
        return self._result(lambda table: table.selected(fixed), watch)

    def _result(self, convert: Callable[[Table], Any], watch: Watch) -> pa.RecordBatchReader:
        schema, batches = convert(self.head).schema, self._opened()

        def converted() -> Iterator[pa.RecordBatch]:
            with closing(batches):  # or a traceback would keep a connection busy
                tables = watch(_numbered(self._with_as_many_rows(batches)))
                yield from map(_safe_on_any_thread, map(convert, tables))

        return pa.RecordBatchReader.from_batches(schema, converted())

    def _with_as_many_rows(self, batches: Iterable[pa.RecordBatch]) -> Iterator[pa.RecordBatch]:
        rows = 0
        for batch in batches:
            rows += batch.num_rows
            yield batch
        if self._rows_before not in (None, rows):
            raise ValueError(
                f"the data had {self._rows_before:,} rows when it was first read, and {rows:,} "
                f"now. {SAVE_IT}"
            )
        self._rows_before = rows


class Stream(ArrowBatches):
    """A RecordBatchReader, or anything else with `__arrow_c_stream__`."""

    is_repeatable = False

    def __init__(self, data: Any) -> None:
        try:
            is_reader = isinstance(data, pa.RecordBatchReader)
            self._reader = data if is_reader else pa.RecordBatchReader.from_stream(data)
        except pa.ArrowInvalid as error:
            raise TypeError(
                f"this {type(data).__name__} is not a stream of tables: if it is one column, pass "
                "pyarrow.chunked_array(data)"
            ) from error
        super().__init__(self._reader.schema)

    def _opened(self) -> Batches:
        return (batch for batch in self._reader)


def _safe_on_any_thread(batch: pa.RecordBatch) -> pa.RecordBatch:
    """Copy the columns of the types that we make, as an engine such as DuckDB may read them."""
    columns = [
        in_arrow_memory(each) if is_numeric(each.type) or is_text(each.type) else each
        for each in batch.columns
    ]
    return pa.RecordBatch.from_arrays(columns, schema=batch.schema) if columns else batch


def _numbered(batches: Iterable[Any]) -> Iterator[Table]:
    first_row = 0
    for batch in batches:
        yield ArrowTable(batch, first_row)
        first_row += batch.num_rows


def _with_as_many_refused(jobs: Mapping[int, Job], tables: Iterator[Table]) -> Iterator[Table]:
    """Yield each batch, and check that the whole has the refused cells of an earlier reading."""
    counted = {
        position: job
        for position, job in jobs.items()
        if isinstance(job, Request) and job.refused_before is not None
    }
    counters, labels = {position: CellCounter(job) for position, job in counted.items()}, []
    for table in tables:
        labels = list(table.labels)
        table.filled(counters)
        yield table
    for position, job in counted.items() if labels else ():
        if (refused := counters[position].refused) != job.refused_before:
            raise ValueError(
                f"column {quote(labels[position])} had {job.refused_before:,} refused cells when "
                f"it was first read, and {refused:,} now. {CHANGED_BETWEEN_READINGS}"
            )


def in_runs(batches: Iterable[pa.RecordBatch]) -> Iterator[pa.Table]:
    """Join short batches, as each has a fixed cost."""
    run, rows, size = [], 0, 0
    for batch in batches:
        run.append(batch)
        rows, size = rows + batch.num_rows, size + _bytes_of(batch)
        if rows >= RUN_ROWS or size >= _RUN_BYTES:
            yield pa.Table.from_batches(run)
            run, rows, size = [], 0, 0
    if run:
        yield pa.Table.from_batches(run)


def _bytes_of(batch: pa.RecordBatch) -> int:
    try:
        return int(batch.nbytes)
    except pa.ArrowTypeError:  # pyarrow 18 cannot measure a slice of views
        return int(batch.get_total_buffer_size())
