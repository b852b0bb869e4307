"""Notes on what a loader may have spoiled, as `read_csv` makes 8.7 of `8.700`."""

from collections.abc import Hashable, Mapping, Sequence

from .._core.characters import COMMAS, DOTS
from .._diagnostics.quoting import subject_of
from .._inference.judging.finding import Finding
from .._standard.errors import quote
from .scanning import Scan

_PROOFS = {("decimal", COMMAS): "a decimal comma", ("thousands", DOTS): "points between thousands"}


def loader_note(scan: Scan, findings: Mapping[Hashable, Finding]) -> str:
    separator = _separator_note(scan.frame.labels, findings) if scan.frame.is_table else ""
    return separator or _floats_note(scan.suspects, findings)


def _separator_note(labels: Sequence[Hashable], findings: Mapping[Hashable, Finding]) -> str:
    """Return "" unless the first label is a whole header that was not split at its delimiter."""
    first = labels[0] if labels else None
    separator = next((each for each in "\t;" if isinstance(first, str) and each in first), "")
    cell = findings[first].example if first in findings else None
    if not separator or not (len(labels) == 1 or separator in str(cell)):
        return ""
    return (
        f"The label {quote(first)} may be several labels, separated by {separator!r}. "
        f"Load the file again with sep={separator!r}."
    )


def _floats_note(suspects: Mapping[Hashable, float], findings: Mapping[Hashable, Finding]) -> str:
    """Return "" unless the table's text suggests that its floats were loaded wrongly."""
    proofs = (
        (label, name)
        for label, finding in findings.items()
        for proven_convention, name in _PROOFS.items()
        if proven_convention in finding.proves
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
