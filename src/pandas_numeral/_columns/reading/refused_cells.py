"""The refused cells of each row as JSON, so that a table loses none of them."""

import json
from collections import defaultdict
from collections.abc import Mapping

import numpy as np
import pyarrow as pa

from ..buffers import interleave
from ..sources import Column, cells_at
from .cells import REFUSED, Cells


def refused_as_json(columns: Mapping[str, tuple[Column, Cells]], length: int) -> pa.ChunkedArray:
    """Return `{"price": "900 rial"}` for each row with a refused cell, and null for the others."""
    by_row: dict[int, dict[str, str]] = defaultdict(dict)
    for key, (column, cells) in columns.items():
        rows = np.flatnonzero(cells.having(REFUSED))
        for row, cell in zip(rows.tolist(), cells_at(column, rows), strict=True):
            by_row[row][key] = _as_text(cell)
    encode = json.JSONEncoder(ensure_ascii=False).encode
    # A lone surrogate has no UTF-8, and its Python escape is JSON's too.
    encoded = [encode(each).encode(errors="backslashreplace") for each in by_row.values()]
    found = np.fromiter(by_row, np.intp, len(by_row)), pa.array(encoded, pa.large_string())
    return pa.chunked_array([interleave([found], length)])


def _as_text(cell: object) -> str:
    return cell.decode(errors="backslashreplace") if isinstance(cell, bytes) else str(cell)
