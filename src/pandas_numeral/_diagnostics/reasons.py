"""Explain why a cell is refused. Nothing here affects what is parsed."""

import re
import unicodedata

from .._core.ambiguity_flags import CONTRARY, TRAILING_PLUS
from .._core.characters import (
    MINUS_SIGNS,
    PLUS_SIGNS,
    POINTS,
    THOUSANDS_SEPARATORS,
    as_written,
    trim,
    word_key,
)
from .._core.outcomes import convert
from .._core.reader import Reader
from .._core.settings import Settings
from .._core.targets import Target
from .._inference.cutting.cell_parts import CellParts, cut_cell
from .._inference.cutting.vocabulary import is_known_unit
from .._inference.extracting.ranges import relation_in
from .._standard.digits import digit_sets, in_ascii_digits, sets_in
from .._standard.errors import quote
from .._standard.limits import MAX_CHARACTERS, MAX_DIGITS, TOO_LONG

SWAPPED = "it is a number only if the decimal and thousands separators are swapped"
# Rows of a shape get one reason, which must be true of 3-1 as well as 1-3.
_RELATIONS = {"range": "a range, if the first number is smaller", "~": "an approximate number"}
_SIGNS = MINUS_SIGNS + PLUS_SIGNS
_DAMAGE = re.compile("[\0-\x08\x0e-\x1f\ud800-\udfff]")
_ZEROS_TO_ONES = {ord(each.zero): each.digits[1] for each in digit_sets()}
_NO_DIGITS = re.compile("[^0-9]+")
_BETWEEN_DIGITS = re.compile("(?<=[0-9])[^0-9]+(?=[0-9])")


def explain(cell: object, reader: Reader, target: Target) -> str:
    """Return the reason why `convert` refuses the cell."""
    outcome = convert(cell, reader, target)
    if outcome.refusal:
        return str(outcome.refusal)
    if outcome.missing:
        return f"it is missing, and {target.name} has no missing value"
    if outcome.ambiguity & CONTRARY:
        return SWAPPED
    if outcome.ambiguity & TRAILING_PLUS:
        return "it has a trailing plus, which may mean 'or more'; extract() reads it as a bound"
    text = cell.decode() if isinstance(cell, bytes) else str(cell)
    # Rows of a shape get one reason, though a leading zero changes which rule is met first.
    ones = text[: MAX_CHARACTERS + 1].translate(_ZEROS_TO_ONES)
    reading = reader.read(ones, may_be_a_word=False)
    reason = (reader.read(text) if reading.number else reading).cause
    reason = reason or _explain_text(text, reader.settings)
    return f"{reason}; check how the source was decoded" if is_damaged(text) else reason


def is_damaged(cell: object) -> bool:
    """Whether the cell has a control character or a lone surrogate."""
    return isinstance(cell, str) and bool(_DAMAGE.search(cell, 0, MAX_CHARACTERS))


def _explain_text(text: str, settings: Settings) -> str:
    start = trim(text)[:MAX_CHARACTERS]
    if len(_NO_DIGITS.sub("", in_ascii_digits(start))) > MAX_DIGITS:
        return TOO_LONG
    if len(text) > MAX_CHARACTERS:
        return f"it is too long to be a number, which has a limit of {MAX_DIGITS:,} digits"
    parts = cut_cell(text, settings.notes)
    if parts is None:
        return "it has no digits"
    foreign = [each for each in sets_in(text) if each != settings.digit_set]
    if settings.digit_set and foreign:
        return f"it has {foreign[0].name} digits, but zero= accepts only {settings.digit_set.name}"
    if settings.strict:
        return "it is not a number in the SRFI 218 grammar, which strict=True requires"
    reason = _explain_words(parts, settings) or _explain_figures(parts, text, settings)
    return reason + _pointer(parts, text, settings)


def _pointer(parts: CellParts, text: str, settings: Settings) -> str:
    """Return a pointer to `extract` for a range, a bound, or another unit than the call names."""
    relation = relation_in(text, settings)
    if relation not in ("", "="):
        return f"; extract() reads it as {_RELATIONS.get(relation, 'a bound')}"
    named = {unit.text for unit in settings.units if unit.named}
    is_in_another = any(
        each and word_key(each) not in named and is_known_unit(each)
        for each in (parts.prefix, parts.suffix)
    )
    has_two_units = is_in_another and any(map(is_known_unit, named))
    return "; extract() keeps each unit" if relation and has_two_units else ""


def _explain_words(parts: CellParts, settings: Settings) -> str:
    """Return the reason, if the options do not name a text at either end.

    That is `kg` in `41[2] kg`, and then `[2]`.
    """
    units = {unit.text for unit in settings.units}
    for text in (parts.prefix, parts.suffix):
        word = text.strip(" ()" + _SIGNS)
        if (rest := _without_magnitudes(word, settings)) and not units & {rest, word_key(word)}:
            shown = word if rest == word_key(word) else as_written(rest, word)
            cause = "is not listed in unit=" if is_known_unit(shown) else "is not a known unit"
            return f"{_name(shown)} is next to the number, and {cause}"
    if parts.notes and not settings.notes:
        return f"{quote(parts.notes.strip())} is next to the number, and may be a footnote marker"
    return ""


def _explain_figures(parts: CellParts, text: str, settings: Settings) -> str:
    known = (
        {*POINTS, *THOUSANDS_SEPARATORS} | settings.separators.decimals | settings.separators.groups
    )
    inner = [each for figure in parts.figures for each in _BETWEEN_DIGITS.findall(figure)]
    separators = [*parts.between, *inner]
    for each in separators:
        if each not in known and each.strip(" ") in known:
            return f"it has a space beside {_name(each.strip(' '))}, between its digits"
        if each not in known and _without_magnitudes(each, settings) == word_key(each):
            return f"it holds more than one number, with {_name(each)} between them"
    allowed = 2 if parts.closing else 1  # a closing dash is not a sign
    if sum(map(text.count, _SIGNS + "(")) > allowed:
        return "it has more than one sign"
    return _explain_separators([each for each in separators if each in known], settings)


def _explain_separators(separators: list[str], settings: Settings) -> str:
    decimals, groups = settings.separators.decimals, settings.separators.groups
    if unused := set(separators) - decimals - groups:
        return f"{_name(min(unused))} is not the decimal or thousands separator with these options"
    if sum(separator in decimals for separator in separators) > 1:
        return "it has more than one decimal separator"
    if len(groups.intersection(separators)) > 1:
        return "it has more than one kind of thousands separator"
    if separators and separators[0] in groups:
        return "its digit groups have the wrong size, or the first group starts with zero"
    return "its sign, separators or words are in the wrong place"


def _without_magnitudes(text: str, settings: Settings) -> str:
    """Return what is left after a magnitude that the call names: `円` of `万円`."""
    text = word_key(text)
    for word, _ in settings.magnitudes.words:
        starts_alike = text.lower().startswith(word.lower())
        if starts_alike and settings.magnitudes.value_of(text[: len(word)]):
            rest = text[len(word) :]
            if not (rest[:1].isascii() and rest[:1].isalpha()):
                return rest.strip()
    return text


def _name(text: str) -> str:
    """Return the text quoted. A lone character may be a look-alike, so add its Unicode name."""
    name = unicodedata.name(text, "") if len(text) == 1 and not text.isascii() else ""
    return f"{quote(text)} (U+{ord(text):04X} {name})" if name else quote(text)
