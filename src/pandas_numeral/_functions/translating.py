"""`translate`: data of any kind in, the same kind out."""

# Where pyarrow has no stubs, its types are all Any.
# mypy: disable-error-code="overload-cannot-match, overload-overlap"

from __future__ import annotations

from typing import TYPE_CHECKING, Any, overload

import pandas as pd
import pyarrow as pa
from numpy.typing import NDArray
from pandas.api.extensions import ExtensionArray

from .. import _lazy
from .._frames.call import Call
from .._standard.digits import Zero, resolve_zero
from .arguments import ArrowStream, ArrowTable, PolarsData

if TYPE_CHECKING:
    from pandas.api.typing import Expression


@overload
def translate(data: pd.Series[Any], zero: Zero = ...) -> pd.Series[str]: ...
@overload
def translate(data: pd.DataFrame, zero: Zero = ..., *, columns: object = ...) -> pd.DataFrame: ...
@overload
def translate(data: pd.MultiIndex, zero: Zero = ...) -> pd.MultiIndex: ...
@overload
def translate(data: pd.Index[Any], zero: Zero = ...) -> pd.Index[str]: ...
@overload
def translate(data: NDArray[Any], zero: Zero = ...) -> NDArray[Any]: ...
@overload
def translate(data: list[Any] | range, zero: Zero = ...) -> list[Any]: ...
@overload
def translate(data: tuple[Any, ...], zero: Zero = ...) -> tuple[Any, ...]: ...
@overload
def translate(data: str, zero: Zero = ...) -> str: ...
@overload
def translate(data: None, zero: Zero = ...) -> None: ...
@overload
def translate(data: ExtensionArray, zero: Zero = ...) -> ExtensionArray: ...
@overload
def translate(data: PolarsData, zero: Zero = ..., *, columns: object = ...) -> PolarsData: ...
@overload
def translate(data: pa.Array[Any], zero: Zero = ...) -> pa.Array[Any]: ...
@overload
def translate(data: pa.ChunkedArray[Any], zero: Zero = ...) -> pa.ChunkedArray[Any]: ...
@overload
def translate(data: ArrowTable, zero: Zero = ..., *, columns: object = ...) -> ArrowTable: ...
@overload
def translate(
    data: ArrowStream, zero: Zero = ..., *, columns: object = ...
) -> pa.RecordBatchReader: ...
@overload
def translate(data: Expression, zero: Zero = ...) -> Expression: ...
def translate(data: Any, zero: Zero = "0", *, columns: object = None) -> Any:
    """Replace the digits inside any text with other digits, and change nothing else.

    Parameters
    ----------
    data : one value, a column or a table
        Of any kind that `to_number` takes.
    zero : str, default "0"
        The digit set to write: its zero, or a name such as "persian".
    columns : label or list, optional
        For a table, the columns to change. By default, all that hold text.

    Returns
    -------
    same type as data
        The same kind of data, with text.

    Examples
    --------
    >>> translate(["۱۴۰۲/۰۵/۰۹", "ওয়ার্ড ০৭"])
    ['1402/05/09', 'ওয়ার্ড 07']
    """
    return _lazy.converting.convert(data, Call(lambda _: resolve_zero(zero), {}, columns))
