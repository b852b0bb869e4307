"""Complex numbers as Python, NumPy and MATLAB write them: `(2+5j)`, `2+5j` and `2 + 5i`."""

import re
from collections.abc import Mapping
from typing import Any

from .._standard import grammar
from .characters import MINUS_SIGNS

_SIZE = r"(?: (?: [0-9]+ \.? [0-9]* | \. [0-9]+ ) (?: e [-+]? [0-9]+ )? | inf | nan )"
_COMPLEX = re.compile(
    rf"""
    (?P<open> \( )?
    (?: (?P<real> [-+]? {_SIZE} ) (?= [-+] ) )?
    (?P<sign> [-+]? ) (?P<imaginary> {_SIZE} ) (?P<unit> [ij] )
    (?(open) \) )
    """,
    re.ASCII | re.IGNORECASE | re.VERBOSE,
)
_SPACES = re.compile(r"(?<=[-+(]) +| +(?=[-+)])")
_TO_HYPHENS = str.maketrans(dict.fromkeys(MINUS_SIGNS, "-"))
# The two longest floats that Python prints, with room for spaces. It bounds the time of a match.
_LONGEST = 200


def parse_complex(
    text: str, to_ascii: Mapping[int, Any], may_be_bare: bool
) -> grammar.Numeral | None:
    """Return the numeral, or None. With `j`, both parts are floats.

    A bare `4j` is read only if `may_be_bare`, since it is also four days in French.
    """
    if not text.endswith((*"ijIJ", ")")) or len(text) > _LONGEST:
        return None
    found = _COMPLEX.fullmatch(_SPACES.sub("", text.translate(_TO_HYPHENS)).translate(to_ascii))
    if found is None or not (found["real"] or may_be_bare):
        return None
    exactness = "#i" if found["unit"] in "jJ" else ""
    real, imaginary = found["real"] or "", (found["sign"] or "+") + found["imaginary"]
    return grammar.parse(f"{exactness}{_in_scheme(real)}{_in_scheme(imaginary)}i")


def _in_scheme(part: str) -> str:
    """Scheme writes `inf` as `+inf.0`."""
    if not part[-1:].isalpha():
        return part
    return f"{'' if part[0] in '+-' else '+'}{part}.0"
