"""Swap the digits inside any text, and leave every other byte as it is."""

from collections.abc import Callable
from itertools import repeat

import numpy as np
import pyarrow as pa

from ..._standard.digits import DigitSet
from ..blocks import is_text, map_blocks
from ..buffers import Array, Rows, Text
from ..digit_search import Found, find_digits
from ..row_errors import error_at
from ..sources import Origin, cells_of, split_text
from ..splicing import delete_bytes, insert_bytes

# Below this many rows, copying Python's strings to a buffer and back costs more than it saves.
SHORT_COLUMN = 200


def translate_arrow(column: pa.ChunkedArray, target: DigitSet, origin: Origin) -> pa.ChunkedArray:
    if not is_text(column.type):
        raise TypeError(f"translate works on text, not {column.type}: to_numeral writes numbers")
    blocks = map_blocks(lambda block, start: _translate_block(block, start, target), column)
    if invalid := [rows for rows in blocks if isinstance(rows, np.ndarray)]:
        rows = np.concatenate(invalid)
        remedy = "Decode the source with its true encoding first"
        raise error_at(column, rows, origin, "it is not valid UTF-8", [remedy], verb="translate")
    return pa.chunked_array(blocks, pa.large_string())


def translate_objects(
    objects: Array, target: DigitSet, by_table: Callable[[Array], Array]
) -> Array:
    """Cells that are not text stay as they are. `by_table` does the text that buffers do not."""
    rows = np.flatnonzero(np.fromiter(map(isinstance, objects, repeat(str)), np.bool_))
    translated = objects.copy()
    if len(rows) < SHORT_COLUMN:
        translated[rows] = by_table(objects[rows])
        return translated
    text, others = split_text(objects[rows])
    translated[rows] = translate_arrow(text, target, Origin()).to_numpy()
    translated[rows[others]] = by_table(objects[rows[others]])  # text with a lone surrogate
    return translated


def _translate_block(block: pa.Array, start: int, target: DigitSet) -> "pa.Array | Rows":
    """The new text, or else the rows that are not valid UTF-8."""
    text = Text.of(block)
    if _may_split_a_character(text):
        invalid = np.flatnonzero([isinstance(cell, bytes) for cell in cells_of(block)])
        if len(invalid):
            return invalid + start
    while sources := list(find_digits(text.data, ignored=target)):
        alike = [found for found in sources if found.width == sources[0].width]
        text = _swap(text, alike, target.zero.encode())
        if len(alike) == len(sources):
            break
    return text.to_arrow()


def _may_split_a_character(text: Text) -> bool:
    """Only then could the bytes of two rows pass for a digit.

    Other invalid bytes are passed on as they are: validating would double the time.
    """
    if not len(text.data):
        return False
    return bool((text.data.take(text.offsets[:-1], mode="clip") >> 6 == 0b10).any())


def _swap(text: Text, sources: list[Found], zero: bytes) -> Text:
    """Swap digits of one width. They get the new last bytes, then lose or gain first ones."""
    width, data = sources[0].width, text.data.copy()
    starts = np.zeros(len(data), np.bool_)
    for found in sources:
        source, length = found.digit_set.zero.encode(), len(found.starts)
        starts[:length] |= found.starts
        for back in range(1, min(width, len(zero)) + 1):
            change = np.uint8((zero[-back] - source[-back]) % 256)
            data[width - back :][:length] += found.starts.view(np.uint8) * change
    text = text._replace(data=data)
    if width < len(zero):
        return insert_bytes(text, starts, zero[:-width])
    for _ in range(width - len(zero) - 1):
        starts[1:] |= starts[:-1].copy()
    return delete_bytes(text, starts) if width > len(zero) else text
