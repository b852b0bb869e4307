"""What stands next to one amount in a cell: a sign, magnitudes, a unit, a word for a bound.

Each side is read outwards from the figure, until a word is not known.
"""

from dataclasses import dataclass, field
from typing import NamedTuple

from .._core.characters import MINUS_SIGNS, PLUS_SIGNS, POINTS, is_letter, word_key
from .._core.settings import Settings
from .._core.units import Unit
from .._standard.grammar import ONE
from .._words import listed
from .cell_parts import Span, closing_dash_in, marks_in
from .magnitude_search import MagnitudeWords
from .thresholds import CODE_DIGITS, MOST_UNIT_WORDS
from .words import (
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


def read_front(text: str, start: int, amount: Span, lexicon: Lexicon) -> Side:
    """For `text[start:]`, up to the amount."""
    side, figure = Side(amount[0]), text[slice(*amount)]
    while before := text[start : side.edge].rstrip():
        stop = start + len(before)

        def is_a_unit(word: str, before: str = before) -> bool:
            is_part = (
                len(word) == 1 and len(before) > 1 and has_no_spaces(word) and is_letter(before[-2])
            )
            is_sure = is_money(word) or (
                is_currency(word)
                and len(figure) > CODE_DIGITS
                and not lexicon.magnitudes.split_behind(word)[0]
            )
            return bool(lexicon.stated_unit(word)) or (is_sure and not is_part)

        bound = 0 if side.relation else longest_end(before.removesuffix(":"), _front_relation)
        unit = longest_end(before, is_a_unit)
        if (
            before[-1] in MINUS_SIGNS + PLUS_SIGNS
            and not side.own
            and _is_a_sign(text, start, stop - 1)
        ):
            length = 1
            side.own.append((stop - 1, stop))
        elif bound > unit:
            length = bound + before.endswith(":")
            side.relation, side.relation_at = (
                _front_relation(before[-length:][:bound]),
                (stop - length, stop),
            )
        elif unit and _take_unit(side, (stop - unit, stop), text, lexicon):
            length = unit
        elif (
            (words := lexicon.magnitudes.split_front(before)[1])
            and not side.scales
            and words[0] not in lexicon.unsure
        ):
            length = len(words[0])
            side.scales.append((stop - length, side.edge))
        else:
            break
        side.edge = stop - length
    return side


def _front_relation(word: str) -> str:
    return "<=" if word in ("～", "〜") else relation_of(word, "front")


def _behind_relation(word: str) -> str:
    return ">=" if word in tuple(WAVE_DASHES) else relation_of(word, "behind")


def _is_a_sign(text: str, start: int, at: int) -> bool:
    """`$-5` and `Change: -5`, but not `SR-14` or `Price - 500`."""
    before, after = text[start:at], text[at + 1 : at + 2]
    if not before.strip() or longest_end(before.rstrip(), _front_relation):
        return True
    if is_letter(before[-1]):
        return False
    return (before[-1] in " =" and after != " ") or bool(longest_end(before.rstrip(), is_money))


def _take_unit(side: Side, span: Span, text: str, lexicon: Lexicon) -> bool:
    """A unit with a factor is a part of the number, as a percent sign is."""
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


def read_behind(text: str, amount: Span, stop: int, lexicon: Lexicon, front_unit: str) -> Side:
    """For the text behind the amount, up to `stop`. A cell has one unit, which may be in front."""
    side = Side(amount[1])
    _take_ending(side, text[slice(*amount)], text[amount[1] : stop], lexicon)
    while after := text[side.edge : stop].lstrip():
        start = stop - len(after)
        bound = 0 if side.relation else longest_start(after, _behind_relation)
        words, unit = _magnitudes_and_unit(after, start > side.edge, front_unit, lexicon)
        length = unit[1] if unit else words[-1][1] if words else 0
        if bound > length:
            side.relation, side.relation_at = (
                _behind_relation(after[:bound]),
                (start, start + bound),
            )
            side.edge = start + bound
            continue
        if words and side.unit is None:
            side.scales += [(start + first, start + last) for first, last in words]
            side.edge = start + words[-1][1]
        elif words:
            break
        is_free = unit and (not front_unit or lexicon.stated_unit(after[slice(*unit)]))
        if unit and is_free and _take_unit(side, (start + unit[0], start + unit[1]), text, lexicon):
            side.edge = start + unit[1]
        elif not words:
            break
    rest = text[side.edge : stop].rstrip(" .")
    bound = longest_end(rest, _behind_relation) if rest and not side.relation else 0
    if bound > 1 and len(words_in(rest[:-bound])) <= MOST_UNIT_WORDS:  # 500 employees or more
        side.relation = _behind_relation(rest[-bound:])
        side.relation_at = side.edge + len(rest) - bound, side.edge + len(rest)
    return side


def _take_ending(side: Side, figure: str, after: str, lexicon: Lexicon) -> None:
    """Take the end of `12,-`, `5.` or `12.50-`. The dash of `1994-` is as likely an open end."""
    believes_a_dash = marks_in(figure) or lexicon.stated_unit("+")
    endings = POINTS + MINUS_SIGNS if believes_a_dash else POINTS
    length = 1 if after.rstrip() in tuple(endings) else closing_dash_in(after)[0]
    if length:
        side.own.append((side.edge, side.edge + length))
        side.edge += length


def _magnitudes_and_unit(
    after: str, is_apart: bool, front_unit: str, lexicon: Lexicon
) -> tuple[list[Span], Span | None]:
    """Where they stand in a text that starts with them, as `万円以上` does."""

    def split(start: str) -> tuple[tuple[str, ...], str]:
        return ((), start) if lexicon.stated_unit(start) else lexicon.magnitudes.split_behind(start)

    def is_whole(start: str) -> bool:
        words, rest = split(start)
        following = after[len(start) :]
        # 百 starts the word 百分点.
        is_cut = following[:1].isalpha() and has_no_spaces(following)
        is_unsure = words and words[-1] not in listed("possible_magnitudes", "always")
        if is_unsure and is_cut and not longest_start(following, _behind_relation):
            return False
        if not rest or lexicon.stated_unit(rest):
            return True
        is_a_word = (
            lookup_key(rest) in keys_of("measures", "also_a_word")
            and following.strip()[:1].isalpha()
        )
        return (
            is_one_unit(rest)
            and not is_a_word
            and longest_start(rest + following, _behind_relation) < len(rest)
        )

    length = longest_start(after, is_whole)
    words, rest = split(after[:length])
    is_stated = lexicon.magnitudes.value_of("m")
    if words == ("m",) and not rest and is_apart and not is_money(front_unit) and not is_stated:
        return [], (0, 1)
    if not lexicon.unsure.isdisjoint(words):
        return [], None
    spans: list[Span] = []
    for word in words:
        start = after.index(word, spans[-1][1] if spans else 0)
        spans.append((start, start + len(word)))
    return spans, (length - len(rest), length) if rest else None
