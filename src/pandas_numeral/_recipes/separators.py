"""Which separators a column may adopt. They are kept as forms, so no cell changes its number."""

from collections.abc import Collection, Iterable

from .._core.characters import COMMAS, DOTS
from .._core.forms import DECIMAL_MARKS, GROUP_MARKS, MARK_FORMS, THREE_DECIMALS, mark_forms
from .._inference.cutting.row_groups import RowGroup
from .._inference.evidence.draft import ProvenMark
from .._inference.evidence.reader_calls import changed, reading_of_text
from .._options.read_options import Request, check_reading
from .columns import ColumnRecipe, forms_read, with_forms

SWAPPED = {"decimal": ",", "thousands": "."}
USUAL = {"decimal": ".", "thousands": ","}
# Programs write a decimal point in every country, so `4.5` alone proves none for other columns.
FORM_OF_PROOF: dict[ProvenMark, str] = {
    ("thousands", COMMAS): GROUP_MARKS[COMMAS],
    ("thousands", DOTS): GROUP_MARKS[DOTS],
    ("decimal", COMMAS): DECIMAL_MARKS[COMMAS],
    ("both", DOTS): DECIMAL_MARKS[DOTS],
}


def separators_in(
    row_groups: Iterable[RowGroup], request: Request, ambiguous: bool = False
) -> set[str]:
    """Return the forms that unambiguous cells prove, such as "group comma" for `1,204.5`.

    With `ambiguous`, return what the usual reading makes of the other cells.
    """
    plain, found = check_reading(request.options), set()
    requests = [plain, *filter(None, (changed(plain, marks) for marks in (USUAL, SWAPPED)))]
    for row_group in row_groups:
        readings = (reading_of_text(row_group.text, each) for each in requests)
        figures = next((each.figures for each in readings if each.figures), ())
        for figure in (each for each in figures if each.reads_both_ways == ambiguous):
            found.update(mark_forms(figure.group_mark, figure.decimal_mark))
    return found


def contradicts(form: str, others: Collection[str]) -> bool:
    """Whether the others give its character another role, or its role to the point or comma."""
    for own, opposite in ((GROUP_MARKS, DECIMAL_MARKS), (DECIMAL_MARKS, GROUP_MARKS)):
        for mark in (mark for mark in own if own[mark] == form):
            rival = {COMMAS: own[DOTS], DOTS: own[COMMAS]}.get(mark)
            return opposite[mark] in others or rival in others
    return False


def separators_of(column: ColumnRecipe) -> set[str]:
    """Return the forms of the separators that the column reads, or that its options name."""
    options = column["options"] or {}
    named = mark_forms(options.get("thousands", ""), options.get("decimal", ""))
    return forms_read(column).intersection(MARK_FORMS).union(named)


def with_shared_separators(column: ColumnRecipe, proven: Collection[str]) -> ColumnRecipe:
    """Return the column with the separators that its table proves, unless it has its own.

    Beside `30.125`, a later `1,963` may well be a swapped decimal, so that column takes none.
    """
    known = separators_of(column).union(proven)
    if THREE_DECIMALS in forms_read(column):
        return column
    return with_forms(column, others=[form for form in proven if not contradicts(form, known)])
