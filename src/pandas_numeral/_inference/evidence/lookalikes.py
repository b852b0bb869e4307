"""Text with digits that is not a quantity: codes, names, dates, identifiers, phone numbers."""

import re
from collections.abc import Callable
from functools import lru_cache, partial

from ..._census.digit_facts import ADDRESS, ENDS_IN_ZERO, YEAR, ZERO_LED
from ..._core import ambiguity_flags
from ..._core.characters import COMMAS, DASHES, PLUS_SIGNS, is_letter, trim, word_key
from ..._core.reader import identifier_bits
from ..._words import listed
from ..cutting.row_groups import RowGroup, rows_in
from ..cutting.vocabulary import (
    is_a_rate,
    is_ascii_letter,
    is_currency,
    is_english_measure,
    is_known_unit,
    is_money,
    is_month,
    is_percent_word,
    is_usual_currency,
    keys_of,
    longest_end,
    longest_start,
    lookup_key,
)
from ..thresholds import (
    CODE_DIGITS,
    FEWEST_PHONES,
    LACKING_ONE_IN,
    PHONE_LENGTHS,
    RARE,
    SHORTEST_PHONE,
    YEAR_DIGITS,
)
from . import topics
from .draft import Draft, Observation, observation_on
from .reader_calls import outcome_of
from .topics import Topic

QUOTES = "\"'“”„‘’«»"
_DIGITS_AND_SPACES = re.compile("[0-9 ]+")
_ENDS_ITS_LINE = re.compile(r"\D+\n\W*\d")
_BESIDE_A_DAY = " ,.-/"
_OF = re.compile("^(?:of|de) ")


def share(row_groups: list[RowGroup], test: Callable[[RowGroup], object]) -> float:
    """Return the share of the rows that pass the test."""
    return rows_in(filter(test, row_groups)) / rows_in(row_groups)


def has_a_known_unit(row_group: RowGroup) -> bool:
    prefix, suffix = row_group.texts
    return bool(is_money(prefix) or is_percent_word(prefix) or (suffix and is_known_unit(suffix)))


def is_a_label(row_group: RowGroup) -> bool:
    """Whether the prefix ends in a colon or a line break."""
    prefix = row_group.texts[0]
    return prefix.endswith((":", "：")) or bool(
        prefix and _ENDS_ITS_LINE.match(trim(row_group.text))
    )


@lru_cache(maxsize=4096)
def names_a_month(prefix: str, suffix: str) -> bool:
    """Whether a month stands next to the number: `17 Nov`, `3 de mayo`, `June, 1995`."""
    suffix = _OF.sub("", suffix.lstrip(_BESIDE_A_DAY))
    return bool(
        longest_start(suffix, is_month) or longest_end(prefix.rstrip(_BESIDE_A_DAY), is_month)
    )


def topic_of_name(row_group: RowGroup) -> Topic | None:
    """Return the kind of a number whose word makes it a date, or an ordinal.

    >>> report(["300 BC"]).to_frame()["why"].item()
    "It holds dates or times, such as '300 BC'."
    """
    if row_group.parts is None or not any(row_group.texts) or not row_group.figure.isdigit():
        return None
    is_a_year = bool(row_group.facts & YEAR)
    if _is_a_date(*row_group.texts, len(row_group.figure) <= CODE_DIGITS, is_a_year):
        return topics.DATES
    return topics.ORDINALS if _is_an_ordinal(*row_group.texts, row_group.parts.joined) else None


@lru_cache(maxsize=4096)
def _is_a_date(prefix: str, suffix: str, may_be_a_day: bool, is_a_year: bool) -> bool:
    is_a_decade = is_a_year and _is_a_name_of("year", suffix)
    has_an_era = longest_start(suffix, partial(_is_a_name_of, "era")) or _is_a_name_of(
        "era", prefix
    )
    has_a_month = (may_be_a_day or is_a_year) and names_a_month(prefix, suffix)
    return bool(is_a_decade or has_an_era or has_a_month)


@lru_cache(maxsize=4096)
def _is_an_ordinal(prefix: str, suffix: str, joined: bool) -> bool:
    has_an_ending = joined and longest_start(suffix.lstrip("-"), partial(_is_a_name_of, "ordinal"))
    return bool(has_an_ending) or _is_a_name_of("ordinal_prefix", prefix)


def _is_a_name_of(heading: str, text: str) -> bool:
    return lookup_key(text) in keys_of("names", heading)


