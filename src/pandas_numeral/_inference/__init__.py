"""What a column holds. `clean`, `report`, `suggest`, `extract` and every error ask here.

1. `census` counts the rows by shape, and `samples` cuts a model of each into figures and words.
2. `infer`, below, chooses the options. Each step sees what those before it let through.
3. `finding` gives the column its status, its questions and its dtype.
4. `table` does so for each column, and then again where the others can teach it something.
"""

from .draft import Draft
from .magnitudes import choose_magnitudes
from .marks import choose_marks
from .placeholders import choose_placeholders
from .signs import choose_end_signs
from .units import choose_notes, choose_units


def infer(draft: Draft, marks: bool = True) -> Draft:
    """Add the options that the samples give evidence for."""
    if draft.request.reader.settings.strict:
        return draft
    choose_magnitudes(draft)
    choose_notes(draft)
    choose_units(draft)
    choose_end_signs(draft)
    if draft.cleaning:
        choose_placeholders(draft)
    if marks:
        choose_marks(draft)
    return draft
