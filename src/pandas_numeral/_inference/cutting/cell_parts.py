"""The one place that cuts a cell into figures and words, before any option says what they are.

A *figure* is a run of digits with the separators between them, such as `1,234.5`.
"""

import re
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from ..._core.affixes import PARENTHESES, split_closing_dash
from ..._core.characters import (
    COMMAS,
    DASHES,
    FRACTION_SLASH,
    MINUS_SIGNS,
    PLUS_SIGNS,
    POINTS,
    POWER_OF_TEN,
    THOUSANDS_SEPARATORS,
    VULGAR_FRACTIONS,
    composed,
    plain_spaces,
    power_digits,
    trim,
)
from ..._core.notes import NOTE_SIGNS, REFERENCE_MARK, Notes, split_notes
from ..._standard.digits import in_ascii_digits
from ..thresholds import LONGEST_UNIT

Span: TypeAlias = tuple[int, int]

_SIGNS = tuple(MINUS_SIGNS + PLUS_SIGNS)
_LONGEST_CLOSING = len(", --")
_NOTE_STARTS = ("[", "［", REFERENCE_MARK)
_SEPARATORS = re.escape(f"{POINTS}{THOUSANDS_SEPARATORS}/{FRACTION_SLASH}")
_FIGURE = re.compile(
    rf"""
    (?: (?: (?<![^\W\d]) | (?<=\#[deiDEI]) ) [{POINTS}] )?  # .5 and #i.5, but not Rs.5
    [0-9]+ (?: [{_SEPARATORS}] [0-9]+ )*
    (?: [eE] [-+]? [0-9]+ | \ ? {POWER_OF_TEN} )?
    (?: \ ? [{VULGAR_FRACTIONS}] )?
    | [{VULGAR_FRACTIONS}]
    """,
    re.VERBOSE,
)


class CellParts(NamedTuple):
    """`$-1,234.5 kg` has the `prefix` `$`, one figure, and the `suffix` `kg`.

    Figures are in ASCII digits, with the text `between` them. A dash or a parenthesis may stand
    between the number and a text: then it is `signed_prefix`, or `signed_suffix`.
    """

    prefix: str
    figures: tuple[str, ...]
    between: tuple[str, ...]
    suffix: str
    # The separator of a closing dash: the comma of `12,-`.
    closing: str = ""
    notes: str = ""
    end_sign: str = ""
    signed_prefix: bool = False
    signed_suffix: bool = False
    # No space stands between the number and the text after it.
    joined: bool = False


def figure_spans(text: str) -> list[Span]:
    """Return where the figures stand. The text has plain spaces, and no invisible marks.

    >>> figure_spans("$1,200 for 80 m2")
    [(1, 6), (11, 13)]
    """
    plain = in_ascii_digits(text)
    powers = power_digits(plain)
    if {plain[at] for at in powers} in ({"2"}, {"3"}):
        for at in powers:
            plain = f"{plain[:at]}²{plain[at + 1 :]}"
    return [match.span() for match in _FIGURE.finditer(plain)]


def cut_cell(cell: str, notes: Notes = True) -> CellParts | None:
    """Return the cell's parts, or None if it has no figure.

    >>> cut_cell("-Rs. 1,200/-")[:5]
    ('Rs.', ('1,200',), (), '', '/')
    """
    whole = plain_spaces(composed(trim(cell)))
    leading_note, text, end_notes = split_notes(whole, notes or True)
    spans = figure_spans(text)
    if not spans and text != whole:  # in `[12]`, the note is all there is
        leading_note, text, end_notes, spans = "", whole, "", figure_spans(whole)
    if not spans:
        return None
    # In `41[2] kg` the note stands between the number and its unit.
    spans[1:] = [span for span in spans[1:] if text[span[0] - 1] not in _NOTE_STARTS]
    parts = CellParts(
        text[: spans[0][0]],
        tuple(in_ascii_digits(text[start:stop]) for start, stop in spans),
        tuple(text[first[1] : second[0]] for first, second in pairwise(spans)),
        text[spans[-1][1] :],
        notes=leading_note + end_notes,
    )
    if not parts.prefix and not parts.suffix:
        return parts
    parts = _without_spaces(_without_closing(_without_inner_notes(parts)))
    return _without_sign(_without_parentheses(parts))


