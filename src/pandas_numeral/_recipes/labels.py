"""Find a recipe's columns in a table, and store their labels."""

import unicodedata
from collections.abc import Collection, Hashable, Iterable, Sequence
from enum import Enum
from itertools import product
from typing import Any, NamedTuple

import pandas as pd

from .._columns.sources import plain_label
from .._core.characters import word_key
from .._frames.interfaces import Frame
from .columns import ColumnRecipe

# The share of letters that two spellings of a word have in common, as difflib takes it by default.
_ALIKE = 0.6
# This bounds the time for a table in another layout, where no name is of use.
_MOST_COMPARED = 100
_CONSTANTS: dict[str, Any] = {"None": None, "NA": pd.NA, "NaT": pd.NaT}


class PrintedLabel(str):
    """Stands for a label that TOML has no type for, such as a Period. It is matched as text."""

    __slots__ = ()


class Place(NamedTuple):
    """Where a column of the recipe stands in the table, and the label that it comes out under."""

    position: int
    label: Hashable


def places_of(columns: Sequence[ColumnRecipe], head: Frame, one_each: bool) -> list[list[Place]]:
    """Return the places of each column. If `one_each`, a label that repeats has one at a time."""
    labels = [column["label"] for column in columns]
    free = {label: list(positions) for label, positions in head.by_label.items()}
    wanted: dict[Hashable, list[int]] = {}
    for at, label in enumerate(labels):
        wanted.setdefault(plain_label(label), []).append(at)
    places: list[list[Place]] = [[] for _ in labels]

    def pair(label: Hashable, found: Hashable, is_renamed: bool) -> None:
        own = [Place(p, label if is_renamed else head.labels[p]) for p in free.pop(found)]
        for turn, at in enumerate(wanted.pop(label)):
            places[at] = own[turn : turn + 1] if one_each else own

    for label in [each for each in wanted if each in free]:
        pair(label, label, is_renamed=False)
    for key_of, is_renamed in ((_printed, False), (_loosely, True)):
        theirs = _by_key(free, key_of) if wanted else {}
        for key, ours in _by_key(wanted, key_of).items():
            if len(ours) == len(theirs.get(key, ())) == 1:
                pair(ours[0], theirs[key][0], is_renamed)
    for column in columns:
        label = plain_label(column["label"])
        for alias in column.get("aliases", ()):
            if label in wanted and len(found_labels := labels_like(alias, free)) == 1:
                pair(label, found_labels[0], is_renamed=True)
    # As in `to_number`, the first level of a MultiIndex names all columns under it.
    taken = {place.position for each in places for place in each}
    for label, (at, *_) in () if one_each else wanted.items():
        found = head.positions(label) or head.printed_as(label)
        places[at] = [Place(p, head.labels[p]) for p in found if p not in taken]
    return places


def labels_like(label: Hashable, labels: Collection[Hashable]) -> list[Hashable]:
    """Return the label itself if it is among these, or else those that print or look the same."""
    for key_of in (plain_label, _printed, _loosely):
        if found := [each for each in labels if key_of(each) in (key_of(label),)]:
            return list(dict.fromkeys(found))
    return []


def likely_new_names(
    absent: Sequence[Hashable], new: Sequence[Hashable]
) -> dict[Hashable, Hashable]:
    """Return the absent label that each new one most looks like, if any.

    >>> likely_new_names(["Open", "name"], ["tax", "Open Price"])
    {'Open Price': 'Open'}
    """
    from difflib import SequenceMatcher  # slow to import, and needed only for a message

    def likeness(pair: tuple[Hashable, Hashable]) -> float:
        one, other = (str(_loosely(_printed(label))) for label in pair)
        return max(
            SequenceMatcher(None, one, other).ratio(), _ALIKE * (one in other or other in one)
        )

    found: dict[Hashable, Hashable] = {}
    pairs = product(new[:_MOST_COMPARED], absent[:_MOST_COMPARED])
    for name, label in sorted(
        (p for p in pairs if likeness(p) >= _ALIKE), key=likeness, reverse=True
    ):
        if name not in found and label not in found.values():
            found[name] = label
    return found


def _by_key(labels: Iterable[Hashable], key_of: Any) -> dict[Hashable, list[Hashable]]:
    found: dict[Hashable, list[Hashable]] = {}
    for label in labels:
        found.setdefault(key_of(label), []).append(label)
    return found


def _printed(label: Hashable) -> Hashable:
    if isinstance(label, tuple):
        return tuple(map(_printed, label))
    return str(label).encode(errors="backslashreplace").decode()


def _loosely(label: Hashable) -> Hashable:
    """Return what two labels share if they differ only in spaces, letter case or Unicode form."""
    if isinstance(label, tuple):
        return tuple(map(_loosely, label))
    if not isinstance(label, str) or isinstance(label, PrintedLabel):
        return type(label), label
    return "".join(unicodedata.normalize("NFKC", word_key(label)).casefold().split())


def to_toml(label: Hashable) -> Any:
    """Return the label as a value that TOML can hold."""
    if isinstance(label, Enum) and isinstance(label, str):  # it is equal to its value
        label = label.value
    if isinstance(label, tuple):
        return list(map(to_toml, label))
    if type(label) in (bool, int, float) or (type(label) is str and _printed(label) == label):
        return label
    constant = next((name for name, each in _CONSTANTS.items() if label is each), None)
    return {"missing": constant} if constant else {"printed": _printed(label)}


def from_toml(value: Any) -> Hashable:
    if isinstance(value, list):
        return tuple(map(from_toml, value))
    match value:
        case {"missing": str(name)} if name in _CONSTANTS and len(value) == 1:
            return plain_label(_CONSTANTS[name])
        case {"printed": str(text)} if len(value) == 1:
            return PrintedLabel(text)
        case dict():
            raise ValueError(f'label = {value} is not valid: write it as a string, such as "price"')
    return plain_label(value)
