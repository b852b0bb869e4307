"""The moves that could read refused cells. Each rule looks at the first of them."""

from collections.abc import Iterator

from ..._options.read_options import Options
from ..._words import listed
from ..choosing.magnitude_rules import (
    currency_of,
    is_a_prefix,
    is_likelier_a_unit,
    lacks_evidence,
    open_magnitudes,
    values_in_one_language,
)
from ..cutting.row_groups import RowGroup, rows_in
from ..cutting.vocabulary import (
    is_ascii_letter,
    keys_of,
    lookup_key,
    other_value_of,
    possible_values,
    words_in,
)
from ..evidence.draft import Draft
from ..evidence.ledgers import has_a_minus, ledger_signs
from ..evidence.lookalikes import has_a_known_unit
from ..evidence.objections import Risk, is_a_sign, is_guarded, risks_of, unit_key
from ..evidence.reader_calls import with_magnitudes, with_units
from ..evidence.separator_counts import clues_of
from ..evidence.sizes import size_factors, whole_cents
from ..judging.finding import Fit
from ..judging.leftovers import has_a_refused_note, unnamed_texts
from ..judging.quantities import FLAG, is_a_flag, quantities_among
from ..judging.status import sort_row_groups
from ..judging.wrappings import droppable_remarks, frame_of
from ..thresholds import FEWEST_NUMBERS, LACKING_ONE_IN, MOST_ANSWERS, MOST_UNIT_WORDS
from .fit import is_beside_another_unit, likely_a_unit, likely_multiplies
from .move import Move, fit_if, naming


def moves_for_refused(refused: list[RowGroup], draft: Draft) -> list[Move]:
    """Return the moves of every rule below."""
    rules = [_ledger, _two_sizes, _cents, _flags, _magnitudes, _signs, _plus, _remarks, _separators]
    rules += [_guard, _one_word, _all_words]
    return [move for rule in rules for move in rule(refused, draft)] if refused else []


def _ledger(refused: list[RowGroup], draft: Draft) -> Iterator[Move]:
    """Yield the moves that make the debit negative, or else the credit.

    >>> report(["400,00 D", "250,00 C"]).questions[None]
    [{'unit': {'C': 1, 'D': -1}}, {'unit': {'C': -1, 'D': 1}}, {'unit': ['C']}]
    """
    signs = ledger_signs(draft.row_groups)
    if signs.keys() & {refused[0].texts[0], refused[0].suffix_words}:
        yield naming(signs, Fit.LIKELY, draft)
        yield naming({text: -sign for text, sign in signs.items()}, Fit.POSSIBLE, draft)


def _two_sizes(refused: list[RowGroup], draft: Draft) -> Iterator[Move]:
    """Yield the move that gives `500 g` a factor beside `2 kg`."""
    factors, kept = size_factors(draft.row_groups, refused[0].suffix_words)
    if factors:
        yield naming(factors, Fit.LIKELY, draft)._replace(unit=kept)


def _cents(refused: list[RowGroup], draft: Draft) -> Iterator[Move]:
    """Yield the move that makes hundredths of `99¢` beside `1.20`."""
    cents = whole_cents(draft.row_groups)
    if refused[0] in cents:
        hundredths = {each.texts[1]: 0.01 for each in cents}
        yield Move({"unit": with_units(draft.request.options, hundredths)}, Fit.LIKELY)


def _flags(refused: list[RowGroup], draft: Draft) -> Iterator[Move]:
    """Yield the move that drops the letters by which statistics qualify a value.

    >>> report(["4.4 p", "3.9 b", "5.1"]).answers
    {None: {'unit': ['b', 'p']}}
    """
    lettered = [
        each for each in draft.row_groups if FLAG.fullmatch(each.suffix_words) and not each.texts[0]
    ]
    flags = [each for each in lettered if {*each.suffix_words} <= {*listed("measures", "flag")}]
    has_a_sure_one = any(is_a_flag(each) and not each.magnitudes for each in flags)
    has_a_single_letter = any(len(each.suffix_words) == 1 for each in flags)
    if refused[0] in flags and has_a_sure_one and has_a_single_letter:
        letters = sorted(each.suffix_words for each in flags)
        yield naming(dict.fromkeys(letters, 1), Fit.LIKELY, draft)


