"""No order of the rows, and no split into batches, changes what is inferred."""

from itertools import permutations
from unittest import mock

import pandas as pd
import pyarrow as pa
import pytest
import strategies
from differential import READ_OPTIONS
from hypothesis import given
from hypothesis import strategies as st
from support import stream_of

import pandas_numeral as pn
from pandas_numeral._census import census
from pandas_numeral._census.shape_caps import Caps
from pandas_numeral._options.read_options import check_reading


def counted(column, caps):
    return census.Census(caps).add(column, check_reading({}).reader)


def summary(found):
    return {key: tally.rows for key, tally in found.tallies.items()}, found.unlisted_with_digits


@given(strategies.messy_columns(), st.sampled_from(READ_OPTIONS), st.data())
def test_suggest_is_the_same_for_any_order_and_any_batches(texts, options, data):
    expected = pn.suggest(texts, **options)
    shuffled, rows = data.draw(st.permutations(texts)), data.draw(st.integers(1, 9))
    with mock.patch.object(census, "SHORT_COLUMN", data.draw(st.sampled_from([0, 128]))):
        assert pn.suggest(stream_of(shuffled, rows), columns="x", **options) == {"x": expected}
        assert pn.suggest(pd.Series(shuffled, dtype="category"), **options) == expected


@pytest.mark.full
@given(strategies.messy_columns(), strategies.messy_columns(), st.data())
def test_past_its_caps_a_census_keeps_the_same_shapes(first, second, data):
    texts, caps = [*first, *second, "a b c d 1", "e f g h 2", "a1b2c3d4"], Caps(3, 1, 2)
    expected = summary(counted(pa.chunked_array([texts], pa.string()), caps))
    shuffled, rows = data.draw(st.permutations(texts)), data.draw(st.integers(1, 30))
    merged = census.Census(caps)
    with mock.patch.object(census, "SHORT_COLUMN", 0):
        for start in range(0, len(texts), rows):
            batch = pa.chunked_array([shuffled[start : start + rows]], pa.string())
            merged.merge(counted(batch, caps))
    assert summary(merged) == expected


@pytest.mark.parametrize(
    ("texts", "options", "expected"),
    [
        (["99.9", "12.5", "37.2"], {"na_values": ["99.9"]}, [None, 12.5, 37.2]),
        (["11.1", "12.5"], {"na_values": ["11.1", "22.2"]}, [None, 12.5]),
        (["99.9", "12.5"], {"words": {"99.9": 0}}, [0, 12.5]),
        (["99", "12"], {"words": {"99": 0.5}}, [0.5, 12]),
        (["9.5 kg", "1.5 kg"], {"na_values": "9.5 kg"}, [None, 1.5]),
        ([99.9, 12.5, "3"], {"na_values": [99.9]}, [None, 12.5, 3]),
        (["5.5 l/100km", "6 l/100km"], {"unit": "l/100km"}, [5.5, 6]),
        (["$5", "€6"], {}, [5, None]),
        (["5 Kg", "6 kg", "7 KG"], {}, [5, 6, 7]),
        (["1万25000円", "1万05000円", "2万円"], {}, [None, 15_000, 20_000]),
        (["1/0", "1/2", "0/0"], {}, [None, 0.5, None]),
    ],
)
def test_no_special_row_stands_for_the_others(texts, options, expected):
    suggested = [pn.suggest(list(order), **options) for order in permutations(texts)]
    assert suggested == suggested[:1] * len(suggested)
    assert pn.to_number(texts, errors="coerce", **suggested[0]) == expected


def junk(count, frame):
    return [
        frame.format(str(row).translate(str.maketrans("0123456789", "acdfghjnoq")))
        for row in range(count)
    ]


@pytest.mark.parametrize("frame", ["z{}", "z{} lives in the 1 house", "0z{}0z0"])
@pytest.mark.parametrize("rows", [1000, 100_000])
def test_junk_of_many_shapes_pushes_no_price_out(frame, rows):
    texts = junk(6000, frame) + ["۱.۲۵۰.۰۰۰ تومان"] * 7000
    expected = {"x": {"thousands": ".", "unit": ["تومان"], "dtype": "Int64"}}
    assert (
        pn.suggest(stream_of(texts, rows)) == pn.suggest(stream_of(texts[::-1], rows)) == expected
    )


@pytest.mark.parametrize(
    ("frame", "cap"), [("1 z{}", 4096), ("z{}", 128), ("z{} lives in the 1 house", 128)]
)
def test_how_many_shapes_are_listed(frame, cap):
    for count, unlisted in ((cap, 0), (cap + 1, 1)):
        assert counted(pa.chunked_array([junk(count, frame)]), Caps()).unlisted == unlisted


@pytest.mark.parametrize("short", [0, 128])
@pytest.mark.parametrize(
    "texts",
    [
        ["18.000", "18.100"],
        ["3-1", "1-3"],
        ["$91K-$53K", "$53K-$91K"],
        ["1万0,803", "2万4,064"],
        ["$5/100g", "$6/250g"],
        ["4.1/5", "4.1/7"],
        ["3.2e-350", "3.2e-150"],
    ],
)
def test_rows_whose_digits_change_their_result_are_counted_apart(texts, short):
    with mock.patch.object(census, "SHORT_COLUMN", short):
        found = counted(pa.chunked_array([texts * 2]), Caps())
    assert sorted(tally.example for tally in found.tallies.values()) == sorted(texts)
    assert found.tallies.keys() == counted(pa.chunked_array([texts]), Caps()).tallies.keys()


@pytest.mark.parametrize("repeats", [1, 20])
@pytest.mark.parametrize(("count", "is_known"), [(16, True), (17, False)])
def test_how_many_different_texts_are_known(count, is_known, repeats):
    texts = sorted([str(each) for each in range(count)] * repeats)
    assert counted(pa.chunked_array([texts]), Caps()).few_texts == ({*texts} if is_known else None)
