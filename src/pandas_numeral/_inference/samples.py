"""What each kind of row in a column is made of: figures, magnitudes and other text."""

from typing import NamedTuple

from .._columns import digit_facts
from .._columns.census import Census
from .._core.characters import PER_MILLE_SIGNS, PERCENT_SIGNS, word_key
from .._core.locales import locale_style
from .._core.magnitudes import Magnitudes, of_locale
from .._options import Request
from .cell_parts import CellParts, cut_cell
from .magnitude_search import MagnitudeWords
from .thresholds import LONGEST_CELL

_SCALING = tuple(PERCENT_SIGNS + PER_MILLE_SIGNS)


class Sample(NamedTuple):
    """The example of a kind of row. `parts` is None unless it looks like one number.

    The texts of its parts are without its `magnitudes`, and without a percent sign.
    """

    cell: object
    rows: int
    facts: int
    parts: CellParts | None = None
    magnitudes: tuple[str, ...] = ()

    @property
    def text(self) -> str | None:
        """None for a cell that is no text."""
        cell = self.cell.decode(errors="replace") if isinstance(self.cell, bytes) else self.cell
        return cell if isinstance(cell, str) else None

    @property
    def texts(self) -> tuple[str, str]:
        return (self.parts.front, self.parts.behind) if self.parts else ("", "")

    @property
    def is_zero(self) -> bool:
        return bool(self.facts & digit_facts.ALL_ZERO)


def magnitude_words(request: Request) -> MagnitudeWords:
    locale = request.options.get("locale")
    local = of_locale(locale_style(locale).name) if locale else Magnitudes()
    return MagnitudeWords(request.reader.settings.magnitudes, local)


def samples_of(census: Census, request: Request) -> list[Sample]:
    words = magnitude_words(request)
    samples = [
        Sample(tally.example, tally.rows, key.facts) for key, tally in census.tallies.items()
    ]
    return [examined(sample, request, words) for sample in samples]


def examined(sample: Sample, request: Request, words: MagnitudeWords) -> Sample:
    cell = sample.text
    parts = cut_cell(cell) if cell is not None and len(cell) <= LONGEST_CELL else None
    if parts is None:
        return sample
    between = [words.split_between(text) for text in parts.between]
    if None in between:
        return sample
    reader = request.reader
    if reader.settings.na_values or reader.words:
        listed = reader.word_keys(word_key(str(cell)))
        if any(key in reader.missing_words or key in reader.words for key in listed):
            return sample
    units = {unit.text for unit in reader.settings.units}
    front, behind = parts.front, parts.behind
    magnitudes = [word for each in between for word in each or ()]
    if word_key(behind) not in units:
        found, behind = words.split_behind(behind)
        magnitudes += found
    if word_key(front) not in units and not magnitudes:
        front, found = words.split_front(front)
        magnitudes += found
    joined = parts.joined and behind == parts.behind
    front, behind = ("" if text in _SCALING else text for text in (front, behind))
    parts = parts._replace(front=front, behind=behind, joined=joined)
    return sample._replace(parts=parts, magnitudes=tuple(magnitudes))
