"""Read a single text by the plan of its shape, in a tenth of the time that the core takes."""

from functools import lru_cache
from typing import NamedTuple

from ..._core import ambiguity_flags
from ..._core.reader import Reader
from ..._standard.digits import ASCII, shape_table, writing_table
from ..shapes import LONGEST_SHAPE, digit_positions
from .plans import Form, plan_for

_SHAPE_TABLE = shape_table(0)


class _Shortcut(NamedTuple):
    """`table` leaves the digits alone, in ASCII. `exponent` is how `float` is told their scale."""

    table: dict[int, str | None]
    scale: int
    exponent: str
    fears_zero: bool


def read_one(text: str, reader: Reader) -> int | float | None:
    """The number as the core gives it with no dtype, or None to leave the text to the core."""
    shortcut = len(text) <= LONGEST_SHAPE and _shortcut(reader, text.translate(_SHAPE_TABLE))
    if not shortcut:
        return None
    table, scale, exponent, fears_zero = shortcut
    digits = text.translate(table)
    if fears_zero and digits[0] == "0":
        return None
    return float(digits + exponent) * scale if exponent else int(digits) * scale


@lru_cache(maxsize=2048)
def _shortcut(reader: Reader, shape: str) -> _Shortcut | None:
    plan = plan_for(reader, shape.encode(errors="surrogatepass"))
    component = plan.first
    if plan.form is not Form.REAL or plan.ambiguity & ambiguity_flags.AMBIGUOUS_COMMA:
        return None
    if plan.reserved or plan.may_be_whole or component.digits != digit_positions(shape):
        return None
    table: dict[int, str | None] = dict.fromkeys(map(ord, shape))
    zeros = [code for code in table if code in _SHAPE_TABLE]
    table |= {code + n: writing_table(ASCII)[code + n] for code in zeros for n in range(10)}
    fears_zero = plan.zero_led is not None and plan.zero_led[0] is not Form.REAL
    if component.inexact:
        exact_digits = component.multiplier == 1
        return (
            _Shortcut(table, component.sign, f"e{component.shift}", fears_zero)
            if exact_digits
            else None
        )
    if not 0 <= component.shift < LONGEST_SHAPE:
        return None
    return _Shortcut(
        table, component.sign * component.multiplier * 10**component.shift, "", fears_zero
    )
