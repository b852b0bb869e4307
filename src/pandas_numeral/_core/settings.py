"""The checked options that say how text is read. Equal settings share a reader and its plans."""

from typing import NamedTuple

from .._standard.digits import DigitSet
from .._standard.grammar import ONE, Factor, Part
from .magnitudes import Magnitudes
from .notes import Notes
from .separators import Separators
from .units import Unit, resolve_units


class Settings(NamedTuple):
    separators: Separators
    digit_set: DigitSet | None = None
    units: tuple[Unit, ...] = resolve_units(None)
    magnitudes: Magnitudes = Magnitudes()
    words: tuple[tuple[str, Part], ...] = ()
    na_values: frozenset[str] = frozenset()
    parentheses: str | None = None
    notes: Notes = False
    strict: bool = False
    # The separators of a number beside a currency, where the locale has others for it.
    money_separators: Separators | None = None
    # What a number without a unit is multiplied by.
    bare_factor: Factor = ONE
    # Also flag what tells amounts from identifiers, such as a leading zero.
    flags_identifiers: bool = False
    # Numbers in these forms are refused, and the others are never ambiguous.
    refused_forms: frozenset[str] | None = None
    # A recipe takes punctuation for missing, and holds real numbers to its forms too.
    is_recipe: bool = False
    # The dtype is complex, so a bare `4j` is an imaginary number.
    expects_complex: bool = False
