"""How often a recipe stops an ordinary file of a real feed, and how often a changed one passes.

The recipe is made from the first file, with the first answers. Added columns are ignored.
"""

import gzip
import json
import warnings
from collections import Counter

import pandas as pd

import pandas_numeral as pn

FILE = "feeds.jsonl.gz"
ROWS = {
    "ordinary files stopped": ("ordinary", "stopped"),
    "changed files that pass": ("changed", "passed"),
}


def labelled_feeds(path):
    """Each feed's name, and its files as pairs of a table of text and the change, if any."""
    with gzip.open(path, "rt", encoding="utf-8") as lines:
        for feed in map(json.loads, lines):
            yield feed["feed"], [(as_text(each), each.get("change")) for each in feed["files"]]


def as_text(file):
    return pd.DataFrame(file["rows"], columns=file["columns"], dtype="str")


def first_recipe(table):
    return pn.report(table, overrides=pn.report(table).answers).recipe


def with_apply(recipe, table, is_changed):
    """Return the changes, and the recipe for the next file: always the first one."""
    return recipe.check(table), recipe


def with_update(recipe, table, is_changed):
    """A changed file is skipped. After a false stop, the change is allowed."""
    try:
        updated = recipe.update(table)
    except pn.DriftError as error:
        allow = list(error.changes["change"])
        return error.changes, recipe if is_changed else recipe.update(table, allow=allow)
    return None, recipe if is_changed else updated


CONTENDERS = {"apply": with_apply, "update": with_update}


def without_added(table, first):
    """The recipe decides which labels are the same, whatever their case or spacing."""
    changes = first.check(table[:0])
    return table.drop(columns=changes["column"][changes["change"] == "new"])


def score(contender, feeds):
    """Return the count of each outcome, and a line for each file that went wrong."""
    counts, faults = Counter(), []
    for name, ((table, _), *later) in feeds:
        first = recipe = first_recipe(table)
        for number, (table, change) in enumerate(later, 2):
            with warnings.catch_warnings(action="ignore", category=pn.CleaningWarning):
                changes, recipe = contender(recipe, without_added(table, first), bool(change))
            is_stopped = changes is not None and not changes.empty
            kind = "changed" if change else "ordinary"
            counts.update([kind, (kind, "stopped" if is_stopped else "passed")])
            if is_stopped != bool(change):
                cause = change or "{}, {}: {}".format(
                    *changes.iloc[0][["column", "change", "detail"]]
                )
                faults.append(f"{name}, file {number}, {kind}: {cause}")
    return counts, faults


def print_scores(path, lists_faults):
    feeds = list(labelled_feeds(path))
    scores = {name: score(contender, feeds) for name, contender in CONTENDERS.items()}
    print(f"| {len(feeds)} feeds | {' | '.join(scores)} |\n|---|{'--:|' * len(scores)}")
    for row, key in ROWS.items():
        pairs = ((counts[key], counts[key[0]]) for counts, _ in scores.values())
        print(f"| {row} | {' | '.join(f'{n / max(of, 1):.1%} ({n} of {of})' for n, of in pairs)} |")
    for name, (_, faults) in scores.items() if lists_faults else ():
        print(f"\n{name}", *faults, sep="\n  ")
