"""A DuckDB relation. Whoever holds one has imported DuckDB."""

import sys
from collections.abc import Callable
from typing import Any

import pyarrow as pa

from .._diagnostics.caller import warn_caller
from .._standard.errors import quote
from .interfaces import Table
from .streams import RUN_ROWS, SAVE_IT, ArrowBatches, Batches, Watch

# What DuckDB's Arrow export does to these types, unless it makes an extension type of them.
_LOSSES = {
    "uhugeint": "makes a UHUGEINT of 2**127 or more negative",
    "time with time zone": "drops the offset of a TIMETZ",
}


def is_a_relation(data: object) -> bool:
    duckdb = sys.modules.get("duckdb")
    return duckdb is not None and isinstance(data, duckdb.DuckDBPyRelation)


class Relation(ArrowBatches):
    def __init__(self, relation: Any) -> None:
        # Reading to the end leaves no result open, which would block the connection.
        empty = pa.RecordBatchReader.from_stream(relation.limit(0)).read_all()
        # In DuckDB 2, `limit` renames a column that a join repeats.
        super().__init__(empty.rename_columns(relation.columns).schema)
        self._relation = relation
        self._can_stream = hasattr(type(relation), "to_arrow_reader")  # 1.4 holds the whole result

    def _result(self, convert: Callable[[Table], Any], watch: Watch) -> pa.RecordBatchReader:
        for field, data_type in zip(self._schema, self._relation.types, strict=True):
            for loss in () if "arrow.opaque" in str(field.type) else _losses(data_type):
                warn_caller(
                    f"column {quote(field.name)} may change: DuckDB's Arrow export {loss}. Cast "
                    "it to VARCHAR, or first run SET arrow_lossless_conversion = true"
                )
        return super()._result(convert, watch)

    def _opened(self) -> Batches:
        """Start the query now, and return its batches."""
        try:
            if self._can_stream:
                return self._to_the_end(self._relation.to_arrow_reader(RUN_ROWS))
            return self._to_the_end(pa.RecordBatchReader.from_stream(self._relation))
        except Exception as error:  # DuckDB has classes of its own
            if self._rows_before is None:
                raise
            raise ValueError(f"the data cannot be read again ({error}). {SAVE_IT}") from error

    def _to_the_end(self, reader: pa.RecordBatchReader) -> Batches:
        rows = 0
        with reader:
            for batch in reader:
                rows += batch.num_rows
                yield batch
        # In DuckDB 1.5, another query ends the stream silently, but only after a full batch.
        if self._can_stream and rows % RUN_ROWS == 0 and _count(self._relation) > rows:
            raise ValueError(
                f"the relation's stream ended after {rows:,} rows, as its connection ran another "
                "query. Run that query on connection.cursor()"
            )


def _losses(data_type: Any) -> list[str]:
    if data_type.id in ("list", "array", "struct", "map", "union"):
        children = (child for _, child in data_type.children if hasattr(child, "id"))
        return [loss for child in children for loss in _losses(child)]
    return [_LOSSES[data_type.id]] if data_type.id in _LOSSES else []


def _count(relation: Any) -> int:
    try:
        return len(relation)
    except sys.modules["duckdb"].Error:  # it reads from a stream that is consumed
        return 0
