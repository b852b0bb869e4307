"""Each number that the docs state, with a column on either side of it."""

import pandas as pd
import pytest

import pandas_numeral as pn


def is_offered(texts):
    return "x" in pn.suggest(pd.DataFrame({"x": texts}))


def each_side(name, inside, outside):
    return pytest.mark.parametrize((name, "holds"), [(inside, True), (outside, False)])


@each_side("showing", 20, 19)
def test_proof_outweighs_the_contrary_twenty_to_one(showing, holds):
    texts = ["1.234.567"] * showing + ["0.125", "2.345"]
    assert (pn.suggest(texts).get("thousands") == ".") is holds


@each_side("two_way", 50, 51)
def test_proof_needs_a_row_for_every_fifty_that_read_both_ways(two_way, holds):
    assert ("thousands" in pn.suggest(["1.234.567"] + ["24.512"] * two_way)) is holds


@each_side("proving", 19, 18)
def test_marks_may_cost_one_marked_row_in_twenty(proving, holds):
    assert ("thousands" in pn.suggest(["۱.۳۵۰.۰۰۰"] * proving + ["۱۲٬۵۰۰"])) is holds


@each_side("word", "mil", "juta")
def test_a_magnitude_of_three_ascii_letters_needs_a_locale(word, holds):
    assert ("magnitudes" not in pn.suggest([f"5 {word}"])) is holds


@each_side("length", 40, 41)
def test_a_unit_has_forty_characters_at_most(length, holds):
    assert ("unit" in pn.suggest(["5 " + "z" * length])) is holds


@each_side("length", 200, 201)
def test_a_cell_of_two_hundred_characters_is_looked_at(length, holds):
    assert ("unit" in pn.suggest(["5" * (length - 3) + " kg"])) is holds


@each_side("others", 38, 39)
def test_an_unknown_word_needs_one_row_in_twenty(others, holds):
    varied = [f"5 z{'x' * (row % 7)}z{'q' * (row // 7)}" for row in range(others)]
    assert ("unit" in pn.suggest(["5 rooms"] * 2 + varied)) is holds


@each_side("commoner", 7, 8)
def test_a_known_unit_is_among_the_eight_commonest_texts(commoner, holds):
    bounds = [f"5 {sign}" for sign in "<>≤≥≦≧~≈"[:commoner]] * 2
    assert ("unit" in pn.suggest([*bounds, "5 kg"])) is holds


@pytest.mark.parametrize(
    ("text", "dtype"),
    [
        ("1234567890123.45", "float64"),
        ("12345678901234.56", "decimal(38, 2)"),
        ("123456789012.34567", "float64"),
        ("1234567890123.45678", "decimal(38, 5)"),
        ("1234567890123.4567", "decimal(38, 4)"),
        ("9" * 38, "decimal(38, 0)"),
        ("9" * 39, "object"),
        ("1/64", "float64"),
        ("1/128", "object"),
    ],
)
def test_the_digits_of_each_dtype(text, dtype):
    assert pn.suggest([text])["dtype"] == dtype


@each_side("numbers", 4, 3)
def test_most_cells_are_numbers(numbers, holds):
    assert is_offered(["12"] * numbers + ["red", "green", "blue"]) is holds


@each_side("named", 4, 5)
def test_under_half_of_the_numbers_have_a_name_in_front(named, holds):
    table = pd.DataFrame({"x": ["Ward 5"] * named + ["7"] * 5})
    assert ("x" in pn.suggest(table, unit="Ward")) is holds


@each_side("numbers", 10, 9)
def test_other_words_behind_are_a_tenth_at_most(numbers, holds):
    assert is_offered(["12 Oak"] * numbers + ["3 Elm"]) is holds


@each_side("others", 20, 19)
def test_leading_zeros_are_on_under_one_row_in_twenty(others, holds):
    assert is_offered(["007"] + ["12"] * others) is holds


@pytest.mark.parametrize(("digits", "is_phone"), [(9, False), (10, True), (12, True), (13, False)])
def test_a_phone_number_has_ten_to_twelve_digits(digits, is_phone):
    assert is_offered(["9" * digits] * 3) is not is_phone


@each_side("rows", 2, 3)
def test_two_long_numbers_are_no_phone_numbers(rows, holds):
    assert is_offered(["9" * 10] * rows) is holds


@each_side("rounded", 3, 2)
def test_long_numbers_are_amounts_if_most_end_in_zero(rounded, holds):
    assert is_offered(["9" * 9 + "0"] * rounded + ["9" * 10] * 2) is holds


@each_side("digits", 7, 8)
def test_a_plus_before_eight_digits_is_a_phone_number(digits, holds):
    assert is_offered(["+" + "9" * digits] * 3) is holds


@each_side("signed", 9, 10)
def test_more_than_nine_phone_numbers_in_ten_have_a_plus(signed, holds):
    assert is_offered(["+99999999"] * signed + ["5"]) is holds


@each_side("others", 20, 19)
def test_slash_forms_are_on_under_one_row_in_twenty(others, holds):
    assert is_offered(["3/4"] + ["12"] * others) is holds


@each_side("others", 4, 3)
def test_persian_slash_forms_are_under_half(others, holds):
    assert is_offered(["۳/۴"] * 3 + ["۱۲"] * others) is holds


@each_side("count", 40, 41)
def test_a_sum_has_forty_words_at_most(count, holds):
    words = {f"z{'x' * power}": 10 ** (2 * power) for power in range(count, 0, -1)}
    text = " and ".join(f"1 {word}" for word in words)
    assert pn.problems([text], magnitudes=words).empty is holds


@each_side("value", 10_000, 10_001)
def test_a_last_part_without_a_word_stands_behind_ten_thousand_at_most(value, holds):
    assert pn.problems(["1 z 25"], magnitudes={"z": value}).empty is holds


def test_the_first_hundred_shapes_of_a_profile_get_arguments():
    texts = [f"{'5' * length} kg" for length in range(1, 102)]
    hints = pn.profile(texts)["hint"]
    assert ["unit=[" in hint or 'unit="' in hint or "unit='" in hint for hint in hints[99:]] == [
        True,
        False,
    ]
