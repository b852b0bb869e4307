"""Choose `magnitudes`: the words and letters in a column that surely multiply."""

import unicodedata

from ..._core.characters import respell, word_key
from ..._core.locales import locale_style
from ..._core.magnitudes import case_key, of_locale
from ..._core.separators import THREES
from ..._words import entries, listed
from ..cutting.languages import english_value, values_together
from ..cutting.row_groups import RowGroup, magnitude_words
from ..cutting.si_symbols import all_symbols
from ..cutting.vocabulary import (
    currency_code,
    is_ascii_letter,
    is_known_unit,
    is_measure,
    is_money,
    keys_of,
    lookup_key,
    needs_evidence,
    other_value_of,
    possible_values,
)
from ..evidence import topics
from ..evidence.draft import Draft, Observation
from ..evidence.ledgers import ledger_signs
from ..evidence.lookalikes import touches_a_short_number
from ..evidence.reader_calls import with_magnitudes
from ..evidence.separator_counts import GROUP_SIZE, clues_of
from ..thresholds import CODE_DIGITS

_LAKH, _BILLION = 10**5, 10**9
KILO_OR_MEGA = frozenset("KkMm")


def choose_magnitudes(draft: Draft) -> None:
    """Add the words that have one value, and the letters that the column gives evidence for.

    >>> suggest(["4.0K", "1.5M", "2.1G"])["magnitudes"]
    {'G': 1000000000, 'M': 1000000, 'K': 1000}
    """
    with_k_or_m = (each for each in draft.row_groups if KILO_OR_MEGA.intersection(each.magnitudes))
    if not all(map(is_metres, with_k_or_m)):
        draft.row_groups = list(map(_with_giga, draft.row_groups))
    having = [row_group for row_group in draft.row_groups if row_group.magnitudes]
    if not having:
        return
    found = _sure_values(having, draft)
    _note_local_letters(found, having, draft)
    _note_two_values(found, having, draft)
    given = draft.request.reader.settings.magnitudes
    if not all(given.value_of(word_key(word)) for word in found):
        largest_first = dict(sorted(found.items(), key=lambda pair: -pair[1]))
        draft.add(magnitudes=with_magnitudes(draft.request, largest_first))


def _note_local_letters(found: dict[str, int], having: list[RowGroup], draft: Draft) -> None:
    """Add an assumption for each letter that the locale gives another value than English does.

    >>> report(["1,2 M"], locale="id").to_frame()["why"].item()
    "... assumed: 'M' in '1,2 M' has the locale's value, not the English one."
    """
    given = draft.request.reader.settings.magnitudes
    for word, value in found.items():
        english = is_ascii_letter(word) and of_locale("en").value_of(word.upper())
        if english and english != value and not given.value_of(word):
            cell = next(each.example for each in having if word in each.magnitudes)
            draft.assumptions.append(Observation(topics.LOCAL_LETTER, cell, word))


def _with_giga(row_group: RowGroup) -> RowGroup:
    """Return the row group with its G as a possible magnitude.

    By itself, a G is grams. Beside a K or an M it may multiply, and so is never dropped.
    """
    if row_group.parts is None or row_group.suffix_words != "G":
        return row_group
    return row_group._replace(parts=row_group.parts._replace(suffix=""), magnitudes=("G",))


def _sure_values(having: list[RowGroup], draft: Draft) -> dict[str, int]:
    """Return the value of each word that is sure, in its most common spelling."""
    known, words = magnitude_words(draft.request), _free_words(having, draft)
    letters = _letters_with_evidence(having, draft.row_groups)
    values = {word: known.value_of(word) or letters.get(word) for word in words}
    sure = {word: value for word, value in values.items() if value}
    if KILO_OR_MEGA.intersection(sure):
        letters |= {letter: possible_values(letter)[0] for letter in "GT"}
    has_crores = _LAKH in sure.values() or (_is_in_rupees(having) and {"K", "k"} & sure.keys())
    # Beside `Dr`, Cr is a credit.
    beside_lakhs = bool(has_crores) and not ledger_signs(draft.row_groups)
    values = {word: known.value_of(word, beside_lakhs) or letters.get(word) for word in words}
    together = values_in_one_language(draft.row_groups)
    return {
        word: known.stated_value(word) or together.get(word, value)
        for word, value in values.items()
        if value and not may_be_a_measure(word, draft) and not lacks_evidence(word, draft)
    }


def lacks_evidence(word: str, draft: Draft) -> bool:
    """Whether the word is a unit by default, and nothing shows that it multiplies or negates.

    The call or its locale may show it; or a currency, another such word, or bare numbers.

    >>> report(["15 W", "6.5 W"]).answers, report(["1.5W", "8000"]).answers
    ({None: {'unit': ['W']}}, {None: {'magnitudes': {'W': 10000}}})
    """
    if not needs_evidence(word) or magnitude_words(draft.request).stated_value(word):
        return False
    numbers = [each for each in draft.row_groups if each.parts and not each.is_zero]
    others = [each for each in numbers if word not in (*each.texts, *each.magnitudes)]
    has_another = any(not is_known_unit(each.suffix_words) for each in others)
    has_two = any({*each.magnitudes} - {word} for each in numbers)
    return not (has_another or has_two or any(map(currency_of, numbers)))


