"""What a recipe holds for one column. It is plain data, so that a pickle needs no private class."""

from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any, Literal, NamedTuple, NotRequired, TypeAlias, TypedDict, get_args

from .._core.forms import (
    LISTED_FORMS,
    NO_PERCENT,
    PER_MILLE,
    PERCENT,
    THREE_DECIMALS,
    form_of_unit,
    implied_forms,
)
from .._options.read_options import READ_NAMES, Request, check_reading, given
from .._standard.errors import quote
from .tolerances import FEWEST_PERCENTAGES

Change: TypeAlias = Literal[
    "absent", "new", "type", "refused", "unreadable", "emptied", "size", "rows", "dtype"
]
CHANGES: tuple[Change, ...] = get_args(Change)
# For the path of a line in the file: the comments above it, and the one at its end.
Comments: TypeAlias = dict[tuple[str, ...], tuple[list[str], str]]


class Seen(TypedDict, total=False):
    """What the accepted tables showed. Most keys turn one check on."""

    type: Literal["text", "numbers"]
    forms: list[str]
    always_percent: bool
    # Cells like these are refused without stopping the job.
    patterns: list[str]
    # Each is a count and the number of rows that it is out of.
    numbers: tuple[int, int]
    refused: tuple[int, int]
    # Ignoring signs and zeros: the median for `apply`; the quartiles and their count for `update`.
    size: float
    quartiles: list[float]
    nonzero: int
    largest: float
    # For a column that is kept: it had no value, or it held identifiers such as 007.
    empty: bool
    leading_zeros: bool
    # The last table lacked the column.
    absent: bool
    # The recipe was made from options, so the column is read as `to_number` does.
    from_options: bool


class ColumnRecipe(TypedDict):
    """A column without `options` is kept. One without `seen` is read as `to_number` does."""

    label: Hashable
    options: dict[str, Any] | None
    seen: Seen | None
    aliases: NotRequired[list[Hashable]]
    # Forms that were not seen, but that the user stated or other columns proved.
    also_reads: NotRequired[list[str]]
    allow: NotRequired[list[Change]]
    size_ratio: NotRequired[float]
    comments: NotRequired[Comments]


class TableFacts(TypedDict, total=False):
    """If a recipe `has_all_columns`, any other is new. The next two are of the last table."""

    has_all_columns: bool
    rows: int
    all_zero: bool
    comments: Comments


class Contents(NamedTuple):
    """A recipe's columns, each with its request."""

    columns: Sequence[ColumnRecipe]
    requests: Sequence[Request | None]
    table: TableFacts

    @classmethod
    def of(cls, columns: Sequence[ColumnRecipe], table: TableFacts) -> "Contents":
        return cls(columns, list(map(request_of, columns)), table)


def seen_of(column: ColumnRecipe) -> Seen:
    return column["seen"] or Seen()


def with_seen(column: ColumnRecipe, seen: Seen, without: Collection[str] = ()) -> ColumnRecipe:
    """Return a copy of the column with more that was seen, and without some of its old keys."""
    old: Any = seen_of(column) | (Seen(from_options=True) if is_from_options(column) else {})
    kept: Any = {key: value for key, value in old.items() if key not in without}
    return {**column, "seen": kept | seen or None}


def is_from_options(column: ColumnRecipe) -> bool:
    seen = column["seen"]
    return column["options"] is not None and (seen is None or seen.get("from_options", False))


def from_format_5(column: ColumnRecipe) -> ColumnRecipe:
    """Return the column as a later report has it. 0.5.0 did not notice a lost per mille sign."""
    seen, request = seen_of(column), request_of(column)
    is_per_mille = {PERCENT, PER_MILLE}.intersection(seen.get("forms", ())) == {PER_MILLE}
    # Beside bare numbers, the sign had to be named in `unit`.
    units = request.reader.settings.units if request else ()
    is_named = any(unit.named and form_of_unit(unit.text) == PER_MILLE for unit in units)
    if is_per_mille and not is_named and seen.get("numbers", (0, 0))[0] >= FEWEST_PERCENTAGES:
        return with_seen(column, Seen(always_percent=True))
    return column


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
        raise TypeError(f"column {quote(label)} needs a dict of options, like the others")
    # `allow` says what becomes of a refused cell.
    kept = {name: value for name, value in given(options).items() if name != "errors"}
    return ColumnRecipe(label=label, options=kept, seen=None)


def request_of(column: ColumnRecipe) -> Request | None:
    """Return the request that converts the column, and makes its refused cells missing."""
    options = column["options"]
    if options is None:
        return None
    try:
        request = check_reading({**options, "errors": "coerce"})
    except (TypeError, ValueError) as error:
        raise type(error)(f"column {quote(column['label'])}: {error}") from None
    request = replace(request, in_recipe=True)
    if is_from_options(column):
        return request
    known = forms_read(column)
    if not holds_whole_numbers(request):
        known |= {THREE_DECIMALS, *implied_forms(seen_of(column).get("forms", ()))}
    bare = [NO_PERCENT] if seen_of(column).get("always_percent") else []
    return request.refusing([*(form for form in LISTED_FORMS if form not in known), *bare], True)


def forms_read(column: ColumnRecipe) -> set[str]:
    return {*seen_of(column).get("forms", LISTED_FORMS), *column.get("also_reads", ())}


def with_forms(
    column: ColumnRecipe, seen: Iterable[str] = (), others: Iterable[str] = ()
) -> ColumnRecipe:
    """Return a copy of the column that also reads these forms."""
    if "forms" not in seen_of(column):  # it reads all already
        return column
    seen, others = {*seen_of(column)["forms"], *seen}, {*column.get("also_reads", ()), *others}
    column = with_seen(column, Seen(forms=[form for form in LISTED_FORMS if form in seen]))
    column["also_reads"] = [form for form in LISTED_FORMS if form in others - seen]
    return column


def allowing(column: ColumnRecipe, change: Change) -> ColumnRecipe:
    return {**column, "allow": list(dict.fromkeys([*column.get("allow", ()), change]))}


def holds_whole_numbers(request: Request) -> bool:
    target = request.target
    return target.family == "integer" or bool(target.precision and not target.scale)


def with_magnitudes_written_out(options: dict[str, Any]) -> dict[str, Any]:
    """Return the options with words in place of a locale, whose words another Babel may change."""
    if isinstance(options.get("magnitudes", {}), Mapping):
        return options
    words = check_reading(options).reader.settings.magnitudes.words
    return options | {"magnitudes": dict(sorted(words, key=lambda each: (-each[1], each[0])))}
