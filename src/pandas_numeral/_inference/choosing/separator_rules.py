"""Decide the role of each point and comma: by proof, by other columns, or by assumption."""

from ..._core.characters import ARABIC_DECIMAL, COMMAS, DOTS
from ..._options.read_options import Request
from ..cutting.cell_parts import separators_of
from ..cutting.row_groups import RowGroup, rows_in
from ..cutting.vocabulary import is_money
from ..evidence import topics
from ..evidence.draft import Convention, Draft, Observation, observation_on
from ..evidence.objections import unit_key
from ..evidence.separator_counts import GROUP_SIZE, Ground, Role, SeparatorCounts, count_separators
from ..thresholds import ASSUMED_AGAINST
from .separator_statements import best_statement, reads_unambiguously, role_in_call

# For a separator that its own column leaves open: the role that each convention of the table gives
# it, and whether that is proof. Programs write decimal points in every country, so `4.5` says
# nothing about `1.500`.
_FROM_OTHER_COLUMNS: dict[str, dict[Convention, tuple[Role, bool]]] = {
    COMMAS: {
        ("thousands", COMMAS): ("thousands", True),
        ("short", DOTS): ("thousands", False),
        ("short", ARABIC_DECIMAL): ("thousands", False),
        ("decimal", COMMAS): ("decimal", False),
    },
    DOTS: {
        ("thousands", DOTS): ("thousands", True),
        ("both", DOTS): ("decimal", True),
        ("three", DOTS): ("decimal", False),
        ("decimal", COMMAS): ("thousands", False),
    },
    ARABIC_DECIMAL: {
        ("thousands", ARABIC_DECIMAL): ("thousands", True),
        ("both", ARABIC_DECIMAL): ("decimal", True),
        ("decimal", ARABIC_DECIMAL): ("decimal", False),
    },
}


_GROUPS_BY = {
    Ground.CURRENCY: topics.GROUPS_BY_CURRENCY,
    Ground.WHOLE_NUMBER: topics.GROUPS_BESIDE_WHOLE,
    Ground.OTHER_SEPARATOR: topics.GROUPS_BESIDE_DECIMAL,
}


def choose_separators(draft: Draft) -> None:
    """Add the separators that are proven or learned. Units and magnitudes are already chosen.

    >>> suggest(["64.500", "3.149.000"])
    {'thousands': '.', 'dtype': 'Int64'}
    """
    if not any(map(_has_a_separator, draft.row_groups)):
        return
    row_groups = _in_one_currency(draft.row_groups, draft.request)
    by_separator = count_separators(row_groups, draft.request.reader.settings.separators.groupings)
    roles = _proven_roles(by_separator, draft.request, rows_in(draft.row_groups))
    for alike, counts in by_separator.items():
        if alike in roles and counts.spellings:
            _note_proof(draft, alike, roles[alike], counts)
    for alike, counts in by_separator.items():
        is_open = alike not in roles and counts.two_way and _is_open(alike, draft.request)
        if is_open and counts.is_contested and counts.first_two_way:
            row_group, separator = counts.first_two_way
            draft.questions.append(
                observation_on(topics.SWAPPED_SEPARATORS, [row_group], separator)
            )
        elif is_open and (role := _learned_role(draft, alike, counts)):
            roles[alike] = role
    marked = list(filter(_has_a_separator, row_groups))
    draft.add(**best_statement(marked, draft.row_groups, by_separator, roles, draft.request))


def _note_proof(draft: Draft, alike: str, role: Role, counts: SeparatorCounts) -> None:
    """Keep what other columns may learn, and the cells that a reason will quote."""
    draft.proves |= _conventions_of(alike, role, counts, rows_in(draft.row_groups))
    if counts.two_way:
        ground, cell, separator, other = counts.plainest[role]
        topic = topics.SPLITS if role == "decimal" else _GROUPS_BY.get(ground, topics.GROUPS)
        if _is_thin_proof(alike, role, counts) and _is_open(alike, draft.request):
            draft.assumptions.append(Observation(topics.ODD_ROW, cell, separator))
        else:
            draft.evidence.append(Observation(topic, cell, separator, other))


def _is_thin_proof(alike: str, role: Role, counts: SeparatorCounts) -> bool:
    """Whether one odd row is all that makes decimal commas of several others.

    >>> report(["1,085", "1,092", "1,101", "1,0875"]).to_frame()["why"].item()
    "Assumed: the comma is the decimal separator, though only '1,0875' shows it."
    """
    is_odd = alike == COMMAS and role == "decimal" and counts.rests_on_one_odd_row(role)
    return is_odd and counts.two_way >= ASSUMED_AGAINST


def _has_a_separator(row_group: RowGroup) -> bool:
    figures = row_group.parts.figures if row_group.parts else ()
    return any(separators_of(figure) for figure in figures if not figure.isdigit())


