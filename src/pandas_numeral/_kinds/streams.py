"""Tables that come one batch at a time, and are never held whole."""

from collections.abc import Iterator, Mapping
from typing import Any

import pyarrow as pa

from .arrow import ArrowTable
from .call import Job, for_batches
from .interfaces import Table


class Stream:
    """A RecordBatchReader, or anything else with `__arrow_c_stream__`."""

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
        first_row = 0
        for batch in self._reader:
            yield ArrowTable(batch, first_row)
            first_row += batch.num_rows

    def converted(self, jobs: Mapping[int, Job]) -> pa.RecordBatchReader:
        fixed = {position: for_batches(job) for position, job in jobs.items()}
        batches = (table.converted(fixed) for table in self.batches())
        return pa.RecordBatchReader.from_batches(self.head.converted(fixed).schema, batches)
