"""What `update` learns and where it stops, with a table on each side of its thresholds."""

import pickle
from decimal import Decimal

import pandas as pd
import pytest
from kinds import changes_of
from pasting import error_of
from support import ROOT, cells

import pandas_numeral as pn

pytestmark = pytest.mark.filterwarnings("error::pandas_numeral.AmbiguousFormatWarning")


def table(columns):
    return pd.DataFrame(columns if isinstance(columns, dict) else {"x": columns})


def recipe_of(first, **options):
    return pn.report(table(first), **options).recipe


def stops(recipe, later, **arguments):
    recipe = recipe if isinstance(recipe, pn.Recipe) else recipe_of(recipe)
    error = error_of(recipe.update, table(later), **arguments)
    return [] if error is None else error.changes["change"].tolist()


def numbers(recipe, later):
    return cells(recipe.apply(table(later))["x"])


@pytest.mark.parametrize(
    ("first", "later", "expected"),
    [
        (["100"], ["1,963"], [1963]),
        (["99"], ["1,963"], None),
        (["۳۰۹"], ["۱.۹۶۳"], [1963]),
        (["309"], ["1,963", "2.500"], None),
        (["309"], ["1.963", "12.5"], None),
        (["309"], ["1,000"], [1000]),
        (["309", "87"], ["309.000", "87.000"], None),
        (["$980K"], ["$1.250M"], None),
        (["$980K"], ["$1.250M", "$1.5M"], [1250000, 1500000]),
        (["12"], ["1.963", "1.204.500"], [1963, 1204500]),
        ({"x": ["12"], "y": ["5"]}, {"x": ["1,963"], "y": ["1,204,500"]}, [1963]),
        ({"x": ["309"], "y": ["5"]}, {"x": ["1.963"], "y": ["1,204,500"]}, None),
        (["980K", "1.5M"], ["2B"], [2 * 10**9]),
        (["$950"], ["$1.2K"], [1200]),
        (["12"], ["3B"], None),
        (["30 min"], ["45 mn"], [45]),
        (["1.5 km"], ["500 m"], [0.5]),
        (["1.5 km"], ["500 M"], None),
        (["1.5 kg"], ["2 lb"], None),
        (["5 kg"], ["2000 g", "3 t"], [2, 3000]),
        (["1.5 GiB"], ["512 MiB"], [0.5]),
        (["$1.5 kg"], ["$2 g"], None),
        (["12"], ["94[a]"], [94]),
        (["12"], ["94[million]"], None),
        (["12"], ["K.A.", "نامشخص", "- kg"], [None] * 3),
        (["12"], ["nil"], None),
        (["12"], ["(6)"], None),
    ],
)
def test_what_it_learns_by_itself(first, later, expected):
    if expected is None:
        assert stops(first, later)
    else:
        assert numbers(recipe_of(first).update(table(later)), later) == expected


def test_a_learned_separator_keeps_all_that_was_read_and_refuses_its_opposite():
    recipe = recipe_of(["309"]).update(table(["1.963"]))
    assert numbers(recipe, ["2.500", "1,000,000", "۱٬۰۰۰", "1 000"]) == [2500, 10**6, 1000, 1000]
    assert stops(recipe, ["1,963"]) == stops(recipe, ["12.5"]) == ["refused"]


@pytest.mark.parametrize("start", ["1", "1.04", "64", "99", "0.0007"])
@pytest.mark.parametrize("writer", ["{:f}", "-{:f} kg", "{:f}%"])
def test_under_5_times_is_never_another_size_and_10_always_is(writer, start):
    def column(factor):
        return [writer.format(Decimal(start) * Decimal(factor) * n) for n in range(11)]

    recipe = recipe_of(column("1"), overrides={"x": {"decimal": ".", "dtype": "float64"}})
    found = [stops(recipe, column(factor)) for factor in ("4.99", "0.201", "10", "0.1")]
    assert found == [[], [], ["size"], ["size"]]


def test_all_three_quartiles_must_move():
    assert stops(["5"] * 12, ["5"] * 4 + ["5000"] * 8) == []
    assert stops(["5"] * 12, ["5"] * 2 + ["5000"] * 10) == ["size"]


