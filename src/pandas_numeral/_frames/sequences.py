"""The three conversions on one value, a list, a tuple or a NumPy array."""

import numbers
from dataclasses import replace
from typing import Any

import numpy as np
import pyarrow as pa

from .._columns.buffers import Array, object_array
from .._columns.reading.one_value import read_one
from .._columns.sources import Column, Origin, from_numpy
from .._columns.writing.to_numeral import to_numerals
from .._convert.to_number import for_numeric, to_numbers
from .._core.outcomes import convert as convert_cell
from .._core.writer import Writer
from .._inference.evidence.column_ambiguities import ambiguous_flags, is_slashed
from .._options.read_options import Request
from .._standard.digits import DigitSet, writing_table
from .._standard.number_types import is_missing
from .call import Job
from .pandas_columns import translate_cells

_MANY = (list, tuple, range, np.ndarray)


def convert(data: Any, job: Job) -> Any:
    if isinstance(job, Request):
        return _to_number(data, job, Origin())
    return _to_numeral(data, job) if isinstance(job, Writer) else _translate(data, job)


def column_of(data: Any) -> Column:
    if isinstance(data, np.ma.MaskedArray):
        masked = np.ma.getmaskarray(data).ravel()
        return np.where(masked, None, object_array(list(data.data.ravel())))  # type: ignore[call-overload]
    if isinstance(data, np.ndarray):
        return from_numpy(np.asarray(data).ravel())
    return object_array(list(data) if isinstance(data, _MANY) else [_checked(data)])


def read_text(text: str, request: Request) -> object:
    number = read_one(text, request.reader) if request.infers_dtype else None
    return _one_number(text, request) if number is None else number


def _to_number(data: Any, request: Request, origin: Origin) -> Any:
    if not isinstance(data, _MANY):
        return _one_number(_checked(data), request)
    if not isinstance(data, np.ndarray):
        request = replace(request, refuse_missing=False)
    elif data.dtype.kind in "iufc":
        if (needed := for_numeric(request, data.dtype)) is None:
            return data.copy()
        request = needed
    values, missing = to_numbers(column_of(data), request, origin)
    if isinstance(values, pa.ChunkedArray):
        values = object_array(values.to_pylist())
    elif missing is not None and (values.dtype.kind in "iu" or not isinstance(data, np.ndarray)):
        values = values.astype(object)
        values[missing] = None
    return _like(data, values)


def _to_numeral(data: Any, writer: Writer) -> Any:
    if not isinstance(data, _MANY):
        return None if is_missing(_checked(data)) else writer.write_alone(data)
    return _like(data, to_numerals(column_of(data), writer, Origin()).to_numpy().astype(object))


def _translate(data: Any, target: DigitSet) -> Any:
    if isinstance(data, str):
        return data.translate(writing_table(target))
    if not isinstance(data, _MANY) and is_missing(_checked(data)):
        return data
    column = column_of(data) if isinstance(data, _MANY) else None
    if not isinstance(column, np.ndarray):
        data_type = getattr(data, "dtype", type(data).__name__)
        raise TypeError(f"translate works on text, not {data_type}: to_numeral writes numbers")
    return _like(data, translate_cells(column, target))


def _one_number(value: object, request: Request) -> object:
    outcome = convert_cell(value, request.reader, request.target)
    is_settled = outcome.missing or outcome.number is not None or request.coerce
    if is_settled and not ambiguous_flags(outcome.ambiguity) and not is_slashed(outcome.ambiguity):
        return outcome.number
    return _to_number([value], request, Origin(alone=True))[0]  # for the error that a column gives


def _checked(value: object) -> object:
    if isinstance(value, str | bytes | numbers.Number | np.generic) or is_missing(value):
        return value
    raise TypeError(
        f"cannot convert a {type(value).__name__}: pass one value, a list, a NumPy array, a pandas "
        "or Polars column, table or expression, or Arrow data. For Dask and Spark, import "
        "pandas_numeral.dask or pandas_numeral.spark"
    )


def _like(data: Any, values: Array) -> Any:
    if isinstance(data, np.ndarray):
        return values.reshape(data.shape)
    return tuple(values.tolist()) if isinstance(data, tuple) else values.tolist()
