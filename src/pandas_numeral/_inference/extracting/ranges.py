"""Take a cell apart for `extract`: which characters make each end, the unit and the note.

Nothing is read here. Each end is a text that the core reads, such as `$53K`.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ..._core.characters import DASHES, plain_spaces, trim
from ..._core.settings import Settings
from ..._standard.digits import has_digits
from ..cutting.cell_parts import Span, figure_spans
from ..cutting.magnitude_search import magnitudes_for
from ..cutting.number_words import leading_number_word
from ..cutting.vocabulary import (
    find_listed,
    is_currency_symbol,
    is_money,
    keys_of,
    longest_end,
    longest_start,
    lookup_key,
)
from ..evidence.brackets import bracketed_in, value_in_brackets
from ..evidence.lookalikes import names_a_month
from ..evidence.objections import Risk, objection_to, objection_to_suffix, unit_key
from ..thresholds import CODE_DIGITS, LONGEST_CELL, LONGEST_UNIT, YEAR_DIGITS
from .direction import may_be_turned
from .surroundings import WAVE_DASHES, Lexicon, Side, read_prefix, read_suffix

_BRACKETS = re.compile(r"[(\[（［【][^)\]）］】]*[)\]）］】]?")
_REMARK_MARK = re.compile("[·•;|\n]")
_LOWER, _UPPER = (">", ">="), ("<", "<=")
_LINKS = re.compile(f"[{re.escape(DASHES)}{WAVE_DASHES}…]")
# `120/80` and `1989/90` are pairs. Persian ones may be decimals, and the core flags those.
_PAIR = re.compile(r"(?!\d/\d\d?$)[^ /۰-۹]+/\d+")
# The digits of `+inf.0` and `#x10` are not decimal number.
_SCHEME_PREFIX = re.compile(r"(?:[+-](?:inf|nan)\.|#[box])$", re.IGNORECASE)


class Pieces(NamedTuple):
    """A bound or a single number is in `low`. `covered` is `low` with the high end's magnitude.

    `risk` is a word of the note that touches the number, and may be a sign or a magnitude.
    """

    relation: str
    low: list[Span]
    high: list[Span]
    covered: list[Span]
    unit: Span | None
    note: list[Span]
    risk: str


class _End(NamedTuple):
    prefix: Side
    amount: Span
    suffix: Side

    @property
    def unit(self) -> Span | None:
        return self.prefix.unit or self.suffix.unit

    @property
    def spans(self) -> list[Span]:
        sides = self.prefix, self.suffix
        return [self.amount, *(span for side in sides for span in (*side.own, *side.scales))]


def take_apart(cell: str, lexicon: Lexicon) -> Pieces | None:
    """Return the cell's pieces, or None if it is not understood. It has no invisible marks.

    >>> extract(["$53K-$91K (est.)"])[["low", "high", "unit", "note"]].to_numpy().tolist()
    [[53000, 91000, '$', '(est.)']]
    """
    written = plain_spaces(cell)
    text, enclosing = _without_remarks(cell, written)
    amounts = _amounts(text, lexicon)
    if len(amounts) not in (1, 2) or any(_is_no_amount(text, each, lexicon) for each in amounts):
        return None
    prefix = read_prefix(text, 0, amounts[0], lexicon)
    if _touches_a_letter(text, amounts[0], prefix):
        return None
    if len(amounts) == 2:
        return None if enclosing else _range(prefix, amounts, text, written, lexicon)
    suffix = read_suffix(text, amounts[0], len(text), lexicon, _unit_text(prefix, text))
    if enclosing and _has_words(prefix, suffix, text[: enclosing[1][0]], lexicon):
        return None
    return _single(_End(prefix, amounts[0], suffix), enclosing, text, written)


def _unit_text(side: Side, text: str) -> str:
    return text[slice(*side.unit)] if side.unit else ""


def _touches_a_letter(text: str, amount: Span, prefix: Side) -> bool:
    """Whether a letter that is not understood touches the digits. Scripts without case may do so.

    >>> extract(["V6(3456 cc)", "RM6"])["number"].tolist()
    [<NA>, 6]
    """
    letter = text[: amount[0]][-1:]
    return prefix.edge == amount[0] and letter.lower() != letter.upper()


def _has_words(prefix: Side, suffix: Side, enclosed: str, lexicon: Lexicon) -> bool:
    """Whether parentheses hold more than an amount, and so are not minus: `(2016 Video)`."""
    unit = _unit_text(suffix, enclosed)
    is_a_measure = unit and not is_money(unit) and not lexicon.stated_unit(unit)
    rest = enclosed[: prefix.edge] + enclosed[suffix.edge :]
    has_words = is_a_measure or any(map(str.isalpha, rest))
    return bool(has_words) and not lexicon.settings.parentheses


def _without_remarks(cell: str, written: str) -> tuple[str, list[Span]]:
    """Return the text with spaces for its remarks, and where the parentheses of `(5)` stand.

    A remark is in brackets, or after a separator like `·`.
    """
    text = _BRACKETS.sub(lambda match: " " * len(match[0]), written)
    spans = figure_spans(text)
    if not spans:
        brackets = list(_BRACKETS.finditer(written))
        if len(brackets) != 1 or brackets[0][0][0] + brackets[0][0][-1] not in ("()", "（）"):
            return text, []
        start, stop = brackets[0].span()
        inner = f"{written[:start]} {written[start + 1 : stop - 1]} {written[stop:]}"
        is_alone = not written[:start].strip() or is_money(written[:start].strip())
        return (inner, [(start, start + 1), (stop - 1, stop)]) if is_alone else (text, [])
    mark = _REMARK_MARK.search(cell, spans[0][1])
    return text[: mark.start()].ljust(len(text)) if mark else text, []


def _amounts(text: str, lexicon: Lexicon) -> list[Span]:
    """Return the figures, with those joined that make one sum: `1億2000万`."""
    spans = figure_spans(text)
    is_between = spans and longest_end(text[: spans[0][0]].rstrip(" $€£₹"), _opens)
    amounts = spans[:1]
    for start, stop in spans[1:]:
        between = text[amounts[-1][1] : start]
        words = lexicon.magnitudes.split_between(between) if len(between) <= LONGEST_UNIT else None
        # In "between 2 million and 3 million", "and" adds nothing.
        is_link = is_between and len(amounts) == 1 and longest_end(between.rstrip(), _is_and)
        if words and not is_link and lexicon.unsure.isdisjoint(words):
            amounts[-1] = amounts[-1][0], stop
        elif len(amounts) == 2:
            return []
        else:
            amounts.append((start, stop))
    return amounts


def _is_no_amount(text: str, amount: Span, lexicon: Lexicon) -> bool:
    figure = text[slice(*amount)]
    if _SCHEME_PREFIX.search(text, 0, amount[0]):
        return True
    if figure.isdigit() and (len(figure) <= CODE_DIGITS or len(figure) == YEAR_DIGITS):
        return names_a_month(text[: amount[0]], text[amount[1] :])
    return bool(_PAIR.fullmatch(figure)) and not lexicon.settings.separators.has_slash


def _opens(word: str) -> bool:
    return lookup_key(word) in keys_of("relations", "opens")


def _closes(word: str) -> bool:
    return lookup_key(word) in keys_of("relations", "closes")


def _is_and(word: str) -> bool:
    return lookup_key(word) in keys_of("relations", "and")


def _is_a_link(word: str) -> bool:
    return _is_and(word) or lookup_key(word) in keys_of("relations", "to")


def _single(end: _End, enclosing: list[Span], text: str, written: str) -> Pieces | None:
    prefix, _, suffix = end
    bounds = [side for side in (prefix, suffix) if side.relation not in ("", "~")]
    if len({side.relation[0] for side in bounds}) > 1 or may_be_turned(prefix, suffix, text):
        return None
    told = bounds or [side for side in (prefix, suffix) if side.relation]
    known = [*end.spans, *enclosing, *(side.relation_at for side in told)]
    return Pieces(
        told[0].relation if told else "=",
        [*_end_text(end, end.unit, text), *enclosing],
        [],
        [],
        end.unit,
        _rest(written, [*known, *filter(None, [end.unit])]),
        _risk(text, end, end, end.unit) or _risk_in_brackets(written),
    )


def _range(
    prefix: Side, amounts: list[Span], text: str, written: str, lexicon: Lexicon
) -> Pieces | None:
    """Return the pieces for the first link that makes a range of the two amounts.

    >>> extract(["between $5 and $10 million"])[["low", "high"]].to_numpy().tolist()
    [[5000000, 10000000]]
    """
    first, second = amounts
    for link in _links(text, first[1], second[0]):
        inner = read_prefix(text, link[1], second, lexicon)
        if text[link[1] : inner.edge].strip():
            continue
        prefix_unit = _unit_text(prefix, text)
        own_unit = _unit_text(inner, text) or prefix_unit
        low = _End(prefix, first, read_suffix(text, first, link[0], lexicon, prefix_unit))
        high = _End(inner, second, read_suffix(text, second, len(text), lexicon, own_unit))
        if _is_a_range(low, link, high, text):
            return _range_pieces(low, link, high, text, written, lexicon)
    return None


def _around_a_range(low: _End, high: _End, text: str) -> tuple[Span, Span]:
    """Return the words such as "between", before and after it. Each span may be empty."""
    start, after = len(text[: low.prefix.edge].rstrip()), text[high.suffix.edge :].lstrip()
    stop = len(text) - len(after)
    opening, closing = longest_end(text[:start], _opens), longest_start(after, _closes)
    return (start - opening, start), (stop, stop + closing)


def _is_a_range(low: _End, link: Span, high: _End, text: str) -> bool:
    """Whether the link makes one.

    A dash or "to" does. "And" also needs "between", and nothing at all needs two bounds.

    >>> extract(["5 to 9", "5 and 9"])["relation"].notna().tolist()
    [True, False]
    """
    word = text[slice(*link)]
    is_bounded = _says(low, _LOWER) and _says(high, _UPPER)
    is_between = any(start < stop for start, stop in _around_a_range(low, high, text))
    is_linked = is_bounded or (bool(word) and (is_between or not _is_and(word)))
    # `24 pts - 25 pts`: a word after the low end must stand after the high one too.
    twin = text[low.suffix.edge : link[0]].strip()
    units = {unit_key(text[slice(*end.unit)]) for end in (low, high) if end.unit}
    is_in_one_unit = text[high.suffix.edge :].lstrip().startswith(twin) and len(units) <= 1
    return is_linked and is_in_one_unit and not _says(low, _UPPER)


def _range_pieces(
    low: _End, link: Span, high: _End, text: str, written: str, lexicon: Lexicon
) -> Pieces:
    """Return the pieces. Each end borrows what it lacks: the unit, and perhaps a magnitude."""
    unit = high.unit or low.unit
    low_unit = low.unit or (None if _has_a_factor(low, text, lexicon) else high.suffix.unit)
    shared = [] if high.prefix.scales or high.suffix.scales else low.prefix.scales
    has_own_units = low.suffix.unit and _has_a_factor(high, text, lexicon)
    covered: list[Span] = []
    if not has_own_units and (cover := _covering(low, high, text)):
        covered = _end_text(low, None if low.suffix.unit else low_unit, text) + _spaced(cover, text)
    return Pieces(
        "range",
        low=_end_text(low, low_unit, text),
        high=[*_end_text(high, high.unit or low.prefix.unit, text), *shared],
        covered=covered,
        unit=unit,
        note=_rest(written, _understood(low, link, high, text)),
        risk=_risk(text, low, high, unit) or _risk_in_brackets(written),
    )


def _understood(low: _End, link: Span, high: _End, text: str) -> list[Span]:
    """Return all that belongs to the range, and so is not a note."""
    spans = [*low.spans, *high.spans, (low.suffix.edge, link[1]), *_around_a_range(low, high, text)]
    spans += [side.relation_at for side in (low.prefix, low.suffix) if side.relation in _LOWER]
    spans += [side.relation_at for side in (high.prefix, high.suffix) if side.relation in _UPPER]
    return [*spans, *filter(None, (low.unit, high.unit))]


def _has_a_factor(end: _End, text: str, lexicon: Lexicon) -> bool:
    """Whether this end has a unit that the call gives a factor, as `500 g` may."""
    units = (lexicon.stated_unit(text[slice(*span)]) for span in end.suffix.scales)
    return any(unit and unit.named for unit in units)


def _links(text: str, start: int, stop: int) -> Iterator[Span]:
    """Yield what may join two ends: a dash, a word, and then nothing, as in `10以上20未満`."""
    places = range(start, stop) if stop - start <= 2 * LONGEST_UNIT else ()
    for at in places:
        if match := _LINKS.match(text, at, stop):
            yield match.span()
    for at in places:
        is_inside_a_word = text[at - 1 : at + 1].isascii() and text[at - 1].isalpha()
        is_a_start = text[at] != " " and not is_inside_a_word
        if is_a_start and (length := longest_start(text[at:stop], _is_a_link)):
            yield at, at + length
    yield from ((at, at) for at in (*places, stop))


def _says(end: _End, relations: tuple[str, ...]) -> bool:
    return end.prefix.relation in relations or end.suffix.relation in relations


def _covering(low: _End, high: _End, text: str) -> list[Span]:
    """Return what the low end may take from the high one: `万` in `1-1.5万`, and in `3百-5百万`."""
    own, other = ([text[slice(*span)] for span in end.suffix.scales] for end in (low, high))
    if low.prefix.scales or figure_spans(text[slice(*low.amount)])[1:]:
        return []
    first, *later = figure_spans(text[slice(*high.amount)])
    if later and not own:  # the first word of a sum
        return [(high.amount[0] + first[1], high.amount[0] + later[0][0])]
    return high.suffix.scales[len(own) :] if own == other[: len(own)] else []


def _end_text(end: _End, unit: Span | None, text: str) -> list[Span]:
    """Return what the core is to read of this end.

    The unit is evidence for the separators, as in `Rp 75.000`. But `m` may also be a magnitude.
    """
    has_unit = unit and text[slice(*unit)] != "m"
    return _spaced([*end.spans, *([unit] if unit and has_unit else [])], text)


def _spaced(spans: list[Span], text: str) -> list[Span]:
    """Return the spans with the space before each word, which keeps the words apart."""
    spaced = []
    for start, stop in spans:
        follows_a_space = text[start - 1 : start] == " " and text[start].isalpha()
        spaced.append((start - 1 if follows_a_space else start, stop))
    return spaced


def _rest(written: str, known: list[Span]) -> list[Span]:
    """Return the runs of text that are left, without the spaces around them."""
    runs, start = [], 0
    for first, last in [*sorted(known), (len(written), len(written))]:
        if (run := written[start:first]).strip(" "):
            runs.append((first - len(run.lstrip(" ")), start + len(run.rstrip(" "))))
        start = max(start, last)
    return runs


def _risk(text: str, first: _End, last: _End, unit: Span | None) -> str:
    """Return a word next to the ends that may change their value, or ""."""
    beside_money = unit is not None and is_money(text[slice(*unit)])
    return _risk_in_prefix(text[: first.prefix.edge]) or _risk_in_suffix(text, last, beside_money)


def _risk_in_prefix(before: str) -> str:
    if not before.split():
        return ""
    word = before.split()[-1]
    objection = objection_to(word, beside_money=False)
    is_at_risk = word[-1] in DASHES or (objection and objection.changes_the_value)
    return word if is_at_risk else leading_number_word(before.strip())


def _risk_in_suffix(text: str, end: _End, beside_money: bool) -> str:
    after = text[end.suffix.edge :]
    words = after.split()[:2]
    if not words:
        return ""
    is_joined = end.suffix.edge == end.amount[1] and not after.startswith(" ")
    objection = objection_to_suffix(
        " ".join(words), beside_money, is_joined, bool(end.suffix.scales)
    )
    is_next = objection and (objection.word in words[0] or objection.risk is Risk.VALUE)
    if objection and objection.changes_the_value and is_next:
        return objection.word
    if len(words) == 1 and words[0] in tuple(DASHES):
        return words[0]
    return find_listed(after[: LONGEST_UNIT // 2], keys_of("values"))


def _risk_in_brackets(written: str) -> str:
    """Return the magnitude or sign of a remark without a number of its own: `300(万/套)`."""
    beside_money = any(map(is_currency_symbol, written))
    found = ((inside, value_in_brackets(inside, beside_money)) for inside in bracketed_in(written))
    return next(
        (word for inside, word in found if word and (word == inside or not has_digits(inside))), ""
    )


def relation_in(cell: str, settings: Settings) -> str:
    """Return what `extract` would find, such as "range" or "<"; or "", if it finds nothing."""
    return _relation_in_short(cell, settings) if len(cell) <= LONGEST_CELL else ""


@lru_cache(maxsize=4096)
def _relation_in_short(cell: str, settings: Settings) -> str:
    pieces = take_apart(trim(cell), Lexicon(settings, magnitudes_for(settings.magnitudes, "")))
    return pieces.relation if pieces else ""
