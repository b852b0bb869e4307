"""Show users' text inside a message. It is kept apart from our words, so HTML can escape it."""

from collections.abc import Hashable
from typing import TypeAlias

from .._core.characters import SPACES
from .._standard.errors import LONGEST_QUOTE, quote

# Alternates between our words and the user's text, starting with ours.
Sentence: TypeAlias = tuple[str, ...]

_MOST_LABELS = 8
# Persian and Indic words need their joiners to look right.
_SHOWN_AS_IT_IS = SPACES + "\u200c\u200d"


def shown(value: object, longest: int = LONGEST_QUOTE) -> str:
    """Return a cell or a label, shortened to one line, with invisible characters escaped."""
    if not isinstance(value, str):
        return quote(value)
    start = value if len(value) <= longest else value[: longest - 1] + "…"
    return "".join(c if c.isprintable() or c in _SHOWN_AS_IT_IS else repr(c)[1:-1] for c in start)


def plain(sentence: Sentence) -> str:
    """Return the sentence as text, with quotes around the user's words."""
    return "".join(f"'{part}'" if at % 2 else part for at, part in enumerate(sentence))


def counted_noun(count: int, noun: str) -> str:
    return f"1 {noun}" if count == 1 else f"{count:,} {noun}s"


def subject_of(labels: list[Hashable]) -> str:
    """Return the start of a line about these columns: the first few labels, and a colon."""
    names = list(dict.fromkeys(quote(label) for label in labels if label is not None))
    more = f" and {len(names) - _MOST_LABELS} more" if len(names) > _MOST_LABELS else ""
    return f"{', '.join(names[:_MOST_LABELS])}{more}: " if names else ""
