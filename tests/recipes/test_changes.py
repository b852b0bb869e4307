"""Each change, with a table on each side of its thresholds."""

import pickle
from decimal import Decimal

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
from kinds import as_lists, changes_of
from support import cells

import pandas_numeral as pn

pytestmark = pytest.mark.filterwarnings("error::pandas_numeral.AmbiguousFormatWarning")


def changes(first, later, **options):
    return pn.report(first, **options).recipe.check(later)["change"].tolist()


@pytest.mark.parametrize(
    ("first", "options", "cell", "number"),
    [
        (["12", "7"], {}, "(6)", None),
        (["12", "7"], {"parentheses": "negative"}, "(6)", -6),
        (["12", "7"], {}, "1,000", None),
        (["12", "7"], {"thousands": ","}, "1,000", 1000),
        (["12", "7"], {"thousands": ","}, "1.000", None),
        (["12", "7"], {"locale": "de"}, "1.000", 1000),
        (["12", "7"], {}, "1,000,000", 1000000),
        (["12", "7"], {}, "۱٬۰۰۰", 1000),
        (["12", "7"], {}, "1e3", None),
        (["1.5", "7"], {}, "1e-3", 0.001),
        (["12", "7"], {}, "8/4", None),
        (["7 1/2", "3"], {}, "1/4", 0.25),
        (["12", "7"], {}, "2.5", None),
        (["12", "7"], {"unit": "%"}, "5%", 5),
        (["12.50-", "7.25"], {}, "3-", -3),
        (["1,5", "2,25"], {}, "۱،۲۵۰", None),
        (["1.5", "2"], {}, "12,5", None),
        (["۱ میلیارد", "۵"], {}, "۱/۵ میلیارد", None),
        (["5%", "6%"], {}, "7", 7),
        (["5%", "6%", "7%"], {}, "7", None),
        (["5%", "6%", "7%", "0"], {}, "7", None),
        (["5%", "6%", "7%"], {}, "0.00", 0),
        (["5%", "6%", "7%"], {}, "0.05", None),
        (["5%", "6%", "7%", "8"], {"unit": "%"}, "7", 7),
        (["007", "012"], {"overrides": {None: {}}}, "008", 8),
        (["12", "7"], {}, "08", None),
        (["12", "7"], {}, "80", 80),
        (["1.5", "7"], {}, "2½", 2.5),
        (["1.5", "7"], {}, "1" * 15, int("1" * 15)),
        (["1.5", "7"], {}, "1" * 16, None),
        (["1.5", "7"], {}, "12." + "3" * 15, float("12." + "3" * 15)),
        (["1.5", "7"], {}, "12." + "3" * 16, float("12." + "3" * 16)),
        (["1.5", "7"], {}, "0.000" + "3" * 17, float("0.000" + "3" * 17)),
        (["1.5", "7"], {}, "0.000" + "3" * 18, float("0.000" + "3" * 18)),
        (["$1.2M", "$980K"], {}, "$64.000", None),
        (["$1.2M", "$980K"], {}, "$1.250M", 1250000),
        (
            ["12.000", "7.000"],
            {"overrides": {None: {"decimal": ".", "dtype": "Int64"}}},
            "64.000",
            64,
        ),
        (["5%", "6%", "7%"], {}, "7‰", None),
        (["5‰", "6‰", "7‰"], {}, "7", None),
        (["5‰", "6‰"], {}, "7", 7),
    ],
)
def test_it_reads_only_the_forms_that_it_has_seen_or_was_told(first, options, cell, number):
    assert pn.report(first, **options).recipe.apply([cell], allow="refused") == [number]


def test_only_the_twenty_commonest_words_are_missing():
    words = [f"word {letter}" for letter in "abcdefghijklmnopqrstu"]
    recipe = pn.report(["5"] * 300 + words + words[1:]).recipe
    assert recipe.options[None]["na_values"] == words[1:]
    assert recipe.check(words[1:] + ["5"] * 9).empty
    assert recipe.check(words + ["5"] * 9).empty
    assert recipe.apply(pd.DataFrame({None: words[:2]}), rescue="bad")["bad"].notna().tolist() == [
        True,
        False,
    ]


