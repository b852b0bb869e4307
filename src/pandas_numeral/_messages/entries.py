"""What a report says about one column, as plain data, and what its two views share."""

from collections import Counter
from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple, TypeAlias, TypedDict

from .._core.characters import SPACES
from .._standard.digits import has_digits
from .._standard.errors import LONGEST_QUOTE, quote
from .pasting import shown_number

# Our words and the user's, in turns. Ours come first.
Sentence: TypeAlias = tuple[str, ...]
# The smallest number and the largest.
Extremes: TypeAlias = tuple[Any, Any]
# What it does, and the value for `overrides`.
Offer: TypeAlias = tuple[str, dict[str, Any] | None]

_KEYWORD = "overrides="
# In Chinese letters, a name of this length just fits a line.
_LONGEST_NAME = 32
_MOST_REFUSALS = 3
_MOST_LABELS = 8
# Persian and Indic words need their joiners to look right.
_SHOWN_AS_IT_IS = SPACES + "\u200c\u200d"


class Counts(NamedTuple):
    """`refusals` are the commonest refused cells, each with the rows that are like it."""

    read: int = 0
    missing: int = 0
    refused: int = 0
    refusals: Sequence[tuple[object, int]] = ()
    extremes: Extremes | None = None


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
    extremes: Extremes | None
    why: Sentence
    is_assumed: bool
    # The likeliest first. For a converted column, they read the cell that is `rescued`.
    answers: list[Offer]
    rescued: str


def shown(value: object, longest: int = LONGEST_QUOTE) -> str:
    """Return a cell or a label, short and on one line. What cannot be seen is spelled out."""
    if not isinstance(value, str):
        return quote(value)
    start = value if len(value) <= longest else value[: longest - 1] + "…"
    return "".join(c if c.isprintable() or c in _SHOWN_AS_IT_IS else repr(c)[1:-1] for c in start)


def plain(sentence: Sentence) -> str:
    """Return the sentence as text, with quotes round the user's words."""
    return "".join(f"'{part}'" if at % 2 else part for at, part in enumerate(sentence))


def counted_noun(count: int, noun: str) -> str:
    return f"1 {noun}" if count == 1 else f"{count:,} {noun}s"


def summary(entries: list[Entry]) -> str:
    if not entries:
        return "There is no text column, so clean() changes nothing."
    counts = Counter(entry["status"] for entry in entries)
    names = {"converted": "converted", "question": "with a question", "text": "left as text"}
    parts = [f"{count:,} {name}" for status, name in names.items() if (count := counts[status])]
    return f"{counted_noun(len(entries), 'text column')}: {', '.join(parts)}."


def groups_of(entries: list[Entry], status: str) -> list[list[Entry]]:
    """Return the entries of this status. Those with one question, or one reason, stand together."""
    groups: dict[object, list[Entry]] = {}
    for at, entry in enumerate(entries):
        if entry["status"] == status:
            alike = entry["why"][::2], repr([options for _, options in entry["answers"]])
            groups.setdefault(at if status == "converted" else alike, []).append(entry)
    return list(groups.values())


def why_of(group: list[Entry]) -> Sentence:
    """Return the first column's sentence, as it is said of them all."""
    first, *rest = group[0]["why"]
    if len(group) > 1 and group[0]["status"] == "question":
        return *group[0]["why"][:-1], group[0]["why"][-1] + " The same answers serve each column."
    if len(group) > 1 and first.startswith("It "):
        return first.replace("It", "Each", 1), *rest
    return first, *rest


def name_of(entry: Entry) -> str:
    return "(no name)" if entry["label"] is None else shown(entry["label"], _LONGEST_NAME)


def subject_of(labels: list[Hashable]) -> str:
    """Return the start of a line about these columns: the first few labels, and a colon."""
    names = list(dict.fromkeys(quote(label) for label in labels if label is not None))
    more = f" and {len(names) - _MOST_LABELS} more" if len(names) > _MOST_LABELS else ""
    return f"{', '.join(names[:_MOST_LABELS])}{more}: " if names else ""


def span_of(entry: Entry) -> str:
    """Return the extremes in words, or "" if they are not known or are the same."""
    if entry["extremes"] is None or entry["extremes"][0] == entry["extremes"][1]:
        return ""
    return "from {} to {}".format(*map(shown_number, entry["extremes"]))


def refusals_of(entry: Entry) -> Sentence:
    """Return the commonest refused cells. Rows with other digits count as like a cell."""
    parts, refusals = [""], entry["refusals"][:_MOST_REFUSALS]
    for cell, rows in refusals:
        count = f" ({rows:,} like it)" if has_digits(cell) else f" ({rows:,} rows)"
        parts += [cell, f"{count if rows > 1 else ''}, "]
    are_all = sum(rows for _, rows in refusals) >= entry["refused"]
    return *parts[:-1], parts[-1].removesuffix(", ") if are_all else parts[-1] + "and more"


def override(entry: Entry, options: dict[str, Any] | None, width: int) -> str:
    """Return an argument that is ready to paste, in lines of this width if it can be."""
    import pprint  # slow to import, and needed only here

    mapping = pprint.pformat(
        {entry["label"]: options}, width=width - len(_KEYWORD), compact=True, sort_dicts=False
    )
    return _KEYWORD + mapping.replace("\n", "\n" + " " * len(_KEYWORD))
