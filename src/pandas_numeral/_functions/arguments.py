"""What the public functions share: types for data from other libraries, and their arguments."""

from collections.abc import Callable
from typing import Any, Protocol, TypeAlias, TypeVar

import pyarrow as pa

from .._kinds.tables import AnyJob, Call
from .._options import Options

_NO_OPTIONS = frozenset(("data", "columns", "na_rep"))


class _PolarsLike(Protocol):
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


ArrowStream: TypeAlias = "pa.RecordBatchReader | _RelationLike"
PolarsData = TypeVar("PolarsData", bound=_PolarsLike | _PolarsLazyLike)
ArrowTable = TypeVar("ArrowTable", pa.Table, pa.RecordBatch)


def call_of(check: Callable[[Options], AnyJob], arguments: dict[str, Any]) -> Call[AnyJob]:
    """From a function's own arguments, so that only its signature has to list the options."""
    options = {
        k: v
        for k, v in arguments.items()
        if v is not None and v is not False and k not in _NO_OPTIONS
    }
    return Call(check, options, arguments.get("columns"))
