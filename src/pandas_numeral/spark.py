"""Spark columns and DataFrames, through Arrow UDFs. The workers need this package too."""

from __future__ import annotations

import pickle
import re
from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from typing import Any, Unpack, overload

import pyarrow as pa

from . import _engines
from ._engines import BatchFunction
from ._kinds.call import AnyJob, Call, Job
from ._kinds.interfaces import Content, Heading
from ._messages.report import Report
from ._options import CleanOptions, Overrides, ReadOptions, check_reading, given
from ._standard.digits import Zero, resolve_zero
from ._tables import cleaning, column_jobs
from ._tables.cleaning import Cleaning
from ._tables.converting import check_has_no_columns
from ._tables.counting import AnyCounter
from ._tables.partitions import COUNTS_SCHEMA, count_partition, merge_partitions
from ._write_options import WriteOptions, check_writing

_engines.require("pyspark", "spark")

from pyspark import TaskContext  # noqa: E402
from pyspark.sql import Column, DataFrame, SparkSession, functions, types  # noqa: E402
from pyspark.sql.pandas.types import from_arrow_type  # noqa: E402

__all__ = ["clean", "register", "report", "to_number", "to_numeral", "translate"]

_QUOTED = re.compile("`(?:[^`]|``)+`")
_ENCLOSED = re.compile(rf"{_QUOTED.pattern}|\([^()`]*\)")
# These describe the old type, as `varchar(20)` does. On another type, they spoil a saved table.
_TYPE_METADATA = ("__CHAR_VARCHAR_TYPE_STRING", "CURRENT_DEFAULT", "EXISTS_DEFAULT")
_TYPES: dict[Content, tuple[type, ...]] = {
    "text": (types.StringType, types.CharType, types.VarcharType),
    "numbers": (types.NumericType,),
    "floats": (types.FloatType, types.DoubleType),
}


def clean(
    frame: DataFrame,
    zero: Zero | None = None,
    *,
    overrides: Overrides | None = None,
    **options: Unpack[CleanOptions],
) -> DataFrame:
    """Convert the columns that hold quantities. The workers first count every row, to decide.

    Parameters
    ----------
    frame : DataFrame
    zero, overrides, **options
        As for `pandas_numeral.clean`.

    Returns
    -------
    DataFrame
        It is lazy.

    Examples
    --------
    >>> clean(spark.createDataFrame([("۲ هزار",), ("۹۰۰",)], "x string")).collect()
    [Row(x=2000), Row(x=900)]
    """
    jobs = cleaning.decide_and_warn(_Workers(frame), Cleaning.of(zero, overrides, options))
    return _replaced(frame, jobs)


def report(
    frame: DataFrame,
    zero: Zero | None = None,
    *,
    overrides: Overrides | None = None,
    **options: Unpack[CleanOptions],
) -> Report:
    """Say what `clean` does with each text column, and why. The workers count every row.

    Parameters
    ----------
    frame : DataFrame
    zero, overrides, **options
        As for `pandas_numeral.clean`.

    Returns
    -------
    Report

    Examples
    --------
    >>> report(spark.createDataFrame([("5 kg",), ("7 kg",)], "x string")).options
    {'x': {'unit': ['kg'], 'dtype': 'Int64'}}
    """
    return cleaning.report(_Workers(frame), Cleaning.of(zero, overrides, options))


@overload
def to_number(
    column: Column | str, zero: Zero | None = ..., **options: Unpack[ReadOptions]
) -> Column: ...
@overload
def to_number(
    column: DataFrame, zero: Zero | None = ..., *, columns: object, **options: Unpack[ReadOptions]
) -> DataFrame: ...
def to_number(
    column: Any,
    zero: Zero | None = None,
    *,
    dtype: object = None,
    columns: object = None,
    **options: Any,
) -> Any:
    """Read numbers in any digits.

    Parameters
    ----------
    column : Column, str or DataFrame
    zero, dtype, columns, **options
        As for `pandas_numeral.to_number`. It needs `dtype`, and `columns` for a DataFrame.

    Returns
    -------
    Column or DataFrame
        A column keeps its name.

    Examples
    --------
    >>> spark.createDataFrame([("۱۲",)], "x string").select(to_number("x", dtype="int")).first()
    Row(x=12)
    """
    return _convert(
        column, Call(check_reading, given({"zero": zero, "dtype": dtype, **options}), columns)
    )


@overload
def to_numeral(
    column: Column | str, zero: Zero | None = ..., **options: Unpack[WriteOptions]
) -> Column: ...
@overload
def to_numeral(
    column: DataFrame,
    zero: Zero | None = ...,
    *,
    columns: object = ...,
    **options: Unpack[WriteOptions],
) -> DataFrame: ...
def to_numeral(
    column: Any,
    zero: Zero | None = None,
    *,
    columns: object = None,
    **options: Unpack[WriteOptions],
) -> Any:
    """Write numbers in any digits.

    Parameters
    ----------
    column : Column, str or DataFrame
    zero, columns, **options
        As for `pandas_numeral.to_numeral`.

    Returns
    -------
    Column or DataFrame
        A column keeps its name.

    Examples
    --------
    >>> spark.createDataFrame([(12,)], "x int").select(to_numeral("x", "০")).first()
    Row(x='১২')
    """
    return _convert(column, Call(check_writing, given({"zero": zero, **options}), columns))


