"""Parse what people write: strip the prefix and suffix, then hand the rest to the grammar."""

import math
import re
from functools import cached_property, lru_cache
from typing import NamedTuple

from .._standard import grammar
from .._standard.digits import (
    ARABIC_INDIC,
    ASCII,
    PERSIAN,
    in_ascii_digits,
    reading_table,
    sets_in,
)
from .._standard.errors import Refusal
from .._standard.grammar import Numeral
from .._standard.limits import MAX_CHARACTERS, from_digits
from .._standard.srfi218 import numeral_to_number
from .._standard.values import Number
from . import ambiguity_flags, characters, forms
from .affixes import Peeled, peelings
from .amounts import Amount, Amounts
from .characters import ARABIC_DECIMAL, ARABIC_THOUSANDS, COMMAS, PLUS_SIGNS, POINTS, trim
from .complex_text import parse_complex
from .figures import Figure, Figures
from .notes import split_notes
from .separators import Separators
from .settings import Settings
from .units import Unit, combined, is_currency_sign

SPECIAL_POINT = re.compile(r"(?<=inf|nan)\.", re.ASCII | re.IGNORECASE)
_SWAPPABLE = re.compile(f"[{POINTS}{COMMAS}]")
_BARE_RATIO = re.compile("-?[0-9]+/[0-9]+")
_LEADING_ZERO = re.compile(f"[^0-9{POINTS},/]*0[0-9]")
_SLASH = re.compile("[0-9]/[0-9]")


class Reading(NamedTuple):
    """What a text is: a number, missing, or (with neither) refused, perhaps for a known `cause`."""

    number: Numeral | Amount | None = None
    missing: bool = False
    ambiguity: int = 0
    peeled: Peeled = Peeled("")
    thousands_separator: str = ""
    cause: str = ""
    # It has no `ambiguity_flags.SLASH` if it is in lowest terms, which its digits decide.
    bare_ratio: bool = False
    figures: tuple[Figure, ...] = ()
    # It would be a number, but has this one of the `refused_forms`.
    refused_form: str = ""


_REFUSED = Reading()
_MISSING = Reading(missing=True)


