"""What the rules have found about one column so far, and their reasons."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any, NamedTuple, TypeAlias

from .._options import READ_NAMES, Options, Request
from .doubts import Doubt
from .samples import Sample
from .trials import changed

# What a column proves, and others may follow: ("thousands", ","), or ("sign", "()").
Lesson: TypeAlias = tuple[str, str]
# Each with the label of a column that proves it.
Lessons: TypeAlias = Mapping[Lesson, Hashable]


class Topic(Enum):
    """What a remark is about. `_messages/sentences.py` has the words for each."""

    # Why a column is text.
    NO_DIGITS = auto()
    WORDS = auto()
    NAMES = auto()
    CODES = auto()
    IDENTIFIERS = auto()
    PHONES = auto()
    ADDRESSES = auto()
    DATES = auto()
    ORDINALS = auto()
    PAIRS = auto()
    BOUNDS_ONLY = auto()
    KEPT = auto()
    OTHER_TYPE = auto()
    # Evidence.
    GROUPS = auto()
    SPLITS = auto()
    GROUPS_ELSEWHERE = auto()
    SPLITS_ELSEWHERE = auto()
    # Assumptions.
    DROPPED_WORD = auto()
    BESIDE_HUNDREDS = auto()
    METRES = auto()
    LOCAL_LETTER = auto()
    DASH_IS_ZERO = auto()
    # Questions, beside those that are a `Doubt`.
    MAGNITUDE = auto()
    ENCLOSED = auto()
    MINUS_BEHIND = auto()
    SLASH_FORM = auto()
    SIGN = auto()
    BOUNDS = auto()
    UNITS = auto()
    LEFTOVER = auto()
    OTHER_MARKS = auto()
    NO_TYPE = auto()


class Remark(NamedTuple):
    """`cell` shows it. `word` is the text, mark or label that it is about."""

    topic: Topic | Doubt
    cell: object = None
    word: object = ""
    # For a question: the options of each answer, the likelier first.
    choices: Sequence[Options] = ()


@dataclass
class Draft:
    """`request` is the call with the `changes` so far, and `given` the call without them.

    Only `clean` can warn, so only a draft that is `cleaning` assumes, asks or refuses more.
    """

    samples: list[Sample]
    given: Request
    cleaning: bool = False
    # The user said that the column holds numbers.
    forced: bool = False
    lessons: Lessons = field(default_factory=dict)
    # A report is wanted, which says what a column of text holds.
    explains: bool = False
    changes: dict[str, Any] = field(default_factory=dict)
    evidence: list[Remark] = field(default_factory=list)
    assumptions: list[Remark] = field(default_factory=list)
    questions: list[Remark] = field(default_factory=list)
    proves: set[Lesson] = field(default_factory=set)
    # Other columns could settle what this one leaves open.
    wants_lessons: bool = False

    def __post_init__(self) -> None:
        self.request = self.given

    def add(self, **options: Any) -> bool:
        """False if the call has given one of these words another role."""
        extended = changed(self.request, options) if options else self.request
        if extended and options:
            found = self.changes | options
            self.changes = {name: found[name] for name in READ_NAMES if name in found}
            self.request = extended
        return extended is not None
