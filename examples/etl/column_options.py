"""For each column of numbers, the options of `to_number`: from a TOML file, or from the data."""

import json
import tomllib
from pathlib import Path
from typing import Any, TypeAlias

import pyarrow as pa
from csv_source import Source
from text_blocks import InputError

import pandas_numeral as pn

Columns: TypeAlias = dict[str, dict[str, Any]]

MARKS = {"locale", "decimal", "thousands"}
SUGGESTED = "# Suggested from the data. A run without --columns overwrites this file."


def load_columns(path: Path) -> Columns:
    try:
        columns = tomllib.loads(path.read_text("utf-8-sig"))
    except ValueError as error:
        raise InputError(f"{path} is not TOML in UTF-8: {error}") from None
    if not columns:
        raise InputError(f"{path} names no column")
    for name, options in columns.items():
        # What one batch holds must not decide a type.
        if not isinstance(options, dict) or options.get("dtype", "decimal") == "decimal":
            raise InputError(f'{path}: [{name}] needs a dtype, such as "int64" or "decimal(12, 2)"')
        if len(options) == 1 and not is_suggested(path):
            raise InputError(f"{path}: [{name}] needs a locale, a decimal or a thousands mark")
        try:
            pn.to_number(pa.array([], pa.string()), errors="coerce", **options)
        except (TypeError, ValueError) as error:
            raise InputError(f"{path}: [{name}]: {error}") from None
    return columns


def is_suggested(path: Path) -> bool:
    return SUGGESTED in path.read_text("utf-8-sig")


def suggest_columns(source: Source, trusts_header: bool) -> Columns:
    columns = pn.suggest(source.as_stream())
    advice = "name the columns in a TOML file, and pass it as --columns"
    if not columns:
        raise InputError(f"none of {source.schema.names[:20]} is mostly amounts: {advice}")
    for name, options in columns.items():
        if options["dtype"] == "object":
            raise InputError(
                f"Parquet has no type for the rationals or the huge numbers of {name!r}: {advice}"
            )
        # `csv_header` has judged bare digits, which may be a year.
        is_a_value = any(map(str.isdigit, name)) and pn.problems([name], **options).empty
        if is_a_value and not name.isdecimal() and not trusts_header:
            raise InputError(
                f"the header has the number {name!r}, so it may be data: pass --header-line, or "
                "add a line that names the columns"
            )
    return columns


def as_toml(columns: Columns) -> str:
    tables = (
        "\n".join(
            [f"[{_toml(name)}]", *(f"{key} = {_toml(each)}" for key, each in options.items())]
        )
        for name, options in columns.items()
    )
    return "\n\n".join([SUGGESTED, *tables]) + "\n"


def _toml(value: object) -> str:
    """JSON's strings, numbers and lists are TOML's too."""
    if isinstance(value, dict):
        return f"{{ {', '.join(f'{_toml(k)} = {_toml(v)}' for k, v in value.items())} }}"
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
