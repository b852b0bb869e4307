"""The word lists, and the one lookup."""

import re
import shutil
from pathlib import Path

import pytest
from support import output_of

import pandas_numeral as pn
from pandas_numeral import _words
from pandas_numeral._words import entries


def test_a_new_magnitude_is_one_line_in_one_file(tmp_path):
    package = shutil.copytree(Path(pn.__file__).parent, tmp_path / "pandas_numeral")
    with (package / "_words/magnitudes.txt").open("a", encoding="utf-8") as file:
        file.write("de 3: Riesen\n")
    calls = "pn.to_number('5 Riesen', magnitudes='de'), pn.suggest(['5 Riesen'])['magnitudes']"
    shown = output_of("-c", f"import pandas_numeral as pn; print({calls})", cwd=tmp_path)
    assert shown == "5000 {'Riesen': 1000}\n"


@pytest.mark.parametrize(("heading", "word"), entries("magnitudes"), ids=str)
def test_each_listed_magnitude_is_read_and_suggested(heading, word):
    locale, value = heading[0].split(",")[0].replace("south_asia", "en_IN"), 10 ** int(heading[1])
    assert pn.to_number(f"2 {word}", magnitudes=locale) == 2 * value
    assert pn.to_number([f"2 {word}"], **pn.suggest([f"2 {word}"], locale=locale)) == [2 * value]
    assert "unit" not in pn.suggest([f"2 {word}"])


def test_a_stray_letter_among_words_is_no_magnitude():
    assert pn.suggest(["96 g (w/o case)"])["unit"] == ["g (w/o case)"]


@pytest.mark.parametrize(
    ("text", "options", "number"),
    [
        ("850 trieu", {}, 850e6),
        ("2 milhoes", {}, 2e6),
        ("3 nghin", {}, 3e3),
        ("$ 12 मिलियन", {}, 12e6),
        ("4 بلین", {}, 4e9),
        ("5 miles", {}, 5),
    ],
)
def test_other_spellings_of_magnitudes(text, options, number):
    assert pn.to_number([text], **pn.suggest([text], **options)) == [number]


@pytest.mark.parametrize(
    "text",
    [
        "2 millones y medio",
        "3割",
        "8折",
        "7成",
        "2 Dutzend",
        "3 दर्जन",
        "5 ダース",
        "2 milyon buçuk",
    ],
)
def test_tenths_dozens_and_halves_are_never_dropped(text):
    assert pn.to_number([text] * 2, errors="coerce", **pn.suggest([text] * 2)) == [None] * 2


@pytest.mark.parametrize(
    "path", sorted(Path(_words.__file__).parent.glob("*.txt")), ids=lambda path: path.name
)
def test_the_form_of_a_word_file(path):
    word = r"[^|\s](?:[^|]*[^|\s])?"
    lines = [line for line in path.read_text("utf-8").split("\n") if line[:1] not in "#"]
    assert [
        line for line in lines if not re.fullmatch(rf"[^:|]+: {word}(?: \| {word})*", line)
    ] == []
    assert len(set(entries(path.stem))) == len(entries(path.stem)) > 0


def test_a_bar_at_the_end_of_a_line_adds_no_word(monkeypatch):
    monkeypatch.setattr(_words, "read_file", lambda _: "kind: a | b |\n")
    assert entries.__wrapped__("any") == ((("kind",), "a"), (("kind",), "b"))


@pytest.mark.parametrize("rows", [1, 300])
@pytest.mark.parametrize("shaped", ["ﺗﻮﻣﺎﻥ", "تـــومـان", "ﺗـﻮﻣـﺎﻥ"])
def test_each_option_matches_a_word_however_it_is_shaped(shaped, rows):
    for in_cell, in_call in ((shaped, "تومان"), ("تومان", shaped)):
        texts = [f"{in_cell} ۱۲", f"۳۴ {in_cell}"] * rows
        assert pn.to_number(texts, unit=in_call) == [12, 34] * rows
        assert pn.to_number(texts, magnitudes={in_call: 10}) == [120, 340] * rows
        assert pn.to_number([in_cell] * rows, words={in_call: 7}) == [7] * rows
        assert pn.to_number([in_cell] * rows, na_values=in_call) == [None] * rows


def test_only_letters_are_folded():
    assert pn.to_number(["5 ㎡", "5 m²", "ـ", "۱ـ۲"], unit="m2", errors="coerce") == [None] * 4
    assert pn.to_number(["3 ﬂ oz", "5⼗"], unit="fl oz", magnitudes="zh") == [3, 50]


@pytest.mark.parametrize(("word", "value"), [("ﻥﻮﻴﻠﻴﻣ", 10**6), ("فلأ", 1000), ("ןוילימ", 10**6)])
def test_a_reversed_magnitude_is_a_question(word, value):
    assert pn.report([f"12 {word}"] * 2).answers == {None: {"magnitudes": {word: value}}}
    assert "unit" not in pn.suggest([f"12 ناموت {word}"] * 2)
