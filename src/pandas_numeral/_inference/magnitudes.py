"""Suggest `magnitudes`: the words in a column that surely multiply."""

from .._core.characters import respell
from .._core.magnitudes import case_key
from .._options import Request
from .samples import Sample, magnitude_words

_LAKH = 10**5


def suggest_magnitudes(samples: list[Sample], request: Request) -> dict[str, int]:
    """The words that are sure, the largest first."""
    words, settings = magnitude_words(request), request.reader.settings
    seen: dict[str, str] = {}
    for word in (word for sample in samples for word in sample.magnitudes):
        seen.setdefault(case_key(respell(word)), word)
    beside_lakhs = _LAKH in map(words.value_of, seen.values())
    # The call has given these another meaning.
    taken = [*(unit.text for unit in settings.units), *dict(settings.words), *settings.na_values]
    free = [word for key, word in seen.items() if key not in map(case_key, taken)]
    values = {word: words.value_of(word, beside_lakhs) for word in free}
    sure = [(word, value) for word, value in values.items() if value]
    return dict(sorted(sure, key=lambda pair: -pair[1]))
