"""For each column of numbers, the options of `to_number`: from a TOML file, and to one."""

import json
import tomllib
from pathlib import Path
from typing import Any, TypeAlias

import pyarrow as pa
from text_blocks import InputError

import pandas_numeral as pn

Columns: TypeAlias = dict[str, dict[str, Any]]

MARKS = {"locale", "decimal", "thousands"}
SUGGESTED = "# Suggested from the data. A run without --columns overwrites this file."
ACCEPTED = "# Its questions were answered by --accept, so a doubt does not stop the job."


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


def is_accepted(path: Path) -> bool:
    return ACCEPTED in path.read_text("utf-8-sig")


def is_suggested(path: Path) -> bool:
    return SUGGESTED in path.read_text("utf-8-sig")


def as_toml(columns: Columns, accepted: bool = False) -> str:
    tables = (
        "\n".join(
            [f"[{_toml(name)}]", *(f"{key} = {_toml(each)}" for key, each in options.items())]
        )
        for name, options in columns.items()
    )
    heading = f"{SUGGESTED}\n{ACCEPTED}" if accepted else SUGGESTED
    return "\n\n".join([heading, *tables]) + "\n"


def _toml(value: object) -> str:
    """JSON's strings, numbers and lists are TOML's too."""
    if isinstance(value, dict):
        return f"{{ {', '.join(f'{_toml(k)} = {_toml(v)}' for k, v in value.items())} }}"
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
