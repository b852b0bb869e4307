"""A census lists only so many shapes. The rows of the others count all the same."""

from itertools import islice, product
from string import ascii_lowercase

import pytest
from support import cleaned, status_of

import pandas_numeral as pn

WORDS = ["z" + "".join(letters) for letters in islice(product(ascii_lowercase, repeat=2), 200)]
SENTENCES = [f"ask for the price of 5 {word} at the desk" for word in WORDS]


@pytest.mark.parametrize(("numbers", "status"), [(1800, "converted"), (1799, "question")])
def test_they_count_among_the_refused_tenth(numbers, status):
    assert status_of(["7"] * numbers + SENTENCES) == status


@pytest.mark.parametrize(("numbers", "status"), [(199, "converted"), (198, "text")])
def test_they_count_among_the_words(numbers, status):
    assert status_of(["7"] * numbers + WORDS) == status


@pytest.mark.parametrize(("numbers", "answer"), [(800, {}), (799, None)])
def test_they_count_among_the_cells_that_an_answer_loses(numbers, answer):
    assert pn.report(["7"] * numbers + SENTENCES).answers == {None: answer}


@pytest.mark.parametrize(("repeats", "status"), [(600, "question"), (599, "text")])
def test_they_count_among_the_cells_that_lack_a_frame(repeats, status):
    assert status_of(["4.1/5", "3.8/5", "4.6/5"] * repeats + SENTENCES) == status


def with_remarks(count):
    words = ("".join(each) for each in product("abcdefghijklmnopqrstuvwxyz", repeat=3))
    return [f"1.5 (as told by {word})" for word in islice(words, count)]


@pytest.mark.parametrize("count", [16, 128, 200])
def test_remarks_that_all_differ_do_not_make_a_column_text(count):
    assert cleaned(with_remarks(count), notes="all") == ([1.5] * count, "")


def test_a_long_number_among_many_remarks_is_judged():
    numbers, _ = cleaned([*with_remarks(200), f"{'1' * 20} (as told by someone else)"], notes="all")
    assert numbers[-1] == int("1" * 20)


def test_a_row_past_the_limit_is_refused_unless_it_is_like_the_others():
    values = ["2.5", "1" * 20, "(600)", "1,250", "50%", "1994-", "3/4"]
    column = with_remarks(4096) + [f"{value} (as told by someone else)" for value in values]
    numbers, message = cleaned(column, notes="all")
    assert numbers == [1.5] * 4096 + [2.5] + [None] * 6
    assert "6 cells were refused" in message
    assert pn.report(column, notes="all").recipe.apply(column, allow="refused") == numbers
