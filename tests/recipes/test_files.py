"""A recipe survives its file, and people can edit that."""

import datetime
import pickle
import tomllib
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from unittest import mock

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import ROOT, cells

import pandas_numeral as pn

FIRST = pd.DataFrame({"id": ["007", "012"] * 10, "share": ["12%", "12.5%"] * 10})


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("recipes") / "recipe.toml"


def saved_and_loaded(recipe, path):
    recipe.save(path)
    return pn.Recipe.load(str(path))


def edited(path, old, new):
    text = str(pn.report(FIRST).recipe)
    assert old in text
    path.write_text(text.replace(old, new, 1), "utf-8-sig")
    return pn.Recipe.load(path)


LABELS = [
    *("", "a.b", 'q"\\\n\x1b\x7f', "\ud800", "format", "seen", 2023, 10**30, 1.5, True),
    *(None, np.nan, pd.NA, pd.NaT, ("a", 1, None), (), b"raw", Decimal("1.5"), Fraction(1, 3)),
    *(pd.Timestamp("2026-01-02"), pd.Period("2026-01"), datetime.date(2026, 1, 2)),
    pd.Interval(1, 2),
]


@pytest.mark.parametrize("label", LABELS, ids=ascii)
def test_any_label_survives(path, label):
    labels = pd.Index([label, "x", label], dtype=object, tupleize_cols=False)
    table = pd.DataFrame([["5 kg", "a", "6 kg"]], columns=labels)
    loaded = saved_and_loaded(pn.report(table).recipe, path)
    assert loaded == pn.report(table).recipe
    pd.testing.assert_frame_equal(loaded.apply(table), pn.clean(table))


def test_a_multiindex_survives(path):
    labels = pd.MultiIndex.from_tuples([("price", 2025), ("price", 2026)], names=["what", "year"])
    table = pd.DataFrame([["$5", "$6"]], columns=labels)
    loaded = saved_and_loaded(pn.report(table).recipe, path)
    pd.testing.assert_frame_equal(loaded.apply(table.iloc[:, ::-1]), pn.clean(table))
    assert list(loaded.apply(table, rescue="bad"))[-1] == ("bad", "")


@given(st.text(), st.text(min_size=1).filter(lambda word: word.isalpha()))
def test_any_text_stays_text(path, label, word):
    recipe = pn.Recipe({label: {"na_values": [label], "unit": {word: 2}}})
    assert saved_and_loaded(recipe, path).options == recipe.options


@pytest.mark.parametrize(
    "factor",
    [Fraction(1, 3), Fraction(5), Decimal("0.10"), 0.1, 10**30, np.float32(0.1), np.int8(3)],
)
def test_any_exact_factor_survives(path, factor):
    recipe = pn.Recipe({"unit": {"x": factor}, "words": {"one": factor}, "dtype": object})
    before, after = (
        each.apply(["7 x", "one"]) for each in (recipe, saved_and_loaded(recipe, path))
    )
    assert repr(before) == repr(after)


def test_magnitudes_are_written_out_and_no_number_of_a_cell_is(path):
    pn.report(["۷۳۱ میلیون"] * 20, magnitudes="fa").recipe.save(path)
    text = path.read_text("utf-8")
    assert tomllib.loads(text)["columns"][0]["magnitudes"]["هزار"] == 1000
    assert not any(each in text for each in ('"fa"', "731", "۷۳۱"))


@pytest.mark.parametrize(
    ("line", "later", "change"),
    [
        ('type = "text"', [0.1] * 20, "type"),
        ("always_percent = true", ["0.1"] + ["9%"] * 19, "refused"),
        ('forms = ["decimal point", "percent sign", "exponent"]', ["(9%)"], "refused"),
        ('numbers = "20 of 20 rows"', ["-"] * 20, "emptied"),
        ('refused = "0 of 20 rows"', ["x"] * 5 + ["9%"] * 15, "unreadable"),
        ("size = 0.1", ["9000%"] * 20, "size"),
        ("has_all_columns = true", ["9%"], "new"),
    ],
)
def test_deleting_a_line_turns_its_check_off(path, line, later, change):
    table = pd.DataFrame({"id": "1", "share": later, "tax": "x"})
    before = set(pn.report(FIRST).recipe.check(table)["change"])
    assert change in before
    assert set(edited(path, line, "").check(table)["change"]) == before - {change}


