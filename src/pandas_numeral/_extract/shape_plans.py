"""For each shape of a column, the role of each of its bytes in the result of `extract`."""

import re
from collections.abc import Collection
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from .._census.shape_caps import classify
from .._columns.buffers import Array, Mask, Text, interleave, to_mask, values_of
from .._columns.excerpts import SPACE
from .._columns.shapes import decoded
from .._core.characters import INVISIBLE, VULGAR_FRACTIONS, power_digits, word_key
from .._inference.choosing.magnitude_rules import choose_magnitudes
from .._inference.cutting.cell_parts import Span
from .._inference.cutting.row_groups import magnitude_words, row_group_of_cell
from .._inference.evidence import topics
from .._inference.evidence.draft import Draft, Observation
from .._inference.evidence.reader_calls import with_magnitudes
from .._inference.extracting.ranges import Pieces, take_apart
from .._inference.extracting.surroundings import Lexicon
from .._inference.thresholds import LONGEST_CELL, MOST_SENTENCES, SENTENCE_BYTES, SENTENCE_SPACES
from .._options.read_options import Request
from .._standard.digits import in_ascii_digits, shape_table

LOW, HIGH, COVERED, UNIT, NOTE, POWER = (1 << bit for bit in range(6))
# The first stands for a cell that is not understood.
RELATIONS = ("", "=", "~", "<", "<=", ">", ">=", "range")


_KILO = re.compile(r"\d ?([Kk])\b")


class ShapePlan(NamedTuple):
    """`ends` are those of a model of the shape."""

    relation: str
    roles: bytes
    ends: tuple[str, ...]
    risk: str
    # The K that both ends have, as in `5k-8k`. Seats and races are not written this way.
    kilo: str = ""


class ColumnPlan(NamedTuple):
    """Each array has an entry for each shape. `request` knows the magnitudes that are sure."""

    relations: Array
    roles: pa.Array
    has_digits: Mask
    risks: dict[int, str]
    request: Request
    # What was assumed of the magnitudes.
    assumptions: list[Observation]


def plan_column(shapes: pa.Array, counts: Array, request: Request) -> ColumnPlan:
    """Return the plans of all shapes. `counts` has the rows of each."""
    has_digits, is_prose = classify(shapes)
    lengths = values_of(pc.binary_length(shapes))
    is_prose |= has_digits & (lengths > SENTENCE_BYTES)
    is_prose |= has_digits & (values_of(pc.count_substring(shapes, b" ")) > SENTENCE_SPACES)
    # A lone fraction such as ½ is a figure without digits.
    wanted = (has_digits | _has_a_fraction(shapes)) & (counts > 0) & (lengths <= 4 * LONGEST_CELL)
    is_mostly_prose = 2 * counts[is_prose].sum() > counts[has_digits].sum()
    if is_mostly_prose and np.count_nonzero(is_prose) > MOST_SENTENCES:
        wanted &= ~is_prose
    places = np.flatnonzero(wanted)
    listed = shapes.take(places).to_pylist()
    lexicon = Lexicon(request.reader.settings, magnitude_words(request))
    plans = [_plan_shape(shape, lexicon) for shape in listed]
    draft, unsure = _sure_and_unsure_magnitudes(plans, request)
    if unsure:
        plans = [_plan_shape(shape, lexicon._replace(unsure=unsure)) for shape in listed]
    relations = np.zeros(len(shapes), np.int8)
    relations[places] = [RELATIONS.index(plan.relation) for plan in plans]
    blank = Text.of(shapes)._replace(data=np.zeros(lengths.sum(), np.uint8)).to_arrow(binary=True)
    roles = pa.array([plan.roles for plan in plans], pa.large_binary())
    risks = {at: plan.risk for at, plan in zip(places.tolist(), plans, strict=True) if plan.risk}
    pieces = [(np.arange(len(shapes)), blank), (places, roles)]
    assumed = [each for each in draft.assumptions if each.topic is topics.ENGLISH_VALUE]
    roles = interleave(pieces, len(shapes))
    return ColumnPlan(relations, roles, has_digits, risks, draft.request, assumed)


