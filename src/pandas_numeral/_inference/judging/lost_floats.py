"""A number past the range of a float becomes infinite, or zero. That is never silent."""

import math
import re
from typing import Any

from ..._census.digit_facts import tail_of
from ..._standard.digits import in_ascii_digits
from ..cutting.row_groups import RowGroup
from ..evidence import topics
from ..evidence.draft import Draft, observation_on
from ..evidence.reader_calls import outcome_of
from ..thresholds import LONGEST_CELL

# What stands before an exponent has a digit other than zero.
_NOT_ZERO = re.compile("[^eE×^]*[1-9]")


def warn_of_lost_floats(draft: Draft, numbers: list[RowGroup], options: dict[str, Any]) -> None:
    """Add an assumption if a finite number overflows a float, or one that is not zero underflows.

    >>> report(["3.2e-350", "0.04"]).to_frame()["why"].item()
    "Assumed: '3.2e-350' is outside the range of a float, and was read as 0.0."
    """
    may_be_far = (each for each in numbers if tail_of(each.facts) or len(each.text) > LONGEST_CELL)
    lost = [row_group for row_group in may_be_far if _is_lost(row_group, draft)]
    if lost and "float" in options["dtype"].lower():
        number = outcome_of(lost[0].example, draft.request).number
        draft.assumptions.append(observation_on(topics.PAST_FLOATS, lost, other=number))


def _is_lost(row_group: RowGroup, draft: Draft) -> bool:
    number = outcome_of(row_group.example, draft.request).number
    plain = in_ascii_digits(str(row_group.example))
    return (
        isinstance(number, float)
        and (math.isinf(number) or number == 0)
        and bool(_NOT_ZERO.match(plain))
    )
