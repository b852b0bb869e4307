"""Choose `unit` and `notes`: the text beside the numbers that can be dropped."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import product
from typing import NamedTuple

from ..._core.characters import is_letter, word_key
from ..._words import listed
from ..cutting.cell_parts import separators_of
from ..cutting.row_groups import RowGroup
from ..cutting.vocabulary import (
    is_a_divisor,
    is_a_rate,
    is_currency,
    is_known_unit,
    is_money,
    is_percent_word,
    is_usual_currency,
    longest_end,
    may_be_a_prefix,
    script_of,
)
from ..evidence import topics
from ..evidence.brackets import need_their_brackets
from ..evidence.draft import Draft, Observation
from ..evidence.lookalikes import QUOTES, has_a_leading_word, is_a_label, spells_a_unit_by_chance
from ..evidence.objections import is_quoted, objection_to, objections, unit_key
from ..evidence.reader_calls import with_units
from ..evidence.sizes import whole_cents
from ..evidence.topics import Topic
from ..thresholds import (
    CURRENCY_ONE_IN,
    LACKING_ONE_IN,
    MEASURE_ONE_IN,
    MOST_TEXTS,
    MOST_UNIT_WORDS,
    RARE,
)
from .magnitude_rules import is_metres

# Starts the key of a text that cannot be dropped.
_KEPT = "\0"
_PREFIX, _SUFFIX = 0, 1


class _Row(NamedTuple):
    """A row group that some units would let through. `keys` are those that it still needs.

    Each pair is for the prefix and the suffix.
    """

    row_group: RowGroup
    texts: tuple[str, str]
    keys: tuple[str, str]


def choose_notes(draft: Draft) -> None:
    """Add `notes` for footnote markers. [b] is one, but [million] is not.

    >>> "notes" in suggest(["41[b]"]), "notes" in suggest(["41[million]"])
    (True, False)
    """
    has_notes = any(row_group.parts.notes for row_group in draft.row_groups if row_group.parts)
    is_given = draft.request.reader.settings.notes
    if has_notes and not is_given and not need_their_brackets(draft.row_groups):
        draft.add(notes=True)


def choose_units(draft: Draft) -> None:
    """Add the texts that mean the same on every number. Magnitudes are already chosen.

    >>> suggest(["$5", "$7", "9", "€3"])["unit"]
    ['$']
    """
    if not any(any(row_group.texts) or row_group.magnitudes for row_group in draft.row_groups):
        return
    places = _first_of_each_spelling(*_rows_and_keys_to_drop(draft))
    units = {row.texts[side]: 1 for row, side in places}
    if units and draft.add(unit=with_units(draft.request.options, units)) and draft.cleaning:
        _note_assumptions(places, draft)


def _rows_and_keys_to_drop(draft: Draft) -> tuple[list[_Row], set[str]]:
    """Return the rows, and the keys of the texts to drop.

    If the user asked for numbers and all would be lost, `clean` is as mild as `suggest`.
    """
    rows = _rows(draft, strictly=draft.cleaning)
    keys = _droppable(rows, strictly=draft.cleaning)
    if draft.forced and not keys and not _let_through(keys, rows):
        rows = _rows(draft, strictly=False)
        keys = _droppable(rows, strictly=False)
    return rows, keys


def _first_of_each_spelling(rows: list[_Row], keys: set[str]) -> list[tuple[_Row, int]]:
    """Return the row and the side where each text with one of these keys first stands."""
    places: dict[str, tuple[_Row, int]] = {}
    for row, side in product(rows, (_PREFIX, _SUFFIX)):
        if row.keys[side] in keys:
            places.setdefault(word_key(row.texts[side]), (row, side))
    return list(places.values())


def _note_assumptions(places: list[tuple[_Row, int]], draft: Draft) -> None:
    """Add at most one for each unit, however it is spelled."""
    seen = set()
    for row, side in places:
        if row.keys[side] not in seen and (topic := _assumption(row, side)):
            draft.assumptions.append(Observation(topic, row.row_group.example, row.texts[side]))
        seen.add(row.keys[side])


def _assumption(row: _Row, side: int) -> Topic | None:
    """Return the assumption made by dropping the text on this side, if any.

    >>> report(["18.20 D"]).to_frame()["why"].item()
    "Assumed: 'D' in '18.20 D' is rarely a currency, but was dropped as a unit."
    """
    text = row.texts[side]
    if text == "m":
        return topics.METRES
    if text == "j" and row.row_group.parts and row.row_group.parts.joined:
        return topics.IMAGINARY
    is_one_letter = len(text) == 1 and text.isupper() and is_currency(text)
    if is_one_letter and not is_usual_currency(text) and text not in listed("measures", "common"):
        return topics.RARE_CURRENCY
    return None if _needs_no_warning(row, side) else topics.DROPPED_WORD


def _needs_no_warning(row: _Row, side: int) -> bool:
    """Whether the text is a known unit, a label or a quote, or two of them as in `Price: $`."""
    text = row.texts[side].strip(QUOTES) if is_quoted(row.row_group) else row.texts[side]
    if side == _SUFFIX:
        is_a_price_for_each = is_money(row.texts[0]) and is_a_divisor(text)
        return not text or is_known_unit(text) or is_currency(text) or is_a_price_for_each
    rest = text[: len(text) - longest_end(text, is_currency)].rstrip()
    return (
        not rest or is_percent_word(rest) or rest.endswith((":", "：")) or is_a_label(row.row_group)
    )


def _rows(draft: Draft, strictly: bool) -> list[_Row]:
    """Return a row for each number, with the keys of the texts that keep it from being read."""
    settings = draft.request.reader.settings
    given = {unit.text for unit in settings.units}
    kept = _never_dropped(
        [row_group for row_group in draft.row_groups if any(row_group.texts)], strictly
    )
    kept |= {word_key(row_group.texts[1]) for row_group in whole_cents(draft.row_groups)}
    kept |= {*"ijIJ"} if settings.expects_complex else set()

    def key(text: str) -> str:
        if not text or word_key(text) in given:
            return ""
        is_kept = word_key(text) in kept or settings.magnitudes.value_of(word_key(text))
        return _KEPT + word_key(text) if is_kept else unit_key(text)

    return [_Row(each, texts, (key(texts[0]), key(texts[1]))) for each, texts in _with_texts(draft)]


def _with_texts(draft: Draft) -> Iterator[tuple[RowGroup, tuple[str, str]]]:
    """Yield the numbers, but for those that stay refused for a magnitude that was left out."""
    value_of = draft.request.reader.settings.magnitudes.value_of
    for row_group in draft.row_groups:
        if row_group.is_a_number and all(value_of(word_key(word)) for word in row_group.magnitudes):
            yield row_group, row_group.texts
        elif draft.cleaning and is_metres(row_group) and not row_group.texts[1]:
            yield row_group, (row_group.texts[0], "m")


def _never_dropped(row_groups: list[RowGroup], strictly: bool) -> set[str]:
    """Return the texts to keep. An objection in one row holds for all that spell the text so.

    But `R5` is not a code where other rows have `R1,500`.
    """
    kept: set[str] = set()
    suspect: set[str] = set()
    cleared: set[str] = set()
    for row_group in row_groups:
        for side, objection in enumerate(objections(row_group, strictly)):
            key = word_key(row_group.texts[side])
            is_code = spells_a_unit_by_chance(row_group, side, strictly)
            is_dashed = (
                is_code and side == _PREFIX and row_group.parts and row_group.parts.signed_prefix
            )
            if objection or (is_dashed and (strictly or not is_usual_currency(key))):
                kept.add(key)
            is_odd = is_code or (strictly and key and _is_part_of_a_name(row_group, side))
            (suspect if is_odd else cleared).add(key)
    return kept | (suspect - cleared)


def _is_part_of_a_name(row_group: RowGroup, side: int) -> bool:
    if may_be_a_prefix(row_group.texts[side]):
        return False
    return _starts_a_name(row_group) if side == _PREFIX else _ends_a_name(row_group)


def _starts_a_name(row_group: RowGroup) -> bool:
    """Whether an unknown word stands before what is not an amount: `Ward 5`."""
    prefix, suffix = row_group.texts
    has_money = longest_end(prefix, is_money) or is_money(suffix) or row_group.magnitudes
    is_foreign = not prefix.isascii() and (is_known_unit(suffix) or separators_of(row_group.figure))
    return has_a_leading_word(row_group) and not has_money and not is_foreign


def _ends_a_name(row_group: RowGroup) -> bool:
    """Whether unknown Latin letters touch the number (`728iL`), or a phrase follows it."""
    suffix = row_group.texts[1]
    is_joined = row_group.parts is not None and row_group.parts.joined
    touches = is_joined and is_letter(suffix[0]) and script_of(suffix[0]) == "LATIN"
    is_a_phrase = len(suffix.split()) > MOST_UNIT_WORDS and not is_a_rate(suffix)
    return (touches or is_a_phrase) and not is_known_unit(suffix)


def _droppable(rows: list[_Row], strictly: bool) -> set[str]:
    """Return the keys of the most common text, or of the part of it that is safe to drop."""
    pairs: Counter[tuple[str, str]] = Counter()
    for row in rows:
        pairs[row.keys] += row.row_group.rows
    del pairs["", ""]
    for pair, count in pairs.most_common(MOST_TEXTS):
        # Where even the most common is rare, the texts are prose.
        only_known = count < max(pairs.values()) or count * RARE < pairs.total()
        parts = [{*pair} - {""}, {pair[0]} - {""}, {pair[1]} - {""}]
        parts = [keys for keys in parts if keys and not any(k.startswith(_KEPT) for k in keys)]
        if safe := [keys for keys in parts if _is_safe(keys, rows, only_known, strictly)]:
            return max(safe, key=lambda keys: _count(_let_through(keys, rows)))
    return set()


def _let_through(keys: set[str], rows: list[_Row]) -> list[_Row]:
    return [row for row in rows if keys.union([""]).issuperset(row.keys)]


def _count(rows: Iterable[_Row]) -> int:
    return sum(row.row_group.rows for row in rows)


def _is_safe(keys: set[str], rows: list[_Row], only_known: bool, strictly: bool) -> bool:
    """Whether the rows that these keys let through are all in one unit.

    One known unit may be left off some rows. Two may not: `$7` and `8 kg` are not alike.

    >>> suggest(["$5", "9"])["unit"], suggest(["$5 kg", "$6 kg", "$7", "8 kg"])["unit"]
    (['$'], ['$'])
    """
    passing, left_off = _let_through(keys, rows), []
    for key in keys:
        having = [row for row in rows if key in row.keys]
        lacking = _lacking(key, passing)
        sides = {row.keys.index(key) for row in having}
        if any(_has_a_rival(row, sides) for row in lacking):
            return False
        if unit := _known_unit(key, having):
            if strictly and (
                _is_too_rare(unit, having, lacking) or _may_multiply(unit, having, lacking)
            ):
                return False
            if lacking:
                left_off.append(unit)
        elif not _may_drop_unknown(key, rows, lacking, only_known, strictly):
            return False
    return len(left_off) <= 1


def _lacking(key: str, rows: list[_Row]) -> list[_Row]:
    return [row for row in rows if not _has(row, key) and not _is_bare_zero(row)]


def _known_unit(key: str, having: list[_Row]) -> str:
    """Return the first text with this key that is a known unit, or ""."""
    places = ((row, row.keys.index(key)) for row in having)
    return next((row.texts[side] for row, side in places if _has_known_unit(row, side)), "")


def _is_too_rare(unit: str, having: list[_Row], lacking: list[_Row]) -> bool:
    """Whether so few rows have the unit that they may hold another quantity than the rest.

    >>> [bool(report(["7 kg"] + ["5"] * bare).options) for bare in (3, 4)]
    [True, False]
    """
    is_a_measure = unit == "m" or not is_currency(unit)
    one_in = MEASURE_ONE_IN if is_a_measure else CURRENCY_ONE_IN
    return _count(having) * one_in < _count(having + lacking)


def _may_multiply(unit: str, having: list[_Row], lacking: list[_Row]) -> bool:
    """Whether a measure stands just where other rows have a magnitude. In Azeri, min is 1,000.

    >>> [bool(report(["269 min", other]).options) for other in ("3 milyon", "3")]
    [False, True]
    """
    are_scaled = any(row.row_group.magnitudes and not any(row.texts) for row in lacking)
    return are_scaled and not is_currency(unit) and not any(r.row_group.magnitudes for r in having)


def _may_drop_unknown(
    key: str, rows: list[_Row], lacking: list[_Row], only_known: bool, strictly: bool
) -> bool:
    """Whether enough rows have the word: nine in ten for `clean`, all that pass for `suggest`.

    >>> [bool(report(["7 strokes"] * rows + ["5"]).options) for rows in (8, 9)]
    [False, True]
    """
    if not strictly:
        return not lacking and not only_known
    having, others = [row for row in rows if key in row.keys], _lacking(key, rows)
    return _count(others) * LACKING_ONE_IN <= _count(having + others)


def _has(row: _Row, key: str) -> bool:
    return key in map(unit_key, filter(None, row.texts))


def _has_known_unit(row: _Row, side: int) -> bool:
    text = row.texts[side]
    return may_be_a_prefix(text) or (side == _SUFFIX and (text == "m" or is_known_unit(text)))


def _is_bare_zero(row: _Row) -> bool:
    return row.row_group.is_zero and not any(row.keys)


def _has_a_rival(row: _Row, sides: set[int]) -> bool:
    """Whether the row is in a unit that the call names already."""
    return any(
        _has_known_unit(row, side) or (side in sides and not objection_to(text, False))
        for side, text in enumerate(row.texts)
        if text and not row.keys[side]
    )
