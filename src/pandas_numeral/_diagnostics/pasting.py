"""Show numbers and arguments so that they can be pasted into a call."""

from fractions import Fraction

from .._options.read_options import READ_NAMES, Options
from .._standard.errors import quote


def shown_number(number: object) -> str:
    if isinstance(number, Fraction) and max(map(int.bit_length, number.as_integer_ratio())) < 64:
        return str(number)
    return quote(number)


def spell(arguments: Options) -> str:
    """Return the options as arguments, in the order of the signature. One unit needs no list."""
    unit = arguments.get("unit")
    if isinstance(unit, list) and len(unit) == 1:
        arguments = {**arguments, "unit": unit[0]}
    return ", ".join(f"{n}={_literal(arguments[n])}" for n in READ_NAMES if n in arguments)


def _literal(value: object) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_literal, value))}]"
    if isinstance(value, dict):
        return f"{{{', '.join(f'{_literal(k)}: {_literal(v)}' for k, v in value.items())}}}"
    if isinstance(value, str) and '"' not in value:
        return f'"{repr(str(value))[1:-1]}"'
    return repr(value)
