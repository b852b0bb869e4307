"""A recipe survives its file, and people can edit that."""

import datetime
import enum
import os
import pickle
import stat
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
        ('forms = ["decimal point", "percent sign"]', ["(9%)"], "refused"),
        ('numbers = "20 of 20 rows"', ["-"] * 20, "emptied"),
        ('refused = "0 of 20 rows"', ["x"] * 5 + ["9%"] * 15, "unreadable"),
        ("size = 0.12", ["9000%"] * 20, "size"),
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
        ("format = 6", "format = 7", "format 7.*upgrade"),
        ("format = 6", 'format = "5"', "format = '5' is unknown"),
        ("format = 6", "", "needs the line format = 6"),
        ("format = 6", "formt = 5", "'formt' is unknown: did you mean 'format'"),
        ("has_all_columns = true", "has_all_columns = 1", "must be true or false"),
        ("decimal =", "decmal =", "column 'share': the key 'decmal' is unknown"),
        ('decimal = "."', 'decimal = "ab"', "column 'share': decimal='ab' must be one"),
        ('decimal = "."', 'unit = {x = "1/0"}', "'1/0' must be a number"),
        ("size =", "sise =", "'sise' is unknown: did you mean 'size'"),
        ("size = 0.12", "size = 0", "a positive, finite"),
        ("size = 0.12", "size = inf", "a positive, finite"),
        ("size =", "zzz =", "'zzz' is unknown: choose from type, forms"),
        ('label = "id"', 'label = {missing = "None", x = 1}', "is not valid"),
        ('"percent sign"', '"percent"', "the form 'percent' is unknown"),
        ('"20 of 20 rows"', '"21 of 20 rows"', "must be a count"),
        ('type = "text"', 'type = "txt"', "must be"),
        ('label = "id"', "", "needs a line such as label"),
        ('label = "id"', "label = {a = 1}", "is not valid"),
        ("keep = true", 'keep = true\nunit = "kg"', "delete that or unit"),
        ('dtype = "float64"', "", "needs a line such as dtype"),
        ('label = "id"', 'label = "share"', "two blocks with label = 'share'"),
        ('decimal = "."', 'exact = "false"', "exact = 'false' must be true or false"),
        ('"float64"', '"(2,"', "column 'share': dtype='\\(2,' is not a dtype"),
        pytest.param(
            "size = 0.12", "size = " + "9" * 400, "size = 9.* finite number", id="400 digits"
        ),
        pytest.param('"id"', "[" * 5000 + "]" * 5000, "nested too deeply", id="5,000 brackets"),
        ("rows = 20", "rows = -1", "rows = -1 must be a whole number"),
        ("quartiles = [", "quartiles = [1, ", "must be three numbers"),
        ("size =", "patterns = [5]\nsize =", "patterns must be a list of strings"),
        ("keep = true", 'keep = true\nallow = ["sise"]', "allow does not know 'sise'"),
        ("keep = true", "keep = true\nsize_ratio = 1.19", "at least 1.2"),
        ("keep = true", 'keep = true\naliases = "ID"', "aliases must be a list"),
        ("[[columns]]", "[[columns]", "recipe.toml is not a valid recipe"),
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


@pytest.mark.parametrize("encoding", ["utf-16", "utf-16-le", "utf-16-be", "cp1256"])
def test_another_encoding_is_named(path, encoding):
    path.write_text(str(pn.Recipe({"unit": "تومان"})), encoding)
    with pytest.raises(ValueError, match="save it again as UTF-8"):
        pn.Recipe.load(path)


def test_format_5_could_repeat_a_label_only_with_the_same_options(path):
    block = '[[columns]]\nlabel = "x"\ndtype = "{}"\n'.format
    path.write_text("format = 5\nhas_all_columns = true\n" + block("Int64") * 2)
    table = pd.DataFrame([["1", "2"]], columns=["x", "x"])
    assert pn.Recipe.load(path).apply(table).iloc[0].tolist() == [1, 2]
    path.write_text("format = 5\nhas_all_columns = true\n" + block("Int64") + block("float64"))
    with pytest.raises(ValueError, match="two blocks"):
        pn.Recipe.load(path)


@pytest.mark.parametrize(("unit", "number"), [("", None), ('unit = ["‰"]', 16)])
def test_format_5_notices_a_lost_per_mille_sign(path, unit, number):
    seen = '[columns.seen]\nforms = ["per mille sign"]\nnumbers = "3 of 3 rows"'
    path.write_text(
        f'format = 5\n[[columns]]\nlabel = "x"\n{unit}\ndtype = "float64"\n{seen}', "utf-8"
    )
    assert pn.Recipe.load(path).apply(["16"], allow="refused") == [number]


