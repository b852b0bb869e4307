"""A call of a public function, before it is known which columns its options are for."""

from collections.abc import Callable
from typing import Any, Generic, NamedTuple, TypeAlias, TypeVar

from .._columns.sources import Origin
from .._core.writer import Writer
from .._options.read_options import Options, Request
from .._standard.digits import DigitSet

# The checked options of `to_number`, `to_numeral` or `translate`.
Job: TypeAlias = Request | Writer | DigitSet
AnyJob = TypeVar("AnyJob", bound=Job)


class Call(NamedTuple, Generic[AnyJob]):
    """The arguments, and what checks them."""

    check: Callable[[Options], AnyJob]
    options: Options
    columns: Any = None

    def job(self) -> AnyJob:
        return self.check(self.options)


def for_batches(job: Job) -> Job:
    """Return the job for an engine, which shows this library one batch at a time."""
    return job.for_batches().for_arrow() if isinstance(job, Request) else job


def batch_origin(name: str | None) -> Origin:
    return Origin(name, note=" of its batch")
