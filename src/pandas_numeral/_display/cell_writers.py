"""Write the cells and labels of a table, with defaults that suit a reader."""

import datetime
from dataclasses import replace
from decimal import Decimal
from numbers import Complex, Real
from typing import Any, NamedTuple

import pandas as pd

from .._core.writer import Writer
from .._options.read_options import Options
from .._options.write_options import check_writing
from .._standard.digits import writing_table
from .._standard.number_types import is_missing

_DIGIT_COUNTS = {"places", "significant"}
# The digits that are shown of a number which two decimals would turn into 0.
_DIGITS_IF_SMALL = 2
_TRANSLATED = (datetime.date, datetime.time, datetime.timedelta, pd.Period, pd.Interval)


def is_a_number(value: object) -> bool:
    return isinstance(value, Complex | Decimal) and not isinstance(value, bool)


class CellWriter(NamedTuple):
    """Unless the caller said how to round, a small number gets more decimals."""

    usual: Writer
    keeps_small_numbers: bool

    @classmethod
    def of(cls, options: Options) -> "CellWriter":
        defaults: dict[str, Any] = {}
        if options.keys().isdisjoint({*_DIGIT_COUNTS, "currency", "compact"}):
            defaults["places"] = 0, 2
        if options.keys() & {"locale", "thousands", "grouping"}:
            defaults["min_grouping"] = 2
        writer = check_writing({**defaults, **options})
        return cls(writer, options.keys().isdisjoint({*_DIGIT_COUNTS, "compact"}))

    def writer_for(self, number: Any) -> Writer:
        if self.keeps_small_numbers and isinstance(number, Real | Decimal) and number:
            part = self.usual.rounded(number)
            if not part.special and not part.digits.strip("0"):
                digits = _DIGITS_IF_SMALL
                return replace(self.usual, places=None, significant=digits, spare_zeros=digits - 1)
        return self.usual

    def cell(self, value: Any) -> str:
        """Return the text of a cell. Other text, such as an identifier, keeps its digits."""
        if is_a_number(value) and not is_missing(value):
            return self.writer_for(value).write_alone(value)
        return self.label(value) if isinstance(value, _TRANSLATED) else plain_text(value)

    def label(self, value: Any) -> str:
        """Return the text of a label, in which a year has no thousands separator."""
        text = plain_text(value)
        if isinstance(value, float):
            text = text.removesuffix(".0").replace(".", self.usual.decimal)
        return text.translate(writing_table(self.usual.digit_set))


def plain_text(value: object) -> str:
    if is_missing(value):
        return ""
    text = str(value)
    return text.removesuffix(" 00:00:00") if isinstance(value, datetime.datetime) else text


def merged(general: Options, own: Options) -> Options:
    """Return a column's options. Its own way to round takes the place of the table's."""
    replaced = _DIGIT_COUNTS if own.keys() & _DIGIT_COUNTS else set()
    return {name: value for name, value in general.items() if name not in replaced} | {**own}
