"""Tell a column of amounts from one of names, dates, phone numbers or identifiers."""

import re
from collections.abc import Callable

from .._columns.digit_facts import ENDS_IN_ZERO, ZERO_LED
from .._core import doubts
from .._core.characters import PLUS_SIGNS, trim, word_key
from .._options import Request
from .._words import listed
from .samples import Sample
from .thresholds import FEWEST_PHONES, PHONE_LENGTHS, RARE, SHORTEST_PHONE
from .trials import outcome_of
from .words import is_known_unit, is_money

_DIGITS_AND_SPACES = re.compile("[0-9 ]+")


def holds_amounts(samples: list[Sample], unlisted: int, request: Request) -> bool:
    """The request has the options that are suggested."""
    numbers, others = [], []
    for sample in samples:
        outcome = outcome_of(sample.cell, request)
        if outcome.number is not None or outcome.doubt & doubts.CONTRARY:
            numbers.append(sample)
        elif not outcome.missing:
            others.append(sample)
    amounts = _rows(numbers) + _rows([each for each in others if _is_in_another_unit(each)])
    if not numbers or 2 * amounts <= _rows(numbers) + _rows(others) + unlisted:
        return False
    written = [sample for sample in numbers if sample.parts]
    lookalikes = (_are_names, _are_identifiers, _are_phone_numbers, _are_slash_forms)
    return not written or not any(test(written, others, request) for test in lookalikes)


def _rows(samples: list[Sample]) -> int:
    return sum(sample.rows for sample in samples)


def _share(samples: list[Sample], test: Callable[[Sample], object]) -> float:
    return _rows(list(filter(test, samples))) / _rows(samples)


def _figure(sample: Sample) -> str:
    return sample.parts.figures[0] if sample.parts else ""


def _has_a_known_unit(sample: Sample) -> bool:
    front, behind = sample.texts
    return bool(is_money(front) or (behind and is_known_unit(behind)))


def _is_in_another_unit(sample: Sample) -> bool:
    return _has_a_known_unit(sample) or sample.texts[0] in listed("signs", "symbol")


def _are_names(numbers: list[Sample], others: list[Sample], request: Request) -> bool:
    """`Ward 5`; or `12 May` beside `3 June`."""
    given = request.options.get("unit", [])
    if _share(numbers, lambda s: _has_a_known_unit(s) or s.magnitudes) >= 0.5 or not given:
        return False

    def is_named(sample: Sample) -> bool:
        front = sample.texts[0]
        return (
            bool(front)
            and not word_key(front).endswith((":", "："))
            and front not in listed("signs", "symbol")
        )

    has_marks = any(not _figure(sample).isdigit() for sample in numbers)
    rivals = _rows([each for each in others if each.texts[1]])
    if _share(numbers, is_named) >= 0.5 and not has_marks:
        return True
    return _share(numbers, lambda s: s.texts[1]) >= 0.5 and rivals * RARE > 2 * _rows(numbers)


def _are_identifiers(numbers: list[Sample], others: list[Sample], request: Request) -> bool:
    def is_padded(sample: Sample) -> bool:
        zero_led = sample.facts & ZERO_LED and _figure(sample)[1:2].isdigit()
        return bool(zero_led) and not _has_a_known_unit(sample)

    padded = _share(numbers, is_padded)
    one_length = len({len(_figure(sample)) for sample in numbers}) == 1
    return padded * RARE >= 1 or (padded > 0 and one_length)


def _are_phone_numbers(numbers: list[Sample], others: list[Sample], request: Request) -> bool:
    def length(sample: Sample) -> int:
        is_bare = _DIGITS_AND_SPACES.fullmatch(_figure(sample)) and not any(sample.texts)
        return len(_figure(sample).replace(" ", "")) if is_bare else 0

    def is_international(sample: Sample) -> bool:
        return length(sample) >= SHORTEST_PHONE and trim(str(sample.cell))[0] in PLUS_SIGNS

    lengths = set(map(length, numbers))
    alike = len(lengths) == 1 and lengths.pop() in PHONE_LENGTHS and _rows(numbers) >= FEWEST_PHONES
    is_round = _share(numbers, lambda sample: sample.facts & ENDS_IN_ZERO) > 0.5
    return _share(numbers, is_international) > 0.9 or (alike and not is_round)


def _are_slash_forms(numbers: list[Sample], others: list[Sample], request: Request) -> bool:
    """A few Persian ones are decimals, for which `to_number` will ask."""
    if request.reader.settings.marks.has_slash:
        return False

    def is_slashed(sample: Sample) -> bool:
        return "/" in _figure(sample) and not sample.magnitudes and not _has_a_known_unit(sample)

    def is_silent(sample: Sample) -> bool:
        return is_slashed(sample) and not outcome_of(sample.cell, request).doubt & doubts.SLASH

    return _share(numbers, is_slashed) >= 0.5 or _share(numbers, is_silent) * RARE >= 1
