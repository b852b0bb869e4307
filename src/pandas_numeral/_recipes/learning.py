"""The harmless changes that `update` learns by itself. Each rule only adds to what is read."""

from collections.abc import Collection
from fractions import Fraction
from typing import Any

from .._core.characters import COMMAS, DOTS, trim
from .._core.forms import THOUSANDS_SEPARATORS
from .._inference.choosing.magnitude_rules import choose_magnitudes, currency_of
from .._inference.choosing.placeholders import choose_placeholders
from .._inference.choosing.unit_rules import choose_notes
from .._inference.cutting.row_groups import RowGroup, examined_again, row_group_of_cell, rows_in
from .._inference.evidence import topics
from .._inference.evidence.column_ambiguities import ambiguities_of_row_groups
from .._inference.evidence.draft import Draft
from .._inference.evidence.objections import unit_key
from .._inference.evidence.reader_calls import changed, with_na_values, with_units
from .._inference.evidence.sizes import exact_ratio
from .._inference.judging.leftovers import unnamed_texts
from .._options.read_options import Options, check_reading
from .._standard.digits import in_ascii_digits
from .columns import ColumnRecipe, holds_whole_numbers, seen_of, with_forms
from .counter import RecipeCounter
from .overriding import unit_factors
from .recounting import changed_groups
from .remembering import is_blank
from .separators import contradicts, known_separators, separators_in, with_shared_separators
from .tolerances import NEAR_THOUSANDS

# A column with more refused shapes than this has changed in any case. This bounds the time.
_MOST_SHAPES = 500


def learned(column: ColumnRecipe, counter: RecipeCounter, proven: Collection[str]) -> ColumnRecipe:
    """Return the column with what its refused cells teach. The table has `proven` separators."""
    request, refused = check_reading(column["options"] or {}), counter.refused_groups[:_MOST_SHAPES]
    for rule in (_units, _magnitudes, _notes, _missing_words):
        refused = [examined_again(each, request) for each in refused]
        options = rule(refused, Draft(refused + counter.other_groups, request, cleaning=True))
        extended = changed(request, options) if options else None
        if extended and not changed_groups(counter, request, extended):
            request = extended
    column = column.copy()
    column["options"] = dict(request.options)
    shown = separators_in(refused + counter.other_groups, request)
    known = known_separators(column) | shown
    column = with_forms(column, [form for form in shown if not contradicts(form, known)])
    ambiguous = separators_in(refused, request, ambiguous=True)
    if ambiguous and not any(contradicts(form, shown) for form in proven):
        column = with_shared_separators(column, proven)
    if not known_separators(column) and not shown and holds_whole_numbers(request):
        column = with_forms(column, _first_separator(column, refused, counter, proven))
    return column


def _units(refused: list[RowGroup], draft: Draft) -> Options:
    """Return other spellings of the recipe's units, and other sizes of them, with their factors."""
    known, found = unit_factors(draft.request.options), {}
    for row_group in refused:
        for text in unnamed_texts(row_group, draft):
            for name in filter(None, known):
                if text not in found and (ratio := _ratio(text, name, row_group)):
                    found[text] = exact_product(known[name], ratio)
    return {"unit": with_units(draft.request.options, found)} if found else {}


def _ratio(text: str, name: str, row_group: RowGroup) -> Fraction | None:
    if unit_key(text) == unit_key(name):
        return Fraction(1)
    # A price for a gram is not a thousandth of that for a kilogram.
    return None if currency_of(row_group) else exact_ratio(text, name)


def exact_product(factor: Any, ratio: Fraction) -> Any:
    """Return the product as the plainest number that is exact. A float counts as its digits."""
    product = Fraction(str(factor)) * ratio
    if product.denominator == 1:
        return product.numerator
    is_decimal = Fraction(repr(float(product))) == product and not isinstance(factor, Fraction)
    return float(product) if is_decimal else product


def _magnitudes(refused: list[RowGroup], draft: Draft) -> Options:
    """Return the magnitudes that `clean` would be sure of, had it seen the earlier tables too."""
    if not any(each.magnitudes for each in refused):
        return {}
    settings = draft.request.reader.settings
    earlier = [f"1.5{word}" for word, _ in settings.magnitudes.words]
    earlier += [f"1 {unit.text}" for unit in settings.units if unit.named]
    today = draft.row_groups
    draft.row_groups = today + [row_group_of_cell(cell, draft.request) for cell in earlier]
    choose_magnitudes(draft)
    is_unsure = draft.assumptions or topics.MYRIAD in ambiguities_of_row_groups(
        today, draft.request
    )
    return {} if is_unsure else draft.changes


def _notes(refused: list[RowGroup], draft: Draft) -> Options:
    choose_notes(draft)
    return draft.changes


def _missing_words(refused: list[RowGroup], draft: Draft) -> Options:
    words = sorted({trim(each.text) for each in refused if each.text and is_blank(each.text)})
    draft.row_groups = [each for each in refused if not is_blank(each.text)]
    choose_placeholders(draft)
    if not words and "na_values" not in draft.changes:
        return {}
    return {"na_values": with_na_values(draft.request.options, words)}


def _first_separator(
    column: ColumnRecipe, refused: list[RowGroup], counter: RecipeCounter, proven: Collection[str]
) -> list[str]:
    """Return the form of `1,963` or `1.963`, in a column of whole numbers that was near 1,000."""
    seen, request = seen_of(column), check_reading(column["options"] or {})
    # A recipe of format 5 has only its median, and that only for twenty numbers.
    largest = seen.get("largest", max(seen.get("size", 0), counter.largest))
    if largest < NEAR_THOUSANDS or request.reader.settings.magnitudes.words:
        return []
    separators = [
        separator for separator in (COMMAS, DOTS) if any(_has(separator, each) for each in refused)
    ]
    if len(separators) != 1 or contradicts(THOUSANDS_SEPARATORS[separators[0]], proven):
        return []
    # If every number ends so, as in `309.000` and `87.000`, the format has gained three decimals.
    return [] if _all_end_in_zeros(refused, counter) else [THOUSANDS_SEPARATORS[separators[0]]]


def _has(separator: str, row_group: RowGroup) -> bool:
    return bool(row_group.parts) and not set(separator).isdisjoint(row_group.figure)


def _all_end_in_zeros(refused: list[RowGroup], counter: RecipeCounter) -> bool:
    numbers = [each for each in refused if each.parts]
    cells = (cell for each in numbers for cell in each.ends or ())
    figures = (row_group_of_cell(cell, counter.request).figure for cell in cells)
    are_round = all(in_ascii_digits(figure).endswith("000") for figure in figures)
    return are_round and not counter.sizes and rows_in(numbers) > 1
