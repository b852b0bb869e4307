"""Score `clean` and its peers on labelled tables. Prints a table, and what falls short.

NUMERAL_CORPUS names the folder that holds `wiki_tables.jsonl`. docs/accuracy.md has its format.
"""

import argparse
import contextlib
import io
import math
import warnings
from collections import Counter, defaultdict
from pathlib import Path

import pandas as pd
import skrub
from corpus import corpus_path, labelled_tables

import pandas_numeral as pn

# skrub gives float32.
TOLERANCE = {"skrub ToFloat": 1e-6}
FAULTS = ("wrong", "missed", "harmed", "pestered", "asked")


def with_clean(table, **options):
    """Like each contender: for each column, its numbers, or "question", or "text"."""
    with warnings.catch_warnings(action="ignore", category=pn.CleaningWarning):
        numbers = table.numeral.clean(**options)
    statuses = table.numeral.report(**options).to_frame()["status"]
    return [numbers[label] if each == "converted" else each for label, each in statuses.items()]


def with_read_csv(table):
    read = pd.read_csv(
        io.StringIO(table.to_csv(index=False)), thousands=",", skip_blank_lines=False
    )
    return [
        each if each.dtype.kind in "iuf" and each.notna().any() else "text"
        for _, each in read.items()
    ]


def with_skrub(table):
    def convert(column):
        with contextlib.suppress(ValueError):  # its RejectColumn
            return skrub.ToFloat().fit_transform(column) if column.notna().any() else "text"
        return "text"

    return [convert(column) for _, column in table.items()]


def with_a_pattern(table):
    """Keeps digits, points and hyphens, and takes the column if most cells are then numbers."""
    columns = [column for _, column in table.items()]
    stripped = (column.str.replace(r"[^\d.-]", "", regex=True) for column in columns)
    numbers = (pd.to_numeric(column, errors="coerce") for column in stripped)
    return [
        n if 2 * n.count() > c.count() else "text" for n, c in zip(numbers, columns, strict=True)
    ]


CONTENDERS = {
    "clean": with_clean,
    'clean, locale="en"': lambda table: with_clean(table, locale="en"),
    'read_csv, thousands=","': with_read_csv,
    "skrub ToFloat": with_skrub,
    "regular expression": with_a_pattern,
}


def outcomes(column, result, tolerance):
    """What the result counts as, for a labelled column."""
    is_converted = not isinstance(result, str)
    if column["label"] == "text":
        return ["harmed"] if is_converted else ["pestered"] * (result == "question")
    if not is_converted:
        return ["asked" if result == "question" else "missed"]
    pairs = [
        (got, want) for got, want in zip(result, column["expect"], strict=True) if pd.notna(got)
    ]
    right = sum(
        want is not None and math.isclose(got, want, rel_tol=tolerance) for got, want in pairs
    )
    is_read = 5 * right >= 4 * sum(want is not None for want in column["expect"])
    return ["read" if is_read else "missed", *["wrong"] * (right < len(pairs))]


def score(name, tables):
    """How many columns of each label had each outcome, and the columns behind each fault."""
    counts, faults = Counter(), defaultdict(list)
    for source, table, columns in tables:
        for column, result in zip(columns, CONTENDERS[name](table), strict=True):
            counts[column["label"]] += 1
            for outcome in outcomes(column, result, TOLERANCE.get(name, 1e-12)):
                counts[column["label"], outcome] += 1
                counts[outcome] += 1
                if outcome == "wrong" or column["label"] != "either":
                    cells = list(dict.fromkeys(filter(None, column["cells"])))
                    faults[outcome].append(f"{source}, {column['name']!r}: {str(cells[:6])[:90]}")
    return counts, faults


def figures(counts):
    def share(label, outcome):
        return f"{counts[label, outcome] / counts[label]:.1%}"

    return {
        "quantity columns read": share("quantity", "read"),
        "asked about": share("quantity", "asked"),
        "missed": share("quantity", "missed"),
        "columns with a wrong number": counts["wrong"],
        "text columns converted": counts["harmed"],
        "text columns asked about": share("text", "pestered"),
        "plain columns read": share("plain", "read"),
    }


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--tables", type=Path, help="another file in the same format")
    parser.add_argument("--list", nargs="*", choices=FAULTS, default=FAULTS[:3])
    arguments = parser.parse_args()
    path = arguments.tables or corpus_path()
    if path is None:
        parser.error("set NUMERAL_CORPUS, or pass --tables")
    tables = labelled_tables(path)
    scores = {name: score(name, tables) for name in CONTENDERS}
    columns = [figures(counts) for counts, _ in scores.values()]
    print(f"| | {' | '.join(scores)} |\n|---|{'--:|' * len(scores)}")
    for row in columns[0]:
        print(f"| {row} | {' | '.join(str(column[row]) for column in columns)} |")
    for name in [name for name in scores if name.startswith("clean")]:
        for fault in arguments.list:
            print(f"\n{name}: {fault}", *scores[name][1][fault], sep="\n  ")


if __name__ == "__main__":
    main()
