"""A recipe's result as features for scikit-learn: fixed columns, and NaN for missing."""

import sys
from collections.abc import Hashable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from .._core.targets import Target
from .applying import allow_for, apply
from .columns import CHANGES, Contents
from .comparison import Comparison, Filled

_FLOAT = Target("float", "float64")


def features_of(contents: Contents, table: Any, labels: Sequence[Hashable], allow: object) -> Any:
    """Return the converted pandas or Polars table, with just these labels."""
    are_whole = [each is not None and each.target.family == "integer" for each in contents.requests]
    requests = [
        replace(each, target=_FLOAT, backend="numpy") if each and is_whole else each
        for each, is_whole in zip(contents.requests, are_whole, strict=True)
    ]
    # The checks are made on floats, since a fraction in a column of integers is not a change here.
    floats = apply(contents._replace(requests=requests), table, allow, None, _advice)
    exact = apply(contents, table, CHANGES, None) if any(are_whole) else floats
    if isinstance(table, pd.DataFrame):
        return _pandas_features(floats, exact, labels)
    return _polars_features(floats, exact, labels)


def _advice(comparison: Comparison, filled: Filled) -> list[str]:
    return [f"Fit again, or to continue anyway, call set_params({allow_for(comparison, filled)})"]


def _pandas_features(floats: Any, exact: Any, labels: Sequence[Hashable]) -> Any:
    result = exact.copy(deep=False)
    for position, (_, column) in enumerate(exact.items()):
        is_real = pd.api.types.is_any_real_numeric_dtype(column.dtype) or _is_decimal(column.dtype)
        is_plain = isinstance(column.dtype, np.dtype)
        if is_real and not is_plain and (column.hasnans or column.dtype.kind not in "iu"):
            result.isetitem(position, floats.iloc[:, position].to_numpy(float, na_value=np.nan))
    is_complete = pd.Index(list(result.columns)).equals(pd.Index(list(labels)))
    return result if is_complete else result.reindex(columns=labels)


def _is_decimal(dtype: object) -> bool:
    return isinstance(dtype, pd.ArrowDtype) and pa.types.is_decimal(dtype.pyarrow_dtype)


def _polars_features(floats: Any, exact: Any, labels: Sequence[Hashable]) -> Any:
    """Columns go by `get_column`, as `select` would take a name such as ^a.*$ for a pattern."""
    pl, columns = sys.modules["polars"], []
    for label in labels:
        if label not in exact.columns:
            columns.append(pl.Series(label, np.full(exact.height, np.nan)))
            continue
        column = exact.get_column(label)
        if column.dtype.is_decimal() or (column.dtype.is_numeric() and column.null_count()):
            values = floats.get_column(label).alias("").cast(pl.Float64).fill_null(np.nan)
            column = values.alias(label)
        columns.append(column)
    return pl.DataFrame(columns)
