"""The options that a column gives evidence for. Every piece of advice comes from here."""

from typing import Any, NamedTuple

import numpy as np

from .._columns.result_types import arrow_type
from .._core.characters import word_key
from .._options import READ_NAMES, Request
from .._standard.digits import resolve_zero
from .batches import options_for_batches
from .doubts import doubts_of_samples
from .dtype import suggest_dtype
from .magnitudes import suggest_magnitudes
from .marks import suggest_marks
from .samples import Sample
from .trials import changed, with_magnitudes, with_units
from .units import suggest_units, suggests_notes


class Suggestion(NamedTuple):
    """`changes` are the arguments to add to the call, and `request` is the call with them."""

    changes: dict[str, Any]
    request: Request


def suggest_reading(samples: list[Sample], request: Request, marks: bool = True) -> Suggestion:
    """All but the dtype. Each step sees what those before it let through."""
    changes: dict[str, Any] = {}

    def add(**options: Any) -> Request:
        # The call may have given one of these words another role.
        extended = changed(request, options)
        changes.update(options if extended else {})
        return extended or request

    if request.reader.settings.strict:
        return Suggestion(changes, request)
    found = suggest_magnitudes(samples, request)
    if not all(request.reader.settings.magnitudes.value_of(word_key(word)) for word in found):
        request = add(magnitudes=with_magnitudes(request, found))
    if not request.reader.settings.notes and suggests_notes(samples):
        request = add(notes=True)
    if units := suggest_units(samples, request):
        request = add(unit=with_units(request.options, dict.fromkeys(units, 1)))
    if marks:
        request = add(**suggest_marks(samples, request))
    return Suggestion({name: changes[name] for name in READ_NAMES if name in changes}, request)


def options_to_keep(samples: list[Sample], request: Request) -> dict[str, Any]:
    """The whole call, as a dict that JSON and TOML can hold."""
    for_batches = options_for_batches(samples, request, doubts_of_samples(samples, request))
    request = changed(request, for_batches) or request
    options = {
        name: _plain(value)
        for name in READ_NAMES
        if (value := request.options.get(name)) is not None
    }
    if "zero" in options and not isinstance(options["zero"], str):
        options["zero"] = resolve_zero(request.options["zero"]).zero
    for name in ("locale", "magnitudes"):
        if not isinstance(options.get(name, ""), str | dict):
            options[name] = str(options[name])
    dtype = options.pop("dtype", None)
    if dtype is None or (isinstance(dtype, str) and dtype == "decimal"):
        exact = request.into(request.target._replace(exact=True)) if dtype else request
        dtype = suggest_dtype(samples, exact)
    return options | {"dtype": dtype if isinstance(dtype, str) else _dtype_name(request)}


def _plain(value: object) -> Any:
    if isinstance(value, dict):
        return {_plain(key): _plain(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return list(map(_plain, value))
    return value.item() if isinstance(value, np.generic) else value


def _dtype_name(request: Request) -> str:
    target = request.target
    if (
        request.backend != "pyarrow"
        or "dtype_backend" in request.options
        or target.family == "decimal"
    ):
        return target.name
    return f"{arrow_type(target)}[pyarrow]"
