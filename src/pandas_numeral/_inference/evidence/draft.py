"""What the rules have found about one column so far, and their reasons."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, NamedTuple, TypeAlias

from ..._core.outcomes import Outcome
from ..._options.read_options import READ_NAMES, Request
from ..cutting.row_groups import RowGroup, examined_again
from .reader_calls import changed, outcome_of
from .topics import Ambiguity, Topic

# What a column proves, and others may follow: ("thousands", ","), or ("sign", "()").
Convention: TypeAlias = tuple[str, str]
# Each with the label of a column that proves it.
Conventions: TypeAlias = Mapping[Convention, Hashable]


class Observation(NamedTuple):
    """`cell` shows it, perhaps beside an `other`. `word` is its text, separator or label."""

    topic: Topic
    cell: object = None
    word: object = ""
    other: object = None
    # The row groups that a question is about, or that make a column text. The most common is first.
    about: Sequence[RowGroup] = ()

    @property
    def is_about_separators(self) -> bool:
        return isinstance(self.topic, Ambiguity) and self.topic.is_about_separators


def observation_on(
    topic: Topic, about: Sequence[RowGroup], word: object = "", other: object = None
) -> Observation:
    """Return an observation that quotes the most common of these row groups."""
    return Observation(topic, about[0].example if about else None, word, other, about)


@dataclass
class Draft:
    """`request` is the call with the `changes` so far, and `given` the call without them.

    Only `clean` can warn, so only a draft that is `cleaning` assumes, asks or refuses more.
    """

    row_groups: list[RowGroup]
    given: Request
    _: KW_ONLY
    cleaning: bool = False
    # The user said that the column holds numbers.
    forced: bool = False
    conventions: Conventions = field(default_factory=dict)
    changes: dict[str, Any] = field(default_factory=dict)
    evidence: list[Observation] = field(default_factory=list)
    assumptions: list[Observation] = field(default_factory=list)
    questions: list[Observation] = field(default_factory=list)
    proves: set[Convention] = field(default_factory=set)
    # Other columns could settle what this one leaves open.
    wants_conventions: bool = False

    def __post_init__(self) -> None:
        self.request = self.given
        self._known: tuple[object, object, list[Outcome]] = None, None, []

    def outcomes(self) -> list[Outcome]:
        """Return what the options so far make of each row group. Many rules ask."""
        reader, row_groups, outcomes = self._known
        if reader is not self.request.reader or row_groups is not self.row_groups:
            outcomes = [outcome_of(each.cell, self.request) for each in self.row_groups]
            self._known = self.request.reader, self.row_groups, outcomes
        return outcomes

    def add(self, **options: Any) -> bool:
        """Add the options. Return False if the call has given one of their words another role."""
        extended = changed(self.request, options) if options else self.request
        if extended and options:
            found = self.changes | options
            self.changes = {name: found[name] for name in READ_NAMES if name in found}
            self.request = extended
        return extended is not None

    def examine_again(self) -> None:
        """Cut the row groups anew, after an option that changes where their words end."""
        self.row_groups = [examined_again(row_group, self.request) for row_group in self.row_groups]
