"""A Spark DataFrame, through Arrow UDFs. Whoever holds one has imported PySpark."""

import pickle
import sys
from collections import Counter
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

import pyarrow as pa

from .._standard.digits import DigitSet
from .arrow_data import ArrowTable, as_type
from .arrow_metadata import SPARK_TYPE_METADATA
from .batch_function import BatchFunction
from .call import Job
from .interfaces import AnyCounter, Content, Frame
from .selection import Selection
from .spark_partitions import COUNTS_SCHEMA, count_partition, merge_partitions


def is_a_frame(data: object) -> bool:
    module = sys.modules.get("pyspark.sql")
    return module is not None and isinstance(data, module.DataFrame)


class SparkFrame(Frame):
    def __init__(self, frame: Any) -> None:
        self._frame, self.labels, self._fields = frame, frame.columns, frame.schema.fields
        counts = Counter(map(str.lower, frame.columns))
        self._repeated = {name for name, count in counts.items() if count > 1}

    def holds(self, position: int, content: Content) -> bool:
        from pyspark.sql import types

        classes: dict[Content, tuple[type, ...]] = {
            "text": (types.StringType, types.CharType, types.VarcharType),
            "numbers": (types.NumericType,),
            "floats": (types.FloatType, types.DoubleType),
        }
        return isinstance(self._fields[position].dataType, classes[content])

    def filled(self, counters: Mapping[int, AnyCounter]) -> Mapping[int, AnyCounter]:
        """The workers count. One task merges their counts, and only that reaches the driver."""
        if not counters:
            return {}
        columns = self._numbered().select([f"_{position}" for position in counters])
        parts = columns.mapInArrow(partial(count_partition, [*counters.values()]), COUNTS_SCHEMA)
        in_order = parts.repartition(1).sortWithinPartitions("partition")
        rows = in_order.mapInArrow(merge_partitions, COUNTS_SCHEMA).collect()
        if not rows:  # a table without partitions
            return counters
        return dict(zip(counters, pickle.loads(rows[0]["counters"]), strict=True))

    def _numbered(self) -> Any:
        """Return the frame with the names `_0`, `_1` and so on, which never repeat."""
        return self._frame.toDF(*(f"_{position}" for position in range(len(self.labels))))

    def converted(self, jobs: Mapping[int, Job]) -> Any:
        """The other columns stay the very same, so `frame["id"]` and an alias still find them."""
        names = {position: self._frame.columns[position] for position in jobs}
        if self._repeated.isdisjoint(map(str.lower, names.values())):
            columns = {n: self._output(p, _named(n), jobs[p]) for p, n in names.items()}
            return self._frame.withColumns(columns) if columns else self._frame.select("*")
        frame, numbered = self._columns()
        return frame.select([self._output(p, each, jobs.get(p)) for p, each in enumerate(numbered)])

    def selected(self, selection: Selection) -> Any:
        if selection.rescue is None and selection.keeps(self.labels):
            return self.converted(selection.jobs)
        frame, columns = self._columns()
        outputs = [
            self._output(at, columns[at], job, label) for label, at, job in selection.columns
        ]
        if selection.rescue is not None:
            outputs.append(_refused_cells(selection, columns).alias(selection.rescue))
        return frame.select(outputs)

    def _columns(self) -> tuple[Any, list[Any]]:
        """Return a frame and its columns. They go by position only where a name repeats."""
        if self._repeated:
            frame = self._numbered()
            return frame, [
                frame[f"_{at}"].alias(field.name, metadata=field.metadata)
                for at, field in enumerate(self._fields)
            ]
        return self._frame, [_named(name) for name in self._frame.columns]

    def _output(self, position: int, column: Any, job: Job | None, label: object = None) -> Any:
        field = self._fields[position]
        name, metadata = field.name if label is None else label, field.metadata
        if job is None and name == field.name:
            return column
        if job is not None:
            column = converted_column(column, job, field.name)
            metadata = {
                key: each for key, each in metadata.items() if key not in SPARK_TYPE_METADATA
            }
        return column.alias(name, metadata=metadata)


def _named(name: str) -> Any:
    """`frame[name]` would take a quoted name for a pattern, under `quotedRegexColumnNames`."""
    from pyspark.sql import functions

    return functions.col("`" + name.replace("`", "``") + "`")


def _refused_cells(selection: Selection, columns: list[Any]) -> Any:
    """Return the column for `rescue`."""
    from pyspark.sql import functions

    positions, narrow = selection.only_rescued()
    if not positions:
        return functions.lit(None).cast("string")

    def rescue(*batches: pa.Array) -> pa.Array:
        table = ArrowTable(pa.table(list(batches), names=list(map(str, positions))))
        return as_type(table.refused_cells(narrow), pa.string()).combine_chunks()

    return arrow_udf(rescue, pa.string())(*(columns[position] for position in positions))


def converted_column(column: Any, job: Job, name: str) -> Any:
    from pyspark.sql import functions

    result = udf(BatchFunction.of(job), name)(column)
    if not isinstance(job, DigitSet):
        return result
    # Text made of bytes has no collation of its own, so it takes that of the column's empty start.
    return functions.concat(functions.substring(column, 1, 0), result.cast("binary").cast("string"))


def udf(function: BatchFunction, name: str | None) -> Any:
    def numeral(batch: pa.Array) -> pa.Array:
        return function.apply(batch, name)

    return arrow_udf(numeral, function.result_type)


def arrow_udf(convert: Callable[..., pa.Array], data_type: pa.DataType) -> Any:
    from pyspark.sql import functions
    from pyspark.sql.pandas.types import from_arrow_type

    if (
        pa.types.is_unsigned_integer(data_type)
        or data_type == pa.float16()
        or pa.types.is_decimal256(data_type)
    ):
        raise ValueError(f"Spark has no {data_type}: pass a signed integer, float or decimal dtype")
    return functions.arrow_udf(convert, from_arrow_type(data_type))  # type: ignore[attr-defined]
