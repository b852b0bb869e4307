"""A report for a terminal that is 80 columns wide."""

import textwrap
import unicodedata
from collections.abc import Iterator
from typing import Any

from .._diagnostics.pasting import shown_number
from .._diagnostics.quoting import plain, shown
from .entries import (
    Entry,
    groups_of,
    how_to_accept,
    name_of,
    override,
    refusals_of,
    span_of,
    summary,
    why_of,
)

_WIDTH = 79
_INDENT = " " * 4
_COUNTS = ("read", "missing", "refused")
_COUNT_WIDTH = 11


def as_text(entries: list[Entry], note: str) -> str:
    """Return the report. Questions come first, since they need the reader."""
    lines = _wrapped(summary(entries), "") + _wrapped(note, "")
    questions = "QUESTIONS ({} the first of each; {} keeps the text)".format(
        *how_to_accept(entries)
    )
    for status, title, lines_of in (
        ("question", questions, _question),
        ("converted", _spread("CONVERTED", [*_COUNTS]), _converted),
        ("text", "LEFT AS TEXT", _text),
    ):
        if groups := groups_of(entries, status):
            lines += ["", title, *(line for group in groups for line in lines_of(group))]
    return "\n".join(lines)


def _question(group: list[Entry]) -> Iterator[str]:
    yield from _wrapped(", ".join(map(name_of, group)), "  ")
    yield from _wrapped(plain(why_of(group)), _INDENT)
    for effect, options in group[0]["answers"]:
        yield from _answer(group[0], effect, options)


def _answer(entry: Entry, effect: str, options: dict[str, Any] | None) -> Iterator[str]:
    line = f"{_INDENT}- {effect}: {override(entry, options, 10 * _WIDTH)}"
    if _width(line) <= _WIDTH:
        yield line
    else:
        yield from _wrapped(f"- {effect}:", _INDENT)
        yield textwrap.indent(override(entry, options, _WIDTH - 4 * len(_INDENT)), 2 * _INDENT)


def _converted(group: list[Entry]) -> Iterator[str]:
    (entry,) = group
    label, counts = f"  {name_of(entry)}", [f"{entry[name]:,}" for name in _COUNTS]  # type: ignore[literal-required]
    if any(unicodedata.bidirectional(each) in ("R", "AL", "AN") for each in label):
        # On its line, bare counts would be shown from right to left, under the wrong headings.
        named = (f"{name} {count}" for name, count in zip(_COUNTS, counts, strict=True))
        yield from (label, _INDENT + ", ".join(named))
    else:
        yield _spread(label, counts)
    sentences = []
    if entry["reading"] is not None:
        sentences.append(f"'{shown(entry['example'])}' is {shown_number(entry['reading'])}.")
    if span := span_of(entry):
        sentences.append(f"The numbers run {span}.")
    yield from _wrapped(" ".join([*sentences, plain(entry["why"])]), _INDENT)
    if entry["refusals"]:
        yield from _wrapped(f"Refused: {plain(refusals_of(entry))}.", _INDENT)
    for effect, options in entry["answers"]:
        yield from _answer(entry, effect.replace(" it ", f" '{entry['rescued']}' ", 1), options)


def _text(group: list[Entry]) -> Iterator[str]:
    first, *rest = _wrapped(f"{', '.join(map(name_of, group))}: {plain(why_of(group))}", _INDENT)
    yield from (first[2:], *rest)


def _spread(name: str, counts: list[str]) -> str:
    """Return the name with the counts at the right, or below if the name is wide."""
    right = "".join(" " + count.rjust(_COUNT_WIDTH - 1) for count in counts)
    gap = _WIDTH - _width(name) - len(right)
    return name + " " * gap + right if gap >= 0 else f"{name}\n{right.rjust(_WIDTH)}"


def _wrapped(text: str, indent: str) -> list[str]:
    """Return the lines. `textwrap` counts characters, but a Chinese one takes two columns."""
    for width in range(_WIDTH, _WIDTH // 2 - len(indent), -1):
        lines = textwrap.wrap(
            text, width, initial_indent=indent, subsequent_indent=indent, break_on_hyphens=False
        )
        if all(_width(line) <= _WIDTH for line in lines):
            break
    return lines


def _width(text: str) -> int:
    return sum(2 if unicodedata.east_asian_width(each) in "WF" else 1 for each in text)