@pytest.mark.parametrize(("before", "now"), [(9, 10), (10, 9), (10, 10)])
def test_a_size_needs_ten_numbers_in_each_table(before, now):
    assert stops(["5"] * before, ["5000"] * now) == (["size"] if before == now else [])


def test_it_compares_with_the_last_file_that_had_enough_numbers():
    recipe = recipe_of(["10"] * 20)
    for cell in ("40", "160", "640", "2560"):
        recipe = recipe.update(table([cell] * 20))
    assert numbers(recipe, ["2560"] * 20)[0] == 2560
    assert stops(recipe.update(table(["9"] * 9)), ["9"] * 10) == ["size"]


def test_the_first_update_of_format_5_judges_size_as_apply_does():
    stored = ROOT / "tests/compatibility/format_5"
    recipe, later = (
        pn.Recipe.load(stored / "sales.toml"),
        pd.read_csv(stored / "later.csv", dtype=str),
    )
    assert error_of(recipe.update, later.assign(votes="990,000")) is None
    assert changes_of(error_of(recipe.update, later.assign(votes="99")).changes) == {
        "votes": ["size"]
    }
    assert "size" in str(error_of(recipe.update(later).update, later.assign(votes="990,000")))


@pytest.mark.parametrize(
    ("before", "now", "expected"), [(20, 4, []), (20, 3, ["rows"]), (19, 1, []), (1, 0, ["rows"])]
)
def test_rows(before, now, expected):
    assert (
        stops({"name": ["tea"] * before}, {"name": pd.Series(["tea"] * now, dtype=str)}) == expected
    )


@pytest.mark.parametrize(
    ("before", "zeros", "expected"), [("5", 20, ["emptied"]), ("5", 19, []), ("0", 20, [])]
)
def test_a_table_of_zeros(before, zeros, expected):
    assert stops([before] * 20, ["0"] * zeros) == expected


@pytest.mark.parametrize(
    ("first", "later", "change"),
    [
        (["5"] * 20, ["5000"] * 20, "size"),
        (["5"] * 20, ["5"], "rows"),
        (["5"] * 20, ["0"] * 20, "emptied"),
        (["5 kg"] * 20, ["-"] * 20, "emptied"),
        (["5"], ["<5"], "refused"),
        (["5"], ["5.5"], "dtype"),
        (["5"], ["5,5"], "dtype"),
        (["5"], ["9" * 20], "dtype"),
        (["5"], [5], "type"),
        ([5], ["5 kg"], "type"),
        (["007"], [7], "type"),
        ([float("nan")], ["5 kg"], "dtype"),
        ({"x": ["5"], "y": ["5"]}, ["5"], "absent"),
        (["5"], {"x": ["5"], "y": [1.5]}, "new"),
    ],
)
def test_an_allowed_change_is_the_new_normal(first, later, change):
    assert stops(first, later) == [change]
    recipe = recipe_of(first).update(table(later), allow=change)
    assert stops(recipe, later) == []
    assert recipe.check(table(later)).empty


def test_an_emptied_column_keeps_its_options():
    recipe = recipe_of(["5 kg"] * 20).update(table(["-"] * 20), allow="emptied")
    assert numbers(recipe.update(table(["7 kg"] * 20)), ["7 kg"]) == [7]


def test_an_absent_column_is_still_read_in_older_files_and_its_return_is_a_change():
    first = {"x": ["5 kg"], "y": ["1"]}
    recipe = recipe_of(first).update(table({"y": ["1"]}), allow="absent")
    assert (numbers(recipe, first), stops(recipe, first)) == ([5], ["new"])


def test_a_wider_dtype_holds_the_earlier_numbers_too():
    recipe = recipe_of([str(2**60 + 1)], overrides={"x": {}}).update(table(["0.5"]), allow="dtype")
    assert numbers(recipe, [str(2**60 + 1), "0.5"]) == [2**60 + 1, Decimal("0.5")]


