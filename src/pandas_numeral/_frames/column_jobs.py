"""Choose a table's columns and their options, and convert them. One code for every kind."""

from collections.abc import Hashable, Iterator, Mapping

import pandas as pd

from .._columns.reading.cells import Cells
from .._columns.sources import plain_label
from .._convert.column_choice import choose
from .._core.writer import Writer
from .._diagnostics.caller import warn_caller
from .._options.read_options import Request
from .._standard.errors import quote
from .call import AnyJob, Call, Job
from .interfaces import Content, Frame, Table

_NEXT_STEP = (
    "suggest() finds the options of each column: to_number(columns=table.numeral.suggest())"
)


def named_jobs(table: Frame, call: Call[AnyJob]) -> dict[int, AnyJob]:
    """Return a job for each named column. All options are checked before any row is read."""
    columns = call.columns
    if has_options(columns):
        named = {label: job_for(label, call, options) for label, options in columns.items()}
    else:
        is_label = not pd.api.types.is_list_like(columns) or (
            isinstance(columns, tuple) and bool(table.positions(columns))
        )
        named = dict.fromkeys([columns] if is_label else columns, call.job())
    jobs = {p: job for label, job in named.items() for p in positions_of(table, label, "columns")}
    return dict(sorted(jobs.items()))


def has_options(columns: object) -> bool:
    """A mapping of anything but dicts is a list of labels."""
    if not isinstance(columns, Mapping):
        return False
    return not columns or any(isinstance(each, Mapping) for each in columns.values())


def jobs_by_type(table: Frame, call: Call[AnyJob]) -> dict[int, AnyJob]:
    """Return the jobs for a table whose rows are not at hand."""
    if call.columns is not None:
        return named_jobs(table, call)
    job = call.job()
    if isinstance(job, Request):
        raise ValueError(
            "a lazy table cannot be searched for numbers: pass columns= and a dtype for each, "
            "as suggest() gives them"
        )
    return dict.fromkeys(holding(table, job), job)


def holding(table: Frame, job: Job) -> list[int]:
    content: Content = "numbers" if isinstance(job, Writer) else "text"
    return [position for position in range(len(table.labels)) if table.holds(position, content)]


def chosen_columns(
    table: Table, request: Request, is_a_check: bool = False
) -> Iterator[tuple[int, Cells]]:
    """Read the columns that `to_number` converts when none are named. Warn of near misses."""
    has_spoken = False
    for position in holding(table, request):
        cells, ambiguity = choose(table.source(position)[0], request)
        has_spoken |= bool(cells or ambiguity)
        if cells:
            yield position, cells
        elif ambiguity:
            subject = f"column {quote(table.labels[position])} stays text: {ambiguity}."
            warn_caller(f"{subject}\nTo convert it, name it in columns=\n{_NEXT_STEP}")
    cause = "without columns=, to_number takes only numbers in non-ASCII digits"
    if is_a_check and not has_spoken:
        next_step = "To check what clean converts, pass columns=table.numeral.report().options"
        warn_caller(f"no column was checked: {cause}.\n{next_step}")
    elif request.options and not has_spoken:
        warn_caller(f"no column was converted: {cause}.\n{_NEXT_STEP}")


def job_for(label: Hashable, call: Call[AnyJob], options: object) -> AnyJob:
    if not isinstance(options, Mapping):
        raise ValueError(f"columns= needs a dict of options for {quote(label)} too")
    try:
        return call.check({**call.options, **options})
    except (TypeError, ValueError) as error:
        raise type(error)(f"column {quote(plain_label(label))}: {error}") from None


def positions_of(table: Frame, label: Hashable, option: str) -> list[int]:
    """Return the columns with this label; or, if there are none, with one that prints so."""
    if positions := table.positions(label) or table.printed_as(label):
        return positions
    import difflib  # slow to import, and needed only for this message

    by_text = {str(each): each for each in table.labels}
    near = [by_text[text] for text in difflib.get_close_matches(str(label), by_text)]
    hint = (
        f"did you mean {' or '.join(map(quote, near))}?"
        if near
        else f"it has {quote(list(table.labels))}"
    )
    raise KeyError(
        f"{option}= names {quote(plain_label(label))}, which is not in the table: {hint}"
    )
