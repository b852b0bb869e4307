"""What a report says about one column, as plain data, and what its two views share."""

from collections import Counter
from collections.abc import Callable, Hashable
from typing import Any, NotRequired, TypeAlias, TypedDict

from .._diagnostics.pasting import shown_number
from .._diagnostics.quoting import Sentence, counted_noun, shown
from .._standard.digits import has_digits

# A description of the answer's effect, and the value for `overrides`.
Offer: TypeAlias = tuple[str, dict[str, Any] | None]

_KEYWORD = "overrides="
# In Chinese letters, a name of this length just fits a line.
_LONGEST_NAME = 32
_MOST_REFUSALS = 3


class Entry(TypedDict):
    label: Hashable
    status: str
    options: dict[str, Any]
    read: int
    missing: int
    refused: int
    refusals: list[tuple[str, int]]
    example: object
    reading: object
    extremes: tuple[Any, Any] | None
    why: Sentence
    is_assumed: bool
    # The likeliest first. For a converted column, they read the cell that is `rescued`.
    answers: list[Offer]
    rescued: str
    # For the command: writes an answer as its flag.
    as_flag: NotRequired[Callable[[Hashable, dict[str, Any] | None], str]]


def summary(entries: list[Entry]) -> str:
    if not entries:
        return "There is no text column, so clean() changes nothing."
    counts = Counter(entry["status"] for entry in entries)
    names = {"converted": "converted", "question": "with a question", "text": "left as text"}
    parts = [f"{count:,} {name}" for status, name in names.items() if (count := counts[status])]
    return f"{counted_noun(len(entries), 'text column')}: {', '.join(parts)}."


def how_to_accept(entries: list[Entry]) -> tuple[str, str]:
    """Return what takes the first answers, and the answer that keeps the text."""
    return (
        ("--accept takes", "null")
        if entries and "as_flag" in entries[0]
        else (".answers has", "None")
    )


def groups_of(entries: list[Entry], status: str) -> list[list[Entry]]:
    """Return the entries with this status, grouped by their question or reason."""
    groups: dict[object, list[Entry]] = {}
    for at, entry in enumerate(entries):
        if entry["status"] == status:
            alike = entry["why"][::2], repr([options for _, options in entry["answers"]])
            groups.setdefault(at if status == "converted" else alike, []).append(entry)
    return list(groups.values())


def why_of(group: list[Entry]) -> Sentence:
    """Return the first column's sentence, adapted to describe the whole group."""
    first, *rest = group[0]["why"]
    if len(group) > 1 and group[0]["status"] == "question":
        return *group[0]["why"][:-1], group[0]["why"][-1] + " The same answers apply to each."
    if len(group) > 1 and first.startswith("It "):
        said = first.replace("It", "Each", 1), *rest
        source = f" The example is from {name_of(group[0])}." if rest else ""
        return *said[:-1], said[-1] + source
    return first, *rest


def name_of(entry: Entry) -> str:
    return "(no name)" if entry["label"] is None else shown(entry["label"], _LONGEST_NAME)


def span_of(entry: Entry) -> str:
    """Return the extremes in words, or "" if they are not known or are the same."""
    if entry["extremes"] is None or entry["extremes"][0] == entry["extremes"][1]:
        return ""
    return "from {} to {}".format(*map(shown_number, entry["extremes"]))


def refusals_of(entry: Entry) -> Sentence:
    """Return the most common refused cells. Cells that differ only in digits count as one."""
    parts, refusals = [""], entry["refusals"][:_MOST_REFUSALS]
    for cell, rows in refusals:
        count = f" ({rows:,} like it)" if has_digits(cell) else f" ({rows:,} rows)"
        parts += [cell, f"{count if rows > 1 else ''}, "]
    are_all = sum(rows for _, rows in refusals) >= entry["refused"]
    return *parts[:-1], parts[-1].removesuffix(", ") if are_all else parts[-1] + "and more"


def override(entry: Entry, options: dict[str, Any] | None, width: int) -> str:
    """Return an argument that is ready to paste, in lines of this width if it can be."""
    if "as_flag" in entry:
        return entry["as_flag"](entry["label"], options)
    import pprint  # slow to import, and needed only here

    mapping = pprint.pformat(
        {entry["label"]: options}, width=width - len(_KEYWORD), compact=True, sort_dicts=False
    )
    return _KEYWORD + mapping.replace("\n", "\n" + " " * len(_KEYWORD))
