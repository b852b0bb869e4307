"""What the adapters share. An engine shows them one batch at a time."""

import importlib
from functools import lru_cache

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from .._columns.blocks import joined
from .._columns.buffers import interleave, to_mask
from .._options.read_options import Options, check_reading
from .._options.write_options import check_writing
from .._standard.digits import Zero, resolve_zero
from .arrow_data import ArrowData
from .batch_function import BatchFunction

# The SQL functions that read with no options.
SQL_READERS: dict[str, Options] = {
    f"{prefix}numeral_to_{name}": {"dtype": dtype, "errors": errors}
    for prefix, errors in (("", "raise"), ("try_", "coerce"))
    for name, dtype in (("bigint", "int64"), ("double", "float64"))
}


def require(module: str, extra: str) -> None:
    try:
        importlib.import_module(module)
    except ImportError as error:
        raise ImportError(
            f"pandas_numeral.{extra} needs {module}: pip install 'pandas-numeral[{extra}]'"
        ) from error


def reading(zero: Zero | None, options: Options) -> BatchFunction:
    return BatchFunction.of(check_reading({"zero": zero, **options}))


def writing(zero: Zero | None, options: Options) -> BatchFunction:
    return BatchFunction.of(check_writing({"zero": zero, **options}))


def translating(zero: Zero) -> BatchFunction:
    return BatchFunction.of(resolve_zero(zero))


def sql_to_numeral(numbers: ArrowData, zeros: ArrowData) -> ArrowData:
    return _by_zero(numbers, zeros, writes=True)


def sql_translate(text: ArrowData, zeros: "ArrowData | None" = None) -> ArrowData:
    return _for_zero("0", False).apply(text) if zeros is None else _by_zero(text, zeros, False)


def _by_zero(values: ArrowData, zeros: ArrowData, writes: bool) -> ArrowData:
    """Convert each row with its own zero. In SQL, even a constant `zero` is a column."""
    values, zeros = (joined(c) if isinstance(c, pa.ChunkedArray) else c for c in (values, zeros))
    if len(zeros) and not zeros.null_count and zeros[1:].equals(zeros[:-1]):
        return _for_zero(zeros[0].as_py(), writes).apply(values)
    values, zeros = (
        c.cast(pa.large_string()) if c.type == pa.string_view() else c for c in (values, zeros)
    )
    pieces = [(np.empty(0, np.intp), pa.array([], pa.string()))]
    for zero in pc.unique(zeros).drop_null().to_pylist():
        rows = np.flatnonzero(to_mask(pc.equal(zeros, zero)))
        pieces.append((rows, _for_zero(zero, writes).apply(values.take(rows))))
    return interleave(pieces, len(values))


@lru_cache(maxsize=128)
def _for_zero(zero: Zero, writes: bool) -> BatchFunction:
    return writing(zero, {}) if writes else translating(zero)
