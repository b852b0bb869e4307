"""The limit on a number's size, and conversions that work up to it on every interpreter."""

import sys
from decimal import Decimal

from .errors import Refusal

MAX_DIGITS = 10_000
TOO_LONG = f"it has more than {MAX_DIGITS:,} digits, which is the limit"
# Room for the digits, a thousands separator after each, and a long exponent.
MAX_CHARACTERS = 4 * MAX_DIGITS

# `int` and `str` obey sys.get_int_max_str_digits() above this size. `Decimal` never does.
_ALWAYS_CONVERTIBLE = sys.int_info.str_digits_check_threshold


def check_digit_count(count: int) -> None:
    if count > MAX_DIGITS:
        raise Refusal(TOO_LONG)


def from_digits(digits: str) -> int:
    return int(digits or 0) if len(digits) <= _ALWAYS_CONVERTIBLE else int(Decimal(digits))


def to_digits(number: int) -> str:
    """The digits of the magnitude. A digit takes between 3 and 4 bits."""
    if number.bit_length() <= 3 * _ALWAYS_CONVERTIBLE:
        return str(abs(number))
    check_digit_count(number.bit_length() // 4)
    return format(Decimal(abs(number)), "f")
