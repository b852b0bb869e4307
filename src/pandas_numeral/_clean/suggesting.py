"""`suggest`. It is frozen: it keeps its results, and gets no new rule."""

from typing import Any

from .._frames.call import Call
from .._frames.dispatch import as_frame
from .._frames.inspecting import candidates
from .._inference.judging.column import judge_for_suggest
from .._inference.judging.table import judge_table
from .._options.read_options import Request
from .survey import Survey


def suggest(data: Any, call: Call[Request]) -> dict[Any, Any]:
    frame = as_frame(data)
    if not frame.is_table and call.columns is not None:
        raise TypeError("columns= is for a DataFrame or another table, not for one column")
    requests = candidates(frame, call) if frame.is_table else {0: call.job()}
    are_named = call.columns is not None or not frame.is_table
    survey = Survey(frame, requests, {position: {} for position in requests if are_named})
    counted = survey.counted(frame.filled(survey.counters))
    findings, _ = judge_table(list(counted.values()), judge_for_suggest)
    options = {label: each.options for label, each in findings.items() if each.status != "text"}
    return options if frame.is_table else options.popitem()[1]
