"""No score on the labelled tables may fall. Raise a floor here when a rule improves it."""

import babel
import drift
import pytest
import written_columns
from corpus import FILES, labelled_tables
from scoring import score, with_answers, with_clean
from support import corpus_file

from pandas_numeral._inference.cutting.vocabulary import cldr_table

MOST_WRONG = {
    ("clean", "wrong, with no warning"): 1,
    ("clean", "wrong, with a warning"): 1,
    ("with answers", "wrong, with no warning"): 23,
    ("with answers", "wrong, with a warning"): 5,
}
# Columns that are read; and at most so many that are wrong, harmed or pestered.
FLOORS = {
    ("Wikipedia", with_clean): (399, 1533, 1, 13, 54),
    ("Wikipedia", with_answers): (527, 1533, 14, 29, 0),
    ("World", with_clean): (197, 35, 0, 0, 3),
    ("World", with_answers): (230, 35, 0, 0, 0),
}


@pytest.mark.full
@pytest.mark.parametrize(("name", "contender"), FLOORS)
def test_no_score_falls(name, contender):
    quantities, plain, wrong, harmed, pestered = FLOORS[name, contender]
    counts, faults = score(contender, labelled_tables(corpus_file(FILES[name])))
    assert counts["quantity", "read"] >= quantities, faults["missed"]
    assert counts["plain", "read"] >= plain, faults["missed"]
    assert counts["wrong"] <= wrong, faults["wrong"]
    assert counts["harmed"] <= harmed, faults["harmed"]
    assert counts["pestered"] <= pestered, faults["pestered"]


@pytest.mark.full
def test_few_changes_pass_a_recipe_and_few_tables_are_stopped_without_one():
    tables = [table for name in FILES.values() for table in labelled_tables(corpus_file(name))]
    counts = drift.score(drift.with_recipe, tables)
    assert counts["changes", "silent"] < 0.025 * counts["changes"]
    assert counts[drift.LONG, "silent"] < 0.01 * counts[drift.LONG]
    assert counts["stopped"] < 0.08 * counts["tables"]


@pytest.mark.full
def test_no_more_written_columns_are_read_wrong():
    """This needs no outside data. Another version of CLDR writes other columns."""
    if cldr_table()["cldr"] != babel.core.get_cldr_version():
        pytest.skip("the counts are from another version of CLDR")
    counts, listed = written_columns.score()
    for key, most in MOST_WRONG.items():
        assert counts[key] <= most, listed[key]
    assert counts["clean", "read"] >= 1322
    assert counts["with answers", "read"] >= 1514
