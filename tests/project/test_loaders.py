"""Each loader changes a number, unless it gets what the table in docs/cleaning.md says."""

import io
from collections import defaultdict

import pandas as pd
import pytest

pytestmark = pytest.mark.full


def test_read_html():
    page = "<table><tr><th>x</th></tr><tr><td>61,4</td></tr></table>"
    as_text = {"thousands": None, "converters": defaultdict(lambda: str)}
    assert pd.read_html(io.StringIO(page))[0]["x"].tolist() == [614]
    assert pd.read_html(io.StringIO(page), **as_text)[0]["x"].tolist() == ["61,4"]


def test_read_excel():
    book = io.BytesIO()
    pd.DataFrame({"x": ["64.500", 1.234]}).to_excel(book, index=False)
    assert pd.read_excel(book)["x"].tolist() == [64.5, 1.234]
    assert pd.read_excel(book, dtype=str)["x"].tolist() == ["64.500", "1.234"]
    assert pd.read_excel(book, dtype=object)["x"].tolist() == ["64.500", 1.234]


def test_polars():
    import polars as pl

    assert pl.read_csv(b"x\n64.500").item() == 64.5
    assert pl.read_csv(b"x\n64.500", infer_schema=False).item() == "64.500"


@pytest.mark.parametrize(("all_varchar", "cell"), [(False, 64.5), (True, "64.500")])
def test_duckdb(tmp_path, all_varchar, cell):
    import duckdb

    (tmp_path / "x.csv").write_text("x\n64.500")
    assert duckdb.read_csv(str(tmp_path / "x.csv"), all_varchar=all_varchar).fetchall() == [(cell,)]
