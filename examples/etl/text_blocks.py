"""A text file in any encoding, as blocks of whole lines in UTF-8."""

import codecs
import io
import re
from collections.abc import Iterator
from functools import partial
from itertools import count

from code_pages import encoding_advice

BLOCK_BYTES = 2**22
# The mark of UTF-32 starts with that of UTF-16.
BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
NOT_TEXT = {
    b"PK\x03\x04": "an xlsx workbook or another zip file",
    b"\xd0\xcf\x11\xe0": "an xls workbook",
    b"\x1f\x8b": "a gzip file",
    b"PAR1\x15": "a Parquet file",
}
# Bytes that did not decode, and the NUL of UTF-16 that was taken for UTF-8.
UNDECODED = re.compile("[\0\udc80-\udcff]")

codecs.register_error("nul", lambda error: ("\0", error.end))


class InputError(Exception):
    """The job cannot go on. The message says what to change."""


class Blocks:
    """`line` is the number of the next line. Whoever takes a block whole adds its lines to it."""

    def __init__(self, file: io.BufferedReader, encoding: str | None) -> None:
        start = file.peek(4)
        if kind := next((name for each, name in NOT_TEXT.items() if start.startswith(each)), ""):
            raise InputError(f"the file is {kind}, and no text: save or unpack it as CSV first")
        marked = (name for mark, name in BYTE_ORDER_MARKS.items() if start.startswith(mark))
        self.encoding, self.line = encoding or next(marked, "utf-8"), 1
        self._latest = b""
        self._blocks, self._put_back = _cut_at_lines(self._pieces(file)), b""

    def take(self) -> bytes:
        """Empty at the end of the file."""
        block, self._put_back = self._put_back, b""
        self._latest = block or next(self._blocks, b"")
        return self._latest

    def put_back(self, block: bytes) -> None:
        self._put_back = block + self._put_back

    def decode(self, line: bytes, number: int) -> str:
        text = line.decode(errors="surrogateescape")
        if UNDECODED.search(text):
            is_raw = codecs.lookup(self.encoding).name == "utf-8"
            advice = encoding_advice(self._latest) if is_raw else "pass another --encoding"
            raise InputError(f"line {number} is not {self.encoding} text: {advice}")
        return text.lstrip("\ufeff") if number == 1 else text

    def _pieces(self, file: io.BufferedReader) -> Iterator[bytes]:
        pieces = iter(partial(file.read, BLOCK_BYTES), b"")
        try:
            io.TextIOWrapper(io.BytesIO(), self.encoding)  # it knows which codecs are for text
            if codecs.lookup(self.encoding).name == "utf-8":
                yield from pieces
            else:
                yield from map(str.encode, codecs.iterdecode(pieces, self.encoding, "nul"))
        except UnicodeError:
            raise InputError(f"the file is not {self.encoding} text: pass --encoding") from None
        except LookupError:
            raise InputError(f"{self.encoding!r} is not an encoding, as cp1252 is") from None


class TopLines:
    """The first lines of a file, read as far as they are asked for."""

    def __init__(self, blocks: Blocks) -> None:
        self._blocks, self._lines = blocks, []

    def since(self, start: int) -> Iterator[str]:
        """From the line after the first `start`."""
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
    for piece in pieces:
        # A CR at the very end may be half of a CRLF.
        end = piece.rfind(b"\n") + 1 or piece.rfind(b"\r", 0, -1) + 1
        if end:
            yield b"".join([*waiting, piece[:end]])
            waiting = []
        waiting.append(piece[end:])
    yield b"".join(waiting)
