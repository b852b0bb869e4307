"""What the figures of a column show about its points and commas."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from enum import IntEnum, auto
from functools import lru_cache
from typing import Literal, NamedTuple, TypeAlias

from ..._census.digit_facts import ENDS_IN_ZERO, ZERO_LED
from ..._core.characters import (
    ARABIC_DECIMAL,
    ARABIC_THOUSANDS,
    COMMAS,
    DOTS,
    POWER_OF_TEN,
    lookalikes,
)
from ..._core.figures import is_well_grouped
from ..._core.reader import may_have_a_decimal_comma
from ..._core.separators import THREES, Grouping
from ..cutting.cell_parts import separators_of
from ..cutting.row_groups import SCALING_SIGNS, RowGroup, rows_in
from ..cutting.vocabulary import currency_facts, is_money, thousands_separator_of
from ..thresholds import (
    AMBIGUOUS_ROWS_EACH,
    FEWEST_HUNDREDS,
    OUTWEIGHS,
    OVERTURNED_EACH,
    SURE_PROOFS,
    TYPO_AGAINST,
)

Role: TypeAlias = Literal["decimal", "thousands"]

EITHER_ROLE = DOTS + COMMAS + ARABIC_DECIMAL + ARABIC_THOUSANDS
GROUP_SIZE = THREES[0]
# If the first is the decimal separator, the others are thousands separators. The reverse does not
# hold: Persian listings use points, commas and U+066B between thousands in one column.
_THEN_GROUP = {
    DOTS: (COMMAS, ARABIC_THOUSANDS),
    COMMAS: (DOTS,),
    ARABIC_DECIMAL: (COMMAS, ARABIC_THOUSANDS),
}
_POWER_OF_TEN = re.compile(f" ?{POWER_OF_TEN}")


class SeparatorClue(NamedTuple):
    """What one figure shows. A `two_way` separator, as in `1,250`, is ambiguous."""

    decimal: str = ""
    thousands: str = ""
    two_way: str = ""
    # The digits after its only separator, if that is a decimal separator and there is no exponent.
    places: int = 0


class Ground(IntEnum):
    """Why a separator has its role. A reason quotes the plainest ground, which comes first."""

    OWN_DIGITS = auto()  # 1.234.567
    SHORT_FRACTION = auto()  # 1.5
    CURRENCY = auto()  # Tk 9,500
    WHOLE_NUMBER = auto()  # 1,200 beside 987
    OTHER_SEPARATOR = auto()  # 1,200 beside 12.5


class Proof(NamedTuple):
    """`cell` has the `separator`. If that is not enough proof, `other` completes it."""

    ground: Ground
    cell: object
    separator: str
    other: object = None


def _no_rows() -> dict[Role, int]:
    return {"decimal": 0, "thousands": 0}


@dataclass
class SeparatorCounts:
    """Rows, by what they show about one separator and its look-alikes."""

    two_way: int = 0
    ends_in_zero: bool = False
    # Those with one or two places.
    short: int = 0
    proofs: dict[Role, int] = field(default_factory=_no_rows)
    # Of the proofs, those that hold more than one separator, which a typo does not.
    strong: dict[Role, int] = field(default_factory=_no_rows)
    # Of the proofs, those that one wrong key could have made: not `0,987`.
    odd: dict[Role, int] = field(default_factory=_no_rows)
    # One of those has a comma, in digits whose locales have no decimal comma.
    is_foreign: bool = False
    most_places: int = 0
    # Those from 100 to 999, beside ambiguous values with one digit before the separator.
    hundreds: int = 0
    # A few rows show a decimal separator, but whole numbers suggest thousands in many more.
    is_contested: bool = False
    spellings: Counter[str] = field(default_factory=Counter)
    plainest: dict[Role, Proof] = field(default_factory=dict)
    # The most common row group that is ambiguous, and its separator; the most common of the
    # hundreds.
    first_two_way: tuple[RowGroup, str] | None = None
    first_hundred: object = None
    # The roles that the column's currencies contradict.
    unusual: set[Role] = field(default_factory=set)

    def note(self, role: Role, proof: Proof) -> None:
        if role not in self.plainest or proof.ground < self.plainest[role].ground:
            self.plainest[role] = proof

    def showing(self, role: Role) -> int:
        """Return the rows that prove this role.

        1.5 beside 1.500 does not count: a spreadsheet may have cut the zeros of a group.
        """
        counts_short = role == "decimal" and not self.ends_in_zero
        return self.proofs[role] + self.short if counts_short else self.proofs[role]

    def rests_on_one_odd_row(self, role: Role) -> bool:
        return self.showing(role) == 1 and self.odd[role] > 0

    def is_a_slip(self, role: Role) -> bool:
        against = 1 if self.is_foreign else TYPO_AGAINST
        return self.rests_on_one_odd_row(role) and self.two_way >= against

    def is_alone(self, rows: int) -> bool:
        """Whether one `5,10` is all the proof among many rows.

        It then overrules no locale or other column.
        """
        is_one = self.showing("decimal") == 1 and self.odd["decimal"] == 1
        return is_one and rows > TYPO_AGAINST

    def role(self, only_strong: bool = False) -> Role | None:
        """Return the role that the rows prove. `to_number` asks this too, before it warns."""
        if self.is_contested:
            return None
        count = self.strong.__getitem__ if only_strong else self.showing
        for role in ("decimal", "thousands"):
            showing = count(role)
            outweighs = showing > 0 and showing >= OUTWEIGHS * count(other_role(role))
            are_enough = (
                showing * AMBIGUOUS_ROWS_EACH >= self.two_way or self.strong[role] >= SURE_PROOFS
            )
            if outweighs and are_enough:
                return None if self.is_a_slip(role) else role
        return None

    def is_mostly_hundreds(self) -> bool:
        """Whether many such as `785` stand beside `1,238`, which then rarely has a fraction."""
        is_enough = self.hundreds >= max(FEWEST_HUNDREDS, self.two_way)
        return is_enough and not self.speaks_against("thousands")

    def speaks_against(self, role: Role) -> bool:
        """Whether any row does, even one that proves nothing."""
        is_split = role == "thousands" and self.short
        return bool(self.proofs[other_role(role)] or is_split or role in self.unusual)


def other_role(role: Role) -> Role:
    return "decimal" if role == "thousands" else "thousands"


def clues_of(row_group: RowGroup, groupings: frozenset[Grouping]) -> list[SeparatorClue]:
    """Return what each figure of the row group shows."""
    parts = row_group.parts
    return [_clue(figure, parts.closing, groupings) for figure in parts.figures] if parts else []


@lru_cache(maxsize=4096)
def _clue(figure: str, closing: str, groupings: frozenset[Grouping]) -> SeparatorClue:
    """Return what the figure shows. `closing` is the separator of its closing dash.

    >>> [_clue(figure, "", frozenset([THREES]))[:3] for figure in ("1,234.5", "1,250", "1,23,4")]
    [('.', ',', ''), ('', '', ','), ('', '', '')]
    """
    figure = _POWER_OF_TEN.sub("e0", figure).lower()
    separators, runs = separators_of(figure), re.findall("[0-9]+", figure.partition("e")[0])
    if not separators or "/" in figure or "\u2044" in figure:
        return SeparatorClue()
    if figure[0] in separators:
        runs.insert(0, "")
    last, may_be_whole = separators[-1], _are_groups(runs, separators, groupings)
    if closing:
        return _clue_of_closing(closing, last) if may_be_whole else SeparatorClue()
    if may_be_whole and "e" not in figure:
        two_way = len(separators) == 1 and last in EITHER_ROLE
        return SeparatorClue(two_way=last) if two_way else SeparatorClue(thousands=last)
    return _clue_of_fraction(runs, separators, "e" in figure, groupings)


def _clue_of_closing(closing: str, thousands_separator: str) -> SeparatorClue:
    """Return what `1.200,-` shows: the figure is whole, and the comma is the decimal separator."""
    is_other = closing in EITHER_ROLE and closing not in lookalikes(thousands_separator)
    return SeparatorClue(decimal=closing if is_other else "", thousands=thousands_separator)


def _clue_of_fraction(
    runs: list[str], separators: list[str], has_exponent: bool, groupings: frozenset[Grouping]
) -> SeparatorClue:
    """Return what a figure shows whose last separator cannot group."""
    *others, last = separators
    if last not in EITHER_ROLE or len(runs) != len(separators) + 1:
        return SeparatorClue()
    if not others:
        return SeparatorClue(decimal=last, places=0 if has_exponent else len(runs[-1]))
    is_grouped = last not in others and _are_groups(runs[:-1], others, groupings)
    return SeparatorClue(decimal=last, thousands=others[0]) if is_grouped else SeparatorClue()


def _are_groups(runs: list[str], separators: list[str], groupings: frozenset[Grouping]) -> bool:
    """Whether one kind of separator stands between runs of digits that have the sizes of groups."""
    return len({*separators}) == 1 and len(runs) > 1 and is_well_grouped(",".join(runs), groupings)


def count_separators(
    row_groups: list[RowGroup], groupings: frozenset[Grouping]
) -> dict[str, SeparatorCounts]:
    """Return the counts, under the look-alikes of each separator that may have either role."""
    by_separator: dict[str, SeparatorCounts] = defaultdict(SeparatorCounts)
    for row_group in row_groups:
        for clue in clues_of(row_group, groupings):
            for separator in filter(None, (clue.decimal, clue.thousands, clue.two_way)):
                by_separator[lookalikes(separator)].spellings[separator] += row_group.rows
            if clue.two_way:
                _count_two_way(clue.two_way, row_group, by_separator[lookalikes(clue.two_way)])
            else:
                _count_proof(clue, row_group, by_separator)
    for alike, counts in by_separator.items():
        if counts.two_way and not counts.short and not counts.proofs["decimal"]:
            _count_bare_hundreds(counts, _small_two_way(row_groups, alike, groupings), row_groups)
        elif counts.two_way >= OVERTURNED_EACH and counts.role() == "decimal":
            small, trial = _small_two_way(row_groups, alike, groupings), SeparatorCounts()
            _count_bare_hundreds(trial, small, row_groups)
            are_many = rows_in(small) >= OVERTURNED_EACH * counts.showing("decimal")
            counts.is_contested = are_many and trial.proofs["thousands"] > 0
    _count_other_separators(by_separator)
    return {alike: counts for alike, counts in by_separator.items() if alike[0] in EITHER_ROLE}


def _count_two_way(separator: str, row_group: RowGroup, counts: SeparatorCounts) -> None:
    """An ambiguous separator may be settled by its currency or its script: `Tk 9,500`.

    >>> suggest(["Tk 9,500"])["thousands"], "thousands" in suggest(["$9,500"])
    (',', False)
    """
    counts.two_way += row_group.rows
    counts.first_two_way = counts.first_two_way or (row_group, separator)
    counts.ends_in_zero |= bool(row_group.facts & ENDS_IN_ZERO)
    counts.most_places = max(counts.most_places, GROUP_SIZE)
    words = filter(None, (*row_group.texts, *row_group.magnitudes))
    by_currency = {usual: word for word in words if (usual := thousands_separator_of(word))}
    if _may_be_thousandths(separator, row_group):
        counts.unusual.add("thousands")
    elif len(by_currency) == 1 and min(by_currency) in lookalikes(separator):
        counts.proofs["thousands"] += row_group.rows
        counts.note(
            "thousands", Proof(Ground.CURRENCY, row_group.example, separator, *by_currency.values())
        )
    elif by_currency and separator in DOTS + COMMAS:
        counts.unusual.add("thousands")


def places_of_price(row_group: RowGroup) -> int | None:
    """Return the decimal places of the cell's currency, if it has one and no magnitude."""
    currency = next(filter(is_money, row_group.texts), "")
    return currency_facts(currency).places if currency and not row_group.magnitudes else None


