"""The options of reading, checked once for every kind of data, before any row is read."""

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from typing import Any, Literal, TypeAlias, TypedDict

import pandas as pd

from .._core.forms import MANY_DECIMALS, MANY_DIGITS
from .._core.locales import LocaleName, locale_style
from .._core.magnitudes import MagnitudeOption, resolve_magnitudes
from .._core.notes import Notes
from .._core.reader import Reader, reader_for
from .._core.separators import GroupingOption, resolve_separators
from .._core.settings import Settings
from .._core.targets import MAX_DECIMAL_PRECISION, Target
from .._core.units import UnitOption, bare_factor, resolve_units
from .._core.words import WordsOption, resolve_na_values, resolve_words
from .._standard.digits import resolve_zero
from .._standard.errors import quote
from .dtypes import Backend, ResultBackend, parse_dtype

Options: TypeAlias = Mapping[str, Any]
Overrides: TypeAlias = Mapping[Any, Options | None]
Errors: TypeAlias = Literal["raise", "coerce"]
Parentheses: TypeAlias = Literal["negative", "ignore"]
NaValues: TypeAlias = str | float | Iterable[object]


class SeparatorOptions(TypedDict, total=False):
    locale: "LocaleName | None"
    decimal: str | None
    thousands: str | None
    grouping: GroupingOption | None


class TextOptions(SeparatorOptions, total=False):
    """The options that say how text is read, beyond SRFI 218."""

    unit: UnitOption | None
    magnitudes: "MagnitudeOption | None"
    words: WordsOption | None
    na_values: NaValues | None
    parentheses: Parentheses | None
    notes: Notes


class BatchOptions(TextOptions, total=False):
    strict: bool
    exact: bool
    errors: Errors


class ReadOptions(BatchOptions, total=False):
    dtype: object
    dtype_backend: Backend | None


class CleanOptions(TextOptions, total=False):
    dtype_backend: Backend | None


class ExtractOptions(TextOptions, total=False):
    dtype: object


CLEAN_NAMES = ("zero", *CleanOptions.__annotations__)
READ_NAMES = ("zero", *ReadOptions.__annotations__)
_SWITCHES = ("notes", "strict", "exact", "percent")


@dataclass(frozen=True)
class Request:
    """A checked call of `to_number`. `options` are the arguments that it gave."""

    reader: Reader
    target: Target
    options: Options
    backend: ResultBackend = None
    coerce: bool = False
    # The dtype has no missing value.
    refuse_missing: bool = False
    # The result has to be an Arrow array.
    arrow: bool = False
    # The column is one batch of many, so no row may rely on another.
    batch: bool = False
    # `clean` has already reported the ambiguities in its own warning.
    quiet: bool = False
    # The options are those of a recipe, so no advice may name an argument of `to_number`.
    in_recipe: bool = False
    widest_decimal: int = MAX_DECIMAL_PRECISION
    # The column is known to hold no value, so it may be of any type.
    is_empty: bool = False
    # An earlier pass over the whole column refused this many cells. No batch may have more.
    refused_before: int | None = None

    @property
    def infers_dtype(self) -> bool:
        """Whether the data decides the dtype. Then a numeric column keeps the one that it has."""
        return self.target.family == "auto" and not self.target.exact

    def into(self, target: Target) -> "Request":
        return replace(self, target=target)

    def refusing(self, forms: Iterable[str], is_recipe: bool = False) -> "Request":
        """Return the request that refuses these forms. Only a float rounds many digits."""
        harmless = () if self.target.family == "float" else (MANY_DIGITS, MANY_DECIMALS)
        refused = frozenset(forms).difference(harmless)
        settings = self.reader.settings._replace(refused_forms=refused, is_recipe=is_recipe)
        return replace(self, reader=reader_for(settings))

    def for_arrow(self) -> "Request":
        if self.arrow:
            return self
        if self.target.family in ("object", "complex"):
            raise ValueError(
                f"Arrow has no type for dtype={self.target.name!r}: pass an integer, float or "
                'decimal dtype such as dtype="float64", or convert a pandas Series'
            )
        return replace(self, arrow=True, refuse_missing=False)

    def for_batches(self) -> "Request":
        """Nothing about the result may depend on which rows share a batch."""
        target = self.target
        if target.family == "auto" or (target.family == "decimal" and not target.precision):
            raise ValueError(
                "each batch would infer a type of its own: pass a fixed dtype, such as "
                'dtype="Int64", dtype="float64" or dtype="decimal(18, 2)"; suggest() finds one'
            )
        return replace(self, batch=True)


