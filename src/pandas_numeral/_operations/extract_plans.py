"""For each shape of a column, the role of each of its bytes in the result of `extract`."""

import re
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from .._columns.buffers import Array, Mask, Text, interleave, to_mask, values_of
from .._columns.excerpts import SPACE
from .._columns.shape_caps import classify
from .._columns.shapes import decoded
from .._core.characters import INVISIBLE, VULGAR_FRACTIONS, power_digits, word_key
from .._inference.cell_parts import Span
from .._inference.draft import Draft
from .._inference.magnitudes import choose_magnitudes
from .._inference.ranges import Pieces, take_apart
from .._inference.samples import magnitude_words, sample_of
from .._inference.surroundings import Lexicon
from .._inference.thresholds import LONGEST_CELL, MOST_SENTENCES, SENTENCE_BYTES, SENTENCE_SPACES
from .._inference.trials import with_magnitudes
from .._options import Request
from .._standard.digits import ASCII, shape_table, writing_table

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
    # The K that both ends have, as in `5k-8k`. No seat or race is written so.
    kilo: str = ""


class ColumnPlan(NamedTuple):
    """Each array has an entry for each shape. `request` knows the magnitudes that are sure."""

    relations: Array
    roles: pa.Array
    has_digits: Mask
    risks: dict[int, str]
    request: Request


def plan_column(shapes: pa.Array, counts: Array, request: Request) -> ColumnPlan:
    has_digits, is_prose = classify(shapes)
    lengths = values_of(pc.binary_length(shapes))
    is_prose |= has_digits & (lengths > SENTENCE_BYTES)
    is_prose |= has_digits & (values_of(pc.count_substring(shapes, b" ")) > SENTENCE_SPACES)
    # A lone fraction such as ½ is a figure without digits.
    wanted = (has_digits | _has_a_fraction(shapes)) & (counts > 0) & (lengths <= 4 * LONGEST_CELL)
    if (
        np.count_nonzero(is_prose) > MOST_SENTENCES
        and 2 * counts[is_prose].sum() > counts[has_digits].sum()
    ):
        wanted &= ~is_prose
    places = np.flatnonzero(wanted)
    listed = shapes.take(places).to_pylist()
    lexicon = Lexicon(request.reader.settings, magnitude_words(request))
    plans = [_plan(shape, lexicon) for shape in listed]
    request, unsure = _with_magnitudes(plans, request)
    if unsure:
        plans = [_plan(shape, lexicon._replace(unsure=unsure)) for shape in listed]
    relations = np.zeros(len(shapes), np.int8)
    relations[places] = [RELATIONS.index(plan.relation) for plan in plans]
    blank = Text.of(shapes)._replace(data=np.zeros(lengths.sum(), np.uint8)).to_arrow(binary=True)
    roles = pa.array([plan.roles for plan in plans], pa.large_binary())
    risks = {at: plan.risk for at, plan in zip(places.tolist(), plans, strict=True) if plan.risk}
    pieces = [(np.arange(len(shapes)), blank), (places, roles)]
    return ColumnPlan(relations, interleave(pieces, len(shapes)), has_digits, risks, request)


def _has_a_fraction(shapes: pa.Array) -> Mask:
    return to_mask(
        pc.match_substring_regex(shapes.view(pa.large_string()), f"[{VULGAR_FRACTIONS}]")
    )


def _with_magnitudes(plans: list[ShapePlan], request: Request) -> tuple[Request, frozenset[str]]:
    """As `suggest` would choose them from all the ends; and the words that it leaves out."""
    samples = [
        sample_of(end, request) for end in sorted({end for plan in plans for end in plan.ends})
    ]
    draft = Draft(samples, request)
    if kilos := sorted({plan.kilo for plan in plans} - {""}):
        draft.add(magnitudes=with_magnitudes(request, dict.fromkeys(kilos, 1000)))
    choose_magnitudes(draft)
    is_sure = draft.request.reader.settings.magnitudes.value_of
    words = {word for sample in samples for word in sample.magnitudes}
    return draft.request, frozenset(word for word in words if not is_sure(word_key(word)))


@lru_cache(maxsize=4096)
def _plan(shape: bytes, lexicon: Lexicon) -> ShapePlan:
    written = decoded(shape) or ""
    visible = [at for at, each in enumerate(written) if each not in INVISIBLE]
    model = [written[at] for at in visible]
    powers = power_digits("".join(model).translate(writing_table(ASCII)))
    # Rows in which such a digit is no 2 or 3 are found later.
    text = (
        "".join(
            each.translate(shape_table(2 if at in powers else 1)) for at, each in enumerate(model)
        )
        if powers
        else "".join(model).translate(shape_table(1))
    )
    pieces = take_apart(text, lexicon) if len(text) <= LONGEST_CELL else None
    if pieces is None:
        return ShapePlan("", bytes(len(shape)), (), "")
    offsets = [0, *accumulate(len(each.encode()) for each in written)]
    roles = bytearray(len(shape))
    in_unit = [(at, at + 1) for at in powers if not any(a <= at < b for a, b in pieces.note)]
    for role, spans in _spans_by_role(pieces, in_unit):
        for start, stop in spans:
            for at in range(offsets[visible[start]], offsets[visible[stop - 1] + 1]):
                roles[at] |= role
    for _, stop in pieces.note[:-1]:
        roles[offsets[visible[stop]]] |= SPACE
    ends = (_joined(text, spans) for spans in (pieces.covered or pieces.low, pieces.high) if spans)
    kilo = _shared_kilo(_joined(text, pieces.low), _joined(text, pieces.high), lexicon)
    return ShapePlan(pieces.relation, bytes(roles), tuple(ends), pieces.risk, kilo)


def _shared_kilo(low: str, high: str, lexicon: Lexicon) -> str:
    letters = [_KILO.findall(end) for end in (low, high)]
    is_shared = letters[0] and letters[0] == letters[1]
    return str(letters[0][0]) if is_shared and not lexicon.stated_unit(letters[0][0]) else ""


def _spans_by_role(pieces: Pieces, powers: list[Span]) -> list[tuple[int, list[Span]]]:
    return [
        (LOW, pieces.low),
        (HIGH, pieces.high),
        (COVERED, pieces.covered),
        (UNIT, [pieces.unit] if pieces.unit else []),
        (NOTE, pieces.note),
        (POWER, powers),
    ]


def _joined(text: str, spans: list[Span]) -> str:
    return "".join(text[at] for at in sorted({at for span in spans for at in range(*span)}))
