"""All that a rule can observe. Each topic has its kind and its words here, and nowhere else.

In the words, `cell`, `word` and `other` are those of the `Observation`. `separator` is its `word` by
name, such as "the comma", and `value` is its `other` as a number.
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
    # What to do for the reading that no argument gives.
    other_way: str = ""
    is_about_separators: bool = False


# Why a column is text.
NO_DIGITS = Topic("it has no digits")
OTHER_OBJECTS = Topic("it holds neither text nor numbers, but objects such as {cell}")
OTHER_TEXT = Topic("it holds other text, such as {cell}")
NAMES = Topic("its numbers are parts of names, as in {cell}")
CODES = Topic("it holds codes, such as {cell}")
IDENTIFIERS = Topic("it has zeros in front, as identifiers do: {cell}")
PHONES = Topic("it looks like phone numbers or identifiers, such as {cell}")
ADDRESSES = Topic("it holds addresses of machines, such as {cell}")
DATES = Topic("it holds dates or times, such as {cell}")
TITLES = Topic("it holds years with words behind them, such as {cell}")
ORDINALS = Topic("it holds places in an order, such as {cell}")
PAIRS = Topic("it holds ranges or pairs of numbers, such as {cell}")
INEXACT = Topic("it holds bounds or rough numbers, such as {cell}")
CATEGORY = Topic("it is mostly a few words, such as {cell} and {other}")
CLASSES = Topic("it holds classes, some with a letter, such as {cell}")
KEPT = Topic("your override keeps it as text")
OTHER_TYPE = Topic("it shares its label with a column that holds neither text nor numbers")

# The steps of a reading.
THOUSANDS_SEPARATOR = Topic("{mark} groups thousands")
DECIMAL_SEPARATOR = Topic("{mark} is the decimal mark")
UNIT = Topic("the unit is {word}")
DROPPED = Topic("{word} is dropped")
MULTIPLIER = Topic("{word} is {value}")
FACTOR = Topic("{word} multiplies by {value}")
MINUS_WORD = Topic("{word} is a minus")
MINUS_PARENTHESES = Topic("parentheses are a minus")
IGNORED_PARENTHESES = Topic("parentheses are dropped")
MINUS_DASH = Topic("the dash behind {cell} is a minus")
CLOSING_DASH = Topic("the end of {cell} says that it is whole")
FRACTION = Topic("{cell} is a fraction")
NOTES = Topic("notes are dropped, as in {cell}")
WORD_VALUE = Topic("{word} stands for {value}")

# Evidence for the role of a mark.
GROUPS = Topic("{mark} groups thousands, as {cell} shows", step=THOUSANDS_SEPARATOR)
SPLITS = Topic("{mark} is the decimal mark, as {cell} shows", step=DECIMAL_SEPARATOR)
GROUPS_BESIDE_WHOLE = Topic(
    "{mark} in {cell} groups thousands, as {other} has no places", step=THOUSANDS_SEPARATOR
)
GROUPS_BESIDE_DECIMAL = Topic(
    "{mark} in {cell} groups thousands, as {other} shows", step=THOUSANDS_SEPARATOR
)
GROUPS_BY_CURRENCY = Topic(
    "{mark} in {cell} groups thousands, as is usual beside {other}", step=THOUSANDS_SEPARATOR
)
GROUPS_ELSEWHERE = Topic(
    "{mark} in {cell} groups thousands, going by column {other}", step=THOUSANDS_SEPARATOR
)
SPLITS_ELSEWHERE = Topic(
    "{mark} in {cell} is a decimal mark, going by column {other}", step=DECIMAL_SEPARATOR
)

# Assumptions.
DROPPED_WORD = Topic("{word} in {cell} is no known unit, and was dropped", step=DROPPED)
RARE_CURRENCY = Topic("{word} in {cell} is seldom a currency, but was dropped as a unit", step=UNIT)
BESIDE_HUNDREDS = Topic(
    "{mark} in {cell} groups thousands, as many like {other} are whole", step=THOUSANDS_SEPARATOR
)
ODD_ROW = Topic("{mark} is the decimal mark, though only {cell} shows it", step=DECIMAL_SEPARATOR)
METRES = Topic("the m in {cell} is metres, not millions", step=UNIT)
IMAGINARY = Topic("the j in {cell} is a unit, though it may make the number imaginary", step=UNIT)
LOCAL_LETTER = Topic("{word} in {cell} has the locale's value, not the English one")
ENGLISH_VALUE = Topic("{word} in {cell} has its English value, {value}", step=MULTIPLIER)
ASSUMED_MINUS = Topic(
    "the parentheses in {cell} are a minus, and do not mark an estimate", step=MINUS_PARENTHESES
)
DASH_IS_ZERO = Topic("{cell} is zero, as in accounts", step=WORD_VALUE)
PAST_FLOATS = Topic("{cell} is past the range of a float, and was read as {value}")
LEADING_PLUS = Topic("the plus in {cell} is a sign, and does not mean “or more”")

# Questions.
MAGNITUDE = Question("{word} in {cell} may multiply the number")
ENCLOSED = Question("the parentheses in {cell} may be a minus, or no sign at all")
TRAILING_MINUS = Question("the dash in {cell} may be a minus, or an open end")
SCALE_END = Question("{cell} and {other} may be the two ends of a scale")
SLASH_FORM = Question("{cell} may be two numbers, or a fraction")
FRACTIONS = Question("{cell} may be a fraction, or two numbers such as a score")
COMPLEX = Question("{cell} may be a complex number")
SIGN = Question("{word} in {cell} may be a sign")
BOUNDS = Question("{cell} may be a bound, and no exact number")
RANGES = Question("some cells hold two numbers, as {cell} does")
UNITS = Question("{cell} may be in another unit than {other}")
CENTS = Question("{cell} may be hundredths of the unit of {other}")
REMARKS = Question("{cell} has a remark in brackets")
FRAME = Question("the same text stands round each number, as in {cell}")
LEFTOVER = Question("some cells hold more than a number, as {cell} does")
OTHER_SEPARATORS = Question("{cell} cannot be read with the marks of the other cells")
NO_TYPE = Question("no type of a table holds {cell} exactly")

# `docs/reading.md` has an example of each doubt. The first is an error, and the rest warn.
_EITHER_ROLE = "{mark} in {cell} may group thousands, or be a decimal mark"
SWAPPED_SEPARATORS = Ambiguity(_EITHER_ROLE, is_about_separators=True)
POINT = Ambiguity(_EITHER_ROLE, cause="its point may group thousands", is_about_separators=True)
ARABIC_POINT = Ambiguity(
    _EITHER_ROLE, cause="its point may group thousands", is_about_separators=True
)
SLASH = Ambiguity(
    "the slash in {cell} may be a decimal mark, or make a fraction",
    cause="in Persian a slash is the usual decimal mark",
    is_about_separators=True,
)
OTHER_COMMA = Ambiguity(
    _EITHER_ROLE,
    cause="its comma looks like the decimal mark, and may be one",
    is_about_separators=True,
)
SEPARATOR = Ambiguity(
    _EITHER_ROLE,
    cause=f"rows that were made missing have {ARABIC_THOUSANDS!r} as a decimal mark",
    is_about_separators=True,
)
PERCENT = Ambiguity(
    "{cell} has a percent sign, and {other} has none",
    cause="other numbers lack such a sign, and may be on the same scale",
)
PARENTHESES = Ambiguity(
    "every number is like {cell}, so the parentheses may not mean minus",
    cause="every number is in parentheses, which may be no sign",
)
PLUS = Ambiguity(
    "the plus in {cell} may be a sign, or mean “or more”",
    cause="values with a minus behind were read, so only the negative ones are left",
    other_way="If it means 'or more', list such values in na_values=",
)
MYRIAD = Ambiguity(
    "beside 억, 億 or 亿, a bare number such as {cell} may count in 만 or 万",
    cause="beside 억, 億 or 亿 a bare number often counts in 만 or 万",
    other_way="If it does, add that word to such rows, and to magnitudes=",
)
