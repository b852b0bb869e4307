"""`to_number`, `to_numeral` and `translate`, on data of any kind."""

from typing import Any

import pandas as pd

from . import column_jobs
from . import pandas_columns as series
from .call import AnyJob, Call
from .dispatch import as_lazy, as_table, convert_column


def convert(data: Any, call: Call[AnyJob]) -> Any:
    if call.columns is None and isinstance(data, pd.Series):
        return series.convert(data, call.job())
    if table := as_table(data):
        return column_jobs.convert(table, call)
    if lazy := as_lazy(data):
        return lazy.converted(column_jobs.jobs_by_type(lazy.head, call))
    check_has_no_columns(data, call)
    return convert_column(data, call.job())


def check_has_no_columns(data: object, call: Call[AnyJob]) -> None:
    if call.columns is not None:
        raise TypeError(
            f"columns= is for a DataFrame or another table, not a {type(data).__name__}"
        )
