"""Read a recipe from its TOML file. A mistake is an error that names the key."""

import codecs
import difflib
import re
import sys
import tomllib
from collections.abc import Collection, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any

from .._core.forms import LISTED_FORMS
from .._options.read_options import READ_NAMES
from .._standard.errors import quote
from . import labels
from .allowing import changes_named
from .columns import ColumnRecipe, Contents, Seen, TableFacts, columns_of_options, from_format_5
from .toml_comments import comments_in
from .toml_writing import EXACT_OPTIONS, FORMAT

_TABLE_KEYS = ("format", "has_all_columns", "rows", "all_zero", "columns")
_OPTION_NAMES = [name for name in READ_NAMES if name != "errors"]
_COLUMN_KEYS = ("label", "occurrence", "aliases", "keep", "also_reads", "allow", "size_ratio")
_COUNT = re.compile(r"([0-9]{1,30}) of ([1-9][0-9]{0,29}) rows")
# Sizes are stored with two digits, so a smaller ratio would stop a table that has not changed.
_LEAST_SIZE_RATIO = 1.2


def from_bytes(data: bytes) -> Contents:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) or b"\0" in data[:2]:
        raise ValueError("it is saved as UTF-16, and TOML must be UTF-8: save it again as UTF-8")
    try:
        return _from_text(data.decode("utf-8-sig"))
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise ValueError(f"line {line} is not UTF-8: save it again as UTF-8") from None
    except RecursionError:
        raise ValueError("its brackets are nested too deeply") from None


def _from_text(text: str) -> Contents:
    document = tomllib.loads(text)
    if not document:
        raise ValueError("it names no column")
    if all(isinstance(each, dict) for each in document.values()):
        columns, table = columns_of_options(document), TableFacts()
        for column in columns:
            _check_switches(column["options"] or {}, ("strict", "exact"))
        paths: list[tuple[Any, ...]] = [(label,) for label in document]
    else:
        columns, table = _columns(document), _table_facts(document)
        paths = [("columns", at) for at in range(len(columns))]
    owners = dict(zip(paths, columns, strict=False))
    for path, comments in comments_in(text).items():
        start = next((path[:n] for n in (2, 1) if path[:n] in owners), ())
        owner = owners[start] if start else table
        owner.setdefault("comments", {})[path[len(start) :]] = comments
    return Contents.of(columns, table)


def _columns(document: dict[str, Any]) -> list[ColumnRecipe]:
    _check_format(document)
    _check_keys(document, _TABLE_KEYS)
    tables = document.get("columns", [])
    if not isinstance(tables, list) or not all(isinstance(each, dict) for each in tables):
        raise ValueError("each column needs a table that starts with [[columns]]")
    columns = list(map(_column, tables))
    _check_repeats(tables, document)
    return list(map(from_format_5, columns)) if document["format"] == 5 else columns


def _check_repeats(tables: list[dict[str, Any]], document: dict[str, Any]) -> None:
    """A table may repeat a label. Format 5 did not record that, but gave both the same options."""
    earlier: dict[str, list[dict[str, Any]]] = {}
    for table in tables:
        same = earlier.setdefault(repr(table["label"]), [])
        same.append(table)
        if document["format"] == 5:
            names = set(_OPTION_NAMES) - {"na_values"}
            converted = [each for each in same if not each.get("keep")]
            is_meant = all(each.get(n) == converted[0].get(n) for each in converted for n in names)
        else:
            is_meant = table.get("occurrence", 1) == len(same)
        if len(same) > 1 and not (is_meant and document.get("has_all_columns")):
            raise ValueError(
                f"it has two blocks with label = {quote(table['label'])}: merge them into one. If "
                f"the table repeats that label, the later block needs occurrence = {len(same)}"
            )


def _table_facts(document: dict[str, Any]) -> TableFacts:
    _check_switches(document, ("has_all_columns", "all_zero"))
    _check_count(document, "rows")
    facts: Any = {key: document[key] for key in document.keys() - {"format", "columns"}}
    return facts  # type: ignore[no-any-return]


def _check_format(document: dict[str, Any]) -> None:
    number = document.get("format")
    if number is None:
        _check_keys(document, _TABLE_KEYS)
        raise ValueError(f"it needs the line format = {FORMAT}")
    if type(number) is int and number > FORMAT:
        raise ValueError(
            f"it has format {number}, and this release reads up to {FORMAT}: upgrade pandas-numeral"
        )
    if number not in (5, FORMAT):
        raise ValueError(f"format = {quote(number)} is unknown: recipes have format = {FORMAT}")


def _check_keys(table: Collection[str], known: Sequence[str], noun: str = "key") -> None:
    for key in (key for key in table if key not in known):
        near = difflib.get_close_matches(str(key), known, n=1)
        hint = f"did you mean {near[0]!r}?" if near else f"choose from {', '.join(known)}"
        raise ValueError(f"the {noun} {quote(key)} is unknown: {hint}")


