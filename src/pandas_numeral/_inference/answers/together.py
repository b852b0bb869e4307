"""The first answers of a table must work together, as one may change what another column learns."""

from collections.abc import Hashable, Mapping, Sequence
from typing import Any, TypeAlias

from ..._options.read_options import Options, check_reading
from ..cutting.row_groups import row_groups_of
from ..evidence.reader_calls import stored_number
from ..judging.finding import Counted, Finding
from ..judging.table import Judge, judge_table
from .trying import answered

Answers: TypeAlias = dict[Hashable, dict[str, Any] | None]

# What a column may learn from the others.
_LEARNED = ("decimal", "thousands", "parentheses")


def joint_answers(
    columns: Sequence[Counted], findings: Mapping[Hashable, Finding], judge: Judge
) -> Answers:
    """Return the likeliest answers, with what else it takes to get the numbers that were promised.

    Here the answer for `a` would make `c` unlearn its decimal comma, so `c` states it:

    >>> table = pd.DataFrame({"a": ["39.9", "15%"], "b": ["13,6", "4,0"], "c": ["(23,305)"] * 2})
    >>> report(table).answers["c"]
    {'parentheses': 'negative', 'decimal': ','}
    """
    answers = {label: f.likeliest for label, f in findings.items() if f.status == "question"}
    promised = {label: _promised(finding) for label, finding in findings.items()}
    while answers:
        kept = [c for c in columns if answers.get(c.label, {}) is not None]
        after, _ = judge_table([_with_answer(each, answers) for each in kept], judge)
        upset = [c for c in kept if not _keeps(promised[c.label], after[c.label], c)]
        if not upset:
            break
        for counted in upset:
            answers[counted.label] = _firmer(answers.get(counted.label), promised[counted.label])
    return answers


def _promised(finding: Finding) -> Options | None:
    """Return the options that the report shows for a column, or None for one that stays text."""
    if finding.status == "question":
        return None if finding.likeliest is None else finding.answers[0].all_options
    return finding.options if finding.status == "converted" else None


def _with_answer(counted: Counted, answers: Answers) -> Counted:
    answer = answers.get(counted.label)
    return counted if answer is None else answered(counted, answer) or counted


def _keeps(promise: Options | None, finding: Finding, counted: Counted) -> bool:
    if promise is None or finding.status != "converted":
        return promise is None and finding.status == "text"
    if promise == finding.options:
        return True
    before, after = check_reading(promise), check_reading(finding.options)
    cells = (each.example for each in row_groups_of(counted.census, counted.request))
    return all(repr(stored_number(c, before)) == repr(stored_number(c, after)) for c in cells)


def _firmer(answer: dict[str, Any] | None, promise: Options | None) -> dict[str, Any] | None:
    """Return the next of these that differs: with what it had learned; all its options; None."""
    if promise is None or answer == promise:
        return None
    learned = (answer or {}) | {name: promise[name] for name in _LEARNED if name in promise}
    is_enough = answer is not None and learned != answer
    return learned if is_enough else dict(promise)
