"""The four guarantees of `update`, and its advice, on random sequences of tables."""

import pandas as pd
import pyarrow as pa
import pytest
import strategies
from hypothesis import given, settings
from hypothesis import strategies as st
from pasting import error_of, followed
from support import cells

import pandas_numeral as pn
from pandas_numeral._recipes.columns import CHANGES

pytestmark = pytest.mark.filterwarnings(
    "error::pandas_numeral.AmbiguousFormatWarning", "ignore::pandas_numeral.CleaningWarning"
)
FIGURES = [
    *("0", "7", "309", "064", "12.5", "12,5", "0.125", "1,963", "1.963", "64.000", "-2.50", "1e3"),
    *("1,204.5", "1.204,5", "1,250,000", "1.250.000", "۱٬۲۰۰", "1 000", "2/3", "9" * 17, "1500"),
]
FRAMES = [
    *("{}", "{}", "{}", "${}", "${}K", "${}M", "{} kg", "{} g", "{} t", "{}%", "{}‰", "{}*"),
    *("{} days", "{} day", "({})", "<{}", "{} DR", "{} million", "{} m", "{} km", "€{}"),
]


@st.composite
def feed_columns(draw):
    """A few figures and frames recur, so that a later table is often learned."""
    frames = draw(st.lists(st.sampled_from(FRAMES), min_size=1, max_size=2))
    cell = st.builds(str.format, st.sampled_from(frames), st.sampled_from(FIGURES))
    return draw(st.lists(cell | cell | st.sampled_from(["-", "n.a.", "free", None]), max_size=5))


columns = (
    feed_columns() | feed_columns() | strategies.troubled_columns(4) | strategies.messy_columns()
)


@st.composite
def tables(draw):
    labels = draw(st.sampled_from(["a", "a", "a", "a", "ab", "ab", "ba", "c"]))
    drawn = {label: pd.Series(draw(columns), dtype=object) for label in labels}
    frame = pd.concat([pd.DataFrame(drawn)] * draw(st.sampled_from([1, 1, 12])), ignore_index=True)
    return pa.table({k: pa.array(v, pa.string(), from_pandas=True) for k, v in frame.items()})


def first_recipe(table):
    answers = {"a": {}} if "a" in table.column_names else {}
    return pn.report(table, overrides=answers | pn.report(table, overrides=answers).answers).recipe


def assert_keeps_numbers(old, new, table):
    before, after = (each.apply(table, allow=CHANGES) for each in (old, new))
    for label in set(old.options) & set(table.column_names):
        for was, now in zip(cells(before[label]), cells(after[label]), strict=True):
            assert was is None or was == now or was != was or float(was) == float(now)


@settings(max_examples=settings().max_examples // 2)
@given(st.lists(tables(), min_size=2, max_size=4), st.booleans())
def test_the_guarantees(tmp_path_factory, sequence, is_a_stream):
    path = tmp_path_factory.getbasetemp() / "guarantees.toml"
    recipe = first_recipe(sequence[0])
    assert recipe.check(sequence[0]).empty
    text = str(recipe).replace("[[columns]]", "# Ask Finance\n[[columns]]  # first")
    path.write_text(text, "utf-8")
    for table in sequence[1:]:
        old = pn.Recipe.load(path)
        error = error_of(old.update, table)
        allow = [] if error is None else list(error.changes["change"])
        new = old.update(table.to_reader(2) if is_a_stream else table, allow=allow)
        result = new.apply(table)
        assert error_of(new.update, table) is None
        for earlier in sequence:
            assert_keeps_numbers(old, new, earlier)
        if not {"absent", "new", "dtype", "type"} & set(allow):
            assert result.schema == old.apply(table, allow=CHANGES).schema
        new.save(path)
        assert pn.Recipe.load(path) == new
        assert path.read_text("utf-8").count("# Ask Finance\n[[columns]]  # first") == text.count(
            "# Ask"
        )


@settings(max_examples=settings().max_examples // 3)
@given(tables(), tables(), st.sampled_from(["apply", "update"]))
def test_all_advice_works(first, later, method):
    recipe = first_recipe(first)
    if error := error_of(getattr(recipe, method), later):
        for _, updated in followed(error, recipe, later):
            assert updated.check(later).empty
        if method == "apply":
            recipe.apply(later, allow=eval(str(error).rpartition("allow=")[2]))
