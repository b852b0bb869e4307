"""The labelled tables, which are not part of this project."""

import json
import os
from pathlib import Path

import pandas as pd

FILES = {"Wikipedia": "wiki_tables.jsonl", "World": "world_tables.jsonl"}


def corpus_path(name="Wikipedia"):
    folder = os.environ.get("NUMERAL_CORPUS")
    return Path(folder, FILES[name]) if folder else None


def labelled_tables(path):
    """Each table's name, its cells as text, and its labelled columns."""
    tables = map(json.loads, filter(None, path.read_text("utf-8").split("\n")))
    return [(each["table"], as_text(each["columns"]), each["columns"]) for each in tables]


def as_text(columns):
    return pd.DataFrame({at: column["cells"] for at, column in enumerate(columns)}, dtype="str")
