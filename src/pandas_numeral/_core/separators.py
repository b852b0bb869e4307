"""Which separators play which role, given `locale`, `decimal`, `thousands` and `grouping`.

Reading and writing are settled together, so that what is written reads back.
"""

import operator
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple, SupportsIndex, TypeAlias

from .._standard.digits import SET_OF_DIGIT
from .._standard.errors import quote
from .._standard.limits import MAX_DIGITS
from . import characters
from .characters import COMMAS, POINTS, THOUSANDS_SEPARATORS, lookalikes
from .locales import LocaleStyle

# The size of the last group, and of each group before it.
Grouping: TypeAlias = tuple[int, int]
GroupingOption: TypeAlias = int | Sequence[int]

THREES: Grouping = (3, 3)
INDIAN: Grouping = (3, 2)
_RESERVED = (
    characters.MINUS_SIGNS
    + characters.PLUS_SIGNS
    + characters.PERCENT_SIGNS
    + characters.INVISIBLE
    + characters.INFINITY_SIGN
    + "()#@"
)


class Separators(NamedTuple):
    """The separators that are read, and the ones among them that are written."""

    decimals: frozenset[str]
    groups: frozenset[str]
    groupings: frozenset[Grouping]
    decimal: str
    thousands: str
    grouping: Grouping
    # The points that are read as a decimal separator, though the call did not say so.
    unsettled: frozenset[str] = frozenset()
    # The separators that the call or its locale names.
    stated: frozenset[str] = frozenset()
    decimal_stated: bool = False
    any_stated: bool = False
    # Only `thousands` is stated, and the decimal separator is what that leaves over.
    is_decimal_implied: bool = False

    @property
    def has_slash(self) -> bool:
        return "/" in self.decimals | self.groups

    def stand_ins(self) -> dict[int, str]:
        """For `str.translate`: each look-alike of a separator becomes that separator."""
        if len({lookalikes(separator) for separator in self.stated}) < len(self.stated):
            return {}  # two commas in two roles: a third could be either
        return {
            ord(other): separator for separator in self.stated for other in lookalikes(separator)
        }

    def with_decimal(self, separator: str) -> "Separators":
        return self._replace(
            decimals=frozenset(separator), groups=self.groups - {separator}, decimal=separator
        )

    def swapped(self) -> "Separators":
        """Return the separators with points and commas in each other's roles."""
        groups = self.groups.difference(COMMAS).union(POINTS)
        return self._replace(
            decimals=frozenset(COMMAS), groups=groups, decimal=",", stated=frozenset()
        )


def resolve_separators(
    style: LocaleStyle | None, decimal: str | None, thousands: str | None, grouping: object
) -> Separators:
    _check_separators(decimal, thousands)
    sizes = None if grouping is None else _group_sizes(grouping)
    if sizes and thousands == "":
        raise ValueError("grouping= asks for groups, but thousands='' for none: remove one of them")

    point, group = _written_separators(style, decimal, thousands)
    decimals = {*POINTS, point} if decimal is None else {decimal}
    groups = set(THOUSANDS_SEPARATORS) | {group} if thousands is None else set(thousands)
    if thousands is None and decimal is not None and decimal in COMMAS:
        groups.add(".")
    groups.discard(point)
    decimals -= groups

    local_sizes = style.grouping if style else None
    styled = style.other_groupings if style else ()
    grouped = sizes or local_sizes or thousands
    stated = {point} if (style, decimal, thousands) != (None, None, None) else set()
    settled = decimal is not None or (thousands is not None and thousands not in {*POINTS})
    own = lookalikes(style.decimal) if style else ""
    return Separators(
        frozenset(decimals),
        frozenset(groups),
        frozenset({sizes} if sizes else {THREES, INDIAN, local_sizes or THREES, *styled}),
        point,
        group if grouped else "",
        sizes or local_sizes or THREES,
        frozenset(() if settled else decimals.intersection(POINTS).difference(own)),
        frozenset(stated.union(group if style or thousands else "")),
        decimal is not None,
        bool(stated),
        bool(thousands) and decimal is None and style is None,
    )


def _written_separators(
    style: LocaleStyle | None, decimal: str | None, thousands: str | None
) -> tuple[str, str]:
    """If an argument took a role's usual separator, that role gets the point or the comma."""
    point, group = (style.decimal, style.thousands) if style else (".", ",")
    if decimal is not None:
        point = decimal
    if thousands is not None:
        group = thousands
    spare = "." if point == "," else ","
    if point == group:
        return (spare, group) if decimal is None else (point, spare)
    return point, group


def _check_separators(decimal: object, thousands: object) -> None:
    if decimal is not None:
        _check_separator("decimal", decimal, characters.WHITE_SPACE)
    if thousands is not None and thousands != "":
        _check_separator("thousands", thousands, "")
    if decimal is not None and decimal == thousands:
        raise ValueError(f"decimal= and thousands= are both {decimal!r}, but they must differ")


def _check_separator(option: str, separator: object, also_reserved: str) -> None:
    if not isinstance(separator, str) or len(separator) != 1:
        raise ValueError(f"{option}={quote(separator)} must be one character, such as ',' or '.'")
    if (
        separator in _RESERVED + also_reserved
        or separator in SET_OF_DIGIT
        or (separator.isascii() and separator.isalpha())
        or unicodedata.category(separator) in ("Cc", "Cs")
    ):
        raise ValueError(
            f"{option}={separator!r} cannot be a separator: digits, signs, ASCII letters, padding "
            "and invisible characters have other meanings in a number"
        )


def _group_sizes(grouping: object) -> Grouping:
    given = list(grouping) if isinstance(grouping, list | tuple) else [grouping]
    sizes = [whole_number(size, 1, MAX_DIGITS) for size in given]
    if len(sizes) in (1, 2) and sizes[0] and sizes[-1]:
        return sizes[0], sizes[-1]
    raise ValueError(
        f"grouping={quote(grouping)} must be a group size, or the sizes of the last group and of "
        "those before it: 3 for 1,234,567 or (3, 2) for 12,34,567"
    )


def whole_number(option: object, lowest: int, highest: int) -> int | None:
    """The option as an `int`, or None if it is not one within the bounds."""
    if isinstance(option, bool) or not isinstance(option, SupportsIndex):
        return None
    number = operator.index(option)
    return number if lowest <= number <= highest else None