def test_the_commonest_word_is_listed_first_and_no_cell_with_digits_is():
    recipe = pn.report(["5"] * 90 + ["ask"] + ["sold"] * 2 + ["<5"] * 3).recipe
    assert recipe.options[None]["na_values"] == ["sold", "ask"]
    assert 'refused = "3 of 96 rows"' in str(recipe)
    assert "na_values" not in pn.report(["5", "-"]).recipe.options[None]


def test_a_word_with_another_role_stays_refused():
    first = ["۲ هزار"] * 5 + ["هزار"]
    recipe = pn.report(first).recipe
    assert ("na_values" in recipe.options[None], recipe.apply(first)[-1]) == (False, None)


@pytest.mark.parametrize(
    ("before", "refused", "rows", "is_unreadable"),
    [(0, 2, 20, False), (0, 3, 20, True), (0, 19, 19, False), (1, 3, 20, False), (1, 4, 20, True)],
)
def test_unreadable(before, refused, rows, is_unreadable):
    first = ["5"] * (20 - before) + ["<5"] * before
    found = changes(first, ["5"] * (rows - refused) + ["<5"] * refused)
    assert found == ["refused"] * (not before) + ["unreadable"] * is_unreadable


@pytest.mark.parametrize(
    ("before", "numbers", "rows", "expected"),
    [
        (20, 4, 20, []),
        (20, 3, 20, ["emptied"]),
        (20, 0, 19, []),
        (10, 0, 20, ["emptied"]),
        (9, 0, 20, []),
    ],
)
def test_emptied(before, numbers, rows, expected):
    first = ["5"] * before + ["-"] * (20 - before)
    assert changes(first, ["5"] * numbers + [None] * (rows - numbers)) == expected


WRITERS = {
    "plain": "{:f}".format,
    "negative": "-{:f} kg".format,
    "percent": "{:f}%".format,
    "magnitude": "${:f} million".format,
    "power": "{:f} m2".format,
    "objects": float,
}


@pytest.mark.parametrize("rows", [20, 200])
@pytest.mark.parametrize("start", ["1", "1.99", "99", "512", "0.0009", "70000.25"])
@pytest.mark.parametrize("writer", WRITERS)
def test_under_30_times_is_never_another_size_and_over_300_always_is(writer, start, rows):
    def column(factor):
        numbers = [Decimal(start) * Decimal(factor)] * rows + [Decimal(0)] * rows
        return pd.Series(list(map(WRITERS[writer], numbers)), dtype=object)

    recipe = pn.report(column(1), overrides={None: {"decimal": ".", "dtype": "float64"}}).recipe
    is_unknown = writer == "power" and "size" not in str(recipe)  # it cannot tell 0.5 m2 from 0
    for factor, is_change in (("29", False), ("0.035", False), ("301", True), ("0.0033", True)):
        found = recipe.check(column(factor))["change"].tolist()
        assert found == (["size"] if is_change and not is_unknown else []), factor


@pytest.mark.parametrize(("before", "now"), [(19, 20), (20, 19), (20, 20)])
def test_a_size_needs_twenty_numbers_in_each_table(before, now):
    assert changes(["5"] * before, ["5000"] * now) == (["size"] if before == now else [])


@pytest.mark.parametrize("dtype", ["decimal(20, 3)", "UInt64", "float32", "object"])
def test_the_size_in_other_dtypes(dtype):
    options = {"overrides": {None: {"dtype": dtype, "decimal": "."}}}
    assert changes(["5.00"] * 20, ["7.00"] * 20, **options) == []
    assert changes(["5.00"] * 20, ["1" * 15] * 20, **options) == ["size"]


@pytest.mark.parametrize(
    ("first", "later", "dtype"),
    [
        ("5", "-7", "Int64"),
        ("9" * 19, "18" + "0" * 18, "UInt64"),
        ("5", "0.500000000000000", "decimal(30, 15)"),
    ],
)
def test_a_sign_a_high_bit_or_many_places_make_no_other_size(first, later, dtype):
    options = {"overrides": {None: {"dtype": dtype, "decimal": "."}}}
    assert changes([first] * 20, [later] * 20, **options) == []


def test_a_word_counts_with_its_value_towards_the_size():
    first = ["lots"] * 30 + ["5"] * 10
    assert changes(first, ["5000"] * 20, words={"lots": 5000}) == []
    assert changes(first, ["5"] * 20, words={"lots": 5000}) == ["size"]