def _has_a_fraction(shapes: pa.Array) -> Mask:
    return to_mask(
        pc.match_substring_regex(shapes.view(pa.large_string()), f"[{VULGAR_FRACTIONS}]")
    )


def _sure_and_unsure_magnitudes(
    plans: list[ShapePlan], request: Request
) -> tuple[Draft, frozenset[str]]:
    """Return a draft with those that `suggest` would choose, and the words left out."""
    row_groups = [
        row_group_of_cell(end, request)
        for end in sorted({end for plan in plans for end in plan.ends})
    ]
    draft = Draft(row_groups, request)
    if kilos := sorted({plan.kilo for plan in plans} - {""}):
        draft.add(magnitudes=with_magnitudes(request, dict.fromkeys(kilos, 1000)))
    choose_magnitudes(draft)
    is_sure = draft.request.reader.settings.magnitudes.value_of
    words = {word for row_group in row_groups for word in row_group.magnitudes}
    return draft, frozenset(word for word in words if not is_sure(word_key(word)))


@lru_cache(maxsize=4096)
def _plan_shape(shape: bytes, lexicon: Lexicon) -> ShapePlan:
    """Return the plan that a model of the shape gives."""
    written = decoded(shape) or ""
    visible = "".join(each for each in written if each not in INVISIBLE)
    powers = power_digits(in_ascii_digits(visible))
    text = _model_with_powers(visible, powers)
    pieces = take_apart(text, lexicon) if len(text) <= LONGEST_CELL else None
    if pieces is None:
        return ShapePlan("", bytes(len(shape)), (), "")
    low, high, covered = (
        _excerpt(text, each) for each in (pieces.low, pieces.high, pieces.covered)
    )
    ends = tuple(filter(None, (covered or low, high)))
    roles = _roles_of_bytes(written, pieces, powers)
    return ShapePlan(pieces.relation, roles, ends, pieces.risk, _shared_kilo(low, high, lexicon))


def _model_with_powers(shape: str, powers: Collection[int]) -> str:
    """Return the shape with ones, but the 2 of `m2`. Rows with no 2 or 3 there are found later."""
    model = list(shape.translate(shape_table(1)))
    for at in powers:
        model[at] = shape[at].translate(shape_table(2))
    return "".join(model)


def _roles_of_bytes(written: str, pieces: Pieces, powers: Collection[int]) -> bytes:
    """Return the roles of each byte. The pieces count only the visible characters."""
    visible = [at for at, each in enumerate(written) if each not in INVISIBLE]
    offsets = [0, *accumulate(len(each.encode()) for each in written)]
    roles = bytearray(offsets[-1])
    for role, spans in _spans_by_role(pieces, powers):
        for start, stop in spans:
            for at in range(offsets[visible[start]], offsets[visible[stop - 1] + 1]):
                roles[at] |= role
    for _, stop in pieces.note[:-1]:
        roles[offsets[visible[stop]]] |= SPACE
    return bytes(roles)


def _shared_kilo(low: str, high: str, lexicon: Lexicon) -> str:
    letters = [_KILO.findall(end) for end in (low, high)]
    is_shared = letters[0] and letters[0] == letters[1]
    return str(letters[0][0]) if is_shared and not lexicon.stated_unit(letters[0][0]) else ""


def _spans_by_role(pieces: Pieces, powers: Collection[int]) -> list[tuple[int, list[Span]]]:
    in_unit = [(at, at + 1) for at in powers if not any(a <= at < b for a, b in pieces.note)]
    return [
        (LOW, pieces.low),
        (HIGH, pieces.high),
        (COVERED, pieces.covered),
        (UNIT, [pieces.unit] if pieces.unit else []),
        (NOTE, pieces.note),
        (POWER, in_unit),
    ]


def _excerpt(text: str, spans: list[Span]) -> str:
    return "".join(text[at] for at in sorted({at for span in spans for at in range(*span)}))
