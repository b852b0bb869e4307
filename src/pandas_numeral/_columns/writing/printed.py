"""The digits of numbers that Arrow or Python has printed, each in a layout of its own."""

from functools import lru_cache

import numpy as np
import pyarrow as pa

from ..._standard.grammar import Part, parse_real
from ..arithmetic import Decimals
from ..buffers import Array, Mask, Text
from ..fields import MOST_DIGITS, Field, FieldReader, width_for
from ..shapes import digit_positions, group_by_shape

_LONGEST = 2 * MOST_DIGITS
_MOST_EXPONENT_DIGITS = 4


def printed_digits(text: pa.Array) -> tuple[Decimals, Mask]:
    """Also the rows that have too many digits. A null is zero."""
    grouped = group_by_shape(Text.of(text))
    shapes, ids = grouped.listed(), grouped.ids
    parts, leading, mantissas, exponents = zip(*map(_fields, (*shapes, b"0")), strict=True)
    width = width_for(min(max(map(len, shapes), default=0), _LONGEST))
    digits = grouped.digits(width).astype("<u2")

    def read(fields: tuple[Field, ...]) -> Array:
        return FieldReader([*fields[:-1], ()], width, 2).read(digits, ids)

    exponent = np.array([-part.places for part in parts], np.int32).take(ids)
    if any(exponents):
        signs = np.array([-1 if part.exponent[:1] == "-" else 1 for part in parts], np.int32)
        exponent += read(exponents).astype(np.int32) * signs.take(ids)
    sign = np.array([-1 if part.negative else 1 for part in parts], np.int8).take(ids)
    unread = np.array([not field for field in mantissas]).take(ids)
    if any(leading):
        unread |= read(leading) != 0
    return Decimals(read(mantissas), exponent, sign), unread


@lru_cache(maxsize=1024)
def _fields(shape: bytes) -> tuple[Part, Field, Field, Field]:
    """The syntax; the digits that a uint64 has no room for; the others; those of the exponent."""
    part = parse_real(shape.decode()) if len(shape) <= _LONGEST else None
    if part is None or len(part.exponent.lstrip("+-")) > _MOST_EXPONENT_DIGITS:
        return Part(False, ""), (), (), ()
    positions = digit_positions(shape.decode())
    digits = positions[: len(part.digits)]
    return part, digits[:-MOST_DIGITS], digits[-MOST_DIGITS:], positions[len(digits) :]
