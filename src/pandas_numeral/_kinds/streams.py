"""Tables that come one batch at a time, and are never held whole."""

import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, TypeAlias

import numpy as np
import pyarrow as pa

from .._columns.blocks import BLOCK_ROWS
from .._columns.reading.cells import BAD, Cells
from .._columns.reading.read import read_column
from .._messages.errors import CHANGED_BETWEEN_READINGS
from .._options import Request
from .._standard.errors import quote
from .arrow import ArrowTable
from .call import Job, for_batches
from .interfaces import Selection, Table

# Enough to keep both cores busy, and little beside the memory of any job.
_RUN_ROWS, _RUN_BYTES = 2 * BLOCK_ROWS, 1 << 25
_SAVE_IT = "It may stand on a stream, which can be read once: save it as a table first"


Watch: TypeAlias = Callable[[Iterator[Table]], Iterator[tuple[Table, Mapping[int, Cells]]]]


class Stream:
    """A RecordBatchReader, anything else with `__arrow_c_stream__`, or a pyarrow Dataset."""

    def __init__(self, data: Any) -> None:
        self._data, self.is_repeatable = data, can_be_read_again(data)
        self._unread = None if is_a_dataset(data) else _opened(data)
        self._rows_before: int | None = None
        schema = (self._unread or data).schema
        empty = [pa.nulls(0, field.type) for field in schema]
        self.head: Table = ArrowTable(pa.RecordBatch.from_arrays(empty, schema=schema))

    def batches(self) -> Iterator[Table]:
        """For reports, which read it all."""
        return self._numbered(in_runs(self._reading()))

    def _reading(self) -> Iterator[pa.RecordBatch]:
        reader, self._unread = self._unread or self._reopened(), None
        return self._with_as_many_rows(reader)

    def _reopened(self) -> Any:
        try:
            return _opened(self._data)
        except Exception as error:  # each engine has classes of its own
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

    def _numbered(self, batches: Iterable[Any]) -> Iterator[Table]:
        first_row = 0
        for batch in batches:
            yield ArrowTable(batch, first_row)
            first_row += batch.num_rows

    def converted(self, jobs: Mapping[int, Job]) -> pa.RecordBatchReader:
        fixed = {position: for_batches(job) for position, job in jobs.items()}
        watched = _with_as_many_refused(fixed, self._numbered(self._reading()))
        batches = (table.converted(fixed, cells) for table, cells in watched)
        return pa.RecordBatchReader.from_batches(self.head.converted(fixed).schema, batches)

    def selected(self, selection: Selection, watch: Watch | None = None) -> pa.RecordBatchReader:
        """`watch` sees the batches first. It yields each with the cells that it has read."""
        fixed = selection.with_jobs(lambda job: job.for_batches().for_arrow())
        schema, tables = self.head.selected(fixed).schema, self._numbered(self._reading())
        watched = watch(tables) if watch else _with_as_many_refused(fixed.jobs, tables)
        batches = (table.selected(fixed, cells) for table, cells in watched)
        return pa.RecordBatchReader.from_batches(schema, batches)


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


def is_a_dataset(data: object) -> bool:
    module = sys.modules.get("pyarrow.dataset")
    return module is not None and isinstance(data, module.Dataset)


def can_be_read_again(data: object) -> bool:
    duckdb = sys.modules.get("duckdb")
    return is_a_dataset(data) or (duckdb is not None and isinstance(data, duckdb.DuckDBPyRelation))


def _opened(data: Any) -> Any:
    if is_a_dataset(data):
        return _scanned(data)
    try:
        is_reader = isinstance(data, pa.RecordBatchReader)
        return data if is_reader else pa.RecordBatchReader.from_stream(data)
    except pa.ArrowInvalid as error:
        raise TypeError(
            f"this {type(data).__name__} is no stream of tables: if it is one column, pass "
            "pyarrow.chunked_array(data)"
        ) from error


def _scanned(dataset: Any) -> Iterator[pa.RecordBatch]:
    """By default Arrow reads far ahead of us, and keeps all that it has read of a Parquet file."""
    module, options = sys.modules["pyarrow.dataset"], {}
    if isinstance(getattr(dataset, "format", None), module.ParquetFileFormat):
        options["fragment_scan_options"] = module.ParquetFragmentScanOptions(pre_buffer=False)
    yield from dataset.to_batches(
        use_threads=False, batch_readahead=1, fragment_readahead=1, **options
    )


def in_runs(batches: Iterable[pa.RecordBatch]) -> Iterator[pa.Table]:
    """Join short batches, as each has a fixed cost."""
    run, rows, size = [], 0, 0
    for batch in batches:
        run.append(batch)
        rows, size = rows + batch.num_rows, size + batch.nbytes
        if rows >= _RUN_ROWS or size >= _RUN_BYTES:
            yield pa.Table.from_batches(run)
            run, rows, size = [], 0, 0
    if run:
        yield pa.Table.from_batches(run)