def _magnitudes(refused: list[RowGroup], draft: Draft) -> Iterator[Move]:
    """Yield the moves that give each such word its usual value, its next one, or none.

    >>> report(["300K", "12"]).questions[None]
    [{'magnitudes': {'K': 1000}}, {}, {'unit': ['K']}]
    """
    having: dict[str, list[RowGroup]] = {}
    for row_group in refused if open_magnitudes(refused[0], draft) else ():
        for word in open_magnitudes(row_group, draft):
            having.setdefault(word, []).append(row_group)
    if not having:
        return
    values = {
        word: _worths_of(word, row_groups, [*having], draft) for word, row_groups in having.items()
    }
    multiplies = all(
        likely_multiplies(word, row_groups, draft) for word, row_groups in having.items()
    )
    for rank, fit in ((1, Fit.LIKELY), (2, Fit.POSSIBLE)):
        chosen = {word: each[:rank][-1] for word, each in values.items() if each}
        options: Options = {"magnitudes": with_magnitudes(draft.request, chosen)}
        yield Move(options, fit if multiplies else Fit.NEVER_FIRST)
    # Two such words tell numbers apart, so they cannot both mean nothing.
    if len({*map(lookup_key, having)}) == 1 and not currency_of(refused[0]):
        is_a_unit = any(
            likely_a_unit(word, row_groups, draft) for word, row_groups in having.items()
        )
        mixes_units = is_beside_another_unit(min(having), draft)
        options = {"unit": with_units(draft.request.options, dict.fromkeys(having, 1))}
        yield Move(options, fit_if(is_a_unit and not mixes_units, Fit.NEVER_FIRST))


def _worths_of(word: str, having: list[RowGroup], all_words: list[str], draft: Draft) -> list[int]:
    """Return what the word may be worth, the likeliest first. Beside MM, an M is a thousand."""
    local = other_value_of(word, currency_of(having[0])) if is_ascii_letter(word) else None
    roman = 1000 if word in ("M", "m") and "mm" in map(lookup_key, all_words) else None
    mega = min(possible_values(word)) if is_a_prefix(word, having) else None
    together = values_in_one_language(draft.row_groups).get(word)
    likeliest = filter(None, (roman, local, mega, together))
    return list(dict.fromkeys([*likeliest, *possible_values(word)]))


def _signs(refused: list[RowGroup], draft: Draft) -> Iterator[Move]:
    """Yield the moves that make one such text a minus. If it is alone, it may mean nothing.

    >>> report(["▲1.5", "▼2.5"]).answers
    {None: {'unit': {'▲': 1, '▼': -1}}}
    """
    texts = (text for row_group in refused for text in unnamed_texts(row_group, draft))
    signs = list(dict.fromkeys(filter(is_a_sign, texts)))[:MOST_ANSWERS]
    if not any(map(is_a_sign, unnamed_texts(refused[0], draft))):
        return
    downs = [sign for sign in signs if _is_listed_as(sign, "down")]
    marked = [each for each in refused if {*unnamed_texts(each, draft)} & {*(downs or signs)}]
    if negative_already := list(filter(has_a_minus, marked)):  # a factor would reverse it
        is_sure = negative_already == marked
        yield naming(dict.fromkeys(signs, 1), fit_if(is_sure, Fit.NEVER_FIRST), draft)
        return
    alone = [[sign] for sign in signs[:2] if sign not in downs]
    for negative in filter(None, [downs, *alone]):
        factors = {sign: -1 if sign in negative else 1 for sign in signs}
        fit = _fit_of_minus(negative[0], signs, refused[0])
        yield naming(factors, Fit.NEVER_FIRST if lacks_evidence(negative[0], draft) else fit, draft)
    if len(signs) == 1:
        is_no_minus = _is_listed_as(signs[0], "up") or is_likelier_a_unit(signs[0], draft)
        yield naming({signs[0]: 1}, fit_if(is_no_minus, Fit.NEVER_FIRST), draft)


def _fit_of_minus(sign: str, signs: list[str], row_group: RowGroup) -> Fit:
    """Return how likely the sign is a minus.

    A lone `△` is Japan's minus. A leading letter is a class, and a lone `CR` may be either.
    """
    if (sign == row_group.texts[0] and is_ascii_letter(sign)) or _is_listed_as(sign, "up"):
        return Fit.NEVER_FIRST
    return fit_if(_is_listed_as(sign, "down") or len(signs) == 1, Fit.NEVER_FIRST)


def _is_listed_as(text: str, heading: str) -> bool:
    spellings = map(lookup_key, (text, *words_in(text)))
    return not keys_of("signs", heading).isdisjoint(spellings)


