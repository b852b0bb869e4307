"""Find a row's shape among a few known ones, without searching it for digits or hashing it.

The row's length and a few of its bytes lead to one shape. Subtracting that shape from the row
confirms it, and leaves the values of the digits.
"""

from collections import defaultdict
from functools import lru_cache

import numpy as np

from .buffers import Array, Rows, Text
from .fields import width_for
from .shapes import Grouped, decoded, digit_positions, right_aligned

LONGEST_MATCHED = 95
MOST_MATCHED = 250
# Every row pays for each step. Shapes that need more are not matched.
_MOST_STEPS = 6


class ShapeMatcher:
    """`shapes` are valid UTF-8."""

    def __init__(self, shapes: tuple[bytes, ...]) -> None:
        self.shapes = shapes
        self.width = width = width_for(max(map(len, shapes)))
        self._digits = [digit_positions(shape.decode()) for shape in shapes]
        self._narrow = any(b"0" in shape for shape in shapes)
        # The row after the last admits nothing, not even an empty text.
        zeros, masks, limits = np.zeros((3, len(shapes) + 1, width), np.uint8)
        for row, shape in enumerate(shapes):
            columns = slice(width - 1 - len(shape), width - 1)
            zeros[row, columns], masks[row, columns] = np.frombuffer(shape, np.uint8), 255
            limits[row, [width - 2 - back for back in self._digits[row]]] = 9
        self._tables = [each.view(f"V{width}").ravel() for each in (zeros, masks, limits)]
        self._plant_tree()

    def _plant_tree(self) -> None:
        """A node is the shapes that are still possible. Each step looks at one byte of the row."""
        nobody = len(self.shapes)
        by_length = defaultdict(list)
        for index, shape in enumerate(self.shapes):
            by_length[len(shape)].append(index)
        nodes = [by_length.get(length, []) for length in range(self.width + 1)]
        self._steps: list[tuple[Array, Array]] = []
        while len(self._steps) < _MOST_STEPS and any(len(node) > 1 for node in nodes):
            columns = np.zeros(len(nodes), np.intp)
            table = np.zeros((len(nodes), 256), np.intp)
            children: list[list[int]] = [[]]
            for number, node in enumerate(nodes):
                columns[number] = self._branch(node, table[number], children)
            self._steps.append((columns, table.ravel()))
            nodes = children
        leaves = np.array([node[0] if node else nobody for node in nodes], np.intp)
        self._by_length = None if self._steps else leaves
        if self._steps:
            self._steps[-1] = self._steps[-1][0], leaves[self._steps[-1][1]]

    def _branch(self, node: list[int], table: Array, children: list[list[int]]) -> int:
        """Add the node's children, fill its table, and return the column that it looks at."""
        if len(node) < 2:
            table[:] = len(children) if node else 0
            children += [node] if node else []
            return 0
        by_back = list(zip(*(self.shapes[index][::-1] for index in node), strict=True))
        back = min(range(len(by_back)), key=lambda at: sum(map(by_back[at].count, by_back[at])))
        parts = defaultdict(list)
        for index, byte in zip(node, by_back[back], strict=True):
            parts[byte, 10 if back in self._digits[index] else 1].append(index)
        for (byte, choices), part in parts.items():
            table[byte : byte + choices] = len(children)
            children.append(part)
        return self.width - 2 - back

    def group(self, text: Text) -> tuple[Grouped, Rows]:
        """Null rows are left out, and so are the rows that are returned: those of other shapes."""
        width, ends, nobody = self.width, text.offsets[1:], len(self.shapes)
        padded = np.empty(len(text.data) + width, np.uint8)
        padded[width - 1 : -1] = text.data
        digits = right_aligned(padded, ends, width)
        ids = ends - text.offsets[:-1]
        if self._by_length is not None:
            ids = self._by_length.take(ids, mode="clip")
        else:
            np.minimum(ids, width, out=ids)
        for columns, table in self._steps:
            places = columns.take(ids, mode="clip")
            places += ends
            ids <<= 8
            ids += padded.take(places, mode="clip")
            ids = table.take(ids, mode="clip")

        zeros, masks, limits = self._tables
        flat = digits.ravel()
        spread = zeros.take(ids, mode="clip")
        scratch = spread.view(np.uint8)
        flat -= scratch
        masks.take(ids, out=spread, mode="clip")
        flat &= scratch
        limits.take(ids, out=spread, mode="clip")
        wrong = np.greater(flat, scratch, out=scratch.view(np.bool_))
        if wrong.any():
            ids[np.flatnonzero(wrong.view(np.uint64) != 0) // (width // 8)] = nobody
        others = ids == nobody
        if text.nulls is not None:
            ids[text.nulls] = nobody
            others &= ~text.nulls
        return Grouped(self.shapes, ids, lambda _: digits, self._narrow), others.nonzero()[0]


def can_match(shape: bytes) -> bool:
    return len(shape) <= LONGEST_MATCHED and decoded(shape) is not None


@lru_cache(maxsize=32)
def matcher_for(shapes: tuple[bytes, ...]) -> ShapeMatcher:
    return ShapeMatcher(shapes)
