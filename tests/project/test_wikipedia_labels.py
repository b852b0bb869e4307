"""The labels of the Wikipedia tables can be joined to a clone, and hold none of its cells."""

import json
from collections import Counter

import pytest
import wikipedia


def entries():
    lines = wikipedia.LABELS.read_text("utf-8").splitlines()
    columns = (entry for line in lines for entry in json.loads(line)["columns"])
    return [{"label": entry} if isinstance(entry, str) else entry for entry in columns]


def test_the_labels_are_those_that_the_manual_counts():
    counts = Counter(entry["label"] for entry in entries())
    assert counts == {"quantity": 530, "plain": 1546, "either": 464, "text": 4137}


def test_an_entry_holds_only_a_label_and_a_few_different_factors():
    assert {key for entry in entries() for key in entry} == {"label", "factor", "rows"}
    factors = {factor for entry in entries() for factor in entry.get("rows", {}).values()}
    assert len(factors) < 15


def test_expected_values_come_from_the_cells_and_the_factors(tmp_path):
    (tmp_path / "csv").mkdir()
    rows = [
        '"Name","Share","Sum"',
        '"a \\"b\\"","5%","$2 million"',
        '"c","","1 200"',
        '"d","−8%","3–4"',
    ]
    (tmp_path / "csv/0.csv").write_text("\n".join(rows), "utf-8")
    share, total = {"factor": 0.01}, {"rows": {"0": 1e6, "2": None}}
    columns = ["text", {"label": "quantity", **share}, {"label": "quantity", **total}]
    labels = tmp_path / "labels.jsonl"
    labels.write_text(json.dumps({"table": "0.csv", "columns": columns}))
    ((_, table, found),) = wikipedia.labelled_tables(tmp_path, labels)
    assert table[0].tolist() == ['a "b"', "c", "d"]
    assert [each["expect"] for each in found[1:]] == [[0.05, None, -0.08], [2e6, 1200, None]]


def test_another_folder_is_named_in_the_error(tmp_path):
    with pytest.raises(SystemExit, match="a clone of WikiTableQuestions"):
        wikipedia.labelled_tables(tmp_path)
