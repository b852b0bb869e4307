"""Suggest `decimal` and `thousands`: what the column proves, in the way that reads most of it."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from itertools import product
from typing import Literal, NamedTuple, TypeAlias

from .._columns.digit_facts import ENDS_IN_ZERO
from .._core import doubts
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
from .._core.reader import Reading
from .._options import Request
from .cell_parts import marks_in
from .objections import unit_key
from .samples import Sample
from .thresholds import RARE, is_proof
from .trials import changed
from .words import group_mark_of, is_money

Role: TypeAlias = Literal["decimal", "thousands"]

_EITHER_ROLE = DOTS + COMMAS + ARABIC_DECIMAL + ARABIC_THOUSANDS
# Where the first is the decimal mark, the others group. That one groups shows nothing about
# another: Persian listings group with points, commas and U+066B in one column.
_THEN_GROUP = {
    DOTS: (COMMAS, ARABIC_THOUSANDS),
    COMMAS: (DOTS,),
    ARABIC_DECIMAL: (COMMAS, ARABIC_THOUSANDS),
}
_POWER_OF_TEN = re.compile(f" ?{POWER_OF_TEN}")
_ROW_DOUBTS = doubts.UNSURE_POINT | doubts.OTHER_COMMA


class _Witness(NamedTuple):
    """What one figure shows. A `two_way` mark may have either role."""

    decimal: str = ""
    thousands: str = ""
    two_way: str = ""
    # It has no groups, and fewer than three places.
    short: bool = False


@dataclass
class MarkCounts:
    """Rows, by what they show about one kind of mark."""

    two_way: int = 0
    ends_in_zero: bool = False
    short: int = 0
    proofs: Counter[Role] = field(default_factory=Counter)
    # Those that hold more than one mark, as no slip of the hand does.
    strong: Counter[Role] = field(default_factory=Counter)
    spellings: Counter[str] = field(default_factory=Counter)

    @property
    def decimals(self) -> int:
        """1.5 beside 1.500 does not count: a spreadsheet may have cut the zeros of a group."""
        return self.proofs["decimal"] + (0 if self.ends_in_zero else self.short)

    def role(self, only_strong: bool = False) -> Role | None:
        """The role that the rows prove. `to_number` asks this too, before it warns."""
        proofs = self.strong if only_strong else self.proofs
        decimal, thousands = (
            proofs["decimal"] if only_strong else self.decimals,
            proofs["thousands"],
        )
        if is_proof(decimal, thousands, self.two_way):
            return "decimal"
        return "thousands" if is_proof(thousands, decimal, self.two_way) else None


def suggest_marks(samples: list[Sample], request: Request) -> dict[str, str]:
    """The request has the units and magnitudes that are suggested."""
    marked = [each for each in samples if each.parts and any(map(_has_mark, each.parts.figures))]
    witnesses = [(each, _witnesses(each, request)) for each in _in_one_currency(marked, request)]
    by_mark = _count_marks(witnesses)
    proven = {
        alike: role for alike, counts in by_mark.items() if (role := _role(alike, counts, request))
    }
    judge = _Judge(samples, witnesses, by_mark, proven, request)
    best: dict[str, str] = {}
    most = judge.rows_read(best) or 0
    plain, roundabout = _statements(by_mark, proven, request)
    for statement in plain + roundabout:
        rows = judge.rows_read(statement)
        # What is proven is stated even where it reads no more: a batch may lack the proof.
        if rows is not None and (rows > most or (rows == most and not best and statement in plain)):
            best, most = statement, rows
        if best and most == sum(sample.rows for sample, _ in witnesses):
            break
    return best


def _has_mark(figure: str) -> bool:
    return any(mark in _EITHER_ROLE for mark in figure)


def _in_one_currency(samples: list[Sample], request: Request) -> list[Sample]:
    """Rows in another currency may well have other marks, and are refused anyway."""
    units = {unit_key(unit.text) for unit in request.reader.settings.units}
    if not any(is_money(unit.text) for unit in request.reader.settings.units):
        return samples
    return [s for s in samples if all(unit_key(t) in units for t in s.texts if is_money(t))]


def _witnesses(sample: Sample, request: Request) -> list[_Witness]:
    assert sample.parts
    groupings = request.reader.settings.marks.groupings
    return [_witness(figure, sample.parts.closing, groupings) for figure in sample.parts.figures]


def _witness(figure: str, closing: str, groupings: frozenset[Grouping]) -> _Witness:
    figure = _POWER_OF_TEN.sub("e0", figure)
    marks, runs = marks_in(figure), re.findall("[0-9]+", figure.lower().partition("e")[0])
    if not marks or "/" in figure or "\u2044" in figure:
        return _Witness()
    if figure[0] in marks:
        runs.insert(0, "")
    last, whole = marks[-1], len({*marks}) == 1 and _is_grouped(runs, groupings)
    if closing:
        is_other = closing in _EITHER_ROLE and closing not in lookalikes(last)
        return _Witness(closing * is_other, last) if whole else _Witness()
    if whole and "e" not in figure.lower():
        two_way = len(marks) == 1 and last in _EITHER_ROLE
        return _Witness(two_way=last) if two_way else _Witness(thousands=last)
    if last not in _EITHER_ROLE or len(runs) != len(marks) + 1:
        return _Witness()
    if len(marks) == 1:
        return _Witness(last, short=len(runs[-1]) < THREES[0] and "e" not in figure.lower())
    grouped = len({*marks[:-1]}) == 1 and last != marks[0] and _is_grouped(runs[:-1], groupings)
    return _Witness(last, marks[0]) if grouped else _Witness()


def _is_grouped(runs: list[str], groupings: frozenset[Grouping]) -> bool:
    return len(runs) > 1 and is_well_grouped(",".join(runs), groupings)


def _count_marks(witnesses: list[tuple[Sample, list[_Witness]]]) -> dict[str, MarkCounts]:
    by_mark: dict[str, MarkCounts] = defaultdict(MarkCounts)
    for sample, found in witnesses:
        for witness in found:
            for mark in filter(None, witness[:3]):
                by_mark[lookalikes(str(mark))].spellings[str(mark)] += sample.rows
            _count(witness, sample, by_mark)
    for alike, others in _THEN_GROUP.items():
        for other in others if alike in by_mark else ():
            # Rows that have both marks are counted already.
            by_mark[other].proofs["thousands"] += (
                by_mark[alike].decimals - by_mark[alike].strong["decimal"]
            )
    return {alike: counts for alike, counts in by_mark.items() if alike[0] in _EITHER_ROLE}


def _count(witness: _Witness, sample: Sample, by_mark: dict[str, MarkCounts]) -> None:
    if witness.two_way:
        counts = by_mark[lookalikes(witness.two_way)]
        counts.two_way += sample.rows
        counts.ends_in_zero |= bool(sample.facts & ENDS_IN_ZERO)
        words = (text for text in (*sample.texts, *sample.magnitudes) if text)
        shown = {group_mark_of(text) for text in words} - {""}
        if len(shown) == 1 and shown.pop() in lookalikes(witness.two_way):
            counts.proofs["thousands"] += sample.rows
    elif witness.short:
        by_mark[lookalikes(witness.decimal)].short += sample.rows
    else:
        roles: dict[Role, str] = {"decimal": witness.decimal, "thousands": witness.thousands}
        for role, mark in roles.items():
            if mark:
                by_mark[lookalikes(mark)].proofs[role] += sample.rows
                by_mark[lookalikes(mark)].strong[role] += sample.rows * bool(witness.thousands)


def _role(alike: str, counts: MarkCounts, request: Request) -> Role | None:
    """Against a mark that the call or its locale states, only strong proof counts."""
    marks, role = request.reader.settings.marks, counts.role()
    if any(mark in alike and role != _role_in_call(mark, request) for mark in marks.stated):
        return role if role == counts.role(only_strong=True) else None
    return role


def _role_in_call(mark: str, request: Request) -> Role:
    return "decimal" if mark in request.reader.settings.marks.decimals else "thousands"


def _statements(
    by_mark: dict[str, MarkCounts], proven: dict[str, Role], request: Request
) -> tuple[list[dict[str, str]], list[dict[str, str]]]:
    """Those that name proven marks, the fullest first; and those that name an absent mark too.

    Naming one keeps a stray mark refused, which would else get the role that is left over.
    """
    choices: dict[Role, list[str | None]] = {"decimal": [], "thousands": []}
    implied: list[dict[str, str]] = []
    for alike, role in proven.items():
        spellings = by_mark[alike].spellings
        if role not in request.options:
            choices[role] += [mark for mark, _ in spellings.most_common()]
            implied += [] if spellings else [{role: alike[0]}]
    pairs = product([*choices["decimal"], None], [*choices["thousands"], None])
    stated = [{"decimal": decimal, "thousands": thousands} for decimal, thousands in pairs]
    statements = [{name: mark for name, mark in each.items() if mark} for each in stated[:-1]]
    fences = [{"decimal": ARABIC_DECIMAL}, {"thousands": ""}]
    fenced = [
        fence | each
        for each in statements
        for fence in fences
        if not fence.keys() & request.options
    ]
    return statements, implied + fenced


class _Judge:
    """Tries statements with the real reader, so that no rule of reading is written twice."""

    def __init__(
        self,
        samples: list[Sample],
        witnesses: list[tuple[Sample, list[_Witness]]],
        by_mark: dict[str, MarkCounts],
        proven: dict[str, Role],
        request: Request,
    ) -> None:
        self._request, self._witnesses, self._roles = request, witnesses, dict(proven)
        slashed = (s for s in samples if s.parts and "/" in s.parts.figures[-1])
        self._has_slash = any(self._read(each, request).doubt & doubts.SLASH for each in slashed)
        for sample, mark in self._two_way():
            # A role that the call gives without a doubt stands, unless rows speak against it.
            alike, reading = lookalikes(mark), self._read(sample, request)
            role = _role_in_call(mark, request)
            counts = by_mark[alike]
            splits = counts.proofs["decimal"] or counts.short
            is_contested = splits if role == "thousands" else counts.proofs["thousands"]
            is_settled = request.reader.settings.marks.any_stated or not is_contested
            if (
                reading.number
                and is_settled
                and not reading.doubt & (_ROW_DOUBTS | doubts.DOUBTFUL_COMMA)
            ):
                self._roles.setdefault(alike, role)

    def rows_read(self, statement: dict[str, str]) -> int | None:
        """None if it would settle what nothing proves, or leave many such rows refused."""
        if "decimal" in statement and self._has_slash:
            return None
        request = changed(self._request, statement)
        if request is None:
            return None
        read = refused = total = 0
        for sample, found in self._witnesses:
            reading, total = self._read(sample, request), total + sample.rows
            two_way = [lookalikes(each.two_way) for each in found if each.two_way]
            role = "thousands" if reading.group_mark else "decimal"
            is_right = all(self._roles.get(alike) == role for alike in two_way)
            if not reading.number:
                was_read = two_way and self._read(sample, self._request).number
                refused += sample.rows if was_read else 0
            elif is_right:
                read += sample.rows
            elif statement and not reading.doubt & _ROW_DOUBTS:
                return None
        return read if refused * RARE <= total else None

    def _two_way(self) -> list[tuple[Sample, str]]:
        return [(s, each.two_way) for s, found in self._witnesses for each in found if each.two_way]

    @staticmethod
    def _read(sample: Sample, request: Request) -> Reading:
        return request.reader.read(sample.text or "")
