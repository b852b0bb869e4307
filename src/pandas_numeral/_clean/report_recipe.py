"""The recipe that a report holds, with a column for each of its table."""

from collections.abc import Hashable, Mapping, Sequence

from .._convert.counts import Counts
from .._core.forms import EXPONENT, SLASH
from .._inference.answers.trying import answered
from .._inference.cutting.row_groups import RowGroup, rows_in
from .._inference.evidence import topics
from .._inference.evidence.draft import Draft, Observation
from .._inference.evidence.ledgers import ledger_signs
from .._inference.evidence.reader_calls import stored_number
from .._inference.judging.status import sort_row_groups
from .._recipes.columns import ColumnRecipe, TableFacts, request_of, seen_of
from .._recipes.remembering import kept_column, numeric_seen, remembered
from .._recipes.separators import FORM_OF_PROOF, with_shared_separators
from .decision import Decision
from .scanning import Scan


def recipe_columns(
    scan: Scan, decision: Decision, counts: Mapping[int, Counts]
) -> list[ColumnRecipe]:
    """Return the columns. One with a question refuses its odd cells, or else stays as it is."""
    proven = [form for proof, form in FORM_OF_PROOF.items() if proof in decision.conventions]
    columns = []
    for position, label in enumerate(scan.frame.labels):
        finding, column = decision.findings.get(label), None
        if finding and finding.status == "converted":
            census, given = scan.censuses[position], scan.counted[label].request
            column = remembered(label, census, given, finding, counts[position])
        elif finding and finding.status == "question" and finding.likeliest is not None:
            column = _without_odd_cells(position, scan, decision)
        if column:
            column = with_shared_separators(column, proven)
        else:
            column = kept_column(label, scan.censuses.get(position), position not in scan.kept)
        is_empty = position in scan.empty
        if scan.frame.holds_only_numbers(position) and not (is_empty and column["options"]):
            column["seen"] = numeric_seen(is_empty) | (seen_of(column) if column["options"] else {})
        columns.append(column)
    return columns


def table_facts(scan: Scan, columns: Sequence[ColumnRecipe]) -> TableFacts:
    converted = [position for position, each in enumerate(columns) if each["options"] is not None]
    has_numbers = any(seen_of(columns[p]).get("numbers", (0, 0))[0] for p in converted)
    has_a_size = any(_has_a_size(columns[p]) for p in converted)
    return TableFacts(has_all_columns=True, rows=scan.rows, all_zero=has_numbers and not has_a_size)


def _has_a_size(column: ColumnRecipe) -> bool:
    """The census shows no size for an exponent or a fraction."""
    seen = seen_of(column)
    return "largest" in seen or not {EXPONENT, SLASH}.isdisjoint(seen.get("forms", ()))


def labels_with_ambiguous_separators(decision: Decision) -> list[Hashable]:
    """Return the columns that no recipe can read before their question has an answer."""
    asked = (
        (label, each) for label, each in decision.findings.items() if each.status == "question"
    )
    return [label for label, each in asked if any(r.is_about_separators for r in each.observations)]


def _without_odd_cells(position: int, scan: Scan, decision: Decision) -> ColumnRecipe | None:
    """Return None if no recipe tells the cells in question from the others."""
    label, counted = scan.frame.labels[position], scan.counted_at(position)
    forced = answered(counted, counted.override or {})
    found = forced and decision.judge(forced, decision.conventions)
    if not found or found.status != "converted" or not found.draft:
        return None
    odd = _odd_row_groups(found.draft, decision.findings[label].observations)
    column = remembered(label, scan.censuses[position], counted.request, found, None, odd)
    request, (numbers, _) = request_of(column), seen_of(column).get("numbers", (0, 0))
    assert request
    reads_an_odd_cell = any(stored_number(each.example, request) is not None for each in odd)
    return column if numbers and not reads_an_odd_cell else None


def _odd_row_groups(draft: Draft, questions: Sequence[Observation]) -> list[RowGroup]:
    """Return the row groups in question. Among percentages, bare numbers are odd."""
    odd: list[RowGroup] = []
    for question in (*questions, *draft.questions):
        about = list(question.about)
        if question.topic is topics.PERCENT:
            cells = {each.text for each in about}
            others = [
                each
                for each in sort_row_groups(draft).numbers
                if each.text not in cells and not each.is_zero
            ]
            about = min(about, others, key=rows_in)
        odd += about
    # The rules may have dropped the D of `400,00 D` as a currency, and asked only about the C.
    debits = {text for text, sign in ledger_signs(draft.row_groups).items() if sign < 0}
    return odd + [each for each in draft.row_groups if debits & {each.texts[0], each.suffix_words}]