@overload
def translate(column: Column | str, zero: Zero = ...) -> Column: ...
@overload
def translate(column: DataFrame, zero: Zero = ..., *, columns: object = ...) -> DataFrame: ...
def translate(column: Any, zero: Zero = "0", *, columns: object = None) -> Any:
    """Swap the digits inside any text.

    Parameters
    ----------
    column : Column, str or DataFrame
    zero, columns
        As for `pandas_numeral.translate`.

    Returns
    -------
    Column or DataFrame
        A column keeps its name.

    Examples
    --------
    >>> spark.createDataFrame([("۰۷",)], "x string").select(translate("x")).first()
    Row(x='07')
    """
    return _convert(column, Call(lambda _: resolve_zero(zero), {}, columns))


def register(spark: SparkSession) -> None:
    """Add the SQL functions that `pandas_numeral.duckdb.register` lists.

    Parameters
    ----------
    spark : SparkSession

    Returns
    -------
    None

    Examples
    --------
    >>> register(spark)
    >>> spark.sql("select numeral_to_bigint('১২')").first()[0]
    12
    """

    def write(numbers: pa.Array, zeros: pa.Array) -> pa.Array:
        return _engines.sql_to_numeral(numbers, zeros)

    def swap(*columns: pa.Array) -> pa.Array:
        return _engines.sql_translate(*columns)

    for name, options in _engines.SQL_READERS.items():
        spark.udf.register(name, _udf(_engines.reading(None, options), None))
    spark.udf.register("to_numeral", _arrow_udf(write, pa.string()))
    spark.udf.register("numeral_translate", _arrow_udf(swap, pa.string()))


class _Schema(Heading):
    def __init__(self, frame: DataFrame) -> None:
        self.labels, self._fields = frame.columns, frame.schema.fields

    def holds(self, position: int, content: Content) -> bool:
        return isinstance(self._fields[position].dataType, _TYPES[content])


class _Workers:
    """Has the workers count. One task merges their counts, and only that reaches the driver."""

    is_table = is_repeatable = True

    def __init__(self, frame: DataFrame) -> None:
        if not isinstance(frame, DataFrame):
            raise TypeError(
                f"this takes a Spark DataFrame, not a {type(frame).__name__}: for one column, "
                'pass frame.select("price")'
            )
        self._frame, self.head = frame, _Schema(frame)

    def filled(self, counters: Mapping[int, AnyCounter]) -> Mapping[int, AnyCounter]:
        if not counters:
            return {}
        columns = _numbered(self._frame).select([f"_{position}" for position in counters])
        count = partial(_count, list(counters.values()))
        parts = columns.mapInArrow(count, COUNTS_SCHEMA)
        in_order = parts.repartition(1).sortWithinPartitions("partition")
        rows = in_order.mapInArrow(merge_partitions, COUNTS_SCHEMA).collect()
        if not rows:  # a table without partitions
            return counters
        return dict(zip(counters, pickle.loads(rows[0]["counters"]), strict=True))


def _count(empty: list[AnyCounter], batches: Iterable[pa.RecordBatch]) -> Iterator[pa.RecordBatch]:
    task: Any = TaskContext.get()
    yield count_partition(empty, batches, task.partitionId())


def _convert(data: Any, call: Call[AnyJob]) -> Any:
    if isinstance(data, DataFrame):
        return _replaced(data, column_jobs.jobs_by_type(_Schema(data), call))
    check_has_no_columns(data, call)
    function = BatchFunction.of(call.job())
    name = _name_of(data)
    return _udf(function, name)(data).alias(name)


def _name_of(column: Column | str) -> str:
    """Return the name that `select` gives a column: `x` for `t.x`, and for `y AS x`.

    Spark shows it only in a repr.
    """
    shown = column if isinstance(column, str) else repr(column).removeprefix("Column<'")[:-2]
    outside = shown
    while enclosed := _ENCLOSED.search(outside):
        outside = outside.replace(enclosed[0], "_" * len(enclosed[0]), 1)
    has_alias = " AS " in outside and not isinstance(column, str)
    last_part = outside.rpartition(" AS " if has_alias else ".")[2]
    name = shown[len(shown) - len(last_part) :]
    return name[1:-1].replace("``", "`") if _QUOTED.fullmatch(name) else name


def _numbered(frame: DataFrame) -> DataFrame:
    """Names may repeat, or hold dots, so the columns go by position meanwhile."""
    return frame.toDF(*(f"_{position}" for position in range(len(frame.columns))))


def _replaced(frame: DataFrame, jobs: Mapping[int, Job]) -> DataFrame:
    numbered = _numbered(frame)
    columns = []
    for position, field in enumerate(frame.schema.fields):
        column, metadata = numbered[f"_{position}"], field.metadata
        if position in jobs:
            column = _udf(BatchFunction.of(jobs[position]), field.name)(column)
            metadata = {key: each for key, each in metadata.items() if key not in _TYPE_METADATA}
        columns.append(column.alias(field.name, metadata=metadata))
    return numbered.select(columns)


def _udf(function: BatchFunction, name: str | None) -> Any:
    def numeral(batch: pa.Array) -> pa.Array:
        return function.apply(batch, name)

    return _arrow_udf(numeral, function.result_type)


def _arrow_udf(convert: Any, data_type: pa.DataType) -> Any:
    if (
        pa.types.is_unsigned_integer(data_type)
        or data_type == pa.float16()
        or pa.types.is_decimal256(data_type)
    ):
        raise ValueError(f"Spark has no {data_type}: pass a signed integer, float or decimal dtype")
    return functions.arrow_udf(convert, from_arrow_type(data_type))  # type: ignore[attr-defined]