def _may_be_thousandths(separator: str, row_group: RowGroup) -> bool:
    """Whether the cell's currency has three places, and this separator may split them off.

    A comma cannot, in countries that use it between thousands.

    >>> [list(report([cell]).questions) for cell in ("1.250 KWD", "1,250 KWD", "1,250 TND")]
    [[None], [], [None]]
    """
    if places_of_price(row_group) != GROUP_SIZE or separator == ARABIC_THOUSANDS:
        return False
    currency = next(filter(is_money, row_group.texts))
    return separator not in COMMAS or thousands_separator_of(currency) != ","


def _count_proof(
    clue: SeparatorClue, row_group: RowGroup, by_separator: dict[str, SeparatorCounts]
) -> None:
    roles: dict[Role, str] = {"decimal": clue.decimal, "thousands": clue.thousands}
    is_short = 0 < clue.places < GROUP_SIZE
    for role, separator in roles.items():
        if not separator:
            continue
        counts = by_separator[lookalikes(separator)]
        if is_short:
            counts.short += row_group.rows
        else:
            counts.proofs[role] += row_group.rows
        if clue.thousands:
            counts.strong[role] += row_group.rows
        if clue.places and not row_group.facts & ZERO_LED:
            counts.odd[role] += row_group.rows
            counts.is_foreign |= separator in COMMAS and not may_have_a_decimal_comma(
                row_group.text
            )
        counts.most_places = max(counts.most_places, clue.places)
        ground = Ground.SHORT_FRACTION if is_short else Ground.OWN_DIGITS
        counts.note(role, Proof(ground, row_group.example, separator))


