"""What the figures of a column show about its points and commas."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Literal, NamedTuple, TypeAlias

from .._columns.digit_facts import ENDS_IN_ZERO, ZERO_LED
from .._core.characters import (
    ARABIC_DECIMAL,
    ARABIC_THOUSANDS,
    COMMAS,
    DOTS,
    POWER_OF_TEN,
    lookalikes,
)
from .._core.figures import is_well_grouped
from .._core.marks import THREES, Grouping
from .cell_parts import marks_in
from .samples import SCALING_SIGNS, Sample
from .thresholds import FEWEST_HUNDREDS, SLIP_AGAINST, is_proof
from .words import group_mark_of

Role: TypeAlias = Literal["decimal", "thousands"]

EITHER_ROLE = DOTS + COMMAS + ARABIC_DECIMAL + ARABIC_THOUSANDS
GROUP_SIZE = THREES[0]
# Where the first is the decimal mark, the others group. That one groups shows nothing about
# another: Persian listings group with points, commas and U+066B in one column.
_THEN_GROUP = {
    DOTS: (COMMAS, ARABIC_THOUSANDS),
    COMMAS: (DOTS,),
    ARABIC_DECIMAL: (COMMAS, ARABIC_THOUSANDS),
}
_POWER_OF_TEN = re.compile(f" ?{POWER_OF_TEN}")


class Witness(NamedTuple):
    """What one figure shows. A `two_way` mark, as in `1,250`, may have either role."""

    decimal: str = ""
    thousands: str = ""
    two_way: str = ""
    # Those behind its only mark, if that is a decimal mark and it has no exponent.
    places: int = 0


@dataclass
class MarkCounts:
    """Rows, by what they show about one mark and its look-alikes."""

    two_way: int = 0
    ends_in_zero: bool = False
    # Those with one or two places.
    short: int = 0
    proofs: Counter[Role] = field(default_factory=Counter)
    # Of the proofs, those that hold more than one mark, as no slip of the hand does.
    strong: Counter[Role] = field(default_factory=Counter)
    # Of the proofs, those that one wrong key could have made: not `0,987`.
    odd: Counter[Role] = field(default_factory=Counter)
    most_places: int = 0
    # Those from 100 to 999, beside two-way values with one digit in front.
    hundreds: int = 0
    spellings: Counter[str] = field(default_factory=Counter)
    examples: dict[Role, object] = field(default_factory=dict)
    # The roles that the column's currencies speak against.
    unusual: set[Role] = field(default_factory=set)

    def showing(self, role: Role) -> int:
        """1.5 beside 1.500 does not count: a spreadsheet may have cut the zeros of a group."""
        return self.proofs[role] + (
            self.short if role == "decimal" and not self.ends_in_zero else 0
        )

    def is_a_slip(self, role: Role) -> bool:
        return self.showing(role) == 1 <= self.odd[role] and self.two_way >= SLIP_AGAINST

    def is_alone(self, rows: int) -> bool:
        """One `5,10` among many whole numbers is read, but overrules no locale or other column."""
        return self.showing("decimal") == self.odd["decimal"] == 1 and rows > SLIP_AGAINST

    def role(self, only_strong: bool = False) -> Role | None:
        """The role that the rows prove. `to_number` asks this too, before it warns."""
        count = self.strong.__getitem__ if only_strong else self.showing
        for role in ("decimal", "thousands"):
            if is_proof(count(role), count(other_role(role)), self.two_way):
                return None if self.is_a_slip(role) else role
        return None

    def is_mostly_hundreds(self) -> bool:
        """`1,238` among many such as `785` is seldom the only number with a fraction."""
        is_enough = self.hundreds >= max(FEWEST_HUNDREDS, self.two_way)
        return is_enough and not self.speaks_against("thousands")

    def speaks_against(self, role: Role) -> bool:
        """Whether any row does, even one that proves nothing."""
        is_split = role == "thousands" and self.short
        return bool(self.proofs[other_role(role)] or is_split or role in self.unusual)


def other_role(role: Role) -> Role:
    return "decimal" if role == "thousands" else "thousands"


def witnesses_of(sample: Sample, groupings: frozenset[Grouping]) -> list[Witness]:
    parts = sample.parts
    return [_witness(figure, parts.closing, groupings) for figure in parts.figures] if parts else []


@lru_cache(maxsize=4096)
def _witness(figure: str, closing: str, groupings: frozenset[Grouping]) -> Witness:
    """`1,234.5` shows both roles, `12,5` a decimal comma, and `1,23,4` nothing."""
    figure = _POWER_OF_TEN.sub("e0", figure).lower()
    marks, runs = marks_in(figure), re.findall("[0-9]+", figure.partition("e")[0])
    if not marks or "/" in figure or "\u2044" in figure:
        return Witness()
    if figure[0] in marks:
        runs.insert(0, "")
    last, whole = marks[-1], len({*marks}) == 1 and _is_grouped(runs, groupings)
    if closing:
        is_other = closing in EITHER_ROLE and closing not in lookalikes(last)
        return Witness(closing * is_other, last) if whole else Witness()
    if whole and "e" not in figure:
        two_way = len(marks) == 1 and last in EITHER_ROLE
        return Witness(two_way=last) if two_way else Witness(thousands=last)
    if last not in EITHER_ROLE or len(runs) != len(marks) + 1:
        return Witness()
    if len(marks) == 1:
        return Witness(last, places=0 if "e" in figure else len(runs[-1]))
    grouped = len({*marks[:-1]}) == 1 and last != marks[0] and _is_grouped(runs[:-1], groupings)
    return Witness(last, marks[0]) if grouped else Witness()


def _is_grouped(runs: list[str], groupings: frozenset[Grouping]) -> bool:
    return len(runs) > 1 and is_well_grouped(",".join(runs), groupings)


def count_marks(
    witnessed: list[tuple[Sample, list[Witness]]], samples: list[Sample]
) -> dict[str, MarkCounts]:
    """Under the look-alikes of each mark that may have either role."""
    by_mark: dict[str, MarkCounts] = defaultdict(MarkCounts)
    for sample, witnesses in witnessed:
        for witness in witnesses:
            for mark in filter(None, (witness.decimal, witness.thousands, witness.two_way)):
                by_mark[lookalikes(mark)].spellings[mark] += sample.rows
            (_count_two_way if witness.two_way else _count_proof)(witness, sample, by_mark)
    _count_bare_hundreds(witnessed, samples, by_mark)
    for alike, others in _THEN_GROUP.items():
        splits = by_mark.get(alike, MarkCounts())
        # Rows that have both marks are counted already.
        for other in (
            others if (rows := splits.showing("decimal") - splits.strong["decimal"]) else ()
        ):
            by_mark[other].proofs["thousands"] += rows
            by_mark[other].odd["thousands"] += min(rows, splits.odd["decimal"])
            by_mark[other].examples.setdefault("thousands", splits.examples["decimal"])
    return {alike: counts for alike, counts in by_mark.items() if alike[0] in EITHER_ROLE}


def _count_two_way(witness: Witness, sample: Sample, by_mark: dict[str, MarkCounts]) -> None:
    """It shows nothing by itself, but its currency or its script may: `Tk 9,500`."""
    alike = lookalikes(witness.two_way)
    counts = by_mark[alike]
    counts.two_way += sample.rows
    counts.ends_in_zero |= bool(sample.facts & ENDS_IN_ZERO)
    counts.most_places = max(counts.most_places, GROUP_SIZE)
    shown = {group_mark_of(text) for text in (*sample.texts, *sample.magnitudes) if text} - {""}
    if len(shown) == 1 and min(shown) in alike:
        counts.proofs["thousands"] += sample.rows
        counts.examples.setdefault("thousands", sample.example)
    elif shown and alike in (DOTS, COMMAS):
        counts.unusual.add("thousands")


def _count_proof(witness: Witness, sample: Sample, by_mark: dict[str, MarkCounts]) -> None:
    roles: dict[Role, str] = {"decimal": witness.decimal, "thousands": witness.thousands}
    for role, mark in roles.items():
        if mark:
            counts = by_mark[lookalikes(mark)]
            if 0 < witness.places < GROUP_SIZE:
                counts.short += sample.rows
            else:
                counts.proofs[role] += sample.rows
            counts.strong[role] += sample.rows * bool(witness.thousands)
            counts.odd[role] += sample.rows * bool(witness.places and not sample.facts & ZERO_LED)
            counts.most_places = max(counts.most_places, witness.places)
            counts.examples.setdefault(role, sample.example)


def _count_bare_hundreds(
    witnessed: list[tuple[Sample, list[Witness]]],
    samples: list[Sample],
    by_mark: dict[str, MarkCounts],
) -> None:
    """`987` beside `1,200` shows a group: a writer of decimals gives both three places, or none."""

    # For each mark, the wordings of its values with one digit in front, and whether one ends in 0.
    small: dict[str, dict[object, bool]] = defaultdict(dict)
    for sample, (first, *later) in witnessed:
        is_a_rate = any(sign in str(sample.cell) for sign in SCALING_SIGNS)  # 1.250% beside 100%
        if first.two_way and sample.figure[1] == first.two_way and not (later or is_a_rate):
            wordings, key = small[lookalikes(first.two_way)], (sample.texts, sample.magnitudes)
            wordings[key] = wordings.get(key, False) or bool(sample.facts & ENDS_IN_ZERO)
    for alike, wordings in small.items():
        counts = by_mark[alike]
        for sample in () if counts.short or counts.proofs["decimal"] else samples:
            is_hundreds = len(sample.figure) == GROUP_SIZE and sample.figure.isdigit()
            if (
                is_hundreds
                and not sample.facts & ZERO_LED
                and (sample.texts, sample.magnitudes) in wordings
            ):
                counts.hundreds += sample.rows
                if wordings[(sample.texts, sample.magnitudes)]:
                    counts.proofs["thousands"] += sample.rows
                    counts.examples.setdefault("thousands", sample.example)
