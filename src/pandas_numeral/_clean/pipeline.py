"""`clean`, on a column or a table of any kind."""

from dataclasses import replace
from typing import Any

from .._frames.interfaces import Frame
from .decision import Cleaning, Decision


def clean(frame: Frame, cleaning: Cleaning) -> Any:
    if not frame.is_repeatable:
        raise TypeError(
            "clean reads its data twice, and a stream can be read once. Pass the stream to "
            "report(), then open it again for report.recipe.apply(), or for "
            "to_number(columns=report.options)"
        )
    decision = Decision(frame, cleaning)
    counts = decision.counts()
    jobs = decision.jobs.items()
    result = frame.converted({p: replace(j, refused_before=counts[p].refused) for p, j in jobs})
    decision.warn(counts)
    return result
