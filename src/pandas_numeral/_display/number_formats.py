"""A spreadsheet's number format that shows a number as a `Writer` does."""

from .._core.affix_forms import Affixes
from .._core.characters import INVISIBLE, PERCENT_SIGNS
from .._core.writer import Writer
from .._standard.digits import ASCII, DigitSet

# The code of each digit set, and the Windows id of a locale that has it. Excel reads the code, but
# LibreOffice goes by the locale.
_DIGIT_SETS = {
    "arab": (0x02, 0x0C01),
    "arabext": (0x03, 0x0429),
    "deva": (0x04, 0x0439),
    "beng": (0x05, 0x0445),
    "guru": (0x06, 0x0446),
    "gujr": (0x07, 0x0447),
    "orya": (0x08, 0x0448),
    "tamldec": (0x09, 0x0449),
    "telu": (0x0A, 0x044A),
    "knda": (0x0B, 0x044B),
    "mlym": (0x0C, 0x044C),
    "thai": (0x0D, 0x041E),
    "laoo": (0x0E, 0x0454),
    "tibt": (0x0F, 0x0451),
    "mymr": (0x10, 0x0455),
    "khmr": (0x12, 0x0453),
    "mong": (0x13, 0x0850),
}
_MOST_PLACES = 30


def digits_code(digit_set: DigitSet) -> str:
    """Return the prefix that makes a format show these digits, or "" if none applies."""
    code, locale = _DIGIT_SETS.get(digit_set.id or "", (0, 0))
    return f"[$-{code:X}00{locale:04X}]" if code else ""


def number_format(writer: Writer, number: object) -> str:
    """Return the format for this one number, since none hides a decimal point that is not needed.

    >>> number_format(Writer(ASCII, thousands=",", places=1, unit="kg"), 1234.5)
    '#,##0.0" kg"'
    """
    part = writer.rounded(number)
    has_groups = writer.thousands and len(part.digits) - part.places >= writer.least_grouped
    places = "0" * min(part.places, _MOST_PLACES)
    digits = ("#,##0" if has_groups else "0") + (f".{places}" if places else "")
    forms = writer.forms if writer.style else (Affixes("", ""),)
    unit = _literal(f" {writer.unit}") if writer.unit else ""
    sections = (
        _affix(form.prefix, writer) + digits + _affix(form.suffix, writer) + unit for form in forms
    )
    return ";".join(digits_code(writer.digit_set) + section for section in sections)


def what_is_not_shown(writer: Writer) -> list[str]:
    """Return the options for which a spreadsheet has no format."""
    lacking = {
        f"{writer.digit_set.name.title()} digits": writer.digit_set != ASCII
        and not digits_code(writer.digit_set),
        "compact=": writer.style and writer.style.compact,
        "significant=": writer.significant,
        "rounding=": writer.rounding not in (None, "half_up"),
    }
    return [name for name, is_lacking in lacking.items() if is_lacking]


def _affix(text: str, writer: Writer) -> str:
    """Only a bare `%` multiplies by a hundred."""
    visible = "".join(each for each in text if each not in INVISIBLE).replace("−", "-")
    sign = next((each for each in visible if each in PERCENT_SIGNS), "") if writer.shift else ""
    return "%".join(map(_literal, visible.split(sign))) if sign else _literal(visible)


def _literal(text: str) -> str:
    return '\\"'.join(f'"{each}"' if each else "" for each in text.split('"'))
