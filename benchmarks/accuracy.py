"""Score `clean` and its peers on labelled tables. Prints a table, and what falls short.

Pass --wikipedia with a clone of WikiTableQuestions. docs/reference/accuracy.md has the method.
"""

import argparse
import contextlib
import io
from pathlib import Path

import drift
import feeds
import pandas as pd
import skrub
import wikipedia
import written_columns
from corpus import FILES, corpus_path, labelled_tables
from scoring import score, with_answers, with_clean

# skrub gives float32.
TOLERANCE = {"skrub ToFloat": 1e-6}
FAULTS = ("wrong", "missed", "harmed", "pestered", "asked")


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
    "clean, with answers": with_answers,
    'clean, locale="en"': lambda table: with_clean(table, locale="en"),
    'read_csv, thousands=","': with_read_csv,
    "skrub ToFloat": with_skrub,
    "regular expression": with_a_pattern,
}


def figures(counts):
    def share(label, outcome):
        return f"{counts[label, outcome] / counts[label]:.1%}" if counts[label] else ""

    return {
        "quantity columns read": share("quantity", "read"),
        "asked about": share("quantity", "asked"),
        "missed": share("quantity", "missed"),
        "columns with a wrong number": counts["wrong"],
        "text columns converted": counts["harmed"],
        "text columns asked about": share("text", "pestered"),
        "plain columns read": share("plain", "read"),
    }


def print_scores(tables, listed):
    scores = {
        name: score(contender, tables, TOLERANCE.get(name, 1e-12))
        for name, contender in CONTENDERS.items()
    }
    columns = [figures(counts) for counts, _ in scores.values()]
    print(f"| | {' | '.join(scores)} |\n|---|{'--:|' * len(scores)}")
    for row in columns[0]:
        print(f"| {row} | {' | '.join(str(column[row]) for column in columns)} |")
    for name in [name for name in scores if name.startswith("clean")]:
        for fault in listed:
            print(f"\n{name}: {fault}", *scores[name][1][fault], sep="\n  ")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--wikipedia", type=Path, help="a clone of WikiTableQuestions to score")
    parser.add_argument("--tables", type=Path, help="a file of labelled tables to score")
    parser.add_argument("--list", nargs="*", choices=FAULTS, default=FAULTS[:3])
    parser.add_argument("--feeds", type=Path, help="score only recipes, on this file of feeds")
    arguments = parser.parse_args()
    if arguments.feeds:
        feeds.print_scores(arguments.feeds, "wrong" in arguments.list)
        return
    if arguments.wikipedia:
        print_scores(wikipedia.labelled_tables(arguments.wikipedia), arguments.list)
        return
    if not arguments.tables:
        print("Columns written in every locale\n")
        written_columns.print_scores("wrong" in arguments.list)
    paths = [arguments.tables] if arguments.tables else list(map(corpus_path, FILES))
    if None in paths:
        print("\nFor real tables, pass --wikipedia or --tables, or set NUMERAL_CORPUS.")
        return
    for path in paths:
        print(f"\n{path.name}\n")
        print_scores(labelled_tables(path), arguments.list)
    print("\nRecipes, on the tables of all files")
    drift.print_scores([table for path in paths for table in labelled_tables(path)])
    if not arguments.tables:
        print("\nRecipes, on real feeds\n")
        feeds.print_scores(paths[0].with_name(feeds.FILE), "wrong" in arguments.list)


if __name__ == "__main__":
    main()