def test_missing_cells_have_no_size():
    assert changes(["5000.5"] * 20, ["5000.5"] * 20 + ["-"] * 30) == []
    assert changes(["5000.5"] * 20, ["5.5"] * 20 + ["-"] * 30) == ["size"]


@pytest.mark.parametrize(("hidden", "has_a_size"), [(19, True), (20, False)])
@pytest.mark.parametrize("cell", ["1e9", "1/8"])
def test_a_size_is_kept_only_if_most_rows_show_theirs(cell, hidden, has_a_size):
    report = pn.report([cell] * hidden + ["5.5"] * 20, overrides={None: {"exact": True}})
    assert ("size =" in str(report.recipe)) == has_a_size


def test_exponents_hide_the_size_only_if_they_could_move_the_median():
    assert changes(["1e-9"] * 30 + ["5.5"] * 20, ["1e-9"] * 30 + ["5.5"] * 20) == []
    assert changes(["1e-9"] + ["5.5"] * 20, ["5500"] * 20) == ["size"]


def test_numbers_among_the_text_of_excel_are_no_other_type():
    recipe = pn.report(pd.DataFrame({"x": ["5.5 kg", "7 kg"], "n": [1, 2]})).recipe
    excel = pd.DataFrame({"x": ["5 kg", 1.234], "n": [3, 4]}, dtype=object)
    assert cells(recipe.apply(excel)["x"]) == [5, 1.234]


def test_numbers_that_are_allowed_take_the_dtype_or_raise():
    recipe = pn.report(pd.DataFrame({"x": ["64.500", "3.149.000"]})).recipe
    assert recipe.apply(pd.DataFrame({"x": [64.0]}), allow="type")["x"].dtype == "Int64"
    with pytest.raises(pn.NumeralError, match=r"not a whole number.*\n.*allow=") as caught:
        recipe.apply(pd.DataFrame({"x": [64.5]}), allow="type")
    assert "errors=" not in str(caught.value)


def test_the_error_quotes_a_cell_for_each_change_and_can_be_pickled():
    first = {"a": ["5"], "b": ["5"], "c": ["5"], "d": ["5"], "e": [5], "f": ["x"]}
    later = {"a": ["(6)"], "b": ["N/A"], "c": ["7000"], "d": [6.5], "e": ["six"], "g": ["5%"]}
    first, later = (pd.concat([pd.DataFrame(each)] * 20) for each in (first, later))
    with pytest.raises(pn.DriftError) as caught:
        pn.report(first).recipe.apply(later)
    error = pickle.loads(pickle.dumps(caught.value))
    assert isinstance(error, ValueError)
    assert list(error.changes) == ["column", "change", "cells", "detail"]
    quoted = ["does not have this", "'(6)'", "'(6)'", "'N/A'", "'7000'", "6.5", "'six'", "'5%'"]
    for line, cell in zip(str(error).splitlines()[1:9], quoted, strict=True):
        assert cell in line
    assert "read '(6)' as 6 in 'a'" in str(error)
    allow = eval(str(error).rpartition("allow=")[2])
    assert len(pn.report(first).recipe.apply(later, allow=allow)) == 20


@pytest.mark.parametrize(
    ("arguments", "error", "message"),
    [
        ({"allow": ["refuse"]}, ValueError, "know 'refuse': choose from absent, new"),
        ({"allow": True}, ValueError, "know True"),
        ({"rescue": "X"}, ValueError, "pass another name"),
        ({"rescue": True}, TypeError, "must name a new column"),
    ],
)
def test_arguments_that_make_no_sense(arguments, error, message):
    table = pd.DataFrame({"x": ["5"]})
    with pytest.raises(error, match=message):
        pn.report(table).recipe.apply(table, **arguments)


def test_rescue_does_not_allow_a_column_to_become_unreadable():
    with pytest.raises(pn.DriftError, match="unreadable"):
        pn.report(pd.DataFrame({"x": ["5"]})).recipe.apply(
            pd.DataFrame({"x": ["y"] * 20}), rescue="bad"
        )


