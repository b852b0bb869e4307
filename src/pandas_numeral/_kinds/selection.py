"""Which columns of a DataFrame to convert when none are named."""

import inspect
import unicodedata
import warnings
from collections import Counter
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from .._advice import survey
from .._advice.diagnosis import dissect
from .._advice.verdict import Request
from .._columns.blocks import is_text
from .._columns.buffers import Mask, Rows
from .._columns.reading.cells import BAD, NUMBER
from .._columns.reading.read import read_column
from .._columns.sources import Column, cells_at, is_numeric
from .._core.characters import clean
from .._core.reader import CONTRARY, make_reader
from .._core.targets import Target
from .._standard.errors import quote
from .._standard.number_types import as_python
from .pandas import column_of

_SAMPLE_ROWS = 200
_MOST_WORDS = 5


def holds_text(series: "pd.Series[Any] | pd.Index[Any]") -> bool:
    dtype = series.dtype
    if isinstance(dtype, pd.CategoricalDtype):
        return holds_text(dtype.categories)
    if isinstance(dtype, pd.ArrowDtype):
        kind = _value_type(dtype.pyarrow_dtype)
        return is_text(kind) or pa.types.is_string_view(kind)
    return isinstance(dtype, pd.StringDtype) or pd.api.types.is_object_dtype(dtype)


def holds_numbers(series: "pd.Series[Any] | pd.Index[Any]") -> bool:
    dtype = series.dtype
    if isinstance(dtype, pd.CategoricalDtype):
        return holds_numbers(dtype.categories)
    if isinstance(dtype, pd.ArrowDtype):
        return is_numeric(_value_type(dtype.pyarrow_dtype))
    if not pd.api.types.is_object_dtype(dtype):
        return dtype.kind in "iufc"
    examples = {type(cell): cell for cell in series.dropna()}
    try:
        return bool([as_python(cell) for cell in examples.values()])
    except TypeError:
        return False


def _value_type(kind: pa.DataType) -> pa.DataType:
    return kind.value_type if pa.types.is_dictionary(kind) else kind


def holds_numerals(series: "pd.Series[Any]", request: Request) -> bool:
    """Whether it is text in non-ASCII digits, and mostly numbers. Warns if that is a near thing."""
    if not holds_text(series):
        return False
    column = column_of(series)
    text = survey.text_of(column)
    if not survey.has_native_digits(text):
        return False
    # A number that the options refuse is still a number, and is to be reported as a bad one.
    words = {name: request.options[name] for name in ("unit", "na_values")}
    usual = read_column(column, make_reader(**words), Target())
    numbers, others = usual.having(NUMBER | CONTRARY), usual.having(BAD)
    if request.reader.settings.marks_stated or request.options["grouping"] is not None:
        numbers |= read_column(column, request.reader, Target()).having(NUMBER)
    others &= ~numbers
    doubt: str | None
    if numbers.sum() <= others.sum():
        doubt = _why_nearly_numbers(column, int(numbers.sum()), np.flatnonzero(others))
    else:
        slash_is_a_mark = "/" in (request.options["decimal"], request.options["thousands"])
        doubt = _why_perhaps_not_amounts(text, numbers, slash_is_a_mark)
        if doubt is None:
            return True
    if doubt:
        message = (
            f"column {quote(series.name)} stays text: {doubt}. To convert it, name it in columns="
        )
        warnings.warn(message, stacklevel=_user_stack_level())
    return False


def _why_perhaps_not_amounts(
    text: pa.ChunkedArray, numbers: Mask, slash_is_a_mark: bool
) -> str | None:
    """None if they are amounts; "" if they are clearly not; else the reason for doubt."""
    zero_led, slashed, lengths = survey.find_lookalikes(text.filter(numbers))
    if slashed.any() and not slash_is_a_mark:
        return "" if slashed.mean() >= 0.5 else "some values have a slash, as months do"
    if zero_led.any():
        clear = zero_led.mean() >= 0.5 or lengths.min() == lengths.max()
        return "" if clear else "some values have leading zeros, as identifiers do"
    return None


def _why_nearly_numbers(column: Column, numbers: int, others: Rows) -> str:
    sample = cells_at(column, others[:: len(others) // _SAMPLE_ROWS + 1])
    texts = [cell for cell in sample if isinstance(cell, str)]
    units = Counter(unit for text in texts if (unit := _apparent_unit(text)))
    common = units.most_common(_MOST_WORDS)
    with_unit = sum(count for _, count in common) * len(others) / max(len(sample), 1)
    if common and 2 * (numbers + with_unit) > numbers + len(others):
        return f"its numbers stand beside {quote(common[0][0])}, which may be a unit="
    placeholders = 0 < len(set(texts)) <= min(numbers, _MOST_WORDS)
    if placeholders or numbers == len(others) > 0:
        return f"only {numbers:,} of its {numbers + len(others):,} values are numbers"
    return ""


def _apparent_unit(text: str) -> str:
    """A short word behind a number, or a currency sign. "Ward 5" is a name."""
    _, separators, words = dissect(text)
    if len(words) != 1 or len(words[0].split()) > 2 or any(len(each) > 1 for each in separators):
        return ""
    is_currency = unicodedata.category(words[0][0]) == "Sc"
    return words[0] if is_currency or clean(text).endswith(words[0]) else ""


def _user_stack_level() -> int:
    frame, level = inspect.currentframe(), 0
    while frame and frame.f_globals.get("__name__", "").startswith(("pandas_numeral", "pandas.")):
        frame, level = frame.f_back, level + 1
    return level
