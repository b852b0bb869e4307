"""No score on the labelled tables may fall. Raise a floor here when a rule improves it."""

import babel
import drift
import pytest
import written_columns
from corpus import FILES, labelled_tables
from scoring import score, with_answers, with_clean
from support import IS_EXHAUSTIVE, corpus_file, sweep

from pandas_numeral._inference.cutting.vocabulary import cldr_table

MOST_WRONG = {
    ("clean", "wrong, with no warning"): 1,
    ("clean", "wrong, with a warning"): 1,
    ("with answers", "wrong, with no warning"): 23,
    ("with answers", "wrong, with a warning"): 5,
}
FEWEST_READ = {"clean": 1322, "with answers": 1514}
# Columns that are read; and at most so many that are wrong, harmed or pestered.
FLOORS = {
    ("Wikipedia", with_clean): (399, 1533, 1, 13, 54),
    ("Wikipedia", with_answers): (527, 1533, 14, 29, 0),
    ("World", with_clean): (197, 35, 0, 0, 3),
    ("World", with_answers): (230, 35, 0, 0, 0),
}
if not IS_EXHAUSTIVE:  # the same limits, for the seeded samples
    MOST_WRONG = dict(zip(MOST_WRONG, (0, 0, 3, 0), strict=True))
    FEWEST_READ = {"clean": 170, "with answers": 195}
    FLOORS["Wikipedia", with_clean] = (69, 271, 0, 2, 9)
    FLOORS["Wikipedia", with_answers] = (87, 271, 2, 2, 0)


@pytest.mark.full
@pytest.mark.parametrize(("name", "contender"), FLOORS)
def test_no_score_falls(name, contender):
    quantities, plain, wrong, harmed, pestered = FLOORS[name, contender]
    counts, faults = score(contender, sweep(labelled_tables(corpus_file(FILES[name])), 200))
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
    locales = sweep(sorted(babel.localedata.locale_identifiers()), 40)
    counts, listed = written_columns.score(written_columns.columns(locales))
    for key, most in MOST_WRONG.items():
        assert counts[key] <= most, listed[key]
    assert counts["clean", "read"] >= FEWEST_READ["clean"]
    assert counts["with answers", "read"] >= FEWEST_READ["with answers"]
