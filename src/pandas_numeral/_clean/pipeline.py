"""`clean`, on a column or a table of any kind: scan, decide, convert, warn."""

from dataclasses import replace
from typing import Any

from .._diagnostics.caller import warn_caller
from .._frames.dispatch import as_frame
from .._options.read_options import Options
from .._standard.errors import CleaningWarning
from .cleaning_warning import cleaning_warning
from .decision import decide, judged_columns
from .loader_notes import loader_note
from .result_counts import count_results
from .scanning import scan_table


def clean(data: Any, options: Options, overrides: object) -> Any:
    frame = as_frame(data)
    if not frame.is_repeatable:
        raise TypeError(
            "clean reads its data twice, and a stream can be read once. Pass the stream to "
            "report(), then open it again for report.recipe.apply(), or for "
            "to_number(columns=report.options)"
        )
    scan = scan_table(frame, options, overrides)
    decision = decide(scan)
    counts = count_results(scan, decision.jobs)
    jobs = {p: replace(job, refused_before=counts[p].refused) for p, job in decision.jobs.items()}
    result = frame.converted(jobs)
    columns = judged_columns(scan, decision, counts)
    if message := cleaning_warning(columns, loader_note(scan, decision.findings)):
        warn_caller(message, CleaningWarning)
    return result
