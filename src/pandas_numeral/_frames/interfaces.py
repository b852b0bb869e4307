"""What an adapter provides. A `Table` is in memory, and a `LazyTable` yields such tables."""

import json
from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, Literal, Protocol, Self, TypeAlias, TypeVar

import pyarrow as pa

from .._columns.reading.cells import Cells
from .._columns.reading.read import read_column
from .._columns.reading.refused_cells import refused_as_json
from .._columns.sources import Column, Origin, plain_label
from .._options.read_options import Request
from .call import Job
from .selection import Selection

Content: TypeAlias = Literal["text", "numbers", "floats"]


class ColumnCounter(Protocol):
    """An engine sends an empty one to each partition, and merges them in the order of the rows."""

    def add(self, table: "Table", position: int) -> None: ...

    def merge(self, later: Self) -> None: ...


AnyCounter = TypeVar("AnyCounter", bound=ColumnCounter)


class Frame(ABC):
    """A user's data, from any library. Columns go by position, since labels may repeat."""

    labels: Sequence[Hashable]
    # False for a single column.
    is_table = True
    is_in_memory = False
    # Whether a column may hold Python's objects, such as a `Fraction`.
    holds_objects = False
    # False for a stream, which can be read only once.
    is_repeatable = True

    @abstractmethod
    def holds(self, position: int, content: Content) -> bool: ...

    @abstractmethod
    def filled(self, counters: Mapping[int, AnyCounter]) -> Mapping[int, AnyCounter]:
        """Return the empty `counters` filled, each with every row of the column at its position."""

    @abstractmethod
    def converted(self, jobs: Mapping[int, Job]) -> Any:
        """Return new data of the user's kind, with these columns converted."""

    @abstractmethod
    def selected(self, selection: Selection) -> Any:
        """Return new data of the user's kind, with the columns in a new order."""

    def try_converting(self, jobs: Mapping[int, Job]) -> None:
        """Raise as `converted` would. A lazy result reads no row, so it costs little."""
        self.converted(jobs)

    def column_in_memory(self, position: int) -> "Column | None":
        return None

    def positions(self, label: Hashable) -> list[int]:
        return self.by_label.get(plain_label(label), []) if isinstance(label, Hashable) else []

    @cached_property
    def by_label(self) -> dict[Hashable, list[int]]:
        found: dict[Hashable, list[int]] = {}
        for position, label in enumerate(self.labels):
            found.setdefault(label, []).append(position)
        return found

    def printed_as(self, text: object) -> list[int]:
        """Return the columns whose label JSON or `str` makes this text of, as `2023` becomes."""
        return self._by_text.get(text, []) if isinstance(text, str) else []

    @cached_property
    def _by_text(self) -> dict[str, list[int]]:
        found = {}
        for label, positions in self.by_label.items():
            found[str(label)] = positions
            if isinstance(label, bool | float | None):
                found[json.dumps(label)] = positions
        return found

    def holds_only_numbers(self, position: int) -> bool:
        """Whether the column has a dtype of numbers. A column of objects may hold text too."""
        return not self.holds(position, "text") and self.holds(position, "numbers")


class Table(Frame):
    is_in_memory = True

    @abstractmethod
    def source(self, position: int) -> tuple[Column, Origin]: ...

    @abstractmethod
    def count_filled(self, position: int) -> tuple[int, int]:
        """Return the rows, and those that are not null, for a column of any type."""

    @abstractmethod
    def convert(self, position: int, job: Job, cells: Cells | None = None) -> Any:
        """Return one new column. `cells` are for one that was read already."""

    @abstractmethod
    def replaced(self, columns: Mapping[int, Any]) -> Any:
        """Return new data of the user's kind, with all else as it was."""

    @abstractmethod
    def arranged(self, data: Any, selection: Selection, rescued: "pa.ChunkedArray | None") -> Any:
        """Return what `replaced` gave, in the order and under the labels of the selection."""

    def column_in_memory(self, position: int) -> Column:
        return self.source(position)[0]

    def batches(self) -> Iterator["Table"]:
        yield self

    def read(self, position: int, request: Request, keep: bool = True) -> Cells:
        """Return the parsed column. It is kept, so that counting and converting parse it once."""
        key = position, request.reader, request.target
        cells = self._parsed.pop(key, None) or read_column(
            self.column_in_memory(position), *key[1:]
        )
        if keep:
            self._parsed[key] = cells
        return cells

    @cached_property
    def _parsed(self) -> dict[tuple[object, ...], Cells]:
        return {}

    def filled(self, counters: Mapping[int, AnyCounter]) -> Mapping[int, AnyCounter]:
        for position, counter in counters.items():
            counter.add(self, position)
        return counters

    def converted(self, jobs: Mapping[int, Job]) -> Any:
        columns = {}
        for position, job in jobs.items():
            key = (position, job.reader, job.target) if isinstance(job, Request) else ()
            columns[position] = self.convert(position, job, self._parsed.pop(key, None))
        return self.replaced(columns)

    def selected(self, selection: Selection) -> Any:
        rescued = None if selection.rescue is None else self.refused_cells(selection)
        data = self.converted(selection.jobs)
        if rescued is None and selection.keeps(self.labels):
            return data
        return self.arranged(data, selection, rescued)

    def refused_cells(self, selection: Selection) -> pa.ChunkedArray:
        """Return the column for `rescue`."""
        columns = {
            key: (self.column_in_memory(position), self.read(position, job))
            for key, (_, position, job) in selection.rescued.items()
            if job
        }
        return refused_as_json(columns, self.count_filled(0)[0] if self.labels else 0)


class LazyTable(Frame):
    """`head` has the columns, and no rows."""

    def __init__(self, head: Table) -> None:
        self.head, self.labels = head, head.labels

    @abstractmethod
    def batches(self) -> Iterator[Table]: ...

    def holds(self, position: int, content: Content) -> bool:
        return self.head.holds(position, content)

    def filled(self, counters: Mapping[int, AnyCounter]) -> Mapping[int, AnyCounter]:
        for table in self.batches() if counters else ():
            table.filled(counters)
        return counters
