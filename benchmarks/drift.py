"""How often a recipe notices a change, and how often it stops a table that has none.

It is made from the first half of a table, and applied to the second.
"""

import re
import warnings
from collections import Counter
from functools import partial

import pandas_numeral as pn

FEWEST_ROWS = 40
LONG = "changes to columns with twenty numbers in each half"
LAST_DIGITS = re.compile(r"(\d)(\D*)$")
FIGURE = re.compile(r"\d(?:[\d.,٫٬]*\d)?")
SWAPPED = str.maketrans(".,٫٬", ",.٬٫")


def with_swapped_marks(cell, options):
    return FIGURE.sub(lambda figure: figure[0].translate(SWAPPED), cell)


def without_scale(cell, options):
    words = sorted([*options.get("magnitudes", ()), "%", "٪", "％"], key=len, reverse=True)
    return re.sub("|".join(map(re.escape, words)), "", cell) if FIGURE.search(cell) else cell


def with_three_zeros(cell, options):
    """Return it a thousand times as large, with the column's own separators."""
    point, group = options.get("decimal", "."), options.get("thousands", ",")

    def larger(figure):
        whole, _, fraction = figure[0].partition(point if point != group else ",")
        zero = chr(ord(whole[0]) - int(whole[0]))
        moved, rest = fraction[:3].ljust(3, zero), fraction[3:]
        mark = next((each for each in whole if not each.isdigit()), "")
        return ((whole + mark + moved).lstrip(zero) or zero) + (rest and point + rest)

    return FIGURE.sub(larger, cell, count=1)


def with_another_unit(cell, options):
    for unit in options.get("unit", ()):
        cell = cell.replace(unit, "")
    return LAST_DIGITS.sub(r"\1\2 zł", cell)


CHANGES = {
    "the separators swap": with_swapped_marks,
    "the percent sign or magnitude goes": without_scale,
    "three more zeros": with_three_zeros,
    "another unit": with_another_unit,
    "it is emptied": lambda cell, options: "",
}


def with_recipe(report):
    return lambda table: report.recipe.apply(table, allow=["refused"])


def with_options(report):
    """To be fair to it, the job stops if over a tenth of a column is refused."""

    def convert(table):
        refused = pn.problems(table, columns=report.options)["column"].value_counts()
        if 10 * refused.max() > len(table):
            return None
        return pn.to_number(table, columns=report.options, errors="coerce")

    return convert


CONTENDERS = {"recipe": with_recipe, "report.options": with_options}


def result_of(convert, table):
    """Return the numbers, or None if the job would stop or warn."""
    with warnings.catch_warnings(action="error"):
        try:
            return convert(table)
        except (pn.DriftError, pn.NumeralError, pn.AmbiguousFormatWarning):
            return None


def differs(before, after):
    """Whether over a tenth of the numbers do."""
    same = (before == after).fillna(False) & before.notna()
    return 10 * (before.count() - same.sum()) > before.count()


def score(contender, tables):
    """Count the tables, those stopped, and the changes of each kind with those that are silent."""
    counts = Counter()
    for _, table, _ in tables:
        first, second = table[: len(table) // 2], table[len(table) // 2 :]
        if len(table) < FEWEST_ROWS:
            continue
        report = pn.report(first, overrides=pn.report(first).answers)
        if not report.options:
            continue
        convert = contender(report)
        counts["tables"] += 1
        if (before := result_of(convert, second)) is None:
            counts["stopped"] += 1
            continue  # or each change would count as noticed
        for label, options in report.options.items():
            halves = pn.to_number(first[label], errors="coerce", **options), before[label]
            is_long = all(each.dropna().ne(0).sum() >= FEWEST_ROWS // 2 for each in halves)
            for name, change in CHANGES.items():
                column = second[label].map(partial(change, options=options), "ignore")
                if column.astype("str").equals(second[label]):
                    continue
                changed = second.copy()
                changed[label] = column.astype("str")
                after = result_of(convert, changed)
                rows = ["changes", name, *([LONG] if is_long else [])]
                counts.update(rows)
                if after is not None and differs(before[label], after[label]):
                    counts.update((row, "silent") for row in rows)
    return counts


def print_scores(tables):
    def share(some, of):
        return f"{some / max(of, 1):.1%} ({some} of {of})"

    scores = {name: score(contender, tables) for name, contender in CONTENDERS.items()}
    print(f"\n| | {' | '.join(scores)} |\n|---|{'--:|' * len(scores)}")
    for name in ("changes", LONG, *CHANGES):
        cells = (share(each[name, "silent"], each[name]) for each in scores.values())
        print(f"| silent: {name} | {' | '.join(cells)} |")
    cells = (share(each["stopped"], each["tables"]) for each in scores.values())
    print(f"| unchanged tables that are stopped | {' | '.join(cells)} |")
