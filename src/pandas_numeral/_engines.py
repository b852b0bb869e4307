"""What the adapters share. An engine shows them one batch at a time."""

import importlib
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import NamedTuple, Unpack

import pyarrow as pa

from ._advice.to_number import for_arrow
from ._columns.result_types import arrow_type
from ._columns.sources import Origin
from ._core.writer import make_writer
from ._kinds import arrow
from ._options import BatchOptions, Call, WriteOptions, check_options
from ._standard.digits import Zero, resolve_zero


class BatchFunction(NamedTuple):
    """A picklable conversion from Arrow to Arrow, and the type it returns."""

    convert: Callable[..., arrow.ArrowData]
    result_type: pa.DataType

    def apply(self, batch: arrow.ArrowData, name: str | None = None) -> arrow.ArrowData:
        converted = self.convert(batch, origin=Origin(name, note=" of its batch"))
        return converted.cast(self.result_type)


def require(module: str, extra: str) -> None:
    try:
        importlib.import_module(module)
    except ImportError as error:
        raise ImportError(
            f"pandas_numeral.{extra} needs {module}: pip install 'pandas-numeral[{extra}]'"
        ) from error


def for_batches(call: Call) -> Call:
    """Nothing about the result may depend on which rows share a batch."""
    target = call.request.target
    if target.kind == "auto" or (target.kind == "decimal" and not target.precision):
        raise ValueError(
            "each batch would infer a type of its own: pass a fixed dtype, such as "
            'dtype="Int64", dtype="float64" or dtype="decimal(18, 2)"'
        )
    return call._replace(request=replace(call.request, batch=True))


def reading(zero: Zero | None, dtype: object, **options: Unpack[BatchOptions]) -> BatchFunction:
    request = for_arrow(for_batches(check_options(zero, dtype=dtype, **options)).request)
    return BatchFunction(partial(arrow.to_number, request=request), arrow_type(request.target))


def writing(zero: Zero | None, **options: Unpack[WriteOptions]) -> BatchFunction:
    return BatchFunction(
        partial(arrow.to_numeral, writer=make_writer(zero, **options)), pa.string()
    )


def translating(zero: Zero) -> BatchFunction:
    return BatchFunction(partial(arrow.translate, target=resolve_zero(zero)), pa.string())
