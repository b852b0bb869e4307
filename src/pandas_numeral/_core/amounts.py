"""Numbers with magnitude words: `4.35 lakh`, `1億2千5百万`, `۳ میلیارد و ۴۰۰ میلیون`.

Parsing looks at the words and at where digits stand, so it serves a whole shape. The one rule
that needs the digits' values is left to `Amount.total`.
"""

import re
from fractions import Fraction
from functools import reduce
from itertools import islice
from operator import or_
from typing import NamedTuple

from .._standard.errors import Refusal, quote
from .._standard.grammar import ONE, Factor, Numeral, Part
from .._standard.limits import to_digits
from .._standard.values import evaluate
from .._words import listed
from . import ambiguity_flags
from .characters import MINUS_SIGNS, PLUS_SIGNS, WHITE_SPACE, plain_spaces, word_key
from .figures import Figure, Figures
from .magnitudes import Magnitudes, keeps_case

# More than any sum of falling parts needs.
MOST_WORDS = 40
_MYRIAD = 10_000
_TOO_LARGE = "a part of it is not smaller than the word before that part"
_BELOW_MYRIAD = "천백십千百十"
_FLAG_OF_WORD = {
    **dict.fromkeys("만万萬", ambiguity_flags.MYRIAD),
    **dict.fromkeys("억億亿", ambiguity_flags.HUNDRED_MILLION),
}
# Those in ASCII need spaces around them, or the e of an exponent would be one.
JOINER = "|".join(
    f"(?<= ){word}(?= )" if word.isascii() else word_key(word)
    for word in sorted(listed("joiners"), key=len, reverse=True)
)


class Term(NamedTuple):
    """`figure` times `multiplier`. With all later terms it must stay below `limit`, if not 0."""

    figure: Figure
    multiplier: int
    limit: int = 0


class Amount(NamedTuple):
    terms: tuple[Term, ...]
    ambiguity: int = 0
    negative: bool = False
    factor: Factor = ONE

    def total(self) -> Numeral:
        """Return the exact sum. Raises `Refusal` if a part is too large for its place."""
        total = Fraction()
        for figure, multiplier, limit in reversed(self.terms):
            total += evaluate(Numeral((figure.part,)), exact=True) * multiplier  # type: ignore[assignment]
            if limit and total >= limit:
                raise Refusal(_TOO_LARGE)
        last, places = self.terms[-1].figure.part, 0
        if total.denominator != 1 and last.denominator:
            above, below = map(to_digits, total.as_integer_ratio())
            part = Part(self.negative, above, denominator=below)
        else:
            places = last.places if total.denominator != 1 else 0
            digits = to_digits(int(total * 10**places))
            spare = min(places, len(digits) - len(digits.rstrip("0")))
            part = Part(self.negative, digits[: len(digits) - spare], places - spare)
        return Numeral((part._replace(inexact=places > 0),), factor=self.factor)


class _Word(NamedTuple):
    """A magnitude, and the figure before it if there is one."""

    figure: Figure | None
    text: str
    value: int


