"""The one place that cuts a cell into figures and words, before any option says what they are.

A *figure* is a run of digits with the marks between them, such as `1,234.5`.
"""

import re
import unicodedata
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from .._core.affixes import PARENTHESES, split_closing_dash
from .._core.characters import (
    COMMAS,
    DASHES,
    FRACTION_SLASH,
    GROUP_MARKS,
    MINUS_SIGNS,
    PLUS_SIGNS,
    POINTS,
    POWER_OF_TEN,
    VULGAR_FRACTIONS,
    plain_spaces,
    power_digits,
    trim,
)
from .._core.notes import NOTE_SIGNS, REFERENCE_MARK, Notes, split_notes
from .._standard.digits import ASCII, writing_table
from .thresholds import LONGEST_UNIT

Span: TypeAlias = tuple[int, int]

_SIGNS = tuple(MINUS_SIGNS + PLUS_SIGNS)
_NOTE_STARTS = ("[", "［", REFERENCE_MARK)
_MARKS = re.escape(f"{POINTS}{GROUP_MARKS}/{FRACTION_SLASH}")
_FIGURE = re.compile(
    rf"""
    (?: (?<![^\W\d]) [{POINTS}] )?        # .5, but the point of Rs.5 ends a word
    [0-9]+ (?: [{_MARKS}] [0-9]+ )*
    (?: [eE] [-+]? [0-9]+ | \ ? {POWER_OF_TEN} )?
    (?: \ ? [{VULGAR_FRACTIONS}] )?
    | [{VULGAR_FRACTIONS}]
    """,
    re.VERBOSE,
)


class CellParts(NamedTuple):
    """`$-1,234.5 kg` has the text `$` in `front`, one figure, and `kg` `behind`.

    Figures are in ASCII digits, with the text `between` them. A dash or a parenthesis may stand
    between the number and a text: then it is `signed_front`, or `signed_behind`.
    """

    front: str
    figures: tuple[str, ...]
    between: tuple[str, ...]
    behind: str
    # The mark of a closing dash: the comma of `12,-`.
    closing: str = ""
    notes: str = ""
    end_sign: str = ""
    signed_front: bool = False
    signed_behind: bool = False
    # No space stands between the number and the text behind it.
    joined: bool = False


def figure_spans(text: str) -> list[Span]:
    """Where the figures stand. The text has plain spaces, and no invisible marks.

    >>> figure_spans("$1,200 for 80 m2")
    [(1, 6), (11, 13)]
    """
    plain = text.translate(writing_table(ASCII))
    powers = power_digits(plain)
    if {plain[at] for at in powers} in ({"2"}, {"3"}):
        for at in powers:
            plain = f"{plain[:at]}²{plain[at + 1 :]}"
    return [match.span() for match in _FIGURE.finditer(plain)]


def cut_cell(cell: str, notes: Notes = True) -> CellParts | None:
    """None if it has no figure.

    >>> cut_cell("-Rs. 1,200/-")[:5]
    ('Rs.', ('1,200',), (), '', '/')
    """
    whole = plain_spaces(unicodedata.normalize("NFC", trim(cell)))
    front_note, text, end_notes = split_notes(whole, notes or True)
    spans = figure_spans(text)
    if not spans and text != whole:  # in `[12]`, the note is all there is
        front_note, text, end_notes, spans = "", whole, "", figure_spans(whole)
    if not spans:
        return None
    # In `41[2] kg` the note stands between the number and its unit.
    spans[1:] = [span for span in spans[1:] if text[span[0] - 1] not in _NOTE_STARTS]
    parts = CellParts(
        text[: spans[0][0]],
        tuple(text[start:stop].translate(writing_table(ASCII)) for start, stop in spans),
        tuple(text[first[1] : second[0]] for first, second in pairwise(spans)),
        text[spans[-1][1] :],
        notes=front_note + end_notes,
    )
    if not parts.front and not parts.behind:
        return parts
    return _without_signs(_without_closing(_without_inner_notes(parts)))


def marks_in(figure: str) -> list[str]:
    return [each for each in figure if each in POINTS + COMMAS + GROUP_MARKS]


def _without_inner_notes(parts: CellParts) -> CellParts:
    """Take `[2]` off the text behind the figure of `41[2] kg`."""
    behind = parts.behind
    if behind.lstrip().startswith((*_NOTE_STARTS, *NOTE_SIGNS)):
        for stop in range(min(len(behind), 2 * LONGEST_UNIT), 0, -1):
            _, kept, notes = split_notes("0" + behind[:stop].rstrip())
            if kept == "0" and notes:
                return parts._replace(behind=behind[stop:], notes=parts.notes + notes)
    return parts


def _without_closing(parts: CellParts) -> CellParts:
    """Take off a closing dash. It ends the cell (`12 €,-`), or follows the digits (`12,- €`)."""
    behind = parts.behind
    for stop in (len(behind), 4, 3, 2):
        closing = split_closing_dash("0" + behind[:stop])
        if closing and (stop == len(behind) or closing[0] == "0"):
            rest, mark = closing[0][1:], closing[1]
            # Behind a word, the point ends an abbreviation and says nothing of the figure.
            return parts._replace(behind=rest + behind[stop:], closing="" if rest else mark)
    return parts


def _without_signs(parts: CellParts) -> CellParts:
    """Take off parentheses and one sign, on either side of the texts: `-$5`, `$(5)`, `5 kg-`."""
    front, behind = parts.front.strip(" "), parts.behind
    if behind[:1] in tuple(POINTS) and behind[1:2] in ("", " "):  # 5.
        behind = behind[1:]
    joined, behind = behind[:1] not in ("", " "), behind.strip(" ")
    signed_front = signed_behind = False
    end_sign = ""
    for opening, closing in map(tuple, PARENTHESES):
        opens = front.startswith(opening) or front.endswith(opening)
        if opens and (behind.startswith(closing) or behind.endswith(closing)):
            signed_front = not front.startswith(opening)
            front = (front[:-1] if signed_front else front[1:]).strip(" ")
            behind = (behind[1:] if behind.startswith(closing) else behind[:-1]).strip(" ")
            break
    if front.endswith(_SIGNS):
        signed_front |= front[-1] in DASHES
        front = front[:-1].strip(" ")
    elif front.startswith(_SIGNS):
        front = front[1:].strip(" ")
    elif behind.endswith(_SIGNS):
        behind, end_sign = behind[:-1].strip(" "), "-" if behind[-1] in MINUS_SIGNS else "+"
    elif behind.startswith(tuple(MINUS_SIGNS)) and joined:
        behind, signed_behind = behind[1:].strip(" "), True
    return parts._replace(
        front=front,
        behind=behind,
        end_sign=end_sign,
        signed_front=signed_front,
        signed_behind=signed_behind,
        joined=joined,
    )