def test_a_new_column_with_a_question_stays_text_until_it_is_answered():
    later = table({"x": ["5"], "votes": ["41,250"]})
    with pytest.warns(pn.CleaningWarning, match="'votes': left as text.*overrides="):
        recipe = recipe_of(["5"]).update(later, allow="new")
    assert recipe.apply(later)["votes"].tolist() == ["41,250"]
    answered = recipe.update(later, overrides={"votes": {"thousands": ","}})
    assert answered.apply(later)["votes"].tolist() == [41250]


def test_overrides_add_to_the_options():
    recipe = recipe_of(["5 kg"] * 9 + ["free"])
    more = {"unit": {"sack": 50}, "words": {"free": 0}, "forms": ["zeros in front"]}
    later = ["1 sack", "free", "07 kg"]
    assert numbers(recipe.update(table(later), overrides={"X": more}), later) == [50, 0, 7]
    assert numbers(recipe.update(table(later), overrides={"x": None}), later) == later
    assert recipe == recipe_of(["5 kg"] * 9 + ["free"])


def test_older_files_apply_after_a_rename(tmp_path):
    recipe = recipe_of(["$5"]).update(table({"Open Price": ["$7"]}), rename={"Open Price": "x"})
    recipe.save(tmp_path / "recipe.toml")
    for each in (pn.Recipe.load(tmp_path / "recipe.toml"), pickle.loads(pickle.dumps(recipe))):
        assert numbers(each, ["$6"]) == numbers(each, {"open price": ["$6"]}) == [6]
        assert stops(each, {"x": ["$6"], "Open Price": ["$6"]}) == ["new"]


@pytest.mark.parametrize(
    ("arguments", "error", "message"),
    [
        ({"rename": {"x": "price"}}, KeyError, "the new name comes first"),
        ({"rename": {"a": "b"}}, KeyError, "names 'b', which is not in the recipe"),
        ({"rename": {"y": "x"}}, ValueError, "names another column"),
        ({"rename": ["x"]}, TypeError, "must map each new name"),
        ({"overrides": {"z": {}}}, KeyError, "names 'z', which is not in the recipe"),
        ({"overrides": {"x": "kg"}}, TypeError, "must map each label"),
        ({"overrides": {"x": {"units": "kg"}}}, TypeError, "column 'x'.*no option 'units'"),
        ({"overrides": {"x": {"errors": "coerce"}}}, TypeError, 'allow="refused"'),
        ({"overrides": {"x": {"forms": ["percent"]}}}, ValueError, "'percent' is unknown"),
        ({"overrides": {"x": {"dtype": None}}}, ValueError, "needs a dtype"),
        ({"allow": {"x": ["dtypes"]}}, ValueError, "know 'dtypes'"),
    ],
)
def test_arguments_that_make_no_sense(arguments, error, message):
    columns = {"x": ["5"], "y": ["5"]}
    with pytest.raises(error, match=message):
        recipe_of(columns).update(table(columns), **arguments)


def test_a_recipe_from_options_gains_checks_and_still_reads_as_to_number_does(tmp_path):
    pn.Recipe({"x": {"unit": "kg"}}).update(table(["5 kg"] * 20)).save(tmp_path / "recipe.toml")
    recipe = pn.Recipe.load(tmp_path / "recipe.toml")
    assert stops(recipe, {"x": ["500"] * 20, "other": "a"}) == ["size"]
    assert numbers(recipe, ["007", "1e3"]) == [7, 1000]
    with pytest.raises(pn.AmbiguousFormatError):
        recipe.update(table(["1,234"] * 4))


def test_diff():
    first = table({"x": [f"{n * 37}.5 kg" for n in range(30)], "name": "tea"})
    old = recipe_of(dict(first))
    assert old.update(first).diff(old).empty
    new = old.update(first.assign(tax="5%")[:29].replace("0.5 kg", "500 g"), allow="new")
    rows = {(column, setting): change for column, setting, *change in new.diff(old).to_numpy()}
    assert rows[None, "rows"] == [30, 29]
    assert rows["x", "unit"] == [["kg"], {"kg": 1, "g": 0.001}]
    assert rows["tax", "dtype"] == [None, "float64"]
    assert "name" not in new.diff(old)["column"].tolist()
    with pytest.raises(TypeError, match="another Recipe"):
        new.diff("old.toml")
