"""Use the whole table as evidence: a column that proves nothing learns from those that do."""

from collections.abc import Callable, Hashable, Sequence
from typing import TypeAlias

from ..evidence.draft import ProvenMark, ProvenMarks
from .finding import Counted, Finding

Judge: TypeAlias = Callable[[Counted, ProvenMarks], Finding]


def remembering(judge: Judge) -> Judge:
    """Return a judge for one table. It judges a column once for the same override and marks."""
    known: dict[tuple[object, ...], Finding] = {}

    def judge_once(counted: Counted, proven_marks: ProvenMarks) -> Finding:
        key = counted.label, repr(counted.override)
        alone = known.get(key) or known.setdefault(key, judge(counted, {}))
        if not (proven_marks and alone.wants_proven_marks):
            return alone
        key_with_marks = *key, *proven_marks.items()
        if key_with_marks not in known:
            known[key_with_marks] = judge(counted, proven_marks)
        return known[key_with_marks]

    return judge_once


def judge_table(
    columns: Sequence[Counted], judge: Judge
) -> tuple[dict[Hashable, Finding], ProvenMarks]:
    """Return the finding for each label, and what the columns proved by themselves.

    >>> report(pd.DataFrame({"a": ["41,250"], "b": ["1,234,567"]})).options["a"]
    {'thousands': ',', 'dtype': 'Int64'}
    """
    alone = [judge(counted, {}) for counted in columns]
    proven_marks: dict[ProvenMark, Hashable] = {}
    for counted, finding in zip(columns, alone, strict=True):
        for proven_mark in sorted(finding.proves):
            # Until a column is converted, its marks may yet get other roles. Its signs may not.
            if finding.status == "converted" or proven_mark[0] == "sign":
                proven_marks.setdefault(proven_mark, counted.label)
    findings = {
        counted.label: judge(counted, proven_marks)
        if proven_marks and finding.wants_proven_marks
        else finding
        for counted, finding in zip(columns, alone, strict=True)
    }
    return findings, proven_marks
