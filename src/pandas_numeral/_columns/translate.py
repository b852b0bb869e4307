"""Swap the digits inside any text, and leave every other byte as it is."""

import numpy as np
import pyarrow as pa

from .._core.digits import DigitSet, writing_table
from .blocks import is_text, map_blocks
from .buffers import Array, Mask, Rows, Text, nulls_of, object_array
from .digit_search import Found, find_digits
from .sources import Origin, cells_of, split_text
from .verdict import error_at

_BITS_SET = np.unpackbits(np.arange(256, dtype=np.uint8)[:, None], axis=1).sum(1, dtype=np.uint8)
_BITS_BELOW = np.array([(1 << bit) - 1 for bit in range(8)], np.uint8)


def translate_arrow(column: pa.ChunkedArray, target: DigitSet, origin: Origin) -> pa.ChunkedArray:
    if not is_text(column.type):
        raise TypeError(f"translate works on text, not {column.type}: to_numeral writes numbers")
    blocks = map_blocks(lambda block, start: _translate_block(block, start, target), column)
    if invalid := [rows for rows in blocks if isinstance(rows, np.ndarray)]:
        rows = np.concatenate(invalid)
        remedy = "Decode the source with its true encoding first"
        raise error_at(column, rows, origin, "it is not valid UTF-8", remedy, verb="translate")
    return pa.chunked_array(blocks, pa.large_string())


def translate_objects(objects: Array, target: DigitSet, origin: Origin) -> Array:
    """Cells that are not text stay as they are."""
    text, others = split_text(objects)
    translated: Array = translate_arrow(text, target, origin).to_numpy().astype(object)
    if (nulls := nulls_of(text)) is not None:
        translated[nulls] = objects[nulls]
    table = writing_table(target)
    rest = [cell.translate(table) if isinstance(cell, str) else cell for cell in objects[others]]
    translated[others] = object_array(rest)
    return translated


def _translate_block(block: pa.Array, start: int, target: DigitSet) -> "pa.Array | Rows":
    """The new text, or else the rows that are not valid UTF-8."""
    try:
        block.validate(full=True)
    except pa.ArrowInvalid:
        return np.flatnonzero([isinstance(cell, bytes) for cell in cells_of(block)]) + start
    text = Text.of(block)
    zero = target.zero.encode()
    sources = [found for found in find_digits(text.data) if found.digit_set != target]
    if not sources:
        return text.to_arrow()
    data = text.data.copy()
    for found in sources:
        _overwrite(data, found, zero)
    text = text._replace(data=data)
    if any(found.width < len(zero) for found in sources):
        return _resize(text, sources, zero).to_arrow()
    if any(found.width > len(zero) for found in sources):
        return _shrink(text, sources, len(zero)).to_arrow()
    return text.to_arrow()


def _overwrite(data: Array, found: Found, zero: bytes) -> None:
    """Make each digit end as the target's does, in as many bytes as both have."""
    source, length = found.digit_set.zero.encode(), len(found.starts)
    for back in range(1, min(len(source), len(zero)) + 1):
        change = np.uint8((zero[-back] - source[-back]) % 256)
        data[found.width - back :][:length] += found.starts.view(np.uint8) * change


def _surplus(length: int, sources: list[Found], width: int) -> Mask:
    """The first bytes of the digits that are wider than the target's."""
    surplus = np.zeros(length, np.bool_)
    for found in sources:
        for byte in range(found.width - width):
            surplus[byte:][: len(found.starts)] |= found.starts
    return surplus


def _shrink(text: Text, sources: list[Found], width: int) -> Text:
    kept = ~_surplus(len(text.data), sources, width)
    return Text(_count_before(kept, text.offsets), text.data.compress(kept), text.nulls)


def _resize(text: Text, sources: list[Found], zero: bytes) -> Text:
    """Give the narrow digits the first bytes that they lack, and cut the wide ones."""
    kept = ~_surplus(len(text.data), sources, len(zero))
    narrow = [found for found in sources if found.width < len(zero)]
    room = len(zero) - min(found.width for found in narrow)
    # Each byte gets a row, with room for a prefix in front of it.
    slots = np.empty((len(kept), room + 1), np.uint8)
    used = np.zeros(slots.shape, np.bool_)
    slots[:, room], used[:, room] = text.data, kept
    offsets = text.offsets if kept.all() else _count_before(kept, text.offsets)
    for byte in range(room):
        needed = np.zeros(len(kept), np.bool_)
        for found in narrow:
            if byte < len(zero) - found.width:
                needed[: len(found.starts)] |= found.starts
        slots[:, byte], used[:, byte] = zero[byte], needed
        offsets = offsets + _count_before(needed, text.offsets)
    return Text(offsets, slots.ravel().compress(used.ravel()), text.nulls)


def _count_before(mask: Mask, positions: Rows) -> Rows:
    """`mask[:p].sum()` for each position. Summing packed bits takes an eighth of the steps."""
    packed = np.append(np.packbits(mask, bitorder="little"), np.uint8(0))
    totals = np.zeros(len(packed) + 1, np.int64)
    np.cumsum(_BITS_SET.take(packed), out=totals[1:])
    whole = positions >> 3
    partial = packed.take(whole) & _BITS_BELOW.take(positions & 7)
    counts: Rows = totals.take(whole) + _BITS_SET.take(partial)
    return counts
