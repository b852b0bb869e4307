import pickle
import sys
import unicodedata

import numpy as np
import pytest
from support import cells, text_series

from pandas_numeral import digit_sets, digit_value, number_to_numeral


def test_digit_value_knows_every_digit_that_python_does_and_770_in_all():
    characters = list(map(chr, range(sys.maxunicode + 1)))
    values = {each: value for each in characters if (value := digit_value(each)) is not None}
    known = {each: int(each) for each in characters if unicodedata.category(each) == "Nd"}
    assert len(values) == 770
    assert {c: v for c, v in values.items() if unicodedata.category(c) != "Cn"} == known


@pytest.mark.full
def test_the_table_is_what_its_generator_writes():
    from tools import generate_digit_table as generator

    assert generator.TABLE.read_text("utf-8") == generator.source()


@pytest.mark.parametrize("text", ["", "12", 5])
def test_digit_value_takes_one_character(text):
    with pytest.raises(TypeError, match="one character"):
        digit_value(text)


def test_every_set_answers_to_each_of_its_names():
    for each in digit_sets():
        for zero in filter(None, [each, each.zero, ord(each.zero), each.name, each.id]):
            assert number_to_numeral(1234567890, zero) == each.digits[1:] + each.zero
    assert number_to_numeral(1, np.int32(0x6F0)) == number_to_numeral(1, "Persian") == "۱"


def test_every_set_works_in_one_column():
    texts = [f"-{each.digits[1:]}{each.zero}" for each in digit_sets()]
    column = text_series(texts)
    assert cells(column.numeral.to_number()) == [-1234567890] * 77
    for each, text in zip(digit_sets(), texts, strict=True):
        assert cells(column.numeral.translate(each)) == [text] * 77
        assert cells(column.numeral.to_number().numeral.to_numeral(each)) == [text] * 77


@pytest.mark.parametrize(
    ("zero", "message"),
    [
        ("۵", "Persian five.*'۰'"),
        ("arabic", "'arabic-indic'.*'persian'"),
        ("persain", "did you mean 'persian'"),
        ("nepali", "did you mean 'devanagari'"),
        (0, "code point.*'0'"),
        *[(zero, "names no digit set") for zero in ("\ud800", 0xD800, -1, 2**40, True, None, "")],
    ],
)
def test_a_wrong_zero_is_told_what_is_near(zero, message):
    with pytest.raises(ValueError, match=message):
        number_to_numeral(1, zero)


def test_a_set_pickles_under_its_public_name():
    stored = pickle.dumps(digit_sets()[2])
    assert b"_core" not in stored
    assert pickle.loads(stored) == digit_sets()[2]
