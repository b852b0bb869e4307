"""Everything that a rule can observe. The wording of each topic is here, and nowhere else.

In a template, `cell`, `word` and `other` are the fields of the `Observation`. `separator` is its
`word` by name, such as "the comma", and `value` is its `other` as a number.
"""

from dataclasses import dataclass

from ..._core.characters import ARABIC_THOUSANDS


@dataclass(frozen=True, eq=False)
class Topic:
    """A reason, a step or an assumption. A report shows it in place of the `step` it explains."""

    words: str
    step: "Topic | None" = None


class Question(Topic):
    """A choice that the data leaves to the user."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Ambiguity(Question):
    """A question that `to_number` has too. Its warning gives the `cause`."""

    cause: str = ""
    # Advice for the reading that no argument can select.
    other_way: str = ""
    is_about_separators: bool = False


# Why a column is text.
NO_DIGITS = Topic("it has no digits")
OTHER_OBJECTS = Topic("it holds neither text nor numbers, but objects such as {cell}")
OTHER_TEXT = Topic("it holds other text, such as {cell}")
NAMES = Topic("its numbers are parts of names, as in {cell}")
CODES = Topic("it holds codes, such as {cell}")
IDENTIFIERS = Topic("it has leading zeros, as identifiers do: {cell}")
PHONES = Topic("it looks like phone numbers or identifiers, such as {cell}")
ADDRESSES = Topic("it holds IP addresses, such as {cell}")
DATES = Topic("it holds dates or times, such as {cell}")
TITLES = Topic("it holds years followed by words, such as {cell}")
ORDINALS = Topic("it holds ordinal numbers, such as {cell}")
PAIRS = Topic("it holds ranges or pairs of numbers, such as {cell}")
INEXACT = Topic("it holds bounds or approximate numbers, such as {cell}")
CATEGORY = Topic("it is mostly a few words, such as {cell} and {other}")
CLASSES = Topic("it holds classes, some with a letter, such as {cell}")
KEPT = Topic("your override keeps it as text")
OTHER_TYPE = Topic("it shares its label with a column that holds neither text nor numbers")

# The steps by which a column is parsed.
THOUSANDS_SEPARATOR = Topic("{separator} is the thousands separator")
DECIMAL_SEPARATOR = Topic("{separator} is the decimal separator")
UNIT = Topic("the unit is {word}")
DROPPED = Topic("{word} is dropped")
MULTIPLIER = Topic("{word} is {value}")
FACTOR = Topic("{word} multiplies by {value}")
MINUS_WORD = Topic("{word} is a minus sign")
MINUS_PARENTHESES = Topic("parentheses mean a negative number")
IGNORED_PARENTHESES = Topic("parentheses are dropped")
MINUS_DASH = Topic("the trailing dash in {cell} is a minus sign")
CLOSING_DASH = Topic("the end of {cell} means that it has no cents")
FRACTION = Topic("{cell} is a fraction")
NOTES = Topic("notes are dropped, as in {cell}")
WORD_VALUE = Topic("{word} stands for {value}")

# Evidence for the role of a separator.
GROUPS = Topic("{separator} is the thousands separator, as {cell} shows", step=THOUSANDS_SEPARATOR)
SPLITS = Topic("{separator} is the decimal separator, as {cell} shows", step=DECIMAL_SEPARATOR)
GROUPS_BESIDE_WHOLE = Topic(
    "{separator} in {cell} is a thousands separator, as {other} has no decimals",
    step=THOUSANDS_SEPARATOR,
)
GROUPS_BESIDE_DECIMAL = Topic(
    "{separator} in {cell} is a thousands separator, as {other} shows", step=THOUSANDS_SEPARATOR
)
GROUPS_BY_CURRENCY = Topic(
    "{separator} in {cell} is a thousands separator, as is usual beside {other}",
    step=THOUSANDS_SEPARATOR,
)
GROUPS_ELSEWHERE = Topic(
    "{separator} in {cell} is a thousands separator, judging by column {other}",
    step=THOUSANDS_SEPARATOR,
)
SPLITS_ELSEWHERE = Topic(
    "{separator} in {cell} is a decimal separator, judging by column {other}",
    step=DECIMAL_SEPARATOR,
)

# Assumptions.
DROPPED_WORD = Topic("{word} in {cell} is not a known unit, and was dropped", step=DROPPED)
RARE_CURRENCY = Topic("{word} in {cell} is rarely a currency, but was dropped as a unit", step=UNIT)
BESIDE_HUNDREDS = Topic(
    "{separator} in {cell} is a thousands separator, as many like {other} are whole",
    step=THOUSANDS_SEPARATOR,
)
ODD_ROW = Topic(
    "{separator} is the decimal separator, though only {cell} shows it", step=DECIMAL_SEPARATOR
)
METRES = Topic("the m in {cell} is metres, not millions", step=UNIT)
IMAGINARY = Topic("the j in {cell} is a unit, though it may make the number imaginary", step=UNIT)
LOCAL_LETTER = Topic("{word} in {cell} has the locale's value, not the English one")
ENGLISH_VALUE = Topic("{word} in {cell} has its English value, {value}", step=MULTIPLIER)
ASSUMED_MINUS = Topic(
    "the parentheses in {cell} mean a negative number, not an estimate", step=MINUS_PARENTHESES
)
DASH_IS_ZERO = Topic("{cell} is zero, as in accounts", step=WORD_VALUE)
PAST_FLOATS = Topic("{cell} is outside the range of a float, and was read as {value}")
LEADING_PLUS = Topic("the plus in {cell} is a sign, and does not mean “or more”")

# Questions.
MAGNITUDE = Question("{word} in {cell} may multiply the number")
ENCLOSED = Question("the parentheses in {cell} may or may not mean a negative number")
TRAILING_MINUS = Question("the dash in {cell} may be a minus sign, or an open-ended range")
SCALE_END = Question("{cell} and {other} may be the two ends of a scale")
SLASH_FORM = Question("{cell} may be two numbers, or a fraction")
FRACTIONS = Question("{cell} may be a fraction, or two numbers such as a score")
COMPLEX = Question("{cell} may be a complex number")
SIGN = Question("{word} in {cell} may be a sign")
BOUNDS = Question("{cell} may be a bound instead of an exact number")
RANGES = Question("some cells hold two numbers, as {cell} does")
UNITS = Question("{cell} may be in a different unit from {other}")
CENTS = Question("{cell} may be hundredths of the unit of {other}")
REMARKS = Question("{cell} has a remark in brackets")
FRAME = Question("every number has the same prefix and suffix, as in {cell}")
LEFTOVER = Question("some cells hold more than a number, as {cell} does")
OTHER_SEPARATORS = Question("{cell} cannot be read with the separators of the other cells")
NO_TYPE = Question("no numeric dtype can hold {cell} exactly")

# `docs/reference/parsing.md` has an example of each ambiguity. Only the first is an error.
_EITHER_ROLE = "{separator} in {cell} may be a thousands or a decimal separator"
_POINT_MAY_GROUP = "its point may be a thousands separator"
SWAPPED_SEPARATORS = Ambiguity(_EITHER_ROLE, is_about_separators=True)
POINT = Ambiguity(_EITHER_ROLE, cause=_POINT_MAY_GROUP, is_about_separators=True)
ARABIC_POINT = Ambiguity(_EITHER_ROLE, cause=_POINT_MAY_GROUP, is_about_separators=True)
SLASH = Ambiguity(
    "the slash in {cell} may be a decimal separator or a fraction bar",
    cause="in Persian a slash is the usual decimal separator",
    is_about_separators=True,
)
OTHER_COMMA = Ambiguity(
    _EITHER_ROLE,
    cause="its comma looks like the decimal separator, and may be one",
    is_about_separators=True,
)
SEPARATOR = Ambiguity(
    _EITHER_ROLE,
    cause=f"rows that were made missing have {ARABIC_THOUSANDS!r} as a decimal separator",
    is_about_separators=True,
)
PERCENT = Ambiguity(
    "{cell} has a percent sign, and {other} has none",
    cause="other numbers lack such a sign, and may be on the same scale",
)
PARENTHESES = Ambiguity(
    "every number is like {cell}, so the parentheses may not mean minus",
    cause="every number is in parentheses, which may not mean minus",
)
PLUS = Ambiguity(
    "the plus in {cell} may be a sign, or mean “or more”",
    cause="values with a trailing minus were read, so only the negative ones are left",
    other_way="If it means 'or more', list such values in na_values=",
)
MYRIAD = Ambiguity(
    "beside 억, 億 or 亿, a bare number such as {cell} may count in 만 or 万",
    cause="beside 억, 億 or 亿 a bare number often counts in 만 or 万",
    other_way="If it does, add that word to such rows, and to magnitudes=",
)
