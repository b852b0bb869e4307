"""Find the `decimal` and `thousands` options that fit the evidence and parse the most rows."""

from itertools import product
from typing import TypeAlias

from ..._core import ambiguity_flags
from ..._core.characters import ARABIC_DECIMAL, COMMAS, DOTS, lookalikes
from ..._options.read_options import Request
from ..cutting.row_groups import RowGroup, rows_in
from ..evidence.reader_calls import changed, reading_of
from ..evidence.separator_counts import Role, SeparatorCounts, clues_of, other_role
from ..thresholds import RARE

Statement: TypeAlias = dict[str, str]

_WARNS = ambiguity_flags.UNSURE_POINT | ambiguity_flags.OTHER_COMMA


def best_statement(
    marked: list[RowGroup],
    row_groups: list[RowGroup],
    by_separator: dict[str, SeparatorCounts],
    proven: dict[str, Role],
    request: Request,
) -> Statement:
    """Return the statement that reads most of the `marked` row groups. Each is tried on them.

    >>> suggest(["1,5", "2,25"])["decimal"]
    ','
    """
    trial = _SeparatorTrial(marked, by_separator, proven, request)
    plain = _plain_statements(by_separator, proven, request)
    statements = plain + _roundabout_statements(plain, by_separator, proven, request)
    if _has_an_ambiguous_slash(row_groups, request):
        statements = [each for each in statements if "decimal" not in each]
    best: Statement = {}
    most = trial.rows_read(best) or 0
    for statement in statements:
        rows = trial.rows_read(statement)
        # What is proven is stated even where it reads no more: a batch may lack the proof.
        is_worth_stating = rows == most and not best and statement in plain
        if rows is not None and (rows > most or is_worth_stating):
            best, most = statement, rows
        if best and most == rows_in(marked):
            break
    return best


def role_in_call(separator: str, request: Request) -> Role:
    """Return the role that the options give the separator."""
    return "decimal" if separator in request.reader.settings.separators.decimals else "thousands"


def reads_unambiguously(row_group: RowGroup, request: Request) -> bool:
    reading = reading_of(row_group, request)
    return bool(reading.number) and not reading.ambiguity & (
        _WARNS | ambiguity_flags.AMBIGUOUS_COMMA
    )


def _has_an_ambiguous_slash(row_groups: list[RowGroup], request: Request) -> bool:
    """Whether a cell is like `۱۲/۵`. Any other decimal separator would make it a fraction."""
    slashed = (each for each in row_groups if each.parts and "/" in each.parts.figures[-1])
    return any(reading_of(each, request).ambiguity & ambiguity_flags.SLASH for each in slashed)


def _spellings(
    role: Role, by_separator: dict[str, SeparatorCounts], proven: dict[str, Role], request: Request
) -> list[str]:
    """Return the column's separators that have this role, unless the call states one."""
    having = [alike for alike in proven if proven[alike] == role and role not in request.options]
    return [
        separator
        for alike in having
        for separator, _ in by_separator[alike].spellings.most_common()
    ]


def _plain_statements(
    by_separator: dict[str, SeparatorCounts], proven: dict[str, Role], request: Request
) -> list[Statement]:
    """Return the options that name separators of the column, the fullest first."""
    decimals = [{"decimal": m} for m in _spellings("decimal", by_separator, proven, request)]
    groups = [{"thousands": m} for m in _spellings("thousands", by_separator, proven, request)]
    return [one | other for one, other in product([*decimals, {}], [*groups, {}]) if one or other]


def _roundabout_statements(
    plain: list[Statement],
    by_separator: dict[str, SeparatorCounts],
    proven: dict[str, Role],
    request: Request,
) -> list[Statement]:
    """Return the options that name a separator which the column lacks.

    That keeps a stray separator refused. Otherwise it would get the role that is left over.
    """
    absent = [
        alike for alike in proven if not by_separator[alike].spellings and alike in (DOTS, COMMAS)
    ]
    found: list[Statement] = [{proven[a]: a[0]} for a in absent if proven[a] not in request.options]
    fences = [{"decimal": ARABIC_DECIMAL}, {"thousands": ""}]
    fences = [fence for fence in fences if not fence.keys() & request.options]
    found += [fence | each for each in plain for fence in fences]
    # With only a decimal separator stated, a column may group with several.
    if _spellings("thousands", by_separator, proven, request) and "decimal" not in request.options:
        found += [{"decimal": "."}, {"decimal": ARABIC_DECIMAL}]
    return found


class _SeparatorTrial:
    """Tries statements with the real reader, so that no rule of reading is written twice."""

    def __init__(
        self,
        marked: list[RowGroup],
        by_separator: dict[str, SeparatorCounts],
        proven: dict[str, Role],
        request: Request,
    ) -> None:
        groupings = request.reader.settings.separators.groupings
        self._request, self._roles = request, dict(proven)
        self._two_way = [
            (
                row_group,
                [each.two_way for each in clues_of(row_group, groupings) if each.two_way],
            )
            for row_group in marked
        ]
        for row_group, separators in self._two_way:
            for separator in separators if reads_unambiguously(row_group, request) else ():
                self._keep_role_of_call(separator, by_separator[lookalikes(separator)])

    def _keep_role_of_call(self, separator: str, counts: SeparatorCounts) -> None:
        """Keep a role that the call gives unambiguously, unless some rows contradict it."""
        role = role_in_call(separator, self._request)
        is_contested = counts.proofs[other_role(role)] or (role == "thousands" and counts.short)
        if self._request.reader.settings.separators.any_stated or not is_contested:
            self._roles.setdefault(lookalikes(separator), role)

    def rows_read(self, statement: Statement) -> int | None:
        """Return the rows; or None, if it settles what nothing proves or refuses many such rows."""
        request = changed(self._request, statement)
        if request is None:
            return None
        read = lost = 0
        for row_group, separators in self._two_way:
            reading = reading_of(row_group, request)
            role = "thousands" if reading.thousands_separator else "decimal"
            if not reading.number:
                if separators and reading_of(row_group, self._request).number:
                    lost += row_group.rows
            elif all(self._roles.get(lookalikes(separator)) == role for separator in separators):
                read += row_group.rows
            elif statement and not reading.ambiguity & _WARNS:
                return None
        return read if lost * RARE <= rows_in(row_group for row_group, _ in self._two_way) else None