def is_likelier_a_unit(word: str, draft: Draft) -> bool:
    """Whether it is `W`. For `míle`, which is miles or a thousand, no answer comes first."""
    is_a_symbol = word in all_symbols() or word in listed("measures", "likelier")
    is_leading = any(each.texts[0] == word for each in draft.row_groups)
    return is_a_symbol and not is_leading and lacks_evidence(word, draft)


def values_in_one_language(row_groups: list[RowGroup]) -> dict[str, int]:
    """Return the values that the column's magnitudes have together."""
    having = [each for each in row_groups if each.magnitudes]
    words = frozenset(word for each in having for word in each.magnitudes)
    together = values_together(words, frozenset(map(currency_of, having)) - {""})
    if _decimal_separators(having) == {"."}:  # then a billion is English, whatever the other words
        together = together | {word: value for word in words if (value := _short_scale(word))}
    return together | {"T": 1000} if _is_joined_to_money("T", having) else together


def _short_scale(word: str) -> int | None:
    """Return the English value of a word such as `billion`, which has another elsewhere."""
    value = english_value(word)
    return value if value and value >= _BILLION and len(possible_values(word)) > 1 else None


def _decimal_separators(row_groups: list[RowGroup]) -> set[str]:
    clues = (clue for each in row_groups for clue in clues_of(each, frozenset([THREES])))
    return {clue.decimal for clue in clues} - {""}


def _note_two_values(found: dict[str, int], having: list[RowGroup], draft: Draft) -> None:
    """Add an assumption where a word has its English value, and the column does not look English.

    >>> report(["2,5 billion", "1,25 billion"]).to_frame()["why"].item()
    "... assumed: 'billion' in ... has its English value, 1,000,000,000."
    """
    words = frozenset(word for each in having for word in each.magnitudes)
    foreign = values_together(words, frozenset(map(currency_of, having)) - {""})
    stated, has_a_comma = (
        magnitude_words(draft.request).stated_value,
        "," in _decimal_separators(having),
    )
    for word, value in found.items():
        is_unsettled = has_a_comma or foreign.get(word, value) != value
        if value == _short_scale(word) and is_unsettled and not stated(word):
            cell = next(each.example for each in having if word in each.magnitudes)
            draft.assumptions.append(Observation(topics.ENGLISH_VALUE, cell, word, value))


def may_be_a_measure(word: str, draft: Draft) -> bool:
    """Whether a magnitude may be a measure here, or a part of one.

    >>> [bool(report(cells).options) for cells in (["45 mn"], ["45 mn", "30 min"], ["5兆焦"])]
    [True, False, False]
    """
    if draft.given.reader.settings.magnitudes.value_of(word_key(word)):
        return False
    having = [each for each in draft.row_groups if word in each.magnitudes]
    if is_a_prefix(word, having):
        return True
    languages = [
        heading[1] for heading, each in entries("measures") if heading[1:] and each == word
    ]
    if not languages or any(any(each.texts) for each in having):
        return False
    locale = draft.given.options.get("locale")
    is_local = locale is not None and locale_style(locale).name.partition("_")[0] in languages
    other_units = (each.texts[1] for each in draft.row_groups if not each.magnitudes)
    return is_local or any(map(_is_a_measure, other_units))


def is_a_prefix(word: str, having: list[RowGroup]) -> bool:
    """Whether the word is like the 兆 of `5兆焦`. Japanese, which has kana, has no such prefix."""
    if word not in listed("possible_magnitudes", "prefix"):
        return False
    measures = filter(_is_a_measure, (each.texts[1] for each in having))
    return any(all("IDEOGRAPH" in unicodedata.name(c, "") for c in each) for each in measures)


def _is_a_measure(text: str) -> bool:
    return bool(text) and is_measure(text) and not is_money(text)


def _free_words(having: list[RowGroup], draft: Draft) -> list[str]:
    """Return the possible magnitudes, but for those to which the call gives another meaning."""
    settings = draft.request.reader.settings
    taken = [*(unit.text for unit in settings.units), *dict(settings.words), *settings.na_values]
    spellings: dict[str, str] = {}
    for word in (word for row_group in having for word in row_group.magnitudes):
        spellings.setdefault(case_key(respell(word)), word)
    free = (word for key, word in spellings.items() if key not in map(case_key, taken))
    return [word for word in free if not _is_misleading(word, draft)]


