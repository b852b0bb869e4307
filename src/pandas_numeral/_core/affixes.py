"""Remove the prefix and suffix of a number: a sign, a unit on each side, a closing dash, notes."""

from collections.abc import Iterator
from typing import NamedTuple

from .._standard.digits import SET_OF_DIGIT
from . import ambiguity_flags
from .characters import (
    COMMAS,
    MINUS_SIGNS,
    PLUS_SIGNS,
    POINTS,
    WHITE_SPACE,
    is_letter,
    plain_spaces,
)
from .notes import split_notes
from .settings import Settings
from .units import Unit

CLOSING_DASHES = MINUS_SIGNS + "\u2014"
CLOSING_SEPARATORS = POINTS + COMMAS + "/／"
SLASH_AND_EQUALS = ("/=", "／＝")
# Right-to-left text mirrors them.
PARENTHESES = ("()", ")(", "（）", "）（")


class Peeled(NamedTuple):
    """A text's `body`, and what came off it. `closing` is the separator of a closing dash."""

    body: str
    sign: str = ""
    prefix: Unit | None = None
    suffix: Unit | None = None
    closing: str = ""
    enclosed: bool = False
    leading_note: str = ""
    end_notes: tuple[str, ...] = ()
    ambiguity: int = 0

    @property
    def units(self) -> list[Unit]:
        return [unit for unit in (self.prefix, self.suffix) if unit]


def peelings(text: str, settings: Settings) -> Iterator[Peeled]:
    """Every way to peel the text, those with a stated unit first. Each affix comes off once."""
    spaced = plain_spaces(text)
    units = [unit for unit in settings.units if unit.text in spaced]
    return _peel(Peeled(text), units, settings)


def _peel(peeled: Peeled, units: list[Unit], settings: Settings) -> Iterator[Peeled]:
    for inner in _without_unit(peeled, units):
        yield from _peel(inner, units, settings)
    for inner in _without_signs_or_notes(peeled, settings):
        yield from _peel(inner, units, settings)
    yield peeled


def split_closing_dash(text: str, separators: str = CLOSING_SEPARATORS) -> tuple[str, str] | None:
    """`12,-` is `12` and a comma. `700/=` is another way to write `700/-`."""
    if len(text) > 2 and text.endswith(SLASH_AND_EQUALS):
        text = text[:-1] + "-"
    if not text or text[-1] not in CLOSING_DASHES:
        return None
    stem = text[:-1].removesuffix(text[-1]).rstrip(WHITE_SPACE)
    if len(stem) < 2 or stem[-1] not in separators:
        return None
    # After "ر.س." the dash is a minus that right-to-left text put there.
    abbreviated = stem[-1] == "." and is_letter(stem[-2]) and not stem[-2].isascii()
    return None if abbreviated else (stem[:-1].rstrip(WHITE_SPACE), stem[-1])


def _without_unit(peeled: Peeled, units: list[Unit]) -> Iterator[Peeled]:
    body = peeled.body
    spaced = plain_spaces(body) if units else ""
    for unit in units:
        text = unit.text
        if not peeled.suffix and spaced.endswith(text):
            rest = body[: -len(text)]
            if not _run_together(rest[-1:], text[0]):
                yield peeled._replace(body=rest.rstrip(WHITE_SPACE), suffix=unit)
        if (
            not peeled.prefix
            and spaced.startswith(text)
            and text not in {*PLUS_SIGNS, *MINUS_SIGNS}
        ):
            rest = body[len(text) :]
            # In "Rs.50" the point may well end the abbreviation, as it does not in "$.50".
            abbreviated = rest.startswith(".") and is_letter(text[-1])
            if not abbreviated and not _run_together(text[-1], rest[:1]):
                yield peeled._replace(body=rest.lstrip(WHITE_SPACE), prefix=unit)


def _without_signs_or_notes(peeled: Peeled, settings: Settings) -> Iterator[Peeled]:
    body = peeled.body
    if len(body) < 2:
        return
    closing = split_closing_dash(body, CLOSING_SEPARATORS + settings.separators.decimal)
    if closing and not peeled.closing:
        stem, separator = closing
        yield peeled._replace(body=stem, closing=separator)
        if is_letter(stem[-1:] or " "):  # the point of "Fr.-" serves twice
            yield peeled._replace(body=stem + separator, closing=separator)
    if body[0] + body[-1] in PARENTHESES and not peeled.enclosed:
        inner = peeled._replace(body=body[1:-1].strip(WHITE_SPACE), enclosed=True)
        if settings.parentheses == "ignore":
            yield inner
        elif not peeled.sign:
            ambiguity = 0 if settings.parentheses else ambiguity_flags.PARENTHESES
            yield inner._replace(sign="-", ambiguity=ambiguity)
    if not peeled.sign:
        if body[0] in MINUS_SIGNS + PLUS_SIGNS:
            sign = "-" if body[0] in MINUS_SIGNS else "+"
            yield peeled._replace(body=body[1:].lstrip(WHITE_SPACE), sign=sign)
        elif body[-1] in MINUS_SIGNS and not closing and not peeled.closing:
            yield peeled._replace(
                body=body[:-1], sign="-", ambiguity=ambiguity_flags.TRAILING_MINUS
            )
    if settings.notes:
        prefix, kept, suffix = split_notes(body, settings.notes)
        # Notes are removed once before the number, and on each side of a suffix unit.
        if kept != body and not (prefix and peeled.leading_note) and len(peeled.end_notes) < 2:
            prefix, notes = peeled.leading_note + prefix, (*peeled.end_notes, suffix)
            yield peeled._replace(body=kept, leading_note=prefix, end_notes=notes)


def _run_together(left: str, right: str) -> bool:
    return left in SET_OF_DIGIT and right in SET_OF_DIGIT
