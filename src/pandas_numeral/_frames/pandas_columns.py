"""The three conversions on one pandas column, with the dtype that pandas users expect."""

from collections.abc import Hashable
from typing import Any, TypeAlias, TypeVar, cast

import numpy as np
import pandas as pd
import pyarrow as pa

from .._columns.buffers import Array
from .._columns.reading.assemble import Numbers
from .._columns.reading.cells import Cells
from .._columns.sources import Categories, Column, Origin, from_arrow, from_numpy, is_numeric
from .._columns.translating.translate import translate_arrow, translate_objects
from .._columns.writing.to_numeral import to_numerals
from .._convert.to_number import for_numeric, to_arrow, to_numbers
from .._core.writer import Writer
from .._options.dtypes import is_nullable_number
from .._options.read_options import Request
from .._standard.digits import DigitSet, writing_table
from .._standard.number_types import as_python
from . import arrow_data
from .call import Job
from .interfaces import Content

Labelled: TypeAlias = "pd.Series[Any] | pd.Index[Any]"
Same = TypeVar("Same", bound="pd.Series[Any] | pd.Index[Any]")


def convert(data: Same, job: Job, cells: Cells | None = None) -> Same:
    if isinstance(job, Request):
        return _to_number(data, job, cells)
    return _to_numeral(data, job) if isinstance(job, Writer) else _translate(data, job)


def holds(data: Labelled, content: Content) -> bool:
    dtype = data.dtype
    if isinstance(dtype, pd.CategoricalDtype):
        return holds(dtype.categories, content)
    if isinstance(dtype, pd.ArrowDtype):
        return arrow_data.holds(dtype.pyarrow_dtype, content)
    is_object = pd.api.types.is_object_dtype(dtype)
    if content == "text":
        return is_object or isinstance(dtype, pd.StringDtype)
    if content == "floats":
        return dtype.kind == "f"
    if not is_object:
        return dtype.kind in "iufc"
    examples = {type(cell): cell for cell in data.dropna()}
    try:
        return bool([as_python(cell) for cell in examples.values()])
    except TypeError:
        return False


def _to_number(data: Same, request: Request, cells: Cells | None) -> Same:
    if request.is_empty:
        data = _like(data, np.full(len(data), None))
    dtype = data.dtype
    has_backend = request.backend is not None
    # No backend has a type for complex numbers.
    is_kept = _is_numeric(dtype) and not (has_backend and dtype.kind == "c")
    needed = for_numeric(request, _storage_type(dtype), has_backend) if is_kept else request
    if needed is None:
        return data.copy()  # type: ignore[return-value]
    numbers = to_numbers(column_of(data), needed, origin_of(data), cells)
    return _like(data, number_array(numbers, request.backend or _backend(dtype)))


def _to_numeral(data: Same, writer: Writer) -> Same:
    text = to_numerals(column_of(data), writer, origin_of(data))
    backend = _backend(data.dtype)
    if backend == "pyarrow":
        return _like(data, pd.arrays.ArrowExtensionArray(arrow_data.as_type(text, pa.string())))
    is_nullable = backend == "numpy_nullable"
    return _like(data, _text_array(text, pd.StringDtype()) if is_nullable else default_text(text))


def default_text(text: pa.ChunkedArray) -> Any:
    """What pandas gives text by default depends on its version and options."""
    return _text_array(text, pd.Index([""]).dtype)


def _translate(data: Same, target: DigitSet) -> Same:
    dtype, origin = data.dtype, origin_of(data)
    if isinstance(dtype, pd.CategoricalDtype):
        return _like(data, _translate_categories(pd.Categorical(data), target))
    if isinstance(dtype, pd.ArrowDtype):
        text = arrow_data.convert(pa.array(data.array), target, origin)
        return _like(data, pd.arrays.ArrowExtensionArray(text))
    if _is_numeric(dtype):
        if data.isna().all():  # how read_csv leaves an empty text column
            return data.copy()  # type: ignore[return-value]
        raise TypeError(f"translate works on text, not {dtype}: to_numeral writes numbers")
    column = column_of(data)
    if isinstance(column, np.ndarray):
        cells = translate_cells(column, target)
        is_string = isinstance(dtype, pd.StringDtype)
        return _like(data, pd.Series(cells, dtype=dtype).array if is_string else cells)
    return _like(data, _text_array(translate_arrow(column, target, origin), dtype))


