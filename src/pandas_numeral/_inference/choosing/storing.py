"""The options of a call as a plain dict, which JSON and TOML can hold."""

from enum import Enum
from typing import Any

import numpy as np

from ..._columns.result_types import arrow_type
from ..._options.read_options import READ_NAMES, Request
from ..._standard.digits import resolve_zero
from ..cutting.row_groups import RowGroup
from .dtype import suggest_dtype


def options_to_keep(row_groups: list[RowGroup], request: Request) -> dict[str, Any]:
    """Return the options, with a dtype that holds these row groups unless the call has one."""
    options = plain_options(request)
    if options.get("dtype", "decimal") != "decimal":
        return options
    exact = request.into(request.target._replace(exact=True)) if "dtype" in options else request
    return options | {"dtype": suggest_dtype(row_groups, exact)}


def plain_options(request: Request) -> dict[str, Any]:
    """Return the options, with a name for each object among them."""
    options = {
        name: _as_plain_data(value)
        for name in READ_NAMES
        if (value := request.options.get(name)) is not None
    }
    if "zero" in options and not isinstance(options["zero"], str):
        options["zero"] = resolve_zero(request.options["zero"]).zero
    for name in ("locale", "magnitudes"):
        if not isinstance(options.get(name, ""), str | dict):
            options[name] = str(options[name])
    if (dtype := options.pop("dtype", None)) is not None:
        options["dtype"] = dtype if isinstance(dtype, str) else _dtype_name(request)
    return options


def _as_plain_data(value: object) -> Any:
    if isinstance(value, dict):
        return {_as_plain_data(key): _as_plain_data(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return list(map(_as_plain_data, value))
    if isinstance(value, Enum) and isinstance(value, str):
        return value.value
    return value.item() if isinstance(value, np.generic) else value


def _dtype_name(request: Request) -> str:
    target = request.target
    is_an_arrow_type = request.backend == "pyarrow" and "dtype_backend" not in request.options
    if not is_an_arrow_type or target.family == "decimal":
        return target.name
    return f"{arrow_type(target)}[pyarrow]"