class Amounts:
    """Reads amounts with one set of words."""

    def __init__(self, magnitudes: Magnitudes) -> None:
        self._magnitudes = magnitudes
        words = (
            f"({re.escape(word)})" if keeps_case(word) else f"((?i:{re.escape(word)}))"
            for word, _ in magnitudes.words
        )
        self._pattern = re.compile("|".join([*words, JOINER]))

    def read(self, text: str, figures: Figures) -> Amount | None:
        """Return the amount, if the text is figures and words. A broken rule raises `Refusal`."""
        spaced = plain_spaces(text)
        matches = list(islice(self._pattern.finditer(spaced), 2 * MOST_WORDS + 1))
        if len(matches) > 2 * MOST_WORDS:
            raise Refusal(f"it has more than {MOST_WORDS} magnitude words")
        for prefix, suffix, value in self._magnitudes.brackets:
            if spaced.startswith(prefix) and spaced.endswith(suffix):
                inner = text[len(prefix) : -len(suffix)]
                if amount := _counted(inner, _Word(None, prefix, value), figures):
                    return amount
        for word, value in self._magnitudes.alone:
            if spaced == word:
                return Amount((Term(Figure(Part(False, "1")), value),), ambiguity_flags.MAGNITUDE)
        if len(matches) == 1 and not matches[0].start() and matches[0].lastindex:
            word, value = self._magnitudes.words[matches[0].lastindex - 1]
            return _counted(text[matches[0].end() :], _Word(None, word, value), figures)
        tokens = self._tokens(text, matches, figures)
        return tokens and _sum(*tokens)

    def _tokens(
        self, text: str, matches: list[re.Match[str]], figures: Figures
    ) -> tuple[list[_Word], Figure | None] | None:
        """The words, and the figure after the last."""
        words: list[_Word] = []
        start, joined = 0, False
        for match in matches:
            piece = text[start : match.start()].strip(WHITE_SPACE)
            figure = figures.read(piece) if piece else None
            if figure is None and (piece or joined):
                return None
            start, joined = match.end(), not match.lastindex
            if match.lastindex:
                words.append(_Word(figure, *self._magnitudes.words[match.lastindex - 1]))
            elif figure or not words:
                return None
        piece = text[start:].strip(WHITE_SPACE)
        last = figures.read(piece) if piece else None
        return (words, last) if words and (last or not (piece or joined)) else None


def _counted(text: str, word: _Word, figures: Figures) -> Amount | None:
    """One figure after its word. Swahili has the sign between them."""
    text = text.strip(WHITE_SPACE)
    negative = text.startswith(tuple(MINUS_SIGNS))
    figure = figures.read(text[1:] if text.startswith(tuple(MINUS_SIGNS + PLUS_SIGNS)) else text)
    return figure and _sum([word._replace(figure=figure)], None)._replace(negative=negative)


def _sum(words: list[_Word], last: Figure | None) -> Amount:
    terms: list[Term] = []
    before = 0
    for figure, text, value in words:
        # A larger word multiplies the smaller parts before it.
        first = len(terms)
        while first and terms[first - 1].multiplier < value:
            first -= 1
        if figure:
            terms.append(Term(figure, 1, before))
        elif first == len(terms):
            raise Refusal(f"{quote(text)} has no number, and no smaller word before it")
        terms[first:] = [
            Term(term.figure, term.multiplier * value, term.limit * (value if index else 1))
            for index, term in enumerate(terms[first:])
        ]
        before = value
    _check_ending(words, last)
    if last:
        terms.append(Term(last, 1, before))
    if any(term.limit and term.multiplier >= term.limit for term in terms):
        raise Refusal(_TOO_LARGE)
    if any(term.figure.part.exponent or term.figure.part.special for term in terms):
        raise Refusal("a number beside a magnitude word cannot have an exponent or be infinite")
    if not all(term.figure.is_whole for term in terms[:-1]):
        raise Refusal("only the last part of a sum may have a fraction")
    signs = [_FLAG_OF_WORD.get(letter, 0) for word in words for letter in word.text]
    ambiguity = reduce(
        or_, [*signs, *(term.figure.ambiguity for term in terms)], ambiguity_flags.MAGNITUDE
    )
    return Amount(tuple(terms), ambiguity)


def _check_ending(words: list[_Word], last: Figure | None) -> None:
    """Speech drops the last word of an amount, and nothing shows which it was."""
    if last and words[-1].value > _MYRIAD:
        raise Refusal(
            f"its last part has no magnitude, and follows one above {_MYRIAD:,}: "
            "a word may have been left out, as in speech"
        )
    if last and len(last.part.digits) - last.part.places < 2:
        raise Refusal("its last part is one digit without a magnitude: one may be left out")
    large = [word for word in words if word.text not in _BELOW_MYRIAD]
    if large and large[-1].value > _MYRIAD and words[-1].text in _BELOW_MYRIAD:
        raise Refusal(
            f"it ends in {quote(words[-1].text)} after {quote(large[-1].text)}: "
            "a last word such as 만 or 万 may have been left out, as in speech"
        )
