"""The note for floats that a loader may have made of groups, as `read_csv` makes 8.7 of `8.700`."""

from collections.abc import Hashable, Mapping

from .._core.characters import COMMAS, DOTS
from .._inference.judging.finding import Finding
from .._standard.errors import quote
from .entries import subject_of

_PROOFS = {("decimal", COMMAS): "a decimal comma", ("thousands", DOTS): "a point that groups"}


def loader_note(suspects: Mapping[Hashable, float], findings: Mapping[Hashable, Finding]) -> str:
    """Return "" unless the table's text speaks against the floats. Each suspect has an example."""
    proofs = (
        (label, name)
        for label, finding in findings.items()
        for lesson, name in _PROOFS.items()
        if lesson in finding.proves
    )
    proof = next(proofs, None) if suspects else None
    if proof is None:
        return ""
    number = next(iter(suspects.values()))
    return (
        f"{subject_of(list(suspects))}the loader made floats, and {number} may have been "
        f"{round(number * 1000)}, as column {quote(proof[0])} has {proof[1]}. "
        "Load the file again with dtype=str, or with dtype=object for Excel."
    )
