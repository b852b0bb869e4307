"""Find the digits of every set in a UTF-8 buffer, with byte compares alone.

The ten digits of a set share all their bytes but the last, so a set is a prefix and a range.
"""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from .._standard.digits import DigitSet, digit_sets
from .buffers import Mask

Bytes: TypeAlias = NDArray[np.uint8]


class Found(NamedTuple):
    """Item `i` of each array is about a digit that starts at byte `i` and is `width` long.

    Where none starts, `values` holds anything.
    """

    digit_set: DigitSet
    width: int
    starts: Mask
    values: Bytes


class _Node(NamedTuple):
    """The sets whose prefix ends here, and the longer prefixes by their next byte."""

    sets: list[tuple[DigitSet, int]]
    children: dict[int, "_Node"]


@cache
def _prefix_tree(ignored: DigitSet | None) -> _Node:
    root = _Node([], {})
    for digit_set in (each for each in digit_sets() if each != ignored):
        *prefix, last = digit_set.zero.encode()
        node = root
        for byte in prefix:
            node = node.children.setdefault(byte, _Node([], {}))
        node.sets.append((digit_set, last))
    return root


def find_digits(data: Bytes, ignored: DigitSet | None = None) -> Iterator[Found]:
    """One result for each set that occurs."""
    if not len(data):
        return
    root, highest = _prefix_tree(ignored), data.max()
    for digit_set, zero in root.sets:
        yield from _last_byte(data, digit_set, zero, 1, None)
    for lead, node in root.children.items():
        if lead <= highest:
            yield from _below(data, node, 1, data == lead)


def _below(data: Bytes, node: _Node, depth: int, matched: Mask) -> Iterator[Found]:
    following, matched = data[depth:], matched[:-1]
    if not matched.any():
        return
    for digit_set, last in node.sets:
        yield from _last_byte(following, digit_set, last, depth + 1, matched)
    if node.children:
        # Text keeps to a script or two, so the range of the next byte rules out most sets.
        keep = np.negative(matched.view(np.uint8))
        lowest, highest = (following | ~keep).min(), (following & keep).max()
        for byte, child in node.children.items():
            if lowest <= byte <= highest:
                yield from _below(data, child, depth + 1, matched & (following == byte))


def _last_byte(
    data: Bytes, digit_set: DigitSet, zero: int, width: int, matched: Mask | None
) -> Iterator[Found]:
    values = data - np.uint8(zero)
    if matched is None and values.min() >= 10:
        return
    starts = values < 10
    if matched is not None:
        starts &= matched
    if starts.any():
        yield Found(digit_set, width, starts, values)