def _check_switches(table: dict[str, Any], keys: Sequence[str]) -> None:
    for key in (key for key in keys if not isinstance(table.get(key, False), bool)):
        raise ValueError(f"{key} = {quote(table[key])} must be true or false, without quotes")


def _check_count(table: dict[str, Any], key: str) -> None:
    if type(count := table.get(key, 0)) is not int or not 0 <= count < sys.maxsize:
        raise ValueError(f"{key} = {quote(count)} must be a whole number, such as 40")


def _check_size(key: str, size: Any) -> None:
    if type(size) not in (int, float) or not 0 < size <= sys.float_info.max:
        raise ValueError(f"{key} = {quote(size)} must be a positive, finite number")


def _listed(table: dict[str, Any], key: str, example: str) -> list[Any]:
    if not isinstance(values := table.get(key, []), list):
        raise ValueError(f"{key} must be a list, such as [{example}]")
    return values


def _column(table: dict[str, Any]) -> ColumnRecipe:
    where = f"column {quote(table['label'])}" if "label" in table else "a column"
    try:
        _check_keys(table, (*_COLUMN_KEYS, *_OPTION_NAMES, "seen"))
        if "label" not in table:
            raise ValueError('it needs a line such as label = "price"')
        _check_switches(table, ("keep", "strict", "exact"))
        seen = _seen(table["seen"]) if "seen" in table else None
        options = _options(table, needs_dtype=seen is not None and "from_options" not in seen)
        column = ColumnRecipe(label=labels.from_toml(table["label"]), options=options, seen=seen)
        column["aliases"] = list(map(labels.from_toml, _listed(table, "aliases", '"Price"')))
        column["also_reads"] = _listed(table, "also_reads", '"group comma"')
        _check_keys(column["also_reads"], LISTED_FORMS, "form")
        column["allow"] = list(changes_named(table.get("allow", ()), "allow"))
        if (ratio := table.get("size_ratio")) is not None:
            _check_size("size_ratio", ratio)
            if ratio < _LEAST_SIZE_RATIO:
                raise ValueError(f"size_ratio = {ratio} must be at least {_LEAST_SIZE_RATIO}")
            column["size_ratio"] = ratio
        return column
    except ValueError as error:
        raise ValueError(f"{where}: {error}") from None


def _options(table: dict[str, Any], needs_dtype: bool) -> dict[str, Any] | None:
    options = {name: value for name, value in table.items() if name in _OPTION_NAMES}
    if table.get("keep"):
        if options:
            raise ValueError(f"keep = true leaves it unchanged, so delete that or {min(options)}")
        return None
    if "dtype" not in options and needs_dtype:
        raise ValueError('it needs a line such as dtype = "Int64", or keep = true')
    for name in EXACT_OPTIONS:
        if isinstance(options.get(name), dict):
            options[name] = {word: _exact_number(each) for word, each in options[name].items()}
    return options


def _exact_number(value: object) -> object:
    if not isinstance(value, str):
        return value
    try:
        return Fraction(*map(int, value.split("/", 1))) if "/" in value else Decimal(value)
    except (ValueError, ArithmeticError):
        raise ValueError(f'{quote(value)} must be a number like 1000, "0.01" or "1/3"') from None


def _seen(table: Any) -> Seen:
    if not isinstance(table, dict):
        raise ValueError("seen must be a table that starts with [columns.seen]")
    _check_keys(table, list(Seen.__annotations__))
    switches = ("always_percent", "empty", "leading_zeros", "absent", "from_options")
    _check_switches(table, switches)
    if table.get("type", "text") not in ("text", "numbers"):
        raise ValueError(f'type = {quote(table["type"])} must be "text" or "numbers"')
    _check_keys(_listed(table, "forms", '"parentheses"'), LISTED_FORMS, "form")
    if not all(isinstance(each, str) for each in _listed(table, "patterns", '"<9"')):
        raise ValueError('patterns must be a list of strings, such as ["<9"]')
    if "quartiles" in table and len(_listed(table, "quartiles", "10, 25, 70")) != 3:
        raise ValueError("quartiles must be three numbers, such as [10, 25, 70]")
    for key in table.keys() & {"size", "largest", "quartiles"}:
        for size in table[key] if key == "quartiles" else [table[key]]:
            _check_size(key, size)
    _check_count(table, "nonzero")
    table = {key: value for key, value in table.items() if key not in switches or value}
    seen: Any = table | {
        key: _count(key, table[key]) for key in table.keys() & {"numbers", "refused"}
    }
    return seen  # type: ignore[no-any-return]


def _count(key: str, text: object) -> tuple[int, int]:
    match = _COUNT.fullmatch(str(text))
    if match is None or int(match[1]) > int(match[2]):
        raise ValueError(f'{key} = {quote(text)} must be a count, such as "3 of 40 rows"')
    return int(match[1]), int(match[2])
