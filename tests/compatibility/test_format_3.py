"""What users stored with 0.3.0 opens and works. That release wrote the files in `format_3`."""

import json
import pickle
from pathlib import Path

import pandas as pd
import pyarrow.parquet as pq
import pytest
from support import ROOT, cells, cleaned, output_of

import pandas_numeral as pn

STORED = Path(__file__).with_name("format_3")
REPORT = json.loads((STORED / "report.json").read_text("utf-8"))
TABLE = pd.DataFrame(REPORT["table"])


def load(name):
    return pickle.loads((STORED / f"{name}.pickle").read_bytes())


def printed(column):
    return [None if each is None else str(each) for each in cells(column)]


def test_the_options_of_a_report():
    numbers = TABLE.numeral.to_number(columns=REPORT["options"], errors="coerce")
    assert {label: printed(numbers[label]) for label in REPORT["options"]} == REPORT["numbers"]


@pytest.mark.parametrize("label", REPORT["questions"])
def test_each_answer_of_a_report(label):
    results = [cleaned(TABLE, overrides={label: each})[0] for each in REPORT["questions"][label]]
    assert [printed(each[label]) for each in results] == REPORT["answered"][label]


def test_a_report():
    report = load("report")["table"]
    assert (report.options, report.questions) == (REPORT["options"], REPORT["questions"])
    assert report.answers == {label: each[0] for label, each in REPORT["questions"].items()}
    assert report.to_frame().loc["price"].tolist()[:4] == ["converted", 2, 1, 1]
    for view in (str(report), report._repr_html_()):
        assert "to read it as -75" in view
        assert "توافقی" in view
    assert pickle.loads(pickle.dumps(report)).questions == REPORT["questions"]


def test_the_report_of_one_column():
    reports = load("report")
    assert reports["column"].options == REPORT["options"]["price"]
    assert reports["asked"].questions == {None: REPORT["questions"]["votes"]}


def test_the_toml_that_the_etl_example_wrote(tmp_path):
    job, output = ROOT / "examples/etl/csv_to_parquet.py", tmp_path / "out.parquet"
    output_of(job, STORED / "listings.csv", output, "--columns", STORED / "listings.toml")
    table = pq.read_table(output).to_pydict()
    assert table["price"] == [n * 10**6 for n in (8450, 9200, 3900, 950, 1620, 2750, 5100, 4400)]
    assert (table["area"][0], table["change"][0]) == (112.5, 0.045)


def test_the_warning():
    warning = load("cleaning_warning")
    assert type(warning) is pn.CleaningWarning
    assert "'$ -' is zero" in str(warning)


def test_a_formatter():
    assert load("formatter")(-1234.5) == "-€1,234.50"


def test_every_public_name():
    stored = load("public_names")
    assert len(stored) == 21
    assert stored == {name: getattr(pn, name) for name in stored}
    assert stored["clean"](["۵ kg"]) == [5]
    assert stored["report"](["۵ kg"]).options == {"unit": ["kg"], "dtype": "Int64"}
    assert stored["extract"](["5-7"])["high"].tolist() == [7]
