"""Guess the code page of text that is not UTF-8."""

import re

# What Windows and its spreadsheets save as. Among all encodings, a short file fits too many.
CODE_PAGES = [
    *("cp1252", "cp1256", "cp1251", "cp1250", "cp1254", "cp1253", "cp1255", "cp1257", "cp1258"),
    *("cp874", "cp932", "gb18030", "cp949", "cp950"),
]
# The detector cannot tell these from Central European letters, and they are far more common.
WESTERN = re.compile(
    r"(?:[àáâãäåæçèéêëíîïñóôõöùúûüßœ€£¥°²³–’\xa0]{0,2}(?:[ -~]|$))*+", re.IGNORECASE
)
# A run of letters, of which some are not ASCII.
WORDS = re.compile(rb"[A-Za-z ]*[\x80-\xff][\x40-\xff ]*")
SAMPLE_LINES, SAMPLE_BYTES, MOST_GUESSES = 500, 500, 3


def likely_encodings(block: bytes) -> dict[str, str]:
    """Return the likeliest first, each with some words, so that a reader can tell at once."""
    from charset_normalizer import from_bytes  # slow to import, and rarely needed

    lines = [line[:SAMPLE_BYTES] for line in block.splitlines() if not line.isascii()]
    words = b" ".join(dict.fromkeys(WORDS.findall(b"\n".join(lines[:SAMPLE_LINES]))))
    guesses = [each.encoding for each in from_bytes(words, cp_isolation=CODE_PAGES, threshold=0.5)]
    if WESTERN.fullmatch(words.decode("cp1252", "replace")):
        guesses.insert(0, "cp1252")
    likely = list(dict.fromkeys(guesses or ["latin-1"]))[:MOST_GUESSES]
    return {name: words.decode(name, "replace")[:20].strip() for name in likely}
