"""`diff`: the settings in which two recipes differ, as their files have them."""

from collections.abc import Hashable, Iterator
from typing import Any

import pandas as pd

from .._columns.buffers import object_array
from .columns import Contents
from .toml_writing import column_settings, table_settings

_NAMES = ("column", "setting", "old", "new")


def diff(new: Contents, old: Contents) -> pd.DataFrame:
    before, after = dict(_blocks(old)), dict(_blocks(new))
    rows: list[tuple[Any, ...]] = []
    for key in after | before:
        label = (after.get(key) or before[key])[0]
        was, now = (blocks.get(key, (None, {}))[1] for blocks in (before, after))
        # Text tells 1 from 1.0, which give other dtypes as factors.
        differing = (name for name in now | was if repr(was.get(name)) != repr(now.get(name)))
        rows += [(label, name, was.get(name), now.get(name)) for name in differing]
    columns = {name: object_array([row[at] for row in rows]) for at, name in enumerate(_NAMES)}
    return pd.DataFrame(columns, dtype=object)


def _blocks(contents: Contents) -> Iterator[tuple[object, tuple[Hashable, dict[str, Any]]]]:
    """Yield a key, the label and the settings of the table itself, and of each column."""
    yield None, (None, table_settings(contents))
    for column, settings in zip(contents.columns, column_settings(contents), strict=True):
        key = repr(settings["label"]), settings.pop("occurrence", 1)
        seen = settings.pop("seen", {})
        yield key, (column["label"], settings | seen)