def _in_one_currency(row_groups: list[RowGroup], request: Request) -> list[RowGroup]:
    """Return the row groups that have the column's currency, or none.

    Rows in another currency may well have other separators, and are refused anyway.
    """
    currencies = {unit_key(u.text) for u in request.reader.settings.units if is_money(u.text)}
    if not currencies:
        return row_groups
    return [
        each
        for each in row_groups
        if all(unit_key(t) in currencies for t in each.texts if is_money(t))
    ]


def _proven_roles(
    by_separator: dict[str, SeparatorCounts], request: Request, rows: int
) -> dict[str, Role]:
    """Return the proven roles. Only strong proof overrules a separator that the call states."""
    roles = {alike: role for alike, counts in by_separator.items() if (role := counts.role())}
    splitting = [
        a for a, role in roles.items() if role == "decimal" and not by_separator[a].is_alone(rows)
    ]
    if _is_foreign_to_the_locale(splitting, request):
        return roles
    return {
        alike: role
        for alike, role in roles.items()
        if _agrees_with_the_call(alike, role, request)
        or role == by_separator[alike].role(only_strong=True)
    }


def _is_foreign_to_the_locale(decimal_separators: list[str], request: Request) -> bool:
    """Whether the column proves a decimal separator that its locale does not have.

    >>> suggest(["7.5", "1,000"], locale="vi")["decimal"]
    '.'
    """
    if request.options.keys() & {"decimal", "thousands"}:
        return False
    return any(
        alike[0] not in request.reader.settings.separators.decimals for alike in decimal_separators
    )


def _agrees_with_the_call(alike: str, role: Role, request: Request) -> bool:
    stated = request.reader.settings.separators.stated
    return all(
        role == role_in_call(separator, request) for separator in stated if separator in alike
    )


def _conventions_of(alike: str, role: Role, counts: SeparatorCounts, rows: int) -> set[Convention]:
    """Return what other columns may learn.

    Coordinates such as `41.008238` prove nothing, and nor does one odd comma.
    """
    if role == "thousands":
        return {(role, alike)}
    shown = {
        "decimal": not counts.is_alone(rows),
        "both": counts.strong[role],
        "short": counts.short and counts.most_places <= GROUP_SIZE,
        "three": counts.most_places == GROUP_SIZE,
    }
    return {(name, alike) for name, holds in shown.items() if holds}


def _is_open(alike: str, request: Request) -> bool:
    """Whether the call leaves the role of these separators to the data."""
    separators = request.reader.settings.separators
    return alike in _FROM_OTHER_COLUMNS and (
        alike[0] in separators.unsettled or not separators.any_stated
    )


def _learned_role(draft: Draft, alike: str, counts: SeparatorCounts) -> Role | None:
    """Return the role of a separator that the column does not prove, if there is other evidence.

    >>> report(["1,238", *["785"] * 5]).options["thousands"]
    ','
    """
    draft.wants_conventions = True
    votes = {
        each: vote for each, vote in _FROM_OTHER_COLUMNS[alike].items() if each in draft.conventions
    }
    roles = {role for role, _ in votes.values()}
    if len(roles) == 1 and not counts.speaks_against(min(roles)):
        proven_convention, vote = next(iter(votes.items()))
        return _follow_convention(proven_convention, vote, counts, draft)
    return _assume_or_ask(roles, counts, draft) if draft.cleaning else None


def _follow_convention(
    proven_convention: Convention, vote: tuple[Role, bool], counts: SeparatorCounts, draft: Draft
) -> Role | None:
    """Return the role that another column proves. Only `clean` takes one that is not sure."""
    assert counts.first_two_way
    (row_group, separator), (role, is_proof) = counts.first_two_way, vote
    topic = topics.GROUPS_ELSEWHERE if role == "thousands" else topics.SPLITS_ELSEWHERE
    observation = Observation(
        topic, row_group.example, separator, other=draft.conventions[proven_convention]
    )
    # In Persian digits, a comma is always read as a thousands separator.
    if is_proof or (role == "thousands" and reads_unambiguously(row_group, draft.request)):
        draft.evidence.append(observation)
        return role
    draft.assumptions.append(observation)
    return role if draft.cleaning else None


def _assume_or_ask(
    roles_elsewhere: set[Role], counts: SeparatorCounts, draft: Draft
) -> Role | None:
    """Return the role that `clean` assumes, where the other columns do not settle it."""
    assert counts.first_two_way
    row_group, separator = counts.first_two_way
    is_quiet = reads_unambiguously(row_group, draft.request)
    if not roles_elsewhere and not is_quiet and counts.is_mostly_hundreds():
        observation = Observation(
            topics.BESIDE_HUNDREDS, row_group.example, separator, counts.first_hundred
        )
        draft.assumptions.append(observation)
        return "thousands"
    is_contested = is_quiet and "decimal" in roles_elsewhere and not counts.proofs["thousands"]
    if is_contested or counts.is_a_slip("decimal"):
        draft.questions.append(observation_on(topics.SWAPPED_SEPARATORS, [row_group], separator))
    return None
