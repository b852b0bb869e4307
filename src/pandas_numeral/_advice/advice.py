"""Find the arguments that would read bad values. Each one is tried before it is offered."""

import itertools
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, TypeAlias

from .._core.characters import COMMAS, GROUP_MARKS, POINTS, clean
from .._core.outcomes import convert
from .._core.reader import make_reader
from .._core.targets import Misfit, Target
from .._standard.digits import sets_in, shape_table
from .._standard.errors import quote
from .diagnosis import dissect

Options: TypeAlias = Mapping[str, Any]

_MOST_SHAPES = 40
_MOST_WORDS = 6
_LONGEST_WORD = 30
_LONGEST_SAMPLE = 200


def advise(
    bad: Iterable[object], good: Iterable[object], options: Options, target: Target, arrow: bool
) -> str:
    """Sentences that end with the arguments to pass, or "" if none would help.

    `bad` and `good` are samples of the column. `arrow` rules out dtypes that Arrow lacks.
    """
    bad = list(bad)
    remedy = _remedy(bad, options)
    changes = {**remedy, **_wider_dtype(bad, options, target, arrow)}
    if not changes:
        return ""
    sentences = []
    lost = [text for text in _one_per_shape(good) if not _reads(text, {**options, **remedy})]
    if lost:
        sentences.append(f"The column mixes formats: no arguments read {quote(lost[0])} as well.")
    if "unit" in changes:
        sentences.append(
            'A word such as "thousand" needs a factor, as in unit={"thousand": 1000}; '
            "without one it is only dropped."
        )
    conditions = {
        "unit": "the words beside the numbers are units",
        "na_values": "words alone mean missing",
    }
    if_so = " and ".join(text for name, text in conditions.items() if name in changes)
    lead = f"If {if_so}" if if_so else "To read such values"
    return " ".join([*sentences, f"{lead}, pass {_spell(changes)}"])


def _remedy(bad: Iterable[object], options: Options) -> dict[str, Any]:
    """The changes to the options under which as many of these cells as possible read."""
    changes: dict[str, Any] = {}
    mended: list[str] = []
    for text in _one_per_shape(bad):
        current = {**options, **changes}
        if _reads(text, current):
            continue
        for change in _candidates(text, current):
            if all(_reads(each, current | change) for each in (text, *mended)):
                changes |= change
                mended.append(text)
                break
    return changes


def _spell(arguments: Options) -> str:
    return ", ".join(f"{name}={_literal(value)}" for name, value in arguments.items())


def _literal(value: object) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_literal, value))}]"
    if isinstance(value, dict):
        return f"{{{', '.join(f'{_literal(k)}: {_literal(v)}' for k, v in value.items())}}}"
    if isinstance(value, str) and '"' not in value:
        return f'"{repr(value)[1:-1]}"'
    return quote(value)


def _one_per_shape(cells: Iterable[object]) -> list[str]:
    texts = [cell for cell in cells if isinstance(cell, str) and len(cell) <= _LONGEST_SAMPLE]
    examples: dict[str, str] = {}
    for text in texts:
        examples.setdefault(text.translate(shape_table(0)), str(text))
    return list(examples.values())[:_MOST_SHAPES]


def _reads(text: str, options: Options) -> bool:
    try:
        reading = make_reader(**options).read(text)
    except ValueError:  # these options contradict each other
        return False
    return reading.missing or reading.numeral is not None


def _candidates(text: str, options: Options) -> list[dict[str, Any]]:
    """Every combination of plausible changes, the smallest first."""
    runs, separators, words = dissect(text)
    choices: list[list[dict[str, Any]]] = [
        [{"strict": False}] if options.get("strict") else [],
        [{"zero": None}, *({"zero": each.zero} for each in sets_in(text)[:1])]
        if options.get("zero") is not None
        else [],
        _adding(options, "unit", words[0]) if len(words) == 1 else [],
        [] if runs else _adding(options, "na_values", clean(text)),
        list(_mark_changes(runs, separators, options)),
    ]
    combinations = itertools.product(*([{}, *choice] for choice in choices))
    return sorted(({k: v for each in c for k, v in each.items()} for c in combinations), key=len)


def _adding(options: Options, name: str, word: str) -> list[dict[str, Any]]:
    given = options.get(name)
    known = [] if given is None else given if isinstance(given, list | Mapping) else [given]
    # A superscript or a vulgar fraction changes the value, and a lone mark is no word.
    plausible = not any(each.isnumeric() for each in word[:1]) and word.strip(POINTS + GROUP_MARKS)
    if len(known) >= _MOST_WORDS or len(word) > _LONGEST_WORD or not plausible:
        return []
    if isinstance(known, Mapping):
        return [{name: {**known, word: known.get(" ".join(word.split()), 1)}}]
    return [{name: [*known, word] if known or name == "na_values" else word}]


def _mark_changes(
    runs: list[str], separators: list[str], options: Options
) -> Iterator[dict[str, Any]]:
    if not separators:
        return
    first, last = separators[0], separators[-1]
    may_group = first in {*POINTS, *GROUP_MARKS, "_", "/"}
    may_split = last in {*POINTS, *COMMAS, "\u066c", "/"}
    alone = [{"decimal": last}] * may_split + [{"thousands": first}] * may_group
    # Where either would do, a mark is offered in its usual role: the other is a thousandfold off.
    yield from reversed(alone) if last in {*GROUP_MARKS} else alone
    if may_group and may_split:
        yield {"decimal": last, "thousands": first}
    if options.get("grouping") is not None:
        yield {"grouping": None}
    if len(runs) > 2 and len(runs[1]) == 4 and first in {*COMMAS}:
        yield {"grouping": 4}


def _wider_dtype(bad: list[object], options: Options, target: Target, arrow: bool) -> Options:
    reader = make_reader(**options)
    outcomes = [(cell, convert(cell, reader, target)) for cell in bad]
    misfits = [cell for cell, outcome in outcomes if isinstance(outcome.refusal, Misfit)]
    if not misfits:
        missing = any(outcome.missing for _, outcome in outcomes)
        return {"dtype": f"{'' if target.signed else 'U'}Int{target.bits}"} if missing else {}
    wider = [Target("integer", "Int64"), Target("float", "float64")]
    if target.kind == "decimal":
        wider = [Target("decimal", "decimal")] if not arrow else wider[1:]
    elif not arrow and any(type(convert(c, reader, Target()).number) is not float for c in misfits):
        wider.pop()  # float64 would round what was written exactly
    for each in wider:
        if all(convert(cell, reader, each).number is not None for cell in misfits):
            return {"dtype": each.name}
    return {} if arrow else {"dtype": "object"}
