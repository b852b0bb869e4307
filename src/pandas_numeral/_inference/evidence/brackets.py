"""Whether the text in brackets after a number, round or square, could be dropped."""

import re
from collections.abc import Iterable
from functools import lru_cache

from ..._core.characters import DASHES
from ..._core.magnitudes import Magnitudes
from ..._standard.digits import has_digits, in_ascii_digits
from ..cutting.cell_parts import cut_cell
from ..cutting.magnitude_search import hidden_magnitude, magnitudes_for
from ..cutting.row_groups import RowGroup
from ..cutting.vocabulary import (
    find_listed,
    is_ascii_letter,
    is_known_unit,
    is_money,
    keys_of,
    may_be_a_magnitude,
    script_of,
    words_in,
)
from ..thresholds import LONGEST_UNIT
from .objections import objection_to, unit_key

_INSIDE = re.compile(r"[(\[（［【]([^()\[\]（）［］【】]*)")
_ROUND_LETTER = re.compile(r"[(（] *(\w) *[)）]")
# A model has other digits than its rows, so this takes any for the zeros.
_THOUSANDS = re.compile(
    r"""
    (?:in\ )? (?: ['’][0-9]{3}s? | [0-9]{3}['’]?s | 000 )  # '000 and 000s
    | [x×]\ ?[0-9][0-9,.\ ]+[0-9]                          # x1000
    """,
    re.IGNORECASE | re.VERBOSE,
)


def bracketed_in(text: str) -> list[str]:
    """Return what each pair of brackets holds."""
    return [each.strip() for each in _INSIDE.findall(text) if each.strip()]


@lru_cache(maxsize=4096)
def value_in_brackets(inside: str, beside_money: bool) -> str:
    """Return the magnitude or the sign that brackets hold, or "".

    The sign of `(-3 °F)` is that number's own, and one letter is a footnote marker.

    >>> [value_in_brackets(each, False) for each in ("loss", "000s", "万/套", "-3 °F", "b")]
    ['loss', '000s', '万', '', '']
    """
    if _THOUSANDS.fullmatch(in_ascii_digits(inside)) or inside in tuple(DASHES):
        return inside
    if len(inside) == 1 and inside.isalpha() and script_of(inside) not in ("CJK", "HANGUL"):
        return inside if beside_money and inside in "KMB" else ""
    if may_be_a_magnitude(inside) and (beside_money or not is_known_unit(inside)):
        return inside
    if has_digits(inside) and (parts := cut_cell(inside)) and not parts.between:
        found, _ = magnitudes_for(Magnitudes(), "").split_trailing(parts.suffix)
        return "" if found in ((), ("m",)) else found[0]
    texts = words_in(inside) if has_digits(inside) or len(inside) > LONGEST_UNIT else [inside]
    objections = (objection_to(text, beside_money) for text in texts if text != "m")
    risky = (each.word for each in objections if each and each.changes_the_value)
    return next(risky, "") or find_listed(inside, keys_of("signs", "loss"))


def need_their_brackets(numbers: Iterable[RowGroup]) -> bool:
    """Whether some number would be another without its brackets, or two units would merge.

    >>> ["notes" in suggest(cells) for cells in (["2 [kg]", "3 [kg]"], ["2 [kg]", "200 [g]"])]
    [True, False]
    """
    units, has_a_unit_in_brackets = set[str](), False
    for row_group in numbers:
        insides = bracketed_in(row_group.parts.notes) if row_group.parts else []
        is_a_price = any(map(is_money, row_group.texts))
        # In square brackets, a small letter is a footnote marker.
        letters = (
            _ROUND_LETTER.findall(row_group.parts.notes) if row_group.parts and is_a_price else []
        )
        if any(value_in_brackets(each, is_a_price) for each in insides) or any(
            hidden_magnitude(each, True) for each in letters
        ):
            return True
        own = list(filter(is_known_unit, filter(None, row_group.texts)))
        named = [] if own else [each for each in insides if each == "m" or is_known_unit(each)]
        # Letters alone, such as [g] and [h], are footnote markers.
        may_be_a_footnote = row_group.parts is not None and not row_group.parts.notes.startswith(
            (" ", "(")
        )
        has_a_unit_in_brackets |= any(
            not (may_be_a_footnote and is_ascii_letter(each)) for each in named
        )
        units.update(map(unit_key, own or named))
    return has_a_unit_in_brackets and len(units) > 1
