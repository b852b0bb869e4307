"""`style`: a table for local readers."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Unpack

import pandas as pd

from .. import _lazy
from .._options.write_options import WriteOptions
from .._standard.digits import Zero

if TYPE_CHECKING:
    from pandas.io.formats.style import Styler


def style(
    data: pd.DataFrame | pd.Series[Any],
    zero: Zero | None = None,
    *,
    columns: object = None,
    **options: Unpack[WriteOptions],
) -> Styler:
    """Show a table in local digits, in a notebook, a web page or a workbook.

    Numbers have at most two decimals, but a small number is never shown as 0. A year has no
    thousands separator, and a missing value is an empty cell. Labels, dates and intervals also use
    the local digits. Text is escaped, and a right-to-left locale gives a right-to-left table.

    Parameters
    ----------
    data : DataFrame or Series
        A Series gives a table of one column.
    zero : str, optional
        The digit set: its zero, or a name such as "bengali". Give this or `locale`.
    columns : label, list or dict, optional
        A dict gives some columns options of their own. With a label or a list, only those columns
        get local digits.
    **options
        The options of `to_numeral`, such as `locale`, `places` or `unit`.

    Returns
    -------
    Styler
        Its other methods chain as usual. Its ``to_excel`` writes real numbers, with a number
        format that shows the local digits.

    Examples
    --------
    >>> table = pd.DataFrame({"year": [1395], "share": [2 / 3]})
    >>> print(style(table, locale="bn").hide().to_string())
    year share
    ১৩৯৫ ০.৬৭
    """
    return _lazy.styling.style(data, {"zero": zero, **options}, columns)
