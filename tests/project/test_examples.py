import pytest
from support import ROOT, output_of


def test_quickstart():
    rows = [line.split() for line in output_of(ROOT / "examples/quickstart.py").splitlines()]
    assert ["4", "0031", "950000000", "42.00", "-0.070", "৯৫,০০,০০,০০০"] in rows


@pytest.mark.full
def test_notebook():
    import nbclient
    import nbformat

    notebook = nbformat.read(ROOT / "examples/analysis.ipynb", 4)
    ticks = "print(*(label.get_text() for label in axes.get_yticklabels()))"
    notebook.cells.append(nbformat.v4.new_code_cell(ticks))
    nbclient.NotebookClient(notebook, timeout=300).execute()
    *_, (table,), (chart,), (labels,) = (cell.get("outputs") for cell in notebook.cells)
    assert all(f">{cell}</td>" in table.data["text/html"] for cell in ("۳٬۱۴۹٬۰۰۰", "\u200e−۱۳"))
    assert "image/png" in chart.data  # a missing glyph would have added a warning as an output
    assert "\u200e−۱۰" in labels.text.split()


@pytest.mark.full
def test_benchmarks_agree_with_their_peers(tmp_path):
    chart = tmp_path / "chart.png"
    table = output_of(ROOT / "benchmarks/speed.py", "--rows=3000", "--rounds=1", "--chart", chart)
    assert "| read integers |" in table
    assert chart.read_bytes().startswith(b"\x89PNG")
