"""The cells with digits that the options do not read: what they are, and what to ask about them."""

import re
from collections import Counter
from itertools import pairwise

from .._columns.digit_facts import YEAR
from .._core.characters import word_key
from .._core.settings import Settings
from .._options import Options
from .cell_parts import cut_cell, marks_in
from .draft import Draft, Remark, Topic
from .lookalikes import is_a_code, is_a_label, names_a_month, topic_of_name, touches_a_short_number
from .magnitudes import ask_about_magnitudes, open_magnitudes
from .mark_counts import witnesses_of
from .objections import Objection, Risk, is_quoted, objection_to, objections, unit_key
from .ranges import relation_in
from .samples import SCALING_SIGNS, Sample, rows_in
from .thresholds import LONGEST_CELL, MOST_ANSWERS, MOST_UNIT_WORDS, REFUSED_ONE_IN
from .trials import with_units
from .words import (
    is_ascii_letter,
    is_currency,
    is_known_unit,
    is_money,
    keys_of,
    longest_end,
    lookup_key,
    words_in,
)

# The letters that statistics put behind a value, as in `4.4 p`.
_FLAG = re.compile("[a-z]{1,3}")
_REMARK = re.compile(r" *[(\[（].*")
_TIME_OR_DATE = re.compile(r"\d:\d|\d([-./])\d+\1\d")
_TELLING_SAMPLES = 3


def quantities_among(others: list[Sample], numbers: list[Sample], draft: Draft) -> list[Sample]:
    """Those that hold one quantity all the same: `€7` among dollars, `<5`, or `4.4 p`."""
    single = [sample for sample in others if _is_one_number(sample, draft)]
    texts: Counter[tuple[int, str]] = Counter()
    for sample in single:
        texts[0, unit_key(sample.texts[0])] += sample.rows * is_a_label(sample)
        texts[1, unit_key(sample.texts[1])] += sample.rows * (
            not sample.parts or not sample.parts.joined
        )
    total = rows_in(single) + rows_in(numbers)
    # `4 rooms` on most rows is a quantity. `1 Duke` beside `2 Kansas` is not.
    usual = {key for key, rows in texts.items() if 2 * rows > total}

    def is_a_quantity(sample: Sample) -> bool:
        (front, behind), (first, second) = sample.texts, objections(sample, strictly=True)
        if _is_short(front) and longest_end(front, is_money) and not sample.facts & YEAR:
            return True
        is_labelled = (0, unit_key(front)) in usual or is_quoted(sample)
        if front and not (is_labelled or is_money(front) or _is_signed(front, first)):
            return False
        unit = _REMARK.sub("", behind)
        is_known = not unit or is_known_unit(unit) or unit.startswith(SCALING_SIGNS)
        is_usual = (1, unit_key(behind)) in usual and _is_short(behind) and not sample.facts & YEAR
        return is_known or is_usual or _is_signed(behind, second) or _is_a_flag(sample)

    return list(filter(is_a_quantity, single))


def _is_short(text: str) -> bool:
    return len(words_in(text)) <= MOST_UNIT_WORDS


def _is_signed(text: str, objection: Objection | None) -> bool:
    """Whether the text is a sign or a bound, and little else: `△`, `over $`, `Dr`."""
    is_at_risk = objection is not None and objection.risk in (Risk.BOUND, Risk.SIGN)
    return is_at_risk and _is_short(text) and not is_ascii_letter(text)


def _is_one_number(sample: Sample, draft: Draft) -> bool:
    """With a figure that some marks would read, and no word that makes it a name or a code."""
    if sample.parts is None or topic_of_name(sample) or _is_a_code(sample):
        return False
    witnesses = witnesses_of(sample, draft.request.reader.settings.marks.groupings)
    figures = zip(sample.parts.figures, witnesses, strict=True)
    return all(
        any(witness) or not (marks_in(figure) or figure.count("/") > 1)
        for figure, witness in figures
    )


def _is_a_code(sample: Sample) -> bool:
    front, behind = sample.texts
    # One K is a question, since `5K` may be a race or a price. Beside a name it is not.
    is_lettered = (
        touches_a_short_number(sample)
        and not is_money(front)
        and behind.isascii()
        and behind.isalpha()
        and not is_known_unit(behind)
    )
    return is_lettered or is_a_code(sample, 0, True) or is_a_code(sample, 1, True)


def _is_a_flag(sample: Sample) -> bool:
    letters = "".join(sample.magnitudes) + sample.texts[1]
    is_apart = word_key(str(sample.cell)).endswith(" " + letters)
    return is_apart and bool(_FLAG.fullmatch(letters)) and not is_known_unit(letters)


def topic_of_text(others: list[Sample], settings: Settings) -> Remark:
    """What most of these cells are, for a column that is text. The commonest few tell."""
    found = [(_topic_of(sample, settings), sample) for sample in others[:_TELLING_SAMPLES]]
    topic, sample = max(found, key=lambda pair: rows_in(s for each, s in found if each is pair[0]))
    return Remark(topic, sample.example)


def _topic_of(sample: Sample, settings: Settings) -> Topic:
    text = sample.text or ""
    parts = sample.parts or (cut_cell(text) if len(text) <= LONGEST_CELL else None)
    if parts is None:
        return Topic.WORDS
    if topic := topic_of_name(sample):
        return topic
    gaps = [parts.front, *parts.between, parts.behind]
    if _TIME_OR_DATE.search(word_key(text)) or any(names_a_month(*pair) for pair in pairwise(gaps)):
        return Topic.DATES
    has_two = parts.between or "/" in parts.figures[0]
    starts_as_a_number = not parts.front or is_money(parts.front)
    if has_two and starts_as_a_number and not all(map(str.isalpha, parts.between or "/")):
        return Topic.PAIRS
    if relation_in(text, settings) not in ("", "="):
        return Topic.PAIRS
    return Topic.NAMES if " " in word_key(text) else Topic.CODES


