"""Which reading suits the rest of a column. A shape shows how large its numbers are."""

from ..._census.digit_facts import ROUND, ROUND_DIGITS, YEAR, ZERO_LED
from ..._core.characters import COMMAS, POINTS, lookalikes
from ..._standard.digits import ASCII, sets_in
from ..choosing.magnitude_rules import (
    currency_of,
    is_a_prefix,
    is_likelier_a_unit,
    is_metres,
    is_no_magnitude_here,
    lacks_evidence,
    may_be_a_measure,
)
from ..choosing.sign_rules import is_an_amount
from ..cutting.cell_parts import separators_of
from ..cutting.row_groups import RowGroup, rows_in
from ..cutting.si_symbols import all_symbols
from ..cutting.vocabulary import (
    currency_code,
    is_ascii_letter,
    is_known_unit,
    is_money,
    is_short_ascii,
    is_unclear,
    lookup_key,
)
from ..evidence.draft import Draft
from ..evidence.lookalikes import touches_a_short_number
from ..evidence.reader_calls import has_a_percent_sign, outcome_of
from ..evidence.separator_counts import (
    GROUP_SIZE,
    SeparatorCounts,
    clues_of,
    count_separators,
    places_of_price,
)
from ..evidence.sizes import is_one_size
from ..thresholds import CODE_DIGITS, FEWEST_WHOLE, YEAR_DIGITS


def counts_of_separator(separator: str, draft: Draft) -> SeparatorCounts:
    """Return what the column shows about this separator and its look-alikes."""
    by_separator = count_separators(
        draft.row_groups, draft.request.reader.settings.separators.groupings
    )
    return by_separator.get(lookalikes(separator), SeparatorCounts())


def likely_groups(separator: str, unsettled: list[RowGroup], draft: Draft) -> bool:
    """Whether the separator of values such as `9.267` more likely groups thousands.

    >>> report(["9.267", "9.010"]).answers, report(["18.000", "24.000"]).answers
    ({None: {'decimal': '.'}}, {None: {'thousands': '.'}})
    """
    counts = counts_of_separator(separator, draft)
    if counts.is_contested:
        return True
    if counts.strong["thousands"] != counts.strong["decimal"]:
        return counts.strong["thousands"] > counts.strong["decimal"]
    places = set(map(places_of_price, unsettled)) - {None}
    if places == {0}:
        return True
    if places == {GROUP_SIZE}:
        return "thousands" not in counts.unusual
    if separator in POINTS:
        return _point_groups(unsettled, draft)
    # In `R$ 5,899`, the currency is used where the point is the thousands separator.
    return separator not in COMMAS or "thousands" not in counts.unusual


def _point_groups(unsettled: list[RowGroup], draft: Draft) -> bool:
    """Whether the point stands beside a euro, other digits or whole numbers, or before `000`."""
    if any(has_a_percent_sign(each, draft.request) for each in unsettled):
        return False
    has_a_euro = any(
        lookup_key(t) in ("€", "eur", "euro") for each in unsettled for t in each.texts
    )
    has_other_digits = any(sets_in(each.text) != [ASCII] for each in unsettled)
    are_round = 2 * rows_in(each for each in unsettled if each.facts & ROUND) > rows_in(unsettled)
    return has_a_euro or has_other_digits or are_round or _are_beside_whole(unsettled, draft)


def _are_beside_whole(unsettled: list[RowGroup], draft: Draft) -> bool:
    wordings = {each.texts for each in unsettled}
    alike = (each for each in draft.row_groups if each.texts in wordings and not each.is_zero)
    return rows_in(each for each in alike if each.figure.isdigit()) >= FEWEST_WHOLE


def likely_negative(signed: list[RowGroup], draft: Draft) -> bool:
    """Whether `(6)` or `6-` is negative. Only years and integers under 100 are ranks or remarks.

    >>> report(["748", "(7720)"]).answers, report(["7", "(6)"]).answers
    ({None: {'parentheses': 'negative'}}, {None: {'parentheses': 'ignore'}})
    """
    if any(is_an_amount(each, draft) for each in draft.row_groups if each.parts):
        return not are_years(signed, draft) or any(is_an_amount(each, draft) for each in signed)
    return not are_years(signed, draft) and any(len(each.figure) > CODE_DIGITS for each in signed)


def are_whole_in_other_digits(enclosed: list[RowGroup], draft: Draft) -> bool:
    """Whether the cells are like `(٦٠٠٠)`. Arabic and Burmese text often encloses numbers.

    >>> report(["(٦٠٠٠)", "(٣٠٠٠)"]).answers, report(["(6000)", "(3000)"]).answers
    ({None: {'parentheses': 'ignore'}}, {None: {'parentheses': 'negative'}})
    """
    numbers = (outcome_of(each.cell, draft.request).number for each in enclosed)
    are_whole = all(isinstance(number, int) for number in numbers)
    return are_whole and all(ASCII not in sets_in(each.text) for each in enclosed)


def rounds_a_whole_number(draft: Draft) -> bool:
    """Whether a float may not hold some whole number of the column."""
    numbers = (outcome.number for outcome in draft.outcomes())
    return any(isinstance(n, int) and abs(n) >= 10**ROUND_DIGITS for n in numbers)


