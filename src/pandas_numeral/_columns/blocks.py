"""Cut a column into blocks that stay in cache, and work on them in parallel."""

import os
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import lru_cache
from typing import TypeVar

import pyarrow as pa

from .buffers import offsets_of

Result = TypeVar("Result")

# Smaller blocks fit the cache better, but lose more than that to handing over the GIL.
BLOCK_ROWS = 100_000
# Bounds the temporary arrays, which are several times the size of the text.
BLOCK_BYTES = 1 << 22
_TEXT_TYPES = (pa.string().id, pa.large_string().id)


def row_ranges(length: int) -> list[slice]:
    """Equal blocks, so that threads finish together."""
    count = -(-length // BLOCK_ROWS)
    return [slice(i * length // count, (i + 1) * length // count) for i in range(count)]


def map_blocks(work: Callable[[pa.Array, int], Result], column: pa.ChunkedArray) -> list[Result]:
    """`work(block, its first row)` for every block, in order."""
    if 0 < len(column) <= BLOCK_ROWS:
        return [work(*piece) for piece in _pieces(joined(column), 0)]
    ranges = row_ranges(len(column))
    results: list[list[Result]] = [[] for _ in ranges]
    waiting = list(enumerate(ranges))[::-1]

    def drain() -> None:
        try:
            while job := _pop(waiting):
                index, rows = job
                results[index] = [
                    work(*piece) for piece in _pieces(joined(column[rows]), rows.start)
                ]
        finally:
            waiting.clear()  # an error or Ctrl-C stops the other threads too

    # A pool takes no work once Python has begun to shut down.
    helpers = pa.cpu_count() - 1 if threading.main_thread().is_alive() else 0
    futures = [_pool(helpers).submit(drain) for _ in range(min(helpers, len(ranges) - 1))]
    try:
        drain()  # the caller works too, so a pool that is busy with other calls holds up nothing
    finally:
        for future in futures:
            if not future.cancel():
                future.result()
    return [result for block in results for result in block]


@lru_cache(maxsize=1)
def _pool(threads: int) -> ThreadPoolExecutor:
    """Kept between calls: a new thread spends a tenth of its time getting memory."""
    return ThreadPoolExecutor(threads, "pandas-numeral")


if hasattr(os, "register_at_fork"):  # a forked child inherits the pool, but not its threads
    os.register_at_fork(after_in_child=_pool.cache_clear)


def is_text(data_type: pa.DataType) -> bool:
    return data_type.id in _TEXT_TYPES


def _pop(waiting: list[tuple[int, slice]]) -> tuple[int, slice] | None:
    try:
        return waiting.pop()
    except IndexError:
        return None


def joined(column: pa.ChunkedArray) -> pa.Array:
    if column.num_chunks == 1:
        return column.chunk(0)
    # Joined text may outgrow 32-bit offsets.
    return (column.cast(pa.large_string()) if is_text(column.type) else column).combine_chunks()


def in_arrow_memory(column: pa.Array | pa.ChunkedArray) -> pa.Array:
    """Return a copy in memory that Arrow owns, for a result that an engine frees on any thread.

    Freeing a NumPy array needs the GIL, and a thread of Arrow's that asks for the GIL while Python
    is exiting aborts the process.
    """
    return pa.concat_arrays([joined(column) if isinstance(column, pa.ChunkedArray) else column])


def _pieces(block: pa.Array, start: int) -> Iterator[tuple[pa.Array, int]]:
    if len(block) > 1 and is_oversized(block):
        half = len(block) // 2
        yield from _pieces(block[:half], start)
        yield from _pieces(block[half:], start + half)
    else:
        yield block, start


def is_oversized(block: pa.Array) -> bool:
    if not is_text(block.type) or block.get_total_buffer_size() <= BLOCK_BYTES:
        return False
    offsets = offsets_of(block)
    return bool(offsets[-1] - offsets[0] > BLOCK_BYTES)
