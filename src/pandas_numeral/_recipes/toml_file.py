"""A recipe as a TOML file that people can read and edit."""

import difflib
import os
import re
import shutil
import tomllib
import uuid
from collections.abc import Collection, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from typing import Any

import numpy as np
import tomlkit

from .._core.forms import LISTED_FORMS
from .._inference.choosing.storing import plain_options
from .._options.read_options import READ_NAMES, check_reading
from .._standard.errors import quote
from . import labels
from .columns import ColumnRecipe, Seen, columns_of_options, with_magnitudes_written_out

# Those before it are the files of the ETL example, which have no number.
FORMAT = 5
_HEADING = "A recipe of pandas-numeral. To turn a check off, delete its line under [columns.seen]."
_OPTION_NAMES = [name for name in READ_NAMES if name != "errors"]
_COUNT = re.compile(r"([0-9]+) of ([1-9][0-9]*) rows")
# Their values are exact numbers, and TOML has no type for some of those.
_EXACT_OPTIONS = ("unit", "words")


def as_text(columns: Sequence[ColumnRecipe], has_all_columns: bool) -> str:
    document = tomlkit.document().add(tomlkit.comment(_HEADING))
    document["format"] = FORMAT
    if has_all_columns:
        document["has_all_columns"] = True
    tables = tomlkit.aot()
    for column in columns:
        table = _table({"label": labels.to_toml(column["label"])} | _options_to_store(column))
        if column["seen"] is not None:
            table["seen"] = _table(_seen_to_store(column["seen"]))
        tables.append(table)
    return tomlkit.dumps(document.add(tomlkit.nl()).add("columns", tables))


def _table(values: Mapping[str, Any]) -> Any:
    table = tomlkit.table()
    table.update({key: _on_one_line(value) for key, value in values.items()})
    return table


def _on_one_line(value: Any) -> Any:
    if isinstance(value, dict):
        table = tomlkit.inline_table()
        table.update(value)
        return table
    if isinstance(value, list):
        items = tomlkit.array()
        items.extend(map(_on_one_line, value))
        return items
    return value


def _options_to_store(column: ColumnRecipe) -> dict[str, Any]:
    if column["options"] is None:
        return {"keep": True}
    given = column["options"]
    options = with_magnitudes_written_out(plain_options(check_reading(given)))
    for name in _EXACT_OPTIONS:
        if isinstance(options.get(name), dict):
            options[name] = {str(word): _exactly(each) for word, each in given[name].items()}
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
    stored: dict[str, Any] = dict(seen)
    for name in stored.keys() & {"numbers", "refused"}:
        stored[name] = "{} of {} rows".format(*stored[name])
    return stored


def save(path: Path, text: str) -> None:
    """Write a draft and then rename it, so that no one ever reads half a file."""
    data, path = text.encode(), path.resolve()
    draft = path.with_name(f".{uuid.uuid4().hex}.draft")
    try:
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if path.exists():
            shutil.copymode(path, draft)
        draft.replace(path)
    except OSError as error:
        raise type(error)(error.errno, error.strerror, str(path)) from None
    finally:
        draft.unlink(missing_ok=True)


def from_text(text: str) -> tuple[list[ColumnRecipe], bool]:
    """Return the columns, and whether they are all of the table's."""
    document = tomllib.loads(text)
    if not document:
        raise ValueError("it names no column")
    if all(isinstance(each, dict) for each in document.values()):
        return columns_of_options(document), False
    _check_format(document)
    _check_keys(document, ("format", "has_all_columns", "columns"))
    tables = document.get("columns", [])
    if not isinstance(tables, list) or not all(isinstance(each, dict) for each in tables):
        raise ValueError("each column needs a table that starts with [[columns]]")
    return list(map(_column, tables)), _switch(document, "has_all_columns")


def _check_format(document: dict[str, Any]) -> None:
    number = document.get("format")
    if number is None:
        _check_keys(document, ("format", "has_all_columns", "columns"))
        raise ValueError(f"it lacks the line format = {FORMAT}")
    if type(number) is int and number > FORMAT:
        raise ValueError(
            f"it has format {number}, and this release reads up to {FORMAT}: upgrade pandas-numeral"
        )
    if number != FORMAT:
        raise ValueError(f"format = {quote(number)} is unknown: recipes have format = {FORMAT}")


def _check_keys(table: Collection[str], known: Sequence[str], noun: str = "key") -> None:
    for key in (key for key in table if key not in known):
        near = difflib.get_close_matches(str(key), known, n=1)
        hint = f"did you mean {near[0]!r}?" if near else f"there are {', '.join(known)}"
        raise ValueError(f"the {noun} {quote(key)} is unknown: {hint}")


def _switch(table: dict[str, Any], key: str) -> bool:
    if not isinstance(table.get(key, False), bool):
        raise ValueError(f"{key} = {quote(table[key])} must be true or false")
    return bool(table.get(key))


def _column(table: dict[str, Any]) -> ColumnRecipe:
    where = f"column {quote(table['label'])}" if "label" in table else "a column"
    try:
        _check_keys(table, ("label", "keep", *_OPTION_NAMES, "seen"))
        if "label" not in table:
            raise ValueError('it lacks a line such as label = "price"')
        seen = _seen(table["seen"]) if "seen" in table else None
        options = _options(table, needs_dtype=seen is not None)
        return ColumnRecipe(label=labels.from_toml(table["label"]), options=options, seen=seen)
    except ValueError as error:
        raise ValueError(f"{where}: {error}") from None


def _options(table: dict[str, Any], needs_dtype: bool) -> dict[str, Any] | None:
    options = {name: value for name, value in table.items() if name in _OPTION_NAMES}
    if _switch(table, "keep"):
        if options:
            raise ValueError(f"keep = true leaves it as it is, so delete that or {min(options)}")
        return None
    if "dtype" not in options and needs_dtype:
        raise ValueError('it needs a line such as dtype = "Int64", or keep = true')
    for name in _EXACT_OPTIONS:
        if isinstance(options.get(name), dict):
            options[name] = {word: _exact_number(each) for word, each in options[name].items()}
    return options


def _exact_number(value: object) -> object:
    if not isinstance(value, str):
        return value
    try:
        return Fraction(*map(int, value.split("/", 1))) if "/" in value else Decimal(value)
    except (ValueError, ArithmeticError):
        raise ValueError(f'{quote(value)} is no number, as 1000, "0.01" and "1/3" are') from None


def _seen(table: Any) -> Seen:
    if not isinstance(table, dict):
        raise ValueError("seen must be a table that starts with [columns.seen]")
    _check_keys(table, list(Seen.__annotations__))
    _switch(table, "always_percent")
    if table.get("type", "text") not in ("text", "numbers"):
        raise ValueError(f'type = {quote(table["type"])} must be "text" or "numbers"')
    if not isinstance(table.get("forms", []), list):
        raise ValueError('forms must be a list, such as ["parentheses"]')
    _check_keys(table.get("forms", ()), LISTED_FORMS, "form")
    size = table.get("size", 1)
    if type(size) not in (int, float) or not 0 < size < float("inf"):
        raise ValueError(f"size = {quote(size)} must be a number above zero")
    seen: Any = table | {
        key: _count(key, table[key]) for key in table.keys() & {"numbers", "refused"}
    }
    return seen  # type: ignore[no-any-return]


def _count(key: str, text: object) -> tuple[int, int]:
    match = _COUNT.fullmatch(str(text))
    if match is None or int(match[1]) > int(match[2]):
        raise ValueError(f'{key} = {quote(text)} must be a count, such as "3 of 40 rows"')
    return int(match[1]), int(match[2])