def ask_about_leftovers(
    draft: Draft, quantities: list[Sample], others: list[Sample], total: int, unlisted: int
) -> None:
    """`others` are the refused cells with digits, beside the `unlisted`, of `total` such cells."""
    # Beside `4.4 p`, the b of `3.9 b` is a flag too; and beside `120 Dr`, Cr is a sign.
    flags = [
        s for s in quantities if _is_a_flag(s) or _is_a_sign("".join(s.magnitudes) + s.texts[1])
    ]
    has_flags = any(not each.magnitudes for each in flags)
    scaled = [s for s in quantities if open_magnitudes(s, draft) and not (has_flags and s in flags)]
    is_a_seat = [touches_a_short_number(s) and not any(s.texts) for s in scaled]
    if scaled and (not all(is_a_seat) or rows_in(scaled) * REFUSED_ONE_IN > total):
        ask_about_magnitudes(draft, scaled)
        quantities = [each for each in quantities if each not in scaled]
        others = [each for each in others if each not in scaled]
    if (rows_in(others) + unlisted) * REFUSED_ONE_IN > total:
        example = others[0].example if others else None
        draft.questions.append(
            _question(quantities, draft) or Remark(Topic.LEFTOVER, example, choices=[{}])
        )


def _question(quantities: list[Sample], draft: Draft) -> Remark | None:
    """About the commonest of them. The last choice, `{}`, makes such cells missing."""
    if not quantities:
        return None
    first, given = quantities[0], draft.given.options
    named = {unit.text for unit in draft.request.reader.settings.units}

    def texts_of(sample: Sample) -> list[str]:
        texts = [*sample.texts, *open_magnitudes(sample, draft)]
        return [text for text in texts if text and word_key(text) not in named]

    def dropping(samples: list[Sample], negative: str = "") -> Options:
        texts = dict.fromkeys(text for sample in samples for text in texts_of(sample))
        factors = {text: -1 if negative and text == negative else 1 for text in texts}
        return {"unit": with_units(given, factors)}

    first_texts = texts_of(first)
    risks = {each.risk: each.word for each in objections(first, True) if each and first_texts}
    if first.parts and first.parts.end_sign == "+":
        plus: Options = {"unit": with_units(given, {"+": 1})}
        return Remark(Topic.BOUNDS, first.example, "+", [plus, {}])
    if not first_texts:
        return Remark(Topic.OTHER_MARKS, first.example, choices=[*_other_marks(first, draft), {}])
    if Risk.BOUND in risks:
        return Remark(Topic.BOUNDS, first.example, risks[Risk.BOUND], [{}])
    if any(map(_is_a_sign, first_texts)):
        signed = [s for s in quantities[:MOST_ANSWERS] if len(texts_of(s)) == 1]
        signs = sorted(
            dict.fromkeys(texts_of(s)[0] for s in signed if _is_a_sign(texts_of(s)[0])), key=_is_up
        )
        choices = [dropping(signed, sign) for sign in signs[:2]] + [dropping(signed)] * (
            len(signs) == 1
        )
        return Remark(
            Topic.SIGN, first.example, next(filter(_is_a_sign, first_texts)), [*choices, {}]
        )
    remarked = [s for s in quantities if _is_a_flag(s) or _is_a_remark(s, texts_of(s))]
    if first in remarked and len(dropping(remarked)["unit"]) <= MOST_ANSWERS:
        return Remark(Topic.LEFTOVER, first.example, choices=[dropping(remarked), {}])
    key = [*map(unit_key, first_texts)]
    alike = [s for s in quantities if [*map(unit_key, texts_of(s))] == key]
    is_a_unit = all(is_currency(text) or is_known_unit(text) for text in first_texts)
    topic = Topic.UNITS if is_a_unit else Topic.LEFTOVER
    choices = [] if risks.keys() - {Risk.DASH} else [dropping(alike)]
    ordered = (
        [{"unit": draft.changes["unit"]}, *choices] if "unit" in draft.changes else [*choices, {}]
    )
    return Remark(topic, first.example, first_texts[0], ordered)


def _is_a_sign(text: str) -> bool:
    objection = objection_to(text, False) if text else None
    return objection is not None and objection.risk is Risk.SIGN


def _is_up(text: str) -> bool:
    return not any(
        each in keys_of("signs", "down")
        for each in (lookup_key(text), *map(lookup_key, words_in(text)))
    )


def _is_a_remark(sample: Sample, texts: list[str]) -> bool:
    """`(est.)` behind a number, which has no value of its own."""
    return all(_REMARK.fullmatch(text) for text in texts) and not any(objections(sample, True))


def _other_marks(sample: Sample, draft: Draft) -> list[Options]:
    """The marks that would read a figure which the column's own do not: `3,25` beside `12.5`."""
    (*_, witness) = witnesses_of(sample, draft.request.reader.settings.marks.groupings)
    marks = {"decimal": witness.decimal, "thousands": witness.thousands}
    stated = {
        name: mark or None for name, mark in marks.items() if mark or name in draft.given.options
    }
    return [stated] if any(marks.values()) else []
