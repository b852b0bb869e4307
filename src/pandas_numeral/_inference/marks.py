"""Choose `decimal` and `thousands`: what is proven, in the way that reads most of the column."""

from itertools import product

from .._core import doubts
from .._core.characters import ARABIC_DECIMAL, COMMAS, DOTS, lookalikes
from .._options import Request
from .cell_parts import marks_in
from .choices import choices_for
from .doubts import Doubt
from .draft import Draft, Lesson, Remark, Topic
from .mark_counts import (
    GROUP_SIZE,
    MarkCounts,
    Role,
    Witness,
    count_marks,
    other_role,
    witnesses_of,
)
from .objections import unit_key
from .samples import Sample, rows_in
from .thresholds import RARE
from .trials import changed, reading_of
from .words import is_money

_ROW_DOUBTS = doubts.UNSURE_POINT | doubts.OTHER_COMMA
# For a mark that its own column leaves open: what each lesson makes of it, and whether that is a
# proof. Programs write decimal points in every country, so `4.5` says nothing about `1.500`.
_FROM_LESSONS: dict[str, dict[Lesson, tuple[Role, bool]]] = {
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


def choose_marks(draft: Draft) -> None:
    """The draft has its units and magnitudes already."""
    request = draft.request
    marked = [each for each in draft.samples if _has_a_mark(each)]
    if not marked:
        return
    groupings = request.reader.settings.marks.groupings
    witnessed = [(s, witnesses_of(s, groupings)) for s in _in_one_currency(marked, request)]
    by_mark = count_marks(witnessed, draft.samples)
    rows = rows_in(draft.samples)
    roles = _proven_roles(by_mark, request, rows)
    for alike, counts in by_mark.items():
        if alike in roles and counts.spellings:
            draft.proves |= _lessons_of(alike, roles[alike], counts, rows)
            if counts.two_way:
                topic = Topic.GROUPS if roles[alike] == "thousands" else Topic.SPLITS
                mark = counts.spellings.most_common(1)[0][0]
                draft.evidence.append(Remark(topic, counts.examples[roles[alike]], mark))
    for alike, counts in by_mark.items():
        if alike not in roles and counts.two_way and _is_open(alike, request):
            example = next(s for s, found in witnessed if any(w.two_way in [*alike] for w in found))
            roles |= _learned_role(draft, alike, counts, example)
    draft.add(
        **_best_statement(
            _Judge(draft.samples, witnessed, by_mark, roles, request), by_mark, roles, request
        )
    )


def _has_a_mark(sample: Sample) -> bool:
    figures = sample.parts.figures if sample.parts else ()
    return any(marks_in(figure) for figure in figures if not figure.isdigit())


def _in_one_currency(samples: list[Sample], request: Request) -> list[Sample]:
    """Rows in another currency may well have other marks, and are refused anyway."""
    currencies = {unit_key(u.text) for u in request.reader.settings.units if is_money(u.text)}
    if not currencies:
        return samples
    return [s for s in samples if all(unit_key(t) in currencies for t in s.texts if is_money(t))]


def _proven_roles(by_mark: dict[str, MarkCounts], request: Request, rows: int) -> dict[str, Role]:
    """Against a mark that the call states, only strong proof counts.

    The same goes for a locale's, unless the column proves a decimal mark that the locale groups
    with or lacks: `7.5` beside `1,000` in Vietnamese.
    """
    marks = request.reader.settings.marks
    roles = {alike: role for alike, counts in by_mark.items() if (role := counts.role())}
    is_foreign = not request.options.keys() & {"decimal", "thousands"} and any(
        role == "decimal" and alike[0] not in marks.decimals and not by_mark[alike].is_alone(rows)
        for alike, role in roles.items()
    )
    return {
        alike: role
        for alike, role in roles.items()
        if is_foreign
        or all(role == _role_in_call(mark, request) for mark in marks.stated if mark in alike)
        or role == by_mark[alike].role(only_strong=True)
    }


def _role_in_call(mark: str, request: Request) -> Role:
    return "decimal" if mark in request.reader.settings.marks.decimals else "thousands"


def _lessons_of(alike: str, role: Role, counts: MarkCounts, rows: int) -> set[Lesson]:
    """Coordinates such as `41.008238` teach nothing, and nor does one odd comma."""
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
    """Whether the call leaves the role of these marks to the data."""
    marks = request.reader.settings.marks
    return alike in _FROM_LESSONS and (alike[0] in marks.unsettled or not marks.any_stated)


def _learned_role(draft: Draft, alike: str, counts: MarkCounts, example: Sample) -> dict[str, Role]:
    """The role that the other columns give a mark, if they agree and this one does not object."""
    draft.wants_lessons = True
    votes = {each: vote for each, vote in _FROM_LESSONS[alike].items() if each in draft.lessons}
    roles = {role for role, _ in votes.values()}
    reading = reading_of(example, draft.request)
    # Beside Persian digits, a comma groups with no doubt.
    is_quiet = reading.number and not reading.doubt & (_ROW_DOUBTS | doubts.DOUBTFUL_COMMA)
    if len(roles) == 1 and not counts.speaks_against(role := min(roles)):
        lesson, (_, is_proof) = next(iter(votes.items()))
        topic = Topic.GROUPS_ELSEWHERE if role == "thousands" else Topic.SPLITS_ELSEWHERE
        remark = Remark(topic, example.example, draft.lessons[lesson])
        if is_proof or (is_quiet and role == "thousands"):
            draft.evidence.append(remark)
        elif draft.cleaning:
            draft.assumptions.append(remark)
        else:
            return {}
        return {alike: role}
    if draft.cleaning and not roles and not is_quiet and counts.is_mostly_hundreds():
        draft.assumptions.append(Remark(Topic.BESIDE_HUNDREDS, example.example))
        return {alike: "thousands"}
    is_contested = is_quiet and "decimal" in roles and not counts.proofs["thousands"]
    if draft.cleaning and (is_contested or counts.is_a_slip("decimal")):
        choices = choices_for(Doubt.SWAPPED_MARKS, str(example.cell), draft.request)
        draft.questions.append(Remark(Doubt.SWAPPED_MARKS, example.example, choices=choices))
    return {}


def _best_statement(
    judge: "_Judge", by_mark: dict[str, MarkCounts], proven: dict[str, Role], request: Request
) -> dict[str, str]:
    best: dict[str, str] = {}
    most = judge.rows_read(best) or 0
    plain, roundabout = _statements(by_mark, proven, request)
    for statement in plain + roundabout:
        rows = judge.rows_read(statement)
        # What is proven is stated even where it reads no more: a batch may lack the proof.
        if rows is not None and (rows > most or (rows == most and not best and statement in plain)):
            best, most = statement, rows
        if best and most == judge.rows:
            break
    return best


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
            implied += [{role: alike[0]}] if not spellings and alike in (DOTS, COMMAS) else []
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
    # With only a decimal mark stated, a column may group with several.
    open_groups = [{"decimal": mark} for mark in (".", ARABIC_DECIMAL) if choices["thousands"]]
    return statements, implied + fenced + open_groups * ("decimal" not in request.options)


class _Judge:
    """Tries statements with the real reader, so that no rule of reading is written twice."""

    def __init__(
        self,
        samples: list[Sample],
        witnesses: list[tuple[Sample, list[Witness]]],
        by_mark: dict[str, MarkCounts],
        proven: dict[str, Role],
        request: Request,
    ) -> None:
        self._request, self._witnesses, self._roles = request, witnesses, dict(proven)
        self.rows = rows_in(sample for sample, _ in witnesses)
        slashed = (s for s in samples if s.parts and "/" in s.parts.figures[-1])
        self._has_slash = any(reading_of(each, request).doubt & doubts.SLASH for each in slashed)
        for sample, mark in self._two_way():
            # A role that the call gives without a doubt stands, unless rows speak against it.
            alike, reading = lookalikes(mark), reading_of(sample, request)
            role = _role_in_call(mark, request)
            counts = by_mark[alike]
            is_contested = counts.proofs[other_role(role)] or (role == "thousands" and counts.short)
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
            reading, total = reading_of(sample, request), total + sample.rows
            two_way = [lookalikes(each.two_way) for each in found if each.two_way]
            role = "thousands" if reading.group_mark else "decimal"
            is_right = all(self._roles.get(alike) == role for alike in two_way)
            if not reading.number:
                was_read = two_way and reading_of(sample, self._request).number
                refused += sample.rows if was_read else 0
            elif is_right:
                read += sample.rows
            elif statement and not reading.doubt & _ROW_DOUBTS:
                return None
        return read if refused * RARE <= total else None

    def _two_way(self) -> list[tuple[Sample, str]]:
        return [(s, each.two_way) for s, found in self._witnesses for each in found if each.two_way]
