"""The word lists, and the one lookup."""

import shutil
from pathlib import Path

import pytest
from support import output_of

import pandas_numeral as pn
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
