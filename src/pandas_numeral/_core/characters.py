"""The characters that people put in and around numbers, by role."""

import re
import unicodedata
from functools import cache
from itertools import islice

# The Unicode property. `str.strip` and `str.isspace` also take U+001C to U+001F.
WHITE_SPACE = (
    "\t\n\v\f\r \x85\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a"
    "\u2028\u2029\u202f\u205f\u3000"
)
# Bidi controls and zero-width characters.
INVISIBLE = (
    "\u061c\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u202d\u202e"
    "\u2066\u2067\u2068\u2069\ufeff"
)
MINUS_SIGNS = "-\u2212\u2013\uff0d\u2010\u2011"
PLUS_SIGNS = "+\uff0b"
PERCENT_SIGNS = "%\u066a\uff05"
PER_MILLE_SIGNS = "‰\u0609"
INFINITY_SIGN = "∞"
FRACTION_SLASH = "\u2044"
VULGAR_FRACTIONS = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞↉"
TIMES_SIGNS = "×xX*·⋅"
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"
# A pattern for text in ASCII digits. It takes any base, as in a shape the 10 is 00.
POWER_OF_TEN = (
    f"[{TIMES_SIGNS}]\\s?([0-9][0-9])"
    f"(\\^[{re.escape(MINUS_SIGNS)}+]?[0-9]+|[⁺⁻]?[{SUPERSCRIPTS[:10]}]+)"
)

DOTS = ".\uff0e"
ARABIC_DECIMAL, ARABIC_THOUSANDS = "\u066b", "\u066c"
POINTS = DOTS + ARABIC_DECIMAL
# The thousands separators that some people use as a decimal separator.
COMMAS = ",\u060c\uff0c"
SPACES = " \xa0\u2009\u202f"
APOSTROPHES = "'\u2019"
THOUSANDS_SEPARATORS = COMMAS + ARABIC_THOUSANDS + "\u2e41" + APOSTROPHES + SPACES

# Unicode's Dash property, and the tatweel, which Arabic keyboards offer as a dash.
DASHES = (
    "-\u058a\u05be\u1400\u1806\u2010\u2011\u2012\u2013\u2014\u2015\u2053\u207b\u208b\u2212\u2e17"
    "\u2e1a\u2e3a\u2e3b\u2e40\u2e5d\u301c\u3030\u30a0\ufe31\ufe32\ufe58\ufe63\uff0d"
    "\U00010d6e\U00010ead\u0640"
)
# The defaults of `pandas.read_csv`, which pandas does not export.
NA_WORDS = (
    *("", "#N/A", "#N/A N/A", "#NA", "<NA>", "N/A", "n/a", "NA", "NULL", "null", "None"),
    *("NaN", "-NaN", "nan", "-nan", "1.#IND", "-1.#IND", "1.#QNAN", "-1.#QNAN"),
)

_ANY_INVISIBLE = re.compile(f"[{INVISIBLE}]+")
_ANY_DIGIT = re.compile("[0-9]")
_POWER_DIGIT = re.compile(r"(?:(?<=[mмم])|(?<=ft|in|yd))[0-9](?![0-9a-z]|[.,][0-9])", re.IGNORECASE)
# From this length on, one scan per character beats the pattern, so a huge cell is refused quickly.
_LONG_TEXT = 1000


def trim(text: str) -> str:
    """The text without padding and invisible marks."""
    if text.isascii():
        return text.strip(WHITE_SPACE)
    if len(text) < _LONG_TEXT:
        return _ANY_INVISIBLE.sub("", text).strip(WHITE_SPACE)
    for mark in [mark for mark in INVISIBLE if mark in text]:
        text = text.replace(mark, "")
    return text.strip(WHITE_SPACE)


def lookalikes(separator: str) -> str:
    """The separators that people type for this one, itself included."""
    return next(
        (alike for alike in (DOTS, COMMAS, SPACES, APOSTROPHES) if separator in alike), separator
    )


