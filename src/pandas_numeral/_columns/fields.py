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
# What a buffer of digit values needs at its end, for the last row's words.
PADDING = LONGEST_SPAN + 16
_WINDOW = 7


def is_readable(field: Field) -> bool:
    return not field or (len(field) <= MOST_DIGITS and field[-1] - field[0] < LONGEST_SPAN)


def read_field(
    values: Array, spread: int, starts: Rows, ids: Rows, fields: Sequence[Field]
) -> Array:
    """For each row, the integer in `fields[id]`. `values` has `spread` bytes per byte of text."""
    recipes = [_recipe(field, spread) for field in fields]
    windows = max(len(recipe) for recipe in recipes)
    if not windows or not len(ids):
        return np.zeros(len(ids), np.uint64)
    table = np.zeros((len(recipes), windows, 2), np.uint64)
    for index, recipe in enumerate(recipes):
        table[index, : len(recipe)] = recipe

    first = np.array([field[0] if field else 0 for field in fields]).take(ids, mode="clip")
    first += starts
    width = _WINDOW * windows + 1
    rows = records(values, width)[first if spread == 1 else first * spread]
    total = np.zeros(len(ids), np.uint64)
    for window, (multipliers, scales) in enumerate(table.transpose(1, 2, 0)):
        part = multipliers.take(ids, mode="clip")
        part *= np.ndarray(len(ids), "<u8", rows, _WINDOW * window, (width,))
        part >>= np.uint64(48)
        part *= scales.take(ids, mode="clip")
        total += part
    return total


@lru_cache(maxsize=4096)
def _recipe(field: Field, spread: int) -> Array:
    """For each window, its multiplier, and the power of ten of its last digit."""
    places = [divmod((position - field[0]) * spread, _WINDOW) for position in field]
    recipe = [[0, 0] for _ in range(places[-1][0] + 1 if places else 0)]
    for index, (window, byte) in enumerate(places):
        multiplier = recipe[window][0] * 10 + (1 << (48 - 8 * byte))
        recipe[window] = [multiplier, 10 ** (len(field) - 1 - index)]
    return np.array(recipe, np.uint64).reshape(-1, 2)
