"""Suggested options serve a stream as they serve the table."""

import pytest
import strategies
from hypothesis import given
from hypothesis import strategies as st
from support import cells, doubts, stream_of

import pandas_numeral as pn


def read(texts, options, rows=None):
    """The numbers; or None, for a column in doubt."""
    data = stream_of(texts, rows or len(texts))
    try:
        with doubts() as messages:
            if rows:
                table = pn.to_number(data, columns={"x": options}, errors="coerce").read_all()
            else:
                table = pn.to_number(data.read_all(), columns={"x": options}, errors="coerce")
    except pn.AmbiguousFormatError:
        return None
    return None if messages else repr(cells(table["x"]))


@pytest.mark.parametrize(
    ("texts", "stated"),
    [
        (["1,234"] * 200 + ["1,234,567"], {"thousands": ","}),
        (["(12)", "(13)", "18"], {"parentheses": "negative"}),
        (["12.5", "3.25", "12,5"], {"decimal": "."}),
        (["1,234"] * 60 + ["1,234,567", "۱٬۲۳۴", "۲٫۵", "2.5"], {"locale": "en"}),
        (["1억", "5000", "3만"], {}),
    ],
)
def test_what_the_whole_column_shows_is_stated(texts, stated):
    options = pn.suggest(texts)
    assert stated.items() <= options.items()
    assert read(texts, options, rows=2) == read(texts, options) is not None


@pytest.mark.parametrize("texts", [["(12)", "(13)"], ["1,234", "5,678"], ["24.500"]])
def test_a_doubt_is_not_settled(texts):
    assert pn.suggest(texts).keys() == {"dtype"}


@pytest.mark.full
@given(strategies.messy_columns(), st.integers(1, 4))
def test_a_column_without_a_doubt_has_none_in_any_batch(texts, rows):
    options = pn.suggest(texts)
    whole = options["dtype"] != "object" and read(texts, options)
    if whole:
        assert read(texts, options, rows) == whole
