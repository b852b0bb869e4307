"""Suggest `unit` and `notes`: the text that can be dropped."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from .._core.characters import PLUS_SIGNS, word_key
from .._options import Request
from .._standard.number_types import is_missing
from .magnitude_search import hidden_magnitude
from .objections import Objection, Risk, objection_to, unit_key
from .samples import Sample
from .thresholds import MOST_TEXTS, RARE
from .words import is_currency, is_known_unit, is_money, script_of, words_in

# In front of the key of a text that cannot be dropped.
_KEPT = "\0"


class _Row(NamedTuple):
    """A kind of row that some units would let through. `keys` are those that it still needs."""

    sample: Sample
    keys: tuple[str, str]
    given: tuple[str, str]


def suggests_notes(samples: list[Sample]) -> bool:
    """[b] is a note, but [million] is not."""
    notes = {sample.parts.notes for sample in samples if sample.parts} - {""}
    labels = (word for note in notes for word in words_in(note))
    long = (word for word in labels if len(word) > 1 or script_of(word) == "CJK")
    return bool(notes) and not any(hidden_magnitude(word, False) for word in long)


def objections(sample: Sample) -> tuple[Objection | None, Objection | None]:
    """To dropping the text in front, and the text behind."""
    parts, (front, behind) = sample.parts, sample.texts
    if parts is None:
        return None, None
    first = objection_to(front, False) if front else None
    second = objection_to(behind, is_money(front), parts.joined) if behind else None
    if front and parts.signed_front and not is_money(front):
        first = first or Objection(Risk.DASH, front)
    if behind and parts.signed_behind and not is_money(behind):
        second = second or Objection(Risk.DASH, behind)
    return first, second


def suggest_units(samples: list[Sample], request: Request) -> list[str]:
    """The texts that tell no two numbers apart. The request has the magnitudes that are sure."""
    rows = _rows(samples, request)
    pairs: Counter[tuple[str, str]] = Counter()
    for row in rows:
        pairs[row.keys] += row.sample.rows
    del pairs["", ""]
    chosen: set[str] = set()
    for pair, count in pairs.most_common(MOST_TEXTS):
        only_known = count < max(pairs.values()) or count * RARE < pairs.total()
        parts = [{*pair} - {""}, {pair[0]} - {""}, {pair[1]} - {""}]
        parts = [keys for keys in parts if keys and not any(k.startswith(_KEPT) for k in keys)]
        safe = [keys for keys in parts if _is_safe(keys, rows, only_known)]
        if safe:
            chosen = max(safe, key=lambda keys: _count(_let_through(keys, rows)))
            break
    spellings = (
        text
        for row in rows
        for text, key in zip(row.sample.texts, row.keys, strict=True)
        if key in chosen
    )
    units = list({word_key(text): text for text in spellings}.values())
    signs = {row.sample.parts.end_sign for row in _let_through(chosen, rows) if row.sample.parts}
    is_given = any(unit.text in PLUS_SIGNS for unit in request.reader.settings.units)
    return units + ["+"] * (signs >= {"+", "-"} and not is_given)


def _rows(samples: list[Sample], request: Request) -> list[_Row]:
    settings = request.reader.settings
    given = {unit.text for unit in settings.units}
    numbers = [
        s for s in samples if s.parts or not (isinstance(s.cell, str | bytes) or is_missing(s.cell))
    ]
    # A unit is named for every row, so an objection in one row holds for all that spell it so.
    kept = {
        word_key(text)
        for sample in numbers
        for text, objection in zip(sample.texts, objections(sample), strict=True)
        if objection or (text and settings.magnitudes.value_of(word_key(text)))
    }

    def key(text: str) -> str:
        if not text or word_key(text) in given:
            return ""
        return _KEPT + word_key(text) if word_key(text) in kept else unit_key(text)

    def row(sample: Sample) -> _Row:
        front, behind = sample.texts
        keys = key(front), key(behind)
        return _Row(sample, keys, (front * (not keys[0]), behind * (not keys[1])))

    # With a magnitude that is left out, a row stays refused whatever the units are.
    is_sure = settings.magnitudes.value_of
    return [row(s) for s in numbers if all(is_sure(word_key(word)) for word in s.magnitudes)]


def _let_through(keys: set[str], rows: list[_Row]) -> list[_Row]:
    return [row for row in rows if keys.union([""]).issuperset(row.keys)]


def _count(rows: Iterable[_Row]) -> int:
    return sum(row.sample.rows for row in rows)


def _is_safe(keys: set[str], rows: list[_Row], only_known: bool) -> bool:
    passing = _let_through(keys, rows)
    absent = 0
    for key in keys:
        having = [row for row in rows if key in row.keys]
        sides = {row.keys.index(key) for row in having}
        known = any(_has_known_unit(row, row.keys.index(key)) for row in having)
        lacking = [row for row in passing if key not in row.keys and not _is_bare_zero(row)]
        lacking = [row for row in lacking if key not in map(unit_key, filter(None, row.given))]
        if not known and (lacking or only_known):
            return False
        if any(_has_a_rival(row, sides) for row in lacking):
            return False
        absent += bool(lacking)
    return absent <= 1


def _has_known_unit(row: _Row, side: int) -> bool:
    """A measure stands behind its number: in front, "min" is a bound."""
    text = row.sample.texts[side]
    return is_currency(text) or (side == 1 and is_known_unit(text))


def _is_bare_zero(row: _Row) -> bool:
    return row.sample.is_zero and not any(row.keys)


def _has_a_rival(row: _Row, sides: set[int]) -> bool:
    """Whether the row is in a unit that the call names already."""
    stated = [(side, text) for side, text in enumerate(row.given) if text]
    return any(
        _has_known_unit(row, side) or (side in sides and not objection_to(text, False))
        for side, text in stated
    )
