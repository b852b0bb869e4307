"""A recipe from options reads as `to_number` does, so its columns can be ambiguous."""

from collections.abc import Hashable
from dataclasses import replace

from .._columns.buffers import object_array
from .._columns.sources import Origin
from .._convert.to_number import to_numbers
from .._frames.interfaces import Frame
from .counter import RecipeCounter


def warn_of_ambiguities(label: Hashable, counter: RecipeCounter, frame: Frame, quiet: bool) -> None:
    """Raise or warn as `to_number` would of the whole column, from one cell of each kind."""
    if counter.unsettled:
        request = replace(counter.request, batch=not frame.is_in_memory, quiet=quiet)
        to_numbers(
            object_array(list(counter.unsettled.values())),
            request,
            Origin(label, note=" of a sample"),
        )
