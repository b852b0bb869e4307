"""What a report holds about each column, as plain data; and what its two views share.

Nothing here needs the inference, so `Report` is quick to import.
"""

from collections import Counter
from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple, TypeAlias, TypedDict

from .._core.characters import SPACES
from .._standard.errors import quote

# Our words and the user's, in turns. Ours come first.
Sentence: TypeAlias = tuple[str, ...]

_KEYWORD = "overrides="
_LONGEST_SHOWN = 32
# Persian and Indic words need their joiners to look right.
_SHOWN_AS_IT_IS = SPACES + "\u200c\u200d"


class Counts(NamedTuple):
    """`refusals` are the commonest refused cells, each with its number of rows."""

    read: int = 0
    missing: int = 0
    refused: int = 0
    refusals: Sequence[tuple[object, int]] = ()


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
    why: Sentence
    is_assumed: bool
    # Each with what it does to the example.
    answers: list[tuple[str, dict[str, Any]]]


def shown(value: object) -> str:
    """A cell or a label, short and on one line. What cannot be seen is spelled out."""
    if not isinstance(value, str):
        return quote(value)
    start = value if len(value) <= _LONGEST_SHOWN else value[: _LONGEST_SHOWN - 1] + "…"
    return "".join(c if c.isprintable() or c in _SHOWN_AS_IT_IS else repr(c)[1:-1] for c in start)


def plain(sentence: Sentence) -> str:
    return "".join(f"'{part}'" if at % 2 else part for at, part in enumerate(sentence))


def summary(entries: list[Entry]) -> str:
    if not entries:
        return "There is no text column, so clean() changes nothing."
    counts = Counter(entry["status"] for entry in entries)
    names = {"converted": "converted", "question": "with a question", "text": "left as text"}
    parts = [f"{count:,} {name}" for status, name in names.items() if (count := counts[status])]
    return f"{len(entries):,} text column{'s' * (len(entries) > 1)}: {', '.join(parts)}."


def name_of(entry: Entry) -> str:
    return "(no name)" if entry["label"] is None else shown(entry["label"])


def override(entry: Entry, options: dict[str, Any], width: int) -> str:
    """An argument that is ready to paste, in lines of this width if it can be."""
    import pprint  # slow to import, and needed only here

    mapping = pprint.pformat(
        {entry["label"]: options}, width=width - len(_KEYWORD), compact=True, sort_dicts=False
    )
    return _KEYWORD + mapping.replace("\n", "\n" + " " * len(_KEYWORD))
