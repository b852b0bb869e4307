"""Use the whole table as evidence: a column that proves nothing learns from those that do."""

from collections.abc import Callable, Hashable, Sequence
from typing import TypeAlias

from ..evidence.draft import Convention, Conventions
from .finding import Counted, Finding

Judge: TypeAlias = Callable[[Counted, Conventions], Finding]


def remembering(judge: Judge) -> Judge:
    """Return a judge for one table. It caches each column by its override and conventions."""
    known: dict[tuple[object, ...], Finding] = {}

    def judge_once(counted: Counted, conventions: Conventions) -> Finding:
        key = counted.label, repr(counted.override)
        alone = known.get(key) or known.setdefault(key, judge(counted, {}))
        if not (conventions and alone.wants_conventions):
            return alone
        full_key = *key, *conventions.items()
        if full_key not in known:
            known[full_key] = judge(counted, conventions)
        return known[full_key]

    return judge_once


def judge_table(
    columns: Sequence[Counted], judge: Judge
) -> tuple[dict[Hashable, Finding], Conventions]:
    """Return the finding for each label, and what the columns proved by themselves.

    >>> report(pd.DataFrame({"a": ["41,250"], "b": ["1,234,567"]})).options["a"]
    {'thousands': ',', 'dtype': 'Int64'}
    """
    alone = [judge(counted, {}) for counted in columns]
    conventions: dict[Convention, Hashable] = {}
    for counted, finding in zip(columns, alone, strict=True):
        for proven_convention in sorted(finding.proves):
            # Until a column is converted, its separators may yet get other roles. Its signs may
            # not.
            if finding.status == "converted" or proven_convention[0] == "sign":
                conventions.setdefault(proven_convention, counted.label)
    findings = {
        counted.label: judge(counted, conventions)
        if conventions and finding.wants_conventions
        else finding
        for counted, finding in zip(columns, alone, strict=True)
    }
    return findings, conventions
