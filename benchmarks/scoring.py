"""Compare what a contender makes of each column with its label.

A contender takes a table. For each column it gives the numbers, or "question", or "text".
"""

import math
import warnings
from collections import Counter, defaultdict

import pandas as pd

import pandas_numeral as pn


def with_clean(table, **options):
    with warnings.catch_warnings(action="ignore", category=pn.CleaningWarning):
        numbers = table.numeral.clean(**options)
    statuses = table.numeral.report(**options).to_frame()["status"]
    return [numbers[label] if each == "converted" else each for label, each in statuses.items()]


def with_answers(table):
    return with_clean(table, overrides=table.numeral.report().answers)


def outcomes(column, result, tolerance):
    """What the result counts as, for a labelled column."""
    if isinstance(result, str):
        if column["label"] == "text":
            return ["pestered"] if result == "question" else []
        return ["asked" if result == "question" else "missed"]
    if column["label"] == "text":
        return ["harmed"]
    pairs = [
        (got, want) for got, want in zip(result, column["expect"], strict=True) if pd.notna(got)
    ]
    right = sum(
        want is not None and math.isclose(got, want, rel_tol=tolerance) for got, want in pairs
    )
    is_read = 5 * right >= 4 * sum(want is not None for want in column["expect"])
    found = ["read" if is_read else "missed"]
    return [*found, "wrong"] if right < len(pairs) else found


def score(contender, tables, tolerance=1e-12):
    """How many columns of each label had each outcome, and the columns behind each fault."""
    counts, faults = Counter(), defaultdict(list)
    for source, table, columns in tables:
        for column, result in zip(columns, contender(table), strict=True):
            counts[column["label"]] += 1
            for outcome in outcomes(column, result, tolerance):
                counts[column["label"], outcome] += 1
                counts[outcome] += 1
                if outcome == "wrong" or column["label"] != "either":
                    cells = list(dict.fromkeys(filter(None, column["cells"])))
                    faults[outcome].append(f"{source}, {column['name']!r}: {str(cells[:6])[:90]}")
    return counts, faults
