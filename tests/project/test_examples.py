import shutil

import pandas as pd
import pytest
from support import ROOT, output_of, run_python

import pandas_numeral as pn


def test_quickstart():
    rows = [line.split() for line in output_of(ROOT / "examples/quickstart.py").splitlines()]
    assert ["CONVERTED", "read", "missing", "refused"] in rows
    assert ["4", "0031", "950000000", "42.00", "-0.070", "৯৫,০০,০০,০০০"] in rows


def texts_of(notebook):
    """What each cell shows as plain text. A Styler's has its address."""
    outputs = (cell.get("outputs", []) for cell in notebook.cells)
    texts = (
        "".join(each.get("data", {}).get("text/plain", each.get("text", "")) for each in some)
        for some in outputs
    )
    return [text.partition(" at 0x")[0] for text in texts]


@pytest.mark.full
def test_notebook():
    import nbclient
    import nbformat

    notebook = nbformat.read(ROOT / "examples/analysis.ipynb", 4)
    stored = texts_of(notebook)
    ticks = "print(*(label.get_text() for label in axes.get_yticklabels()))"
    notebook.cells.append(nbformat.v4.new_code_cell(ticks))
    nbclient.NotebookClient(notebook, timeout=300).execute()
    assert texts_of(notebook)[:-1] == stored
    *_, (table,), (chart,), (labels,) = (cell.get("outputs") for cell in notebook.cells)
    cells = "۱۳۳۸", "۲", "۳٬۱۴۹٬۰۰۰ تومان", "\u200e−۱۳٫۰٪", "\u200e+۲۱٫۰٪"
    assert all(f">{cell}</td>" in table.data["text/html"] for cell in cells)
    assert "image/png" in chart.data  # a missing glyph would have added a warning as an output
    assert {"\u200e−۰٫۱", "۰", "۰٫۱۵"} <= {*labels.text.split()}


@pytest.mark.full
def test_benchmarks_agree_with_their_peers(tmp_path):
    chart = tmp_path / "chart.png"
    table = output_of(ROOT / "benchmarks/speed.py", "--rows=3000", "--rounds=1", "--chart", chart)
    assert "| read integers |" in table
    assert chart.read_bytes().startswith(b"\x89PNG")


def test_the_nightly_script_learns_or_calls_a_person(tmp_path):
    recipe = shutil.copy(ROOT / "examples/etl/listings.toml", tmp_path)
    listings, script = ROOT / "examples/listings.csv", ROOT / "examples/etl/nightly.py"
    assert pn.Recipe.load(recipe).check(pn.read_file(listings)).empty
    assert output_of(script, listings, recipe, tmp_path / "out.parquet").startswith("10 rows")
    assert pd.read_parquet(tmp_path / "out.parquet")["price"][1] == 9_200_000_000

    in_rials = tmp_path / "rials.csv"
    in_rials.write_text(listings.read_text("utf-8").replace("تومان", "ریال"), "utf-8")
    stopped = run_python(script, in_rials, recipe, tmp_path / "rials.parquet")
    assert (stopped.returncode, "A person has to look" in stopped.stderr) == (1, True)
    assert not (tmp_path / "rials.parquet").exists()