def touches_a_short_number(row_group: RowGroup) -> bool:
    """Whether the cell is like `1R` and `FR1`, but not `1 R`, `R1.50` or `120R`."""
    is_short = row_group.figure.isdigit() and len(row_group.figure) <= CODE_DIGITS
    return is_short and " " not in word_key(row_group.text)


def spells_a_unit_by_chance(row_group: RowGroup, side: int, strictly: bool) -> bool:
    """Whether the letters on this side spell a unit only by chance: `S.400`, `SR-14`, `1R`.

    >>> ["unit" in suggest([cell]) for cell in ("SR-14", "FR1", "RM5")]
    [False, False, True]
    """
    text, is_prefix = row_group.texts[side], side == 0
    if is_prefix and is_ascii_letter(text[:-1]) and text.endswith("."):
        return strictly and row_group.figure.isdigit()
    if row_group.parts is None or not (text.isascii() and text.isalpha()):
        return False
    if is_prefix and row_group.parts.signed_prefix and row_group.figure.isdigit():
        return any(text + dash in row_group.text for dash in DASHES)
    return touches_a_short_number(row_group) and _is_a_rare_unit(text, is_prefix, strictly)


def _is_a_rare_unit(text: str, is_prefix: bool, strictly: bool) -> bool:
    """Whether the text is a unit that rarely touches digits. The V of `12V` is, if `strictly`."""
    if not is_prefix and is_english_measure(text):
        return strictly and is_ascii_letter(text) and text not in listed("measures", "touching")
    return (is_currency(text) or is_known_unit(text)) and not is_usual_currency(text)


def has_a_leading_word(row_group: RowGroup) -> bool:
    """Whether the cell is like `Ward 5`, but not `Price: 5`, `△5` or `"5"`."""
    prefix = row_group.texts[0].strip(QUOTES)
    return bool(prefix) and not is_a_label(row_group) and prefix not in listed("signs", "symbol")


def why_lookalike(
    numbers: list[RowGroup], others: list[RowGroup], draft: Draft
) -> Observation | None:
    """Return what else the `numbers` are, if they read well and are not quantities.

    >>> report(["11", "07", "12"]).to_frame()["why"].item()
    "It has leading zeros, as identifiers do: '07'."
    """
    numbers = [row_group for row_group in numbers if row_group.parts]
    if not numbers:
        return None
    if not draft.cleaning and _are_names(numbers, others, draft):
        return observation_on(topics.NAMES, numbers)
    if found := _identifiers(numbers):
        return observation_on(topics.IDENTIFIERS, found)
    if found := _phone_numbers(numbers):
        return observation_on(topics.PHONES, found)
    if found := _if_most(numbers, lambda row_group: row_group.facts & ADDRESS):
        return observation_on(topics.ADDRESSES, found)
    if found := _slash_forms(numbers, draft):
        return observation_on(topics.PAIRS, found)
    if draft.cleaning and _are_decades(numbers):
        return observation_on(topics.DATES, numbers)
    if draft.cleaning and (found := _titles(numbers)):
        return observation_on(topics.TITLES, found)
    return None


def _if_most(row_groups: list[RowGroup], test: Callable[[RowGroup], object]) -> list[RowGroup]:
    """Return the row groups that pass, if they are more than half of the rows."""
    passing = list(filter(test, row_groups))
    return passing if 2 * rows_in(passing) > rows_in(row_groups) else []


def _are_names(numbers: list[RowGroup], others: list[RowGroup], draft: Draft) -> bool:
    """Whether the cells are like `Ward 5`, or `12 Oak` beside `3 Elm`.

    `clean` drops no such word, and needs no such test.

    >>> suggest(pd.DataFrame({"ward": ["Ward 5", "Ward 6"]}))
    {}
    """
    if "unit" not in draft.request.options:
        return False
    if share(numbers, lambda each: has_a_known_unit(each) or each.magnitudes) >= 0.5:
        return False
    has_separators = any(not row_group.figure.isdigit() for row_group in numbers)
    if share(numbers, has_a_leading_word) >= 0.5 and not has_separators:
        return True
    rivals = rows_in(each for each in others if each.texts[1])
    most_have_a_word = share(numbers, lambda each: each.texts[1]) >= 0.5
    return most_have_a_word and rivals * RARE > 2 * rows_in(numbers)


def _identifiers(numbers: list[RowGroup]) -> list[RowGroup]:
    """Return the numbers with leading zeros, unless they are rare and the lengths differ."""
    zero_led = (each for each in numbers if each.facts & ZERO_LED and not has_a_known_unit(each))
    whole = (each for each in zero_led if not each.texts[0].endswith(tuple(COMMAS)))  # not `,05`
    padded = [each for each in whole if identifier_bits(each.figure) & ambiguity_flags.LEADING_ZERO]
    have_one_length = len({len(each.figure) for each in numbers}) == 1
    return padded if have_one_length or rows_in(padded) * RARE >= rows_in(numbers) else []


