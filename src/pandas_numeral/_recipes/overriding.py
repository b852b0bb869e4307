"""The `overrides=` and `rename=` arguments of `update`, which add to a recipe's columns."""

from collections.abc import Hashable, Mapping, Sequence
from typing import Any

from .._columns.sources import plain_label
from .._convert.seen_forms import stated_forms
from .._core.characters import word_key
from .._core.forms import LISTED_FORMS, SEPARATOR_FORMS
from .._inference.evidence.reader_calls import with_na_values
from .._options.read_options import Options, check_overrides, check_reading, given
from .._standard.errors import quote
from .columns import (
    ColumnRecipe,
    Seen,
    is_from_options,
    request_of,
    seen_of,
    with_forms,
    with_magnitudes_written_out,
    with_seen,
)
from .labels import labels_like
from .separators import contradicts


def unit_factors(options: Options) -> dict[str, Any]:
    unit = options.get("unit") or ()
    return dict(unit) if isinstance(unit, Mapping) else dict.fromkeys(_as_list(unit), 1)


def merged_options(options: Options, more: Options) -> dict[str, Any]:
    """Return both. Units, magnitudes, words and missing values are added; others are replaced."""
    merged = {**options, **more}
    for name in (name for name in more if more[name] is not None and name in options):
        if name == "unit":
            factors = unit_factors(options) | unit_factors(more)
            is_plain = not any(isinstance(each[name], Mapping) for each in (options, more))
            merged[name] = list(factors) if is_plain else factors
        elif name in ("magnitudes", "words") and isinstance(more[name], Mapping):
            merged[name] = {
                **with_magnitudes_written_out({name: options[name]})[name],
                **more[name],
            }
        elif name in ("na_values", "forms"):
            merged[name] = list(dict.fromkeys([*_as_list(options[name]), *_as_list(more[name])]))
    # A separator or a word has one role, so it loses its old one.
    for name, other in (("decimal", "thousands"), ("thousands", "decimal")):
        if more.get(name) and other not in more and options.get(other) == more[name]:
            del merged[other]
    if isinstance(words := more.get("words"), Mapping) and "na_values" in merged:
        keys = {word_key(str(word)) for word in words}
        kept = [each for each in with_na_values(merged, []) if word_key(str(each)) not in keys]
        merged["na_values"] = kept or None
    return merged


def _as_list(value: Any) -> list[Any]:
    return list(value) if isinstance(value, list | tuple) else [value]


def checked_overrides(overrides: object) -> dict[Hashable, dict[str, Any] | None]:
    advice = 'to make refused cells missing, pass allow="refused"'
    overrides = check_overrides({} if overrides is None else overrides, advice)
    # An option that is None or False is removed, and `given` would drop it.
    return {
        plain_label(label): None if each is None else {**each, **given(each)}
        for label, each in overrides.items()
    }


def overridden(column: ColumnRecipe, override: Options | None) -> ColumnRecipe:
    """Return a column that is converted, with more options. None keeps it as it is."""
    column = column.copy()
    if override is None:
        column["options"] = column["seen"] = None
        column.pop("also_reads", None)
        return column
    options = {name: value for name, value in override.items() if name != "forms"}
    forms = _as_list(override.get("forms") or [])
    if unknown := [form for form in forms if form not in LISTED_FORMS]:
        raise ValueError(
            f"the form {quote(unknown[0])} is unknown: choose from {', '.join(LISTED_FORMS)}"
        )
    column["options"] = given(merged_options(column["options"] or {}, options))
    if "dtype" not in (column["options"] or {}) and not is_from_options(column):
        raise ValueError(f"column {quote(column['label'])} needs a dtype, so that cannot be None")
    request_of(column)  # an error names the column
    stated = stated_forms(check_reading(options))
    if "forms" in seen_of(column):
        separators = set(stated).intersection(SEPARATOR_FORMS)
        kept = [form for form in seen_of(column)["forms"] if not contradicts(form, separators)]
        others = column.get("also_reads", ())
        column["also_reads"] = [form for form in others if not contradicts(form, separators)]
        column = with_forms(with_seen(column, Seen(forms=kept)), others=[*stated, *forms])
    return with_seen(column, Seen(), ["always_percent"]) if "" in unit_factors(options) else column


def indexes_of(label: Hashable, columns: Sequence[ColumnRecipe]) -> list[int]:
    """Return the columns that have this label, or else this other name."""
    for names_of in (lambda each: [each["label"]], lambda each: each.get("aliases", [])):
        named = [list(map(plain_label, names_of(each))) for each in columns]
        if found := labels_like(label, [name for names in named for name in names]):
            return [at for at, names in enumerate(named) if any(name in found for name in names)]
    return []


def renamed(columns: Sequence[ColumnRecipe], rename: object) -> list[ColumnRecipe]:
    """Return the columns, each with its other names."""
    rename = {} if rename is None else rename
    if not isinstance(rename, Mapping):
        raise TypeError(
            f"rename={quote(rename)} must map each new name to a label of the recipe: "
            '{"Open Price": "Open"}'
        )
    result = [column.copy() for column in columns]
    for name, label in rename.items():
        found, taken = indexes_of(label, result), indexes_of(name, result)
        if not found:
            hint = f"the new name comes first, as in {{{quote(label)}: {quote(name)}}}"
            labels = f"it has {quote([each['label'] for each in columns])}"
            raise KeyError(
                f"rename= names {quote(label)}, which is not in the recipe: "
                + (hint if taken else labels)
            )
        if taken and taken != found:
            raise ValueError(f"rename= cannot take {quote(name)}, which names another column")
        for at in () if taken else found:
            result[at]["aliases"] = [*result[at].get("aliases", ()), plain_label(name)]
    return result
