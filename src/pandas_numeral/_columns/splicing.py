"""Delete bytes from the rows of a text block, or insert some, at the places given by a mask."""

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from .buffers import Array, Mask, Rows, Text, values_of

# Arrow's filter copies runs, and NumPy's single bytes. Runs win if they are about this long.
_LONG_RUN = 8


def delete_bytes(text: Text, unwanted: Mask) -> Text:
    bits = _packed(unwanted)
    deleted = _count_before(bits, text.offsets)
    if deleted[-1] * _LONG_RUN < len(text.data):
        kept = pa.Array.from_buffers(pa.bool_(), len(unwanted), [None, pa.py_buffer(~bits)])
        data = values_of(pa.array(text.data).filter(kept))
    else:
        data = text.data.compress(~unwanted)
    return Text(text.offsets - deleted, data, text.nulls)


def insert_bytes(text: Text, before: Mask, inserted: bytes) -> Text:
    """Cut the buffer before each marked byte, and have Arrow join the pieces."""
    cuts = np.concatenate([[0], np.flatnonzero(before), [len(text.data)]])
    pieces = Text(cuts, text.data).to_arrow(binary=True)
    everything = pa.LargeListArray.from_arrays([0, len(pieces)], pieces)
    joined = pc.binary_join(everything, pa.scalar(inserted, pa.large_binary()))
    offsets = text.offsets + len(inserted) * _count_before(_packed(before), text.offsets)
    return Text(offsets, Text.of(joined).data, text.nulls)


def _packed(mask: Mask) -> Array:
    """Return the mask as 64-bit words, with at least one bit to spare."""
    words = np.zeros(len(mask) // 64 + 1, "<u8")
    words.view(np.uint8)[: -(-len(mask) // 8)] = np.packbits(mask, bitorder="little")
    return words


def _count_before(bits: Array, positions: Rows) -> Rows:
    """How many bits are set below each position."""
    totals = np.zeros(len(bits) + 1, np.int64)
    np.cumsum(_count_bits(bits), dtype=np.int64, out=totals[1:])
    words, one = positions >> 6, np.uint64(1)
    below = bits.take(words, mode="clip") & (one << (positions & 63).view(np.uint64)) - one
    counts: Rows = totals.take(words, mode="clip") + _count_bits(below)
    return counts


def _count_bits(words: Array) -> Array:
    if hasattr(np, "bitwise_count"):
        return np.asarray(np.bitwise_count(words))
    # For NumPy 1: sums of two bits, then of four, of eight and of all.
    ones, twos, fours, eights = (np.uint64((2**64 - 1) // each) for each in (3, 5, 17, 255))
    words = words - (words >> np.uint64(1) & ones)
    words = (words & twos) + (words >> np.uint64(2) & twos)
    words += words >> np.uint64(4)
    counts: Array = (words & fours) * eights >> np.uint64(56)
    return counts.view(np.int64)
