"""Read what people write: strip what stands around a number, then hand it to the grammar."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache
from typing import NamedTuple

from .._standard import grammar
from .._standard.digits import (
    ARABIC_INDIC,
    ASCII,
    FORBIDDEN,
    SET_OF_DIGIT,
    DigitSet,
    reading_table,
    resolve_zero,
    sets_in,
)
from .._standard.grammar import Numeral, Part
from .._standard.limits import MAX_CHARACTERS
from .._standard.srfi218 import numeral_to_number
from .._standard.values import Number
from . import characters
from .characters import COMMAS, MINUS_SIGNS, PLUS_SIGNS, POINTS, WHITE_SPACE, clean
from .locales import locale_style
from .marks import Marks, resolve_marks
from .units import Units, resolve_units

# What a value says about the roles of points and commas, as bits.
TWO_WAY = 1  # 9.999 or 9,999: it would read differently with them swapped
CONTRARY = 2  # 12,5: it reads only with them swapped
DOUBTFUL_COMMA = 4  # a two-way 9,999 in digits whose writers often use a decimal comma
COMMAS_GROUP = 8  # 1,234,567 or 1,234.5: it shows that commas group

_GROUPED = re.compile(r"([1-9]\d*(?:,\d+)+)(?:\.\d*)?", re.ASCII)
SPECIAL_POINT = re.compile(r"(?<=inf|nan)\.", re.ASCII | re.IGNORECASE)
_SWAPPABLE = re.compile(f"[{POINTS}{COMMAS}]")
_INFINITY = Part(False, "", inexact=True, special="inf")
_INFINITY_WORDS = ("inf", "infinity", characters.INFINITY_SIGN)


class Reading(NamedTuple):
    """What a text is: a numeral, missing, or (with neither) bad."""

    numeral: Numeral | None = None
    missing: bool = False
    doubt: int = 0
    unit: str = ""
    group_mark: str = ""


_BAD = Reading()
_MISSING = Reading(missing=True)


class Settings(NamedTuple):
    digit_set: DigitSet | None
    marks: Marks
    units: Units
    na_values: frozenset[str]
    strict: bool
    marks_stated: bool


class Reader:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.missing_words = frozenset(
            () if settings.strict else (*characters.NA_WORDS, *characters.DASHES)
        ).union(settings.na_values)
        # Every mark becomes "." or ",", whatever it looks like and whatever those two mean here.
        roles = (
            dict.fromkeys(".,", FORBIDDEN)
            | dict.fromkeys(MINUS_SIGNS, "-")
            | dict.fromkeys(PLUS_SIGNS, "+")
            | dict.fromkeys(settings.marks.groups, ",")
            | dict.fromkeys(settings.marks.decimals, ".")
        )
        self._table = reading_table(settings.digit_set)
        if not settings.strict:
            self._table = self._table | {ord(mark): role for mark, role in roles.items()}

    def __reduce__(self) -> tuple[object, ...]:
        return _reader_for, (self.settings,)

    @cached_property
    def missing_numbers(self) -> frozenset[Number]:
        """What `na_values` means for cells that are numbers already."""
        numbers = (numeral_to_number(word, ASCII) for word in self.settings.na_values)
        return frozenset(number for number in numbers if number is not None)

    @cached_property
    def alphabet(self) -> frozenset[str]:
        """Any text with a character outside this set is bad, and raises no doubt."""
        words = (*self.missing_words, *(unit for unit, _ in self.settings.units))
        syntax = "#/@()deinfatyDEINFATY" + characters.INFINITY_SIGN + POINTS + COMMAS
        fixed = syntax + MINUS_SIGNS + PLUS_SIGNS + WHITE_SPACE + characters.INVISIBLE
        return frozenset(fixed).union(map(chr, self._table), *words)

    def read(self, text: str, may_be_missing: bool = True) -> Reading:
        if self.settings.strict:
            return Reading(self._bare(text))
        text = clean(text)
        if may_be_missing and text in self.missing_words:
            return _MISSING
        if len(text) > MAX_CHARACTERS:
            return _BAD
        reading = self._match(text)
        if self.settings.marks_stated or not _SWAPPABLE.search(text):
            return reading
        return reading._replace(doubt=self._doubt(text, reading))

    def _doubt(self, text: str, reading: Reading) -> int:
        swapped = self._swapped._match(text)
        if swapped.numeral is None:
            return COMMAS_GROUP if reading.group_mark and reading.group_mark in COMMAS else 0
        if reading.numeral is None:
            return CONTRARY
        if swapped.numeral == reading.numeral:
            return 0
        if reading.group_mark and {ASCII, ARABIC_INDIC} & {
            *sets_in(text.replace(reading.unit, ""))
        }:
            return TWO_WAY | DOUBTFUL_COMMA
        return TWO_WAY

    @cached_property
    def _swapped(self) -> "Reader":
        return Reader(self.settings._replace(marks=self.settings.marks.swapped()))

    def _match(self, text: str) -> Reading:
        for unit, factor in self.settings.units:
            if unit in text:
                for sign, body in _without_unit(text, unit):
                    if found := self._magnitude(sign, body):
                        numeral = Numeral((found[0],), factor=factor)
                        return Reading(numeral, unit=unit, group_mark=found[1])
        if found := self._magnitude(*_split_sign(text)):
            return Reading(Numeral((found[0],)), group_mark=found[1])
        if "." not in self.settings.marks.decimals:
            # The point of +inf.0 is spelling, and stays whatever the decimal mark is.
            text = self.settings.marks.decimal.join(SPECIAL_POINT.split(text, 2))
        bare = self._bare(text)
        return _BAD if bare is None else Reading(bare)

    def _bare(self, text: str) -> Numeral | None:
        return grammar.parse(text.translate(self._table)) if len(text) <= MAX_CHARACTERS else None

    def _magnitude(self, sign: str, body: str) -> tuple[Part, str] | None:
        """A real number that has lost its sign, and the mark between its groups."""
        plain, mark = body.translate(self._table), ""
        if "," in plain:
            mark = body[plain.index(",")]
            if body.count(mark) != plain.count(",") or not self._is_well_grouped(plain):
                return None
            plain = plain.replace(",", "")
        part = None if plain.startswith(("+", "-")) else grammar.parse_real(plain)
        if part is None and body.lower() in _INFINITY_WORDS:
            part = _INFINITY
        if part is None:
            return None
        return (part._replace(negative=True) if sign == "-" else part), mark

    def _is_well_grouped(self, plain: str) -> bool:
        match = _GROUPED.fullmatch(plain)
        if match is None:
            return False
        first, *middle, end = map(len, match[1].split(","))
        return any(
            end == last and first <= others and all(size == others for size in middle)
            for last, others in self.settings.marks.groupings
        )


def _split_sign(text: str) -> tuple[str, str]:
    if len(text) > 1:
        if text[0] in MINUS_SIGNS:
            return "-", text[1:]
        if text[0] in PLUS_SIGNS:
            return "+", text[1:]
        if text[-1] in MINUS_SIGNS:
            return "-", text[:-1]
        if text[0] == "(" and text[-1] == ")":
            return "-", text[1:-1]
    return "", text


def _without_unit(text: str, unit: str) -> Iterator[tuple[str, str]]:
    """Each way to see the text as a sign, the unit and a body: the sign inside, then outside."""
    yield from map(_split_sign, _beside(text, unit))
    sign, rest = _split_sign(text)
    if sign:
        yield from ((sign, body) for body in _beside(rest, unit))


def _beside(text: str, unit: str) -> Iterator[str]:
    if text.endswith(unit):
        rest = text[: -len(unit)]
        if not _run_together(rest[-1:], unit[0]):
            yield rest.rstrip(WHITE_SPACE)
    if text.startswith(unit):
        rest = text[len(unit) :]
        # In "Rs.50" the point may well end the abbreviation, as it does not in "$.50".
        abbreviated = rest.startswith(".") and unicodedata.category(unit[-1])[0] in "LM"
        if not abbreviated and not _run_together(unit[-1], rest[:1]):
            yield rest.lstrip(WHITE_SPACE)


def _run_together(left: str, right: str) -> bool:
    return left in SET_OF_DIGIT and right in SET_OF_DIGIT


def make_reader(
    zero: object = None,
    *,
    locale: object = None,
    decimal: str | None = None,
    thousands: str | None = None,
    grouping: object = None,
    unit: object = None,
    na_values: object = None,
    strict: bool = False,
) -> Reader:
    """Check the options of `to_number` that say how text is read."""
    digit_set = None if zero is None else resolve_zero(zero)
    lenient = {"locale": locale, "decimal": decimal, "thousands": thousands}
    marks_stated = any(option is not None for option in lenient.values())
    if strict:
        _check_strict(
            digit_set, lenient | {"grouping": grouping, "unit": unit, "na_values": na_values}
        )
    style = None if locale is None else locale_style(locale)
    marks = resolve_marks(style, decimal, thousands, grouping)
    units = resolve_units(unit)
    for name, _ in units:
        if name in (decimal, thousands):
            raise ValueError(f"{name!r} is given both as a unit and as a mark: drop one of them")
    settings = Settings(digit_set, marks, units, _na_words(na_values), bool(strict), marks_stated)
    return _reader_for(settings)


@lru_cache(maxsize=32)
def _reader_for(settings: Settings) -> Reader:
    """Equal options share a reader, and so the plans that were made with it."""
    return Reader(settings)


def _check_strict(digit_set: DigitSet | None, lenient: dict[str, object]) -> None:
    if digit_set is None:
        raise ValueError("strict=True reads one digit set: pass zero=, such as zero='۰'")
    if given := [f"{name}=" for name, option in lenient.items() if option is not None]:
        raise ValueError(
            f"strict=True reads the SRFI 218 grammar alone, so {' and '.join(given)} "
            "would have no effect: drop one or the other"
        )


def _na_words(na_values: object) -> frozenset[str]:
    if na_values is None:
        return frozenset()
    if isinstance(na_values, dict):
        raise ValueError("na_values= is a list of words, not a dict: convert each column by itself")
    if isinstance(na_values, str) or not isinstance(na_values, Iterable):
        na_values = [na_values]
    return frozenset(clean(str(word)) for word in na_values)
