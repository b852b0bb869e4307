"""Two sizes of one measure, such as `2 kg` and `500 g`, have an exact factor between them."""

from collections import Counter
from fractions import Fraction
from functools import cache

from ..._core.separators import THREES
from ..._words import entries
from ..cutting.row_groups import RowGroup
from ..cutting.si_symbols import split_prefix
from ..cutting.vocabulary import cldr_table, is_money
from .objections import unit_key
from .separator_counts import SeparatorClue, clues_of

_CENT = ("money", -2)
_PLACES_OF_MONEY = 2
# Beside milliteslas and the like, T is a tesla. Elsewhere it is a tonne.
_TESLAS = (("T", -3), ("T", -6), ("T", -9))


def size_factors(row_groups: list[RowGroup], unit: str) -> tuple[dict[str, float], str]:
    """Return the factor of each size of this unit's measure, and the most common size.

    Both are empty unless the column has two sizes.

    >>> report(["2 kg", "500 g", "1.5 kg"]).answers
    {None: {'unit': {'kg': 1, 'g': 0.001}}}
    """
    has_teslas = any(split_prefix(each.suffix_words) in _TESLAS for each in row_groups)

    def size_of(text: str) -> tuple[str, int]:
        return _size_of("t" if text == "T" and not has_teslas else text)

    measure, _ = size_of(unit)
    rows: Counter[str] = Counter()
    for row_group in row_groups:
        if measure and size_of(row_group.suffix_words)[0] == measure:
            rows[row_group.suffix_words] += row_group.rows
    powers = {text: size_of(text)[1] for text in rows}
    if len({*powers.values()}) < 2:
        return {}, ""
    by_power = Counter[int]()
    for text, count in rows.items():
        by_power[powers[text]] += count
    base = by_power.most_common(1)[0][0]
    kept = next(text for text in rows if powers[text] == base)
    if measure == "binary":
        return {text: 2 ** (power - base) for text, power in powers.items()}, kept
    return {text: _ten_to(power - base) for text, power in powers.items()}, kept


def exact_ratio(unit: str, other: str) -> Fraction | None:
    """Return how many of the other unit make one of this, or None if they measure different things.

    >>> exact_ratio("g", "kg"), exact_ratio("lb", "kg")
    (Fraction(1, 1000), None)
    """
    (measure, power), (other_measure, other_power) = _size_of(unit), _size_of(other)
    if not measure or measure != other_measure:
        return None
    return Fraction(2 if measure == "binary" else 10) ** (power - other_power)


def is_one_size(unit: str, other: str) -> bool:
    """Whether the units are two names for one size, as `mn` and `min` are."""
    return _size_of(unit) == _size_of(other) != ("", 0)


def whole_cents(row_groups: list[RowGroup]) -> list[RowGroup]:
    """Return the cents, if they are all whole and the other amounts have two places.

    >>> report(["99¢", "1.20"]).answers
    {None: {'unit': {'¢': 0.01}}}
    """
    with_a_suffix = [each for each in row_groups if each.texts[1]]
    if not with_a_suffix or not amounts_with_two_places(row_groups):
        return []
    cents = [each for each in with_a_suffix if _size_of(each.texts[1]) == _CENT]
    return cents if all(each.figure.isdigit() for each in cents) else []


def amounts_with_two_places(row_groups: list[RowGroup]) -> list[RowGroup]:
    amounts = (
        each for each in row_groups if each.parts and all(map(is_money, filter(None, each.texts)))
    )
    return [
        each for each in amounts if _has_two_places(each, clues_of(each, frozenset([THREES]))[-1])
    ]


def _has_two_places(row_group: RowGroup, clue: SeparatorClue) -> bool:
    places = row_group.figure.rpartition(clue.decimal)[2] if clue.decimal else ""
    return len(places) == _PLACES_OF_MONEY


def _size_of(text: str) -> tuple[str, int]:
    """Return a unit's measure and power of ten. A capital M is a million, never a metre."""
    unit, prefix = split_prefix(text)
    if not unit:
        return ("", 0) if text == "M" else _sizes().get(unit_key(text), ("", 0))
    measure, power = _sizes().get(unit_key(unit), (unit, 0))
    return measure, power + prefix


@cache
def _sizes() -> dict[str, tuple[str, int]]:
    by_size = cldr_table()["sizes"].items()
    found = [(size.split(), word) for size, words in by_size for word in words.split("|")]
    headed = [*found, *entries("sizes")]
    return {unit_key(word): (measure, int(power)) for (measure, power), word in headed}


def _ten_to(power: int) -> float:
    """Return this power of ten.

    An integer keeps whole numbers whole, and a float counts as its digits.
    """
    return 10**power if power >= 0 else float(f"1e{power}")
