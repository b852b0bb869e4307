"""Open a file by what it holds, whatever its name says: text, gzip, a workbook or a page."""

import codecs
import csv
import gzip
import io
import os
import re
import zlib
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from typing import Any

import pandas as pd
import pyarrow as pa

from .._frames.pandas_columns import default_text
from .._standard.errors import quote
from .csv_rows import open_csv
from .layout import InputError, Layout
from .sheets import open_page, open_workbook
from .size_limits import LONGEST_CELL, check_expansion
from .source import Source
from .text_blocks import Blocks

BLOCK_BYTES = 2**22
# Enough to tell the format, and to find the encoding that a page declares.
_START_BYTES = 4096
_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an xls workbook, or one with a password",
    b"PAR1\x15": "a Parquet file",
    b"%PDF-": "a PDF file",
    b"\xfd7zXZ": "an xz file",
    b"\x28\xb5\x2f\xfd": "a zstd file",
}
_PAGE = re.compile(
    rb"(?:\xef\xbb\xbf)?\s*<(?:[!?]|(?:html|head|meta|body|table|div|style|title|link|script|h[1-6]|p)\b)",
    re.IGNORECASE,
)
_DECLARED = re.compile(rb"""(?:charset|encoding)\s*=\s*["']?([\w-]+)""", re.IGNORECASE)


def read_frame(path: Any, **options: Any) -> pd.DataFrame:
    with opened(path, checked(Layout(**options))) as source:
        frame = source.frame
        if frame is None:
            table = pa.Table.from_batches((each.text for each in source.batches), source.schema)
            texts = (default_text(column.cast(pa.large_string())) for column in table.columns)
            columns = (pd.Series(text, dtype=text.dtype, copy=False) for text in texts)
            frame = pd.DataFrame(dict(zip(table.column_names, columns, strict=True)), copy=False)
    frame.attrs["preamble"] = [row.cells[0] for row in source.preamble]
    return frame


def checked(layout: Layout) -> Layout:
    header, delimiter, spell = layout.header, layout.delimiter, layout.spell
    if pd.api.types.is_integer(header) and header > 0:
        layout = layout._replace(header=int(header))
    elif header is not None and not (isinstance(header, str) and header == "infer"):
        raise ValueError(
            f"{spell('header', header)} must be the number of a line, counted from 1; or pass "
            f"{spell('header', None)} if the file has no header"
        )
    if delimiter is not None and not (
        isinstance(delimiter, str) and len(delimiter) == 1 and delimiter not in '"\r\n\0'
    ):
        raise ValueError(f"{spell('delimiter', delimiter)} must be one character, such as ';'")
    if not isinstance(layout.encoding, str | None):
        raise TypeError(f"{spell('encoding', layout.encoding)} must be a name, such as 'cp1252'")
    if not (isinstance(layout.sheet, str) or pd.api.types.is_integer(layout.sheet)):
        raise TypeError(f"{spell('sheet', layout.sheet)} must be a name, or a number from 0")
    return layout if isinstance(layout.sheet, str) else layout._replace(sheet=int(layout.sheet))


@contextmanager
def opened(path: Any, layout: Layout, on_read: Callable[[int], object] = int) -> Iterator[Source]:
    """Yield the open file. `on_read` is told of each count of bytes. A caller's file stays open."""
    file: Any
    with ExitStack() as stack:
        if isinstance(path, str | os.PathLike):
            file = stack.enter_context(open(os.path.expanduser(path), "rb"))
        elif isinstance(path, io.TextIOBase):
            file, layout = io.BytesIO(path.read().encode()), layout._replace(encoding="utf-8")
        elif hasattr(path, "read"):
            file = path
        else:
            raise TypeError(f"{quote(path)} is neither a path nor a file that is open")
        if csv.field_size_limit() < LONGEST_CELL:  # the module has no other way to set it
            csv.field_size_limit(LONGEST_CELL)
        yield _source(_Counted(file, on_read), layout)


class _Counted(io.RawIOBase):
    """A binary file that counts what is read from it."""

    def __init__(self, file: Any, on_read: Callable[[int], object]) -> None:
        self._file, self._on_read, self.count, self._put_back = file, on_read, 0, b""

    def start(self) -> bytes:
        """Return the first bytes, and keep them for the next read."""
        start = b""
        while len(start) < _START_BYTES and (more := self.read(_START_BYTES - len(start))):
            start += more
        self._put_back = start
        return start

    def read(self, size: int = -1) -> bytes:
        if self._put_back:
            data, self._put_back = self._put_back[:size], self._put_back[size:]
            return data
        data = self._file.read(size)
        self.count += len(data)
        self._on_read(len(data))
        return bytes(data)


def _source(file: _Counted, layout: Layout) -> Source:
    is_gzipped = file.start().startswith(b"\x1f\x8b")
    pieces = _expanded(file) if is_gzipped else iter(partial(file.read, BLOCK_BYTES), b"")
    # Two pieces, as the first may be only what was put back.
    start = next(pieces, b"") + next(pieces, b"")
    for magic, kind in _OTHER_FORMATS.items():
        if start.startswith(magic):
            raise InputError(f"the file is {kind}: save it as CSV or xlsx first")
    if start.startswith(b"PK\x03\x04"):
        return open_workbook(b"".join([start, *pieces]), layout)
    blocks = Blocks(start, pieces, layout._replace(encoding=layout.encoding or _declared(start)))
    blocks.put_back(first := blocks.take())
    if _PAGE.match(first):
        lines = b"".join(iter(blocks.take, b"")).splitlines(keepends=True)
        return open_page("".join(map(blocks.decode, lines, range(1, len(lines) + 1))), layout)
    if layout.sheet != 0:
        raise InputError(f"the file is plain text, so {layout.spell('sheet')} does not apply")
    return open_csv(blocks, layout)


def _expanded(file: _Counted) -> Iterator[bytes]:
    size = 0
    try:
        with gzip.GzipFile(fileobj=file) as text:
            while piece := text.read(BLOCK_BYTES):
                size += len(piece)
                check_expansion(size, file.count)
                yield piece
    except (EOFError, gzip.BadGzipFile, zlib.error) as error:
        raise InputError(f"the gzip file is cut short or damaged ({error})") from None


def _declared(start: bytes) -> str | None:
    """Return the code page that a web page names. UTF-8 is tried first in any case."""
    found = _DECLARED.search(start[:_START_BYTES]) if _PAGE.match(start) else None
    try:
        name = found and codecs.lookup(found[1].decode()).name
    except LookupError:
        return None
    is_unicode = not name or name.startswith("utf") or start.startswith(codecs.BOM_UTF8)
    # As browsers do, since pages that name Latin-1 have the euro sign of Windows.
    return None if is_unicode else "cp1252" if name in ("iso8859-1", "ascii") else name
