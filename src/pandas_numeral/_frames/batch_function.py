"""A conversion for an engine, which shows this library one batch at a time."""

from typing import NamedTuple

import pyarrow as pa

from .._columns.result_types import arrow_type
from .._options.read_options import Request
from . import arrow_data
from .arrow_data import ArrowData
from .call import Job, batch_origin, for_batches


class BatchFunction(NamedTuple):
    """A picklable conversion from Arrow to Arrow, and the type it returns."""

    job: Job
    result_type: pa.DataType

    @classmethod
    def of(cls, job: Job) -> "BatchFunction":
        job = for_batches(job)
        return cls(job, arrow_type(job.target) if isinstance(job, Request) else pa.string())

    def apply(self, batch: ArrowData, name: str | None = None) -> ArrowData:
        converted = arrow_data.convert(batch, self.job, batch_origin(name))
        return converted if converted.type == self.result_type else converted.cast(self.result_type)
