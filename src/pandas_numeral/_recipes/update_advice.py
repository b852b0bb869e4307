"""Advice in a `DriftError`: whole calls to `update`, which were tried on the table."""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple, TypeAlias

from .._options.read_options import Options
from .._standard.errors import quote
from .column_advice import Choice, ColumnAdviser, Rank, accepting
from .columns import Change, seen_of
from .overriding import merged_options
from .table_update import TableUpdate

# Nobody compares more calls than these.
_MOST_CALLS = 4


class Advice(NamedTuple):
    """The arguments of a call to `update`."""

    allow: Mapping[Hashable, Sequence[Change]]
    overrides: Mapping[Hashable, Options | None]
    rename: Mapping[Hashable, Hashable]


# Writes a piece of advice as something to paste.
Spell: TypeAlias = Callable[[Advice], str]


def as_call(advice: Advice) -> str:
    names = {name: pasteable(label) for name, label in advice.rename.items()}
    arguments: dict[str, Mapping[Hashable, Any]] = {
        "allow": advice.allow,
        "overrides": advice.overrides,
        "rename": names,
    }
    values = ((key, {pasteable(k): v for k, v in each.items()}) for key, each in arguments.items())
    spelled = ", ".join(["data", *(f"{key}={value!r}" for key, value in values if value)])
    return f"recipe = recipe.update({spelled})"


def advice_for(
    update: TableUpdate,
    overrides: Mapping[Hashable, Options | None],
    rename: Mapping[Hashable, Hashable],
    spell: Spell = as_call,
) -> list[str]:
    """Return the lines. Each call settles every change, and repeats the user's own arguments."""
    problems = [choices for choices in _problems(update) if choices]
    steps, lines = {step.column["label"]: step for step in update.steps.values()}, []
    for turn in range(min(max(map(len, problems), default=1), _MOST_CALLS)):
        chosen = _together([choices[min(turn, len(choices) - 1)] for choices in problems])
        # Whether all numbers are zero depends on the choices for all columns together.
        zeros = update.zero_changes((steps | dict(chosen.steps)).values())
        chosen, options = _together([chosen, *map(accepting, zeros)]), dict(overrides)
        for label, more in chosen.overrides.items():
            options[label] = merged_options(options.get(label) or {}, more)
        advice = Advice(chosen.allow, options, {**rename, **chosen.rename})
        lines.append(f"To {_listed(chosen.phrases or ['learn this change, which is harmless'])}:")
        lines.append(f"    {spell(advice)}")
    return lines


def _problems(update: TableUpdate) -> Iterator[list[Choice]]:
    """Yield the choices for each change, or for changes that one choice settles together."""
    comparison, columns = update.comparison, update.comparison.contents.columns
    unsaved = update.unsaved_changes()
    own = {found for step in update.steps.values() for found in step.changes}
    others = [found for found in unsaved if found not in own and found.change != "emptied"]
    for position, at in comparison.renamed.items():
        names = {("new", comparison.frame.labels[position]), ("absent", columns[at]["label"])}
        both = [found for found in others if (found.change, found.label) in names]
        if any(map(update.stops, both)) and (renames := _renames(update, position, at)):
            others = [found for found in others if found not in both]
            yield [*renames, _together(list(map(accepting, both)))]
    for at, step in update.steps.items():
        if set(step.changes).intersection(unsaved):
            adviser = ColumnAdviser(columns[at], partial(update.tried, counter=update.counts[at]))
            yield (
                adviser.choices() if any(map(update.stops, step.changes)) else [adviser.as_it_is()]
            )
    yield from ([accepting(found)] for found in others)


def _renames(update: TableUpdate, position: int, at: int) -> list[Choice]:
    """Return the choice that takes the new column for the absent one, if it reads like that."""
    frame, column = update.comparison.frame, update.comparison.contents.columns[at]
    name, label = frame.labels[position], column["label"]
    choice = Choice([f"treat {quote(name)} as {quote(label)}"], rename={name: label})
    if column["options"] is None:
        held_numbers = seen_of(column).get("type") == "numbers"
        return [choice] if held_numbers == frame.holds_only_numbers(position) else []
    counter = update.filled[position].cells if position in update.filled else None
    if counter is None:
        return []
    best = ColumnAdviser(column, partial(update.tried, counter=counter)).choices()[0]
    return [_together([choice, best])] if best.rank == Rank.KEEPS_SCALE else []


def _together(choices: Sequence[Choice]) -> Choice:
    allow: dict[Hashable, list[Change]] = {}
    for label, changes in (item for choice in choices for item in choice.allow.items()):
        allow[label] = list(dict.fromkeys([*allow.get(label, ()), *changes]))
    return Choice(
        [phrase for choice in choices for phrase in choice.phrases],
        allow,
        {label: each for choice in choices for label, each in choice.overrides.items()},
        {name: label for choice in choices for name, label in choice.rename.items()},
        steps={label: step for choice in choices for label, step in choice.steps.items()},
    )


def pasteable(label: Hashable) -> Hashable:
    """Return the label, or how it prints if Python has no literal for it."""
    parts = label if isinstance(label, tuple) else (label,)
    is_literal = all(part is None or type(part) in (str, int, bool) for part in parts)
    return label if is_literal else str(label)


def _listed(phrases: Sequence[str]) -> str:
    return phrases[0] if len(phrases) == 1 else f"{', '.join(phrases[:-1])}, and {phrases[-1]}"
