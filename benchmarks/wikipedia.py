"""Join our labels to the tables of a clone of WikiTableQuestions.

The tables are by Pasupat and Liang (2015), under CC BY-SA 4.0, so no cell is stored here.
`wikipedia_labels.jsonl` has one line for each table, with one entry for each column. An entry is a
label, or an object with a `label` and the keys below. The expected value of a cell is the first
number in its text, times a factor.

- `factor` applies to the whole column, such as 0.01 for percentages. The default is 1.
- `rows` maps a row's position to its own factor, or to null if that cell is not a number.

The labels were set by rule, or model-labelled where that needed judgement.
"""

import csv
import json
import re
from pathlib import Path

from corpus import as_text

LABELS = Path(__file__).with_name("wikipedia_labels.jsonl")
_NUMBER = re.compile(r"([-−–]?)(\d{1,3}(?:\s\d{3})+(?!\d)|\d[\d,]*(?:\.\d+)?|\.\d+)", re.ASCII)


def first_number(cell):
    found = _NUMBER.search((cell or "").replace("\xa0", " "))
    return found and float(re.sub(r"[,\s]", "", found[2])) * (-1 if found[1] else 1)


def columns_in(path):
    """Return the name and the cells of each column. An empty cell is None."""
    with path.open(encoding="utf-8", newline="") as file:
        rows = csv.reader(file, escapechar="\\", doublequote=False)
        columns = zip(*rows, strict=True)
        return [(name, [cell or None for cell in cells]) for name, *cells in columns]


def labelled_column(name, cells, entry):
    entry = {"label": entry} if isinstance(entry, str) else entry
    own_factors = entry.get("rows", {})

    def expected(row, cell):
        number, factor = first_number(cell), own_factors.get(str(row), entry.get("factor", 1))
        return None if number is None or factor is None else number * factor

    expect = [expected(row, cell) for row, cell in enumerate(cells)]
    return {"name": name, "label": entry["label"], "cells": cells, "expect": expect}


def labelled_tables(clone, labels=LABELS):
    """Return the tables in the form that `corpus.labelled_tables` gives."""
    tables = []
    for each in map(json.loads, labels.read_text("utf-8").splitlines()):
        path = Path(clone, "csv", each["table"])
        if not path.is_file():
            raise SystemExit(f"{path} does not exist. Is {clone} a clone of WikiTableQuestions?")
        pairs = zip(columns_in(path), each["columns"], strict=True)
        columns = [labelled_column(name, cells, entry) for (name, cells), entry in pairs]
        tables.append((each["table"], as_text(columns), columns))
    return tables