def translate_cells(cells: Array, target: DigitSet) -> Array:
    """Translate Python objects. The text that the buffers do not serve goes through pandas."""

    def by_table(texts: Array) -> Array:
        return pd.Series(texts, dtype=object).str.translate(writing_table(target)).to_numpy(object)

    return translate_objects(cells, target, by_table)


def column_of(data: Labelled) -> Column:
    dtype = data.dtype
    if isinstance(dtype, pd.CategoricalDtype):
        categorical: Any = data.array
        return Categories(categorical.codes, column_of(categorical.categories))
    array: Any = data.array
    if isinstance(array, pd.arrays.ArrowExtensionArray) or is_nullable_number(dtype):
        return from_arrow(array.__arrow_array__())
    # Beside a fill value that is a Python number, pandas would make a float64 of these.
    if isinstance(dtype, pd.SparseDtype) and dtype.subtype.kind == "f":
        return from_numpy(np.asarray(data, dtype.subtype))
    if isinstance(dtype, pd.SparseDtype) and dtype.subtype.kind in "iu":
        is_missing = np.asarray(array.isna())
        integers = array.sp_values if pd.isna(array.fill_value) else array.to_dense()
        dense = np.zeros(len(array), dtype.subtype)
        dense[~is_missing] = integers
        return pa.chunked_array([pa.array(dense, mask=is_missing)])
    if isinstance(dtype, np.dtype | pd.StringDtype | pd.SparseDtype):
        return from_numpy(np.asarray(data))
    raise TypeError(f"a column of type {dtype} holds neither text nor numbers")


def origin_of(data: Labelled) -> Origin:
    name: Hashable = data.name
    return Origin(name, data.index if isinstance(data, pd.Series) else range(len(data)))


def _is_numeric(dtype: Any) -> bool:
    if isinstance(dtype, pd.ArrowDtype):
        return is_numeric(dtype.pyarrow_dtype)
    return dtype.kind in "iufc"


def _storage_type(dtype: Any) -> Any:
    for name in ("pyarrow_dtype", "numpy_dtype", "subtype"):
        if hasattr(dtype, name):
            return getattr(dtype, name)
    return dtype


def _backend(dtype: Any) -> str:
    if isinstance(dtype, pd.ArrowDtype):
        return "pyarrow"
    nullable_text = isinstance(dtype, pd.StringDtype) and dtype.na_value is pd.NA
    return "numpy_nullable" if nullable_text or is_nullable_number(dtype) else "numpy"


def number_array(numbers: Numbers, backend: str) -> Any:
    values, missing = numbers
    if isinstance(values, pa.ChunkedArray) or (backend == "pyarrow" and values.dtype.kind in "iuf"):
        return pd.arrays.ArrowExtensionArray(to_arrow(numbers))
    nullable = backend != "numpy"
    mask = np.zeros(len(values), np.bool_) if missing is None else missing
    if values.dtype.kind in "iu" and (nullable or missing is not None):
        return pd.arrays.IntegerArray(values, mask)
    if nullable and values.dtype in (np.float32, np.float64):
        return pd.arrays.FloatingArray(values, mask)
    if nullable and values.dtype == object:
        values[mask] = pd.NA
    return values


def _text_array(text: pa.ChunkedArray, dtype: Any) -> Any:
    if isinstance(dtype, pd.StringDtype):
        return dtype.__from_arrow__(text)  # type: ignore[attr-defined]
    return text.to_numpy().astype(object)


def _translate_categories(data: "pd.Categorical[Any]", target: DigitSet) -> "pd.Categorical[Any]":
    """Categories that become equal are merged."""
    merged, categories = pd.factorize(_translate(data.categories, target))
    codes = np.append(merged, -1)[data.codes]
    return pd.Categorical.from_codes(codes, dtype=pd.CategoricalDtype(categories, data.ordered))


def _like(data: Same, values: Any) -> Same:
    """As `.str` does, keep a subclass, `attrs` and flags, by pandas' protocol for subclasses."""
    result: Any = data
    if isinstance(data, pd.Index):
        result = pd.Index(values, dtype=values.dtype, name=data.name, copy=False)
    else:
        result = result._constructor(values, index=data.index, dtype=values.dtype, copy=False)
        result = result.__finalize__(data)
    return cast(Same, result)
