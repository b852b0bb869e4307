"""`read_file`: a file in, a table out in which no cell was changed."""

import os
from typing import IO, Literal

import pandas as pd

from .. import _lazy


def read_file(
    path: str | os.PathLike[str] | IO[bytes] | IO[str],
    *,
    encoding: str | None = None,
    delimiter: str | None = None,
    header: int | Literal["infer"] | None = "infer",
    sheet: int | str = 0,
) -> pd.DataFrame:
    """Read a table from a file without changing any cell, so that `clean` sees what was written.

    pandas' own readers turn ``64.500`` into 64.5 and ``007`` into 7. Here text stays text, and a
    real number in a workbook stays a number. Only an empty cell is missing.

    Parameters
    ----------
    path : str, Path or file
        CSV or TSV (also gzipped), an xlsx workbook, or an HTML page. The format is detected from
        the content. A workbook needs the extra ``excel``, and a page needs the extra ``html``.
    encoding : str, optional
        Encoding of a text file. By default it is detected, starting with UTF-8.
    delimiter : str, optional
        Character between the cells. By default, a comma, semicolon, tab or bar is detected.
    header : int, "infer" or None, default "infer"
        Number of the line that has the column names, counted from 1. With None, every line is
        data, and the columns are named ``column 1``, ``column 2`` and so on.
    sheet : int or str, default 0
        Name or position of a sheet of the workbook, or position of a table of the page.

    Returns
    -------
    DataFrame
        Blank rows are skipped, and a short row is padded. A repeated name gets ``.1``. The lines
        above the header are in ``attrs["preamble"]``.

    Raises
    ------
    ValueError
        If a row is too long, a quote is unclosed, or a line cannot be decoded.

    Warns
    -----
    AmbiguousFormatWarning
        If it had to guess the encoding, the delimiter or the header.

    Examples
    --------
    >>> import io
    >>> table = read_file(io.BytesIO(b"Prices\\nid;price\\n007;64.500\\n"))
    >>> table.to_dict("list"), table.attrs
    ({'id': ['007'], 'price': ['64.500']}, {'preamble': ['Prices']})
    """
    return _lazy.opening.read_frame(
        path, encoding=encoding, delimiter=delimiter, header=header, sheet=sheet
    )
