"""A callable for the places where pandas and matplotlib format one value at a time."""

from collections.abc import Callable
from dataclasses import dataclass

from .._standard.digits import Zero
from .._standard.number_types import is_missing
from .locales import LocaleName
from .marks import GroupingOption
from .writer import Writer, make_writer


@dataclass(frozen=True)
class _Formatter:
    writer: Writer
    na_rep: str

    def __call__(self, value: object, tick_position: int | None = None) -> str:
        if is_missing(value):
            return self.na_rep
        try:
            return self.writer.write_alone(value)
        except TypeError:  # Styler.format hands over every column, names included
            return str(value)


def formatter(
    zero: Zero | None = None,
    *,
    locale: "LocaleName | None" = None,
    decimal: str | None = None,
    thousands: str | None = None,
    grouping: GroupingOption | None = None,
    places: int | None = None,
    na_rep: str = "",
) -> Callable[..., str]:
    """A function that writes one value, with the options of `to_numeral`.

    It suits ``Styler.format``, ``to_string(formatters=...)`` and matplotlib's
    ``set_major_formatter``. A missing value gives `na_rep`, and what is not a number its `str`.

    >>> formatter(locale="bn", places=1)(1234567.25)
    '১২,৩৪,৫৬৭.২'
    """
    writer = make_writer(
        zero, locale=locale, decimal=decimal, thousands=thousands, grouping=grouping, places=places
    )
    return _Formatter(writer, na_rep)