def test_rescue_keeps_cells_that_are_no_valid_text_and_labels_that_repeat():
    recipe = pn.report(pd.DataFrame([["5", "6"]], columns=["x", "x"])).recipe
    later = pd.DataFrame([["\ud800", True], [b"\xff", "7"]], columns=["x", "x"], dtype=object)
    assert cells(recipe.apply(later, rescue="bad")["bad"]) == [
        '{"x": "\\ud800", "x.1": "True"}',
        '{"x": "\\\\xff"}',
    ]


@pytest.mark.parametrize("kind", [list, tuple, np.array, pd.Series, pd.Index, pa.array])
def test_one_column(kind):
    recipe = pn.report(pd.Series(["5 kg"], name="mass")).recipe
    result = recipe.apply(kind(["۷ kg"]))
    assert isinstance(result, type(pn.clean(kind(["7 kg"]))))
    assert (result.to_pylist() if kind is pa.array else list(result)) == [7]
    with pytest.raises(TypeError, match="needs a table"):
        recipe.apply(kind(["7 kg"]), rescue="bad")


def test_one_column_of_a_table_goes_by_its_name():
    table = pd.DataFrame({"a": ["5 kg"], "b": ["$6"]})
    recipe = pn.report(table).recipe
    assert recipe.apply(table["b"]).tolist() == [6]
    found = changes_of(recipe.check(table["b"].rename("c")))
    assert found == {"a": ["absent"], "b": ["absent"], "c": ["new"]}


@pytest.mark.parametrize(
    ("first", "later", "expected"),
    [
        (["Min price"], ["\ufeffMIN\xa0 Price "], {}),
        (["Café", "قیمت"], ["قيمت", "Cafe\u0301"], {}),
        (["id", "ID"], ["ID", "id"], {}),
        (["id", "ID"], ["id", "Id"], {}),
        (["id"], ["ID", "Id"], {"id": ["absent"], "ID": ["new"], "Id": ["new"]}),
        (["x", "x"], ["x"], {"x": ["absent"]}),
        (["x"], ["x", "x"], {"x": ["new"]}),
        ([("A", "b")], [("a", "B ")], {}),
    ],
)
def test_labels_that_are_typed_anew(first, later, expected):
    def table(labels):
        return pd.DataFrame([["5"] * len(labels)], columns=pd.Index(labels))

    recipe = pn.report(table(first)).recipe
    assert changes_of(recipe.check(table(later))) == expected
    assert expected or list(recipe.apply(table(later))) == first


def test_the_index_and_the_attrs_stay_and_the_input_is_not_changed():
    later = pd.DataFrame({"b": ["x", "y"], "A": ["5", "?!x"]}, index=[7, 7])
    later.attrs["source"], before = "shop", later.copy()
    result = pn.report(pd.DataFrame({"a": ["5"], "b": ["x"]})).recipe.apply(later, rescue="bad")
    assert (result.index.tolist(), result.attrs) == ([7, 7], {"source": "shop"})
    pd.testing.assert_frame_equal(later, before)


def test_a_recipe_from_options_reads_as_to_number_does():
    recipe = pn.Recipe({"x": {"dtype": "float64"}, "2023": {"dtype": "Int64"}, "gone": {}})
    table = pd.DataFrame({"x": ["۲۴.۵۰۰", "y"] * 20, 2023: ["5", "6"] * 20, "other": "a"})
    assert changes_of(recipe.check(table)) == {"gone": ["absent"], "x": ["refused"]}
    with pytest.warns(pn.AmbiguousFormatWarning):
        assert recipe.apply(table, allow=["absent", "refused"])[2023].sum() == 220
    assert pn.Recipe(pn.report(["5 kg"]).options).apply(["7 kg"]) == [7]
    with pytest.raises(TypeError, match=r"Recipe\.load"):
        pn.Recipe("prices.toml")
    with pytest.raises(TypeError, match="column 'x': to_number has no option 'units'"):
        pn.Recipe({"x": {"units": "kg"}})


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({}, {}),
        ({"unit": "kg"}, {None: {"unit": "kg"}}),
        ({"unit": {"kg": 1}, "dtype": "Int64"}, {None: {"unit": {"kg": 1}, "dtype": "Int64"}}),
        ({"dtype": {"unit": "kg"}}, {"dtype": {"unit": "kg"}}),
        ({"dtype": None, "unit": {"unit": "kg"}}, {"unit": {"unit": "kg"}}),
        ({"id": None}, {}),
    ],
)
def test_the_options_of_one_column_are_told_from_those_of_a_table(options, expected):
    assert pn.Recipe(options).options == expected


