"""Choose the options for a column. Each step of `infer` sees what those before it let through."""

from ..evidence.draft import Draft
from .magnitude_rules import choose_magnitudes
from .placeholders import choose_placeholders
from .separator_rules import choose_separators
from .sign_rules import choose_end_signs
from .unit_rules import choose_notes, choose_units


def infer(draft: Draft, separators: bool = True) -> Draft:
    """Add the options that the row groups give evidence for."""
    if draft.request.reader.settings.strict:
        return draft
    choose_magnitudes(draft)
    choose_notes(draft)
    choose_units(draft)
    choose_end_signs(draft)
    if draft.cleaning:
        choose_placeholders(draft)
    if separators:
        choose_separators(draft)
    return draft
