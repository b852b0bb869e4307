"""Footnote markers, as in `41[b]`, `87*` and `※2 6,100`; and remarks, as in `601 m (1,972 ft)`."""

import re
import unicodedata
from typing import Literal, TypeAlias

from .._standard.digits import SET_OF_DIGIT, has_digits
from .characters import WHITE_SPACE

# The `notes=` option. True is for footnote markers, and "all" for remarks too.
Notes: TypeAlias = bool | Literal["all"]

NOTE_SIGNS = "*†‡＊"
REFERENCE_MARK = "※"
_BRACKETS = {"]": "[", "］": "［"}
_DIGITS = "".join(SET_OF_DIGIT)
_LONGEST_NOTE = 40
_MOST_NOTES = 20
_LONGEST_REMARK = 200
_INSIDE = "[^()（）]"
_LAST_REMARK = re.compile(rf"[(（](?:{_INSIDE}|[(（]{_INSIDE}*[)）])*[)）]\Z")
# With no space after it, the digits of the note would run into those of the number.
_LEADING = re.compile(f"{REFERENCE_MARK}[^{WHITE_SPACE}]{{0,3}}(?=[{WHITE_SPACE}])")


def note_starts(notes: Notes) -> str:
    """Return the characters that may start a note, after which any text may stand."""
    marks = NOTE_SIGNS + REFERENCE_MARK + "".join(_BRACKETS.values()) if notes else ""
    return marks + "(（" if notes == "all" else marks


def split_notes(text: str, notes: Notes = True) -> tuple[str, str, str]:
    """Return the leading notes, the text, and the trailing notes.

    >>> split_notes("601 m (1,972 ft)[2]", "all")
    ('', '601 m', ' (1,972 ft)[2]')
    """
    match = _LEADING.match(text)
    prefix = match[0] if match and not match[0][1:].strip(_DIGITS) else ""
    rest = kept = text[len(prefix) :].lstrip(WHITE_SPACE)
    for _ in range(_MOST_NOTES):
        length = _last_note(kept[-_LONGEST_NOTE:])
        if not length and notes == "all":
            length = _last_remark(kept)
        if not length:
            break
        kept = kept[:-length].rstrip(WHITE_SPACE)
    return prefix, kept, rest[len(kept) :]


def _last_remark(text: str) -> int:
    """The length of the brackets that end this text, or 0. Those of `$(5)` hold the value."""
    match = _LAST_REMARK.search(text, max(len(text) - _LONGEST_REMARK, 0))
    if match is None:
        return 0
    value = text[: match.start()]
    is_the_value = not value or (has_digits(match[0]) and not has_digits(value))
    return 0 if is_the_value else len(match[0])


def _last_note(end: str) -> int:
    """The length of the marker that ends this text, or 0."""
    if end[-1:] in _BRACKETS:
        _, opened, label = end[:-1].rpartition(_BRACKETS[end[-1]])
        return len(label) + 2 if opened and _is_label(label) else 0
    if REFERENCE_MARK in end and (stem := end.rstrip(_DIGITS)).endswith(REFERENCE_MARK):
        return len(end) - len(stem) + 1
    return len(end) - len(end.rstrip(NOTE_SIGNS))


def _is_label(label: str) -> bool:
    """Letters and digits. `[×1000]` and `[%]` say something about the value."""
    return bool(label.strip()) and all(
        each in SET_OF_DIGIT or each in "-?؟" or unicodedata.category(each)[0] in "LMZ"
        for each in label
    )
