"""What the code for tables needs from each kind of them, whole or lazy."""

import json
from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, Literal, Protocol, TypeAlias

from .._columns.reading.cells import Cells
from .._columns.sources import Column, Origin, plain_label
from .call import Job

Content: TypeAlias = Literal["text", "numbers", "floats"]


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

    def converted(self, jobs: Mapping[int, Job]) -> Any:
        return self.replaced({p: self.convert(p, job) for p, job in jobs.items()})


class Lazy(Protocol):
    """`head` has the columns, and no rows."""

    head: Table
    is_repeatable: bool

    def batches(self) -> Iterator[Table]: ...
    def converted(self, jobs: Mapping[int, Job]) -> Any: ...
