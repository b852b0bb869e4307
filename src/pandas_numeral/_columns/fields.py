"""Turn the digits at known byte positions into integers, without moving them together first.

Take eight bytes as a little-endian word that holds digit values at least two bytes apart and
zero elsewhere. A multiplier with weight `w` at bit `48 - 8 * p` carries `w` times the digit at
byte `p` into the top 16 bits. Against that weight, a later digit overflows and is gone, and an
earlier one stays below bit 46. So one multiplication reads up to four chosen digits from the
first seven bytes, whatever else the word holds. It takes half the time of packing the digits
and having Arrow cast them.
"""

from collections.abc import Sequence
from functools import lru_cache
from typing import TypeAlias

import numpy as np

from .buffers import Array, Rows, records

# Where the last byte of each digit stands in the row, most significant first.
Field: TypeAlias = tuple[int, ...]

MOST_DIGITS = 19  # what a uint64 always holds
LONGEST_SPAN = 128
# What a buffer of digit values needs at each end, for the words of the first and last rows.
PADDING = LONGEST_SPAN + 16
_WINDOW = 7


def is_readable(field: Field) -> bool:
    return not field or (len(field) <= MOST_DIGITS and field[-1] - field[0] < LONGEST_SPAN)


def read_field(
    values: Array, spread: int, starts: Rows, ids: Rows, fields: Sequence[Field]
) -> Array:
    """For each row, the integer in `fields[id]`. `values` has `spread` bytes per byte of text.

    Windows count back from the last digit, so that most shapes agree on the power of ten of each.
    """
    recipes = [_recipe(field, spread) for field in fields]
    windows = max(map(len, recipes))
    if not windows or not len(ids):
        return np.zeros(len(ids), np.uint64)
    width = _WINDOW * windows + 1
    lasts = np.array([field[-1] if field else 0 for field in fields])
    firsts = ((PADDING + lasts) * spread - (width - 2)).take(ids, mode="clip")
    firsts += starts if spread == 1 else starts * spread
    rows = records(values, width)[firsts]

    def read_window(window: int) -> Array:
        steps = [recipe[window] if window < len(recipe) else (0, 0) for recipe in recipes]
        multipliers, scales = np.array(steps, np.uint64).T
        part: Array = multipliers.take(ids, mode="clip")
        part *= np.ndarray(len(ids), "<u8", rows, _WINDOW * (windows - 1 - window), (width,))
        part >>= np.uint64(48)
        if window:
            alike = len({scale for _, scale in steps if scale}) == 1
            part *= scales.max() if alike else scales.take(ids, mode="clip")
        return part

    total = read_window(0)
    for window in range(1, windows):
        total += read_window(window)
    return total


@lru_cache(maxsize=4096)
def _recipe(field: Field, spread: int) -> list[tuple[int, int]]:
    """For each window, its multiplier, and the power of ten of its last digit."""
    places = [divmod((field[-1] - position) * spread, _WINDOW) for position in field]
    recipe = [(0, 0)] * (places[0][0] + 1 if places else 0)
    for index, (window, back) in enumerate(places):
        multiplier = recipe[window][0] * 10 + (1 << (8 * back))
        recipe[window] = multiplier, 10 ** (len(field) - 1 - index)
    return recipe
