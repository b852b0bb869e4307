"""`problems` and `profile`, on a column or a table of any kind."""

from collections.abc import Hashable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from .._columns.buffers import object_array
from .._columns.sources import Origin
from .._convert.problems import Problems, find_problems
from .._convert.profile import Line, Profile
from .._options.read_options import Request
from . import column_jobs
from .call import Call
from .converting import check_has_no_columns
from .dispatch import as_local_table
from .interfaces import Frame, LazyTable, Table
from .pandas_columns import default_text
from .single_columns import as_column

_PROFILE_COLUMNS = ("shape", "count", "example", "digit_set", "reading", "hint")


def candidates(table: Frame, call: Call[Request]) -> dict[int, Request]:
    """The columns that the call names, or else all of text."""
    if call.columns is not None:
        return column_jobs.named_jobs(table, call)
    return dict.fromkeys(column_jobs.holding(table, call.job()), call.job())


def problems(data: Any, call: Call[Request], batch: bool = False) -> pd.DataFrame:
    """`batch` says that the data is a part of a longer table."""
    frame = _as_table(data, call)
    if frame is None:
        column, origin = as_column(data)
        return _problem_frame(find_problems(column, replace(call.job(), batch=batch)), origin)
    is_whole = frame.is_in_memory and not batch
    if isinstance(frame, Table) and is_whole and call.columns is None:
        request = call.job()
        columns = column_jobs.chosen_columns(frame, request, is_a_check=True)
        chosen = [(position, request, cells) for position, cells in columns]
    else:
        named = column_jobs.jobs_by_type(frame, call).items()
        chosen = [(p, replace(request, batch=not is_whole), None) for p, request in named]  # type: ignore[misc]
    found: dict[int, list[pd.DataFrame]] = {position: [] for position, _, _ in chosen}
    for table in frame.batches():
        for position, request, cells in chosen:
            column, origin = table.source(position)
            found[position].append(_problem_frame(find_problems(column, request, cells), origin))
    frames = [(frame.labels[p], part) for p, parts in found.items() for part in parts]
    return _stacked(frames, _frame({"value": [], "reason": []}))


def profile(data: Any, call: Call[Request]) -> pd.DataFrame:
    frame = _as_table(data, call)
    if frame is None:
        one = Profile(call.job())
        one.add(as_column(data)[0])
        return _profile_frame(one.lines())
    profiles = {
        p: Profile(request, in_a_table=True) for p, request in candidates(frame, call).items()
    }
    for table in frame.batches():
        for position, each in profiles.items():
            each.add(table.source(position)[0])
    frames = [
        (frame.labels[position], _profile_frame(each.lines()))
        for position, each in profiles.items()
        if call.columns is not None or each.is_mostly_digits()
    ]
    return _stacked(frames, _profile_frame([])).reset_index(drop=True)


def _as_table(data: Any, call: Call[Request]) -> Table | LazyTable | None:
    table = as_local_table(data)
    if table is None:
        check_has_no_columns(data, call)
    return table


def _problem_frame(found: Problems, origin: Origin) -> pd.DataFrame:
    labels, rows = origin.labels, found.rows
    if not isinstance(labels, pd.Index):
        labels, rows = None, rows + (labels.start if labels else 0)
    index = pd.Index(rows) if labels is None else labels[rows]
    values = found.values if isinstance(found.values, np.ndarray) else default_text(found.values)
    columns = {"value": values, "reason": found.reasons}
    typed = {name: pd.Series(each, dtype=each.dtype, copy=False) for name, each in columns.items()}
    return pd.DataFrame(typed, copy=False).set_axis(index)


def _profile_frame(lines: list[Line]) -> pd.DataFrame:
    columns = {name: [line[at] for line in lines] for at, name in enumerate(_PROFILE_COLUMNS)}
    return _frame(columns).astype({"count": np.int64})


def _frame(columns: Mapping[str, list[Any]]) -> pd.DataFrame:
    """Object columns hold any cell as it is, even a lone surrogate."""
    return pd.DataFrame({name: object_array(each) for name, each in columns.items()}, dtype=object)


def _stacked(frames: list[tuple[Hashable, pd.DataFrame]], empty: pd.DataFrame) -> pd.DataFrame:
    parts = [frame for _, frame in frames if len(frame)] or [frames[0][1] if frames else empty]
    stacked = pd.concat(parts)
    counts = [len(frame) for _, frame in frames]
    labels = object_array([label for label, _ in frames]).repeat(counts)
    stacked.insert(0, "column", pd.Series(labels, stacked.index, object))
    return stacked
