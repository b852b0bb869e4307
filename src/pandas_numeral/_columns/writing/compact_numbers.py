"""Write a block of numbers compactly, as `1.2M`: round each, and pick its word."""

from decimal import Decimal
from functools import lru_cache

import numpy as np
import pyarrow as pa

from ..._core.affix_forms import ZERO, Affixes
from ..._core.styles import Style, compact_affixes, compact_powers, has_plurals
from ..._core.writer import COMPACT_DIGITS, Writer
from ..arithmetic import EXACT_FLOAT_INTEGERS, POWERS, Decimals, count_digits, round_digits
from ..buffers import Array, Mask, arrow_numbers, nulls_of, values_of
from .decompose import ending_zeros, exact_digits, signs_of
from .floats import float_magnitude, shortest
from .significant import significant_digits
from .spelling import Digits, spell

# These bounds let a row's size, sign, places and digits share one integer.
_MOST_PLACES = 12
_DIGIT_BITS, _PLACE_BITS, _FORM_BITS = 52, 4, 2
# From here on, a number is rounded to units at the finest, unless `places` is given.
_NO_FRACTION_SHOWN = 10**COMPACT_DIGITS


def write_compact(block: pa.Array, writer: Writer, style: Style) -> tuple[pa.Array, Mask]:
    """The text, and the rows that are left to the core."""
    if writer.significant:
        numbers, declined = significant_digits(block, writer.significant, writer.rounding)
    else:
        numbers, declined = _numbers(block, coarse=writer.places is None)
    powers = np.array(compact_powers(style), np.int32)
    size = (count_digits(numbers.magnitude) + numbers.exponent - 1) * (numbers.magnitude != 0)
    scaled, places, failed = _rounded(numbers, size, powers, writer)
    # Rounding may carry into the next size, and so to another word: 999,999 is 1M.
    enough = POWERS.take(size + 1 - powers.take(size, mode="clip") + places, mode="clip")
    rows = np.flatnonzero(scaled >= enough)
    size[rows] += 1
    scaled[rows], places[rows], _ = _rounded(numbers.only(rows), size[rows], powers, writer)
    declined |= failed | (places > _MOST_PLACES) | (scaled >= 1 << _DIGIT_BITS)
    scaled *= ~declined
    places *= ~declined

    form = (numbers.sign < 0).view(np.uint8)
    if writer.zero_has_no_sign:
        form[scaled == 0] = ZERO
    index = np.clip(size, 0, len(powers) - 1).astype(np.int64) << _FORM_BITS | form
    keys = (index << _PLACE_BITS | places) << _DIGIT_BITS | scaled.view(np.int64)
    encoded = arrow_numbers(keys, None).dictionary_encode()
    distinct = values_of(encoded.dictionary)
    text = _write_distinct(distinct, writer, style)
    return text.take(arrow_numbers(values_of(encoded.indices), nulls_of(block))), declined


def _numbers(block: pa.Array, coarse: bool) -> tuple[Decimals, Mask]:
    """Return the digits. If `coarse`, a large float keeps one place: enough to round to units."""
    if not pa.types.is_floating(block.type):
        return exact_digits(block)
    values = values_of(block)
    sign = signs_of(values)
    magnitude, declined = float_magnitude(values)
    if not coarse or values.dtype != np.float64:
        return shortest(magnitude)._replace(sign=sign), declined
    rows = np.flatnonzero((magnitude < _NO_FRACTION_SHOWN) | (magnitude >= EXACT_FLOAT_INTEGERS))
    fine = magnitude[rows]
    magnitude[rows] = 0
    whole = np.floor(magnitude)
    tenth = np.sign(magnitude - whole - 0.5) * 3 + 5 - 2 * (magnitude == whole)
    digits = (whole.astype(np.int64) * 10 + tenth.astype(np.int64)).view(np.uint64)
    exponent = np.full(len(values), -1, np.int32)
    if len(rows):
        digits[rows], exponent[rows], _ = shortest(fine)
    return Decimals(digits, exponent, sign), declined


def _rounded(
    numbers: Decimals, size: Array, powers: Array, writer: Writer
) -> tuple[Array, Array, Mask]:
    """The digits that are shown, how many are places, and the rows where they overflow."""
    power = powers.take(size, mode="clip")
    places = np.maximum(power - size + (writer.significant or COMPACT_DIGITS) - 1, 0)
    if writer.places is not None:
        places[:] = writer.places
    scaled, failed = round_digits(numbers, places - power, writer.rounding)
    return scaled, places, failed


def _write_distinct(keys: Array, writer: Writer, style: Style) -> pa.Array:
    scaled = (keys & (1 << _DIGIT_BITS) - 1).view(np.uint64)
    places = (keys >> _DIGIT_BITS & (1 << _PLACE_BITS) - 1).astype(np.uint8)
    whole, fraction = np.divmod(scaled, POWERS.take(places))
    most = writer.spare_zeros if writer.has_fixed_digits else _MOST_PLACES
    zeros = ending_zeros(fraction, places, most=most)
    fraction, places = fraction // POWERS.take(zeros), places - zeros
    forms, form = _forms(keys >> _DIGIT_BITS + _PLACE_BITS, whole, fraction, places, style)
    return spell(Digits(form, whole, fraction, places), forms, writer, None)


def _forms(
    index: Array, whole: Array, fraction: Array, places: Array, style: Style
) -> tuple[list[Affixes], Array]:
    """The words that occur, and which of them each row takes. `index` is its size and sign."""
    matters = np.array(has_plurals(style)).take(index >> _FORM_BITS)
    shown = (whole * POWERS.take(places) + fraction).view(np.int64)
    keys = (index << _PLACE_BITS | places * matters) << _DIGIT_BITS | shown * matters
    distinct, inverse = np.unique(keys, return_inverse=True)
    numbers: dict[Affixes, int] = {}
    table = [numbers.setdefault(_affixes(style, key), len(numbers)) for key in distinct.tolist()]
    return list(numbers), np.array(table).take(inverse)


@lru_cache(maxsize=1 << 16)
def _affixes(style: Style, key: int) -> Affixes:
    rest, shown = divmod(key, 1 << _DIGIT_BITS)
    index, places = divmod(rest, 1 << _PLACE_BITS)
    size, form = divmod(index, 1 << _FORM_BITS)
    return compact_affixes(style, size, Decimal(f"{shown}e-{places}"), form)
