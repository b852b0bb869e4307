"""Look over a text column without converting it: its shapes, and signs that it is not amounts."""

from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from .._columns.blocks import is_text, map_blocks
from .._columns.buffers import Array, Mask, Text, nulls_of, to_mask
from .._columns.digit_search import find_digits
from .._columns.reading.shapes import mask_digits
from .._columns.sources import Categories, Column, Origin, split_text
from .._columns.translating.translate import translate_arrow
from .._standard.digits import ASCII, shape_table

_LONGEST_SHOWN = 200


class Lookalikes(NamedTuple):
    """Which rows could be identifiers (007) or months (1402/05), and how long each row is."""

    zero_led: Mask
    slashed: Mask
    lengths: Array


def text_of(column: Column) -> pa.ChunkedArray:
    """The column's text, with null in every other row."""
    if isinstance(column, Categories):
        categories = text_of(column.categories).cast(pa.large_string())
        return categories.take(pa.array(column.codes, mask=column.codes < 0))
    if isinstance(column, np.ndarray):
        return split_text(column)[0]
    return (
        column if is_text(column.type) else pa.chunked_array([pa.nulls(len(column), pa.string())])
    )


def has_native_digits(text: pa.ChunkedArray) -> bool:
    def search(block: pa.Array, _: int) -> bool:
        return any(find_digits(Text.of(block.drop_null()).data, ignored=ASCII))

    return any(map_blocks(search, text))


def find_lookalikes(text: pa.ChunkedArray) -> Lookalikes:
    """For text that is valid UTF-8."""

    def search(block: pa.Array, _: int) -> tuple[Mask, Mask, Array]:
        return (
            to_mask(pc.match_substring_regex(block, "^[^0-9.,\u066b/]*0[0-9]")),
            to_mask(pc.match_substring_regex(block, "[0-9]/[0-9]")),
            np.diff(Text.of(block).offsets),
        )

    blocks = map_blocks(search, translate_arrow(text, ASCII, Origin()))
    return Lookalikes(*(np.concatenate(parts) for parts in zip(*blocks, strict=True)))


def shape_codes(text: pa.ChunkedArray) -> tuple[Array, list[str]]:
    """For each row a number, -1 for null; and for each number the shape, shown with nines."""
    numbers: dict[bytes, int] = {}
    codes = [np.empty(0, np.intp)]
    for encoded in map_blocks(lambda block, _: mask_digits(Text.of(block))[0], text):
        table = [
            numbers.setdefault(shape, len(numbers)) for shape in encoded.dictionary.to_pylist()
        ]
        codes.append(np.array(table).take(encoded.indices.to_numpy()))
    joined = np.concatenate(codes)
    if (nulls := nulls_of(text)) is not None:
        joined[nulls] = -1
    return joined, [shown(shape.decode(errors="replace")) for shape in numbers]


def shown(text: str) -> str:
    """The text's shape, as a report shows it."""
    return text[:_LONGEST_SHOWN].translate(shape_table(9)) + "..." * (len(text) > _LONGEST_SHOWN)
