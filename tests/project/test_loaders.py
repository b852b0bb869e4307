"""Each loader changes a number, unless it gets what docs/guides/engines.md says."""

import pytest

pytestmark = pytest.mark.full


def test_polars():
    import polars as pl

    assert pl.read_csv(b"x\n64.500").item() == 64.5
    assert pl.read_csv(b"x\n64.500", infer_schema=False).item() == "64.500"


@pytest.mark.parametrize(("all_varchar", "cell"), [(False, 64.5), (True, "64.500")])
def test_duckdb(tmp_path, all_varchar, cell):
    import duckdb

    (tmp_path / "x.csv").write_text("x\n64.500")
    assert duckdb.read_csv(str(tmp_path / "x.csv"), all_varchar=all_varchar).fetchall() == [(cell,)]
