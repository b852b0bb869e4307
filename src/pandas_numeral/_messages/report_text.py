"""A report for a terminal that is 80 columns wide."""

import textwrap
import unicodedata
from collections.abc import Iterator

from .entries import Entry, name_of, override, plain, shown, summary
from .pasting import shown_number

_WIDTH = 79
_INDENT = " " * 4
_COUNTS = ("read", "missing", "refused")
_COUNT_WIDTH = 11
_MOST_REFUSALS = 3


def as_text(entries: list[Entry]) -> str:
    """Questions come first, since they need the reader."""
    lines = _wrapped(summary(entries), "")
    heading = _spread("CONVERTED", [*_COUNTS])
    for status, title, lines_of in (
        ("question", "QUESTIONS (pass one answer for each to clean or report)", _question),
        ("converted", heading, _converted),
        ("text", "LEFT AS TEXT", _text),
    ):
        if chosen := [entry for entry in entries if entry["status"] == status]:
            lines += ["", title, *(line for entry in chosen for line in lines_of(entry))]
    return "\n".join(lines)


def _question(entry: Entry) -> Iterator[str]:
    yield f"  {name_of(entry)}"
    yield from _wrapped(plain(entry["why"]), _INDENT)
    for effect, options in entry["answers"]:
        line = f"{_INDENT}- {effect}: {override(entry, options, 10 * _WIDTH)}"
        if _width(line) <= _WIDTH:
            yield line
        else:
            yield f"{_INDENT}- {effect}:"
            yield textwrap.indent(override(entry, options, _WIDTH - 4 * len(_INDENT)), 2 * _INDENT)


def _converted(entry: Entry) -> Iterator[str]:
    yield _spread(f"  {name_of(entry)}", [f"{entry[name]:,}" for name in _COUNTS])  # type: ignore[literal-required]
    example = ""
    if entry["reading"] is not None:
        example = f"'{shown(entry['example'])}' is {shown_number(entry['reading'])}. "
    yield from _wrapped(example + plain(entry["why"]), _INDENT)
    if refusals := entry["refusals"][:_MOST_REFUSALS]:
        cells = (f"'{cell}'" + f" ({rows:,} rows)" * (rows > 1) for cell, rows in refusals)
        more = ", and more" * (sum(rows for _, rows in refusals) < entry["refused"])
        yield from _wrapped(f"Refused: {', '.join(cells)}{more}.", _INDENT)


def _text(entry: Entry) -> Iterator[str]:
    first, *rest = _wrapped(f"{name_of(entry)}: {plain(entry['why'])}", _INDENT)
    yield from (first[2:], *rest)


def _spread(name: str, counts: list[str]) -> str:
    """The counts stand at the right, unless a wide name pushes them."""
    right = "".join(" " + count.rjust(_COUNT_WIDTH - 1) for count in counts)
    gap = _WIDTH - _width(name) - len(right)
    return name + " " * gap + right if gap >= 0 else f"{name}\n{right.rjust(_WIDTH)}"


def _wrapped(text: str, indent: str) -> list[str]:
    """`textwrap` counts characters, and a Chinese one takes two columns."""
    for width in range(_WIDTH, _WIDTH // 2 - len(indent), -1):
        lines = textwrap.wrap(
            text, width, initial_indent=indent, subsequent_indent=indent, break_on_hyphens=False
        )
        if all(_width(line) <= _WIDTH for line in lines):
            break
    return lines


def _width(text: str) -> int:
    return len(text) + sum(unicodedata.east_asian_width(each) in "WF" for each in text)
