"""The symbols of SI, in which letter case counts: `mN` is millinewtons, and `MN` meganewtons."""

import re
from functools import cache

_POWERS = dict(
    zip("fpnuµμmcdhkMGT", (-15, -12, -9, -6, -6, -6, -3, -2, -1, 2, 3, 6, 9, 12), strict=True)
)
_ALL_PREFIXES = ("", "da", *"qryzafpnµμmcdhkMGTPEZYRQ")
_WITH_A_CAPITAL = [
    "A",
    "K",
    "Hz",
    "N",
    "Pa",
    "J",
    "W",
    "C",
    "V",
    "F",
    "Ω",
    "S",
    "Wb",
    "T",
    "H",
    "Bq",
    "Gy",
    "Sv",
    "L",
    "eV",
]
_IN_LOWER_CASE = ["m", "g", "s", "mol", "cd", "lm", "lx", "kat", "rad", "sr", "l", "t"]
# Other pairs spell something else more often, as `pm`, `ft`, `MT` and `TV` do.
_PREFIXED = re.compile(
    rf"""
      ([fpnuµμmcdhk]) ({"|".join(_WITH_A_CAPITAL)})
    | ([nµμm]) (m|g|s|mol|l)
    | ([MGT]) (N|Ω|Pa|Hz|J|W|eV)
    """,
    re.VERBOSE,
)


@cache
def all_symbols() -> frozenset[str]:
    """Return every unit with every prefix."""
    units = (*_WITH_A_CAPITAL, *_IN_LOWER_CASE)
    return frozenset(prefix + unit for prefix in _ALL_PREFIXES for unit in units)


def split_prefix(text: str) -> tuple[str, int]:
    """Return the unit and the power of ten of its prefix; or "" and 0, unless that is sure.

    >>> [split_prefix(each) for each in ("nF", "N", "MT")]
    [('F', -9), ('N', 0), ('', 0)]
    """
    if found := _PREFIXED.fullmatch(text):
        prefix, unit = filter(None, found.groups())
        return unit, _POWERS[prefix]
    return (text, 0) if text in _WITH_A_CAPITAL or text == "mol" else ("", 0)
