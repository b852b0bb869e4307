"""Judge a column that a recipe has not converted before, as `clean` would."""

from collections.abc import Hashable, Mapping
from typing import NamedTuple

from .._census.census import Census
from .._diagnostics.quoting import counted_noun, plain
from .._diagnostics.sentences import clause
from .._inference.judging.column import judge_for_clean
from .._inference.judging.finding import Counted, Finding
from .._options.read_options import Options, check_reading
from .._standard.errors import quote
from .columns import ColumnRecipe, seen_of
from .remembering import kept_column, remembered
from .separators import FORM_OF_PROOF, with_shared_separators


class Judged(NamedTuple):
    """`notes` are the lines of a warning, as `clean` would give one."""

    column: ColumnRecipe
    finding: Finding
    notes: list[str]


def judged_column(
    label: Hashable, census: Census, override: Options | None, proven: Mapping[str, Hashable]
) -> Judged:
    """Return the column. `proven` has the table's separators, each with a column that shows it."""
    request = check_reading(override or {})
    separators = {proof: proven[form] for proof, form in FORM_OF_PROOF.items() if form in proven}
    finding = judge_for_clean(Counted(label, census, [census], request, override), separators)
    if finding.status != "converted":
        questions = finding.observations if finding.status == "question" else ()
        way = "To convert it, pass its options to update in overrides="
        notes = [f"left as text: {plain(clause(each))}. {way}" for each in questions[:1]]
        return Judged(kept_column(label, census), finding, _about(label, notes))
    column = with_shared_separators(remembered(label, census, request, finding, None), proven)
    notes = [f"assumed: {plain(clause(each))}." for each in finding.assumptions]
    if refused := seen_of(column).get("refused", (0, 0))[0]:
        notes.append(f"{counted_noun(refused, 'cell')} cannot be read, and will be missing.")
    return Judged(column, finding, _about(label, notes))


def _about(label: Hashable, notes: list[str]) -> list[str]:
    return [f"{quote(label)}: {note}" for note in notes]