# Arabic yeh, alef maksura and kaf are typed for the Persian letters, and any alef for another.
ARABIC_SPELLINGS = {"ي": "ی", "ى": "ی", "ك": "ک"} | dict.fromkeys("أإآٱ", "ا")
# Latin ligatures, Hebrew and Arabic letter forms, and the radicals that stand for Chinese letters.
_SHAPED = (range(0xFB00, 0xFDF0), range(0xFE80, 0xFEFD), range(0x2F00, 0x2FD6))
_ARABIC_LETTER = "[\u0620-\u063f\u0641-\u065f\u066e-\u06d3]"
_STRETCH = re.compile(f"(?<={_ARABIC_LETTER})\u0640+(?={_ARABIC_LETTER})")
# Unicode's limit for stream-safe text. To `re`, a combining mark is not a word character.
_MOST_MARKS = 30
_TOO_MANY_MARKS = re.compile(rf"[^\w\0-\u02ff]{{{_MOST_MARKS + 1}}}")
_PLAIN_SPACES = str.maketrans(dict.fromkeys(WHITE_SPACE, " "))


@cache
def _plain_letters() -> dict[int, str]:
    """NFKC of a whole text would also change ² and ½, so only letters go through it."""
    persian = str.maketrans(ARABIC_SPELLINGS)
    plain = {code: unicodedata.normalize("NFKC", chr(code)) for codes in _SHAPED for code in codes}
    letters = {code: each for code, each in plain.items() if all(map(is_letter, each))}
    return {code: each.translate(persian) for code, each in letters.items()} | persian


def composed(text: str) -> str:
    """Return the text's NFC, unless it has a long run of combining marks: that is quadratic."""
    is_endless = len(text) > _MOST_MARKS and _TOO_MANY_MARKS.search(text)
    return text if is_endless else unicodedata.normalize("NFC", text)


def respell(text: str) -> str:
    """Return the text composed, in plain letters, with one alef, yeh and kaf, and not stretched.

    >>> respell("ﻣﻴﻠﻴﻮﻥ") == respell("میلیـــون") == "میلیون"
    True
    """
    if text.isascii():
        return text
    text = composed(text).translate(_plain_letters())
    return _STRETCH.sub("", text) if "\u0640" in text else text


def plain_spaces(text: str) -> str:
    """The same length, so that a word found in the result can be cut out of `text`."""
    is_plain = text.isprintable()  # of all white space, only the plain space is printable
    return text if is_plain else text.translate(_PLAIN_SPACES)


def word_key(word: str) -> str:
    """What two spellings of one word have in common."""
    return plain_spaces(respell(trim(word)))


def as_written(key: str, cell: object) -> str:
    """Return the part of the cell that has this `word_key`, or else the key.

    >>> as_written(word_key("جنيه"), "625,000 جنيه") == "جنيه" != word_key("جنيه")
    True
    """
    text = cell[:_LONG_TEXT] if isinstance(cell, str) and key not in cell else ""
    # One letter may take several characters, as a stretched one does.
    parts = (text[at : at + n] for n in range(1, 3 * len(key) + 1) for at in range(len(text)))
    return next((part for part in parts if word_key(part) == key), key)


def is_letter(character: str) -> bool:
    """Accents and vowel signs count."""
    return unicodedata.category(character)[0] in "LM"


def has_arabic_letter(text: str) -> bool:
    return any("\u0620" <= each <= "\u06d3" and each.isalpha() for each in text)


def power_digits(plain: str) -> list[int]:
    """Where a digit may be the power of a unit, as in `120 m2`. For text in ASCII digits.

    There are two at most, for the two ends of a range.
    """
    first = _ANY_DIGIT.search(plain)
    found = _POWER_DIGIT.finditer(plain, first.end()) if first else ()
    return [match.start() for match in islice(found, 2)]


def is_punctuation(text: str) -> bool:
    """Whether the text has only punctuation and spaces, as `--` and `..` have."""
    return all(each == " " or unicodedata.category(each)[0] == "P" for each in text)
