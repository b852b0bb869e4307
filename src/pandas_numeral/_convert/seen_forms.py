"""The forms that a column's numbers have, so that a row in any other can be refused."""

from collections import Counter
from numbers import Integral

from .._census.number_sizes import Sizes, by_value
from .._core import forms
from .._core.locales import locale_style
from .._inference.cutting.row_groups import RowGroup
from .._inference.evidence.reader_calls import reading_of_text
from .._options.read_options import Request


def rows_by_form(numbers: list[RowGroup], request: Request) -> Counter[str]:
    rows = Counter[str]()
    for row_group in numbers:
        rows.update(dict.fromkeys(_forms_of(row_group, request), row_group.rows))
    return rows


def _forms_of(row_group: RowGroup, request: Request) -> set[str]:
    if not row_group.is_text:
        return _forms_of_real(row_group, request)
    reading = reading_of_text(str(row_group.example), request)
    if reading.number is None or not reading.figures:
        return set()
    found = set(forms.forms_of(reading.number, reading.figures, reading.peeled))
    for figure in reading.figures:
        found.update(forms.separator_forms(figure.thousands_separator, figure.decimal_separator))
    return found


def _forms_of_real(row_group: RowGroup, request: Request) -> set[str]:
    """A spreadsheet stores 8% as 0.08, so a real number under 1 has not lost a percent sign."""
    largest = max(by_value(row_group.sizes or Sizes()), default=0)
    is_a_share = largest < 1 and not any(
        map(forms.is_an_unscaled_sign, request.reader.settings.units)
    )
    found = set() if row_group.is_zero or is_a_share else {forms.NO_PERCENT}
    is_long = isinstance(row_group.example, Integral) and largest > 10**forms.WHOLE_DIGITS
    return found | {forms.MANY_DIGITS} if is_long else found


def stated_forms(given: Request) -> list[str]:
    """Return the forms that the user's own options name."""
    options, settings = given.options, given.reader.settings
    stated = forms.separator_forms(options.get("thousands", ""), options.get("decimal", ""))
    if "locale" in options:
        style = locale_style(options["locale"])
        stated += forms.separator_forms(style.thousands, style.decimal)
    if settings.parentheses:
        stated.append(forms.PARENTHESES)
    return stated + [forms.form_of_unit(unit.text) for unit in settings.units if unit.named]
