"""A fast path may decline a row. It may never differ from the core."""

import cProfile
import pstats
import random
from decimal import Decimal
from functools import partial
from itertools import pairwise
from unittest import mock

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest
import strategies
from differential import (
    READ_OPTIONS,
    TARGETS,
    WRITE_OPTIONS,
    check_reading,
    check_translating,
    check_writing,
)
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra import numpy as st_numpy
from support import (
    TEXT_DTYPES,
    ZEROS,
    cells,
    identical,
    in_digits,
    is_nan,
    text_series,
)

import pandas_numeral as pn
from pandas_numeral._columns import blocks

read_options = st.builds(dict.__or__, st.sampled_from(READ_OPTIONS), st.sampled_from(TARGETS))
write_options = st.sampled_from(WRITE_OPTIONS)
number_arrays = st_numpy.arrays(
    st.sampled_from(["i1", "i4", "i8", "u1", "u8", "f2", "f4", "f8", "f8", "f8"]),
    st.integers(0, 12),
)
any_number = st.one_of(
    st.integers(),
    st.floats(),
    st.fractions(),
    st.complex_numbers(),
    strategies.exact_complexes,
    strategies.decimals.map(Decimal),
    st.floats(width=32).map(np.float32),
    st.none(),
)


# The other forms reach the same code as the three that always run.
@pytest.mark.full
@pytest.mark.parametrize(
    "form",
    [
        pytest.param(
            form, marks=() if form in ("object", "str", "category") else pytest.mark.sweep(1)
        )
        for form in TEXT_DTYPES
    ],
)
@given(strategies.messy_columns(), read_options)
def test_reading_text(form, texts, options):
    check_reading(text_series(texts, form), texts, options)


@pytest.mark.full
@given(strategies.messy_columns(), read_options, st.data())
def test_reading_slices_chunks_and_blocks(texts, options, data):
    cuts = sorted(data.draw(st.lists(st.integers(0, len(texts)), min_size=2, max_size=5)))
    whole = pa.array(texts, pa.string())
    chunks = [whole[start:stop] for start, stop in pairwise(cuts)]
    series = pd.Series(pd.arrays.ArrowExtensionArray(pa.chunked_array(chunks)))
    with mock.patch.multiple(blocks, BLOCK_ROWS=data.draw(st.integers(1, 9)), BLOCK_BYTES=100):
        check_reading(series, texts[cuts[0] : cuts[-1]], options)


@given(st.lists(strategies.strict_text, max_size=10), st.sampled_from(ZEROS))
def test_strict_reading_is_numeral_to_number(texts, zero):
    texts = [in_digits(text, zero) for text in texts]
    result = pn.to_number(texts, zero, strict=True, errors="coerce", dtype=object)
    assert all(map(identical, result, [pn.numeral_to_number(text, zero) for text in texts]))


@pytest.mark.full
@given(st.lists(any_number | strategies.messy_text, max_size=8), read_options)
def test_reading_mixed_objects(values, options):
    check_reading(pd.Series(values, dtype=object), values, options)


@given(number_arrays, st.sampled_from(TARGETS), st.sampled_from([None, [0, -1, 1.5, 2**53 + 1]]))
def test_reading_numeric_columns(numbers, options, na_values):
    check_reading(pd.Series(numbers), list(numbers), options | {"na_values": na_values})


@pytest.mark.full
@pytest.mark.parametrize("count", [300, 6000])
def test_reading_very_many_shapes(count):
    choose = random.Random(count).choices
    texts = ["".join(choose("۱۲۰345.-e/ ع", k=1 + row % 9)) for row in range(count)]
    texts += ["۱۲.۵", "-۷"] * 20
    check_reading(pd.Series(texts), texts, {"decimal": "."})


@pytest.mark.full
@given(strategies.messy_columns(), st.sampled_from(READ_OPTIONS))
def test_a_value_never_depends_on_other_rows(texts, options):
    def read(rows):
        try:
            return pn.to_number(rows, errors="coerce", **options)
        except pn.AmbiguousFormatError:
            return []

    for text, among_others in zip(texts, read(texts), strict=False):
        for alone in read([text]):
            assert alone == among_others or (is_nan(alone) and is_nan(among_others))


@given(number_arrays, write_options)
def test_writing_numpy(numbers, options):
    check_writing(pd.Series(numbers), list(numbers), options)


@given(st.lists(strategies.decimals.map(float) | st.none(), max_size=12), write_options)
def test_writing_floats_with_few_digits(numbers, options):
    column = pa.chunked_array([[1.5, *numbers[:3]], numbers[3:]], pa.float64())[1:]
    with mock.patch.object(blocks, "BLOCK_ROWS", 5):
        check_writing(column, numbers, options)


@given(st.data(), st.sampled_from([(5, 2), (19, 0), (38, 10), (38, 25), (60, 3)]), write_options)
def test_writing_decimals(data, size, options):
    precision, scale = size
    unscaled = st.integers(1 - 10**precision, 10**precision - 1) | st.integers(-999, 999)
    numbers = [Decimal(f"{each}e-{scale}") for each in data.draw(st.lists(unscaled))] + [None]
    kind = (pa.decimal128 if precision <= 38 else pa.decimal256)(precision, scale)
    check_writing(pa.array([None, *numbers], kind)[1:], numbers, options)


@pytest.mark.full
@given(st.lists(any_number, max_size=8), write_options)
def test_writing_mixed_objects(numbers, options):
    check_writing(pd.Series(numbers, dtype=object), numbers, options)


_digits = strategies.digit_sets.flatmap(lambda each: st.sampled_from(each.digits))
_prose = st.text(st.characters(codec="utf-8") | _digits | st.sampled_from("1۲৩ۯۺ৥"))


@given(st.lists(_prose | strategies.messy_text | st.none()), strategies.zeros)
def test_translating(texts, zero):
    with mock.patch.object(blocks, "BLOCK_ROWS", 4):
        check_translating(texts, zero)


@pytest.mark.parametrize("zero", ZEROS)
def test_usual_columns_need_no_python_call_per_row(zero):
    numbers = np.random.default_rng(0).integers(-(10**9), 10**9, 5000)
    odd = ["1/3", "9" * 40, "+inf.0", "junk"]
    texts = [in_digits(f"{n / 100:,.2f} kg", zero) for n in numbers.tolist()] + odd

    def calls(work):

        work()  # fill the caches
        with cProfile.Profile() as profile:
            work()
        return pstats.Stats(profile).total_calls

    column, floats = text_series(texts, "arrow string"), pd.Series(numbers / 7, dtype="Float64")
    options = {"unit": "kg", "errors": "coerce", "dtype": "float64"}
    assert cells(pn.to_number(column, **options))[:-4] == (numbers / 100).tolist()
    assert calls(lambda: pn.to_number(column, **options)) < len(numbers)
    assert calls(lambda: pn.to_number(column, **options | {"dtype": "decimal"})) < len(numbers)
    for narrow in ("Int8", "decimal(4, 2)", "decimal(38, 1)"):
        assert calls(partial(pn.to_number, column, **options | {"dtype": narrow})) < len(numbers)
    assert calls(lambda: pn.to_number(floats, na_values=[-1])) < len(numbers)
    assert calls(lambda: pn.to_numeral(floats, zero, thousands=",")) < len(numbers)
    assert calls(lambda: pn.translate(column, "๐")) < len(numbers)
