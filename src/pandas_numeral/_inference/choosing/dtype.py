"""Suggest the plainest `dtype` that holds every value, and any other of the same shapes."""

from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from ..._census.digit_facts import ENDLESS, RATIO_PLACES, ROUND_DIGITS
from ..._columns.reading.cells import INT64
from ..._columns.result_types import MOST_DECIMAL128_DIGITS
from ..._core.amounts import Amount
from ..._core.outcomes import convert
from ..._core.reader import Reader
from ..._core.targets import Target
from ..._options.read_options import Request
from ..._standard.errors import Refusal
from ..._standard.grammar import ONE, Factor, Part
from ..._standard.limits import MAX_DIGITS, from_digits, to_digits
from ..._standard.notation import shortest_part
from ..cutting.row_groups import RowGroup
from ..thresholds import LONGEST_CELL, MONEY_PLACES, PRINTED_DIGITS


class _Extent(NamedTuple):
    """No value is past `largest`, or has more `places`. A `rounded` one is a float already."""

    largest: int = 0
    places: int = 0
    digits: int = 0
    rounded: bool = False
    negative: bool = False
    # It is text, and so may be a float that was printed in full.
    is_text: bool = True


def suggest_dtype(row_groups: list[RowGroup], request: Request) -> str:
    """Return the first that fits: an integer, a float, a decimal, or Python's objects.

    >>> [suggest([cell])["dtype"] for cell in ("12", "1.5", "1" * 20, "7 1/3")]
    ['Int64', 'float64', 'decimal(38, 0)', 'object']
    """
    extents = _extents(row_groups, request)
    if extents is None:
        return "object"
    backend = request.options.get("dtype_backend")
    are_whole = not any(each.places or each.rounded for each in extents)
    if are_whole and all(map(_fits_int64, extents)):
        # With a backend, a name for another would contradict it.
        return "int64" if backend == "pyarrow" else "Int64"
    if not are_whole and all(map(_fits_a_double, extents)) and not request.target.exact:
        return "float64"
    places = max(each.places for each in extents)
    fits = backend != "numpy_nullable" and _fit_a_decimal(extents, places)
    return f"decimal({MOST_DECIMAL128_DIGITS}, {places})" if fits else "object"


def _extents(row_groups: list[RowGroup], request: Request) -> list[_Extent] | None:
    """Return each row group's extent, or None if only Python's objects hold some value."""
    try:
        extents = [_extent_of(row_group, request) for row_group in row_groups]
    except Refusal:  # a number past the limit on digits
        return None
    return None if None in extents else list(filter(None, extents))


def _fit_a_decimal(extents: list[_Extent], places: int) -> bool:
    room = MOST_DECIMAL128_DIGITS - places
    return room >= 0 and all(each.largest < 10**room and not each.rounded for each in extents)


def _fits_int64(extent: _Extent) -> bool:
    return (-extent.largest if extent.negative else extent.largest) in INT64


def _fits_a_double(extent: _Extent) -> bool:
    if extent.places > MONEY_PLACES:
        return extent.digits <= (PRINTED_DIGITS if extent.is_text else ROUND_DIGITS)
    return extent.rounded or extent.largest * 10**extent.places < 10**ROUND_DIGITS


def _extent_of(row_group: RowGroup, request: Request) -> _Extent | None:
    """Return None if only Python's objects hold such values. A refused row needs no room."""
    cell = row_group.text
    if not row_group.is_text:
        return _of_object(convert(row_group.cell, request.reader, Target()).number)
    find = _cached_of_text if len(cell) <= LONGEST_CELL else _of_text
    return find(cell, request.reader, bool(row_group.facts & ENDLESS))


def _of_text(cell: str, reader: Reader, is_endless: bool) -> _Extent | None:
    number = reader.read(cell).number
    # Past the limit on digits, it is refused whatever the dtype.
    if number is None or (len(cell) > MAX_DIGITS and convert(cell, reader, Target()).refusal):
        return _Extent()
    if isinstance(number, Amount):
        parts = [(term.figure.part, term.multiplier) for term in number.terms]
    else:
        part = number.parts[0]
        if number.form != "real" or (part.exponent and not number.is_inexact(part)):
            return None
        parts = [(part, 1)]
    if number.factor.divisor != 1 or is_endless:
        return None
    extents = [_of_part(part, multiplier, number.factor) for part, multiplier in parts]
    first, last = extents[0], extents[-1]
    if first is None or last is None:
        return None
    return first._replace(places=last.places, digits=max(first.digits, last.digits))


_cached_of_text = lru_cache(maxsize=4096)(_of_text)


def _of_object(number: object) -> _Extent | None:
    if number is None or isinstance(number, float):
        return _Extent(rounded=number is not None)
    if isinstance(number, Decimal):
        extent = _of_part(shortest_part(number, exponents=False), 1, ONE)
        return extent and extent._replace(is_text=False)
    if isinstance(number, int | Fraction) and number.denominator == 1:
        return _Extent(2 ** number.numerator.bit_length() - 1)
    return None


def _of_part(part: Part, multiplier: int, factor: Factor) -> _Extent | None:
    """Return the extent of any figure with as many digits.

    `1.25 million` may be up to 9,990,000, and is whole.
    """
    if part.special or part.exponent:
        return _Extent(rounded=True)
    # Past these digits the example is the largest of its kind.
    count = len(part.digits)
    largest = from_digits(part.digits) if count > ROUND_DIGITS else 10**count - 1
    step = Fraction(multiplier * factor.multiplier) * Fraction(10) ** (factor.shift - part.places)
    places = part.places - min(factor.shift, 0)
    while places and (step * 10 ** (places - 1)).denominator == 1:
        places -= 1
    if part.denominator:
        if not from_digits(part.denominator) or 10**RATIO_PLACES % from_digits(part.denominator):
            return None
        places += RATIO_PLACES
        return _Extent(int(largest * step), places, len(to_digits(largest)) + RATIO_PLACES + 2)
    negative = part.negative != factor.negative
    return _Extent(int(largest * step), places, len(to_digits(largest)), negative=negative)
