"""The forms that a column's numbers have, so that a row in any other can be refused."""

from collections import Counter

from .._core import forms
from .._core.locales import locale_style
from .._core.reader import Reading
from .._inference.cutting.row_groups import RowGroup
from .._inference.evidence.reader_calls import outcome_of, reading_of_text
from .._options.read_options import Request


def rows_by_form(numbers: list[RowGroup], given: Request, request: Request) -> Counter[str]:
    """Return the rows of each form that is seen. One that the user has `given` may have none."""
    rows = Counter(dict.fromkeys(_stated_forms(given), 0))
    for row_group in numbers:
        rows.update(dict.fromkeys(_forms_of(row_group, request), row_group.rows))
    return rows


def _forms_of(row_group: RowGroup, request: Request) -> set[str]:
    reading = reading_of_text(str(row_group.example), request) if row_group.is_text else Reading()
    found = set(forms.forms_of(reading.figures, reading.peeled)) if reading.figures else set()
    for figure in reading.figures:
        found.update(forms.mark_forms(figure.group_mark, figure.decimal_mark))
    if not row_group.is_text and not row_group.is_zero:
        found.add(forms.NO_PERCENT)
    # Among fractions, programs write a small one as 1e-05.
    if not isinstance(outcome_of(row_group.cell, request).number, int):
        found.add(forms.EXPONENT)
    return found


def _stated_forms(given: Request) -> list[str]:
    options, settings = given.options, given.reader.settings
    stated = forms.mark_forms(options.get("thousands", ""), options.get("decimal", ""))
    if "locale" in options:
        style = locale_style(options["locale"])
        stated += forms.mark_forms(style.thousands, style.decimal)
    if settings.parentheses:
        stated.append(forms.PARENTHESES)
    return stated + [forms.form_of_unit(unit.text) for unit in settings.units if unit.named]
