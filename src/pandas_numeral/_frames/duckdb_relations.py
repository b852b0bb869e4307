"""A DuckDB relation. Whoever holds one has imported DuckDB."""

import sys
from typing import Any

import pyarrow as pa

from .streams import RUN_ROWS, SAVE_IT, ArrowBatches, Batches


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
        # In DuckDB 1.5, another query ends the stream in silence, but only after a full batch.
        if self._can_stream and rows % RUN_ROWS == 0 and _count(self._relation) > rows:
            raise ValueError(
                f"the relation's stream ended after {rows:,} rows, as its connection ran another "
                "query. Run that query on connection.cursor()"
            )


def _count(relation: Any) -> int:
    try:
        return len(relation)
    except sys.modules["duckdb"].Error:  # it stands on a stream, which is used up
        return 0
