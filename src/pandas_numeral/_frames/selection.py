"""The columns of a recipe's result: their order, their labels and their conversions."""

from collections.abc import Callable, Hashable, Sequence
from itertools import chain, count
from typing import NamedTuple

from .._options.read_options import Request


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
