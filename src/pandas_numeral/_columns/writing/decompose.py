"""Take integers, floats and decimals apart into the digits that the core would write.

Each function also returns the rows it gives up on, whose digits are harmless and meaningless.
"""

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from ..._core.rounding import rounds_away
from ..._core.writer import Writer
from ..._standard.notation import POSITIONAL_POWERS
from ..arithmetic import (
    FLOAT_POWERS,
    POWERS,
    Decimals,
    count_digits,
    powers_at,
    round_digits,
    shift_digits,
)
from ..blocks import is_text
from ..buffers import Array, Mask, to_mask, values_of
from ..fields import MOST_DIGITS
from .floats import (
    DISTINCT_DIGITS,
    as_doubles,
    float_magnitude,
    product_error,
    shortest,
    shortest_to_round,
)
from .printed import printed_digits
from .spelling import Digits

# Bounds the width of a block's matrix.
MOST_PLACES = 40


def decompose(block: pa.Array, writer: Writer) -> tuple[Digits, Mask]:
    """A block of text holds what `str` makes of `Decimal` objects."""
    shift = writer.shift
    if is_text(block.type):
        numbers, unread = printed_digits(block)
        digits, unfit = place_point(numbers._replace(exponent=numbers.exponent + shift), writer)
        return digits, unread | unfit
    if pa.types.is_decimal(block.type):
        return _decimals(block, block.type.scale - shift, writer)
    values = values_of(block)
    if values.dtype.kind != "f":
        magnitude, declined = integer_magnitude(values), np.zeros(len(values), np.bool_)
        if shift:
            magnitude, declined = shift_digits(magnitude, np.full(len(values), shift))
        return _fixed(values < 0, magnitude, writer.places or 0), declined
    if writer.places is not None and not writer.rounding:
        values = as_doubles(values)  # the exact value counts, not the digits
    magnitude, declined = float_magnitude(values)
    if writer.places is None:
        with_exponents = not writer.positional and _may_need_exponents(magnitude)
        numbers = shortest(magnitude)
        numbers.exponent[:] += shift
        digits, unfit = _place_float(numbers, with_exponents, least_places=0 if shift else 1)
    elif writer.rounding:
        places = np.full(len(values), writer.places + shift, np.int32)
        numbers = shortest_to_round(magnitude, signs_of(values), places)
        numbers = numbers._replace(exponent=numbers.exponent + shift)
        digits, unfit = place_point(numbers, writer)
    else:
        digits, unfit = _rounded(magnitude, writer.places + shift)
        if shift and not unfit.all():
            digits, overflowed = _move_point(digits, writer.places, shift)
            unfit |= overflowed
    return digits._replace(form=np.signbit(values).view(np.uint8)), declined | unfit


def exact_digits(block: pa.Array) -> tuple[Decimals, Mask]:
    """Return the digits of a block that holds no floats."""
    if not pa.types.is_integer(block.type):
        return printed_digits(block.cast(pa.large_string()))
    values, zeros = values_of(block), np.zeros(len(block), np.int32)
    return Decimals(integer_magnitude(values), zeros, signs_of(values)), zeros != 0


def signs_of(values: Array) -> Array:
    signs: Array = 1 - 2 * np.signbit(values).view(np.int8)
    return signs


def integer_magnitude(values: Array) -> Array:
    if values.dtype.kind == "u":
        return values.astype(np.uint64)
    magnitude: Array = np.abs(values, dtype=np.int64).view(np.uint64)
    return magnitude


def place_point(numbers: Decimals, writer: Writer) -> tuple[Digits, Mask]:
    """Round exact numbers to the writer's places, or give each as many as it has."""
    places = writer.places
    wanted = (
        np.maximum(-numbers.exponent, 0)
        if places is None
        else np.full_like(numbers.exponent, places)
    )
    scaled, declined = round_digits(numbers, wanted, writer.rounding)
    declined |= wanted > MOST_DIGITS
    wanted = (wanted * ~declined).astype(np.uint8)
    unit = powers_at(POWERS, wanted)
    whole = scaled // unit
    return Digits((numbers.sign < 0).view(np.uint8), whole, scaled - whole * unit, wanted), declined


def _fixed(negative: Mask, whole: Array, places: int, fraction: Array | None = None) -> Digits:
    fraction = np.zeros(len(whole), np.uint64) if fraction is None else fraction
    return Digits(negative.view(np.uint8), whole, fraction, np.full(len(whole), places, np.uint8))


def _move_point(digits: Digits, places: int, shift: int) -> tuple[Digits, Mask]:
    """From `places + shift` places to `places`."""
    moved = digits.fraction // POWERS[places]
    whole, fraction = digits.whole * POWERS[shift] + moved, digits.fraction - moved * POWERS[places]
    return _fixed(digits.form, whole, places, fraction), digits.whole >= POWERS[-1 - shift]


