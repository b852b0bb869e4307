"""Polars Series, DataFrames and expressions. Whoever holds one has imported Polars."""

import sys
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import pyarrow as pa

from .._columns.reading.cells import Cells
from .._columns.result_types import INT128, MOST_DECIMAL128_DIGITS, UINT128, arrow_type
from .._columns.sources import Column, Origin, from_arrow
from .._options.read_options import Request
from .._standard.digits import DigitSet
from . import arrow_data
from .call import Job, batch_origin, for_batches
from .interfaces import Content, LazyTable, Table
from .selection import Selection

_WIDE_INTEGERS = (INT128.name, UINT128.name)


def is_a(data: object, class_name: str) -> bool:
    polars = sys.modules.get("polars")
    return polars is not None and isinstance(data, getattr(polars, class_name))


def convert(series: Any, job: Job, origin: Origin, cells: Cells | None = None) -> Any:
    pl = sys.modules["polars"]
    if isinstance(job, DigitSet) and isinstance(series.dtype, pl.Enum):
        categories = convert(series.dtype.categories, job, origin).unique(maintain_order=True)
        return convert(series.cast(pl.String), job, origin).cast(pl.Enum(categories))
    wide = ""
    if isinstance(job, Request):
        job = _within_polars(job)
        wide = str(series.dtype) if job.infers_dtype else job.target.name
    result = arrow_data.convert(_to_arrow(series), job, origin, cells)
    if wide in _WIDE_INTEGERS:
        return pl.Series(series.name, result.cast(pa.large_string())).cast(getattr(pl, wide))
    return pl.Series(series.name, result)


def source(series: Any) -> tuple[Column, Origin]:
    return from_arrow(_to_arrow(series)), origin_of(series)


def origin_of(series: Any) -> Origin:
    return Origin(series.name or None)


def expression(expr: Any, job: Job, input_type: Any = None) -> Any:
    """Return the expression. Without an `input_type`, categories become plain text."""
    pl, job = sys.modules["polars"], for_batches(job)
    empty = pl.Series(dtype=input_type or pl.String)
    result_type = convert(empty, job, Origin()).dtype

    def convert_batch(batch: Any) -> Any:
        return convert(batch, job, batch_origin(batch.name or None)).cast(result_type)

    return expr.map_batches(convert_batch, result_type, is_elementwise=True)


def _to_arrow(series: Any) -> arrow_data.ArrowData:
    if str(series.dtype) in _WIDE_INTEGERS:
        return series.cast(str).to_arrow().cast(arrow_type(INT128))
    return series.to_arrow()


def _within_polars(request: Request) -> Request:
    target = request.target
    if target.family == "decimal" and target.bits > 128 and target.name not in _WIDE_INTEGERS:
        raise ValueError("Polars has no decimal of more than 38 digits: pass a smaller dtype")
    return replace(request, widest_decimal=MOST_DECIMAL128_DIGITS)


class PolarsTable(Table):
    """In a stream, its rows count from `first_row`."""

    def __init__(self, frame: Any, first_row: int = 0) -> None:
        self._frame, self.labels = frame, frame.columns
        self._types = frame.dtypes  # built anew on each use
        self._rows = range(first_row, first_row + frame.height)

    def holds(self, position: int, content: Content) -> bool:
        pl, dtype = sys.modules["polars"], self._types[position]
        if content != "text":
            return bool(dtype.is_numeric() if content == "numbers" else dtype.is_float())
        return isinstance(dtype, pl.String | pl.Categorical | pl.Enum)

    def source(self, position: int) -> tuple[Column, Origin]:
        return source(self._frame.to_series(position))[0], self._origin(position)

    def convert(self, position: int, job: Job, cells: Cells | None = None) -> Any:
        return convert(self._frame.to_series(position), job, self._origin(position), cells)

    def replaced(self, columns: Mapping[int, Any]) -> Any:
        return self._frame.with_columns(columns.values())

    def count_filled(self, position: int) -> tuple[int, int]:
        return len(self._rows), len(self._rows) - self._frame.to_series(position).null_count()

    def arranged(self, data: Any, selection: Selection, rescued: "pa.ChunkedArray | None") -> Any:
        pl = sys.modules["polars"]
        result = data.select(pl.nth(each.position).alias(each.label) for each in selection.columns)
        if rescued is None:
            return result
        return result.with_columns(pl.Series(selection.rescue, rescued))

    def _origin(self, position: int) -> Origin:
        return Origin(self.labels[position], self._rows)


class LazyFrame(LazyTable):
    def __init__(self, frame: Any) -> None:
        self._frame, self._schema = frame, frame.collect_schema()
        self._had_rows = False
        super().__init__(PolarsTable(sys.modules["polars"].DataFrame(schema=self._schema)))

    def batches(self) -> Iterator[Table]:
        self._check_it_reads_again()
        frame, first_row = self._frame, 0
        has_batches = hasattr(frame, "collect_batches")
        for batch in frame.collect_batches() if has_batches else [frame.collect()]:
            yield PolarsTable(batch, first_row)
            first_row += batch.height
        self._had_rows = first_row > 0

    def _check_it_reads_again(self) -> None:
        """Polars pushes filters down, so rows cannot be counted on the way out. One is enough."""
        if self._had_rows and self._frame.head(1).collect().is_empty():
            raise ValueError(
                "the LazyFrame has no rows when it is read again. Its source may be a stream, "
                "which can be read only once: call collect() first"
            )

    def converted(self, jobs: Mapping[int, Job]) -> Any:
        self._check_it_reads_again()
        # By position, since a name such as ^a.*$ would be taken for a pattern.
        nth, types = sys.modules["polars"].nth, self._schema.dtypes()
        return self._frame.with_columns(
            expression(nth(p), job, types[p]) for p, job in jobs.items()
        )

    def selected(self, selection: Selection) -> Any:
        self._check_it_reads_again()
        pl, types = sys.modules["polars"], self._schema.dtypes()
        columns = []
        for label, position, job in selection.columns:
            column = pl.nth(position)
            columns.append(
                (expression(column, job, types[position]) if job else column).alias(label)
            )
        if selection.rescue is not None:
            columns.append(_refused_cells(selection).alias(selection.rescue))
        return self._frame.select(columns)


def _refused_cells(selection: Selection) -> Any:
    """Return the expression for `rescue`."""
    pl = sys.modules["polars"]
    positions, narrow = selection.only_rescued()
    if not positions:
        return pl.lit(None, pl.String)

    def rescue(batch: Any) -> Any:
        return pl.Series(PolarsTable(batch.struct.unnest()).refused_cells(narrow))

    fields = pl.struct(pl.nth(position).alias(str(position)) for position in positions)
    return fields.map_batches(rescue, pl.String, is_elementwise=True)
