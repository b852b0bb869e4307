"""Tell a row of names from a row of data, by comparing it with the rows below it."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from .._core.characters import NA_WORDS, is_punctuation

# Gregorian, Persian or Islamic. Such a number may name a column.
_YEARS = frozenset((*range(1300, 1500), *range(1800, 2100)))
_WORD, _YEAR, _NUMBER = "word", "year", "number"
_PLAIN_NUMBER = re.compile(r"(?!\d\d?\.\d\d?\.\d)\W*\d[\d.,٫٬'\s]*(?:[eE][-+]?\d+)?\W*")
_FIGURE = re.compile(r"\d+(?:[.,٫٬]\d+)*")
# This many consecutive numbers are column names, such as the numbers of months.
_FEWEST_IN_A_RUN = 3
# Only the start of a long cell is looked at.
_LONGEST = 100


class Evidence(NamedTuple):
    """The cells of a row that are unlike their columns, and those that are like them."""

    names: list[str]
    values: list[str]
    # The columns below that hold numbers, dates or codes.
    typed_columns: int

    @property
    def is_data(self) -> bool:
        """A year may be a value too, so it does not settle a tie."""
        sure_names = sum(not is_a_year(name) for name in self.names)
        return len(self.values) > sure_names and len(self.values) >= len(self.names)


def is_a_year(cell: str) -> bool:
    return cell.isdecimal() and len(cell) == 4 and int(cell) in _YEARS


def is_a_number(cell: str) -> bool:
    return kind_of(cell) == _NUMBER


def kind_of(cell: str) -> str:
    """Return what the cells of one column share. For a date or an amount, that is its pattern.

    >>> [kind_of(cell) for cell in ("tea", "2024", "-$1,250.5", "3/1/2026", "5 kg", "--")]
    ['word', 'year', 'number', '9/9/9', '9 kg', '']
    """
    cell = cell[:_LONGEST]
    if cell in NA_WORDS or is_punctuation(cell):
        return ""
    if not _FIGURE.search(cell):
        return _WORD
    if _PLAIN_NUMBER.fullmatch(cell):
        return _YEAR if is_a_year(cell) else _NUMBER
    return _FIGURE.sub("9", cell)


def evidence(row: Sequence[str], below: Sequence[Sequence[str]]) -> Evidence:
    found = Evidence([], [], 0)
    below = [each for each in below if list(each) != list(row)]  # a header may be repeated
    counting = _counting_up(row)
    for at, cell in enumerate(row):
        column = [each[at] for each in below if at < len(each)]
        kind, usual = kind_of(cell), _usual_kind(column)
        found = found._replace(typed_columns=found.typed_columns + (usual not in ("", _WORD)))
        if not kind:
            continue
        if usual in ("", _WORD):
            is_a_value = cell in column or (not usual and kind == _NUMBER and cell not in counting)
            found.values.extend([cell] * is_a_value)
        elif kind in (usual, _NUMBER) and cell not in counting:
            found.values.append(cell)
        elif kind in (_WORD, _YEAR) or usual in (_NUMBER, _YEAR) or cell in counting:
            found.names.append(cell)
    return found


def _usual_kind(column: Sequence[str]) -> str:
    """Return the kind of most cells; `_WORD` for a mixed column, and "" for an empty one."""
    kinds = Counter(filter(None, map(kind_of, column)))
    if kinds[_NUMBER]:  # among other numbers, a year is a coincidence
        kinds[_NUMBER] += kinds.pop(_YEAR, 0)
    for kind, count in kinds.most_common(1):
        return kind if 2 * count > kinds.total() else _WORD
    return ""


def _counting_up(row: Sequence[str]) -> list[str]:
    """Return the row's numbers, if they are all whole and count up by one."""
    numbers = [cell for cell in row if kind_of(cell) in (_NUMBER, _YEAR)]
    if len(numbers) < _FEWEST_IN_A_RUN or not all(map(str.isdecimal, numbers)):
        return []
    values = [int(cell[:_LONGEST]) for cell in numbers]
    return numbers if values == list(range(values[0], values[0] + len(values))) else []