def _small_two_way(
    row_groups: list[RowGroup], alike: str, groupings: frozenset[Grouping]
) -> list[RowGroup]:
    """Return the row groups with one digit before this separator.

    `1.250%` stands well beside `100%`, and so does `1.250 KWD` beside `120 KWD`.
    """
    small = (each for each in row_groups if each.parts and each.figure[1:2] in tuple(alike))
    return [
        row_group
        for row_group in small
        if [each.two_way for each in clues_of(row_group, groupings)] == [row_group.figure[1]]
        and not any(sign in row_group.text for sign in SCALING_SIGNS)
        and places_of_price(row_group) != GROUP_SIZE
    ]


def _count_bare_hundreds(
    counts: SeparatorCounts, small: list[RowGroup], row_groups: list[RowGroup]
) -> None:
    """`987` beside `1,200` suggests thousands: as decimals, both would have three places.

    >>> suggest(["1.200", "987"])["thousands"]
    '.'
    """
    for row_group in row_groups if small else ():
        has_three_digits = len(row_group.figure) == GROUP_SIZE and row_group.figure.isdigit()
        if not has_three_digits or row_group.facts & ZERO_LED:
            continue
        alike = [
            each
            for each in small
            if (each.texts, each.magnitudes) == (row_group.texts, row_group.magnitudes)
        ]
        if alike:
            counts.hundreds += row_group.rows
            counts.first_hundred = counts.first_hundred or row_group.example
        if padded := next((each for each in alike if each.facts & ENDS_IN_ZERO), None):
            counts.proofs["thousands"] += row_group.rows
            proof = Proof(Ground.WHOLE_NUMBER, padded.example, padded.figure[1], row_group.example)
            counts.note("thousands", proof)


def _count_other_separators(by_separator: dict[str, SeparatorCounts]) -> None:
    """A decimal separator shows that the other separators group.

    >>> suggest(["1.200", "12,5"])
    {'decimal': ',', 'thousands': '.', 'dtype': 'float64'}
    """
    for alike, others in _THEN_GROUP.items():
        splits = by_separator.get(alike, SeparatorCounts())
        # Rows that have both separators are counted already.
        rows = splits.showing("decimal") - splits.strong["decimal"]
        for counts in [by_separator[other] for other in others] if rows else ():
            counts.proofs["thousands"] += rows
            counts.odd["thousands"] += min(rows, splits.odd["decimal"])
            if counts.first_two_way:
                (row_group, separator), shown = (
                    counts.first_two_way,
                    splits.plainest["decimal"].cell,
                )
                counts.note(
                    "thousands", Proof(Ground.OTHER_SEPARATOR, row_group.example, separator, shown)
                )