def given(options: Options) -> dict[str, Any]:
    """Return the options that are set. Iterators become lists, since advice reads them again."""
    return {
        name: value if type(value) is str or name == "dtype" else _listed(value)
        for name, value in options.items()
        if value is not None
        and not (value is False and name in _SWITCHES)
        and not (name == "errors" and isinstance(value, str) and value == "raise")
        and value is not pd.api.extensions.no_default
    }


def check_reading(options: Options) -> Request:
    """The options of `to_number`. Calls that are alike are checked once."""
    options = given(options)
    try:
        key = _OptionsKey(options)
    except TypeError:  # such as a dtype or a locale that is an object
        return _check_reading(options)
    return _cached_reading(key)


def _check_reading(options: Options) -> Request:
    check_names(options, READ_NAMES, "to_number")
    settings = _settings(options)
    errors = choice(options, "errors", "raise", "coerce")
    asked: Any = choice(options, "dtype_backend", "numpy_nullable", "pyarrow")
    target, backend = parse_dtype(options.get("dtype"))
    if asked and backend not in (None, "numpy", asked):
        raise ValueError(
            f"dtype={quote(options['dtype'])} contradicts dtype_backend={asked!r}: remove one"
        )
    backend, coerce = asked or backend, errors == "coerce"
    refuse_missing = target.family == "integer" and backend == "numpy" and not coerce
    target = target._replace(exact=target.exact or bool(options.get("exact")))
    reader = reader_for(settings._replace(expects_complex=target.family == "complex"))
    request = Request(reader, target, options, backend, coerce, refuse_missing)
    return request.for_arrow() if asked == "pyarrow" else request


def _settings(options: Options) -> Settings:
    digit_set = resolve_zero(options["zero"]) if "zero" in options else None
    if options.get("strict"):
        _check_strict(options)
    style = locale_style(options["locale"]) if "locale" in options else None
    stated = [options.get(name) for name in ("decimal", "thousands", "grouping")]
    separators = resolve_separators(style, *stated)
    money_separators = style and resolve_separators(style.for_money(), *stated)
    settings = Settings(
        separators,
        digit_set,
        resolve_units(options.get("unit")),
        resolve_magnitudes(options.get("magnitudes")),
        tuple(resolve_words(options.get("words")).items()),
        resolve_na_values(options.get("na_values")),
        choice(options, "parentheses", "negative", "ignore"),
        _notes(options),
        bool(options.get("strict")),
        None if money_separators == separators else money_separators,
        bare_factor(options.get("unit")),
    )
    _check_one_role_each(settings, [separator for separator in stated[:2] if separator])
    return settings


def _check_strict(options: Options) -> None:
    if "zero" not in options:
        raise ValueError("strict=True reads one digit set: pass zero=, such as zero='۰'")
    if lenient := [f"{name}=" for name in TextOptions.__annotations__ if name in options]:
        raise ValueError(
            f"strict=True accepts only the SRFI 218 grammar, so {' and '.join(lenient)} "
            "would have no effect: remove one of them"
        )


