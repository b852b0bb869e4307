"""The quickest routes, which only long, repeated or single values take, match the core too."""

from decimal import Decimal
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
    check_one_value,
    check_reading,
    check_writing,
)
from hypothesis import given
from hypothesis import strategies as st
from support import ZEROS, cells, in_digits, text_series

import pandas_numeral as pn
from pandas_numeral._columns import blocks, by_shape
from pandas_numeral._columns.arithmetic import count_digits
from pandas_numeral._core.reader import Reader

read_options = st.builds(dict.__or__, st.sampled_from(READ_OPTIONS), st.sampled_from(TARGETS))


@pytest.mark.full
@given(strategies.messy_columns(), strategies.messy_columns(), read_options, st.integers(5, 60))
def test_shapes_learned_from_a_sample(usual, strays, options, block_rows):
    texts = usual * 4 + strays[:3]
    column = text_series(texts, "arrow string")
    searched = pn.suggest(column), pn.profile(column)["count"].tolist()
    with (
        mock.patch.object(by_shape, "LONG_COLUMN", 1),
        mock.patch.object(blocks, "BLOCK_ROWS", block_rows),
    ):
        check_reading(column, texts, options)
        assert (pn.suggest(column), pn.profile(column)["count"].tolist()) == searched


@pytest.mark.full
@given(strategies.messy_columns(), strategies.messy_columns(), read_options)
def test_shapes_remembered_from_earlier_batches(usual, later, options):
    with mock.patch.object(by_shape, "_CALLS_BEFORE_LEARNING", 1):
        for texts in (usual, usual + later, usual[:1] + later):
            check_reading(text_series(texts, "arrow string"), texts, options)


@given(strategies.messy_columns(), st.sampled_from(READ_OPTIONS))
def test_one_value(texts, options):
    for text in filter(None, texts):
        check_one_value(text, options)


@given(st.lists(st.integers(-(10**39), 10**39) | st.integers(-(2**64), 2**64)), strategies.zeros)
def test_wide_integers(numbers, zero):
    column = pd.Series([in_digits(str(number), zero) for number in numbers], dtype="str")
    assert column.numeral.to_number(dtype=object).tolist() == numbers


@given(
    st.lists(st.decimals(allow_nan=False) | strategies.decimals.map(Decimal)),
    st.sampled_from(WRITE_OPTIONS),
)
def test_decimal_objects(numbers, options):
    check_writing(pd.Series(numbers, dtype=object), numbers, options)


@pytest.mark.parametrize("options", WRITE_OPTIONS, ids=str)
def test_rows_of_many_widths(options):
    random = np.random.default_rng(0)
    numbers = (10 ** random.uniform(0, 12, 300)).astype(int) * random.choice([-1, 1], 300) / 100
    check_writing(pd.Series(numbers), numbers.tolist(), options)


def test_digits_are_counted_right_at_every_edge():
    edges = [
        base**power + off
        for base, top in ((2, 65), (10, 20))
        for power in range(top)
        for off in (-1, 0, 1)
    ]
    numbers = [each for each in edges if each < 2**64]
    assert count_digits(np.array(numbers, np.uint64)).tolist() == [len(str(n)) for n in numbers]


@given(
    st.lists(st.text(st.sampled_from("1۲৩ۺ৥x\U0001e951")) | strategies.messy_text),
    strategies.digit_sets,
)
def test_the_buffers_apply_the_public_tables(texts, target):
    column = pd.Series(texts, dtype=object)
    for each in pn.digit_sets():
        column = (
            column.str.translate(each.to_ascii)
            if any(set(each.digits) & set(t) for t in texts)
            else column
        )
    expected = column.str.translate(target.from_ascii).tolist()
    assert pn.translate(pa.array(texts, pa.string()), target).to_pylist() == expected
    assert cells(pd.Series(texts * 201, dtype=object).numeral.translate(target)) == expected * 201


@pytest.mark.parametrize("zero", ZEROS)
def test_short_object_columns_and_surrogates_go_through_pandas(zero):
    translate = type(pd.Series([""], dtype=object).str).translate
    for texts, routed in ((["۱x", None], ["۱x"]), (["۱x"] * 300 + ["۲\ud800"], ["۲\ud800"])):
        with mock.patch.object(
            pd.Series.str, "translate", autospec=True, side_effect=translate
        ) as spy:
            result = pd.Series(texts, dtype=object).numeral.translate(zero)
        assert result[0] == in_digits("1x", zero)
        assert spy.call_args.args[0].slice().tolist() == routed


@pytest.mark.full
@given(st.integers(-(10**60), 10**60), st.integers(0, 10**45), strategies.zeros, read_options)
def test_long_numbers_go_through_a_table(above, below, zero, options):
    texts = [
        in_digits(each, zero)
        for each in (f"{above:045}", f"{above}/{below}", f"{above}/{below:030}")
    ]
    check_reading(pd.Series(texts), texts, options)


@pytest.mark.parametrize("notes", [True, "all"])
def test_prose_is_refused_in_bulk_though_notes_may_hold_any_text(notes):
    prose = [f"word {'z' * length} 5" for length in range(200)]
    noted = ["7[quiz]", "※2 8", "9 (quiz)", "(4)"]
    with mock.patch.object(Reader, "read", autospec=True, side_effect=Reader.read) as core:
        numbers = pn.to_number(pd.Series(prose + noted), notes=notes, errors="coerce")
    assert cells(numbers) == [None] * 200 + [7, 8, 9 if notes == "all" else None, -4]
    assert core.call_count < len(prose) / 2
