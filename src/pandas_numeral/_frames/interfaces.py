"""What the code for tables needs from each kind of them, whole or lazy."""

import json
from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import chain, count
from typing import Any, Literal, NamedTuple, Protocol, TypeAlias

import pyarrow as pa

from .._columns.reading.cells import Cells
from .._columns.reading.read import read_column
from .._columns.reading.refused_cells import refused_as_json
from .._columns.sources import Column, Origin, plain_label
from .._options.read_options import Request
from .call import Job

Content: TypeAlias = Literal["text", "numbers", "floats"]


class Output(NamedTuple):
    """A column of a result: where it comes from, and how it is converted, if it is."""

    label: Hashable
    position: int
    job: Request | None = None


class Selection(NamedTuple):
    """Every column of a table, in a new order. `rescue` names one more, for the refused cells."""

    columns: Sequence[Output]
    rescue: str | None = None

    @property
    def positions(self) -> list[int]:
        return [each.position for each in self.columns]

    @property
    def jobs(self) -> dict[int, Request]:
        return {each.position: each.job for each in self.columns if each.job}

    @property
    def rescued(self) -> dict[str, Output]:
        """The columns that may have refused cells, by their key in JSON. No two share a key."""
        found: dict[str, Output] = {}
        for each in self.columns:
            keys = chain([str(each.label)], (f"{each.label}.{n}" for n in count(1)))
            if each.job and not each.job.is_empty:
                found[next(key for key in keys if key not in found)] = each
        return found

    def only_rescued(self) -> tuple[list[int], "Selection"]:
        """Return where the columns for `rescue` are, and the selection for a table of just them."""
        columns = list(self.rescued.values())
        renumbered = [each._replace(position=at) for at, each in enumerate(columns)]
        return [each.position for each in columns], Selection(renumbered, self.rescue)

    def with_jobs(self, change: Callable[[Request], Request]) -> "Selection":
        columns = [each._replace(job=each.job and change(each.job)) for each in self.columns]
        return self._replace(columns=columns)

    def keeps(self, labels: Sequence[Hashable]) -> bool:
        """Whether a table with these labels keeps them, in their order."""
        return all(
            each.position == at and each.label is labels[at] for at, each in enumerate(self.columns)
        )


class Heading(ABC):
    """A table's columns, without its rows. They go by position, since labels may repeat."""

    labels: Sequence[Hashable]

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

    @abstractmethod
    def holds(self, position: int, content: Content) -> bool: ...


class Table(Heading):
    @abstractmethod
    def source(self, position: int) -> tuple[Column, Origin]: ...

    @abstractmethod
    def convert(self, position: int, job: Job, cells: Cells | None = None) -> Any:
        """One new column. `cells` are for one that was read already."""

    @abstractmethod
    def replaced(self, columns: Mapping[int, Any]) -> Any:
        """New data of the user's kind, with all else as it was."""

    def converted(self, jobs: Mapping[int, Job], read: Mapping[int, Cells] = {}) -> Any:
        """`read` has the columns that were read already."""
        return self.replaced({p: self.convert(p, job, read.get(p)) for p, job in jobs.items()})

    @abstractmethod
    def count_filled(self, position: int) -> tuple[int, int]:
        """Return the rows, and those that are not null, for a column of any type."""

    @abstractmethod
    def arranged(self, data: Any, selection: Selection, rescued: "pa.ChunkedArray | None") -> Any:
        """Return what `replaced` gave, in the order and under the labels of the selection."""

    def selected(self, selection: Selection, read: Mapping[int, Cells] = {}) -> Any:
        """Return new data of the user's kind."""
        cells, rescued = dict(read), None
        if selection.rescue is not None:
            rescued = self.refused_cells(selection, cells)
        data = self.converted(selection.jobs, cells)
        if rescued is None and selection.keeps(self.labels):
            return data
        return self.arranged(data, selection, rescued)

    def refused_cells(self, selection: Selection, read: dict[int, Cells]) -> pa.ChunkedArray:
        """Return the column for `rescue`. The cells that it has to read are added to `read`."""
        columns = {}
        for key, (_, position, job) in selection.rescued.items():
            assert job
            column = self.source(position)[0]
            if position not in read:
                read[position] = read_column(column, job.reader, job.target)
            columns[key] = column, read[position]
        return refused_as_json(columns, self.count_filled(0)[0] if self.labels else 0)


class Lazy(Protocol):
    """`head` has the columns, and no rows."""

    head: Table
    is_repeatable: bool

    def batches(self) -> Iterator[Table]: ...
    def converted(self, jobs: Mapping[int, Job]) -> Any: ...

    def selected(self, selection: Selection) -> Any: ...