def _check_one_role_each(settings: Settings, separators: list[str]) -> None:
    roles = {
        "as a unit": [unit.text for unit in settings.units if unit.named],
        "as a separator": separators,
        "in words=": [word for word, _ in settings.words],
        "in na_values=": sorted(settings.na_values),
    }
    seen: dict[str, str] = {}
    for role, words in roles.items():
        for word in words:
            other = "as a magnitude" if settings.magnitudes.value_of(word) else seen.get(word)
            # A unit alone in a cell may well mean that the number is missing.
            if other and (role != "in na_values=" or other in ("as a magnitude", "in words=")):
                raise ValueError(f"{quote(word)} is given both {other} and {role}: remove one")
            seen[word] = role


def check_names(options: Options, names: tuple[str, ...], function: str) -> Options:
    check_mix_ups(options, function)
    if unknown := [name for name in options if name not in names]:
        raise TypeError(f"{function} has no option {quote(unknown[0])}: it has {', '.join(names)}")
    return options


def clean_options(zero: object, options: Options) -> Options:
    """Return the options of an engine's `clean`, whose signature does not check its keywords."""
    return given(check_names({"zero": zero, **options}, CLEAN_NAMES, "clean"))


def check_mix_ups(options: Options, function: str) -> None:
    """Raise an error for a keyword that belongs to a related function, and say what to pass."""
    if "columns" in options and function in ("clean", "report"):
        raise TypeError(
            f"{function} has no columns=, because it chooses the columns. To convert only some, "
            f'call {function}(table[["price"]]). To keep one as text, pass '
            'overrides={"id": None}. To repeat a report, call report.recipe.apply(table)'
        )
    if "overrides" in options and function in ("suggest", "problems", "profile", "to_number"):
        raise TypeError(
            f"{function} has no overrides=. Give each column its options in columns=, or call "
            "report(overrides=...), which gives a recipe"
        )


def check_overrides(overrides: object, instead_of_errors: str) -> Overrides:
    """Return the argument, if it maps labels to options. No override may have `errors`."""
    if not isinstance(overrides, Mapping) or not all(
        each is None or isinstance(each, Mapping) for each in overrides.values()
    ):
        raise TypeError(
            f"overrides={quote(overrides)} must map each label to a dict of options, or to None: "
            '{"price": {"thousands": "."}, "id": None}'
        )
    if any("errors" in options for options in overrides.values() if options):
        raise TypeError(f"overrides= has no errors: {instead_of_errors}")
    return overrides


def choice(options: Options, name: str, *choices: str) -> str | None:
    value = options.get(name)
    if value is not None and not (isinstance(value, str) and value in choices):
        raise ValueError(f"{name}={quote(value)} must be {' or '.join(map(repr, choices))}")
    return value


def _notes(options: Options) -> Notes:
    value = options.get("notes", False)
    if isinstance(value, str) and value == "all":
        return "all"
    if not pd.api.types.is_bool(value):
        raise ValueError(f"notes={quote(value)} must be True or False, or 'all' for remarks too")
    return bool(value)


def _listed(option: Any) -> object:
    if isinstance(option, Mapping):
        return dict(option)
    is_many = isinstance(option, Iterable) and not isinstance(option, str | bytes)
    return list(option) if is_many else option


class _OptionsKey:
    """Options as a key. Raises `TypeError` for a value that could equal another of its type."""

    def __init__(self, options: Options) -> None:
        self.options, self._key = options, tuple(map(_frozen, options.items()))

    def __hash__(self) -> int:
        return hash(self._key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _OptionsKey) and self._key == other._key


def _frozen(value: object) -> Hashable:
    if type(value) is str:
        return value
    if type(value) in (tuple, list, dict):
        items: Any = value.items() if isinstance(value, dict) else value
        return type(value), *map(_frozen, items)
    if type(value) in (bool, int, Fraction, type):
        return type(value), value
    if type(value) is float:
        return float, value.hex()
    raise TypeError


@lru_cache(maxsize=512)
def _cached_reading(call: _OptionsKey) -> Request:
    return _check_reading(call.options)