def test_a_recipe_from_options_takes_every_column_under_a_label():
    recipe = pn.Recipe({"x": {"dtype": "Int64"}})
    for labels in (["x", "x"], pd.MultiIndex.from_tuples([("x", 1), ("x", 2)])):
        table = pd.DataFrame([["5", "6"]], columns=labels)
        assert recipe.apply(table).iloc[0].tolist() == [5, 6]


@pytest.mark.parametrize("labels", [["Bad"], pd.MultiIndex.from_tuples([("bad", "x")])])
def test_rescue_takes_no_name_that_the_table_has(labels):
    table = pd.DataFrame([["5"]], columns=labels)
    with pytest.raises(ValueError, match="pass another name"):
        pn.report(table).recipe.apply(table, rescue="bad")


def test_an_open_question_shows_its_answers():
    report = pn.report(pd.DataFrame({"votes": ["41,250"], "rank": ["(6)"]}))
    with pytest.raises(ValueError, match="may be a thousands") as caught:
        _ = report.recipe
    assert f"overrides={report.answers}" in str(caught.value)
    with pytest.raises(ValueError, match="'votes'") as caught:
        _ = report.cautious_recipe
    assert "- 'rank'" not in str(caught.value)


@pytest.mark.parametrize(
    ("column", "expected"),
    [
        (["1", "2", "(6)"], [1, 2, None]),
        (["△75", "310", "42"], [None, 310, 42]),
        (["12", "45", "1.2k"], [12, 45, None]),
        (["5%", "6%", "7%", "18"], [0.05, 0.06, 0.07, None]),
        (["5", "6", "7", "18%"], [5, 6, 7, None]),
        ([*["1985"] * 9, "1994-"], [*[1985] * 9, None]),
        (["$5", "€7"], ["$5", "€7"]),
        (["400,00 D", "120,00 D", "250,00 C"], ["400,00 D", "120,00 D", "250,00 C"]),
        (["(3000)", "(4000)"], ["(3000)", "(4000)"]),
        (["4.1/5", "3.8/5", "4.6/5"], ["4.1/5", "3.8/5", "4.6/5"]),
    ],
)
def test_a_cautious_recipe_refuses_the_odd_cells_or_keeps_the_text(column, expected):
    report = pn.report(column)
    assert report.questions
    assert report.cautious_recipe.apply(column, allow="refused") == expected


@pytest.mark.parametrize(("patterns", "allows_any"), [(20, False), (21, True)])
def test_a_recipe_never_stops_on_its_own_table(patterns, allows_any):
    first = ["5"] * 400 + [f"<5 or 6{'!' * count}" for count in range(patterns)]
    recipe = pn.report(first).recipe
    assert recipe.apply(first) == [5] * 400 + [None] * patterns
    assert recipe.check([">9", "5"]).empty == allows_any


def test_a_typo_in_the_first_table_does_not_excuse_other_separators():
    recipe = pn.report(["1.5"] * 40 + ["13,5000"]).recipe
    assert recipe.check(["9,1234"]).empty
    assert recipe.check(["64,50"])["change"].tolist() == ["refused"]


@pytest.mark.parametrize(
    ("own", "proof", "cell", "number"),
    [
        (["309"], ["1.250.000"], "1.963", 1963),
        (["309"], ["1.250.000"], "1,000,000", 1000000),
        (["309"], ["1.250.000"], "1,963", None),
        (["5%"], ["1.250,75"], "5,5%", 0.055),
        (["30.5"], ["1,250,000"], "1,963", 1963),
        (["30.125", "0.5"], ["1,250,000"], "1,963", None),
        (["30,5"], ["1,250,000"], "1,963", 1.963),
        (["309"], ["4.5"], "1,963", None),
    ],
)
def test_separators_that_the_table_proves(own, proof, cell, number):
    recipe = pn.report(pd.DataFrame({"x": own, "y": proof * len(own)})).recipe
    assert cells(recipe.apply(pd.Series([cell], name="x"), allow="refused")) == [number]


