"""Write all the files or none, and replace only a file that this job could have written."""

import codecs
import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from recipes import ACCEPTED, SUGGESTED
from text_blocks import InputError

import pandas_numeral as pn

SIDE_FILE_START = codecs.BOM_UTF8 + b"line,reason"


def check_replaceable(source: Path, output: Path, side_file: Path, toml_file: Path | None) -> None:
    """`csv_to_parquet.py *.csv` must not take the second file for the output."""
    tests = {
        output: (lambda start: start.startswith(b"PAR1"), "Parquet"),
        side_file: (lambda start: start.startswith(SIDE_FILE_START), "a list of refused rows"),
        toml_file: (lambda _: _is_as_written(toml_file), "a recipe as this job writes it"),
    }
    for path, (is_ours, content) in tests.items():
        if path is None or not path.exists():
            continue
        if not path.is_file() or (source.exists() and path.samefile(source)):
            raise InputError(f"{path} is no plain file, or is the input: name another output")
        with path.open("rb") as file:
            start = file.read(len(SIDE_FILE_START))
        if start and not is_ours(start):
            advice = ", or pass it as --columns" if path == toml_file else ""
            raise InputError(
                f"{path} exists, and is not {content}: move it, or name another output{advice}"
            )


def _is_as_written(path: Path) -> bool:
    try:
        text, recipe = path.read_text("utf-8"), pn.Recipe.load(path)
    except ValueError:
        return False
    is_older = text.startswith(SUGGESTED) and "#" not in text[len(SUGGESTED) :].replace(
        ACCEPTED, ""
    )
    # A recipe keeps its comments, so look for any that the library did not write.
    is_annotated = re.search(
        r"(^|  )#(?! A recipe of pandas-numeral| Assumed: )", text, re.MULTILINE
    )
    return is_older or (not is_annotated and (text == str(recipe) or "\nformat = 5\n" in text))


@contextmanager
def all_or_nothing(*paths: Path) -> Iterator[list[Path]]:
    """Drafts that take the place of these files of one folder, unless there is an error."""
    with tempfile.TemporaryDirectory(prefix=".draft-", dir=paths[0].parent) as folder:
        drafts = [Path(folder, path.name) for path in paths]
        yield drafts
        for draft, path in zip(drafts, paths, strict=True):
            draft.replace(path)
