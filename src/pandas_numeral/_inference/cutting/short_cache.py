"""A cache for functions of a text, which never keeps a long cell alive."""

from collections.abc import Callable
from functools import lru_cache, wraps
from typing import TypeVar

from ..thresholds import LONGEST_CELL

_Result = TypeVar("_Result")


def cached_if_short(function: Callable[[str], _Result]) -> Callable[[str], _Result]:
    cached = lru_cache(maxsize=4096)(function)

    @wraps(function)
    def call(text: str) -> _Result:
        return cached(text) if len(text) <= LONGEST_CELL else function(text)

    return call
