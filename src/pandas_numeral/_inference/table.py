"""The options of a whole column, and of each column of a table."""

from collections.abc import Hashable, Mapping, Sequence
from typing import Any

from .._columns.census import Census
from .._options import Request
from . import options_to_keep, suggest_reading
from .samples import samples_of
from .status import holds_amounts


def options_for(census: Census, request: Request) -> dict[str, Any]:
    samples = samples_of(census, request)
    return options_to_keep(samples, suggest_reading(samples, request).request)


def options_by_label(
    labels: Sequence[Hashable],
    censuses: Mapping[int, Census],
    requests: Mapping[int, Request],
    are_named: bool,
) -> dict[Hashable, dict[str, Any]]:
    """Columns that share a label share their options, so all of them have to be amounts."""
    found = {}
    by_label: dict[Hashable, list[int]] = {}
    for position in censuses:
        by_label.setdefault(labels[position], []).append(position)
    for label, positions in by_label.items():
        census, request = Census(), requests[positions[0]]
        for position in positions:
            census.merge(censuses[position])
        samples = samples_of(census, request)
        request = suggest_reading(samples, request).request
        parts = [censuses[position] for position in positions]
        each_samples = (
            [samples] if len(parts) == 1 else [samples_of(part, request) for part in parts]
        )
        if are_named or all(
            holds_amounts(s, p.unlisted, request) for s, p in zip(each_samples, parts, strict=True)
        ):
            found[label] = options_to_keep(samples, request)
    return found
