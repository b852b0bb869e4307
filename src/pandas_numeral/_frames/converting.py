"""`to_number`, `to_numeral` and `translate`, on data of any kind."""

from typing import Any

import pandas as pd

from .._options.read_options import Request
from . import column_jobs, pandas_columns
from .call import AnyJob, Call
from .dispatch import as_local_table
from .interfaces import Table
from .single_columns import convert_column


def convert(data: Any, call: Call[AnyJob]) -> Any:
    if call.columns is None and isinstance(data, pd.Series):
        return pandas_columns.convert(data, call.job())
    table = as_local_table(data)
    if table is None:
        check_has_no_columns(data, call)
        return convert_column(data, call.job())
    job = call.job() if call.columns is None else None
    if isinstance(job, Request) and isinstance(table, Table):  # only then can it be searched
        chosen = column_jobs.chosen_columns(table, job)
        return table.replaced({p: table.convert(p, job, cells) for p, cells in chosen})
    return table.converted(column_jobs.jobs_by_type(table, call))


def check_has_no_columns(data: object, call: Call[AnyJob]) -> None:
    if call.columns is not None:
        raise TypeError(
            f"columns= is for a DataFrame or another table, not a {type(data).__name__}"
        )
