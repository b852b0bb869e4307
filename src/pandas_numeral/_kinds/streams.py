"""Tables that come one batch at a time, and are never held whole."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import pyarrow as pa

from .._columns.blocks import BLOCK_ROWS
from .arrow import ArrowTable
from .call import Job, for_batches
from .interfaces import Table

# Enough to keep both cores busy, and little beside the memory of any job.
_RUN_ROWS, _RUN_BYTES = 2 * BLOCK_ROWS, 1 << 25


class Stream:
    """A RecordBatchReader, or anything else with `__arrow_c_stream__`."""

    is_repeatable = False

    def __init__(self, data: Any) -> None:
        try:
            is_reader = isinstance(data, pa.RecordBatchReader)
            self._reader = data if is_reader else pa.RecordBatchReader.from_stream(data)
        except pa.ArrowInvalid as error:
            raise TypeError(
                f"this {type(data).__name__} is no stream of tables: if it is one column, pass "
                "pyarrow.chunked_array(data)"
            ) from error
        schema = self._reader.schema
        empty = [pa.nulls(0, field.type) for field in schema]
        self.head: Table = ArrowTable(pa.RecordBatch.from_arrays(empty, schema=schema))

    def batches(self) -> Iterator[Table]:
        """For reports, which read it all: short batches are joined, as each has a fixed cost."""
        return self._numbered(map(pa.Table.from_batches, _in_runs(self._reader)))

    def _numbered(self, batches: Iterable[Any]) -> Iterator[Table]:
        first_row = 0
        for batch in batches:
            yield ArrowTable(batch, first_row)
            first_row += batch.num_rows

    def converted(self, jobs: Mapping[int, Job]) -> pa.RecordBatchReader:
        fixed = {position: for_batches(job) for position, job in jobs.items()}
        batches = (table.converted(fixed) for table in self._numbered(self._reader))
        return pa.RecordBatchReader.from_batches(self.head.converted(fixed).schema, batches)


def _in_runs(batches: Iterable[pa.RecordBatch]) -> Iterator[list[pa.RecordBatch]]:
    run, rows, size = [], 0, 0
    for batch in batches:
        run.append(batch)
        rows, size = rows + batch.num_rows, size + batch.nbytes
        if rows >= _RUN_ROWS or size >= _RUN_BYTES:
            yield run
            run, rows, size = [], 0, 0
    yield from [run] * bool(run)
