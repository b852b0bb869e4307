"""What holds for the recipe of any table."""

from unittest import mock

import pandas as pd
import pyarrow as pa
import pytest
import strategies
from hypothesis import given, settings
from hypothesis import strategies as st
from kinds import as_lists
from support import cleaned

import pandas_numeral as pn
from pandas_numeral._frames import streams
from pandas_numeral._recipes.columns import CHANGES

pytestmark = pytest.mark.filterwarnings("error::pandas_numeral.AmbiguousFormatWarning")
columns = strategies.messy_columns() | strategies.troubled_columns(6)
few_examples = settings(max_examples=settings().max_examples // 3)


def table_of(column, times):
    return pa.table({"x": pa.array(column * times, pa.string())})


def answers_for(table):
    """Any column is converted, unless its first answer is None."""
    return {"x": {}} | pn.report(table, overrides={"x": {}}).answers


@few_examples
@given(columns, columns, st.sampled_from([1, 8, 40]), st.integers(1, 50), st.randoms())
def test_batches_and_the_order_of_rows_change_nothing(first, later, times, batch_rows, random):
    def shuffled(table):
        order = pa.array(random.sample(range(len(table)), len(table)), pa.int64())
        return table.take(order).to_reader(batch_rows), order

    first, later = table_of(first, times), table_of(later, times)
    answers = answers_for(first)
    recipe = pn.report(first, overrides=answers).recipe
    with mock.patch.object(streams, "RUN_ROWS", batch_rows):
        assert str(pn.report(shuffled(first)[0], overrides=answers).recipe) == str(recipe)
        pd.testing.assert_frame_equal(recipe.check(shuffled(later)[0]), recipe.check(later))
    stream, order = shuffled(later)
    results = (
        recipe.apply(each, allow=CHANGES, rescue="bad") for each in (stream, later.take(order))
    )
    assert len({repr(as_lists(each)) for each in results}) == 1


@few_examples
@given(columns, st.sampled_from([1, 8, 40]))
def test_on_its_own_table_it_gives_what_clean_gave(column, times):
    table = table_of(column, times).to_pandas()
    answers = answers_for(table)
    result = pn.report(table, overrides=answers).recipe.apply(table, allow=["refused"])
    pd.testing.assert_frame_equal(result, cleaned(table, overrides=answers)[0], check_exact=True)


def test_a_word_for_missing_is_counted_apart_from_its_shape():
    for cells in (["1.#IND", "4.#IND", "4.#IND"], ["4.#IND", "4.#IND", "1.#IND"]):
        report = pn.report(table_of(["5"] * 30 + cells, 5).to_reader())
        assert 'refused = "10 of 165 rows"' in str(report.recipe)


def test_a_power_of_ten_is_counted_apart_from_other_powers():
    for cells in (["2×10^3", "2×11^3"], ["2×11^3", "2×10^3"]):
        report = pn.report(table_of(["5"] * 30 + cells, 5).to_reader(), overrides={"x": {}})
        assert report.to_frame()["refused"].item() == 5
