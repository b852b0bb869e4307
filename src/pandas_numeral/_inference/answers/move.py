"""One thing that could be passed, before it is tried."""

from collections.abc import Mapping
from typing import NamedTuple

from ..._options.read_options import Options
from ..cutting.row_groups import RowGroup
from ..evidence.draft import Draft
from ..evidence.reader_calls import with_units
from ..judging.finding import Fit


class Move(NamedTuple):
    options: Options
    fit: Fit
    # The row group that shows it best, where that may be another than the question's.
    shown_by: RowGroup | None = None
    # The unit that it gives all numbers, if they had several.
    unit: str = ""


def fit_if(is_likely: bool, otherwise: Fit = Fit.POSSIBLE) -> Fit:
    return Fit.LIKELY if is_likely else otherwise


def naming(factors: Mapping[str, float], fit: Fit, draft: Draft) -> Move:
    """Return the move that adds these texts to the user's `unit`."""
    return Move({"unit": with_units(draft.given.options, factors)}, fit)
