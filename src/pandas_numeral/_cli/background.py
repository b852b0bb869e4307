"""Read and write on threads of their own, while the main thread converts.

Arrow releases the GIL while it parses CSV and encodes Parquet, so the three stages overlap. An
error in a thread is raised in the main thread, and leaving a `with` block stops its thread.
"""

from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from typing import TypeVar

Item = TypeVar("Item")

# The batches that may wait between two stages. Two are enough to keep both stages busy.
QUEUE_LENGTH = 2


@contextmanager
def read_ahead(items: Iterator[Item]) -> Iterator[Iterator[Item]]:
    """Yield an iterator over the same items, none of which may be None."""
    with _thread() as thread:

        def in_order() -> Iterator[Item]:
            queue = deque(thread.submit(next, items, None) for _ in range(QUEUE_LENGTH))
            while (item := queue.popleft().result()) is not None:
                queue.append(thread.submit(next, items, None))
                yield item

        yield in_order()


@contextmanager
def write_behind(write: Callable[[Item], object]) -> Iterator[Callable[[Item], None]]:
    """Yield a function that queues an item. All are written by the end of the `with` block."""
    queue: deque[Future[object]] = deque()
    with _thread() as thread:

        def put(item: Item) -> None:
            if len(queue) == QUEUE_LENGTH:
                queue.popleft().result()
            queue.append(thread.submit(write, item))

        yield put
        for pending in queue:
            pending.result()


@contextmanager
def _thread() -> Iterator[ThreadPoolExecutor]:
    thread = ThreadPoolExecutor(1, "pandas-numeral")
    try:
        yield thread
    finally:
        # This waits for the batch in hand, because the caller closes its file next.
        thread.shutdown(cancel_futures=True)
