"""Use the whole table as evidence: a column that proves nothing learns from those that do."""

from collections.abc import Callable, Hashable, Sequence
from typing import TypeAlias

from ..evidence.draft import Lesson, Lessons
from .finding import Counted, Finding

Judge: TypeAlias = Callable[[Counted, Lessons], Finding]


def remembering(judge: Judge) -> Judge:
    """Return a judge for one table, which judges a column once for each override and lessons."""
    known: dict[tuple[object, ...], Finding] = {}

    def judge_once(counted: Counted, lessons: Lessons) -> Finding:
        key = counted.label, repr(counted.override)
        alone = known.get(key) or known.setdefault(key, judge(counted, {}))
        if not (lessons and alone.wants_lessons):
            return alone
        taught = *key, *lessons.items()
        return known.get(taught) or known.setdefault(taught, judge(counted, lessons))

    return judge_once


def judge_table(
    columns: Sequence[Counted], judge: Judge
) -> tuple[dict[Hashable, Finding], Lessons]:
    """Return the finding for each label, and what the columns proved by themselves.

    >>> report(pd.DataFrame({"a": ["41,250"], "b": ["1,234,567"]})).options["a"]
    {'thousands': ',', 'dtype': 'Int64'}
    """
    alone = [judge(counted, {}) for counted in columns]
    lessons: dict[Lesson, Hashable] = {}
    for counted, finding in zip(columns, alone, strict=True):
        for lesson in sorted(finding.proves):
            # Until a column is converted, its marks may yet get other roles. Its signs may not.
            if finding.status == "converted" or lesson[0] == "sign":
                lessons.setdefault(lesson, counted.label)
    findings = {
        counted.label: judge(counted, lessons) if lessons and finding.wants_lessons else finding
        for counted, finding in zip(columns, alone, strict=True)
    }
    return findings, lessons
