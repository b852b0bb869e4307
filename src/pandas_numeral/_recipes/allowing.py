"""The `allow=` argument: the changes to accept, in every column or in some."""

from collections.abc import Hashable, Iterable, Mapping
from typing import Any, NamedTuple

from .._columns.sources import plain_label
from .._standard.errors import quote
from .columns import CHANGES, Change


class Allowed(NamedTuple):
    """The label None also stands for the whole table, whose only change is `rows`."""

    everywhere: tuple[Change, ...] = ()
    by_label: Mapping[Hashable, tuple[Change, ...]] = {}

    @classmethod
    def of(cls, allow: object) -> "Allowed":
        if isinstance(allow, Allowed):  # the command may give both kinds at once
            return allow
        if isinstance(allow, Mapping):
            return cls((), {plain_label(key): changes_named(each) for key, each in allow.items()})
        return cls(changes_named(allow))

    def for_column(self, *labels: Hashable) -> set[Change]:
        """Return the changes for any of a column's labels. A label may be given as it prints."""
        keys = (*labels, *map(str, labels)) if self.by_label else ()
        return {*self.everywhere, *(each for key in keys for each in self.by_label.get(key, ()))}


def changes_named(names: Any, option: str = "allow=") -> tuple[Change, ...]:
    found = tuple(names) if isinstance(names, Iterable) and not isinstance(names, str) else (names,)
    if unknown := [name for name in found if name not in CHANGES]:
        raise ValueError(
            f"{option} does not know {quote(unknown[0])}: choose from {', '.join(CHANGES)}"
        )
    return found
