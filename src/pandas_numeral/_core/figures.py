"""One real number without its sign: digits, and the separators between them."""

import re
import unicodedata
from typing import NamedTuple

from .._standard import grammar
from .._standard.digits import (
    FORBIDDEN,
    DigitSet,
    in_ascii_digits,
    reading_table,
)
from .._standard.grammar import Part
from .._standard.limits import MAX_DIGITS, from_digits, to_digits
from . import ambiguity_flags
from .characters import (
    ARABIC_DECIMAL,
    ARABIC_THOUSANDS,
    COMMAS,
    FRACTION_SLASH,
    INFINITY_SIGN,
    MINUS_SIGNS,
    PLUS_SIGNS,
    POWER_OF_TEN,
    SPACES,
    SUPERSCRIPTS,
    VULGAR_FRACTIONS,
    plain_spaces,
    respell,
)
from .separators import Grouping, Separators

_GROUPED = re.compile(r"([1-9]\d*(?:,\d+)+)(?:\.\d*)?", re.ASCII)
_AMBIGUOUS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_INFINITY = Part(False, "", inexact=True, special="inf")
_INFINITY_WORDS = ("inf", "infinity", INFINITY_SIGN)
_ANY_SPACE = re.compile(f"[{SPACES}]")
_POWER_OF_TEN = re.compile(POWER_OF_TEN)
_PLAIN_EXPONENT = str.maketrans(SUPERSCRIPTS, "0123456789+-")
_COMPUTED = re.compile(
    f"[{FRACTION_SLASH}{VULGAR_FRACTIONS}]|[0-9][{SPACES}][0-9][0-9]?/[0-9]|{POWER_OF_TEN}"
)
# A fraction that is shorter than this could be a group that lost its zeros.
_GROUP_SIZE = 3


class Figure(NamedTuple):
    part: Part
    thousands_separator: str = ""
    ambiguity: int = 0
    decimal_separator: str = ""
    # Its only separator could have either role, as in `1,250`.
    is_ambiguous: bool = False

    @property
    def is_whole(self) -> bool:
        return not (self.part.inexact or self.part.denominator)


def is_computed(text: str) -> bool:
    """Whether the text may be like `2½`, `7 1/2` or `1.3×10⁶`, where the digits decide."""
    return bool(_COMPUTED.search(in_ascii_digits(text)))


def is_well_grouped(plain: str, groupings: frozenset[Grouping]) -> bool:
    """Whether the groups have the right sizes. The text has ASCII digits, commas and a point."""
    match = _GROUPED.fullmatch(plain)
    if match is None:
        return False
    first, *middle, end = map(len, match[1].split(","))
    return any(
        end == last and first <= others and all(size == others for size in middle)
        for last, others in groupings
    )


