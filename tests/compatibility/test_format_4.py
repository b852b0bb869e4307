"""What users stored with 0.4.0 opens and works. That release wrote the files in `format_4`."""

import json
import pickle
from pathlib import Path

import pandas as pd
import pyarrow.parquet as pq
from support import ROOT, cells, cleaned, output_of

STORED = Path(__file__).with_name("format_4")
REPORT = json.loads((STORED / "report.json").read_text("utf-8"))
TABLE = pd.read_csv(STORED / "sales.csv", dtype=str)


def load(name):
    return pickle.loads((STORED / f"{name}.pickle").read_bytes())


def printed(table):
    return {
        name: [cell if cell is None else str(cell) for cell in cells(table[name])] for name in table
    }


def test_the_answers_of_a_report():
    assert printed(cleaned(TABLE, overrides=REPORT["answers"])[0]) == REPORT["numbers"]


def test_the_options_of_a_report():
    numbers = TABLE.numeral.to_number(columns=REPORT["options"], errors="coerce")
    assert printed(numbers) == REPORT["numbers"]


def test_a_report():
    reports = load("report")
    assert reports["asked"].answers == REPORT["answers"]
    assert reports["answered"].options == REPORT["options"]
    assert reports["column"].to_frame().loc["area"].tolist()[:4] == ["converted", 3, 0, 1]
    for view in (str(reports["asked"]), reports["asked"]._repr_html_()):
        assert "to read it as -75" in view


def test_formatters():
    for write, texts in load("formatters"):
        assert [write(each) for each in (1234.55, -45260000, None)] == texts


def test_the_toml_from_accept(tmp_path):
    job, output = ROOT / "examples/etl/csv_to_parquet.py", tmp_path / "out.parquet"
    output_of(job, STORED / "sales.csv", output, "--columns", STORED / "sales.toml")
    assert pq.read_table(output).to_pydict() == REPORT["stored"]
