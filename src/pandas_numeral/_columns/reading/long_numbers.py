"""Integers and rationals too long for the buffers: a translate table, and then Python's `int`."""

import re
from collections.abc import Sequence

import pandas as pd

from ..._core.outcomes import Outcome, convert
from ..._core.reader import Reader
from ..._core.targets import Target
from ..._standard.digits import reading_table, sets_in
from ..._standard.grammar import ONE
from ..._standard.values import ratio
from ..fields import MOST_DIGITS

# `int` takes this many digits on every interpreter.
_LONGEST = 600
_BARE = re.compile("(-?[0-9]+)(?:/([1-9][0-9]*))?")


def convert_all(cells: Sequence[object], reader: Reader, target: Target) -> list[Outcome]:
    """Return what `convert` makes of each cell, in a tenth of the time for the bare ones."""
    known: dict[object, Outcome] = {}
    texts = [cell for cell in cells if isinstance(cell, str) and MOST_DIGITS < len(cell) < _LONGEST]
    if texts and target.keeps_types and _means_no_more(reader):
        plain = pd.Series(texts, dtype=object).str.translate(
            reading_table(reader.settings.digit_set)
        )
        for text, bare in zip(texts, map(_BARE.fullmatch, plain.tolist()), strict=True):
            if bare and text not in reader.words and text not in reader.missing_words:
                number = ratio(int(bare[1]), int(bare[2])) if bare[2] else int(bare[1])
                known[text] = Outcome(
                    number, ambiguity=reader.slash_ambiguity(text, text)[0] if bare[2] else 0
                )
    return [known.get(cell) or convert(cell, reader, target) for cell in cells]


def _means_no_more(reader: Reader) -> bool:
    """Whether digits, a minus and a slash have no other role, and give no other flags."""
    settings = reader.settings
    if settings.strict or settings.flags_identifiers or settings.separators.has_slash:
        return False
    if settings.refused_forms is not None or settings.bare_factor != ONE:
        return False
    return not any(sets_in(unit.text) for unit in settings.units)