@pytest.mark.parametrize(
    ("first", "options", "real", "number"),
    [
        (["5%", "6%", "7%"], {}, 0.08, 0.08),
        (["5%", "6%", "7%"], {}, -1, -1),
        (["5%", "6%", "7%"], {}, 1.01, None),
        (["5%", "6%", "7%"], {}, Decimal(9), None),
        (["5%", "6%", "7%", 0.08], {"overrides": {None: {}}}, 9, None),
        (["5%", "6%", "7%", 8], {"overrides": {None: {}}}, 9, 9),
        (["5%", "6%", "7%"], {"unit": "%"}, 0.08, None),
        (["1.5"], {}, 10**15 - 1, 10**15 - 1),
        (["1.5"], {}, 2**53 + 1, None),
    ],
)
def test_a_real_number_among_text_is_checked(first, options, real, number):
    recipe = pn.report(first, **options).recipe
    assert recipe.apply([real, "-"], allow="refused") == [number, None]
    assert recipe.check([real]).empty == (number is not None)


@pytest.mark.parametrize("options", [{}, {"overrides": {"id": None}}])
@pytest.mark.parametrize(
    ("first", "later", "expected"),
    [
        ("007", [7], ["type"]),
        ("007", ["012", 7], ["type"]),
        ("007", ["7", None], []),
        ("A07", [7], []),
    ],
)
def test_identifiers_that_arrive_as_numbers(first, later, expected, options):
    assert (
        changes(pd.DataFrame({"id": [first]}), pd.DataFrame({"id": later}), **options) == expected
    )


@pytest.mark.parametrize(
    ("later", "allow", "hidden"),
    [
        (["x"] * 3 + ["-"] * 17, ["refused", "unreadable"], "emptied"),
        ([5000] * 20, ["type"], "size"),
        ([5] + [None] * 19, ["type"], "emptied"),
    ],
)
def test_an_allowed_change_hides_no_other(later, allow, hidden):
    recipe = pn.report(pd.Series(["5"] * 20)).recipe
    with pytest.raises(pn.DriftError) as caught:
        recipe.apply(pd.Series(later), allow=allow)
    assert caught.value.changes["change"].tolist() == [hidden]


def test_allow_for_some_columns_only():
    recipe = pn.report(pd.DataFrame({"a": ["5"], 2023: ["5"]})).recipe
    later = pd.DataFrame({"A": ["x"], 2023: ["x"], "tax": ["1"]})
    with pytest.raises(pn.DriftError) as caught:
        recipe.apply(later, allow={"a": "refused", "gone": ["size"]})
    assert changes_of(caught.value.changes) == {2023: ["refused"], "tax": ["new"]}
    for allow in (
        eval(str(caught.value).rpartition("allow=")[2]),
        {"A": ["refused"], "2023": ["refused"], "tax": "new"},
    ):
        assert list(recipe.apply(later, allow=allow)) == ["a", 2023, "tax"]


@pytest.mark.parametrize("kind", [pd.DataFrame, pa.table, lambda each: pa.table(each).to_reader()])
def test_check_is_not_empty_where_apply_raises(kind):
    recipe, table = pn.Recipe({"x": {"dtype": "float64"}}), {"x": ["1,234"]}
    assert recipe.check(kind(table))["change"].tolist() == ["refused"]
    with pytest.raises(
        pn.AmbiguousFormatError, match='give the recipe\'s column thousands=","'
    ) as caught:
        as_lists(recipe.apply(kind(table)))
    assert "pass " not in str(caught.value).lower()


def test_check_raises_as_apply_does_for_a_dtype_that_the_table_cannot_have():
    recipe = pn.Recipe({"x": {"dtype": "object"}})
    for table in (pa.table({"x": ["1"]}), pa.table({"x": ["1"]}).to_reader()):
        with pytest.raises(ValueError, match="Arrow has no type"):
            recipe.check(table)


def test_a_pattern_matches_however_its_words_are_spaced_and_stretched():
    recipe = pn.report(["5"] * 40 + ["زیر ۵"]).recipe
    assert recipe.check([" زيـــر\xa0۱۰ "]).empty
    assert recipe.check(["زیر ۵ سال", "\ud800", b"\xff"])["cells"].tolist() == [3]
