"""Copy chosen bytes out of each row, by a plan for its shape."""

import numpy as np
import pyarrow as pa

from .blocks import map_blocks
from .buffers import Rows, Text, values_of
from .by_shape import Where, map_shapes, rows_of
from .shapes import Grouped, group_by_shape
from .splicing import delete_bytes

# A byte with this role is copied as a space.
SPACE = 1 << 7


def number_shapes(column: pa.ChunkedArray) -> tuple[pa.Array, Rows]:
    """The distinct shapes of a column that has no nulls, and each row's place among them."""

    def group(
        block: pa.Array, grouped: Grouped | None, where: Where
    ) -> tuple[Where, pa.Array, Rows]:
        grouped = grouped or group_by_shape(Text.of(block))
        shapes = grouped.shapes
        return (
            where,
            pa.array(shapes, pa.large_binary()) if isinstance(shapes, tuple) else shapes,
            grouped.ids,
        )

    blocks, ids = map_shapes(group, column), np.zeros(len(column), np.intp)
    encoded = pa.concat_arrays(
        [pa.array([], pa.large_binary()), *(each[1] for each in blocks)]
    ).dictionary_encode()
    places, start = values_of(encoded.indices), 0
    for where, shapes, some in blocks:
        # A row that one block leaves out is in a later one.
        own_places = np.append(places[start : start + len(shapes)], 0)
        ids[rows_of(where, len(some))] = own_places.take(some)
        start += len(shapes)
    return encoded.dictionary, ids


def excerpts(
    column: pa.ChunkedArray, ids: Rows, roles: pa.Array, wanted: list[int]
) -> dict[int, pa.ChunkedArray]:
    """Return, for each of the `wanted` roles, the bytes of each row that have it.

    `roles` has a byte for each byte of each shape.
    """

    def copy(block: pa.Array, start: int) -> list[pa.Array]:
        text, found = Text.of(block), []
        bits = Text.of(roles.take(ids[start : start + len(block)])).data
        for each in wanted:
            data = np.where(bits & SPACE, np.uint8(32), text.data) if each & SPACE else text.data
            found.append(delete_bytes(text._replace(data=data), bits & each == 0).to_arrow())
        return found

    blocks = map_blocks(copy, column)
    return {
        each: pa.chunked_array([block[at] for block in blocks], pa.large_string())
        for at, each in enumerate(wanted)
    }