def are_years(signed: list[RowGroup], draft: Draft) -> bool:
    """Whether the signed cells are years among years. `(1602)` beside `748` is not."""
    have_four_digits = all(
        len(each.figure) == YEAR_DIGITS for each in draft.row_groups if each.parts
    )
    return have_four_digits and all(each.facts & YEAR for each in signed)


def others_are_percentages(with_sign: list[RowGroup], draft: Draft) -> bool:
    """Whether the numbers without a percent sign more likely lost theirs.

    >>> report(["21.0%", "3.7"]).answers, report(["1,204.5", "12.5%"]).answers
    ({None: {'unit': ['%']}}, {None: {'unit': {'%': 0.01}}})
    """
    others = [
        each
        for each in draft.row_groups
        if each.is_a_number and each not in with_sign and not each.is_zero
    ]
    are_amounts = any(each.magnitudes or any(map(is_money, each.texts)) for each in others)
    # `0.18` beside `12%` is a share already.
    are_shares = all(map(_is_below_one, others)) and not any(map(_is_below_one, with_sign))
    return not (_are_large(others, draft) or are_amounts or (others and are_shares))


def _are_large(numbers: list[RowGroup], draft: Draft) -> bool:
    """Whether most numbers are in the hundreds, or any is in the thousands."""
    sizes = [
        (row_group, _whole_digits(row_group, draft)) for row_group in numbers if row_group.parts
    ]
    hundreds = rows_in(row_group for row_group, size in sizes if size >= GROUP_SIZE)
    return 2 * hundreds > rows_in(numbers) or any(size > GROUP_SIZE for _, size in sizes)


def _whole_digits(row_group: RowGroup, draft: Draft) -> int:
    clue = clues_of(row_group, draft.request.reader.settings.separators.groupings)[0]
    point = clue.decimal or (clue.two_way if clue.two_way in tuple(POINTS) else "")
    whole = row_group.figure.partition(point)[0] if point else row_group.figure
    return sum(map(str.isdigit, whole))


def _is_below_one(row_group: RowGroup) -> bool:
    if isinstance(row_group.cell, int | float):  # a spreadsheet stores 8% as 0.08
        return -1 <= row_group.cell <= 1
    return bool(row_group.facts & ZERO_LED and separators_of(row_group.figure))


def likely_a_unit(word: str, having: list[RowGroup], draft: Draft) -> bool:
    """Whether a letter that may be a magnitude is more likely a unit.

    >>> report(["62kg", "50kg", "127k"]).answers[None]["unit"]
    ['kg', 'k']
    >>> report(["1.4L", "2.0L"]).answers, report(["₹1.4L"]).options["magnitudes"]
    ({None: {'unit': ['L']}}, {'L': 100000})
    """
    if any(map(currency_of, having)):
        return False
    others = (lookup_key(each.texts[1]) for each in draft.row_groups if not each.magnitudes)
    begins_their_unit = any(unit.startswith(lookup_key(word)) for unit in others)
    is_a_measure = may_be_a_measure(word, draft) and not is_a_prefix(word, having)
    is_a_measure = is_a_measure or is_likelier_a_unit(word, draft)
    return begins_their_unit or is_a_measure or word == "L" or all(map(is_metres, having))


def is_beside_another_unit(word: str, draft: Draft) -> bool:
    """Whether dropping the word would mix two units in one column.

    >>> report(["5 ft", "6 ft", "2 m"]).answers
    {None: None}
    """
    others = (each.texts[1] for each in draft.row_groups if each.texts[1] and not each.magnitudes)
    units = [lookup_key(text) for text in others if is_known_unit(text)]
    is_theirs = any(unit.startswith(lookup_key(word)) or is_one_size(word, unit) for unit in units)
    is_a_symbol = len(word) > 1 and word in all_symbols()  # dt is not dT
    return bool(units) and (is_a_symbol or not is_theirs)


def likely_multiplies(word: str, having: list[RowGroup], draft: Draft) -> bool:
    """Whether a word that may be a magnitude more likely is one.

    >>> report(["12", "45", "1.2k"]).answers, report(["1B", "2B", "1B"]).answers
    ({None: {'magnitudes': {'k': 1000}}}, {None: None})
    """
    currencies = set(map(currency_of, having)) - {""}
    beside_a_rupee = "INR" in map(currency_code, currencies)
    if likely_a_unit(word, having, draft) or word in ("g", "t"):  # `€450 t` is for each tonne
        return False
    if lacks_evidence(word, draft) or is_no_magnitude_here(word, draft.row_groups):
        return False
    if word in ("L", "l", "CR"):  # a litre, and a credit
        return beside_a_rupee
    if is_ascii_letter(word):
        are_seats = word in "Bb" and all(map(touches_a_short_number, having))
        return bool(currencies) or not are_seats
    # A few short letters, such as TR, are a magnitude in some language by chance.
    is_rare = 2 * rows_in(having) <= rows_in(each for each in draft.row_groups if each.parts)
    return bool(currencies) or is_unclear(word) or not is_short_ascii(word) or not is_rare
