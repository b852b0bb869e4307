"""The R7RS-small syntax of a number in radix 10, on ASCII text.

Parsing looks at where digits stand and not at their values (but for the 0 of `+inf.0`), so one
parse serves every row of a column that has the same shape.
"""

import re
from typing import Literal, NamedTuple

_REAL = re.compile(
    r"""
    (?P<sign> [+-]? )
    (?:
        (?<=[+-]) (?P<special> inf | nan ) \.0      # these need their sign
      | (?P<numerator> \d+ ) / (?P<denominator> \d+ )
      | (?=\.?\d)                                   # a digit on one side of the point at least
        (?P<whole> \d* )
        (?: \. (?P<fraction> \d* ) )?
        (?: e (?P<exponent> [+-]?\d+ ) )?
    )
    """,
    re.ASCII | re.IGNORECASE | re.VERBOSE,
)


class Part(NamedTuple):
    """A real number as written. `-1.50e3` is negative, digits `150`, 2 places, exponent `3`."""

    negative: bool
    digits: str
    places: int = 0
    exponent: str = ""
    denominator: str = ""
    inexact: bool = False
    special: str = ""


class Factor(NamedTuple):
    """What a unit multiplies by: `multiplier * 10**shift / divisor`, and its sign."""

    multiplier: int = 1
    shift: int = 0
    divisor: int = 1
    negative: bool = False
    inexact: bool = False


ONE = Factor()


class Numeral(NamedTuple):
    """A number as written: one part, or two that `form` joins."""

    parts: tuple[Part, ...]
    form: Literal["real", "rectangular", "polar"] = "real"
    exactness: str = ""
    factor: Factor = ONE

    def is_inexact(self, part: Part) -> bool:
        if self.exactness:
            return self.exactness == "i"
        return part.inexact or self.factor.inexact


_UNWRITTEN_ZERO = Part(False, "")
_UNIT_IMAGINARY = {"+i": Part(False, "1"), "-i": Part(True, "1")}


def parse(text: str) -> Numeral | None:
    """The syntax of the whole text, or None if it is not a number."""
    exactness = ""
    if text.startswith("#"):
        exactness, text = _split_prefix(text)
    first, rest = _leading_real(text)
    if first and not rest:
        return Numeral((first,), "real", exactness)
    if first and rest.startswith("@"):
        angle = parse_real(rest[1:])
        return Numeral((first, angle), "polar", exactness) if angle else None
    if first and (imaginary := _imaginary(rest)):
        return Numeral((first, imaginary), "rectangular", exactness)
    imaginary = _imaginary(text)
    return Numeral((_UNWRITTEN_ZERO, imaginary), "rectangular", exactness) if imaginary else None


def parse_real(text: str) -> Part | None:
    part, rest = _leading_real(text)
    return None if rest else part


def _split_prefix(text: str) -> tuple[str, str]:
    two, one = text[:4].lower(), text[:2].lower()
    if two in ("#e#d", "#d#e", "#i#d", "#d#i"):
        return two.strip("#d"), text[4:]
    if one in ("#e", "#i", "#d"):
        return one.strip("#d"), text[2:]
    return "", text


def _imaginary(text: str) -> Part | None:
    if not text.startswith(("+", "-")) or not text.endswith(("i", "I")):
        return None
    return _UNIT_IMAGINARY.get(text.lower()) or parse_real(text[:-1])


def _leading_real(text: str) -> tuple[Part | None, str]:
    match = _REAL.match(text)
    if match is None:
        return None, text
    sign, special, numerator, denominator, whole, fraction, exponent = match.groups()
    negative = sign == "-"
    if special:
        part = Part(negative, "", inexact=True, special=special.lower())
    elif numerator:
        part = Part(negative, numerator, denominator=denominator)
    elif fraction is None:
        part = Part(negative, whole, 0, exponent or "", "", exponent is not None)
    else:
        part = Part(negative, whole + fraction, len(fraction), exponent or "", "", True)
    return part, text[match.end() :]