def separators_of(figure: str) -> list[str]:
    return [each for each in figure if each in POINTS + COMMAS + THOUSANDS_SEPARATORS]


def _without_inner_notes(parts: CellParts) -> CellParts:
    """Take `[2]` off the text after the figure of `41[2] kg`."""
    suffix = parts.suffix
    if suffix.lstrip().startswith((*_NOTE_STARTS, *NOTE_SIGNS)):
        for stop in range(min(len(suffix), 2 * LONGEST_UNIT), 0, -1):
            _, kept, notes = split_notes("0" + suffix[:stop].rstrip())
            if kept == "0" and notes:
                return parts._replace(suffix=suffix[stop:], notes=parts.notes + notes)
    return parts


def closing_dash_in(suffix: str) -> tuple[int, str]:
    """Return the length and the separator of a closing dash straight after a figure, or 0.

    >>> closing_dash_in(",- €"), closing_dash_in(" €")
    ((2, ','), (0, ''))
    """
    for length in range(min(len(suffix), _LONGEST_CLOSING), 1, -1):
        closing = split_closing_dash("0" + suffix[:length])
        if closing and closing[0] == "0":
            return length, closing[1]
    return 0, ""


def _without_closing(parts: CellParts) -> CellParts:
    """Take off a closing dash. It ends the cell (`12 €,-`), or follows the digits (`12,- €`)."""
    if closing := split_closing_dash("0" + parts.suffix):
        rest, separator = closing[0][1:], closing[1]
        # After a word, the point ends an abbreviation and says nothing of the figure.
        return parts._replace(suffix=rest, closing="" if rest else separator)
    length, separator = closing_dash_in(parts.suffix)
    return parts._replace(suffix=parts.suffix[length:], closing=separator)


def _without_spaces(parts: CellParts) -> CellParts:
    """Take off the spaces around both texts, and the point of `5.`."""
    suffix = parts.suffix
    if suffix[:1] in tuple(POINTS) and suffix[1:2] in ("", " "):
        suffix = suffix[1:]
    is_joined = suffix[:1] not in ("", " ")
    return parts._replace(
        prefix=parts.prefix.strip(" "), suffix=suffix.strip(" "), joined=is_joined
    )


def _without_parentheses(parts: CellParts) -> CellParts:
    """Take off one pair, on either side of the texts: `($5)`, `$(5)`."""
    prefix, suffix = parts.prefix, parts.suffix
    for opening, closing in map(tuple, PARENTHESES):
        opens = prefix.startswith(opening) or prefix.endswith(opening)
        if opens and (suffix.startswith(closing) or suffix.endswith(closing)):
            is_inside = not prefix.startswith(opening)
            return parts._replace(
                prefix=(prefix[:-1] if is_inside else prefix[1:]).strip(" "),
                suffix=(suffix[1:] if suffix.startswith(closing) else suffix[:-1]).strip(" "),
                signed_prefix=is_inside,
            )
    return parts


def _without_sign(parts: CellParts) -> CellParts:
    """Take off one sign, on either side of the texts: `$-5`, `-$5`, `5 kg-`, `5- kg`."""
    prefix, suffix = parts.prefix, parts.suffix
    if prefix.endswith(_SIGNS):
        is_signed = parts.signed_prefix or prefix[-1] in DASHES
        return parts._replace(prefix=prefix[:-1].strip(" "), signed_prefix=is_signed)
    if prefix.startswith(_SIGNS):
        return parts._replace(prefix=prefix[1:].strip(" "))
    if suffix.endswith(_SIGNS):
        sign = "-" if suffix[-1] in MINUS_SIGNS else "+"
        return parts._replace(suffix=suffix[:-1].strip(" "), end_sign=sign)
    if suffix.startswith(tuple(MINUS_SIGNS)) and parts.joined:
        return parts._replace(suffix=suffix[1:].strip(" "), signed_suffix=True)
    return parts
