"""What goes into the judging of one label of a table, and what comes out."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from enum import IntEnum, auto
from typing import Any, Literal, NamedTuple, TypeAlias

from ..._census.census import Census
from ..._options.read_options import Options, Request
from ..evidence.draft import Convention, Draft, Observation

Status: TypeAlias = Literal["converted", "question", "text"]


class Counted(NamedTuple):
    """The columns that share a label: the `census` of them all, and that of each in `parts`."""

    label: Hashable
    census: Census
    parts: Sequence[Census]
    request: Request
    # What the user gave for this label alone. Even an empty dict says that it holds numbers.
    override: Options | None = None
    # Why one of them is plainly text, if that was seen before it was counted.
    text: Observation | None = None
    # Whether the result may hold Python's objects, such as a `Fraction`.
    holds_objects: bool = False

    @property
    def forced(self) -> bool:
        return self.override is not None


class Fit(IntEnum):
    """How well an answer fits the rest of its column."""

    LIKELY = auto()
    POSSIBLE = auto()
    NEVER_FIRST = auto()


class Answer(NamedTuple):
    """Options for `overrides`, and what came of trying them."""

    options: dict[str, Any]
    fit: Fit
    # The cells that it is about, each with its number or None. That of the question is first.
    readings: Sequence[tuple[object, object]]
    # It loses this many of the column's `cells` with digits.
    lost: int
    cells: int
    # The unit that it gives all numbers, if they had several.
    unit: str
    # With those that the rules add to them.
    all_options: dict[str, Any]


@dataclass
class Finding:
    """`observations` say why it is text, or are its questions, or the steps of its reading."""

    status: Status
    observations: Sequence[Observation] = ()
    assumptions: Sequence[Observation] = ()
    options: dict[str, Any] = field(default_factory=dict)
    example: object = None
    # What a converted column makes of the example.
    reading: object = None
    suits_extract: bool = False
    # None if the column was seen to be text before any rule ran.
    draft: Draft | None = None
    # The likeliest first. For a converted column, they read cells that it refuses.
    answers: Sequence[Answer] = ()
    # The answer to take: None keeps the text.
    likeliest: dict[str, Any] | None = None

    @property
    def proves(self) -> set[Convention]:
        return self.draft.proves if self.draft and self.status != "text" else set()

    @property
    def wants_conventions(self) -> bool:
        return self.draft is not None and self.status != "text" and self.draft.wants_conventions