def _letters_with_evidence(having: list[RowGroup], row_groups: list[RowGroup]) -> dict[str, int]:
    """Return K, M and B beside a currency or beside each other, and L beside a rupee.

    >>> suggest(["1.2M", "830K"])["magnitudes"], "magnitudes" in suggest(["12B", "14K"])
    ({'M': 1000000, 'K': 1000}, False)
    """
    lettered = [each for each in having if any(map(is_ascii_letter, each.magnitudes))]
    seen = {word for row_group in lettered for word in row_group.magnitudes}
    if any(map(currency_of, lettered)):
        letters = seen & _letters_beside_money(lettered, row_groups)
    else:
        letters = seen & {*"KkMB"}
        has_fraction = any(not row_group.figure.isdigit() for row_group in lettered)
        if not has_fraction or len({*map(str.upper, letters)}) < 2:  # `12B` and `14K` are seats
            return {}
    return {letter: possible_values(letter)[0] for letter in letters}


def _letters_beside_money(lettered: list[RowGroup], row_groups: list[RowGroup]) -> set[str]:
    letters = {*"KkMmBb"}
    if _is_in_rupees(lettered):
        letters.add("L")
    if any(lookup_key(each.texts[1]) == "mm" for each in row_groups):  # then M is a thousand
        letters -= {"M", "m"}
    if all(is_metres(each) for each in lettered if "m" in each.magnitudes):
        letters.discard("m")
    currencies = set(map(currency_of, lettered)) - {""}
    return {w for w in letters if not any(other_value_of(w, each) for each in currencies)}


def _is_in_rupees(row_groups: list[RowGroup]) -> bool:
    return set(map(currency_code, filter(None, map(currency_of, row_groups)))) == {"INR"}


def currency_of(row_group: RowGroup) -> str:
    """Return the `$` of `$5M` or of `5M $/year`; or ""."""
    prefix, suffix = row_group.texts
    words = (
        prefix,
        prefix.rpartition(" ")[2],
        prefix[-1:],
        suffix,
        suffix.replace("/", " ").partition(" ")[0],
    )
    return next(filter(is_money, words), "")


def is_metres(row_group: RowGroup) -> bool:
    """Whether the cell has an `m` after a space, and no currency."""
    is_apart = row_group.magnitudes == ("m",) and " m" in word_key(row_group.text)
    return is_apart and not currency_of(row_group)


def _is_misleading(word: str, draft: Draft) -> bool:
    """Whether the letter would make a huge number of a code: of `T3`, or of `3B` beside `3`.

    >>> "magnitudes" in suggest(["$5M", "$2M", "M3"])
    False
    """
    if not is_ascii_letter(word) or draft.given.reader.settings.magnitudes.value_of(word):
        return False
    numbers = [row_group for row_group in draft.row_groups if row_group.parts]
    if is_no_magnitude_here(word, numbers) or _is_joined_to_money(word, numbers):
        return True
    if any(row_group.texts[0] == word for row_group in numbers):
        return True
    return draft.cleaning and word.isupper() and _denotes_a_class(word, numbers)


def is_no_magnitude_here(word: str, row_groups: list[RowGroup]) -> bool:
    """Whether it is milli beside mega, or the decimal separator of a resistor's `4k75`."""
    if word == "m" and not any(map(currency_of, row_groups)):
        return any("M" in each.magnitudes for each in row_groups)
    parts = (each.parts for each in row_groups if each.parts and each.magnitudes == (word,))
    return any(
        each.between == (word,) and word.isascii() and len(each.figures[1]) < GROUP_SIZE
        for each in parts
    )


def _is_joined_to_money(letter: str, row_groups: list[RowGroup]) -> bool:
    """Whether a cell is like `12 T€`, a thousand in German, or `3 MSEK`. `M€` and `k€` are sure."""
    pairs = ((each.texts[1], each.text) for each in row_groups if letter in each.magnitudes)
    joined = (money for money, text in pairs if is_money(money) and letter + money in text)
    return any(letter == "T" or money.isupper() for money in joined)


def _denotes_a_class(letter: str, numbers: list[RowGroup]) -> bool:
    """Whether all numbers are short, and the letter touches only some: `1`, `2`, `3B`."""
    are_short = all(len(each.figure) <= CODE_DIGITS and not each.texts[0] for each in numbers)
    are_codes = all(touches_a_short_number(each) for each in numbers if letter in each.magnitudes)
    has_others = any(not each.magnitudes and not each.is_zero for each in numbers)
    return are_short and are_codes and has_others


def open_magnitudes(row_group: RowGroup, draft: Draft) -> list[str]:
    """Return the words of a row group that may multiply, and were left out."""
    settings, (prefix, suffix) = draft.request.reader.settings, row_group.texts
    is_a_rate = "/" in row_group.figure  # $6/250g
    may_be_one = lookup_key(suffix) in keys_of("possible_magnitudes", "beside_money")
    may_multiply = is_money(prefix) and may_be_one and not is_a_rate
    words = [*row_group.magnitudes, suffix] if may_multiply else row_group.magnitudes
    units = [unit.text for unit in settings.units]
    return [w for w in words if not settings.magnitudes.value_of(word_key(w)) and w not in units]