class Reader:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.words = dict(settings.words)
        self.missing_words = frozenset(
            () if settings.strict else (*characters.NA_WORDS, *characters.DASHES)
        ).union(settings.na_values)
        self.figures = Figures(settings.separators, settings.digit_set)
        self._money = settings.money_separators and Figures(
            settings.money_separators, settings.digit_set
        )
        self._amounts = Amounts(settings.magnitudes) if settings.magnitudes.words else None

    def __reduce__(self) -> tuple[object, ...]:
        return reader_for, (self.settings,)

    @cached_property
    def missing_numbers(self) -> frozenset[Number]:
        """What `na_values` means for cells that are numbers already."""
        numbers = (numeral_to_number(word, ASCII) for word in self.settings.na_values)
        return frozenset(number for number in numbers if number is not None)

    def read(self, text: str, may_be_a_word: bool = True) -> Reading:
        if self.settings.strict:
            plain = text[: MAX_CHARACTERS + 1].translate(reading_table(self.settings.digit_set))
            return Reading(grammar.parse(plain)) if len(text) <= MAX_CHARACTERS else _REFUSED
        text = trim(text)
        if len(text) > MAX_CHARACTERS:
            return _REFUSED
        text = characters.respell(text)
        for word in self.word_keys(text) if may_be_a_word else ():
            if word in self.words:
                return Reading(Numeral((self.words[word],)))
            if word in self.missing_words:
                return _MISSING
        if self.settings.is_recipe and characters.is_punctuation(text):
            return _MISSING
        reading = self._match(text)
        if (refused := self.settings.refused_forms) is not None:
            held = _held_to_forms(reading, refused)
            return held if held.number else self._read_swapped(text, refused) or held
        ambiguity = self._swap_ambiguity(text, reading) if _SWAPPABLE.search(text) else 0
        if reading.number is None:
            ambiguity |= self._dropped_ambiguity(text)
        return reading._replace(ambiguity=reading.ambiguity | ambiguity) if ambiguity else reading

    def _read_swapped(self, text: str, refused: frozenset[str]) -> Reading | None:
        """Return the reading with points and commas swapped, if the recipe has those forms."""
        settings = self.settings
        if settings.separators.any_stated or not (
            settings.is_recipe and forms.reads_swapped(refused)
        ):
            return None
        reading = _held_to_forms(self._swapped._match(text), refused)
        used = (
            forms.separator_forms(each.thousands_separator, each.decimal_separator)
            for each in reading.figures
        )
        return reading if reading.number and all(map(refused.isdisjoint, used)) else None

    def largest_real(self, is_integer: bool) -> tuple[float, str]:
        """Return the limit for a cell that is a number already, and the form that sets it.

        A spreadsheet stores 8% as 0.08, so 9 beside percentages has lost its sign.
        """
        refused = (self.settings.is_recipe and self.settings.refused_forms) or frozenset()
        if forms.NO_PERCENT in refused:
            is_kept = any(forms.is_an_unscaled_sign(unit) for unit in self.settings.units)
            return 0 if is_kept else 1, forms.NO_PERCENT
        if is_integer and forms.MANY_DIGITS in refused:
            return 10**forms.WHOLE_DIGITS - 1, forms.MANY_DIGITS
        return math.inf, ""

    def word_keys(self, text: str) -> list[str]:
        """What to look up among `words` and `na_values`, for clean and respelled text."""
        key = characters.plain_spaces(text)
        notes = self.settings.notes
        return [key, split_notes(key, notes)[1] or key] if notes else [key]

    def _match(self, text: str) -> Reading:
        cause = ""
        for peeled in peelings(text, self.settings):
            try:
                if reading := self._read_peeled(peeled, text):
                    return reading
            except Refusal as refusal:
                cause = cause or str(refusal)
        if "." not in self.settings.separators.decimals:
            # The point of +inf.0 is spelling, and stays whatever the decimal separator is.
            text = self.settings.separators.decimal.join(SPECIAL_POINT.split(text, 2))
        table, may_be_bare = self.figures.table, self.settings.expects_complex
        bare = grammar.parse(text.translate(table))
        if bare is None and not self._has_a_unit_like_j:
            bare = parse_complex(text, table, may_be_bare)
        if bare is None or self.settings.bare_factor != grammar.ONE:
            return Reading(cause=cause)
        figures = tuple(map(Figure, bare.parts))
        return Reading(
            bare, ambiguity=self._identifier_flags(text), peeled=Peeled(text), figures=figures
        )

    def _read_peeled(self, peeled: Peeled, text: str) -> Reading | None:
        """Return the reading, or None. Raises `Refusal` if the parts are known and break a rule."""
        found = self._body(peeled)
        if found is None:
            return None
        units = peeled.units
        factor = combined([unit.factor for unit in units] or [self.settings.bare_factor])
        ambiguity = peeled.ambiguity | found.ambiguity | self._identifier_flags(peeled.body)
        ambiguity |= 0 if all(unit.named for unit in units) else ambiguity_flags.PERCENT
        negative = peeled.sign == "-"
        number: Numeral | Amount
        if isinstance(found, Amount):
            if found.negative and peeled.sign:
                return None
            figures = [term.figure for term in found.terms]
            number = found._replace(negative=negative or found.negative, factor=factor)
        else:
            self._check_closing(peeled, found)
            figures = [found]
            number = Numeral((found.part._replace(negative=negative),), factor=factor)
        separator = next(
            (figure.thousands_separator for figure in figures if figure.thousands_separator), ""
        )
        reading = Reading(number, False, ambiguity, peeled, separator, figures=tuple(figures))
        return self._with_slash(reading, text) if figures[-1].part.denominator else reading

    def _body(self, peeled: Peeled) -> Figure | Amount | None:
        if self._money and any(is_currency_sign(unit.text) for unit in peeled.units):
            figure = self._money.read(peeled.body) or self.figures.read(peeled.body)
        else:
            figure = self.figures.read(peeled.body)
        if figure or self._amounts is None:
            return figure
        return self._amounts.read(peeled.body, self.figures)

    def _check_closing(self, peeled: Peeled, figure: Figure) -> None:
        if peeled.closing and not figure.is_whole:
            raise Refusal("its closing dash means that it has no cents, but it has a fraction")
        closing_separators = {*characters.lookalikes(peeled.closing)} if peeled.closing else ()
        if (
            figure.thousands_separator in closing_separators
            and not self.settings.separators.any_stated
        ):
            raise Refusal(
                "it uses one character both between thousands and before its closing dash"
            )

    def _with_slash(self, reading: Reading, text: str) -> Reading:
        ambiguity, bare = self.slash_ambiguity(reading.peeled.body, text)
        return reading._replace(ambiguity=reading.ambiguity | ambiguity, bare_ratio=bare)

    def slash_ambiguity(self, body: str, text: str) -> tuple[int, bool]:
        """Return a rational's ambiguity, and whether it is a `Reading.bare_ratio`."""
        if self.settings.separators.decimal_stated or "/" not in body:
            return 0, False
        if set(body).isdisjoint(PERSIAN.digits) and not characters.has_arabic_letter(text):
            return 0, False
        plain = in_ascii_digits(text)
        bare = bool(self.settings.digit_set and _BARE_RATIO.fullmatch(plain))
        return 0 if bare and _is_in_lowest_terms(plain) else ambiguity_flags.SLASH, bare

    def _identifier_flags(self, text: str) -> int:
        return identifier_bits(text) if self.settings.flags_identifiers else 0

    def _swap_ambiguity(self, text: str, reading: Reading) -> int:
        """What the text says about the roles of points and commas."""
        separators = self.settings.separators
        if separators.any_stated and (reading.number or not separators.unsettled):
            return 0
        swapped = self._swapped._match(text)
        if swapped.number is None:
            return ambiguity_flags.COMMAS_GROUP if reading.thousands_separator in {*COMMAS} else 0
        if reading.number is None:
            contrary = ambiguity_flags.CONTRARY | self._identifier_flags(swapped.peeled.body)
            ambiguity = 0 if separators.any_stated else contrary
            if swapped.thousands_separator in separators.unsettled:
                ambiguity |= ambiguity_flags.POINT_GROUPS
                ambiguity |= (
                    ambiguity_flags.ARABIC_POINT
                    if swapped.thousands_separator == ARABIC_DECIMAL
                    else 0
                )
            return ambiguity
        if swapped.number == reading.number:
            return 0
        if reading.thousands_separator and may_have_a_decimal_comma(reading.peeled.body):
            return ambiguity_flags.TWO_WAY | ambiguity_flags.AMBIGUOUS_COMMA
        return ambiguity_flags.TWO_WAY

    def _dropped_ambiguity(self, text: str) -> int:
        """Return the flags of a refused value whose missing option would change other rows."""
        if any(plus in text[1:] for plus in PLUS_SIGNS) and self._with_plus._match(text).number:
            return ambiguity_flags.TRAILING_PLUS
        splits = ARABIC_THOUSANDS in text and not self.settings.separators.any_stated
        return (
            ambiguity_flags.SEPARATOR_SPLITS
            if splits and self._separated._match(text).number
            else 0
        )

    @cached_property
    def _has_a_unit_like_j(self) -> bool:
        """With `unit="j"`, `2-5j` is two to five days."""
        return any(unit.text in tuple("ijIJ") for unit in self.settings.units)

    @cached_property
    def _swapped(self) -> "Reader":
        return self._with_separators(self.settings.separators.swapped())

    @cached_property
    def _separated(self) -> "Reader":
        return self._with_separators(self.settings.separators.with_decimal(ARABIC_THOUSANDS))

    @cached_property
    def _with_plus(self) -> "Reader":
        return Reader(self.settings._replace(units=(*self.settings.units, *map(Unit, PLUS_SIGNS))))

    def _with_separators(self, separators: Separators) -> "Reader":
        return Reader(self.settings._replace(separators=separators._replace(unsettled=frozenset())))


