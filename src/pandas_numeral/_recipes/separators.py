"""Which separators a column may adopt. They are kept as forms, so no cell changes its number."""

from collections.abc import Collection, Iterable

from .._core.characters import COMMAS, DOTS
from .._core.forms import (
    DECIMAL_SEPARATORS,
    SEPARATOR_FORMS,
    THOUSANDS_SEPARATORS,
    THREE_DECIMALS,
    separator_forms,
)
from .._inference.cutting.row_groups import RowGroup
from .._inference.evidence.draft import Convention
from .._inference.evidence.reader_calls import changed, reading_of_text
from .._options.read_options import Request, check_reading
from .columns import ColumnRecipe, forms_read, with_forms

SWAPPED = {"decimal": ",", "thousands": "."}
USUAL = {"decimal": ".", "thousands": ","}
# Programs write a decimal point in every country, so `4.5` alone proves none for other columns.
FORM_OF_PROOF: dict[Convention, str] = {
    ("thousands", COMMAS): THOUSANDS_SEPARATORS[COMMAS],
    ("thousands", DOTS): THOUSANDS_SEPARATORS[DOTS],
    ("decimal", COMMAS): DECIMAL_SEPARATORS[COMMAS],
    ("both", DOTS): DECIMAL_SEPARATORS[DOTS],
}


def separators_in(
    row_groups: Iterable[RowGroup], request: Request, ambiguous: bool = False
) -> set[str]:
    """Return the forms that unambiguous cells prove, such as "group comma" for `1,204.5`.

    With `ambiguous`, return what the usual reading makes of the other cells.
    """
    plain, found = check_reading(request.options), set()
    requests = [
        plain,
        *filter(None, (changed(plain, separators) for separators in (USUAL, SWAPPED))),
    ]
    for row_group in row_groups:
        readings = (reading_of_text(row_group.text, each) for each in requests)
        figures = next((each.figures for each in readings if each.figures), ())
        for figure in (each for each in figures if each.is_ambiguous == ambiguous):
            found.update(separator_forms(figure.thousands_separator, figure.decimal_separator))
    return found


def contradicts(form: str, others: Collection[str]) -> bool:
    """Whether the others give its character another role, or its role to the point or comma."""
    for own, opposite in (
        (THOUSANDS_SEPARATORS, DECIMAL_SEPARATORS),
        (DECIMAL_SEPARATORS, THOUSANDS_SEPARATORS),
    ):
        for separator in (separator for separator in own if own[separator] == form):
            rival = {COMMAS: own[DOTS], DOTS: own[COMMAS]}.get(separator)
            return opposite[separator] in others or rival in others
    return False


def known_separators(column: ColumnRecipe) -> set[str]:
    """Return the forms of the separators that the column reads, or that its options name."""
    options = column["options"] or {}
    named = separator_forms(options.get("thousands", ""), options.get("decimal", ""))
    return forms_read(column).intersection(SEPARATOR_FORMS).union(named)


def with_shared_separators(column: ColumnRecipe, proven: Collection[str]) -> ColumnRecipe:
    """Return the column with the separators that its table proves, unless it has its own.

    Beside `30.125`, a later `1,963` may well be a swapped decimal, so that column takes none.
    """
    known = known_separators(column).union(proven)
    if THREE_DECIMALS in forms_read(column):
        return column
    return with_forms(column, others=[form for form in proven if not contradicts(form, known)])