def _rounded(magnitude: Array, places: int) -> tuple[Digits, Mask]:
    """Round the exact binary value, ties to even, as `format` does."""
    declined = (magnitude >= 1e19) | (places > DISTINCT_DIGITS)
    magnitude[declined] = 0
    if not 0 < places <= DISTINCT_DIGITS:
        return _fixed(declined, np.rint(magnitude).astype(np.uint64), 0), declined
    whole = np.floor(magnitude)
    part = magnitude - whole
    scaled = part * FLOAT_POWERS[places]
    fraction = np.rint(scaled)
    # Rounding the product cannot cross a half, but it can land on one: then its error decides.
    ties = np.flatnonzero(np.abs(scaled - fraction) == 0.5)
    error = product_error(part[ties], FLOAT_POWERS[places])
    fraction[ties] = np.rint(scaled[ties] + np.sign(error) / 4)
    carry = fraction == FLOAT_POWERS[places]
    fraction[carry] = 0
    whole_digits = whole.astype(np.uint64) + carry
    return _fixed(declined, whole_digits, places, fraction.astype(np.uint64)), declined


def _may_need_exponents(magnitude: Array) -> bool:
    """Whether a number may need an exponent. The bounds have room to spare for rounding."""
    low, high = 2 * 10.0**POSITIONAL_POWERS.start, 10.0**POSITIONAL_POWERS.stop / 2
    return float(magnitude.max()) > high or bool(((magnitude < low) & (magnitude > 0)).any())


def _place_float(numbers: Decimals, with_exponents: bool, least_places: int) -> tuple[Digits, Mask]:
    magnitude, exponent, _ = numbers
    written = None
    if with_exponents:
        power = (count_digits(magnitude) + exponent - 1) * (magnitude != 0)
        far = (power < POSITIONAL_POWERS.start) | (power >= POSITIONAL_POWERS.stop)
        if far.any():
            written = power * far
            exponent = exponent - written
    declined = exponent < -MOST_PLACES
    if exponent.max(initial=0) > 0:
        magnitude, overflowed = shift_digits(magnitude, np.maximum(exponent, 0))
        declined |= overflowed
    places = (-exponent).astype(np.uint8) * ((exponent < 0) & ~declined)
    unit = powers_at(POWERS, places)
    whole = magnitude // unit
    fraction, places = magnitude - whole * unit, np.maximum(places, least_places)
    zeros = ending_zeros(fraction, places, least_places)
    return Digits(declined, whole, fraction, places, written, zeros), declined


def ending_zeros(fraction: Array, places: Array, kept: int = 0, most: int = MOST_PLACES) -> Array:
    """Count each fraction's trailing zeros, up to `most`, and not among the `kept` places."""
    count = np.zeros(len(places), np.uint8)
    for step in (16, 16, 8, 4, 2, 1):
        if step <= most and step + kept <= places.max():
            shorter = fraction // POWERS[step]
            found = (shorter * POWERS[step] == fraction) & (places - count >= step + kept)
            if step > 1 and found.any():
                fraction = fraction - (fraction - shorter) * found
            count += found * np.uint8(step)
    return np.minimum(count, most)


def _decimals(block: pa.Array, scale: int, writer: Writer) -> tuple[Digits, Mask]:
    places = writer.places
    if not 0 <= scale <= MOST_DIGITS or (places or 0) > MOST_DIGITS:
        everything = np.ones(len(block), np.bool_)
        return _fixed(everything, np.zeros(len(block), np.uint64), 0), everything
    # With no scale, Arrow prints plain digits and never an exponent.
    unscaled = getattr(pa, f"decimal{block.type.bit_width}")(block.type.precision, 0)
    text = block.view(unscaled).cast(pa.string()).fill_null("0")
    negative = to_mask(pc.starts_with(text, "-"))
    text = pc.ascii_lpad(pc.ascii_ltrim(text, "-"), scale + 1, "0")
    declined = pc.binary_length(text).to_numpy() > MOST_DIGITS + scale
    if declined.any():
        text = pc.if_else(declined, "0" * (scale + 1), text)

    def integers(start: int, stop: int) -> Array:
        digits = pc.binary_slice(text.cast(pa.binary()), start, stop)
        return values_of(digits.cast(pa.uint64()))

    longest = 2 * MOST_DIGITS
    whole = integers(0, -scale or longest)
    fraction = integers(-scale, longest) if scale else np.zeros(len(block), np.uint64)
    places = scale if places is None else places
    if places >= scale:
        return _fixed(negative, whole, places, fraction * POWERS[places - scale]), declined
    fraction, dropped = np.divmod(fraction, POWERS[scale - places])
    half, kept = POWERS[scale - places] // np.uint64(2), fraction if places else whole
    fraction += rounds_away(writer.rounding, kept, dropped, half, np.where(negative, -1, 1))
    carry, fraction = np.divmod(fraction, POWERS[places])
    return _fixed(negative, whole + carry, places, fraction), declined
