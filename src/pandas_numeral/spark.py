"""Spark columns and DataFrames, through Arrow UDFs. The workers need this package too."""

from __future__ import annotations

import re
from typing import Any, Unpack, overload

import pyarrow as pa

from ._clean import pipeline
from ._clean.report import Report
from ._clean.reporting import report_on
from ._frames import column_jobs, engines
from ._frames.call import AnyJob, Call, for_batches
from ._frames.converting import check_has_no_columns
from ._frames.spark_data import SparkFrame, arrow_udf, converted_column, udf
from ._options.read_options import (
    CleanOptions,
    Overrides,
    ReadOptions,
    check_reading,
    clean_options,
    given,
)
from ._options.write_options import WriteOptions, check_writing
from ._standard.digits import Zero, resolve_zero

engines.require("pyspark", "spark")

from pyspark.sql import Column, DataFrame, SparkSession, functions  # noqa: E402

__all__ = ["clean", "register", "report", "to_number", "to_numeral", "translate"]

_QUOTED = re.compile("`(?:[^`]|``)+`")
_ENCLOSED = re.compile(rf"{_QUOTED.pattern}|\([^()`]*\)")


def clean(
    frame: DataFrame,
    zero: Zero | None = None,
    *,
    overrides: Overrides | None = None,
    **options: Unpack[CleanOptions],
) -> DataFrame:
    """Convert the columns that hold quantities. The workers first scan every row to choose options.

    Parameters
    ----------
    frame : DataFrame
        A Spark table with text columns.
    zero, overrides, **options : optional
        As for `pandas_numeral.clean`.

    Returns
    -------
    DataFrame
        The converted table. It is computed lazily.

    Examples
    --------
    >>> clean(spark.createDataFrame([("۲ هزار",), ("۹۰۰",)], "x string")).collect()
    [Row(x=2000), Row(x=900)]
    """
    result: DataFrame = pipeline.clean(_whole_table(frame), clean_options(zero, options), overrides)
    return result


def report(
    frame: DataFrame,
    zero: Zero | None = None,
    *,
    overrides: Overrides | None = None,
    **options: Unpack[CleanOptions],
) -> Report:
    """Explain what `clean` does with each text column, and why. The workers scan every row.

    Parameters
    ----------
    frame : DataFrame
        A Spark table with text columns.
    zero, overrides, **options : optional
        As for `pandas_numeral.clean`.

    Returns
    -------
    Report
        What `clean` does with each text column.

    Examples
    --------
    >>> report(spark.createDataFrame([("5 kg",), ("7 kg",)], "x string")).options
    {'x': {'unit': ['kg'], 'dtype': 'Int64'}}
    """
    return report_on(_whole_table(frame), clean_options(zero, options), overrides)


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
    """Parse numbers written in any digits.

    Parameters
    ----------
    column : Column, str or DataFrame
        A column, its name, or a whole table.
    zero, dtype, columns, **options : optional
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
    """Format numbers in any digits.

    Parameters
    ----------
    column : Column, str or DataFrame
        A column, its name, or a whole table.
    zero, columns, **options : optional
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
    """Replace the digits inside any text with other digits.

    Parameters
    ----------
    column : Column, str or DataFrame
        A column, its name, or a whole table.
    zero, columns : optional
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
        Session to add the SQL functions to.

    Examples
    --------
    >>> register(spark)
    >>> spark.sql("select numeral_to_bigint('১২')").first()[0]
    12
    """

    def write(numbers: pa.Array, zeros: pa.Array) -> pa.Array:
        return engines.sql_to_numeral(numbers, zeros)

    def swap(*columns: pa.Array) -> pa.Array:
        return engines.sql_translate(*columns)

    for name, options in engines.SQL_READERS.items():
        spark.udf.register(name, udf(engines.reading(None, options), None))
    spark.udf.register("to_numeral", arrow_udf(write, pa.string()))
    spark.udf.register("numeral_translate", arrow_udf(swap, pa.string()))


def _whole_table(frame: object) -> DataFrame:
    if not isinstance(frame, DataFrame):
        raise TypeError(
            f"this takes a Spark DataFrame, not a {type(frame).__name__}: for one column, "
            'pass frame.select("price")'
        )
    return frame


def _convert(data: Any, call: Call[AnyJob]) -> Any:
    if isinstance(data, DataFrame):
        frame = SparkFrame(data)
        return frame.converted(column_jobs.jobs_by_type(frame, call))
    check_has_no_columns(data, call)
    job, name = for_batches(call.job()), _name_of(data)
    column = functions.col(data) if isinstance(data, str) else data
    return converted_column(column, job, name).alias(name)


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
