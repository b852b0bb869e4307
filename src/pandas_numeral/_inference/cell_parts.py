"""Cut a text into a number and the words round it, before any option says what they are."""

import re
import unicodedata
from typing import NamedTuple

from .._core.affixes import PARENTHESES, split_closing_dash
from .._core.characters import (
    COMMAS,
    DASHES,
    FRACTION_SLASH,
    GROUP_MARKS,
    MINUS_SIGNS,
    PLUS_SIGNS,
    POINTS,
    VULGAR_FRACTIONS,
    plain_spaces,
    trim,
)
from .._core.notes import split_notes
from .._standard.digits import ASCII, writing_table

_SIGNS = MINUS_SIGNS + PLUS_SIGNS
_MARKS = re.escape(f"{POINTS}{GROUP_MARKS}/{FRACTION_SLASH}")
_FIGURE = re.compile(
    rf"""
    (?: (?<![^\W\d]) [{POINTS}] )?        # .5, but the point of Rs.5 ends a word
    [0-9]+ (?: [{_MARKS}] [0-9]+ )*
    (?: [eE] [-+]? [0-9]+ )?
    (?: \ ? [{VULGAR_FRACTIONS}] )?
    | [{VULGAR_FRACTIONS}]
    """,
    re.VERBOSE,
)
_POWER_OF_A_UNIT = re.compile(r"(?:(?<=[mмم])|(?<=ft|in|yd))[23](?=[\W]*$)", re.IGNORECASE)


class CellParts(NamedTuple):
    """`$-1,234.5 kg` has the text `$` in `front`, one figure, and `kg` `behind`.

    Figures are in ASCII digits, with the text `between` them. A sign or parenthesis may stand
    between the number and a text: then it is `signed_front`, or `signed_behind`.
    """

    front: str
    figures: tuple[str, ...]
    between: tuple[str, ...]
    behind: str
    closing: str = ""
    notes: str = ""
    end_sign: str = ""
    signed_front: bool = False
    signed_behind: bool = False
    # No space stands between the number and the text behind it.
    joined: bool = False


def cut_cell(text: str) -> CellParts | None:
    """None if it has no digits."""
    text = plain_spaces(unicodedata.normalize("NFC", trim(text)))
    front_note, kept, end_notes = split_notes(text)
    spans = _figure_spans(kept)
    if not spans and kept != text:
        front_note, kept, end_notes = "", text, ""
        spans = _figure_spans(text)
    if not spans:
        return None
    # In "41[2] kg" the note stands between the number and its unit.
    for index in range(len(spans) - 1, 0, -1):
        if kept[: spans[index][0]].endswith(("[", "［", "※")):
            del spans[index]
    plain = kept.translate(writing_table(ASCII))
    parts = CellParts(
        kept[: spans[0][0]],
        tuple(plain[start:stop] for start, stop in spans),
        tuple(kept[spans[i][1] : spans[i + 1][0]] for i in range(len(spans) - 1)),
        kept[spans[-1][1] :],
        notes=front_note + end_notes,
    )
    return _without_signs(_without_closing(_without_inner_notes(parts)))


def _figure_spans(text: str) -> list[tuple[int, int]]:
    plain = _POWER_OF_A_UNIT.sub("²", text.translate(writing_table(ASCII)))
    return [match.span() for match in _FIGURE.finditer(plain)]


def _without_inner_notes(parts: CellParts) -> CellParts:
    behind = parts.behind
    if behind.lstrip()[:1] not in tuple("[［*†‡＊※"):
        return parts
    for stop in range(len(behind), 0, -1):
        _, kept, notes = split_notes("0" + behind[:stop].rstrip())
        if kept == "0" and notes:
            return parts._replace(behind=behind[stop:], notes=parts.notes + notes)
    return parts


def _without_closing(parts: CellParts) -> CellParts:
    """It stands at the very end, or straight behind the digits."""
    behind = parts.behind
    for stop in (len(behind), 4, 3, 2):
        closing = split_closing_dash("0" + behind[:stop])
        if closing and (stop == len(behind) or closing[0] == "0"):
            rest, mark = closing[0][1:], closing[1]
            # Behind a word, the point ends an abbreviation and says nothing of the figure.
            return parts._replace(behind=rest + behind[stop:], closing="" if rest else mark)
    return parts


def _without_signs(parts: CellParts) -> CellParts:
    front, behind = parts.front.strip(), parts.behind
    if behind[:1] in tuple(POINTS) and not behind[1:2].strip():  # 5.
        behind = behind[1:]
    joined, behind = bool(behind[:1].strip()), behind.strip()
    signed_front = signed_behind = False
    end_sign = ""
    for opening, closing in map(tuple, PARENTHESES):
        opens = front.startswith(opening) or front.endswith(opening)
        if opens and (behind.startswith(closing) or behind.endswith(closing)):
            signed_front = not front.startswith(opening)
            front = (front[:-1] if signed_front else front[1:]).strip()
            behind = (behind[1:] if behind.startswith(closing) else behind[:-1]).strip()
            break
    if front.endswith(tuple(_SIGNS)):
        signed_front |= front[-1] in DASHES
        front = front[:-1].strip()
    elif front.startswith(tuple(_SIGNS)):
        front = front[1:].strip()
    elif behind.endswith(tuple(_SIGNS)):
        behind, end_sign = behind[:-1].strip(), "-" if behind[-1] in MINUS_SIGNS else "+"
    elif behind.startswith(tuple(MINUS_SIGNS)) and joined:
        behind, signed_behind = behind[1:].strip(), True
    return parts._replace(
        front=front,
        behind=behind,
        end_sign=end_sign,
        signed_front=signed_front,
        signed_behind=signed_behind,
        joined=joined,
    )


def marks_in(figure: str) -> list[str]:
    return [each for each in figure if each in POINTS + COMMAS + GROUP_MARKS]
