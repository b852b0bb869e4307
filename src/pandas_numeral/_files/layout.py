"""What the caller says about a file, and what happens where the reader has to guess."""

from collections.abc import Callable, Collection, Sequence
from typing import Literal, NamedTuple, TypeAlias

from .._diagnostics.caller import warn_caller
from .._standard.errors import AmbiguousFormatWarning

HeaderOption: TypeAlias = int | Literal["infer"] | None


class InputError(ValueError):
    """The file cannot be read. The message says what to change."""


def as_argument(name: str, value: object = ...) -> str:
    return f"{name}=" if value is ... else f"{name}={value!r}"


class Layout(NamedTuple):
    encoding: str | None = None
    delimiter: str | None = None
    header: HeaderOption = "infer"
    sheet: int | str = 0
    # The labels of a recipe. The row that has most of them is the header.
    wanted: Collection[str] = ()
    # Writes an argument, with or without its value, as the caller would have to type it.
    spell: Callable[..., str] = as_argument
    # Nobody watches a job, so it stops where a notebook would get a warning.
    stops_at_guesses: bool = False
    # A row with too many cells is passed on as misshapen, and is not an error.
    keeps_long_rows: bool = False
    # As `csv_to_parquet.py` has always read: a short row is misshapen, an empty cell is "", an
    # empty last column is kept, and a repeated name is an error.
    is_verbatim: bool = False

    def guess(self, ambiguity: str, taken: str, choices: Sequence[str]) -> None:
        """Warn or stop. The `choices` are arguments that settle it, and the first is `taken`."""
        advice = f"pass {' or '.join(choices)}"
        if self.stops_at_guesses:
            raise InputError(f"{ambiguity}: {advice}")
        warn_caller(f"{ambiguity}. {taken} To choose, {advice}", AmbiguousFormatWarning)