def _plus(refused: list[RowGroup], draft: Draft) -> Iterator[Move]:
    """Yield the move that drops the plus of `500+`. It is likely if nearly all numbers have it.

    >>> report(["100+", "500+", "50+"]).answers, report(["100", "200", "500+"]).answers
    ({None: {'unit': ['+']}}, {None: None})
    """
    if refused[0].end_sign == "+":
        numbers = [each for each in draft.row_groups if each.parts]
        lacking = rows_in(each for each in numbers if each.end_sign != "+")
        rows = rows_in(numbers)
        is_usual = lacking * LACKING_ONE_IN <= rows and rows >= FEWEST_NUMBERS
        yield naming({"+": 1}, fit_if(is_usual, Fit.NEVER_FIRST), draft)


def _remarks(refused: list[RowGroup], draft: Draft) -> Iterator[Move]:
    """Yield the move that drops the remark of `529544 (1)`."""
    if remarked := [each for each in droppable_remarks(draft) if each in refused]:
        yield Move({"notes": "all"}, Fit.LIKELY, remarked[0])
    elif has_a_refused_note(refused[0], draft):
        yield Move({"notes": True}, Fit.NEVER_FIRST)


def _separators(refused: list[RowGroup], draft: Draft) -> Iterator[Move]:
    """Yield the move with the separators that would read `3,25` beside `12.5`."""
    first = refused[0]
    if not first.parts or first.end_sign == "+" or unnamed_texts(first, draft):
        return
    clue = clues_of(first, draft.request.reader.settings.separators.groupings)[-1]
    separators = {"decimal": clue.decimal, "thousands": clue.thousands}
    if any(separators.values()):
        names = (
            name
            for name, separator in separators.items()
            if separator or name in draft.given.options
        )
        yield Move({name: separators[name] or None for name in names}, Fit.POSSIBLE)


def _guard(refused: list[RowGroup], draft: Draft) -> Iterator[Move]:
    """Yield the move that drops the apostrophe of `'-0.35`."""
    if is_guarded(refused[0]):
        yield naming({refused[0].texts[0]: 1}, Fit.LIKELY, draft)


def _one_word(refused: list[RowGroup], draft: Draft) -> Iterator[Move]:
    """Yield the move that drops the word of `4 rooms`. It is likely if most numbers have it."""
    first, numbers = refused[0], sort_row_groups(draft).numbers
    keys = [*map(unit_key, unnamed_texts(first, draft))]
    if not keys or not _may_be_dropped(first) or open_magnitudes(first, draft):
        return
    if first in quantities_among(refused, numbers, draft):
        alike = [each for each in refused if [*map(unit_key, unnamed_texts(each, draft))] == keys]
        spellings = (text for row_group in alike for text in _texts_to_drop(row_group, draft))
        is_usual = 2 * rows_in(alike) > rows_in(alike + numbers)
        yield naming(dict.fromkeys(spellings, 1), fit_if(is_usual, Fit.NEVER_FIRST), draft)


def _all_words(refused: list[RowGroup], draft: Draft) -> Iterator[Move]:
    """Yield the move that drops several unknown words. It is never first: they may be units.

    >>> report(["5 Marla", "1 Kanal", "7 Marla"]).questions[None][-1]
    {'unit': ['Marla', 'Kanal']}
    """
    worded = [each for each in draft.row_groups if each.texts[1] and not each.texts[0]]
    words = dict.fromkeys((each.texts[1] for each in worded), 1)
    are_unknown = all(_may_be_dropped(each) and _is_an_unknown_word(each) for each in worded)
    if refused[0] in worded and are_unknown and 1 < len(words) <= MOST_ANSWERS:
        yield naming(words, Fit.NEVER_FIRST, draft)._replace(shown_by=worded[-1])


def _texts_to_drop(row_group: RowGroup, draft: Draft) -> list[str]:
    """Return the texts to name.

    The dash of `3-room` goes with its word, or it would be left as a minus.
    """
    frame = frame_of(row_group) if row_group.parts and row_group.parts.signed_suffix else None
    return list(filter(None, frame)) if frame else unnamed_texts(row_group, draft)


def _may_be_dropped(row_group: RowGroup) -> bool:
    return risks_of(row_group) <= {Risk.DASH}


def _is_an_unknown_word(row_group: RowGroup) -> bool:
    return not has_a_known_unit(row_group) and len(row_group.texts[1].split()) <= MOST_UNIT_WORDS
