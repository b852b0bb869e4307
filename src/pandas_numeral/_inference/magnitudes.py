"""Choose `magnitudes`: the words and letters in a column that surely multiply."""

from .._core.characters import respell, word_key
from .._core.magnitudes import case_key, of_locale
from .draft import Draft, Remark, Topic
from .lookalikes import touches_a_short_number
from .samples import Sample, magnitude_words
from .thresholds import CODE_DIGITS
from .trials import with_magnitudes
from .words import (
    currency_code,
    is_ascii_letter,
    is_money,
    keys_of,
    lookup_key,
    other_value_of,
    possible_values,
)

_LAKH = 10**5


def choose_magnitudes(draft: Draft) -> None:
    having = [sample for sample in draft.samples if sample.magnitudes]
    if not having:
        return
    request = draft.request
    words, settings = magnitude_words(request), request.reader.settings
    seen: dict[str, tuple[str, Sample]] = {}
    for sample in having:
        for word in sample.magnitudes:
            seen.setdefault(case_key(respell(word)), (word, sample))
    beside_lakhs = any(words.value_of(word) == _LAKH for word, _ in seen.values())
    # The call has given these another meaning.
    taken = [*(unit.text for unit in settings.units), *dict(settings.words), *settings.na_values]
    letters = _letters_with_evidence(having, draft.samples)
    found: dict[str, int] = {}
    for key, (word, sample) in seen.items():
        if key in map(case_key, taken) or _is_misleading(word, draft):
            continue
        if value := words.value_of(word, beside_lakhs) or letters.get(word):
            found[word] = value
            usual = is_ascii_letter(word) and of_locale("en").value_of(word.upper())
            if usual and usual != value and not settings.magnitudes.value_of(word):
                draft.assumptions.append(Remark(Topic.LOCAL_LETTER, sample.example, word))
    if not all(settings.magnitudes.value_of(word_key(word)) for word in found):
        largest_first = dict(sorted(found.items(), key=lambda pair: -pair[1]))
        draft.add(magnitudes=with_magnitudes(request, largest_first))


def _letters_with_evidence(having: list[Sample], samples: list[Sample]) -> dict[str, int]:
    """K, M and B beside a currency or beside each other, and L beside a rupee."""
    lettered = [each for each in having if any(map(is_ascii_letter, each.magnitudes))]
    currencies = {currency_of(sample) for sample in lettered} - {""}
    seen = {word for sample in lettered for word in sample.magnitudes}
    if currencies:
        is_rupee = all(currency_code(each) == "INR" for each in currencies)
        letters = seen & {*"KkMmBb", *"L" * is_rupee}
        if any(lookup_key(sample.texts[1]) == "mm" for sample in samples):  # then M is a thousand
            letters -= {"M", "m"}
        if not any("m" in each.magnitudes and not is_metres(each) for each in lettered):
            letters -= {"m"}
        letters = {w for w in letters if not any(other_value_of(w, each) for each in currencies)}
    else:
        letters = seen & {*"KkMB"}
        # `12B` and `14K` are seats.
        has_fraction = any(not sample.figure.isdigit() for sample in lettered)
        letters = letters if has_fraction and len({*map(str.upper, letters)}) > 1 else set()
    return {letter: possible_values(letter)[0] for letter in letters}


def currency_of(sample: Sample) -> str:
    """`$` in `$5M`, and in `5M $/year`."""
    front, behind = sample.texts
    words = (
        front,
        front.rpartition(" ")[2],
        front[-1:],
        behind,
        behind.replace("/", " ").partition(" ")[0],
    )
    return next(filter(is_money, words), "")


def is_metres(sample: Sample) -> bool:
    """`m` behind a space, and with no currency."""
    is_apart = sample.magnitudes == ("m",) and " m" in word_key(str(sample.cell))
    return is_apart and not currency_of(sample)


def _is_misleading(word: str, draft: Draft) -> bool:
    """Whether the letter would make a huge number of a code: of `T3`, or of `3B` beside `3`."""
    if not is_ascii_letter(word) or draft.given.reader.settings.magnitudes.value_of(word):
        return False
    numbers = [sample for sample in draft.samples if sample.parts]
    if any(sample.texts[0] == word for sample in numbers):
        return True
    are_short = all(len(each.figure) <= CODE_DIGITS and not each.texts[0] for each in numbers)
    are_codes = all(touches_a_short_number(each) for each in numbers if word in each.magnitudes)
    has_others = any(not each.magnitudes and not each.is_zero for each in numbers)
    return draft.cleaning and word.isupper() and are_short and are_codes and has_others


def open_magnitudes(sample: Sample, draft: Draft) -> list[str]:
    """The words of a sample that may multiply, and were left out."""
    settings, (front, behind) = draft.request.reader.settings, sample.texts
    may_multiply = is_money(front) and lookup_key(behind) in keys_of(
        "possible_magnitudes", "beside_money"
    )
    words = [*sample.magnitudes, *[behind] * may_multiply]
    units = [unit.text for unit in settings.units]
    return [w for w in words if not settings.magnitudes.value_of(word_key(w)) and w not in units]
