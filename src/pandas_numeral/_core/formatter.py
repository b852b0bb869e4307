"""A callable for the places where pandas and matplotlib format one value at a time."""

from dataclasses import dataclass

from .._standard.number_types import is_missing
from .writer import Writer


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
