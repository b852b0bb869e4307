"""A conversion for an engine, which shows this library one batch of a column at a time."""

from typing import NamedTuple

import pyarrow as pa

from .._columns.result_types import arrow_type
from .._columns.sources import Origin
from .._options import Request
from . import arrow
from .call import Job


class BatchFunction(NamedTuple):
    """A picklable conversion from Arrow to Arrow, and the type it returns."""

    job: Job
    result_type: pa.DataType

    @classmethod
    def of(cls, job: Job) -> "BatchFunction":
        job = for_batches(job)
        return cls(job, arrow_type(job.target) if isinstance(job, Request) else pa.string())

    def apply(self, batch: arrow.ArrowData, name: str | None = None) -> arrow.ArrowData:
        converted = arrow.convert(batch, self.job, batch_origin(name))
        return converted if converted.type == self.result_type else converted.cast(self.result_type)


def for_batches(job: Job) -> Job:
    return job.for_batches().for_arrow() if isinstance(job, Request) else job


def batch_origin(name: str | None) -> Origin:
    return Origin(name, note=" of its batch")
