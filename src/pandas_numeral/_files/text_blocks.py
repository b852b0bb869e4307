"""A text file in any encoding, as blocks of whole lines in UTF-8."""

import codecs
import io
import re
from collections.abc import Iterator
from itertools import chain, count, islice

import numpy as np
import pyarrow as pa

from .code_pages import likely_encodings
from .layout import InputError, Layout
from .size_limits import LONGEST_CELL

# The byte-order mark of UTF-32 starts with that of UTF-16.
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
# Bytes that did not decode, and the NUL of UTF-16 that was taken for UTF-8.
_UNDECODED = re.compile("[\0\udc80-\udcff]")
# Makes a NUL of bytes that do not decode, so that the error can name their line.
_AS_NUL = "pandas_numeral.nul"
_LINES_TRIED = 500

codecs.register_error(_AS_NUL, lambda error: ("\0", error.end))


class Blocks:
    """`line` is the number of the next line. Whoever takes a block whole adds its lines to it."""

    def __init__(self, start: bytes, pieces: Iterator[bytes], layout: Layout) -> None:
        self._layout, self.line, self._put_back = layout, 1, b""
        marked = (name for mark, name in _BYTE_ORDER_MARKS.items() if start.startswith(mark))
        known = layout.encoding or next(marked, None) or self._wide_encoding(start)
        self.encoding, pieces = known or "utf-8", chain([start], pieces)
        self._blocks = _cut_at_lines(self._in_utf8(pieces))
        if not known:
            self._blocks = self._in_any_code_page(self._blocks)

    def take(self) -> bytes:
        """Return the next block, which is empty at the end of the file."""
        block, self._put_back = self._put_back, b""
        return block or next(self._blocks, b"")

    def put_back(self, block: bytes) -> None:
        self._put_back = block + self._put_back

    def decode(self, line: bytes, number: int) -> str:
        text = line.decode(errors="surrogateescape")
        if _UNDECODED.search(text):
            raise InputError(
                f"line {number} is not {self.encoding} text: fix that line, or pass the file's "
                f"encoding as {self._layout.spell('encoding')}"
            )
        return text.lstrip("\ufeff") if number == 1 else text

    def _wide_encoding(self, start: bytes) -> str | None:
        """In UTF-16, every delimiter and digit of ASCII has a NUL on the same side."""
        even, odd = (start[at : 2 * _LINES_TRIED : 2].count(0) for at in (0, 1))
        if max(even, odd) < 2 or min(even, odd) * 2 > max(even, odd):
            return None
        name = "utf-16-be" if even > odd else "utf-16-le"
        choice = f"{self._layout.spell('encoding', name)} if it is UTF-16 without a byte-order mark"
        self._layout.guess("line 1 is not utf-8 text", f"It was read as {name}.", [choice])
        return name

    def _in_utf8(self, pieces: Iterator[bytes]) -> Iterator[bytes]:
        try:
            io.TextIOWrapper(io.BytesIO(), self.encoding)  # it knows which codecs are for text
            if codecs.lookup(self.encoding).name == "utf-8":
                yield from pieces
            else:
                yield from map(str.encode, codecs.iterdecode(pieces, self.encoding, _AS_NUL))
        except UnicodeError:
            advice = f"pass another {self._layout.spell('encoding')}"
            raise InputError(f"the file is not {self.encoding} text: {advice}") from None
        except LookupError:
            raise InputError(f"{self.encoding!r} is not an encoding such as cp1252") from None

    def _in_any_code_page(self, blocks: Iterator[bytes]) -> Iterator[bytes]:
        """All code pages agree on ASCII, so the first block with another byte decides."""
        lines_before = 0
        for block in blocks:
            if not block.isascii():
                break
            lines_before += _count_lines(block)
            yield block
        else:
            return
        lines = enumerate(block.splitlines() if not _is_utf8(block) else (), lines_before + 1)
        tried = list(islice(((n, line) for n, line in lines if not line.isascii()), _LINES_TRIED))
        invalid = [number for number, line in tried if not _is_utf8(line)]
        # If as many lines are UTF-8, the others are damaged, and a code page would spoil them all.
        if 2 * len(invalid) <= len(tried):
            yield from chain([block], blocks)
            return
        likely, spell = likely_encodings(block), self._layout.spell
        self.encoding = next(iter(likely))
        choices = [
            f"{spell('encoding', name)} if it says {text!r}" for name, text in likely.items()
        ]
        ambiguity = f"line {invalid[0]} is not utf-8 text"
        self._layout.guess(ambiguity, f"It was read as {self.encoding}.", choices)
        for each in chain([block], blocks):
            yield each.decode(self.encoding, _AS_NUL).encode()


def _count_lines(text: bytes) -> int:
    """NumPy counts four times as fast as `bytes.count`, and releases the GIL."""
    return int(np.count_nonzero(np.frombuffer(text, np.uint8) == ord("\n")))


def _is_utf8(text: bytes) -> bool:
    try:
        pa.array([text], pa.large_binary()).cast(pa.large_string())  # quicker than decoding it
    except pa.ArrowInvalid:
        return False
    return True


class TopLines:
    """The first lines of a file, read as far as they are asked for."""

    def __init__(self, blocks: Blocks) -> None:
        self._blocks = blocks
        self._lines: list[bytes] = []

    def since(self, start: int) -> Iterator[str]:
        """Yield the lines after the first `start`."""
        for at in count(start):
            while at >= len(self._lines):
                if not (block := self._blocks.take()):
                    return
                self._lines += block.splitlines(keepends=True)
            yield self._blocks.decode(self._lines[at], at + 1)

    def put_back(self, line: int) -> None:
        """Let the blocks go on from this line."""
        self._blocks.put_back(b"".join(self._lines[line - 1 :]))
        self._blocks.line = line


def _cut_at_lines(pieces: Iterator[bytes]) -> Iterator[bytes]:
    waiting: list[bytes] = []
    lines_before = 0
    for piece in pieces:
        # A CR at the very end may be half of a CRLF.
        end = piece.rfind(b"\n") + 1 or piece.rfind(b"\r", 0, -1) + 1
        if end:
            yield b"".join([*waiting, memoryview(piece)[:end]])
            waiting, lines_before = [], lines_before + _count_lines(piece)
        waiting.append(piece[end:])
        if sum(map(len, waiting)) > LONGEST_CELL:
            limit = f"{LONGEST_CELL >> 20} MB"
            raise InputError(f"line {lines_before + 1} is longer than the limit of {limit}")
    yield b"".join(waiting)
