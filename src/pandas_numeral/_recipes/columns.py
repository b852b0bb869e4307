"""What a recipe holds for one column. It is plain data, so that a pickle needs no private class."""

from collections.abc import Hashable, Mapping, Sequence
from typing import Any, Literal, NamedTuple, TypeAlias, TypedDict, get_args

from .._core.forms import LISTED_FORMS, NO_PERCENT
from .._options.read_options import READ_NAMES, Request, check_reading, given
from .._standard.errors import quote

Change: TypeAlias = Literal["absent", "new", "type", "refused", "unreadable", "emptied", "size"]
CHANGES: tuple[Change, ...] = get_args(Change)


class Seen(TypedDict, total=False):
    """What the first table showed. Each key turns one check on."""

    type: Literal["text", "numbers"]
    forms: list[str]
    always_percent: bool
    # So many, of so many rows.
    numbers: tuple[int, int]
    refused: tuple[int, int]
    size: float


class ColumnRecipe(TypedDict):
    """A column without `options` is kept. One without `seen` is read as `to_number` does."""

    label: Hashable
    options: dict[str, Any] | None
    seen: Seen | None


class Contents(NamedTuple):
    """A recipe's columns, each with its request. If it `has_all_columns`, any other is new."""

    columns: Sequence[ColumnRecipe]
    requests: Sequence[Request | None]
    has_all_columns: bool


def columns_of_options(options: object) -> list[ColumnRecipe]:
    """Return the columns of a dict such as `report.options`, for a table or for one column."""
    if not isinstance(options, Mapping):
        raise TypeError(
            f"a Recipe takes a dict such as report.options, not {quote(options)}. To open a file, "
            "call Recipe.load(path)"
        )
    if not any(each is None or isinstance(each, Mapping) for each in options.values()):
        options = {None: options} if options else {}
    elif "dtype" in options and options.keys() <= {*READ_NAMES} and _is_a_name(options["dtype"]):
        options = {None: options}
    return [_column(label, each) for label, each in options.items()]


def _is_a_name(value: object) -> bool:
    return value is not None and not isinstance(value, Mapping)


def _column(label: Hashable, options: object) -> ColumnRecipe:
    if options is None:
        return ColumnRecipe(label=label, options=None, seen=None)
    if not isinstance(options, Mapping):
        raise TypeError(f"column {quote(label)} has no dict of options, as others have")
    # `allow` says what becomes of a bad cell.
    kept = {name: value for name, value in given(options).items() if name != "errors"}
    return ColumnRecipe(label=label, options=kept, seen=None)


def request_of(column: ColumnRecipe) -> Request | None:
    """Return the request that converts the column, and makes its refused cells missing."""
    options, seen = column["options"], column["seen"]
    if options is None:
        return None
    try:
        request = check_reading({**options, "errors": "coerce"})
    except (TypeError, ValueError) as error:
        raise type(error)(f"column {quote(column['label'])}: {error}") from None
    if seen is None:
        return request
    bare = [] if seen.get("always_percent") else [NO_PERCENT]
    return request.refusing_all_but([*seen.get("forms", LISTED_FORMS), *bare])


def with_magnitudes_written_out(options: dict[str, Any]) -> dict[str, Any]:
    """Return the options with words in place of a locale, whose words another Babel may change."""
    if isinstance(options.get("magnitudes", {}), Mapping):
        return options
    words = check_reading(options).reader.settings.magnitudes.words
    return options | {"magnitudes": dict(sorted(words, key=lambda each: (-each[1], each[0])))}
