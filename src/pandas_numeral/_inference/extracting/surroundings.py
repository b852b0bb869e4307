"""What stands next to one amount in a cell: a sign, magnitudes, a unit, a word for a bound.

Each side is read outwards from the figure, until a word is not known.
"""

from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from ..._core.characters import MINUS_SIGNS, PLUS_SIGNS, POINTS, is_letter, word_key
from ..._core.settings import Settings
from ..._core.units import Unit
from ..._standard.grammar import ONE
from ..._words import listed
from ..cutting.cell_parts import Span, closing_dash_in, separators_of
from ..cutting.magnitude_search import MagnitudeWords
from ..cutting.vocabulary import (
    has_no_spaces,
    is_currency,
    is_money,
    is_one_unit,
    keys_of,
    longest_end,
    longest_start,
    lookup_key,
    relation_of,
    words_in,
)
from ..thresholds import CODE_DIGITS, MOST_UNIT_WORDS

WAVE_DASHES = "～〜~"


class Lexicon(NamedTuple):
    """What a column knows. `unsure` are the possible magnitudes that it gives no evidence for."""

    settings: Settings
    magnitudes: MagnitudeWords
    unsure: frozenset[str] = frozenset()

    def stated_unit(self, text: str) -> Unit | None:
        key = word_key(text)
        return next((unit for unit in self.settings.units if unit.text == key), None)


@dataclass
class Side:
    """The text on one side of an amount, as far as it is understood: up to `edge`.

    `own` belongs to this amount alone. `scales` may cover the other end of a range too.
    """

    edge: int
    own: list[Span] = field(default_factory=list)
    scales: list[Span] = field(default_factory=list)
    unit: Span | None = None
    relation: str = ""
    relation_at: Span = (0, 0)


def read_prefix(text: str, start: int, amount: Span, lexicon: Lexicon) -> Side:
    """Return what is understood of `text[start:]`, up to the amount.

    >>> extract(["over $-5"])[["relation", "low", "unit"]].to_numpy().tolist()
    [['>', -5, '$']]
    """
    side, figure = Side(amount[0]), text[slice(*amount)]
    while before := text[start : side.edge].rstrip():
        stop, words = start + len(before), before.removesuffix(":")
        bound = 0 if side.relation else longest_end(words, _prefix_relation)
        unit = longest_end(before, partial(_is_a_leading_unit, before, figure, lexicon))
        if not side.own and _is_its_own_sign(text, start, stop - 1):
            side.edge = stop - 1
            side.own.append((side.edge, stop))
        elif bound > unit:
            side.edge = start + len(words) - bound
            side.relation, side.relation_at = _prefix_relation(words[-bound:]), (side.edge, stop)
        elif unit and _take_unit(side, (stop - unit, stop), text, lexicon):
            side.edge = stop - unit
        elif not side.scales and (word := _sure_leading_magnitude(before, lexicon)):
            side.scales.append((stop - len(word), side.edge))
            side.edge = stop - len(word)
        else:
            break
    return side


def _is_a_leading_unit(before: str, figure: str, lexicon: Lexicon, word: str) -> bool:
    """Whether the `word` that ends `before` is one. A lone letter needs a long figure: `R500`."""
    if lexicon.stated_unit(word):
        return True
    ends_a_longer_word = len(word) == 1 and has_no_spaces(word) and is_letter(before[-2:-1] or " ")
    if ends_a_longer_word or not is_currency(word):
        return False
    is_long = len(figure) > CODE_DIGITS
    return is_money(word) or (is_long and not lexicon.magnitudes.split_trailing(word)[0])


def _sure_leading_magnitude(before: str, lexicon: Lexicon) -> str:
    _, words = lexicon.magnitudes.split_leading(before)
    return words[0] if words and words[0] not in lexicon.unsure else ""


def _prefix_relation(word: str) -> str:
    return "<=" if word in ("～", "〜") else relation_of(word, "prefix")


def _suffix_relation(word: str) -> str:
    return ">=" if word in tuple(WAVE_DASHES) else relation_of(word, "suffix")


def _is_its_own_sign(text: str, start: int, at: int) -> bool:
    """Whether the amount's sign stands here: `$-5` and `Change: -5`, but not `SR-14` or `A - 5`."""
    if text[at] not in MINUS_SIGNS + PLUS_SIGNS:
        return False
    before, after = text[start:at], text[at + 1 : at + 2]
    if not before.strip() or longest_end(before.rstrip(), _prefix_relation):
        return True
    if is_letter(before[-1]):
        return False
    return (before[-1] in " =" and after != " ") or bool(longest_end(before.rstrip(), is_money))


def _take_unit(side: Side, span: Span, text: str, lexicon: Lexicon) -> bool:
    """Take the unit, if there is room. One with a factor is a part of the number, as `%` is."""
    stated = lexicon.stated_unit(text[slice(*span)])
    if stated and (stated.factor._replace(negative=False) != ONE or not stated.named):
        side.scales.append(span)
    elif stated and (stated.factor.negative or stated.text in PLUS_SIGNS):
        side.own.append(span)
    elif side.unit is None:
        side.unit = span
    else:
        return False
    return True


