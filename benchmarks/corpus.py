"""The labelled Wikipedia tables, which are not part of this project."""

import json
import os
from pathlib import Path

import pandas as pd


def corpus_path():
    folder = os.environ.get("NUMERAL_CORPUS")
    return Path(folder, "wiki_tables.jsonl") if folder else None


def labelled_tables(path):
    """Each table's name, its cells as text, and its labelled columns."""
    tables = map(json.loads, filter(None, path.read_text("utf-8").split("\n")))
    return [(each["table"], as_text(each["columns"]), each["columns"]) for each in tables]


def as_text(columns):
    return pd.DataFrame({at: column["cells"] for at, column in enumerate(columns)}, dtype="str")
