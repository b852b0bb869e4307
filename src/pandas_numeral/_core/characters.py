"""The characters that people put in and around numbers, by role."""

import re

# The Unicode property. `str.strip` and `str.isspace` also take U+001C to U+001F.
WHITE_SPACE = (
    "\t\n\v\f\r \x85\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a"
    "\u2028\u2029\u202f\u205f\u3000"
)
# Bidi controls and zero-width marks.
INVISIBLE = (
    "\u061c\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u202d\u202e"
    "\u2066\u2067\u2068\u2069\ufeff"
)
MINUS_SIGNS = "-\u2212\u2013\uff0d"
PLUS_SIGNS = "+\uff0b"
PERCENT_SIGNS = "%\u066a\uff05"
INFINITY_SIGN = "∞"

POINTS = ".\u066b\uff0e"
# The group marks that some people use as a decimal mark.
COMMAS = ",\u060c\uff0c"
GROUP_MARKS = COMMAS + "\u066c\u2e41'\u2019 \xa0\u2009\u202f"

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
# From here on, a scan for each mark beats the pattern, which keeps refusing a huge cell quick.
_LONG_TEXT = 1000


def clean(text: str) -> str:
    """The text without padding and invisible marks."""
    if len(text) < _LONG_TEXT:
        return _ANY_INVISIBLE.sub("", text).strip(WHITE_SPACE)
    for mark in [mark for mark in INVISIBLE if mark in text]:
        text = text.replace(mark, "")
    return text.strip(WHITE_SPACE)
