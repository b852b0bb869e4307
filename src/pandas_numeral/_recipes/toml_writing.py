"""A recipe as TOML that people can read and edit."""

import re
from collections import Counter
from collections.abc import Hashable, Iterator, Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np
import tomlkit

from .._inference.choosing.storing import plain_options
from .._options.read_options import check_reading
from . import labels
from .columns import ColumnRecipe, Comments, Contents, Seen, with_magnitudes_written_out

# The formats before 5 are the files of the ETL example, which have no number.
FORMAT = 6
HEADING = "# A recipe of pandas-numeral. Its comments are kept when it is updated and saved."
# The path of the comments that end the file.
END = ("end",)
# Their values are exact numbers, and TOML has no type for some of those.
EXACT_OPTIONS = ("unit", "words")


def as_text(contents: Contents, with_comments: bool = True) -> str:
    comments = contents.table.get("comments", {}) if with_comments else {}
    lines = [HEADING, *_Block(comments).lines({"format": FORMAT} | table_settings(contents))]
    for settings, column in zip(column_settings(contents), contents.columns, strict=True):
        block = _Block(column.get("comments", {}) if with_comments else {})
        lines += ["", *block.lines(settings, "[[columns]]")]
    return "\n".join([*lines, *comments.get(END, ([], ""))[0], ""])


def table_settings(contents: Contents) -> dict[str, Any]:
    facts: Mapping[str, Any] = contents.table
    names = ("has_all_columns", "rows", "all_zero")
    return {name: facts[name] for name in names if facts.get(name, False) is not False}


def column_settings(contents: Contents) -> list[dict[str, Any]]:
    """Return the keys and values of each column, as its file has them."""
    blocks, occurrences = [], Counter[Hashable]()
    for column in contents.columns:
        label = labels.to_toml(column["label"])
        occurrences[repr(label)] += 1
        count = occurrences[repr(label)]
        more = {
            "also_reads": column.get("also_reads"),
            "allow": column.get("allow"),
            "size_ratio": column.get("size_ratio"),
        }
        blocks.append(
            {"label": label}
            | ({"occurrence": count} if count > 1 else {})
            | (
                {"aliases": list(map(labels.to_toml, column["aliases"]))}
                if column.get("aliases")
                else {}
            )
            | _options_to_store(column)
            | {key: value for key, value in more.items() if value}
            | ({} if column["seen"] is None else {"seen": _seen_to_store(column["seen"])})
        )
    return blocks


class _Block:
    """Writes the keys of the table or of one column, each with its comments."""

    def __init__(self, comments: Comments) -> None:
        self._comments = {path: each for path, each in comments.items() if path != END}

    def lines(self, values: Mapping[str, Any], header: str = "") -> list[str]:
        head = list(self._line((), header)) if header else []
        body = list(self._pairs(values, ()))
        # The line that these were beside is gone.
        left = [
            line for above, inline in self._comments.values() for line in (*above, inline) if line
        ]
        return [*head, *left, *body]

    def _pairs(self, values: Mapping[str, Any], path: tuple[str, ...]) -> Iterator[str]:
        # One key to a line, as right-to-left keys would change places in an inline table.
        tables = (
            [] if path else [k for k, v in values.items() if isinstance(v, dict) and k != "label"]
        )
        for key in (key for key in values if key not in tables):
            yield from self._line((*path, key), f"{_key(key)} = {_value(values[key])}")
        for key in tables:
            yield ""
            yield from self._line((key,), f"[columns.{key}]")
            yield from self._pairs(values[key], (key,))

    def _line(self, path: tuple[str, ...], text: str) -> Iterator[str]:
        above, inline = self._comments.pop(path, ([], ""))
        yield from above
        yield f"{text}  {inline}" if inline else text


def _key(key: str) -> str:
    return key if re.fullmatch("[A-Za-z0-9_-]+", key) else _value(key)


def _value(value: Any) -> str:
    if isinstance(value, dict):
        return f"{{{', '.join(f'{_key(key)} = {_value(each)}' for key, each in value.items())}}}"
    if not isinstance(value, list):
        return str(tomlkit.item(value).as_string())
    items = list(map(_value, value))
    if len(items) > 1 and not all(map(str.isascii, items)):
        return "\n".join(["[", *(f"    {item}," for item in items), "]"])
    return f"[{', '.join(items)}]"


def _options_to_store(column: ColumnRecipe) -> dict[str, Any]:
    if column["options"] is None:
        return {"keep": True}
    given = column["options"]
    options = with_magnitudes_written_out(plain_options(check_reading(given)))
    for name in EXACT_OPTIONS:
        if isinstance(options.get(name), dict):
            options[name] = dict(
                zip(options[name], map(_exactly, given[name].values()), strict=True)
            )
    if isinstance(words := options.get("na_values", ""), list):
        options["na_values"] = [w if type(w) in (int, float) else str(w) for w in words]
    elif "na_values" in options:
        options["na_values"] = str(words)
    return options


def _exactly(number: Any) -> object:
    if isinstance(number, Fraction):
        return f"{number.numerator}/{number.denominator}"
    if isinstance(number, Decimal | np.floating):  # a float32 counts as its own shortest digits
        return str(number)
    return number.item() if isinstance(number, np.generic) else number


def _seen_to_store(seen: Seen) -> dict[str, Any]:
    values: Mapping[str, Any] = seen
    stored = {name: values[name] for name in Seen.__annotations__ if name in values}
    for name in stored.keys() & {"numbers", "refused"}:
        stored[name] = "{} of {} rows".format(*stored[name])
    return stored
