"""A Spark DataFrame, through Arrow UDFs. Whoever holds one has imported PySpark."""

import sys
from collections import Counter
from collections.abc import Callable, Mapping
from typing import Any

import pyarrow as pa

from .arrow import ArrowTable, as_type
from .arrow_metadata import SPARK_TYPE_METADATA
from .batch_function import BatchFunction
from .call import Job
from .interfaces import Content, Heading, Selection


def is_a_frame(data: object) -> bool:
    module = sys.modules.get("pyspark.sql")
    return module is not None and isinstance(data, module.DataFrame)


class SparkFrame(Heading):
    """Its columns, without their rows; and lazy frames with some of them converted."""

    def __init__(self, frame: Any) -> None:
        self._frame, self.labels, self._fields = frame, frame.columns, frame.schema.fields

    def holds(self, position: int, content: Content) -> bool:
        from pyspark.sql import types

        classes: dict[Content, tuple[type, ...]] = {
            "text": (types.StringType, types.CharType, types.VarcharType),
            "numbers": (types.NumericType,),
            "floats": (types.FloatType, types.DoubleType),
        }
        return isinstance(self._fields[position].dataType, classes[content])

    def numbered(self) -> Any:
        """Return the frame with the names `_0`, `_1` and so on, which never repeat."""
        return self._frame.toDF(*(f"_{position}" for position in range(len(self.labels))))

    def converted(self, jobs: Mapping[int, Job]) -> Any:
        frame, columns = self._columns()
        return frame.select(
            [self._output(at, column, jobs.get(at)) for at, column in enumerate(columns)]
        )

    def selected(self, selection: Selection) -> Any:
        frame, columns = self._columns()
        outputs = [
            self._output(at, columns[at], job, label) for label, at, job in selection.columns
        ]
        if selection.rescue is not None:
            outputs.append(_refused_cells(selection, columns).alias(selection.rescue))
        return frame.select(outputs)

    def _columns(self) -> tuple[Any, list[Any]]:
        """Return a frame and its columns. They go by position only where a name repeats."""
        if max(Counter(map(str.lower, self._frame.columns)).values(), default=0) > 1:
            frame = self.numbered()
            return frame, [
                frame[f"_{at}"].alias(field.name, metadata=field.metadata)
                for at, field in enumerate(self._fields)
            ]
        return self._frame, [self._frame[_quoted(name)] for name in self._frame.columns]

    def _output(self, position: int, column: Any, job: Job | None, label: object = None) -> Any:
        field = self._fields[position]
        name, metadata = field.name if label is None else label, field.metadata
        if job is None and name == field.name:
            return column  # so `frame["id"]` still finds it
        if job is not None:
            column = udf(BatchFunction.of(job), field.name)(column)
            metadata = {
                key: each for key, each in metadata.items() if key not in SPARK_TYPE_METADATA
            }
        return column.alias(name, metadata=metadata)


def _quoted(name: str) -> str:
    return "`" + name.replace("`", "``") + "`"


def _refused_cells(selection: Selection, columns: list[Any]) -> Any:
    """Return the column for `rescue`."""
    from pyspark.sql import functions

    positions, narrow = selection.only_rescued()
    if not positions:
        return functions.lit(None).cast("string")

    def rescue(*batches: pa.Array) -> pa.Array:
        table = ArrowTable(pa.table(list(batches), names=list(map(str, positions))))
        return as_type(table.refused_cells(narrow, {}), pa.string()).combine_chunks()

    return arrow_udf(rescue, pa.string())(*(columns[position] for position in positions))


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