def _phone_numbers(numbers: list[RowGroup]) -> list[RowGroup]:
    """Return the numbers, if all have a phone's length, or nearly all are long with a plus.

    >>> report(["9123456781", "9351234567", "9019876543"]).to_frame()["why"].item()
    "It looks like phone numbers or identifiers, such as '9123456781'."
    """
    if all(len(row_group.figure) < SHORTEST_PHONE for row_group in numbers):
        return []
    lengths = set(map(_bare_digits, numbers))
    have_the_length = len(lengths) == 1 and min(lengths) in PHONE_LENGTHS
    are_round = _if_most(numbers, lambda row_group: row_group.facts & ENDS_IN_ZERO)
    if have_the_length and rows_in(numbers) >= FEWEST_PHONES and not are_round:
        return numbers
    long = (each for each in numbers if _bare_digits(each) >= SHORTEST_PHONE)
    with_plus = [each for each in long if trim(each.text)[0] in PLUS_SIGNS]
    lacking = rows_in(numbers) - rows_in(with_plus)
    return with_plus if lacking * LACKING_ONE_IN < rows_in(numbers) else []


def _bare_digits(row_group: RowGroup) -> int:
    """Return how many digits the cell has, or 0 if it has more than digits and spaces."""
    is_bare = _DIGITS_AND_SPACES.fullmatch(row_group.figure) and not any(row_group.texts)
    return len(row_group.figure.replace(" ", "")) if is_bare else 0


def is_a_slash_form(row_group: RowGroup) -> bool:
    """Whether the cell is like `4/7` or `1402/05`, but not `7 1/2` or `1/2 kg`."""
    if "/" not in row_group.figure or " " in row_group.figure:
        return False
    is_slashed = identifier_bits(row_group.figure) & ambiguity_flags.HAS_SLASH
    return bool(is_slashed) and not row_group.magnitudes and not has_a_known_unit(row_group)


def _slash_forms(numbers: list[RowGroup], draft: Draft) -> list[RowGroup]:
    """Return the cells with slashes, if they make the column text.

    Persian ones may be decimals, so `to_number` asks about a few, and `clean` about any.

    >>> report(["4/7", "2/9", "5"]).to_frame()["status"].item()
    'text'
    """
    slashed = list(filter(is_a_slash_form, numbers))
    if not slashed or draft.request.reader.settings.separators.has_slash or has_fractions(numbers):
        return []
    silent = [
        each
        for each in slashed
        if not outcome_of(each.cell, draft.request).ambiguity & ambiguity_flags.SLASH
    ]
    if draft.cleaning:
        slashed = [each for each in slashed if each in silent or each.facts & YEAR]
    elif RARE * rows_in(silent) >= rows_in(numbers):
        return silent
    return slashed if 2 * rows_in(slashed) >= rows_in(numbers) else []


def has_fractions(numbers: list[RowGroup]) -> bool:
    """Whether some cell is like `7 1/2`. Beside that, a lone `1/2` is a half too."""
    return any("/" in row_group.figure and " " in row_group.figure for row_group in numbers)


def _are_decades(numbers: list[RowGroup]) -> bool:
    """Whether all cells are like `80s`.

    >>> report(["80s", "90s"]).to_frame()["why"].item()
    "It holds dates or times, such as '80s'."
    """
    return all(
        each.texts[1] == "s" and each.facts & ENDS_IN_ZERO and touches_a_short_number(each)
        for each in numbers
    )


def _titles(numbers: list[RowGroup]) -> list[RowGroup]:
    """Return the years with words after them, as in `1998 Winter Games`, if most are such.

    >>> report(["1998 Winter Games", "2002 Winter Games"]).to_frame()["status"].item()
    'text'
    """
    are_years = all(len(each.figure) == YEAR_DIGITS for each in numbers)
    return _if_most(numbers, _is_a_title) if are_years else []


def _is_a_title(row_group: RowGroup) -> bool:
    prefix, suffix = row_group.texts
    is_amount = row_group.magnitudes or is_known_unit(suffix) or is_a_rate(suffix)
    has_words = any(map(is_letter, suffix)) and (prefix.isalpha() or not is_money(prefix))
    return bool(row_group.facts & YEAR) and has_words and not is_amount
