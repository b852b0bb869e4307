"""Write `_words/numbers.txt` from CLDR's spell-out rules. Babel lacks them, so this needs PyICU."""

import textwrap
from pathlib import Path

import icu

from pandas_numeral._core.characters import is_letter
from pandas_numeral._inference.cutting.vocabulary import lookup_key

FILE = Path(__file__).parents[2] / "src/pandas_numeral/_words/numbers.txt"
HEADING = """\
# The words for 1 to 99 and the hundreds, from the Unicode Consortium's CLDR. The heading is a
# language. This file is generated, so do not edit it.
"""
# South Asian languages have a word of its own for each number up to a hundred.
NUMBERS = [*range(1, 100), *range(100, 1000, 100)]


def words_of(language):
    speller = icu.RuleBasedNumberFormat(icu.URBNFRuleSetTag.SPELLOUT, icu.Locale(language))
    names = [speller.getRuleSetName(at) for at in range(speller.getNumberOfRuleSetNames())]
    # Other sets are ordinals, years, and cases that no table has.
    plain = [name for name in names if "cardinal" in name and name.count("-") <= 2]
    words = set()
    for name in [speller.getDefaultRuleSetName(), *plain]:
        speller.setDefaultRuleSet(name)
        for text in map(speller.format, NUMBERS):
            # A number of several parts starts with a word that is listed by itself.
            if all(map(is_letter, text)):
                words.add(lookup_key(text))
    return words


def lines():
    seen = set()
    available = icu.Locale.getAvailableLocales()
    for language in ["en", *sorted({name.partition("_")[0] for name in available})]:
        words = sorted(words_of(language) - seen)
        seen.update(words)
        for line in textwrap.wrap(" ".join(words), 70, break_long_words=False):
            yield f"{language}: {' | '.join(line.split())}\n"


if __name__ == "__main__":
    FILE.write_text(HEADING + "".join(lines()), "utf-8")
