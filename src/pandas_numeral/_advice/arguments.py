"""Try arguments on a value, and print them ready to paste."""

from fractions import Fraction

from .._core.outcomes import Outcome, convert
from .._core.targets import Target
from .._options import READ_NAMES, Options, Request, check_reading
from .._standard.errors import quote


def changed(request: Request, changes: Options) -> Request | None:
    """None if the options would contradict each other."""
    try:
        return check_reading({**request.options, **changes})
    except ValueError:
        return None


def outcome_of(cell: object, request: Request | None) -> Outcome:
    """Whatever the dtype."""
    return convert(cell, request.reader, Target()) if request else Outcome()


def is_read(cell: object, request: Request | None) -> bool:
    outcome = outcome_of(cell, request)
    return outcome.missing or outcome.number is not None


def shown_number(number: object) -> str:
    if isinstance(number, Fraction) and max(map(int.bit_length, number.as_integer_ratio())) < 64:
        return str(number)
    return quote(number)


def spell(arguments: Options) -> str:
    """In the order of the signature. One unit needs no list."""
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
