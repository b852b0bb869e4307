"""The word lists: one file for each class of word. `cldr.json` is generated, and has CLDR's.

A line is `heading: word | word`, and each file says what its headings mean. They lie below the
core because `magnitudes="de"` reads the same file as `suggest`.
"""

from functools import cache
from importlib.resources import files


def read_file(name: str) -> str:
    return files(__package__).joinpath(name).read_text("utf-8")


@cache
def entries(name: str) -> tuple[tuple[tuple[str, ...], str], ...]:
    """Each word of a list, after the parts of its heading.

    >>> entries("magnitudes")[0]
    (('south_asia', '5'), 'lac')
    """
    lines = (line for line in read_file(f"{name}.txt").split("\n") if line[:1] not in "#")
    return tuple(
        (tuple(heading.split()), word.strip())
        for heading, words in (line.split(":", 1) for line in lines)
        for word in words.split("|")
        if word.strip()
    )


@cache
def listed(name: str, *heading: str) -> tuple[str, ...]:
    """The words of a list whose heading starts so."""
    return tuple(word for each, word in entries(name) if each[: len(heading)] == heading)
