"""Use the whole table as evidence: a column that proves nothing learns from those that do."""

from collections.abc import Callable, Hashable, Sequence

from .draft import Lesson, Lessons
from .finding import Counted, Finding


def judge_table(
    columns: Sequence[Counted], find: Callable[[Counted, Lessons], Finding]
) -> dict[Hashable, Finding]:
    """`find` judges one column. Only what a column proves by itself is passed on."""
    alone = [find(counted, {}) for counted in columns]
    lessons: dict[Lesson, Hashable] = {}
    for counted, finding in zip(columns, alone, strict=True):
        for lesson in sorted(finding.proves):
            if finding.status == "converted" or lesson[0] == "sign":
                lessons.setdefault(lesson, counted.label)
    return {
        counted.label: find(counted, lessons) if lessons and finding.wants_lessons else finding
        for counted, finding in zip(columns, alone, strict=True)
    }
