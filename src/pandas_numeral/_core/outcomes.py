"""What becomes of one cell of a column. Every fast path is held to this."""

from decimal import Decimal
from numbers import Integral
from typing import NamedTuple

from .._standard.errors import Refusal
from .._standard.number_types import is_missing
from .._standard.values import Number
from .amounts import Amount
from .forms import why_refused
from .reader import Reader, Reading
from .targets import Target


class Outcome(NamedTuple):
    """A number, a missing value, or (with neither) a refused one.

    `refusal` is set unless the cell is text that does not parse, which `_diagnostics` explains.
    """

    number: Number | Decimal | None = None
    missing: bool = False
    ambiguity: int = 0
    refusal: Refusal | None = None


_MISSING = Outcome(missing=True)


def convert(cell: object, reader: Reader, target: Target) -> Outcome:
    if isinstance(cell, bytes):
        try:
            cell = cell.decode()
        except UnicodeDecodeError:
            return Outcome(refusal=Refusal("it is not valid UTF-8"))
    if isinstance(cell, str):
        return convert_reading(reader.read(cell), target)
    if is_missing(cell):
        return _MISSING
    try:
        if reader.missing_numbers and Target().from_number(cell) in reader.missing_numbers:
            return _MISSING
        number = target.from_number(cell)
        largest, form = reader.largest_real(isinstance(cell, Integral))
        if form and abs(number) > largest:  # type: ignore[operator]
            raise Refusal(why_refused(form))
        return Outcome(number)
    except TypeError as error:
        return Outcome(refusal=Refusal(str(error)))
    except Refusal as refusal:
        return Outcome(refusal=refusal.with_traceback(None))


def convert_reading(reading: Reading, target: Target) -> Outcome:
    number = reading.number
    if number is None:
        return Outcome(None, reading.missing, reading.ambiguity)
    try:
        numeral = number.total() if isinstance(number, Amount) else number
        return Outcome(target.from_numeral(numeral), False, reading.ambiguity)
    except Refusal as refusal:
        return Outcome(None, False, reading.ambiguity, refusal.with_traceback(None))