def read_suffix(text: str, amount: Span, stop: int, lexicon: Lexicon, prefix_unit: str) -> Side:
    """Return what is understood of the text after the amount, up to `stop`.

    >>> extract(["5万円以上"])[["relation", "low", "unit"]].to_numpy().tolist()
    [['>=', 50000, '円']]
    """
    side, text = Side(amount[1]), text[:stop]
    _take_ending(side, text[slice(*amount)], text[amount[1] :], lexicon)
    while after := text[side.edge :].lstrip():
        start = stop - len(after)
        bound = 0 if side.relation else longest_start(after, _suffix_relation)
        words, unit = _magnitudes_and_unit(text, start, start > side.edge, prefix_unit, lexicon)
        _, reach = unit or max(words, default=(start, start))
        if start + bound > reach:
            side.edge = start + bound
            side.relation, side.relation_at = _suffix_relation(after[:bound]), (start, side.edge)
        elif not _take_words(side, words, unit, text, prefix_unit, lexicon):
            break
    if not side.relation:
        _take_late_bound(side, text)
    return side


def _take_words(
    side: Side, words: list[Span], unit: Span | None, text: str, prefix_unit: str, lexicon: Lexicon
) -> bool:
    """Return whether any word was taken. A cell has one unit, with no magnitude after it."""
    if words and side.unit:
        return False
    if words:
        side.scales += words
        side.edge = words[-1][1]
    is_free = unit and (not prefix_unit or lexicon.stated_unit(text[slice(*unit)]))
    if unit and is_free and _take_unit(side, unit, text, lexicon):
        side.edge = unit[1]
        return True
    return bool(words)


def _take_late_bound(side: Side, text: str) -> None:
    """Take a bound that stands after unknown words: `500 employees or more`."""
    rest = text[side.edge :].rstrip(" .")
    bound = longest_end(rest, _suffix_relation)
    if bound > 1 and len(words_in(rest[:-bound])) <= MOST_UNIT_WORDS:
        side.relation = _suffix_relation(rest[-bound:])
        side.relation_at = side.edge + len(rest) - bound, side.edge + len(rest)


def _take_ending(side: Side, figure: str, after: str, lexicon: Lexicon) -> None:
    """Take the end of `12,-`, `5.` or `12.50-`. The dash of `1994-` is as likely an open end."""
    believes_a_dash = separators_of(figure) or lexicon.stated_unit("+")
    endings = POINTS + MINUS_SIGNS if believes_a_dash else POINTS
    length = 1 if after.rstrip() in tuple(endings) else closing_dash_in(after)[0]
    if length:
        side.own.append((side.edge, side.edge + length))
        side.edge += length


def _magnitudes_and_unit(
    text: str, start: int, is_apart: bool, prefix_unit: str, lexicon: Lexicon
) -> tuple[list[Span], Span | None]:
    """Return the magnitudes and the unit that `text[start:]` begins with, as `万円以上` does."""
    after = text[start:]
    length = longest_start(after, partial(_are_whole_words, after, lexicon))
    words, unit = _split_off_unit(after[:length], lexicon)
    may_be_metres = words == ("m",) and not unit and is_apart and not is_money(prefix_unit)
    if may_be_metres and not lexicon.magnitudes.value_of("m"):
        return [], (start, start + 1)
    if not lexicon.unsure.isdisjoint(words):
        return [], None
    spans: list[Span] = []
    for word in words:
        at = text.index(word, spans[-1][1] if spans else start)
        spans.append((at, at + len(word)))
    stop = start + length
    return spans, (stop - len(unit), stop) if unit else None


def _split_off_unit(text: str, lexicon: Lexicon) -> tuple[tuple[str, ...], str]:
    return ((), text) if lexicon.stated_unit(text) else lexicon.magnitudes.split_trailing(text)


def _are_whole_words(after: str, lexicon: Lexicon, start: str) -> bool:
    """Whether this start of `after` is magnitudes and a unit, and no part of something longer."""
    words, unit = _split_off_unit(start, lexicon)
    following = after[len(start) :]
    if words and _starts_a_longer_word(words[-1], following):
        return False
    if not unit or lexicon.stated_unit(unit):
        return True
    is_also_a_word = lookup_key(unit) in keys_of("measures", "also_a_word")
    if is_also_a_word and following.strip()[:1].isalpha():  # 5 in stock
        return False
    return is_one_unit(unit) and longest_start(unit + following, _suffix_relation) < len(unit)


def _starts_a_longer_word(magnitude: str, following: str) -> bool:
    """Whether the magnitude is like the 百 of 百分点."""
    goes_on = following[:1].isalpha() and has_no_spaces(following)
    is_sure = magnitude in listed("possible_magnitudes", "always")
    return goes_on and not is_sure and not longest_start(following, _suffix_relation)
