"""Ordinary files of a feed pass `update`, and changed ones stop. Advice never hides a scale."""

import random

import feeds
import pandas as pd
import pytest
from pasting import error_of, followed
from support import corpus_file, sweep

import pandas_numeral as pn

WRITERS = {
    "count": lambda n: f"{round(n):,}",
    "price": lambda n: pn.to_numeral(round(n) * 100, "۰", thousands=".") + " تومان",
    "share": lambda n: f"{n / 50:.2f}%",
    "sales": lambda n: f"${n / 1000:.1f}M" if n >= 1000 else f"${round(n)}K",
    "mass": lambda n: f"{n / 100:.1f} kg" if n >= 100 else f"{round(n * 10)} g",
}
FAULTS = {
    "ten times larger": lambda table, numbers: table.assign(
        count=(numbers * 20).map(WRITERS["count"])
    ),
    "no percent sign": lambda table, _: table.assign(share=table["share"].str.rstrip("%")),
    "another currency": lambda table, _: table.assign(sales=table["sales"].str.replace("$", "€")),
    "only a header": lambda table, _: table[:0],
    "cut short": lambda table, _: table[:3],
    "an empty column": lambda table, _: table.assign(mass="-"),
    "a lost column": lambda table, _: table.drop(columns="price"),
    "an outage": lambda table, _: table.map(lambda _: "0"),
}


def made_up_feed(seed):
    """Its numbers grow past 1,000 and so change their form. Every third file has a fault."""
    draw, files = random.Random(seed), []
    for day in range(25):
        rows = draw.randint(30, 60)
        numbers = pd.Series(
            [draw.uniform(0.2 if day else 0.6, 2) * 200 * 1.15**day for _ in range(rows)]
        )
        table = pd.DataFrame({name: numbers.map(write) for name, write in WRITERS.items()})
        table.loc[0, "count"] = draw.choice(["n.a.", "--", "17*"]) if day else "150"
        fault = list(FAULTS)[day // 3 % len(FAULTS)] if day % 3 == 2 else None
        files.append((FAULTS[fault](table, numbers) if fault else table, fault))
    return f"feed {seed}", files


def test_made_up_feeds():
    counts, faults = feeds.score(feeds.with_update, map(made_up_feed, sweep(range(20), 3)))
    assert faults == []
    assert counts["changed", "stopped"] >= 3 * len(FAULTS)


@pytest.fixture(scope="module")
def real_feeds():
    return list(feeds.labelled_feeds(corpus_file(feeds.FILE)))


@pytest.mark.full
@pytest.mark.parametrize(
    ("contender", "most_stopped", "most_passed"),
    [(feeds.with_apply, 27, 9), (feeds.with_update, 4, 0)],
)
def test_no_score_on_real_feeds_falls(real_feeds, contender, most_stopped, most_passed):
    counts, faults = feeds.score(contender, real_feeds)
    assert counts["ordinary", "stopped"] <= most_stopped, faults
    assert counts["changed", "passed"] <= most_passed, faults


def median_size(column):
    sizes = column.dropna().astype(float).abs()
    return sizes[sizes > 0].median()


@pytest.mark.full
@pytest.mark.filterwarnings("ignore::pandas_numeral.CleaningWarning")
@pytest.mark.parametrize("method", ["apply", "update"])
def test_advice_at_every_stop_says_if_it_moves_a_scale(real_feeds, method):
    calls = 0
    for name, ((last, _), *later) in real_feeds:
        recipe = feeds.first_recipe(last)
        for table, change in sweep(later, 8):
            error = error_of(getattr(recipe, method), table)
            before = recipe.apply(last) if error else None
            for words, updated in followed(error, recipe, table) if error else ():
                after, calls = updated.apply(table), calls + 1
                for label in set(recipe.options) & set(after) & set(before):
                    ratio = median_size(after[label]) / median_size(before[label])
                    # `update` itself passes a sevenfold move, and does not judge a few numbers.
                    has_moved = (ratio > 10 or ratio < 0.1) and repr(label) in words
                    assert not has_moved or " times " in words, (name, label, words)
            if method == "update" and not change:
                allow = list(error.changes["change"]) if error else []
                recipe, last = recipe.update(table, allow=allow), table
    assert calls > 30