def _held_to_forms(reading: Reading, refused: frozenset[str]) -> Reading:
    """Return the reading without its ambiguities, or a refused one for a form that is refused."""
    if reading.number is None:
        return reading
    found = forms.forms_of(reading.number, reading.figures, reading.peeled)
    form = next((each for each in found if each in refused), "")
    if form:
        return Reading(cause=forms.why_refused(form), refused_form=form)
    if reading.ambiguity & ambiguity_flags.SLASH:
        return Reading(cause="its slash may be a decimal separator", refused_form=forms.SLASH)
    return reading._replace(ambiguity=0, bare_ratio=False)


def may_have_a_decimal_comma(text: str) -> bool:
    """Whether some locale writes one between these digits."""
    return not {ASCII, ARABIC_INDIC}.isdisjoint(sets_in(text))


def identifier_bits(text: str) -> int:
    """What tells amounts from identifiers and months, for every choice of a table's columns."""
    plain = in_ascii_digits(text)
    bits = 0 if plain == text else ambiguity_flags.NATIVE_DIGITS
    if _LEADING_ZERO.match(plain):
        bits |= ambiguity_flags.LEADING_ZERO
    if _SLASH.search(plain):
        bits |= ambiguity_flags.HAS_SLASH
    return bits


def _is_in_lowest_terms(plain: str) -> bool:
    """Whether the rational is written as `to_numeral` would write it."""
    above, below = plain.removeprefix("-").split("/")
    if above[0] == "0" or below[0] == "0" or below == "1":
        return False
    return math.gcd(from_digits(above), from_digits(below)) == 1


@lru_cache(maxsize=512)
def reader_for(settings: Settings) -> Reader:
    """Equal options share a reader, and so the plans that were made with it."""
    return Reader(settings)