def test_a_saved_allow_and_size_ratio(path):
    recipe = edited(path, 'decimal = "."', 'decimal = "."\nallow = ["refused"]\nsize_ratio = 1.2')
    assert recipe.check(FIRST.assign(share=["x", *["13%"] * 19])).empty
    for call in (recipe.apply, recipe.update):
        with pytest.raises(pn.DriftError, match="size"):
            call(FIRST.assign(share="16%"))
    loose = edited(path, 'decimal = "."', 'decimal = "."\nsize_ratio = 5000')
    assert len(loose.apply(FIRST.assign(share="9000%"))) == 20
    assert "size_ratio = 5000" in str(loose.update(FIRST.assign(share="9000%")))


def test_a_mapping_has_one_key_to_a_line():
    units = {"تومان": 1, "ریال": 0.1} | {f"u{chr(0x4E00 + n)}": n + 1 for n in range(3000)}
    text = str(pn.Recipe({"x": {"unit": units}}))
    assert '[columns.unit]\n"تومان" = 1\n"ریال" = 0.1\n' in text
    assert tomllib.loads(text)["columns"][0]["unit"] == units


def test_a_str_enum_is_saved_by_its_value(path):
    name = enum.Enum("Name", {"X": "x", "KG": "kg", "GONE": "gone", "INT": "Int64"}, type=str)
    options = {"unit": {name.KG: 2}, "na_values": [name.GONE], "dtype": name.INT}
    for recipe in (before := pn.Recipe({name.X: options}), saved_and_loaded(before, path)):
        assert cells(recipe.apply(pd.DataFrame({"x": ["5 kg", "gone"]}))["x"]) == [10, None]
    assert "Name" not in path.read_text("utf-8")


def test_the_file_shows_assumptions_and_only_forms_that_were_seen():
    recipe = pn.report(["731.5 strokes", "12 strokes"], locale="en").recipe
    assert "# Assumed: 'strokes' in '99 strokes' is not a known unit" in str(recipe)
    assert tomllib.loads(str(recipe))["columns"][0]["seen"]["forms"] == ["decimal point"]


COMMENTED = """\
# Owner: the pricing team
format = 5  # old
has_all_columns = true

# Before a column
[[columns]]  # on its header
label = "mass"
# Above a unit
unit = {kg = 1, "#" = 2}  # beside it
na_values = [
    "#REF!",  # inside a list
]
dtype = "float64"

# Before what was seen
[columns.seen]
size = 3  # beside a line that changes
always_percent = false  # beside a line that goes

[[columns]]
# Above a label
label = "id"
keep = true
# At the end
"""


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_comments_survive_load_update_and_save(path, newline):
    path.write_text(COMMENTED, "utf-8", newline=newline)
    table = pd.DataFrame({"mass": ["500 g"] * 20, "id": "a", "tax": "5%"})
    recipe = pickle.loads(pickle.dumps(pn.Recipe.load(path))).update(table, allow="new")
    text = str(saved_and_loaded(recipe, path))
    assert text == str(recipe)
    comments = [line.partition("# ")[2] for line in COMMENTED.splitlines() if "# " in line]
    assert [text.count(f"# {comment}\n") for comment in comments] == [1] * 12
    assert "# Above a unit\n[columns.unit]  # beside it\n" in text
    assert "# Before a column\n[[columns]]  # on its header\n" in text
    assert "size = 0.5  # beside a line that changes" in text


def test_comments_of_an_older_file_survive(path):
    path.write_text('# Checked\n["x"]\ndtype = "Int64"  # whole\n')
    recipe = pn.Recipe.load(path)
    assert '# Checked\n[[columns]]\nlabel = "x"\ndtype = "Int64"  # whole\n' in str(recipe)
    assert recipe == pn.Recipe({"x": {"dtype": "Int64"}})


on_posix = pytest.mark.skipif(os.name != "posix", reason="uses owners and pipes")


@on_posix
def test_save_keeps_a_private_file_private(tmp_path):
    path, link, modes = tmp_path / "recipe.toml", tmp_path / "link.toml", []
    path.touch(0o640)
    link.symlink_to(path)
    owner = (12345, 23456) if os.geteuid() == 0 else (path.stat().st_uid, path.stat().st_gid)
    os.chown(path, *owner)
    with mock.patch("os.fsync", lambda file: modes.append(stat.S_IMODE(os.fstat(file).st_mode))):
        pn.report(FIRST).recipe.save(link)
    saved = path.stat()
    assert (modes, stat.S_IMODE(saved.st_mode), (saved.st_uid, saved.st_gid)) == (
        [0o600],
        0o640,
        owner,
    )
    assert (link.is_symlink(), pn.Recipe.load(link)) == (True, pn.report(FIRST).recipe)


@on_posix
@pytest.mark.parametrize("make", [os.mkdir, lambda path: os.mkfifo(path)])
def test_save_replaces_only_a_regular_file(tmp_path, make):
    make(tmp_path / "other")
    with pytest.raises(OSError, match="not a regular file"):
        pn.report(FIRST).recipe.save(tmp_path / "other")
    assert [each.is_file() for each in tmp_path.iterdir()] == [False]
