"""Text that is plain already takes a short way. No other text may."""

import pytest

from pandas_numeral._core.characters import INVISIBLE, WHITE_SPACE, composed, plain_spaces, trim


@pytest.mark.parametrize("space", WHITE_SPACE, ids=ascii)
def test_every_space_becomes_a_plain_one(space):
    assert plain_spaces(f"5{space}kg") == "5 kg"
    assert trim(f"{space}5{space}") == "5"


@pytest.mark.parametrize("mark", INVISIBLE, ids=ascii)
def test_every_invisible_mark_is_taken_out(mark):
    assert trim(f" 5{mark}0{mark}") == "50"


@pytest.mark.parametrize(("marks", "is_composed"), [(30, True), (31, False)])
def test_an_endless_run_of_marks_is_not_sorted(marks, is_composed):
    assert composed("a" + "\u0301" * marks).startswith("á") == is_composed