class Figures:
    """Reads figures under one set of separators."""

    def __init__(self, separators: Separators, digit_set: DigitSet | None) -> None:
        self.separators = separators
        # Every separator becomes "." or ",", whatever it looks like and whatever those two mean
        # here.
        roles = (
            dict.fromkeys(".,", FORBIDDEN)
            | dict.fromkeys(MINUS_SIGNS, "-")
            | dict.fromkeys(PLUS_SIGNS, "+")
            | dict.fromkeys(separators.groups, ",")
            | dict.fromkeys(separators.decimals, ".")
        )
        spelled = {
            ord(form): role for separator, role in roles.items() for form in respell(separator)
        }
        self.table = reading_table(digit_set) | spelled | str.maketrans(roles)
        self.stand_ins = separators.stand_ins()

    def read(self, text: str) -> Figure | None:
        figure = self._decimal(text)
        if figure is None and self.stand_ins:
            figure = self._decimal(text.translate(self.stand_ins))
        if figure is None and is_computed(text):
            return self._scientific(text) or self._with_fraction(text)
        return figure

    def _decimal(self, text: str) -> Figure | None:
        plain, separator = text.translate(self.table), ""
        if "," in plain:
            separator = text[plain.index(",")]
            has_one_kind = text.count(separator) == plain.count(",")
            if not (has_one_kind and is_well_grouped(plain, self.separators.groupings)):
                return None
        part = None if plain.startswith(("+", "-")) else grammar.parse_real(plain.replace(",", ""))
        if part is None:
            return Figure(_INFINITY) if text.lower() in _INFINITY_WORDS else None
        point = text[plain.index(".")] if part.places else ""
        ambiguity = self._point_ambiguity(point, plain, part) if point else 0
        ambiguity |= self._group_ambiguity(separator, plain) if separator else 0
        is_ambiguous = bool(_AMBIGUOUS.fullmatch(plain))
        if is_ambiguous and point and self.separators.is_decimal_implied:
            ambiguity |= ambiguity_flags.TWO_WAY
        return Figure(part, separator, ambiguity, point, is_ambiguous)

    def _point_ambiguity(self, point: str, plain: str, part: Part) -> int:
        if point not in self.separators.unsettled:
            return 0
        arabic = ambiguity_flags.ARABIC_POINT if point == ARABIC_DECIMAL else 0
        if "," in plain or part.exponent:
            return arabic | ambiguity_flags.POINT_SPLITS
        if is_well_grouped(plain.replace(".", ","), self.separators.groupings):
            return (
                arabic
                | ambiguity_flags.UNSURE_POINT
                | (ambiguity_flags.ENDS_IN_ZERO if plain[-1] == "0" else 0)
            )
        return arabic | (
            ambiguity_flags.SHORT_FRACTION
            if part.places < _GROUP_SIZE
            else ambiguity_flags.POINT_SPLITS
        )

    def _group_ambiguity(self, separator: str, plain: str) -> int:
        if separator == ARABIC_THOUSANDS and not self.separators.any_stated:
            return ambiguity_flags.SEPARATOR_GROUPS
        could_split = plain.count(",") == 1 and "." not in plain
        is_other_comma = separator in COMMAS and self.separators.decimal in COMMAS
        if could_split and is_other_comma and separator not in self.separators.stated:
            return ambiguity_flags.OTHER_COMMA
        return 0

    def _scientific(self, text: str) -> Figure | None:
        """`1.3×10⁶` and `2.5 × 10^-3` are other ways to write `1.3e6` and `2.5e-3`."""
        power = _POWER_OF_TEN.search(plain_spaces(text).translate(self.table | {ord(" "): " "}))
        if power is None or power.end() < len(text) or power[1] != "10":
            return None
        first = text[: power.start()].rstrip(SPACES)
        figure = self._decimal(first) or self._decimal(first.translate(self.stand_ins))
        if figure is None or figure.thousands_separator or figure.part.denominator:
            return None
        if figure.part.exponent or figure.part.special:
            return None
        exponent = power[2].removeprefix("^").translate(_PLAIN_EXPONENT)
        ambiguity = (
            figure.ambiguity & ambiguity_flags.ARABIC_POINT | ambiguity_flags.POINT_SPLITS
            if figure.ambiguity
            else 0
        )
        return Figure(figure.part._replace(exponent=exponent, inexact=True), ambiguity=ambiguity)

    def _with_fraction(self, text: str) -> Figure | None:
        """`2½`, `¾`, `3⁄8`, `2 3⁄8` or `7 1/2`."""
        if text[-1] in VULGAR_FRACTIONS:
            whole = text[:-1].rstrip(SPACES)
            above, below = unicodedata.normalize("NFKD", text[-1]).split(FRACTION_SLASH)
        else:
            *wholes, fraction = _ANY_SPACE.split(text, maxsplit=1)
            whole = "".join(wholes)
            plain = fraction.translate(self.table)
            # With three digits, `1 250/500` may be a group and a slash.
            slash = "/" if wholes and 0 < plain.find("/") < _GROUP_SIZE else FRACTION_SLASH
            above, _, below = plain.partition(slash)
        part = grammar.parse_real(f"{above}/{below}") if above.isdigit() else None
        if part is None or not whole:
            return part and Figure(part)
        figure = self._decimal(whole)
        if figure is None or not figure.is_whole or len(text) > MAX_DIGITS // 2:
            return None
        numerator, denominator = from_digits(above), from_digits(below)
        if numerator >= denominator:
            return None
        total = from_digits(figure.part.digits) * denominator + numerator
        return figure._replace(part=part._replace(digits=to_digits(total)))
