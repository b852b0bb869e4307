"""What the public functions share: types for data from other libraries, and their arguments."""

from collections.abc import Callable
from functools import lru_cache, wraps
from operator import itemgetter
from typing import TYPE_CHECKING, Any, Protocol, TypeAlias, TypeVar, cast

import pyarrow as pa

from .._frames.call import AnyJob, Call
from .._options.read_options import (
    READ_NAMES,
    Options,
    Request,
    check_mix_ups,
    check_reading,
    given,
)

_READ_OPTIONS = itemgetter(*READ_NAMES)
_NO_OPTIONS = frozenset(("data", "columns", "overrides", "na_rep"))


class PolarsLike(Protocol):
    """Stands for a Polars Series or DataFrame, so that type checking does not need Polars."""

    def estimated_size(self) -> int | float: ...


class _PolarsLazyLike(Protocol):
    """The same for an expression or a LazyFrame."""

    def map_batches(self, function: Any, /) -> Any: ...


class _RelationLike(Protocol):
    """The same for a DuckDB relation. The stream alone would match a Series too."""

    @property
    def shape(self) -> tuple[int, int]: ...
    def __arrow_c_stream__(self) -> Any: ...


if TYPE_CHECKING:
    # To a type checker, a Series has every attribute, and so would match the protocol.
    from pyarrow.dataset import Dataset as _DatasetLike
else:

    class _DatasetLike(Protocol):
        """The same for a pyarrow Dataset, whose module is slow to import."""

        def scanner(self) -> Any: ...


Rereadable: TypeAlias = _RelationLike | _DatasetLike
ArrowStream: TypeAlias = "pa.RecordBatchReader | Rereadable"
PolarsData = TypeVar("PolarsData", bound=PolarsLike | _PolarsLazyLike)
ArrowTable = TypeVar("ArrowTable", pa.Table, pa.RecordBatch)
SameKind = TypeVar("SameKind")
_Function = TypeVar("_Function", bound=Callable[..., Any])


def call_of(check: Callable[[Options], AnyJob], arguments: dict[str, Any]) -> Call[AnyJob]:
    """Build a call from a function's arguments, so that only its signature lists the options."""
    options = {k: v for k, v in arguments.items() if v is not None and k not in _NO_OPTIONS}
    return Call(check, given(options), arguments.get("columns"))


def with_hints(function: _Function) -> _Function:
    """Raise a helpful error for a keyword that belongs to a related function."""

    @wraps(function)
    def checked(*arguments: Any, **options: Any) -> Any:
        check_mix_ups(options, function.__name__)
        return function(*arguments, **options)

    return cast(_Function, checked)


def request_of(arguments: dict[str, Any]) -> Request:
    """Return `call_of(check_reading, arguments).job()`, quickly enough for one value at a time."""
    try:
        request = _plain_request(*_READ_OPTIONS(arguments))
    except TypeError:  # a list or a dict
        request = None
    return request or call_of(check_reading, arguments).job()


@lru_cache(maxsize=64, typed=True)
def _plain_request(*values: object) -> Request | None:
    """Return None for options that are equal and mean different things, as (1,) and (1.0,) do."""
    is_plain = all(value is None or type(value) in (str, bool, int) for value in values)
    return check_reading(dict(zip(READ_NAMES, values, strict=True))) if is_plain else None
