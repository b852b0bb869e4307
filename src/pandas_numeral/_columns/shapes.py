"""Group the rows of a block by shape: their UTF-8 with every digit set to zero."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import pyarrow as pa

from .._standard.digits import SET_OF_DIGIT
from .buffers import Array, Rows, Text, records, values_of
from .digit_search import find_digits
from .fields import Field, width_for

# The digits of a longer row are not read by shape.
LONGEST_SHAPE = 247
_PADDING = width_for(LONGEST_SHAPE)


class Grouped(NamedTuple):
    """Row `i` has the shape `shapes[ids[i]]`. The id after the last is for a row left out.

    `digits(width)` is a matrix, at least that wide, with each digit's value at its last byte and
    each row at its right end. `narrow` says that some digits are one byte long.
    """

    shapes: "tuple[bytes, ...] | pa.Array"
    ids: Rows
    digits: Callable[[int], Array]
    narrow: bool

    def listed(self) -> tuple[bytes, ...]:
        return self.shapes if isinstance(self.shapes, tuple) else tuple(self.shapes.to_pylist())

    def counts(self) -> Array:
        return np.bincount(self.ids, minlength=len(self.shapes) + 1)[:-1]


def group_by_shape(text: Text) -> Grouped:
    """Only null rows are left out."""
    padded = np.zeros(len(text.data) + _PADDING + 1, np.uint8)
    values = padded[_PADDING:-1]
    narrow = False
    for found in find_digits(text.data):
        np.multiply(found.values, found.starts.view(np.uint8), out=found.values)
        values[found.width - 1 :] |= found.values
        narrow |= found.width == 1
    encoded = text._replace(data=text.data - values).to_arrow(binary=True).dictionary_encode()
    ids = values_of(encoded.indices).astype(np.intp)
    if text.nulls is not None:
        ids[text.nulls] = len(encoded.dictionary)

    def digits(width: int) -> Array:
        return right_aligned(padded[_PADDING + 1 - width :], text.offsets[1:], width)

    return Grouped(encoded.dictionary, ids, digits, narrow)


def right_aligned(padded: Array, ends: Rows, width: int) -> Array:
    """`padded` has `width - 1` bytes before the text, and one after."""
    matrix: Array = records(padded, width)[ends].view(np.uint8).reshape(len(ends), width)
    return matrix


def cut_short(shapes: tuple[bytes, ...]) -> tuple[bytes, ...]:
    """Return the shapes as a key for a cache. One that is too long to read by shape stays so."""
    return tuple(shape[: LONGEST_SHAPE + 1] for shape in shapes)


def digit_positions(shape: str) -> Field:
    """Return the field of all the shape's digits."""
    positions, back = [], 0
    for character in reversed(shape):
        if character in SET_OF_DIGIT:
            positions.append(back)
        back += len(character.encode())
    return tuple(reversed(positions))


def decoded(shape: bytes) -> str | None:
    try:
        return shape.decode()
    except UnicodeDecodeError:
        return None