def test_adding_a_form_reads_it(path):
    recipe = edited(path, "forms = [", 'forms = ["parentheses", ')
    assert cells(recipe.apply(pd.Series(["(9%)"], name="share"))) == [-0.09]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("format = 5", "format = 6", "format 6.*upgrade"),
        ("format = 5", 'format = "5"', "format = '5' is unknown"),
        ("format = 5", "", "lacks the line format = 5"),
        ("format = 5", "formt = 5", "'formt' is unknown: did you mean 'format'"),
        ("has_all_columns = true", "has_all_columns = 1", "must be true or false"),
        ("decimal =", "decmal =", "column 'share': the key 'decmal' is unknown"),
        ('decimal = "."', 'decimal = "ab"', "column 'share': decimal='ab' must be one"),
        ('decimal = "."', 'unit = {x = "1/0"}', "'1/0' is no number"),
        ("size =", "sise =", "'sise' is unknown: did you mean 'size'"),
        ("size = 0.1", "size = 0", "above zero"),
        ("size = 0.1", "size = inf", "above zero"),
        ("size =", "zzz =", "'zzz' is unknown: there are type, forms"),
        ('label = "id"', 'label = {missing = "None", x = 1}', "is no label"),
        ('"percent sign"', '"percent"', "the form 'percent' is unknown"),
        ('"20 of 20 rows"', '"21 of 20 rows"', "must be a count"),
        ('type = "text"', 'type = "txt"', "must be"),
        ('label = "id"', "", "lacks a line such as label"),
        ('label = "id"', "label = {a = 1}", "is no label"),
        ("keep = true", 'keep = true\nunit = "kg"', "delete that or unit"),
        ('dtype = "float64"', "", "needs a line such as dtype"),
        ("[[columns]]", "[[columns]", "recipe.toml is no recipe"),
    ],
)
def test_a_mistake_is_named(path, old, new, message):
    with pytest.raises(ValueError, match=message):
        edited(path, old, new)


def test_columns_must_be_tables(path):
    path.write_text('format = 5\ncolumns = ["price"]')
    with pytest.raises(ValueError, match="needs a table"):
        pn.Recipe.load(path)


def test_missing_values_that_are_no_text_survive(path):
    recipe = pn.Recipe({"na_values": [-99, Fraction(1, 3)], "dtype": "float64"})
    assert saved_and_loaded(recipe, path).options[None]["na_values"] == [-99, "1/3"]


def test_recipes_that_differ_are_not_equal():
    recipe = pn.Recipe({"unit": "kg"})
    assert recipe == pn.Recipe({"unit": "kg"}) != pn.Recipe({"unit": "g"})
    assert recipe != str(recipe)


def test_a_failed_save_leaves_the_old_file_and_no_draft(tmp_path):
    path = tmp_path / "recipe.toml"
    path.write_text("old")
    with (
        mock.patch("os.fsync", side_effect=OSError(28, "No space")),
        pytest.raises(OSError, match="recipe"),
    ):
        pn.report(FIRST).recipe.save(path)
    assert {each.name: each.read_text() for each in tmp_path.iterdir()} == {"recipe.toml": "old"}


@pytest.mark.parametrize(
    "old", sorted(ROOT.glob("tests/compatibility/format_[1-4]/*.toml")), ids=lambda p: p.parent.name
)
def test_the_older_files_of_the_etl_example(path, old):
    options, table = (
        tomllib.loads(old.read_text("utf-8")),
        pd.read_csv(old.with_suffix(".csv"), dtype=str),
    )
    expected = pn.to_number(table, columns=options, errors="coerce")
    for recipe in (pn.Recipe.load(old), saved_and_loaded(pn.Recipe.load(old), path)):
        pd.testing.assert_frame_equal(recipe.apply(table, allow="refused"), expected)


def test_pickles():
    report = pickle.loads(pickle.dumps(pn.report(FIRST)))
    assert pickle.loads(pickle.dumps(report.recipe)) == pn.report(FIRST).recipe
    assert b"pandas_numeral._" not in pickle.dumps([report, report.recipe])
    old = pickle.loads(Path(ROOT, "tests/compatibility/format_4/report.pickle").read_bytes())
    with pytest.raises(ValueError, match=r"call report\(\) again"):
        _ = old["answered"].recipe
