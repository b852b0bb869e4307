"""Replace only a file that the command could have written, and one recipe at a time."""

import codecs
import os
import re
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from .._files.layout import InputError
from .._recipes.recipe import Recipe

PAGE_START = (
    '<!DOCTYPE html>\n<meta charset="utf-8">\n<meta name="generator" content="pandas-numeral">\n'
)
# The older ETL example starts its files with these lines. They are stored, so they never change.
SUGGESTED = "# Suggested from the data. A run without --columns overwrites this file.\n"
ACCEPTED = "# Its questions were answered by --accept, so a doubt does not stop the job.\n"
# Spreadsheets quote a name only where they must, and end a line with CRLF after a byte-order mark.
_OWN_CSV = re.compile(re.escape(codecs.BOM_UTF8) + rb'(?:"(?:[^"]|"")*+",)*+"(?:[^"]|"")*+"\n')
_OWN_COMMENTS = "|".join(
    map(re.escape, (" A recipe of pandas-numeral", " Assumed: ", SUGGESTED[1:], ACCEPTED[1:]))
)
_START_BYTES = 2**20


class Kind(NamedTuple):
    name: str
    is_ours: Callable[[bytes, Path], object]


def _is_an_unannotated_recipe(_: bytes, path: Path) -> bool:
    try:
        text, recipe = path.read_text("utf-8"), Recipe.load(path)
    except ValueError:
        return False
    is_as_written = text == str(recipe) or text.startswith(SUGGESTED) or "\nformat = 5\n" in text
    return is_as_written and not re.search(rf"(^|\s)#(?!{_OWN_COMMENTS})", text, re.MULTILINE)


PARQUET = Kind("Parquet", lambda start, _: start.startswith(b"PAR1"))
CSV = Kind("a CSV file that this command wrote", lambda start, _: _OWN_CSV.match(start))
SIDE_FILE = Kind(
    "a list of refused rows", lambda start, _: start.startswith(codecs.BOM_UTF8 + b"line,reason")
)
PAGE = Kind(
    "a report that this command wrote", lambda start, _: start.startswith(PAGE_START.encode())
)
RECIPE = Kind("a recipe without your own comments", _is_an_unannotated_recipe)


def check_replaceable(path: Path, kind: Kind, inputs: list[Path], more_advice: str = "") -> None:
    """`convert *.csv` must not take the second file for the output."""
    if not path.exists():
        return
    if not path.is_file() or any(each.exists() and path.samefile(each) for each in inputs):
        raise InputError(f"{path} is not a regular file, or is the input: name another output")
    with path.open("rb") as file:
        start = file.read(_START_BYTES)
    if start and not kind.is_ours(start, path):
        raise InputError(
            f"{path} exists, and is not {kind.name}: move it, or name another output{more_advice}"
        )


@contextmanager
def locked(path: Path) -> Iterator[None]:
    """Wait until no other run updates this recipe, so that neither loses what the other learned."""
    if sys.platform == "win32":  # it has no such lock, but a recipe is still replaced whole
        yield
        return
    import fcntl

    while True:
        with path.open("rb") as file:
            fcntl.flock(file, fcntl.LOCK_EX)
            # The run before may have replaced the file that we locked.
            if os.path.samestat(os.fstat(file.fileno()), path.stat()):
                yield
                return
